//! Calls of the program's functions. One that changes a matrix gives it back, and the caller stores it.

use buckcal_runtime::Helper;
use buckcal_sema::program::{
    Argument, Expr, ExprKind, FunctionId, FunctionKind, Index, Indexes, Place,
};

use super::Lowerer;
use super::money::with_kind;
use super::returns::{RESULT_FIELD, returns_list};
use super::tables::wider_table;
use super::values::{Effect, Operands, Value, fallible_call, split};
use crate::r::{Callee, R};
use crate::{bridge, names};

/// Where a changed argument goes after the call.
pub struct Changed<'a> {
    pub position: usize,
    pub place: &'a Place,
    /// For a slice, the temporary that holds its rows and columns.
    pub at: Option<R>,
}

impl<'a> Lowerer<'a> {
    pub(super) fn call(&mut self, id: FunctionId, arguments: &'a [Argument]) -> Value {
        let (callee, plan) = (self.plan.program.function(id), self.plan.function(id));
        let (mut values, changed) = self.arguments(arguments, |this, position, expr| {
            // Picking the columns would make R copy them when the caller next changes one.
            let may_be_wider = plan.passing[position].allows_more_columns && this.is_hot();
            let wider = wider_table(expr).filter(|_| may_be_wider);
            this.argument(wider.unwrap_or(expr))
        });
        if let FunctionKind::Extern(r_name) = &callee.kind {
            let declared = [self.string(r_name), bridge::result_type(callee)].map(Value::pure);
            self.evaluate_now_where(&mut values, |_, value| value.effect > Effect::Reads);
            let types = callee.parameters.iter().map(|&it| callee.variable(it).ty);
            let values = values
                .into_iter()
                .zip(types)
                .map(|(value, ty)| with_kind(value, ty));
            let result = fallible_call(Helper::CallR, declared.into_iter().chain(values))
                .at_least(Effect::DoesIo);
            return match callee.result.table() {
                Some(table) => self.with_headings(result, table),
                None => result,
            };
        }

        for each in changed.iter().filter(|each| each.at.is_none()) {
            let (variable, passing) = (each.place.variable, plan.passing[each.position]);
            let name = self.variable(variable);
            if passing.is_moved || passing.grows {
                self.evaluate_now_where(&mut values, |at, value| {
                    at != each.position && value.r.mentions(&name)
                });
            }
            if !passing.grows {
                self.finish_growing(variable);
            }
            values[each.position].r = if passing.is_moved {
                self.mover(variable)
            } else {
                name
            };
        }
        let (args, effect) = split(values);
        let call = Value {
            r: R::call(Callee::Own(self.plan.names.function(id).clone()), args),
            effect,
        };
        let call = call.at_least(if plan.does_io {
            Effect::DoesIo
        } else {
            Effect::Calls
        });

        if returns_list(callee) {
            return self.unpack(id, call, changed);
        }
        if let Some(each) = changed.into_iter().next() {
            self.store_changed(&each, call.r, plan.passing[each.position].grows);
            return Value::pure(R::null());
        }
        // As a lazy argument, each level of a recursion would take three frames of R's stack.
        if self.recurs(id) && !self.statement.is_direct {
            self.evaluated_now(call)
        } else {
            call
        }
    }

    /// Whether a call of that function can lead back to this one.
    pub(super) fn recurs(&self, callee: FunctionId) -> bool {
        let plan = self.plan.function(callee);
        plan.is_recursive && plan.group == self.plan.function(self.id).group
    }

    /// A matrix variable is a reference, so it is read after all the other arguments.
    pub(super) fn argument(&mut self, expr: &'a Expr) -> Value {
        let is_reference = expr.ty.is_matrix() && matches!(expr.kind, ExprKind::Variable(_));
        let value = self.value(expr);
        if is_reference {
            Value::pure(value.r)
        } else {
            value
        }
    }

    pub(super) fn arguments(
        &mut self,
        arguments: &'a [Argument],
        mut lower: impl FnMut(&mut Self, usize, &'a Expr) -> Value,
    ) -> (Vec<Value>, Vec<Changed<'a>>) {
        let mut operands = Operands::default();
        let mut changed = Vec::new();
        for (position, argument) in arguments.iter().enumerate() {
            let value = self.lazily(|this| match argument {
                Argument::Value(expr) => lower(this, position, expr),
                Argument::Changed(place) => {
                    let (value, at) = this.changed_argument(place);
                    changed.push(Changed {
                        position,
                        place,
                        at,
                    });
                    value
                }
            });
            self.add_operand(&mut operands, value);
        }
        (self.in_order(operands), changed)
    }

    /// A slice has its indexes fixed, and is read, at once.
    fn changed_argument(&mut self, place: &'a Place) -> (Value, Option<R>) {
        let Some(indexes) = &place.indexes else {
            return (Value::pure(self.read(place.variable).r), None);
        };
        if let (Some(column), Indexes::Pair(rows, _)) = (place.table_column(), indexes) {
            let mut values = Vec::new();
            if let Index::At(rows) = rows {
                let rows = self.list(rows);
                values.push(self.evaluated_now(rows));
            }
            values.insert(0, self.read(place.variable));
            let unit = self.column_unit(&place.base, indexes);
            let at = values.get(1).map_or(R::null(), |rows| rows.r.clone());
            return (
                self.column_part(&place.base, rows, column, values, unit),
                Some(at),
            );
        }
        let matrix = self.read(place.variable).r;
        let values = self.indexed(Value::pure(matrix.clone()), indexes);
        let located = self.select(Helper::Locate, values, indexes);
        let at = self.temporary("at");
        self.emit_assignment(at.clone(), located.r);
        (
            Value {
                r: R::call(Helper::Part, [matrix, at.clone()]),
                effect: Effect::Reads,
            },
            Some(at),
        )
    }

    pub(super) fn store_changed(
        &mut self,
        changed: &Changed<'a>,
        mut value: R,
        may_be_growing: bool,
    ) {
        let variable = changed.place.variable;
        if may_be_growing && (changed.at.is_some() || !self.growing.contains(&variable)) {
            value = R::call(Helper::Finish, [value]);
        }
        if let Some(at) = &changed.at {
            // A call comes first, so that it does not run inside the helper.
            let mut part = Value::pure(value);
            if matches!(part.r, R::Call(..)) {
                part = self.evaluated_now(part);
            }
            if let Some(column) = changed.place.table_column() {
                return self.put_column(changed.place, column, at.clone(), part.r);
            }
            self.finish_growing(variable);
            let matrix = self.moved_if_large(changed.place);
            value = R::call(Helper::WriteBack, [matrix, at.clone(), part.r]);
        }
        self.emit_assignment(self.variable(variable), value);
        self.statement.written.push(variable);
    }

    fn unpack(&mut self, id: FunctionId, call: Value, mut changed: Vec<Changed<'a>>) -> Value {
        let callee = self.plan.program.function(id);
        let results = self.temporary("results");
        self.emit_assignment(results.clone(), call.r);
        // Whole variables have their changes at once; slices are written back afterwards.
        changed.sort_by_key(|each| each.at.is_some());
        for each in changed {
            let name = names::variable(&callee.variable(callee.parameters[each.position]).name);
            let passing = self.plan.function(id).passing[each.position];
            self.store_changed(&each, results.clone().field(&name), passing.grows);
            if passing.is_moved {
                // While the list holds the matrix too, R would copy it to change it.
                self.emit_assignment(results.clone().field(&name), R::bool(false));
            }
        }
        Value::pure(results.field(RESULT_FIELD))
    }
}
