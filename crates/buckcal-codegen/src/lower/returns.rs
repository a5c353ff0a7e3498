//! The ways in which a function ends, and what it gives back.

use buckcal_sema::program::{Expr, ExprKind, Function, Type};

use super::Lowerer;
use super::branches::Step;
use crate::r::{Arg, Arm, R};

/// The field of a function's list of results that holds its own.
pub const RESULT_FIELD: &str = "Result";

/// It gives back a list, since it has several things to give.
pub fn returns_list(function: &Function) -> bool {
    let changed = function
        .variables
        .iter()
        .filter(|variable| variable.changed)
        .count();
    changed + usize::from(function.result != Type::Nothing) > 1
}

impl<'a> Lowerer<'a> {
    pub(super) fn lower_return(&mut self, value: Option<&'a Expr>, is_last: bool) {
        match value {
            Some(value) if self.tail_call(value) => {}
            Some(
                value @ Expr {
                    kind: ExprKind::Conditional { arms, otherwise },
                    ..
                },
            ) if self.open_loops.is_empty() && self.ends_in_tail_call(value) => {
                let (flag, line) = (self.temporary("undecided.value"), self.statement.line);
                let steps = arms.iter().map(|(condition, value)| {
                    let (before, test) = self.capture(|this| this.condition(condition));
                    let body = self.capture(|this| this.lower_return(Some(value), false)).0;
                    Step {
                        before,
                        arm: Arm {
                            condition: test.r,
                            line,
                            body,
                        },
                    }
                });
                let steps = steps.collect();
                let otherwise = self
                    .capture(|this| this.lower_return(Some(otherwise), false))
                    .0;
                self.chain(steps, Some(otherwise), &flag);
            }
            Some(value) => {
                let value = self.value(value);
                self.emit_return(Some(value.r), is_last);
            }
            // The function's own end follows.
            None if is_last && !self.loops_for_tail_calls => {}
            None => self.emit_return(None, false),
        }
    }

    /// Ends the function with its result and the matrices that it has changed.
    pub(super) fn emit_return(&mut self, result: Option<R>, is_last: bool) {
        let changed = self
            .function
            .parameters
            .iter()
            .copied()
            .filter(|&each| self.function.variable(each).changed);
        let changed = changed.map(|each| {
            let name = self.variable(each);
            let value = if self.plan.passing(self.id, each).grows {
                name.clone()
            } else {
                self.read(each).r
            };
            value.named(&name.text())
        });
        let mut all: Vec<Arg> = result
            .map(|result| result.named(RESULT_FIELD))
            .into_iter()
            .chain(changed)
            .collect();
        let given = if returns_list(self.function) {
            Some(R::call("list", all))
        } else {
            all.pop().map(|only| only.value)
        };
        if is_last && !self.loops_for_tail_calls {
            given.into_iter().for_each(|given| self.emit_expr(given));
        } else {
            self.emit_expr(R::call("return", given));
        }
    }
}
