//! Single cells. Where it can, the code uses R's own `[[`, whose bounds check costs nothing more;
//! `bc.inspect_index` puts its failure in BuckCal's words.

use buckcal_runtime::Helper;
use buckcal_sema::facts::Side;
use buckcal_sema::program::{Expr, ExprKind, Index, Indexes, Type, VariableId};

use super::Lowerer;
use super::values::{Effect, Value, fallible_call, split};
use crate::r::{self, R};

/// What an index needs before R's `[[` may have it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    Nothing,
    /// R refuses every wrong value that it can have.
    Inspection,
    /// It is a name that must be looked up, or a number that R might count from the end.
    Guard,
    /// Only the support library can judge it.
    Helper,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

impl<'a> Lowerer<'a> {
    pub(super) fn cell(&mut self, base: &'a Expr, indexes: &'a Indexes) -> Value {
        if let Some(cell) = self.growing_cell(Helper::Peek, base, indexes) {
            return cell;
        }
        let matrix = self.value(base);
        let mut values = self.indexed(matrix, indexes);
        let is_variable = matches!(base.kind, ExprKind::Variable(_));
        let native = is_variable
            .then(|| self.native_cell(Access::Read, base, indexes, &mut values))
            .flatten();
        native.unwrap_or_else(|| fallible_call(Helper::Cell, values))
    }

    pub(super) fn cell_with_unit(&mut self, base: &'a Expr, indexes: &'a Indexes) -> Value {
        self.growing_cell(Helper::PeekQuantity, base, indexes)
            .unwrap_or_else(|| {
                let matrix = self.value(base);
                let values = self.indexed(matrix, indexes);
                fallible_call(Helper::Quantity, values)
            })
    }

    /// `m[[i, j]]` from the lowered matrix and indexes, if that can stand for the cell.
    pub(super) fn native_cell(
        &mut self,
        access: Access,
        base: &'a Expr,
        indexes: &'a Indexes,
        values: &mut Vec<Value>,
    ) -> Option<Value> {
        let sides = match indexes {
            Indexes::Pair(Index::At(row), Index::At(column)) => {
                vec![(row, Side::Rows), (column, Side::Columns)]
            }
            Indexes::Position(Index::At(index)) if index.ty == Type::Int => {
                vec![(index, self.length_side(base)?)]
            }
            _ => return None,
        };
        let is_vector = sides.len() == 1;
        // R lengthens a vector that is written past its end.
        let may_lengthen = is_vector && access == Access::Write;
        let need_of =
            |&(index, side): &(&'a Expr, Side)| match self.need(base, index, side, is_vector) {
                Need::Inspection if may_lengthen => Need::Guard,
                Need::Nothing if is_vector && self.count(base, side.other()).min < 1 => Need::Guard,
                need => need,
            };
        let needs: Vec<Need> = sides.iter().map(need_of).collect();
        let is_rerunnable = values.iter().all(|value| value.effect <= Effect::Fails);
        let most = needs.iter().copied().max()?;
        match most {
            _ if !self.plan.optimise => return None,
            Need::Nothing => {}
            Need::Inspection if self.can_inspect() && is_rerunnable => {}
            Need::Inspection | Need::Guard if self.can_inspect() && self.is_hot() => {
                let is_guarded_number = |at: usize| {
                    at > 0 && needs[at - 1] == Need::Guard && sides[at - 1].0.ty == Type::Int
                };
                let looks_up_row = needs[0] == Need::Guard && sides[0].0.ty == Type::String;
                self.evaluate_now_where(values, |at, value| {
                    value.effect > Effect::Fails
                        || (is_guarded_number(at) && !value.r.is_repeatable())
                        || (looks_up_row && at == 2 && value.effect == Effect::Fails)
                });
            }
            _ => return None,
        }

        let (mut values, effect) = split(std::mem::take(values));
        let matrix = values.remove(0);
        let mut subscripts = Vec::new();
        for ((value, (index, side)), need) in values.into_iter().zip(sides).zip(needs) {
            subscripts.push(match (index.ty, need) {
                (Type::String, Need::Nothing) => self.name_or_position(base, index, side, value),
                (Type::String, _)
                    if side == Side::Rows
                        && let Some((found, row)) = &self.statement.found_row
                        && Some(*found) == named_row(base, indexes) =>
                {
                    row.clone()
                }
                (Type::String, _) => {
                    self.checked_position(base, index, side, [matrix.clone(), value])
                }
                (_, Need::Guard) => guarded(value, may_lengthen.then_some(&matrix)),
                _ => value,
            });
        }
        let cell = Value {
            r: matrix.element(subscripts),
            effect,
        };
        if most == Need::Nothing {
            return Some(cell);
        }
        self.needs.inspectors.insert(Helper::InspectIndex);
        Some(cell.at_least(Effect::Fails))
    }

