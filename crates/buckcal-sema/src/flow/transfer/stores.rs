//! Assignments, as `bc.set` and `bc.write_back` carry them out.

use buckcal_syntax::Span;

use super::{Interpreter, Operand, indexes};
use crate::flow::shape_messages;
use crate::flow::state::Reach;
use crate::flow::unit_messages::{self, Action, UnitOperand};
use crate::program::{BinaryOp, Expr, ExprKind, Place, Type, VariableId};
use crate::value::{
    Bounds, Cells, Matrix, Merge, Region, Selected, Selection, Side, UnitSet, Value,
};

impl<'p> Interpreter<'_, 'p> {
    pub(super) fn assign(&mut self, place: &'p Place, value: &'p Expr, ty: Type) -> Value {
        let Some(indexes) = &place.indexes else {
            return self.assign_variable(place, value);
        };
        let keys = self.indexes(indexes);
        let value = self.operand(value);
        let base = self.operand(&place.base);
        let region = self.locate(&base, &keys);
        let changed = self.store(&base.value.matrix(), &region, place.span, &value);
        let result = indexes::read(&changed, &region, ty);
        self.write_part(place, (changed, &region), Some(&value));
        result
    }

    fn assign_variable(&mut self, place: &'p Place, value: &'p Expr) -> Value {
        let errors = self.errors;
        let new = self.operand(value);
        let old = self.evaluate(&place.base);
        if let (Value::Matrix(matrix), ExprKind::DropTemporaryUnits(sum)) = (&old, &value.kind)
            && is_running_total(sum, place.variable)
        {
            // A failed assignment changes nothing, so in a loop the clash holds in every round.
            if self.errors != errors {
                return old;
            }
            self.warn_of_dropped_unit(place, matrix);
            // That warning covers what follows from the loss.
            if matrix.units.any().may_have_unit() {
                self.write(place.variable, new.value.clone());
                return new.value;
            }
        }
        self.write_value(place.variable, &new);
        new.value
    }

    fn warn_of_dropped_unit(&mut self, place: &Place, old: &Matrix) {
        if let Some((column, _)) = old.certain_units().find(|(_, it)| it.has_unit())
            && self.state.reach == Reach::Live
        {
            let unit_operand = UnitOperand::column(place.span, old, column);
            let finding = unit_messages::unit_dropped(&unit_operand, self.analysis.sources);
            self.log.any_round_findings.push(finding);
        }
    }

    /// The matrix once the value is in that region of it, which is written at `span`.
    pub fn store(
        &mut self,
        matrix: &Matrix,
        region: &Region,
        span: Span,
        value: &Operand<'p>,
    ) -> Matrix {
        let stored = value.value.matrix();
        let (from, to) = (stored.shape(), region.shape());
        let may_be_empty = from.size().min == 0 && to.size().min == 0;
        if from.may_be(1, 1) || from.may_match(to) || may_be_empty {
            self.check_store(matrix, &region.columns, span, (value.expr.span, &stored));
            self.check_stored_lost_unit(matrix, &region.columns, span, value.expr);
        } else {
            self.warn(|| shape_messages::slice_shape(span, to, value));
        }
        filled(
            matrix,
            &region.columns,
            &stored,
            value.expr.gives_column_unit(),
        )
    }

    fn check_store(
        &mut self,
        matrix: &Matrix,
        columns: &Selection,
        span: Span,
        (value_span, value): (Span, &Matrix),
    ) {
        let distinct = matrix
            .units
            .distinct()
            .len()
            .max(value.units.distinct().len());
        let target = |nth| UnitOperand::selected(span, matrix, columns, nth);
        let offered = |column| UnitOperand::column(value_span, value, column);
        if !value.units.any().may_have_unit() || columns.count.min == 0 {
            return;
        }
        match value.columns.count.exact() {
            Some(width) if width == 1 || columns.count.min > 1 => {
                for nth in 0..distinct.min(columns.count.min as usize) {
                    let column = if width == 1 { 0 } else { nth };
                    self.clash(Action::Store, &target(Some(nth)), &offered(column));
                }
            }
            _ => {
                // A row that fills one column converts to the first unit, if that column has none.
                let mut first = target(None);
                for (column, unit_set) in value.certain_units() {
                    self.clash(Action::Store, &first, &offered(column));
                    if columns.count == Bounds::ONE {
                        first.unit_set = first.unit_set.or(unit_set);
                    }
                }
            }
        }
    }

    /// Puts back a slice that a function has changed.
    pub(super) fn write_back(&mut self, place: &'p Place, region: &Region, part: &Matrix) {
        let matrix = self.evaluate(&place.base).matrix();
        let (rows, all_rows) = (&region.rows, matrix.rows.count);
        let is_whole = match &rows.selected {
            Selected::All => true,
            Selected::Listed(picked) => all_rows
                .tracked()
                .is_some_and(|mut all| all.all(|row| picked.contains(&row))),
            Selected::Within(_) | Selected::Named(_) => all_rows.max <= 1 && rows.count.min >= 1,
        };
        let converted = filled(&matrix, &region.columns, part, true);
        // A column that is picked twice takes its last unit, or if that is none, its first.
        let taken_back = region
            .columns
            .changed_units(&matrix, |_, nth| part.units.at_or_any(nth));
        let replaced = filled(&matrix.with_units(taken_back), &region.columns, part, true);
        let mut changed = if is_whole {
            replaced
        } else if rows.count.max < all_rows.min {
            self.check_store(&matrix, &region.columns, place.span, (place.span, part));
            converted
        } else {
            replaced.merge(&converted, Merge::Join)
        };
        changed.rows = rows.renamed(&matrix.rows, &part.rows);
        changed.rename(
            Side::Columns,
            region.columns.renamed(&matrix.columns, &part.columns),
        );
        self.write_part(place, (changed, region), None);
    }
}

/// The matrix once `value` is stored in some rows of these columns.
fn filled(matrix: &Matrix, columns: &Selection, value: &Matrix, gives_unit: bool) -> Matrix {
    let mut changed = matrix.clone();
    changed.cells = Cells::within(matrix.cells.bounds().join(value.cells.bounds()));
    if gives_unit && value.units.any().may_have_unit() {
        let width = value.columns.count;
        let offered = |nth| match width.exact() {
            Some(1) => value.unit(0),
            Some(2..) if columns.count == width => value.units.at_or_any(nth),
            Some(2..) if columns.count == Bounds::ONE => {
                let each = value.units.distinct().iter().copied();
                each.fold(UnitSet::BARE, UnitSet::or)
            }
            _ => value
                .units
                .any()
                .join(UnitSet::BARE.only_if(width.min == 0)),
        };
        changed.units = columns.changed_units(matrix, |old, nth| old.after_storing(offered(nth)));
        changed.assume_columns(columns.needed());
    }
    changed
}

/// Whether it adds or subtracts two matrices, and the variable is among its operands, as in `s +
/// t`.
fn is_running_total(expr: &Expr, variable: VariableId) -> bool {
    let (mut sums, mut mentions) = (false, false);
    let mut pending = vec![expr];
    while let Some(expr) = pending.pop() {
        match &expr.kind {
            ExprKind::Variable(it) => mentions |= *it == variable,
            ExprKind::Binary { op, left, right } if op.is_arithmetic() => {
                let is_sum = matches!(op, BinaryOp::Add | BinaryOp::Subtract);
                sums |= is_sum && left.ty.is_matrix() && right.ty.is_matrix();
                pending.extend([&**left, &**right]);
            }
            _ => {}
        }
    }
    sums && mentions
}
