//! Making and reading tables. A table is a data frame, and its columns are plain vectors.

use buckcal_runtime::Helper;
use buckcal_sema::calendar;
use buckcal_sema::facts::Side;
use buckcal_sema::program::{
    CellValue, Column, Element, Expr, ExprKind, Index, Indexes, Source, TableType, Type,
};

use super::Lowerer;
use super::known_units::{KnownUnit, scaled};
use super::literals::combined;
use super::money::with_kind;
use super::values::{Effect, Operands, Value, fallible_call, split};
use crate::names;
use crate::r::{self, Arg, R};

/// `table$name`
pub fn field(table: R, column: &Column) -> R {
    table.field(&names::column(&column.name))
}

pub fn kind_name(column: &Column) -> R {
    r::string(&column.element.scalar().to_string(), true)
}

/// `c(name = value, …)` of the columns that have a value, as the argument `parameter`.
fn by_column(
    table: TableType,
    parameter: &str,
    list: &'static str,
    value: impl Fn(&Column) -> Option<R>,
) -> Option<Arg> {
    let named = |it: &Column| Some(value(it)?.named(&names::column(&it.name)));
    let values: Vec<_> = table.columns().iter().filter_map(named).collect();
    if values.is_empty() {
        return None;
    }
    // `c` would take that name for its own argument.
    let is_taken = list == "c" && table.column("recursive").and_then(&value).is_some();
    let listed = match is_taken {
        true => R::call("unlist", [R::call("list", values)]),
        false => R::call(list, values),
    };
    Some(listed.named(parameter))
}

/// Whether every column of `to` is in `from` just as it is wanted.
fn holds_columns(from: TableType, to: TableType) -> bool {
    let is_alike = |it: &Column| {
        let own = from.column(&it.name);
        own.is_some_and(|own| {
            own.element == it.element && own.given_heading() == it.given_heading()
        })
    };
    !from.is_open() && to.columns().iter().all(is_alike)
}

/// The table from which a conversion only picks columns.
pub fn wider_table(expr: &Expr) -> Option<&Expr> {
    let ExprKind::Convert(from) = &expr.kind else {
        return None;
    };
    holds_columns(from.ty.table()?, expr.ty.table()?).then_some(from)
}

impl<'a> Lowerer<'a> {
    pub(super) fn table_literal(&mut self, table: TableType, cells: &'a [Expr]) -> Value {
        let columns = table.columns();
        let (vectors, effect) = split(self.literal_columns(columns, cells));
        let named = vectors.into_iter().zip(columns);
        let mut args: Vec<_> = named
            .map(|(it, column)| it.named(&names::column(&column.name)))
            .collect();
        let kinds: Vec<_> = columns
            .iter()
            .map(|it| it.element.scalar().to_string())
            .collect();
        args.push(r::strings(kinds.iter().map(String::as_str), true).named("Kinds"));
        args.extend(self.headings(table, "Headings"));
        Value {
            r: R::call(Helper::Table, args),
            effect,
        }
    }

    fn literal_columns(&mut self, columns: &[Column], cells: &'a [Expr]) -> Vec<Value> {
        let width = columns.len();
        let is_named = |unit: &KnownUnit| !matches!(unit, KnownUnit::Of(..));
        let units = self
            .literal_units(width, cells)
            .filter(|it| it.columns.iter().all(is_named));
        let mut operands = Operands::default();
        for (at, cell) in cells.iter().enumerate() {
            let value = self.lazily(|this| match &units {
                Some(units) => scaled(this.value(cell), units.factors[at]),
                None => this.with_unit(cell),
            });
            self.add_operand(&mut operands, value);
        }
        let mut values = self.in_order(operands);
        // R goes column by column, and the source row by row.
        let seen = values.iter().filter(|it| it.effect > Effect::Reads).count();
        if seen > 1 && cells.len() > width && width > 1 {
            self.evaluate_now_where(&mut values, |_, it| it.effect > Effect::Reads);
        }
        let vector = |(at, column): (usize, &Column)| {
            let own = cells.iter().skip(at).step_by(width);
            let values: Vec<_> = values.iter().skip(at).step_by(width).cloned().collect();
            match (column.element, units.as_ref().map(|it| it.columns[at])) {
                (element, _) if values.is_empty() => Value::pure(empty_vector(element)),
                (Element::Double, None) => fallible_call(
                    Helper::Literal,
                    [Value::pure(r::int(1))].into_iter().chain(values),
                ),
                (_, Some(KnownUnit::Is(unit))) => combined(values)
                    .map(|it| R::call(Helper::WithUnits, [it, self.string(unit.name())])),
                _ => self.written_dates(own).unwrap_or_else(|| combined(values)),
            }
        };
        columns.iter().enumerate().map(vector).collect()
    }

