//! Remembers the unit that the bare numbers in a variable have lost.
//!
//! Each variable has a second place in the state for this. It holds the unit as a quantity, or a
//! matrix for a unit to each column. Any unit at all means that the numbers have been rescaled, so
//! that no unit can be trusted, not even one that the variable still carries.

use std::sync::Arc;

use super::{Interpreter, Operand, indexes, tables};
use crate::flow::lost_unit_messages::{Loss, LostUnit};
use crate::program::{Argument, BinaryOp, Element, Expr, ExprKind, Place, Type, VariableId};
use crate::units::Unit;
use crate::value::{ColumnUnits, Matrix, Region, Selected, UnitSet, Value};

const RESCALED: Value = Value::Quantity(UnitSet::ANY);

impl<'p> Interpreter<'_, 'p> {
    fn second_place(&self, variable: VariableId) -> VariableId {
        VariableId(variable.0 + self.function.variables.len() as u32)
    }

    fn held(&self, variable: VariableId) -> &Value {
        self.state.get(self.second_place(variable))
    }

    pub(super) fn hold(&mut self, variable: VariableId, lost_unit: Option<LostUnit>) {
        if let Some(lost_unit) = lost_unit
            && self.function.variable(variable).ty.holds(Element::Double)
        {
            self.state.set(
                self.second_place(variable),
                Value::Quantity(lost_unit.unit_set),
            );
        }
    }

    /// A path that has changed the variable must outweigh one that has not, where they meet.
    pub(super) fn forget_held(&mut self, variable: VariableId) {
        if !matches!(self.held(variable), Value::Unknown) {
            self.state.set(self.second_place(variable), RESCALED);
        }
    }

    /// Gives both places values that no later merge can change.
    pub(super) fn forget(&mut self, variable: VariableId) {
        self.state.set(variable, Value::Unknown);
        self.state.set(self.second_place(variable), RESCALED);
    }

    pub(super) fn is_rescaled(&self, variable: VariableId) -> bool {
        *self.held(variable) == RESCALED
    }

    /// A total that starts at a bare 0 has the unit of what is added to it.
    pub(super) fn held_unit(&self, variable: VariableId) -> Option<LostUnit> {
        match self.held(variable) {
            Value::Quantity(unit_set) => LostUnit::new(unit_set.without_bare(), Loss::Stored),
            Value::Matrix(held) => LostUnit::new(held.units.any(), Loss::Stored),
            _ => None,
        }
    }

    /// The unit that a cell or slice has lost.
    pub(super) fn held_in_part(&self, base: &Expr, region: &Region, ty: Type) -> Option<LostUnit> {
        let Some(held) = self.held_columns(base) else {
            return self.lost_unit(base);
        };
        let loss = base.ty.table().map_or(Loss::Stored, |_| Loss::Column);
        let part = indexes::read(&held, region, ty);
        LostUnit::new(part.matrix().units.any(), loss).filter(|_| ty.table().is_none())
    }

    /// The unit that each column has lost. A table made from another keeps those of its columns.
    fn held_columns(&self, expr: &Expr) -> Option<Arc<Matrix>> {
        let source = match &expr.kind {
            ExprKind::Variable(variable) => match self.held(*variable) {
                Value::Matrix(held) => return Some(held.clone()),
                _ => return None,
            },
            ExprKind::Index { base: source, .. }
            | ExprKind::AddColumn { table: source, .. }
            | ExprKind::Convert(source) => source,
            // With further rows, a column may have got a unit.
            ExprKind::Library { arguments, .. } => match &arguments[..] {
                [_, Argument::Value(more), ..] if more.ty.table().is_some() => return None,
                [Argument::Value(source), ..] => source,
                _ => return None,
            },
            _ => return None,
        };
        let table = source.ty.table().and(expr.ty.table())?;
        let held = self.held_columns(source)?;
        Some(tables::relabelled(&held, source.ty, table, UnitSet::BARE).into())
    }

    /// The unit that each column of `changed` has lost, now that `stored` is in that region of it.
    /// `before` is the matrix or table as it was.
    pub(super) fn held_after_store(
        &self,
        before: &Expr,
        (changed, region): (&Matrix, &Region),
        stored: Option<&Operand<'p>>,
    ) -> Option<Value> {
        let columns = &region.columns;
        let fills_bare_column = matches!(region.rows.selected, Selected::All)
            && columns.count.max == 1
            && !columns.unit_set(&changed.units, None).may_have_unit();
        let column = stored.filter(|it| fills_bare_column && it.expr.ty.is_matrix());
        let lost = column.and_then(|stored| {
            let own = || self.counted_in(stored).filter(|_| !is_priced(stored.expr));
            self.lost_unit(stored.expr)
                .map(|it| it.unit_set)
                .or_else(own)
        });
        let units = match (self.held_columns(before), &before.kind) {
            (Some(held), _) => held.units.clone(),
            (None, ExprKind::Variable(variable)) if self.is_rescaled(*variable) => return None,
            (None, _) => lost.and(Some(ColumnUnits::NONE))?,
        };
        let held = changed.with_units(units);
        let units = columns.changed_units(&held, |_, _| lost.unwrap_or(UnitSet::BARE));
        Some(held.with_units(units).into())
    }

    /// Gives a variable the value that a store in part of it has left.
    pub(super) fn write_part(
        &mut self,
        place: &Place,
        (changed, region): (Matrix, &Region),
        stored: Option<&Operand<'p>>,
    ) {
        let held = match stored {
            Some(stored) if self.rescales(stored) => Some(RESCALED),
            _ => self.held_after_store(&place.base, (&changed, region), stored),
        };
        self.write(place.variable, changed.into());
        if let Some(held) = held {
            self.state.set(self.second_place(place.variable), held);
        }
    }

    /// Stores the value of an expression in a whole variable.
    pub(super) fn write_value(&mut self, variable: VariableId, new: &Operand<'p>) {
        let dropped = self.dropped.take().filter(|(id, _)| *id == new.expr.id);
        let held = dropped
            .map(|(_, held)| held)
            .or_else(|| self.held_columns(new.expr).map(Value::Matrix));
        let is_rescaled = self.rescales(new);
        self.write(variable, new.value.clone());

        let place = self.second_place(variable);
        match (self.lost_unit(new.expr), held) {
            (Some(lost_unit), _) => self.hold(variable, Some(lost_unit)),
            (None, Some(held)) => self.state.set(place, held),
            _ if is_rescaled => self.state.set(place, RESCALED),
            _ => {}
        }
        let (declared, stated) = (self.function.variable(variable), self.counted_in(new));
        if let Some(unit_set) = stated {
            self.check_name(&declared.name, new.expr, unit_set);
        }
    }

    fn rescales(&self, value: &Operand<'p>) -> bool {
        first_known_unit(&value.value).is_some_and(|unit| self.is_scaled(value.expr, unit))
    }

    /// Keeps the unit of each column of a result of two matrices, for the store that may follow.
    pub(super) fn note_dropped(&mut self, whole: &Expr, inner: &Operand<'p>) {
        if first_known_unit(&inner.value).is_some()
            && inner.expr.is_two_matrix_result()
            && !self.rescales(inner)
        {
            self.dropped = Some((whole.id, inner.value.clone()));
        }
    }
}

/// Whether it multiplies two columns, as in a price times a weight, which is no weight.
fn is_priced(value: &Expr) -> bool {
    let is_measure = |side: &Expr| match &side.kind {
        ExprKind::Convert(inner) if inner.ty.element() == Some(Element::Int) => false,
        _ => side.ty.is_matrix(),
    };
    let mut found = false;
    value.walk(&mut |part| {
        found |= matches!(&part.kind, ExprKind::Binary { op: BinaryOp::Multiply, left, right }
            if is_measure(left) && is_measure(right));
    });
    found
}

fn first_known_unit(value: &Value) -> Option<Unit> {
    let known = |unit_set: UnitSet| unit_set.has_unit().then(|| unit_set.exact())??;
    match value {
        Value::Matrix(matrix) => matrix.units.distinct().iter().copied().find_map(known),
        scalar => known(scalar.unit_set()),
    }
}
