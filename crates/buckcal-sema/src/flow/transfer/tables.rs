//! Tables. What is known of one is a matrix with its rows, and a unit for each column.

use super::{Interpreter, Operand};
use crate::program::{Expr, ExprKind, TableType, Type};
use crate::value::{Bounds, Matrix, Region, Selection, UnitSet, Value};

impl<'p> Interpreter<'_, 'p> {
    pub(super) fn add_column(&mut self, table: &'p Expr, value: &'p Expr, whole: &Expr) -> Value {
        let (old, value) = (self.operand(table), self.operand(value));
        let Type::Table(wider) = whole.ty else {
            return Value::Unknown;
        };
        let wide = by_name(&old, wider, UnitSet::BARE);
        let region = Region {
            rows: Selection::all(&wide.rows),
            columns: Selection::listed(vec![wider.columns().len() - 1]),
        };
        let changed = self.store(&wide, &region, whole.span, &value);
        let held = self.held_after_store(whole, (&changed, &region), Some(&value));
        self.dropped = held.map(|held| (whole.id, held));
        changed.into()
    }
}

/// The table that a matrix or another table converts to.
pub(super) fn converted(from: &Operand, to: TableType) -> Matrix {
    match from.expr.ty {
        Type::Table(_) => by_name(from, to, UnitSet::ANY),
        // A matrix with no columns gives no rows.
        _ => {
            let matrix = from.value.matrix();
            let none = (matrix.columns.count.min == 0).then_some(Bounds::ZERO);
            let rows = none.into_iter().fold(matrix.rows.count, Bounds::join);
            Matrix::table(to, rows, |_| UnitSet::ANY)
        }
    }
}

/// A table of type `to` with the rows of `from`, and the units of its columns of the same names.
pub(super) fn by_name(from: &Operand, to: TableType, otherwise: UnitSet) -> Matrix {
    relabelled(&from.value.matrix(), from.expr.ty, to, otherwise)
}

pub(super) fn relabelled(known: &Matrix, ty: Type, to: TableType, otherwise: UnitSet) -> Matrix {
    Matrix::table(to, known.rows.count, |at| {
        let position = ty
            .table()
            .and_then(|from| from.position(&to.columns()[at].name));
        position.map_or(otherwise, |position| known.units.at(position))
    })
}

/// Reading a matrix into a table may give a double column the unit of its heading or its cells.
pub(in crate::flow) fn may_read_units(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Convert(inner) if inner.ty.is_matrix())
        && expr.ty.table().is_some()
        && expr.ty.holds(crate::program::Element::Double)
}
