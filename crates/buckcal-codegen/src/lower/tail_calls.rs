//! A function whose last act is to call itself becomes a loop, which has no depth limit.

use buckcal_sema::program::{Argument, Block, Expr, ExprKind, StmtKind, Type, VariableId};

use super::Lowerer;
use super::statements::Position;
use super::values::{Effect, Value};
use crate::r::R;

impl<'a> Lowerer<'a> {
    /// Writes a call of the function itself, which nothing follows, as a new start of its loop.
    pub(super) fn tail_call(&mut self, expr: &'a Expr) -> bool {
        let Some(arguments) = self
            .own_call(expr)
            .filter(|_| self.loops_for_tail_calls && self.loop_depth == 0)
        else {
            return false;
        };
        let (values, _) = self.arguments(arguments, |this, _, expr| this.argument(expr));
        let parameters = self
            .function
            .parameters
            .iter()
            .map(|&each| self.variable(each));
        let renewed = parameters
            .zip(values)
            .zip(arguments)
            .filter(|((name, value), argument)| {
                matches!(argument, Argument::Value(_)) && *name != value.r
            });
        let (names, mut values): (Vec<R>, Vec<Value>) = renewed.map(|(pair, _)| pair).unzip();
        // A parameter keeps its old value until every later argument has read it.
        let is_read_later = |at: usize| {
            values[at + 1..]
                .iter()
                .any(|later| later.r.mentions(&names[at]))
        };
        let must_wait: Vec<bool> = (0..names.len()).map(is_read_later).collect();
        values
            .iter_mut()
            .for_each(|value| value.effect = value.effect.max(Effect::Reads));
        self.evaluate_now_where(&mut values, |at, _| must_wait[at]);

        let mut assignments: Vec<_> = names.into_iter().zip(values).zip(must_wait).collect();
        assignments.sort_by_key(|&(_, waits)| waits);
        for ((name, value), _) in assignments {
            self.emit_assignment(name, value.r);
        }
        self.emit_expr(R::name("next"));
        true
    }

    /// The arguments of a call of this function that passes on each matrix that it changes.
    fn own_call(&self, expr: &'a Expr) -> Option<&'a [Argument]> {
        let ExprKind::Call {
            function,
            arguments,
        } = &expr.kind
        else {
            return None;
        };
        let passes_on = |(argument, &parameter): (&Argument, &VariableId)| match argument {
            Argument::Changed(place) => place.variable == parameter && place.indexes.is_none(),
            Argument::Value(_) => !self.function.variable(parameter).changed,
        };
        (*function == self.id
            && arguments
                .iter()
                .zip(&self.function.parameters)
                .all(passes_on))
        .then_some(arguments)
    }

    pub(super) fn ends_in_tail_call(&self, value: &'a Expr) -> bool {
        match &value.kind {
            ExprKind::Conditional { arms, otherwise } => {
                self.ends_in_tail_call(otherwise)
                    || arms.iter().any(|(_, value)| self.ends_in_tail_call(value))
            }
            _ => self.own_call(value).is_some(),
        }
    }

    pub(super) fn has_tail_call(&self, block: &'a Block, is_last: bool) -> bool {
        block.statements.iter().enumerate().any(|(at, statement)| {
            let position = Position::before(block.statements.get(at + 1), is_last);
            match &statement.kind {
                StmtKind::Return(Some(value)) => self.ends_in_tail_call(value),
                StmtKind::Expr(expr) => {
                    // One that was written as `m : f(m)` stays a caller, as it is without optimisation.
                    position.ends_function
                        && expr.span.start == statement.span.start
                        && self.function.result == Type::Nothing
                        && self.own_call(expr).is_some()
                }
                StmtKind::If { .. } => {
                    let mut found = false;
                    statement.blocks(|inner| found |= self.has_tail_call(inner, position.is_last));
                    found
                }
                _ => false,
            }
        })
    }
}
