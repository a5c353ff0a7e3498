//! Expressions. A run of operators is grouped without recursion, however long it is.

use super::Parser;
use super::operators::{Operator, not_a_colon};
use super::report::{insert, rewrite};
use super::unexpected::missing_value;
use crate::ast::{Expr, ExprKind};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, MAX_EXPRESSION_DEPTH, Span, codes};

/// An expression and the height of its tree.
struct Operand {
    expr: Expr,
    height: usize,
}

/// An operator that waits for the operand on its right.
struct Pending {
    left: Option<Operand>,
    operator: Operator,
    span: Span,
}

pub(super) fn unreadable(span: Span) -> Expr {
    Expr {
        kind: ExprKind::Error,
        span,
    }
}

impl<'t> Parser<'t> {
    pub(super) fn expression(&mut self, node: Node<'t>) -> Expr {
        self.operators(node, None)
    }

    /// The expression that must follow `token` inside `parent`.
    pub(super) fn value_after(&mut self, token: Node<'t>, parent: Node<'t>) -> Expr {
        let next = token.next();
        if next.is(Rule::expression) && next.span().end <= parent.span().end {
            self.expression(next)
        } else {
            self.absent_value(token)
        }
    }

    fn absent_value(&mut self, before: Node<'t>) -> Expr {
        self.fail_at(before.next_token(), missing_value(before));
        unreadable(before.span().at_end())
    }

    /// An expression as a statement, where `a = 1` and `a <- 1` can only be meant to assign.
    pub(super) fn effect(&mut self, node: Node<'t>) -> Expr {
        let mut parts = node
            .children()
            .skip_while(|part| matches!(part.rule(), Rule::name | Rule::indexes));
        let sign = parts.next().and_then(|first| {
            let second = first.next_token();
            match first.text() {
                "=" => Some(first.span()),
                "<" if second.text() == "-" && second.touches_previous() => {
                    Some(first.span().to(second.span()))
                }
                _ => None,
            }
        });
        self.operators(node, sign)
    }

    /// `foreign_sign` is the place of a sign to be read as `:`.
    fn operators(&mut self, node: Node<'t>, foreign_sign: Option<Span>) -> Expr {
        let outer_height = self.height;
        let mut pending: Vec<Pending> = Vec::new();
        let mut current: Option<Operand> = None;
        let mut last = node;
        for part in node.children() {
            let span = part.span();
            let sign = foreign_sign.filter(|sign| sign.range().contains(&(span.start as usize)));
            match part.rule() {
                Rule::prefix if sign.is_some() => {}
                Rule::prefix => {
                    let operator = self.prefix(part);
                    pending.extend(operator.map(|operator| Pending {
                        left: None,
                        operator,
                        span,
                    }));
                }
                Rule::infix => {
                    let mut left = self.operand_or_error(current.take(), last);
                    let operator = match sign {
                        Some(sign) => {
                            self.report(not_a_colon(&self.tree.text[sign.range()], sign));
                            Operator::Assign
                        }
                        None => self.infix(part, left.expr.span),
                    };
                    while let Some(earlier) =
                        pending.pop_if(|earlier| earlier.operator.binds_before(operator))
                    {
                        left = self.apply(earlier, left);
                    }
                    pending.push(Pending {
                        left: Some(left),
                        operator,
                        span,
                    });
                }
                _ => current = Some(self.operand(part, current.take())),
            }
            last = part;
        }
        let mut whole = self.operand_or_error(current, last);
        while let Some(earlier) = pending.pop() {
            whole = self.apply(earlier, whole);
        }
        self.height = outer_height.max(whole.height);
        if node.span().start < self.split_name_end {
            return unreadable(whole.expr.span);
        }
        whole.expr
    }

    fn operand_or_error(&mut self, operand: Option<Operand>, before: Node<'t>) -> Operand {
        operand.unwrap_or_else(|| Operand {
            expr: self.absent_value(before),
            height: 1,
        })
    }

    fn apply(
        &mut self,
        Pending {
            left,
            operator,
            span: op_span,
        }: Pending,
        right: Operand,
    ) -> Operand {
        let span = left
            .as_ref()
            .map_or(op_span, |left| left.expr.span)
            .to(right.expr.span);
        let below = left
            .as_ref()
            .map_or(0, |left| left.height)
            .max(right.height);
        let (left, right) = (left.map(|left| Box::new(left.expr)), Box::new(right.expr));
        let kind = match (operator, left) {
            (Operator::Unary(op), _) => ExprKind::Unary { op, operand: right },
            (Operator::Binary(op), Some(left)) => ExprKind::Binary {
                op,
                op_span,
                left,
                right,
            },
            (Operator::Assign, Some(target)) => ExprKind::Assign {
                target,
                value: right,
            },
            (_, None) => ExprKind::Error,
        };
        self.above(below, Expr { kind, span }, op_span)
    }

