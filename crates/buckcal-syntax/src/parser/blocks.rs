//! `if`, `for`, and the body of any block.

use super::Parser;

use super::expressions::unreadable;
use super::nesting::{Kind, Open, Role, is_body_start};
use super::report::{quoted, remove, rewrite};
use super::statements::discard;

use crate::ast::{Arm, Block, Stmt, StmtKind};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, MAX_ERRORS, MAX_NESTING, Span, codes};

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
            let (word, next) = (clause.first_token(), self.clause);
            self.keyword(word);
            if word.is(Rule::foreign_elif) {
                self.report(not_elif(word.text(), word.span()));
            }
            if clause.is(Rule::elif_head) {
                arms.push(self.arm(clause));
            } else if next.is(Rule::if_head)
                && !next.starts_line()
                && self.nesting.lacks_closer(Kind::If)
            {
                self.report(not_elif(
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
            self.report(remove(codes::UNEXPECTED_TEXT, message, extra.span()));
        }
        self.body()
    }

    pub(super) fn for_statement(&mut self, head: Node<'t>) -> StmtKind {
        self.open(head, Kind::For);
        let keyword = head.first_token();
        if keyword.is(Rule::foreign_for) {
            let error = rewrite(
                codes::WRONG_KEYWORD,
                "every loop starts with `for`",
                keyword.span(),
                "for",
            );
            self.report(
                error.with_help("`for condition do … rof` repeats while the condition holds"),
            );
        }
        let mut variable = head.child(Rule::name).map(|token| self.name(token));
        if let Some(ty) = head.child(Rule::type_name) {
            let message = "a loop's variable is declared before the loop";
            let help = format!(
                "declare it first, with {}",
                quoted(&format!("{} {};", ty.text(), ty.next().text()))
            );
            self.report(
                Diagnostic::new(
                    codes::DECLARATION_FORM,
                    message,
                    ty.span(),
                    "no type goes here",
                )
                .with_help(help),
            );
            let declared = self.type_name(ty).zip(variable.take());
            self.loop_variables.extend(declared);
        }
        let word_in = head.child(Rule::kw_in);
        word_in.into_iter().for_each(|word| self.keyword(word));
        let mut value = self.header_value(head, word_in.unwrap_or(keyword), "do");
        let body = self.body();
        self.close();
        match variable {
            Some(variable) => StmtKind::ForIn {
                variable,
                vector: value,
                body,
            },
            None => {
                if word_in.is_some() {
                    discard(&mut value);
                }
                StmtKind::While {
                    condition: value,
                    body,
                }
            }
        }
    }

    /// Declares what `for int i in …` meant to, first in the scope that starts at the byte `start`,
    /// so that the uses of `i` draw no further message.
    pub(super) fn declare_loop_variables(&mut self, scope: &mut Vec<Stmt>, start: u32) {
        let outside = self
            .loop_variables
            .partition_point(|(ty, _)| ty.span.start < start);
        for (ty, name) in self
            .loop_variables
            .split_off(outside)
            .into_iter()
            .take(MAX_ERRORS)
        {
            let declares = |statement: &Stmt| matches!(&statement.kind, StmtKind::Variable { name: known, .. } if known.text == name.text);
            if !scope.iter().any(declares) {
                let (span, value) = (name.span, Some(unreadable(name.span.at_end())));
                scope.insert(
                    0,
                    Stmt {
                        kind: StmtKind::Variable { ty, name, value },
                        span,
                    },
                );
            }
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
        open.in_braces = true;
        let kind = open.kind;
        if is_first {
            let word = if kind == Kind::If { "then" } else { "do" };
            let message = "curly brackets are for matrices, not for blocks";
            let help = format!("write `{} … {word} … {}`", kind.opener(), kind.closer());
            self.fail(
                Diagnostic::new(
                    codes::MISSING_KEYWORD,
                    message,
                    start.first_token().span(),
                    "not a matrix",
                )
                .with_help(help),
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