    /// `m[name, j] : m[name, j] + …` starts by looking for the name, and need not do so again.
    pub(super) fn find_row_once(&mut self, base: &'a Expr, indexes: &'a Indexes, value: &'a Expr) {
        let mut first = value;
        while let ExprKind::Binary { left: inner, .. }
        | ExprKind::Convert(inner)
        | ExprKind::DropTemporaryUnits(inner) = &first.kind
        {
            first = inner;
        }
        if let ExprKind::Index {
            base: read,
            indexes: read_indexes,
        } = &first.kind
            && let Some(found @ (matrix, name)) = named_row(base, indexes)
            && named_row(read, read_indexes) == Some(found)
            && let Some(index) = indexes.expressions().next()
            && self.is_hot()
            && self.can_inspect()
            && self.statement.has_no_inner_store
            && !self.growing.contains(&matrix)
        {
            let row = self.temporary("row");
            let lowered = [self.variable(matrix), self.variable(name)];
            let search = self.checked_position(base, index, Side::Rows, lowered);
            self.emit_assignment(row.clone(), search);
            self.statement.found_row = Some((found, row));
        }
    }

    /// A name that is known to be there. Hot code has its number, since R would search for it.
    pub(super) fn name_or_position(
        &self,
        base: &'a Expr,
        index: &'a Expr,
        side: Side,
        name: R,
    ) -> R {
        let position = self
            .known_position(base, index, side)
            .filter(|_| self.is_hot());
        position.map_or(name, |position| r::int(position as i64 + 1))
    }

    fn need(&self, base: &'a Expr, index: &'a Expr, side: Side, is_vector: bool) -> Need {
        // R takes a negative index for a position in a vector of two, and R 4.2 now and then does
        // so in `m[[i, j]]` of any size.
        let refuses_negatives = is_vector && self.count(base, side).min > 2;
        match index.ty {
            _ if self.is_inside(base, index, side) => Need::Nothing,
            Type::Int if self.bounds(index).min >= 0 || refuses_negatives => Need::Inspection,
            Type::Int | Type::String => Need::Guard,
            _ => Need::Helper,
        }
    }

    /// The side along which a matrix that is known to be a vector runs.
    pub(super) fn length_side(&self, matrix: &'a Expr) -> Option<Side> {
        [Side::Rows, Side::Columns]
            .into_iter()
            .find(|side| self.count(matrix, side.other()).max <= 1)
    }
}

/// The variables `m` and `name` of `m[name, j]`, if working out `j` cannot fail.
fn named_row(base: &Expr, indexes: &Indexes) -> Option<(VariableId, VariableId)> {
    use ExprKind::{Constant, Int, String, Variable};
    let Indexes::Pair(Index::At(row), Index::At(column)) = indexes else {
        return None;
    };
    match (&base.kind, &row.kind, &column.kind) {
        (Variable(matrix), Variable(name), Int(_) | String(_) | Constant(_) | Variable(_)) => {
            (row.ty == Type::String).then_some((*matrix, *name))
        }
        _ => None,
    }
}

/// Turns a wrong index into 0, which R always refuses.
fn guarded(index: R, vector: Option<&R>) -> R {
    let mut is_inside = index.clone().binary(">", r::int(0));
    if let Some(vector) = vector {
        is_inside = is_inside.binary(
            "&&",
            index
                .clone()
                .binary("<=", R::call("length", [vector.clone()])),
        );
    }
    R::choice(is_inside, index, r::int(0))
}
