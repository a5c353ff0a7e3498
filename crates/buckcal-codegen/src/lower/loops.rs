//! Both kinds of loop.

use buckcal_runtime::Helper;
use buckcal_sema::library::Intrinsic;
use buckcal_sema::program::{
    Argument, Block, Expr, ExprKind, Function, Stmt, StmtKind, VariableId,
};

use super::Lowerer;
use super::literals::vector_cells;
use super::values::{Value, fallible_call};
use crate::plan::{HOT, repeats};
use crate::r::{self, R, StatementKind};

/// The values of a loop, and the test that there are any if that is in doubt.
struct LoopValues {
    values: R,
    is_filled: Option<R>,
}

impl<'a> Lowerer<'a> {
    pub(super) fn repeat(&mut self, statement: &'a Stmt) {
        let outer_frequency = self.frequency;
        let frequency =
            outer_frequency.saturating_mul(repeats(self.plan.program, self.id, statement));
        self.has_hot_loop |= frequency >= HOT;
        let (outer_growing, outer_pieces) = (self.growing.len(), self.in_pieces.len());
        let first_statement = self.out.len();
        let tables = self.unclass_tables(statement, frequency >= HOT);
        let start = |this: &mut Self| {
            this.frequency = frequency;
            this.open_loop(statement);
            if this.is_hot() {
                this.start_pieces(statement);
                let mut grown = this.plan.grown_by(this.id, statement);
                grown.retain(|variable| !this.growing.contains(variable));
                this.growing.extend(grown);
            }
        };
        match &statement.kind {
            StmtKind::ForIn {
                variable,
                vector,
                body,
            } => self.for_in(*variable, vector, body, start),
            StmtKind::While { condition, body } => {
                start(self);
                self.while_true(condition, body);
            }
            _ => return,
        }
        self.close_loop(first_statement);
        self.join_pieces(outer_pieces);
        self.frequency = outer_frequency;
        for at in outer_growing..self.growing.len() {
            self.finish_growing(self.growing[at]);
        }
        self.growing.truncate(outer_growing);
        self.reclass_tables(&tables);
    }

    pub(super) fn is_loop_only(&self, variable: VariableId) -> bool {
        self.plan.optimise && self.loop_only[variable.0 as usize]
    }

    fn while_true(&mut self, condition: &'a Expr, body: &'a Block) {
        let (mut steps, test) = self.capture(|this| this.condition(condition));
        let body = self.block(body, false);
        if test.r == R::bool(true) {
            steps.extend(body);
        } else if steps.is_empty() {
            return self.emit(StatementKind::While {
                condition: test.r,
                body,
            });
        } else {
            let line = self.statement.line;
            let leave = vec![StatementKind::Expr(R::name("break")).on(line)];
            steps.push(StatementKind::when(R::unary("!", test.r), line, leave).on(line));
            steps.extend(body);
        }
        self.emit(StatementKind::Repeat(steps));
    }

    fn for_in(
        &mut self,
        variable: VariableId,
        vector: &'a Expr,
        body: &'a Block,
        start: impl FnOnce(&mut Self),
    ) {
        let (name, ty) = (self.variable(variable), self.function.variable(variable).ty);
        // Over nothing, R's `for` sets its variable to NULL.
        let must_be_kept = !self.is_loop_only(variable);
        let walk = self.lazily(|this| {
            this.count_through(vector, must_be_kept)
                .unwrap_or_else(|| this.walk(vector, must_be_kept))
        });

        start(self);
        let (mut steps, ()) = self.capture(|this| {
            if vector.ty.element() != ty.element() {
                let converted = this.convert_number(Value::pure(name.clone()), ty);
                this.emit_assignment(name.clone(), converted.r);
            }
        });
        steps.extend(self.block(body, false));
        let line = self.statement.line;
        let repeated = StatementKind::For {
            variable: name.text(),
            values: walk.values,
            body: steps,
        };
        self.emit(match walk.is_filled {
            Some(condition) => StatementKind::when(condition, line, vec![repeated.on(line)]),
            None => repeated,
        });
    }

    /// A loop over `range(a, b)` needs no matrix.
    fn count_through(&mut self, vector: &'a Expr, must_be_kept: bool) -> Option<LoopValues> {
        let ExprKind::Library {
            overload,
            arguments,
        } = &vector.kind
        else {
            return None;
        };
        let [Argument::Value(first), Argument::Value(last)] = &arguments[..] else {
            return None;
        };
        if overload.intrinsic() != Some(Intrinsic::Range) {
            return None;
        }
        let (of_first, of_last) = (self.bounds(first), self.bounds(last));
        let mut ends: [Value; 2] = self
            .pair(|this| this.value(first), |this| this.value(last))
            .into();
        let may_be_empty = of_first.max > of_last.min;
        if may_be_empty && must_be_kept {
            self.make_repeatable(&mut ends);
        }
        let [a, b] = ends.map(|end| end.r);
        let is_filled = (may_be_empty && must_be_kept).then(|| a.clone().binary("<=", b.clone()));
        let counts_up = !may_be_empty || must_be_kept;
        let is_count = a == r::int(1) && !matches!(b, R::Literal(_));
        let values = if is_count && (counts_up || of_last.min >= 0) {
            R::call("seq_len", [b])
        } else if counts_up {
            r::bound(a).binary(":", r::bound(b))
        } else {
            R::call(Helper::Through, [a, b])
        };
        Some(LoopValues { values, is_filled })
    }

    fn walk(&mut self, vector: &'a Expr, must_be_kept: bool) -> LoopValues {
        let mut values = self.list(vector);
        if vector_cells(vector).is_some() {
            return LoopValues {
                values: values.r,
                is_filled: None,
            };
        }
        if self.length_side(vector).is_none() {
            values = fallible_call(Helper::LoopValues, [values]);
        }
        let is_filled = self
            .facts(vector)
            .is_some_and(|facts| facts.rows.min > 0 && facts.columns.min > 0);
        if is_filled || !must_be_kept {
            return LoopValues {
                values: values.r,
                is_filled: None,
            };
        }
        let values = self.repeatable(values).r;
        LoopValues {
            is_filled: Some(R::call("length", [values.clone()]).binary(">", r::int(0))),
            values,
        }
    }
}

/// By variable: it is read only inside loops over it, and none of those lies in another.
pub fn loop_only_variables(function: &Function) -> Vec<bool> {
    fn visit(block: &Block, open: &mut Vec<VariableId>, loop_only: &mut [bool]) {
        for statement in &block.statements {
            statement.exprs(|part| {
                part.walk(&mut |expr| match expr.kind {
                    ExprKind::Variable(variable) if !open.contains(&variable) => {
                        loop_only[variable.0 as usize] = false
                    }
                    _ => {}
                });
            });
            let depth = open.len();
            if let StmtKind::ForIn { variable, .. } = statement.kind {
                loop_only[variable.0 as usize] &= !open.contains(&variable);
                open.push(variable);
            }
            statement.blocks(|inner| visit(inner, open, loop_only));
            open.truncate(depth);
        }
    }
    let mut loop_only = vec![true; function.variables.len()];
    visit(&function.body, &mut Vec::new(), &mut loop_only);
    loop_only
}