    /// `expr`, whose highest part has the height `below`, unless that passes the limit at `place`.
    fn above(&mut self, below: usize, expr: Expr, place: Span) -> Operand {
        if below < MAX_EXPRESSION_DEPTH {
            return Operand {
                expr,
                height: below + 1,
            };
        }
        let message = format!("this expression chains more than {MAX_EXPRESSION_DEPTH} operations");
        let error = Diagnostic::new(codes::TOO_DEEP, message, place, "the limit is passed here");
        self.fail(
            error.with_help("split it into several statements, or put the numbers in a matrix"),
        );
        Operand {
            expr: unreadable(expr.span),
            height: below,
        }
    }

    /// A value, or `base` with the arguments or indexes that follow it.
    fn operand(&mut self, node: Node<'t>, base: Option<Operand>) -> Operand {
        self.height = base.as_ref().map_or(0, |base| base.height);
        let span = base
            .as_ref()
            .map_or(node.span(), |base| base.expr.span)
            .to(node.span());
        let kind = match (node.rule(), base) {
            (_, Some(base)) => self.suffix(node, base.expr),
            (Rule::name, _) => {
                self.check_split_name(node);
                let is_piece = span.start < self.split_name_end;
                (!is_piece).then(|| ExprKind::Name(self.name(node).text))
            }
            (Rule::number, _) => Some(self.number(node)),
            (Rule::boolean, _) => {
                self.keyword(node);
                Some(ExprKind::Bool(node.reads("true")))
            }
            (Rule::group, _) => self.group(node),
            (Rule::spaced_call, _) => Some(self.spaced_call(node)),
            (Rule::matrix | Rule::foreign_matrix, _) => self.matrix(node),
            (Rule::conditional, _) => self.conditional(node),
            _ => self.string(node).map(ExprKind::String),
        };
        let kind = kind.unwrap_or(ExprKind::Error);
        self.above(self.height, Expr { kind, span }, node.first_token().span())
    }

    fn conditional(&mut self, node: Node<'t>) -> Option<ExprKind> {
        let (mut arms, mut condition, mut otherwise) = (Vec::new(), None, None);
        for word in node.children().filter(|part| !part.is(Rule::expression)) {
            self.keyword(word);
            match word.rule() {
                Rule::kw_then | Rule::kw_do => {
                    self.check_then(word);
                    let value = self.value_after(word, node);
                    arms.extend(condition.take().map(|condition| (condition, value)));
                }
                _ if condition.is_some() => break,
                Rule::kw_if | Rule::kw_elif => condition = Some(self.value_after(word, node)),
                Rule::kw_else => otherwise = Some(Box::new(self.value_after(word, node))),
                _ => {}
            }
        }
        let (code, opener) = (codes::INCOMPLETE_CONDITIONAL, node.first_token().span());
        let error = match (condition, otherwise) {
            (None, Some(otherwise)) if node.child(Rule::kw_fi).is_some() => {
                return Some(ExprKind::Conditional { arms, otherwise });
            }
            (Some(condition), _) => Diagnostic::new(
                code,
                "this condition needs `then` after it",
                condition.span,
                "no `then` follows",
            ),
            (None, None) => Diagnostic::new(
                code,
                "an `if` that gives a value needs an `else`",
                opener,
                "no value when the condition is false",
            ),
            (None, Some(_)) => insert(
                code,
                "an `if` that gives a value ends with `fi`",
                node,
                " fi",
            )
            .with_label(opener, "it starts here"),
        };
        self.fail(error.with_help(CONDITIONAL_HELP));
        None
    }

    /// Warns of the slip `if c do`.
    pub(super) fn check_then(&mut self, word: Node<'t>) {
        if word.is(Rule::kw_do) {
            let message = "a condition is followed by `then`; `do` is for loops and functions";
            self.report(rewrite(codes::DO_FOR_THEN, message, word.span(), "then"));
        }
    }
}

pub(super) const CONDITIONAL_HELP: &str =
    "write `if condition then value else value fi`, with no `;` inside";
