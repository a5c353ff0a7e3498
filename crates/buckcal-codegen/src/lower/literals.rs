//! Scalar and matrix literals.

use buckcal_runtime::Helper;
use buckcal_sema::facts::Side;
use buckcal_sema::program::{Element, Expr, ExprKind, Type};

use super::Lowerer;
use super::known_units::{KnownUnit, scaled};
use super::scalars::widened;
use super::values::{Operands, Value, fallible_call, split};
use crate::plan::Plan;
use crate::r::{self, R, StatementKind};

/// A longer literal stands below its function, where the byte compiler spends no time on it.
const MOST_INLINE_CELLS: usize = 500;

/// A literal, without its unit if it has one.
pub fn scalar_literal(expr: &Expr, plan: &Plan) -> R {
    match &expr.kind {
        ExprKind::Money(cents) => r::money(*cents, plan.program.money_decimals),
        ExprKind::Date(days) => r::double((*days).into()),
        ExprKind::Int(value) => r::int((*value).into()),
        ExprKind::Double(value) | ExprKind::Quantity(value, _) => r::double(*value),
        ExprKind::Bool(value) => R::bool(*value),
        ExprKind::String(text) => r::string(text, plan.needs_ascii()),
        _ => R::null(),
    }
}

fn is_literal(cell: &Expr) -> bool {
    matches!(
        cell.kind,
        ExprKind::Int(_)
            | ExprKind::Double(_)
            | ExprKind::Quantity(..)
            | ExprKind::String(_)
            | ExprKind::Money(_)
    )
}

/// That of any type but a table.
pub fn default_value(ty: Type) -> R {
    match ty {
        Type::Int => r::int(0),
        Type::Double | Type::Money | Type::Date => r::double(0.0),
        Type::String => r::string("", true),
        Type::Matrix(element) => R::call(
            "matrix",
            [default_value(element.scalar()), r::int(0), r::int(0)],
        ),
        Type::Bool | Type::Table(_) | Type::Nothing => R::bool(false),
    }
}

/// The cells of a literal that is a single row or column.
pub fn vector_cells(expr: &Expr) -> Option<&[Expr]> {
    match &expr.kind {
        _ if !expr.ty.is_matrix() => None,
        ExprKind::Matrix { columns, cells }
            if *columns == 1 || (*columns > 0 && *columns == cells.len()) =>
        {
            Some(cells)
        }
        _ => None,
    }
}

/// One value, or `c(…)` of several.
pub fn combined(values: Vec<Value>) -> Value {
    let (mut all, effect) = split(values);
    Value {
        r: if all.len() == 1 {
            all.remove(0)
        } else {
            R::call("c", all)
        },
        effect,
    }
}

/// The units of a literal's columns, and what converts each cell to its column's.
pub struct LiteralUnits<'a> {
    pub columns: Vec<KnownUnit<'a>>,
    pub factors: Vec<f64>,
}

/// R's number for a side.
pub fn margin(side: Side) -> R {
    r::int(if side == Side::Rows { 1 } else { 2 })
}

impl<'a> Lowerer<'a> {
    pub(super) fn matrix_literal(&mut self, ty: Type, columns: usize, cells: &'a [Expr]) -> Value {
        if let Type::Table(table) = ty {
            return self.table_literal(table, cells);
        }
        if cells.is_empty() {
            return Value::pure(default_value(ty));
        }
        let is_nameable = |units: &LiteralUnits| {
            !units
                .columns
                .iter()
                .any(|unit| matches!(unit, KnownUnit::Of(..)))
        };
        let Some(units) = self.literal_units(columns, cells).filter(is_nameable) else {
            let count = Value::pure(r::int(columns as i64));
            let cells = self.each(cells, Self::with_unit);
            return fallible_call(Helper::Literal, std::iter::once(count).chain(cells));
        };

        let (values, effect) = split(self.scaled_cells(cells, &units.factors));
        let mut matrix = if values.len() == 1 {
            R::call("matrix", values)
        } else if columns == 1 {
            R::call("cbind", [R::call("c", values)])
        } else {
            R::call(
                "rbind",
                values.chunks(columns).map(|row| R::call("c", row.to_vec())),
            )
        };
        if cells.len() > MOST_INLINE_CELLS && cells.iter().all(is_literal) {
            let name = R::name(&format!(
                "{}.data.{}",
                self.plan.names.function(self.id),
                self.data.len() + 1
            ));
            self.data.push(
                StatementKind::Expr(name.clone().binary("<-", matrix)).on(self.statement.line),
            );
            matrix = name;
        }
        if ty == Type::Matrix(Element::Double)
            && units.columns.iter().any(|&unit| unit != KnownUnit::None)
        {
            let names = units.columns.iter().map(|unit| {
                if let KnownUnit::Is(unit) = unit {
                    unit.name()
                } else {
                    ""
                }
            });
            let names = r::strings(names, self.plan.needs_ascii());
            matrix = R::call(Helper::WithUnits, [matrix, names]);
        }
        Value { r: matrix, effect }
    }

    /// A column takes the first unit in it.
    pub(super) fn literal_units(
        &mut self,
        columns: usize,
        cells: &'a [Expr],
    ) -> Option<LiteralUnits<'a>> {
        let mut units = LiteralUnits {
            columns: vec![KnownUnit::None; columns],
            factors: Vec::new(),
        };
        for (at, cell) in cells.iter().enumerate() {
            let (unit, column) = (self.known_unit(cell)?, &mut units.columns[at % columns]);
            units.factors.push(unit.factor_to(*column)?);
            if *column == KnownUnit::None {
                *column = unit;
            }
        }
        Some(units)
    }

    /// The bare cells, each multiplied by its factor.
    pub(super) fn scaled_cells(&mut self, cells: &'a [Expr], factors: &[f64]) -> Vec<Value> {
        // Beside a double, R makes a double of an int by itself.
        let has_double = cells.iter().any(|cell| widened(cell).is_none());
        let cells = cells
            .iter()
            .map(|cell| widened(cell).filter(|_| has_double).unwrap_or(cell));
        let values = self.each(cells, Self::value).into_iter();
        values
            .zip(factors)
            .map(|(value, &factor)| scaled(value, factor))
            .collect()
    }

    /// A list of names, units or loop values. A literal one needs no shape.
    pub(super) fn list(&mut self, expr: &'a Expr) -> Value {
        let plain = vector_cells(expr).filter(|cells| !cells.iter().any(Expr::may_have_unit));
        match plain {
            Some(cells) => combined(self.lazily(|this| this.each(cells, Self::value))),
            None => self.value(expr),
        }
    }

    pub(super) fn each(
        &mut self,
        exprs: impl IntoIterator<Item = &'a Expr>,
        lower: fn(&mut Self, &'a Expr) -> Value,
    ) -> Vec<Value> {
        let mut operands = Operands::default();
        for expr in exprs {
            let value = lower(self, expr);
            self.add_operand(&mut operands, value);
        }
        self.in_order(operands)
    }
}
