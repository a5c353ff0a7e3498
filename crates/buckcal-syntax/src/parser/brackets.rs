//! What stands in brackets: arguments, indexes, cells and grouped expressions.

use super::Parser;
use super::numbers::{digits_around, is_thousands};
use super::report::{insert, quoted, remove, rewrite};
use super::unexpected::{recognise, unexpected};
use super::words::is_keyword;
use crate::ast::{Expr, ExprKind, Name};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Edit, Fix, codes};

impl<'t> Parser<'t> {
    /// A call or an indexing of `base`.
    pub(super) fn suffix(&mut self, node: Node<'t>, base: Expr) -> Option<ExprKind> {
        let items = self.rows(node)?.pop().unwrap_or_default();
        Some(match base.kind {
            ExprKind::Name(text) if node.is(Rule::arguments) => ExprKind::Call {
                name: Name {
                    text,
                    span: base.span,
                },
                arguments: items,
            },
            _ => ExprKind::Index {
                base: Box::new(base),
                indexes: items,
            },
        })
    }

    pub(super) fn group(&mut self, node: Node<'t>) -> Option<ExprKind> {
        let inner = self.rows(node)?.pop().and_then(|mut items| items.pop());
        if inner.is_none() {
            let message = "there is no value in these parentheses";
            self.fail(Diagnostic::new(
                codes::MISSING_VALUE,
                message,
                node.span(),
                "empty",
            ));
        }
        Some(ExprKind::Parenthesised(Box::new(inner?)))
    }

    /// The slip `(rows mx)`.
    pub(super) fn spaced_call(&mut self, node: Node<'t>) -> ExprKind {
        let first = node.first_token().next();
        let (name, argument) = (self.name(first), self.name(first.next()));
        let right = format!("{}({})", name.text, argument.text);
        let message = format!("this is read as the call {}", quoted(&right));
        let space = if node.touches_previous() && node.previous_token().is_some_and(is_keyword) {
            " "
        } else {
            ""
        };
        self.report(rewrite(
            codes::CALL_WITHOUT_BRACKETS,
            message,
            node.span(),
            &format!("{space}{right}"),
        ));
        self.height = 1;
        let argument = Expr {
            kind: ExprKind::Name(argument.text),
            span: argument.span,
        };
        ExprKind::Call {
            name,
            arguments: vec![argument],
        }
    }

    pub(super) fn matrix(&mut self, node: Node<'t>) -> Option<ExprKind> {
        if node.is(Rule::matrix) {
            return self.rows(node).map(ExprKind::Matrix);
        }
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
        None
    }

    /// The items between the brackets, row by row, if they are well formed.
    fn rows(&mut self, node: Node<'t>) -> Option<Vec<Vec<Expr>>> {
        let open = node.first_token();
        let is_closed = node.children().last().is_some_and(is_closer);
        let (mut rows, mut row, mut sound) = (Vec::new(), Vec::new(), is_closed);
        let mut previous = open;
        self.brackets.push(open);
        for part in node.children().skip(1) {
            if let Some(error) = misplaced(part, previous, node) {
                if is_closed || part.is(Rule::stray_sign) {
                    self.fail(error);
                }
                sound = false;
                break;
            }
            match part.rule() {
                Rule::expression => row.push(self.expression(part)),
                Rule::comma => self.check_comma(part, node),
                _ if row.is_empty() => {}
                _ => rows.push(std::mem::take(&mut row)),
            }
            previous = part;
        }
        self.brackets.pop();
        if !is_closed {
            self.unclosed(node, previous);
        }
        sound.then_some(rows)
    }

    /// Warns of `{1,000}`, and of `{1,200, 3,400}` where only some commas have a space.
    fn check_comma(&mut self, comma: Node<'t>, list: Node<'t>) {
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
    pub(super) fn unclosed(&mut self, list: Node<'t>, last: Node<'t>) {
        let (open, found) = (list.first_token(), list.next_token());
        let closer = closer_of(open);
        let message = format!("this `{}` is never closed", open.text());
        let closes_outer = self
            .brackets
            .iter()
            .any(|&outer| closer_of(outer) == found.text());
        let error = if matches!(found.text(), ")" | "]" | "}") && !closes_outer {
            let message = format!(
                "`{}` is closed by `{closer}`, not `{}`",
                open.text(),
                found.text()
            );
            rewrite(codes::UNCLOSED_BRACKET, message, found.span(), closer)
                .with_label(open.span(), "opened here")
        } else if is_closed_later_on_line(
            found,
            closer,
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
                format!("no `{closer}` matches this"),
            )
            .with_fix(format!("Add `{closer}`"), end, closer)
        };
        self.fail_at(found, error);
    }
}

pub(super) fn is_closer(node: Node<'_>) -> bool {
    matches!(
        node.rule(),
        Rule::close_round | Rule::close_square | Rule::close_curly
    )
}

fn closer_of(open: Node<'_>) -> &'static str {
    match open.rule() {
        Rule::open_round => ")",
        Rule::open_square => "]",
        _ => "}",
    }
}

/// Whether the line goes on to close this bracket and the `outer` ones of its kind, so that the
/// fault is `found` itself.
fn is_closed_later_on_line(found: Node<'_>, closer: &str, outer: usize) -> bool {
    let line = found
        .onward()
        .take(100)
        .take_while(|node| !node.starts_line());
    line.filter(|node| node.text() == closer).count() > outer
}

/// The error, if `part` cannot follow `previous` in `list`.
fn misplaced(part: Node<'_>, previous: Node<'_>, list: Node<'_>) -> Option<Diagnostic> {
    let after_value = previous.is(Rule::expression);
    match part.rule() {
        Rule::stray_sign => Some(unexpected(part)),
        Rule::expression if after_value => Some(missing_separator(part, previous, list)),
        Rule::comma if list.is(Rule::group) => Some(recognise(part).unwrap_or_else(|| {
            let error = unexpected(part);
            match list.previous_token() {
                Some(word) if word.is(Rule::kw_disp) => error,
                _ => error.with_help("a matrix is written in curly brackets: `{1, 2}`"),
            }
        })),
        Rule::expression => None,
        _ if after_value => None,
        _ if is_closer(part) && previous.span() == list.first_token().span() => None,
        _ => {
            let extra = if is_closer(part) { previous } else { part };
            let side = if is_closer(part) { "after" } else { "before" };
            let message = format!("there is no value {side} this `{}`", extra.text());
            Some(match list.rule() {
                Rule::indexes => Diagnostic::new(
                    codes::MISSING_VALUE,
                    message,
                    extra.span(),
                    "an index is missing",
                )
                .with_help("`0` means every row or every column, as in `m[0, 2]`"),
                _ => remove(codes::MISSING_VALUE, message, extra.span()),
            })
        }
    }
}

fn missing_separator(part: Node<'_>, previous: Node<'_>, list: Node<'_>) -> Diagnostic {
    let code = codes::MISSING_SEPARATOR;
    recognise(part.first_token()).unwrap_or_else(|| match list.rule() {
        Rule::group => unexpected(part.first_token()),
        Rule::matrix if part.starts_line() => {
            insert(code, "a `;` is missing between these rows", previous, ";")
        }
        _ => insert(
            code,
            "a comma is missing between these values",
            previous,
            ",",
        ),
    })
}
