//! Arithmetic on whole rows, columns and matrices of a static shape. It becomes plain R on the bare
//! numbers, such as `t[, 3L] <- t[, 1L] * t[, 2L]`.

use buckcal_sema::facts::{MatrixFacts, Side};
use buckcal_sema::program::{Element, Expr, ExprKind, Index, Indexes, Type, VariableId};

use super::Lowerer;
use super::indexes::is_one_row;
use super::invariants::Guide;
use super::known_units::{KnownUnit, scaled};
use super::literals::margin;
use super::scalars::{spelling, widened};
use super::static_shapes::{Extent, Shape};
use super::values::{Effect, Value};
use crate::plan::is_variable;
use crate::r::{self, R};

impl<'a> Lowerer<'a> {
    /// The numbers of an expression with a static shape, laid out to combine with others of `shape`.
    pub(super) fn numbers_of(&mut self, expr: &'a Expr, shape: Shape) -> Value {
        match &expr.kind {
            _ if !expr.ty.is_matrix() => self.lazily(|this| this.value(expr)),
            ExprKind::Unary { operand, .. } => {
                self.numbers_of(operand, shape).map(|r| R::unary("-", r))
            }
            ExprKind::Convert(inner) => self.numbers_of(inner, shape).passed_to("as.double"),
            ExprKind::Binary { op, left, right } => {
                let units = self.static_shape(left).zip(self.static_shape(right));
                let factor = units
                    .and_then(|(a, b)| b.unit.factor_to(a.unit))
                    .unwrap_or(1.0);
                let [left, right] = [left, right].map(|side| widened(side).unwrap_or(side));
                let (a, b) = self.pair(
                    |this| this.numbers_of(left, shape),
                    |this| this.numbers_of(right, shape),
                );
                let effect = if expr.ty == Type::Matrix(Element::Int) {
                    Effect::Fails
                } else {
                    Effect::None
                };
                a.binary(spelling(*op), scaled(b, factor)).at_least(effect)
            }
            ExprKind::Index { base, indexes } if indexes.expressions().next().is_some() => {
                let matrix = self.value(base);
                let values = self.indexed(matrix, indexes);
                self.native_part(base, indexes, values)
            }
            ExprKind::Index { base, .. } => self.numbers_of(base, shape),
            _ => {
                let is_turned = self
                    .static_shape(expr)
                    .is_some_and(|known| known.shape != Some(shape));
                self.value(expr)
                    .map(|r| if is_turned { R::call("c", [r]) } else { r })
            }
        }
    }

    /// `m[i, ]` or `m[, j]`, from the lowered matrix and index.
    pub(super) fn native_part(
        &mut self,
        base: &'a Expr,
        indexes: &'a Indexes,
        mut values: Vec<Value>,
    ) -> Value {
        let mut part = values.remove(0);
        let mut subscripts = [R::Gap, R::Gap];
        let Indexes::Pair(row, column) = indexes else {
            return part;
        };
        for (at, (index, side)) in [(row, Side::Rows), (column, Side::Columns)]
            .into_iter()
            .enumerate()
        {
            let Index::At(index) = index else { continue };
            let value = values.remove(0);
            part = part.at_least(value.effect);
            subscripts[at] = if self.is_inside(base, index, side) {
                if index.ty == Type::String {
                    self.name_or_position(base, index, side, value.r)
                } else {
                    value.r
                }
            } else {
                part = part.at_least(Effect::Fails);
                self.checked_position(base, index, side, [part.r.clone(), value.r])
            };
        }
        // R would build the names of each row, which takes longer than the arithmetic on it.
        if is_one_row(indexes)
            && !self.facts(base).is_some_and(MatrixFacts::has_default_names)
            && let Some(across) = self.guide(base, Guide::Across)
        {
            let [row, _] = subscripts;
            return part.map(|matrix| matrix.slice([row.binary("+", across)]));
        }
        part.map(|matrix| matrix.slice(subscripts))
    }

    /// The result of two matrices once it has lost its names and units.
    pub(super) fn bare_matrix_from_vectors(&mut self, expr: &'a Expr) -> Option<Value> {
        let shape = self.static_shape(expr)?.shape?;
        let [rows, columns] = [shape.rows, shape.columns].map(|extent| self.extent(extent));
        let numbers = self.numbers_of(expr, shape);
        Some(numbers.map(|numbers| R::call("matrix", [numbers, rows, columns])))
    }

    /// Writes `total : total + row` as `total[] <- …`, if the variable already has the result's shape
    /// and no names or units. For a few cells, `matrix` would take most of the time.
    pub(super) fn refill_in_place(&mut self, variable: VariableId, value: &'a Expr) -> bool {
        let ExprKind::DropTemporaryUnits(result) = &value.kind else {
            return false;
        };
        let mut own = None;
        result.walk(&mut |expr| {
            if is_variable(expr, variable) {
                own = Some(expr);
            }
        });
        let Some(own) = own.filter(|own| {
            self.is_hot()
                && result.is_two_matrix_result()
                && self.plan.is_small(self.id, own)
                && self.shared_unit(own) == Some(KnownUnit::None)
                && self.facts(own).is_some_and(MatrixFacts::has_default_names)
        }) else {
            return false;
        };
        let [own_shape, shape] = [own, result].map(|it| self.static_shape(it)?.shape);
        let Some(shape) = shape.filter(|_| shape == own_shape) else {
            return false;
        };
        let numbers = self.numbers_of(result, shape);
        self.emit_assignment(self.variable(variable).slice([]), numbers.r);
        true
    }

    fn extent(&self, extent: Extent) -> R {
        match extent {
            Extent::Count(count) => r::int(count),
            Extent::Of(variable, side) => self.size_along(self.variable(variable), side),
        }
    }

    /// `nrow` and `ncol` are R functions, and `dim` is built in.
    pub(super) fn size_along(&self, matrix: R, side: Side) -> R {
        let name = if side == Side::Rows { "nrow" } else { "ncol" };
        if self.is_hot() {
            R::call("dim", [matrix]).element([margin(side)])
        } else {
            R::call(name, [matrix])
        }
    }
}
