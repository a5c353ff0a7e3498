//! The conditions of `if` and `for`, and conditional values.

use buckcal_syntax::{Diagnostic, Span, ast};

use super::Checker;
use super::convert::{common_element, fits, is_empty_literal, with_element};
use super::expressions::all;
use crate::codes;
use crate::program::{BinaryOp, Element, Expr, ExprKind, Type};
use crate::wording::a;

impl<'a> Checker<'a> {
    /// Replaces a faulty condition by `true`, so that the statement's blocks stay in the program.
    pub(super) fn condition_or_placeholder(&mut self, written: &'a ast::Expr) -> Expr {
        self.condition(written).unwrap_or_else(|| {
            self.frame.has_errors = true;
            self.expr(ExprKind::Bool(true), Type::Bool, written.span)
        })
    }

    fn condition(&mut self, written: &'a ast::Expr) -> Option<Expr> {
        let (value, span) = (self.value(written)?, written.span);
        let colon = self.colon(written);
        if !matches!(value.ty, Type::Bool | Type::Int) {
            return self.fail(self.wrong_condition(value.ty, span, colon));
        }
        if let Some(colon) = colon {
            let message = "this condition assigns a value instead of comparing it";
            self.report(compare_instead(
                Diagnostic::new(
                    codes::ASSIGNMENT_AS_CONDITION,
                    message,
                    colon,
                    "`:` changes the variable",
                ),
                colon,
            ));
        } else if value.ty == Type::Int {
            let regular = format!("{} != 0", self.quote(span));
            let warning = Diagnostic::new(
                codes::INT_CONDITION,
                "an int as a condition is true unless it is 0",
                span,
                "this is an int",
            )
            .with_help(format!("to say so, write `{regular}`"));
            self.report(self.offer_wrapping(warning, span, "", " != 0"));
        }
        if value.ty == Type::Bool {
            return Some(value);
        }
        let right = Box::new(self.expr(ExprKind::Int(0), Type::Int, span));
        Some(self.expr(
            ExprKind::Binary {
                op: BinaryOp::NotEqual,
                left: Box::new(value),
                right,
            },
            Type::Bool,
            span,
        ))
    }

    /// The `:` of an assignment that is not in parentheses.
    fn colon(&self, written: &ast::Expr) -> Option<Span> {
        let ast::ExprKind::Assign { target, value } = &written.kind else {
            return None;
        };
        let gap = Span {
            start: target.span.end,
            end: value.span.start,
            ..written.span
        };
        let start = gap.start + self.sources.text(gap).find(':')? as u32;
        Some(Span {
            start,
            end: start + 1,
            ..gap
        })
    }

    fn wrong_condition(&self, ty: Type, span: Span, colon: Option<Span>) -> Diagnostic {
        let message = format!("a condition must be true or false, not {}", a(ty));
        let mistake = Diagnostic::new(
            codes::WRONG_CONDITION,
            message,
            span,
            format!("this is {}", a(ty)),
        );
        let text = self.quote(span);
        match (colon, ty) {
            (Some(colon), _) => compare_instead(mistake, colon),
            (_, Type::Date) => {
                mistake.with_help(format!("compare it with something: `{text} < today()`"))
            }
            (_, Type::Table(_)) => mistake.with_help(format!(
                "to ask whether it has rows, write `rows({text}) > 0`"
            )),
            (_, Type::Double | Type::Money) => {
                mistake.with_help(format!("compare it with something: `{text} != 0`"))
            }
            (_, Type::String) => {
                mistake.with_help(format!("compare it with something: `{text} != ''`"))
            }
            (_, Type::Matrix(Element::String)) => mistake.with_help(format!(
                "compare its cells, and ask about `any` or `all` of them: `any({text} != '')`"
            )),
            _ => {
                let help = format!(
                    "to choose row by row, put the `if` in a function and give that to `map`, as in\n  \
                     def string size(money paid) do return if paid > 50 then 'big' else 'small' fi; fed\n  \
                     string t.size : map(t.paid, size);\n\
                     for one answer about all the cells, write `any({text})` or `all({text})`"
                );
                self.offer_wrapping(mistake.with_help(help), span, "any(", ")")
            }
        }
    }

    pub(super) fn conditional(
        &mut self,
        arms: &'a [(ast::Expr, ast::Expr)],
        otherwise: &'a ast::Expr,
        span: Span,
    ) -> Option<Expr> {
        let arms = all(arms
            .iter()
            .map(|(condition, value)| self.condition(condition).zip(self.value(value))));
        let (arms, otherwise) = arms.zip(self.value(otherwise))?;
        let values = || arms.iter().map(|(_, value)| value).chain([&otherwise]);
        let first = values()
            .find(|value| !is_empty_literal(value))
            .unwrap_or(&otherwise);
        let common = common_element(values(), self.program.money_decimals);
        let ty = match first.ty {
            Type::Table(table) if values().any(|it| it.ty != first.ty) => {
                Type::Table(table.with_open(false))
            }
            _ => common.map_or(first.ty, |element| with_element(first.ty, element)),
        };
        if let Some(value) = values().find(|value| !fits(value, ty)) {
            let message = "the values of this `if` have different types";
            return self.fail(
                self.mismatch(message.to_owned(), value, ty)
                    .with_label(first.span, format!("this is {}", a(first.ty))),
            );
        }
        let arms = arms
            .into_iter()
            .map(|(condition, value)| (condition, self.converted(value, ty)))
            .collect();
        let otherwise = Box::new(self.converted(otherwise, ty));
        Some(self.expr(ExprKind::Conditional { arms, otherwise }, ty, span))
    }
}

fn compare_instead(diagnostic: Diagnostic, colon: Span) -> Diagnostic {
    diagnostic
        .with_help("to compare, write `=` in place of `:`")
        .with_fix("Compare with `=`", colon, "=")
}
