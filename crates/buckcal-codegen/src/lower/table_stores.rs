//! Changing a table. A loop that does so works on a plain list, which R changes in place, where it
//! would copy a whole column of a data frame for each cell.

use buckcal_runtime::Helper;
use buckcal_sema::library::Intrinsic;
use buckcal_sema::program::{
    Argument, Column, Element, Expr, ExprKind, Index, Indexes, Place, Stmt, TableType, VariableId,
};

use super::Lowerer;
use super::known_units::{KnownUnit, scaled};
use super::store_kinds::store_factor;
use super::tables::{field, kind_name};
use super::values::{Effect, Operands, Value};
use crate::plan::is_variable;
use crate::r::{self, Arg, R};

/// For `t : addrows(t, new)` or `t : rowcat(t, new)`, the new rows and whether they are converted.
fn appended_rows(variable: VariableId, value: &Expr) -> Option<(&Expr, bool)> {
    let ExprKind::Library {
        overload,
        arguments,
    } = &value.kind
    else {
        return None;
    };
    let [Argument::Value(old), Argument::Value(new)] = &arguments[..] else {
        return None;
    };
    let converts = match overload.intrinsic()? {
        Intrinsic::AddRows => true,
        Intrinsic::JoinRows => false,
        _ => return None,
    };
    (is_variable(old, variable) && !value.ty.table()?.is_open()).then_some((new, converts))
}

fn gives_argument(value: &Expr) -> Option<Arg> {
    (!value.gives_column_unit() && value.may_have_unit()).then(|| R::bool(false).named("gives"))
}

fn units_of(table: R) -> R {
    R::call("attr", [table, r::string("units", true)])
}

impl<'a> Lowerer<'a> {
    /// Takes the class off the tables that a loop changes by cells or rows, or if it is hot, reads
    /// by cells. Gives their variables.
    pub(super) fn unclass_tables(&mut self, repeated: &'a Stmt, is_hot: bool) -> Vec<VariableId> {
        let mut tables = Vec::new();
        if self.plan.optimise
            && self
                .function
                .variables
                .iter()
                .any(|it| it.ty.table().is_some())
        {
            repeated.walk_exprs(&mut |expr| match (&expr.kind, expr.table_part()) {
                (ExprKind::Assign { place, value }, _) => {
                    let is_cell = place.table_column().is_some() && !expr.ty.is_matrix();
                    tables.extend(
                        (is_cell || appended_rows(place.variable, value).is_some())
                            .then_some(place.variable),
                    );
                }
                (
                    _,
                    Some((
                        Expr {
                            kind: ExprKind::Variable(table),
                            ..
                        },
                        ..,
                    )),
                ) if is_hot && !expr.ty.is_matrix() => {
                    tables.push(*table);
                }
                _ => {}
            });
        }
        tables.sort();
        tables.dedup();
        tables.retain(|it| !self.unclassed.contains(it));
        for &table in &tables {
            self.unclassed.push(table);
            self.store_variable(table, self.variable(table));
        }
        tables
    }

    pub(super) fn reclass_tables(&mut self, tables: &[VariableId]) {
        self.unclassed.retain(|it| !tables.contains(it));
        for &table in tables {
            self.store_variable(table, R::call(Helper::Frame, [self.variable(table)]));
        }
    }

    /// Assigns to any variable. A table that has no class here gets none.
    pub(super) fn store_variable(&mut self, variable: VariableId, mut value: R) {
        if self.unclassed.contains(&variable) {
            value = R::call("unclass", [value]);
        }
        self.emit_assignment(self.variable(variable), value);
    }

    /// Stores in a column or its cells. Gives the row index, which can be used again.
    pub(super) fn assign_column(
        &mut self,
        place: &'a Place,
        indexes: &'a Indexes,
        column: &Column,
        value: &'a Expr,
        keeps_index: bool,
    ) -> Vec<Value> {
        let (Indexes::Pair(rows, _) | Indexes::Position(rows)) = indexes;
        let table = self.variable(place.variable);
        if matches!(rows, Index::All)
            && let Some(vector) = self.column_vector(&place.base, value, false)
        {
            self.emit_assignment(field(table, column), vector.r);
            return Vec::new();
        }
        let is_cell =
            matches!(rows, Index::At(row) if !row.ty.is_matrix()) && !value.ty.is_matrix();
        let units = [
            self.known_unit(value),
            self.column_unit(&place.base, indexes),
        ];
        let factor =
            store_factor(units[0], units[1], value.gives_column_unit()).filter(|_| is_cell);

        let mut operands = Operands::default();
        if let Index::At(rows) = rows {
            let index = self.lazily(|this| this.list(rows));
            self.add_operand(&mut operands, index);
        }
        let stored = self.lazily(|this| match factor {
            Some(factor) => scaled(this.value(value), factor),
            None => this.with_unit(value),
        });
        self.add_operand(&mut operands, stored);
        let mut values = self.in_order(operands);
        // R evaluates the value of an assignment before its index.
        let last = values.len() - 1;
        let is_in_place = is_cell && (factor.is_some() || self.unclassed.contains(&place.variable));
        let may_fail = values[last].effect > Effect::Reads;
        self.evaluate_now_where(&mut values, |at, it| match at == last {
            true => is_in_place && factor.is_none(),
            false => {
                keeps_index || it.effect > Effect::Fails || (may_fail && it.effect == Effect::Fails)
            }
        });
        let stored = values.remove(last).r;
        let name = self.string(&column.name);
        if !is_in_place {
            let mut args = vec![table.into(), name.into()];
            args.extend(values.first().map(|rows| rows.r.clone().named("rows")));
            args.push(stored.named("value"));
            args.extend(gives_argument(value));
            self.store_variable(place.variable, R::call(Helper::SetColumn, args));
            return values;
        }
        let mut located = vec![self.read(place.variable), values[0].clone()];
        if factor.is_none() {
            let position = R::call(Helper::TablePositions, [table.clone(), values[0].r.clone()]);
            located[1] = self.evaluated_now(Value {
                r: position,
                effect: Effect::Fails,
            });
        }
        let cell = self.column_cells(&place.base, rows, column, located).r;
        if factor.is_some() {
            self.emit_assignment(cell, stored);
            return values;
        }
        let with_column = |helper| R::call(helper, [table.clone(), name.clone(), stored.clone()]);
        self.emit_assignment(cell, with_column(Helper::InColumnUnit));
        if value.gives_column_unit() {
            self.emit_assignment(
                units_of(table.clone()),
                with_column(Helper::UnitsAfterStore),
            );
        }
        values
    }

