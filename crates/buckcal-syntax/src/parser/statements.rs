//! Simple statements, and finding the next statement after a faulty one.

use super::Parser;
use super::expressions::unreadable;
use super::nesting::{Role, is_body_start};
use super::report::{insert, rewrite};
use super::strings::is_text;
use super::unexpected::unexpected;
use crate::ast::{Expr, Name, Stmt, StmtKind};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, codes};

impl<'t> Parser<'t> {
    /// The statements up to the end of the open block, or of the file.
    pub(super) fn statements(&mut self) -> Vec<Stmt> {
        let mut statements = Vec::new();
        while !self.clause.is(Rule::EOI)
            && self.too_deep.is_none()
            && !self.nesting.ends_block(self.clause)
        {
            let role = self.nesting.role(self.clause);
            let clause = self.begin_clause();
            if !clause.is(Rule::evaluation) {
                self.keyword_of(clause);
            }
            let kind = match clause.rule() {
                _ if matches!(role, Role::Continues | Role::Closes(_)) => {
                    self.unmatched(clause);
                    continue;
                }
                Rule::variable | Rule::constant => {
                    self.variables(clause, &mut statements);
                    continue;
                }
                Rule::if_head => self.if_statement(clause),
                Rule::for_head => self.for_statement(clause),
                Rule::function => self.function(clause),
                Rule::external => self.external(clause),
                Rule::import => self.import(clause),
                Rule::semicolon => StmtKind::Empty,
                _ => self.simple_statement(clause),
            };
            statements.push(Stmt {
                kind,
                span: self.span_from(clause),
            });
        }
        statements
    }

    /// Checks the keyword that starts a clause. Types and names are checked where they are read.
    fn keyword_of(&mut self, clause: Node<'t>) {
        let first = clause.first_token();
        if !matches!(first.rule(), Rule::scalar | Rule::kw_mat | Rule::stray) {
            self.keyword(first);
        }
    }

    fn simple_statement(&mut self, clause: Node<'t>) -> StmtKind {
        let (first, value) = (clause.first_token(), clause.child(Rule::expression));
        let mut kind = match (clause.rule(), value) {
            (Rule::disp, _) => StmtKind::Disp(self.value_after(first, clause)),
            (Rule::return_value, _) => StmtKind::Return(value.map(|value| self.expression(value))),
            (Rule::jump, _) if first.is(Rule::kw_break) => StmtKind::Break,
            (Rule::jump, _) => StmtKind::Continue,
            (_, Some(value)) => self
                .false_start(clause)
                .unwrap_or_else(|| StmtKind::Expr(self.effect(value))),
            (_, None) => {
                self.fail_at(first, unexpected(first));
                StmtKind::Error
            }
        };
        if !self.end_statement(clause) {
            match &mut kind {
                StmtKind::Disp(value) | StmtKind::Return(Some(value)) => discard(value),
                StmtKind::Expr(_) | StmtKind::Return(None) => kind = StmtKind::Error,
                _ => {}
            }
        }
        kind
    }

    fn import(&mut self, clause: Node<'t>) -> StmtKind {
        let Some(target) = clause
            .children()
            .find(|&part| part.is(Rule::path) || is_text(part))
        else {
            let error = Diagnostic::new(
                codes::IMPORT_PATH,
                "`import` needs the name of a file",
                clause.first_token().span(),
                "nothing to import",
            );
            self.fail(error.with_help("write `import tax` or `import 'folder/tax.bc'`"));
            self.end_statement(clause);
            return StmtKind::Error;
        };
        let written = target.text();
        let is_plain = written.chars().all(|c| c.is_alphanumeric() || c == '_');
        let text = if is_text(target) {
            self.string(target)
        } else if is_plain {
            Some(written.into())
        } else {
            let path = format!("{}.bc", written.trim_end_matches(".bc").replace('\\', "/"));
            let message = "a path goes in single quotes";
            self.report(rewrite(
                codes::IMPORT_PATH,
                message,
                target.span(),
                &format!("'{path}'"),
            ));
            Some(path)
        };
        text.map_or(StmtKind::Error, |text| StmtKind::Import {
            path: Name {
                text,
                span: target.span(),
            },
            quoted: !is_plain,
        })
    }

