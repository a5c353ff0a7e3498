//! The end of the line that opens a block: its `then` or `do`.

use super::Parser;
use super::expressions::unreadable;
use super::nesting::{Role, is_body_start};
use super::report::{insert, rewrite, set_apart};
use super::statements::discard;
use super::unexpected::unexpected;
use super::words::resembles;
use crate::ast::Expr;
use crate::tree::{Node, Rule};
use crate::{Diagnostic, codes};

impl<'t> Parser<'t> {
    /// The expression after `before` in a header that should end with `word`.
    pub(super) fn header_value(&mut self, head: Node<'t>, before: Node<'t>, word: &str) -> Expr {
        if let Some(error) = colon_for_word(head, word) {
            self.fail_header(error);
            self.end_header(head, word);
            return unreadable(before.next().span());
        }
        let mut value = self.value_after(before, head);
        if !self.end_header(head, word) {
            discard(&mut value);
        }
        value
    }

    /// Reports a header that lacks its `then` or `do`, with the whole form of the block.
    fn fail_header(&mut self, mut error: Diagnostic) {
        error.help = self.nesting.open.last().map(|open| open.kind.form());
        self.fail(error);
    }

    /// Checks for `word`, `then` or `do`. False if the header went on with unreadable text.
    pub(super) fn end_header(&mut self, head: Node<'t>, word: &str) -> bool {
        let (last, found) = (head.last_token(), self.clause.first_token());
        if matches!(last.rule(), Rule::kw_then | Rule::kw_do) {
            self.keyword(last);
            if word == "then" {
                self.check_then(last);
            } else if last.is(Rule::kw_then) {
                self.report(rewrite(
                    codes::WRONG_KEYWORD,
                    "`then` is for `if`; this needs `do`",
                    last.span(),
                    "do",
                ));
            }
            return true;
        }
        if found.is(Rule::open_curly) {
            return true;
        }
        let message = format!(
            "`{word}` is missing at the end of this `{}` line",
            head.first_token().text()
        );
        let message = if head.is(Rule::function) {
            "`do` is missing before the body of this function".into()
        } else {
            message
        };
        let is_stand_in = matches!(found.text(), ":" | ";")
            || (self.clause.span() == found.span() && resembles(found.text(), word));
        if let Some(end) = self.late_body_start() {
            self.fail_at(found, unexpected(found));
            self.clause = end.next();
            return false;
        }
        // At the end of the text the header may only be unfinished, and its block is still open.
        if !found.is(Rule::EOI) {
            self.nesting.mark_foreign();
        }
        if is_stand_in {
            self.fail_header(rewrite(
                codes::MISSING_KEYWORD,
                message,
                found.span(),
                &set_apart(word, found),
            ));
            self.advance();
        } else if !self.broken && self.could_start_statement(self.clause) {
            self.fail_header(insert(
                codes::MISSING_KEYWORD,
                message,
                head,
                &format!(" {word}"),
            ));
        } else {
            self.fail_at(found, unexpected(found));
            let mut whole = true;
            while !self.clause.starts_line()
                && self.clause.first_token().text() != "{"
                && self.nesting.pass_over(self.clause)
            {
                self.advance();
                whole = false;
            }
            return whole;
        }
        true
    }

    /// The `then` or `do` of a header that has something unreadable before it.
    fn late_body_start(&self) -> Option<Node<'t>> {
        let is_header = |clause: &Node<'t>| {
            let starts_statement = clause.starts_line() && clause.last_token().is(Rule::semicolon);
            !starts_statement && self.nesting.role(*clause) == Role::Plain
        };
        self.clause
            .onward()
            .take(100)
            .take_while(is_header)
            .find(|&clause| is_body_start(clause))
    }
}

/// The error for `if a > b:`, whose expression runs on into the next line.
fn colon_for_word(head: Node<'_>, word: &str) -> Option<Diagnostic> {
    if is_body_start(head.last_token()) {
        return None;
    }
    let value = head.child(Rule::expression)?;
    let colon = value
        .children()
        .find(|part| part.text() == ":" && part.next_token().starts_line())?;
    let message = format!("this line ends with `{word}`, not `:`");
    Some(rewrite(
        codes::MISSING_KEYWORD,
        message,
        colon.span(),
        &format!(" {word}"),
    ))
}
