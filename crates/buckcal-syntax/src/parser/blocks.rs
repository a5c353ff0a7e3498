//! `if`, `for`, and the body of any block.

use super::Parser;
use super::expressions::unreadable;
use super::nesting::{Kind, Open, Role, is_body_start};
use super::report::{quoted, remove, rewrite};
use crate::ast::{Arm, Block, Stmt, StmtKind};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, MAX_NESTING, Span, codes};

impl<'t> Parser<'t> {
    pub(super) fn if_statement(&mut self, head: Node<'t>) -> StmtKind {
        self.open(head, Kind::If);
        let mut arms = vec![self.arm(head)];
        let mut otherwise = None;
        while otherwise.is_none()
            && self.nesting.role(self.clause) == Role::Continues
            && !self.nesting.belongs_further_out(self.clause)
        {
            let clause = self.begin_clause();
            self.broken = self.nesting.is_foreign() && !is_body_start(clause.last_token());
            let (word, next) = (clause.first_token(), self.clause);
            self.keyword(word);
            if word.is(Rule::foreign_elif) {
                self.report_form(not_elif(word.text(), word.span()));
            }
            if clause.is(Rule::elif_head) {
                arms.push(self.arm(clause));
            } else if next.is(Rule::if_head)
                && !next.starts_line()
                && self.nesting.lacks_closer(Kind::If)
            {
                self.report_form(not_elif(
                    "else if",
                    word.span().to(next.first_token().span()),
                ));
                self.nesting.count_missing_closer(Kind::If);
                self.advance();
                arms.push(self.arm(next));
            } else {
                otherwise = Some(self.else_body());
            }
        }
        self.close();
        StmtKind::If { arms, otherwise }
    }

    fn arm(&mut self, head: Node<'t>) -> Arm {
        let keyword = head.first_token();
        let condition = self.header_value(head, keyword, "then");
        Arm {
            keyword: keyword.span(),
            condition,
            body: self.body(),
        }
    }

    fn else_body(&mut self) -> Block {
        if let Some(open) = self.nesting.open.last_mut() {
            open.has_else = true;
        }
        if self.clause.text() == ":" || is_body_start(self.clause) {
            let extra = self.advance();
            let message = format!(
                "`else` is followed by its statements, with no `{}`",
                extra.text()
            );
            self.report_form(remove(codes::UNEXPECTED_TEXT, message, extra.span()));
        }
        self.body()
    }

    pub(super) fn for_statement(&mut self, head: Node<'t>) -> StmtKind {
        self.open(head, Kind::For);
        let keyword = head.first_token();
        if keyword.is(Rule::foreign_for) {
            let message = "every loop starts with `for`";
            let error = rewrite(codes::WRONG_KEYWORD, message, keyword.span(), "for");
            self.fail(
                error.with_help("`for condition do … rof` repeats while the condition holds"),
            );
            self.nesting.mark_foreign();
        } else if let Some(header) = self.foreign_loop(head) {
            return self.unreadable_loop(header);
        }
        let variable = head.child(Rule::name).map(|token| self.name(token));
        let word_in = head.child(Rule::kw_in);
        word_in.into_iter().for_each(|word| self.keyword(word));
        let value = self.header_value(head, word_in.unwrap_or(keyword), "do");
        if let Some(ty) = head.child(Rule::type_name) {
            let message = "a loop's variable is declared before the loop";
            let declaration = quoted(&format!("{} {};", ty.text(), ty.next().text()));
            self.report(
                Diagnostic::new(
                    codes::DECLARATION_FORM,
                    message,
                    ty.span(),
                    "no type goes here",
                )
                .with_help(format!("declare it first, with {declaration}")),
            );
            return self.unreadable_loop(head.span());
        }
        let body = self.body();
        self.close();
        match variable {
            Some(variable) => StmtKind::ForIn {
                variable,
                vector: value,
                body,
            },
            None => StmtKind::While {
                condition: value,
                body,
            },
        }
    }

    /// The header becomes an unreadable statement, so that its variable draws no further message.
    fn unreadable_loop(&mut self, header: Span) -> StmtKind {
        let mut body = self.body();
        self.close();
        let (kind, span) = (StmtKind::Error, header);
        body.statements.insert(0, Stmt { kind, span });
        StmtKind::While {
            condition: unreadable(header),
            body,
        }
    }

    pub(super) fn open(&mut self, head: Node<'t>, kind: Kind) {
        if self.nesting.open.len() == MAX_NESTING {
            self.too_deep.get_or_insert(head.first_token().span());
        }
        self.nesting.open.push(Open {
            kind,
            head,
            has_else: false,
            in_braces: false,
            is_foreign: false,
        });
    }

    pub(super) fn body(&mut self) -> Block {
        let start = self.clause.gap_before();
        let follows_word = self
            .clause
            .previous_token()
            .is_some_and(|word| is_body_start(word) || word.is(Rule::kw_else));
        let has_brace = self.clause.first_token().is(Rule::open_curly);
        let starts_with_matrix = follows_word
            && self.clause.last_token().is(Rule::semicolon)
            && !self.nesting.is_in_braces()
            && self
                .clause
                .child(Rule::expression)
                .is_some_and(ends_with_bracket);
        let statements = if has_brace && !starts_with_matrix {
            self.body_in_braces()
        } else {
            self.statements()
        };
        Block {
            statements,
            span: start.to(self.clause.span().at_start()),
        }
    }

    /// The grammar has read the `{`, and as much after it as it could, as a matrix.
    fn body_in_braces(&mut self) -> Vec<Stmt> {
        let start = self.advance();
        let is_first = !self.nesting.open.iter().any(|open| open.in_braces);
        let Some(open) = self.nesting.open.last_mut() else {
            return Vec::new();
        };
        (open.in_braces, open.is_foreign) = (true, true);
        let kind = open.kind;
        if is_first {
            let message = "curly brackets are for matrices, not for blocks";
            self.fail(
                Diagnostic::new(
                    codes::MISSING_KEYWORD,
                    message,
                    start.first_token().span(),
                    "not a matrix",
                )
                .with_help(kind.form()),
            );
        }
        let mut statements = vec![Stmt {
            kind: StmtKind::Error,
            span: start.span(),
        }];
        let matrix = start
            .child(Rule::expression)
            .and_then(|value| value.child(Rule::matrix));
        if matrix
            .and_then(|matrix| matrix.child(Rule::close_curly))
            .is_none()
        {
            statements.extend(self.statements());
            if self.clause.text() == "}" {
                self.advance();
            }
        }
        statements
    }
}

fn ends_with_bracket(value: Node<'_>) -> bool {
    value
        .child(Rule::matrix)
        .is_some_and(|matrix| matrix.child(Rule::close_curly).is_some())
}

fn not_elif(written: &str, span: Span) -> Diagnostic {
    rewrite(
        codes::WRONG_KEYWORD,
        format!("a further condition starts with `elif`, not `{written}`"),
        span,
        "elif",
    )
}