    /// Checks for the `;`. False if the statement went on with text that had to be passed over.
    pub(super) fn end_statement(&mut self, clause: Node<'t>) -> bool {
        if clause.child(Rule::semicolon).is_some() {
            return !(self.broken
                && is_closed_further_on(self.clause)
                && self.skip_rest_of(clause));
        }
        self.broken |= self.is_cut_by_slashes(clause) || self.is_split_invisibly(self.clause);
        if !self.broken && self.could_start_statement(self.clause) {
            self.fail(insert(
                codes::MISSING_SEMICOLON,
                "a `;` is missing at the end of this statement",
                clause,
                ";",
            ));
            return true;
        }
        let found = self.clause.first_token();
        self.fail_at(found, unexpected(found));
        !self.skip_rest_of(clause)
    }

    /// Whether `clause` looks like a statement of its own, not like more of the one before.
    pub(super) fn could_start_statement(&self, clause: Node<'t>) -> bool {
        let acts = |value: Node<'_>| {
            value.first_token().is(Rule::name)
                && value
                    .children()
                    .any(|part| part.text() == ":" || part.is(Rule::arguments))
        };
        match clause.rule() {
            Rule::stray => {
                clause.starts_line() && clause.text() == "}" && self.nesting.is_in_braces()
            }
            _ if clause.starts_line() => true,
            Rule::evaluation => {
                self.nesting.role(clause) != Role::Plain
                    || clause.child(Rule::expression).is_some_and(acts)
            }
            Rule::variable => clause.child(Rule::declarator).is_some(),
            Rule::if_head => is_body_start(clause.last_token()),
            _ => true,
        }
    }

    /// Passes over the rest of a faulty statement: up to its `;`, on its line and on lines that
    /// are indented further or in curly brackets. True if there was any.
    pub(super) fn skip_rest_of(&mut self, statement: Node<'t>) -> bool {
        let (mut skipped, mut has_if, mut braces_end) = (false, false, 0);
        loop {
            let next = self.clause;
            let is_fragment = matches!(
                next.rule(),
                Rule::evaluation | Rule::stray | Rule::semicolon
            );
            let goes_on = !next.starts_line()
                || next.span().start < braces_end
                || (is_fragment
                    && (next.is(Rule::stray) || next.indentation() > statement.indentation()));
            // As in `a if b else c`.
            let is_own_else = has_if && next.is(Rule::kw_else);
            if !goes_on || !(is_own_else || self.nesting.pass_over(next)) {
                return skipped;
            }
            skipped = true;
            has_if |= next.is(Rule::if_head);
            braces_end = braces_end.max(end_of_braces(next, statement).unwrap_or(0));
            self.advance();
            if next.last_token().is(Rule::semicolon)
                && next.span().end >= braces_end
                && !is_closed_further_on(self.clause)
            {
                return true;
            }
        }
    }
}

/// Where the block ends, if `clause` starts one with `{`, as after `switch (a)`.
fn end_of_braces(clause: Node<'_>, statement: Node<'_>) -> Option<u32> {
    let open = clause.first_token();
    if !open.is(Rule::open_curly) || !open.next_token().starts_line() {
        return None;
    }
    let mut later = clause.next().onward().take(100);
    let outer = later.find(|it| it.starts_line() && it.indentation() <= statement.indentation())?;
    (outer.text() == "}").then(|| outer.span().end)
}

/// Whether the line goes on to close a bracket, so that a `;` before `clause` ended no statement.
fn is_closed_further_on(clause: Node<'_>) -> bool {
    let mut line = clause
        .onward()
        .take(100)
        .take_while(|node| !node.starts_line());
    line.any(|node| matches!(node.text(), ")" | "]" | "}"))
}

/// Replaces a value of which only a part could be read.
pub(super) fn discard(value: &mut Expr) {
    *value = unreadable(value.span);
}
