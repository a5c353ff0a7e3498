//! Assignments.

use buckcal_runtime::Helper;
use buckcal_sema::facts::Side;
use buckcal_sema::program::{Expr, Index, Indexes, Place, VariableId};

use super::Lowerer;
use super::cells::Access;
use super::indexes::{index_arguments, is_cell, is_one_row};
use super::known_units::{KnownUnit, scaled};
use super::literals::combined;
use super::store_kinds::Store;
use super::values::{Effect, Operands, Value, fallible_call, split};
use crate::r::{Arg, R};

impl<'a> Lowerer<'a> {
    /// An assignment inside an expression. Its value is the place, with a cell read by `reader`.
    pub(super) fn assignment_value(
        &mut self,
        expr: &'a Expr,
        place: &'a Place,
        value: &'a Expr,
        reader: Helper,
    ) -> Value {
        let mut values = self.assign(place, value, true);
        values.insert(0, self.read(place.variable));
        match &place.indexes {
            None => values.remove(0),
            Some(Indexes::Pair(rows, _)) if let Some(column) = place.table_column() => {
                // The facts are from before the store, which may have given the column a unit.
                let is_bare = reader != Helper::Quantity && !expr.ty.is_matrix();
                let unit = is_bare.then_some(KnownUnit::None);
                self.column_part(&place.base, rows, column, values, unit)
            }
            Some(indexes) if expr.ty.is_matrix() => self.select(Helper::Slice, values, indexes),
            Some(_) => fallible_call(reader, values),
        }
    }

    /// Gives the place's indexes, which can be used again if `keeps_indexes` is set.
    pub(super) fn assign(
        &mut self,
        place: &'a Place,
        value: &'a Expr,
        keeps_indexes: bool,
    ) -> Vec<Value> {
        let Some(indexes) = &place.indexes else {
            self.assign_variable(place.variable, value);
            return Vec::new();
        };
        if let Some(column) = place.table_column() {
            let rows = self.assign_column(place, indexes, column, value, keeps_indexes);
            self.statement.written.push(place.variable);
            return rows;
        }
        let store = self.choose_store(place, indexes, value);
        if matches!(store, Store::Cell(..)) && !keeps_indexes {
            self.find_row_once(&place.base, indexes, value);
        }
        let mut operands = Operands::default();
        self.add_indexes(&mut operands, indexes);
        let stored = self.lazily(|this| match &store {
            Store::Literal(cells, factors) => combined(this.scaled_cells(cells, factors)),
            &Store::Cell(cell, factor) => scaled(this.value(cell), factor),
            &Store::Numbers(shape, factor) => scaled(this.numbers_of(value, shape), factor),
            Store::Checked => this.with_unit(value),
        });
        self.add_operand(&mut operands, stored);
        let mut values = self.in_order(operands);

        // R evaluates the value of an assignment before its indexes.
        let last = values.len() - 1;
        let is_overtaken = !matches!(store, Store::Checked) && values[last].effect > Effect::Reads;
        self.evaluate_now_where(&mut values, |at, index| {
            at < last
                && (keeps_indexes
                    || index.effect > Effect::Fails
                    || (is_overtaken && index.effect == Effect::Fails))
        });
        let stored = values.remove(last);
        let kept = if keeps_indexes {
            values.clone()
        } else {
            Vec::new()
        };
        match store {
            Store::Cell(..) => self.store_cell(place, indexes, values, stored),
            Store::Numbers(..) | Store::Literal(..) => {
                self.store_numbers(place, indexes, values, stored, value.ty.is_matrix())
            }
            Store::Checked => self.store_checked(place, indexes, values, stored, value),
        }
        self.statement.written.push(place.variable);
        kept
    }

    pub(super) fn assign_variable(&mut self, variable: VariableId, value: &'a Expr) {
        if !(self.append(variable, value)
            || self.append_rows(variable, value)
            || self.add_piece(variable, value)
            || self.refill_in_place(variable, value)
            || self.assign_hot_money(self.variable(variable), value))
        {
            let value = self.value(value);
            self.store_variable(variable, value.r);
        }
        self.statement.written.push(variable);
    }

    fn store_cell(
        &mut self,
        place: &'a Place,
        indexes: &'a Indexes,
        mut values: Vec<Value>,
        stored: Value,
    ) {
        let matrix = self.read(place.variable);
        values.insert(0, matrix.clone());
        let native = self.native_cell(Access::Write, &place.base, indexes, &mut values);
        let target = native.map_or_else(
            || matrix.r.element([fallible_call(Helper::Offset, values).r]),
            |cell| cell.r,
        );
        self.emit_assignment(target, stored.r);
    }

    fn store_numbers(
        &mut self,
        place: &'a Place,
        indexes: &'a Indexes,
        mut values: Vec<Value>,
        stored: Value,
        is_whole_value: bool,
    ) {
        let matrix = self.read(place.variable);
        let covers = |index: &Index, side| match index {
            Index::All => true,
            Index::At(index) => {
                self.count(&place.base, side).max == 1 && self.is_inside(&place.base, index, side)
            }
        };
        let is_everything = matches!(indexes, Indexes::Pair(row, column)
            if covers(row, Side::Rows) && covers(column, Side::Columns));
        if is_everything
            && is_whole_value
            && values.iter().all(|index| index.effect <= Effect::Reads)
        {
            let refilled = R::call(Helper::Refill, [matrix.r.clone(), stored.r]);
            return self.emit_assignment(matrix.r, refilled);
        }
        values.insert(0, matrix);
        let target = self.native_part(&place.base, indexes, values);
        self.emit_assignment(target.r, stored.r);
    }

    fn store_checked(
        &mut self,
        place: &'a Place,
        indexes: &'a Indexes,
        mut values: Vec<Value>,
        stored: Value,
        value: &'a Expr,
    ) {
        let is_scalar_store = is_cell(indexes) && !value.ty.is_matrix();
        let is_poke = is_scalar_store && self.growing.contains(&place.variable);
        let is_row_poke = is_one_row(indexes) && self.growing.contains(&place.variable);
        values.push(stored);
        if is_poke || is_row_poke {
            self.evaluate_now_where(&mut values, |_, value| value.effect > Effect::Fails);
        } else {
            self.finish_growing(place.variable);
        }
        let (mut values, _) = split(values);
        let stored = values.pop().map(|stored| stored.named("value"));
        let (helper, matrix) = match (is_poke, is_scalar_store && self.is_hot()) {
            _ if is_row_poke => (Helper::PokeRow, self.moved_if_large(place)),
            (true, _) => (Helper::Poke, self.variable(place.variable)),
            (_, true) => (Helper::SetCell, self.moved_if_large(place)),
            _ => (Helper::Set, self.moved_if_large(place)),
        };
        let mut args = vec![Arg::from(matrix)];
        args.extend(if helper == Helper::Set {
            index_arguments(indexes, values)
        } else {
            values.into_iter().map(Arg::from).collect()
        });
        args.extend(stored);
        if !value.gives_column_unit() && value.may_have_unit() {
            args.push(R::bool(false).named("gives"));
        }
        let changed = R::call(helper, args);
        self.emit_assignment(self.variable(place.variable), changed);
    }
}