    pub(super) fn add_column(
        &mut self,
        wider: TableType,
        table: &'a Expr,
        value: &'a Expr,
    ) -> Value {
        let (old, cells) = self.lazily(|this| {
            this.pair(
                |this| this.value(table),
                |this| {
                    this.column_vector(table, value, false)
                        .unwrap_or_else(|| this.with_unit(value))
                },
            )
        });
        let mut args = vec![Arg::from(old.r)];
        if let Some(column) = wider.columns().last() {
            args.extend([self.string(&column.name), kind_name(column), cells.r].map(Arg::from));
            args.extend(
                column
                    .given_heading()
                    .map(|it| self.string(it).named("heading")),
            );
            args.extend(gives_argument(value));
        }
        let effect = old.effect.max(cells.effect).max(Effect::Fails);
        Value {
            r: R::call(Helper::AddColumn, args),
            effect,
        }
    }

    /// Puts back some rows of a column that a function has changed. `rows` is `NULL` for all.
    pub(super) fn put_column(&mut self, place: &Place, column: &Column, rows: R, part: R) {
        let args = [
            self.variable(place.variable),
            self.string(&column.name),
            rows,
            part,
        ];
        self.store_variable(place.variable, R::call(Helper::PutColumn, args));
        self.statement.written.push(place.variable);
    }

    /// Writes `table : value` as stores past the end of each column, if it only adds rows. R then
    /// leaves room for more.
    pub(super) fn append_rows(&mut self, variable: VariableId, value: &'a Expr) -> bool {
        let can_append = self.unclassed.contains(&variable) && self.statement.has_no_inner_store;
        let Some((new, converts)) = appended_rows(variable, value).filter(|_| can_append) else {
            return false;
        };
        let (table, columns) = (
            self.variable(variable),
            value.ty.table().map_or(&[][..], TableType::columns),
        );
        let has_doubles = value.ty.holds(Element::Double);
        let count = R::call("length", columns.first().map(|it| field(table.clone(), it)));
        if let ExprKind::Matrix { cells, .. } = &new.kind
            && cells.len() == columns.len()
            && (converts || !has_doubles)
            && cells
                .iter()
                .all(|it| self.known_unit(it) == Some(KnownUnit::None))
        {
            let mut cells = self.lazily(|this| this.each(cells, Self::value));
            self.evaluate_now_where(&mut cells, |_, it| {
                it.effect > Effect::Reads || it.r.mentions(&table)
            });
            let row = self.temporary("row");
            self.emit_assignment(row.clone(), count.binary("+", r::int(1)));
            for (column, cell) in columns.iter().zip(cells) {
                self.emit_assignment(field(table.clone(), column).element([row.clone()]), cell.r);
            }
            return true;
        }

        let (added, rows) = (self.temporary("new"), self.temporary("rows"));
        let new = self.value(new);
        self.emit_assignment(added.clone(), new.r);
        let both = [table.clone(), added.clone()];
        if has_doubles && converts {
            self.emit_assignment(added.clone(), R::call(Helper::InUnitsOf, both));
            self.emit_assignment(units_of(table.clone()), units_of(added.clone()));
        } else if has_doubles {
            self.emit_expr(R::call(Helper::CheckSameUnits, both));
        }
        let numbers = R::call(
            "seq_along",
            columns.first().map(|it| field(added.clone(), it)),
        );
        self.emit_assignment(rows.clone(), count.binary("+", numbers));
        for column in columns {
            self.emit_assignment(
                field(table.clone(), column).slice([rows.clone()]),
                field(added.clone(), column),
            );
        }
        true
    }
}
