//! The words that end blocks, when they are right, wrong, missing or left over.

use super::Parser;
use super::nesting::{Kind, Open, Role};
use super::report::{quoted, remove, rewrite};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, codes};

impl<'t> Parser<'t> {
    /// Takes the word that ends the open block, or reports that there is none.
    pub(super) fn close(&mut self) {
        if let Some(&open) = self.nesting.open.last() {
            self.take_closer(open);
            self.nesting.open.pop();
        }
    }

    fn take_closer(
        &mut self,
        Open {
            kind,
            head,
            in_braces,
            ..
        }: Open<'t>,
    ) {
        let (role, clause) = (self.nesting.role(self.clause), self.clause);
        let is_own = !self.nesting.belongs_further_out(clause);
        let word = clause.first_token();
        match role {
            _ if in_braces && self.nesting.lacks_closer(kind) => {}
            Role::Closes(Some(closed)) if is_own && closed == kind => {
                self.advance();
                return self.closing_word(word, kind, head);
            }
            Role::Closes(closed)
                if is_own && closed.is_none_or(|closed| self.nesting.has_spare_closer(closed)) =>
            {
                closed
                    .into_iter()
                    .for_each(|closed| self.nesting.count_spare_closer(closed));
                // The `;` of `orf;` is an empty statement.
                self.clause = clause.child(Rule::semicolon).unwrap_or(clause.next());
                if word.reads("next") && is_last_name_on_line(self.clause) {
                    self.advance();
                }
                self.closing_word(word, kind, head);
            }
            _ => {
                self.nesting.excused += usize::from(!self.nesting.lacks_closer(kind));
                self.report_form(unclosed(kind, head, clause));
            }
        }
        self.nesting.count_missing_closer(kind);
    }

    fn closing_word(&mut self, word: Node<'t>, kind: Kind, head: Node<'t>) {
        if word.reads(kind.closer()) {
            self.keyword(word);
        } else if kind == Kind::For && word.text() == "orf" {
            self.report(rewrite(
                codes::ORF_FOR_ROF,
                "a loop ends with `rof`, which is `for` backwards",
                word.span(),
                "rof",
            ));
        } else {
            let message = format!(
                "`{}` ends with `{}`, not {}",
                kind.opener(),
                kind.closer(),
                quoted(word.text())
            );
            let error = rewrite(
                codes::WRONG_KEYWORD,
                message,
                self.span_from(word),
                kind.closer(),
            );
            self.report_form(error.with_label(head.first_token().span(), "the block starts here"));
        }
    }

    /// Reports a word that continues or ends a block which is not open.
    pub(super) fn unmatched(&mut self, clause: Node<'t>) {
        let (word, role) = (clause.first_token(), self.nesting.role(clause));
        let shown = quoted(word.text());
        let message = match role {
            Role::Closes(Some(kind)) => {
                self.nesting.count_spare_closer(kind);
                format!("this {shown} has no `{}` to end", kind.opener())
            }
            Role::Closes(None) => format!("this {shown} has no block to end"),
            _ if self.nesting.open.last().is_some_and(|open| open.has_else) => {
                format!("{shown} cannot come after the `else` of its `if`")
            }
            _ => format!("this {shown} belongs to no `if`"),
        };
        if self.nesting.excused > 0 {
            self.nesting.excused -= usize::from(role != Role::Continues);
        } else if role == Role::Continues {
            let error = Diagnostic::new(
                codes::UNMATCHED_KEYWORD,
                message,
                word.span(),
                "out of place",
            );
            self.fail_at(
                word,
                error.with_help(
                    "the order is `if`, any `elif`, one `else`, and last of all one `fi`",
                ),
            );
            self.nesting.excused += usize::from(self.nesting.has_spare_closer(Kind::If));
        } else {
            self.fail_at(word, remove(codes::UNMATCHED_KEYWORD, message, word.span()));
        }
    }
}

/// The `i` of `next i`.
fn is_last_name_on_line(clause: Node<'_>) -> bool {
    let name = clause.first_token();
    name.is(Rule::name) && !name.starts_line() && name.next_token().starts_line()
}

fn unclosed(kind: Kind, head: Node<'_>, next: Node<'_>) -> Diagnostic {
    let (opener, closer) = (kind.opener(), kind.closer());
    let message = format!("this `{opener}` has no `{closer}` to end it");
    let error = Diagnostic::new(
        codes::UNCLOSED_BLOCK,
        message,
        head.first_token().span(),
        "the block starts here",
    );
    let line = format!("\n{}{closer}", " ".repeat(head.indentation()));
    let last = next.previous_token().unwrap_or(head).span();
    error
        .with_label(last, format!("`{closer}` probably belongs after this"))
        .with_help(format!(
            "add `{closer}` after the last statement of the block"
        ))
        .with_fix(format!("Add `{closer}`"), last.at_end(), line)
}
