//! Counting loops as Basic, C and R write them.

use super::Parser;
use super::nesting::{Role, is_body_start};
use super::report::{quoted, rewrite};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Span, codes};

const MESSAGE: &str = "a loop is not written this way";

impl<'t> Parser<'t> {
    /// Reports and passes over such a header, and gives its place.
    pub(super) fn foreign_loop(&mut self, head: Node<'t>) -> Option<Span> {
        if !is_foreign(head) {
            return None;
        }
        let keyword = head.first_token();
        let line: Vec<_> = keyword.rest_of_line().collect();
        let starts_body = |token: &Node<'_>| {
            let after_round = token.previous_token().is_some_and(|it| it.text() == ")");
            is_body_start(*token)
                || (token.text() == "{" && (after_round || token.next_token().starts_line()))
        };
        let (words, body) = line.split_at(line.iter().position(starts_body).unwrap_or(line.len()));
        let (first, last) = (words.first()?, words.last()?);
        let has_word = body.first().filter(|&&token| is_body_start(token));
        let end = has_word.unwrap_or(last).span().end;
        while self.clause.span().start < end && self.nesting.role(self.clause) == Role::Plain {
            self.advance();
        }
        let span = first.span().to(last.span());
        let error = match self.regular_form(words) {
            Some(right) => {
                let word = if body.is_empty() { " do" } else { "" };
                rewrite(
                    codes::UNEXPECTED_TEXT,
                    MESSAGE,
                    span,
                    &format!("{right}{word}"),
                )
                .with_help(format!(
                    "write {}, and end the loop with `rof`",
                    quoted(&format!("for {right} do"))
                ))
            }
            None => Diagnostic::new(codes::UNEXPECTED_TEXT, MESSAGE, span, "not a condition")
                .with_help("write `for i in range(1, 10) do … rof` or `for condition do … rof`"),
        };
        self.fail(error);
        self.nesting.mark_foreign();
        Some(keyword.span().to(span))
    }

    /// What `i = 1 to 3`, `(i in 1:3)` or `each x in v` means, if that is certain.
    fn regular_form(&self, words: &[Node<'t>]) -> Option<String> {
        let text = |part: &[Node<'t>]| {
            Some(&self.tree.text[part.first()?.span().to(part.last()?.span()).range()])
        };
        let words = match words {
            [open, inside @ .., close] if (open.text(), close.text()) == ("(", ")") => inside,
            [each, rest @ ..] if each.reads("each") => rest,
            _ => words,
        };
        let [name, sign, values @ ..] = words else {
            return None;
        };
        if !name.is(Rule::name) || values.iter().any(|it| it.reads("step") || it.reads("by")) {
            return None;
        }
        let values = match values {
            _ if !matches!(sign.text(), "in" | "=" | ":") => return None,
            // R counts `1:n + 1` from 2, so only a plain pair has a certain meaning.
            [from, colon, to] if colon.text() == ":" => {
                format!("range({}, {})", from.text(), to.text())
            }
            _ if values.iter().any(|it| it.text() == ":") => return None,
            _ => match values.iter().position(|it| it.reads("to")) {
                Some(at) => format!(
                    "range({}, {})",
                    text(&values[..at])?,
                    text(&values[at + 1..])?
                ),
                None => text(values).filter(|_| sign.text() == "in")?.to_owned(),
            },
        };
        Some(format!("{} in {values}", name.text()))
    }
}

fn is_foreign(head: Node<'_>) -> bool {
    let Some(value) = head.child(Rule::expression) else {
        return false;
    };
    let (first, next) = (value.first_token(), head.next_token());
    let has_in = head.child(Rule::kw_in).is_some();
    if has_in && first.is(Rule::numeral) && first.next_token().text() == ":" {
        return true;
    }
    let stops_in_brackets = value
        .child(Rule::group)
        .is_some_and(|group| group.child(Rule::close_round).is_none());
    !is_body_start(head.last_token())
        && !next.starts_line()
        && (next.reads("to") || (!has_in && (stops_in_brackets || value.reads("each"))))
}