    /// A column of written dates is converted in one call.
    fn written_dates(&self, cells: impl Iterator<Item = &'a Expr>) -> Option<Value> {
        let text = |cell: &Expr| match cell.kind {
            ExprKind::Date(days) if !self.is_hot() => calendar::text(days),
            _ => None,
        };
        let texts: Vec<_> = cells.map(text).collect::<Option<_>>()?;
        let list = r::strings(texts.iter().map(String::as_str), true);
        Some(Value::pure(R::call(Helper::ToDate, [list])))
    }

    fn headings(&self, table: TableType, parameter: &str) -> Option<Arg> {
        by_column(table, parameter, "c", |it| {
            Some(self.string(it.given_heading()?))
        })
    }

    pub(super) fn convert_to_table(&mut self, from: &'a Expr, to: TableType) -> Value {
        let value = self.lazily(|this| this.value(from));
        let Type::Table(given) = from.ty else {
            let mut args = self.declaration_arguments(to);
            args.extend(by_column(to, "positions", "c", |it| match it.source {
                Source::Position(position) => Some(r::int(position.into())),
                _ => None,
            }));
            args.extend(by_column(to, "empty", "list", |it| {
                Some(self.cell_value(it.default.as_ref()?))
            }));
            return call_with(Helper::ParseTable, with_kind(value, from.ty), args);
        };
        if to.is_open() {
            value
        } else {
            self.narrowed(value, given, to)
        }
    }

    /// A table from R has only the default headings.
    pub(super) fn with_headings(&self, value: Value, table: TableType) -> Value {
        if self.headings(table, "headings").is_none() {
            return value;
        }
        call_with(Helper::AsTable, value, self.declaration_arguments(table))
    }

    /// The columns of `to`, out of a table of the type `from`.
    fn narrowed(&self, table: Value, from: TableType, to: TableType) -> Value {
        let names = |table: TableType| table.columns().iter().map(|it| &*it.name);
        if !holds_columns(from, to) {
            call_with(Helper::AsTable, table, self.declaration_arguments(to))
        } else if names(from).eq(names(to)) {
            table
        } else {
            table.map(|it| R::call(Helper::TableColumns, [it, r::strings(names(to), true)]))
        }
    }

    fn declaration_arguments(&self, table: TableType) -> Vec<Arg> {
        let kinds = by_column(table, "kinds", "c", |it| Some(kind_name(it)));
        let kinds = kinds.map(|it| Arg::from(it.value));
        kinds
            .into_iter()
            .chain(self.headings(table, "headings"))
            .collect()
    }

    fn cell_value(&self, value: &CellValue) -> R {
        match value {
            CellValue::Int(number) => r::int((*number).into()),
            CellValue::Double(bits) => r::double(f64::from_bits(*bits)),
            CellValue::String(text) => self.string(text),
            CellValue::Money(cents) => r::money(*cents, self.plan.program.money_decimals),
            CellValue::Date(days) => self.date_literal(*days),
        }
    }

    /// The lowered table, then its row index if it has one.
    fn table_and_rows(&mut self, table: &'a Expr, rows: &'a Index) -> Vec<Value> {
        let mut operands = Operands::default();
        let value = self.lazily(|this| this.value(table));
        self.add_operand(&mut operands, value);
        if let Index::At(rows) = rows {
            let value = self.lazily(|this| this.list(rows));
            self.add_operand(&mut operands, value);
        }
        self.in_order(operands)
    }

    /// Any index of a table. A cell carries its unit only if `with_unit` is set.
    pub(super) fn table_index(
        &mut self,
        expr: &'a Expr,
        base: &'a Expr,
        indexes: &'a Indexes,
        with_unit: bool,
    ) -> Value {
        let (Indexes::Pair(rows, _) | Indexes::Position(rows)) = indexes;
        let mut values = self.table_and_rows(base, rows);
        if let Some((_, _, column)) = expr.table_part() {
            let unit = match with_unit || expr.ty.is_matrix() {
                true => self.column_unit(base, indexes),
                false => Some(KnownUnit::None),
            };
            return self.column_part(base, rows, column, values, unit);
        }
        let table = match values.len() {
            1 => values.remove(0),
            _ => fallible_call(Helper::TableRows, values),
        };
        match base
            .ty
            .table()
            .zip(expr.ty.table())
            .filter(|(from, to)| from != to)
        {
            Some((from, to)) => self.narrowed(table, from, to),
            None => table,
        }
    }

