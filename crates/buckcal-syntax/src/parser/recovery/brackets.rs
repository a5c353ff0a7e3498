//! Mistakes in and around brackets: of arguments, indexes, matrices and groups.

use super::Recovery;
use super::messages::{quoted, suggest_adding, suggest_removing, suggest_replacing};
use super::patterns::{digits_around, is_thousands};
use super::unexpected::{follows_apostrophe, known_mistake, unexpected};
use crate::ast::ExprKind;
use crate::parser::tokens::{is_closed, is_closing_bracket};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Edit, Fix, codes};

impl<'t> Recovery<'t> {
    pub fn open_bracket(&mut self, list: Node<'t>) {
        self.brackets.push(list.first_token());
    }

    /// `last` is the last part of `list` that is well formed.
    pub fn close_bracket(&mut self, list: Node<'t>, last: Node<'t>) {
        self.brackets.pop();
        if !is_closed(list) {
            self.unclosed_bracket(list, last);
        }
    }

    /// False if `part` cannot follow `previous` in `list`.
    pub fn check_item(&mut self, list: Node<'t>, previous: Node<'t>, part: Node<'t>) -> bool {
        let Some(error) = misplaced(part, previous, list) else {
            return true;
        };
        // In a list with no closing bracket, that is the likelier mistake. But after an apostrophe
        // the bracket is hidden in what seems to be a string.
        if is_closed(list) || part.is(Rule::stray_sign) || follows_apostrophe(part.first_token()) {
            self.fail(error);
        }
        false
    }

    /// Reports a matrix in square brackets.
    pub fn foreign_matrix(&mut self, node: Node<'t>) -> ExprKind {
        let (open, close) = (node.first_token(), node.child(Rule::close_square));
        let message = "a matrix is written in curly brackets";
        let mut error = Diagnostic::new(codes::MATRIX_BRACKETS, message, open.span(), "write `{`")
            .with_help("commas separate the cells and `;` the rows: `{1, 2; 3, 4}`");
        let is_nested = open.next_token().is(Rule::open_square);
        error.fix = close.filter(|_| !is_nested).map(|close| Fix {
            title: "Write curly brackets".into(),
            edits: [(open, "{"), (close, "}")]
                .map(|(old, new)| Edit {
                    span: old.span(),
                    replacement: new.into(),
                })
                .into(),
        });
        self.fail(error);
        ExprKind::Error
    }

    /// Warns of `{1,000}`, and of `{1,200, 3,400}` where only some commas have a space.
    pub fn check_comma(&mut self, comma: Node<'t>, list: Node<'t>) {
        let Some((before, after)) = digits_around(comma) else {
            return;
        };
        if before.text().len() > 3 || before.text().starts_with('0') || !is_thousands(after) {
            return;
        }
        let neighbours = [before.previous_token(), Some(after.next_token())];
        let is_spaced = |other: Node<'_>| {
            other.is(Rule::comma) && !other.next().touches_previous() && !other.next().starts_line()
        };
        if after.text().starts_with('0')
            || (list.is(Rule::matrix) && neighbours.into_iter().flatten().any(is_spaced))
        {
            let (left, right) = (before.text(), after.text());
            let message = format!(
                "this is two numbers, {} and {}",
                quoted(left),
                quoted(right)
            );
            let warning = Diagnostic::new(
                codes::COMMA_IN_NUMBER,
                message,
                before.span().to(after.span()),
                "a comma separates values",
            )
            .with_help(
                "for one number write `_` in place of the comma; for two, put a space after it",
            );
            self.report(warning.with_fix("Make it one number", comma.span(), "_"));
        }
    }

    /// Reports that `list` lacks its closing bracket. It is well formed up to `last`.
    pub(super) fn unclosed_bracket(&mut self, list: Node<'t>, last: Node<'t>) {
        let (open, found) = (list.first_token(), list.next_token());
        let closing = closing_bracket_of(open);
        let message = format!("this `{}` is never closed", open.text());
        let closes_outer = self
            .brackets
            .iter()
            .any(|&outer| closing_bracket_of(outer) == found.text());
        let error = if matches!(found.text(), ")" | "]" | "}") && !closes_outer {
            let message = format!(
                "`{}` is closed by `{closing}`, not `{}`",
                open.text(),
                found.text()
            );
            suggest_replacing(codes::UNCLOSED_BRACKET, message, found.span(), closing)
                .with_label(open.span(), "opened here")
        } else if is_closed_later_on_line(
            found,
            closing,
            self.brackets
                .iter()
                .filter(|outer| outer.text() == open.text())
                .count(),
        ) {
            unexpected(found)
        } else {
            let end = match last.rule() {
                Rule::semicolon => last.gap_before().at_start(),
                _ => last.span().at_end(),
            };
            Diagnostic::new(
                codes::UNCLOSED_BRACKET,
                message,
                open.span(),
                format!("no `{closing}` matches this"),
            )
            .with_fix(format!("Add `{closing}`"), end, closing)
        };
        self.fail_at(found, error);
    }
}

fn closing_bracket_of(open: Node<'_>) -> &'static str {
    match open.rule() {
        Rule::open_round => ")",
        Rule::open_square => "]",
        _ => "}",
    }
}

/// Whether the line goes on to close this bracket and the `outer` ones of its kind, so that the
/// mistake is `found` itself.
fn is_closed_later_on_line(found: Node<'_>, closing: &str, outer: usize) -> bool {
    let line = found
        .and_following()
        .take(100)
        .take_while(|node| !node.starts_line());
    line.filter(|node| node.text() == closing).count() > outer
}

/// The error, if `part` cannot follow `previous` in `list`.
fn misplaced(part: Node<'_>, previous: Node<'_>, list: Node<'_>) -> Option<Diagnostic> {
    let after_value = previous.is(Rule::expression);
    match part.rule() {
        Rule::stray_sign => Some(unexpected(part)),
        Rule::expression if after_value => Some(missing_separator(part, previous, list)),
        Rule::comma if list.is(Rule::group) => Some(known_mistake(part).unwrap_or_else(|| {
            let error = unexpected(part);
            match list.previous_token() {
                Some(word) if word.is(Rule::kw_disp) => error,
                _ => error.with_help("a matrix is written in curly brackets: `{1, 2}`"),
            }
        })),
        Rule::expression => None,
        _ if after_value => None,
        _ if is_closing_bracket(part) && previous.span() == list.first_token().span() => None,
        _ => {
            let extra = if is_closing_bracket(part) {
                previous
            } else {
                part
            };
            let side = if is_closing_bracket(part) {
                "after"
            } else {
                "before"
            };
            let message = format!("there is no value {side} this `{}`", extra.text());
            Some(match list.rule() {
                Rule::indexes => Diagnostic::new(
                    codes::MISSING_VALUE,
                    message,
                    extra.span(),
                    "an index is missing",
                )
                .with_help("`0` means every row or every column, as in `m[0, 2]`"),
                _ => suggest_removing(codes::MISSING_VALUE, message, extra.span()),
            })
        }
    }
}

fn missing_separator(part: Node<'_>, previous: Node<'_>, list: Node<'_>) -> Diagnostic {
    let code = codes::MISSING_SEPARATOR;
    known_mistake(part.first_token()).unwrap_or_else(|| match list.rule() {
        Rule::group => unexpected(part.first_token()),
        Rule::matrix if part.starts_line() => {
            suggest_adding(code, "a `;` is missing between these rows", previous, ";")
        }
        _ => suggest_adding(
            code,
            "a comma is missing between these values",
            previous,
            ",",
        ),
    })
}