    /// A cell, or some rows of a column as a matrix, from the lowered table and row index. If `unit`
    /// is not known, it is looked up when the program runs.
    pub(super) fn column_part(
        &mut self,
        base: &'a Expr,
        rows: &'a Index,
        column: &Column,
        mut values: Vec<Value>,
        unit: Option<KnownUnit<'a>>,
    ) -> Value {
        let is_cell = matches!(rows, Index::At(row) if !row.ty.is_matrix());
        let unit = match column.element {
            Element::Double => unit,
            _ => Some(KnownUnit::None),
        };
        let is_named = matches!(unit, Some(KnownUnit::None | KnownUnit::Is(_)));
        let is_checked = matches!(rows, Index::At(row) if !self.is_inside(base, row, Side::Rows));
        self.evaluate_now_where(&mut values, |at, it| {
            at == 0 && (is_checked || !is_named) && !it.r.is_atom()
        });
        let table = values[0].r.clone();
        let cells = self.column_cells(base, rows, column, values);
        let unit = match unit {
            Some(KnownUnit::None) => None,
            Some(KnownUnit::Is(unit)) => Some(self.string(unit.name())),
            _ => Some(R::call(
                Helper::ColumnUnits,
                [table, self.string(&column.name)],
            )),
        };
        cells.map(|cells| match (is_cell, unit) {
            (true, None) => cells,
            (true, Some(unit)) => R::call(Helper::WithUnits, [cells, unit]),
            (false, unit) => R::call(
                Helper::Column,
                [cells, self.string(&column.heading())]
                    .into_iter()
                    .chain(unit),
            ),
        })
    }

    /// `t$x`, `t$x[rows]` or `t$x[[row]]`. With a row that must be checked, the table is a name.
    pub(super) fn column_cells(
        &mut self,
        base: &'a Expr,
        rows: &'a Index,
        column: &Column,
        mut values: Vec<Value>,
    ) -> Value {
        let Index::At(row) = rows else {
            return values.remove(0).map(|table| field(table, column));
        };
        let is_inside = self.is_inside(base, row, Side::Rows);
        let is_guarded = !is_inside && row.ty == Type::Int && self.is_hot();
        if is_guarded {
            self.make_repeatable(&mut values);
        }
        let (mut parts, effect) = split(values);
        let (index, table) = (parts.remove(1), parts.remove(0));
        let vector = field(table.clone(), column);
        let checked = R::call(Helper::TablePositions, [table, index.clone()]);
        let position = if is_guarded {
            let is_not_past = index
                .clone()
                .binary("<=", R::call("length", [vector.clone()]));
            R::choice(
                index
                    .clone()
                    .binary(">", r::int(0))
                    .binary("&&", is_not_past),
                index,
                checked,
            )
        } else if is_inside {
            index
        } else {
            checked
        };
        let r = if row.ty.is_matrix() {
            vector.slice([position])
        } else {
            vector.element([position])
        };
        Value { r, effect }.at_least(if is_inside {
            Effect::None
        } else {
            Effect::Fails
        })
    }

    /// `length` is built in, where any other way of counting rows is a call of an R function.
    pub(super) fn hot_row_count(&mut self, table: &'a Expr) -> Option<Value> {
        let first = table
            .ty
            .table()?
            .columns()
            .first()
            .filter(|_| self.is_hot())?;
        Some(
            self.value(table)
                .map(|it| R::call("length", [field(it, first)])),
        )
    }
}

fn call_with(helper: Helper, first: Value, rest: Vec<Arg>) -> Value {
    let call = first.map(|first| R::call(helper, [Arg::from(first)].into_iter().chain(rest)));
    call.at_least(Effect::Fails)
}

fn empty_vector(element: Element) -> R {
    let maker = match element {
        Element::Int => "integer",
        Element::String => "character",
        Element::Double | Element::Money | Element::Date => "numeric",
    };
    R::call::<R>(maker, [])
}
