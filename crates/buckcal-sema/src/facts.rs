//! What the flow analysis knows of each expression.
//!
//! A fact holds every time that the expression gives a value, in every call that the program can
//! make. Code generation drops checks on its word, so unknown is the only safe guess.

use rustc_hash::FxHashMap;
use std::sync::Arc;

use crate::program::{ExprId, FunctionId};
use crate::units::Unit;

/// The smallest and the largest value that an int or a count can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bounds {
    pub min: i64,
    pub max: i64,
}

impl Bounds {
    pub const ANY_INT: Bounds = Bounds {
        min: i32::MIN as i64,
        max: i32::MAX as i64,
    };
    pub const ANY_COUNT: Bounds = Bounds {
        min: 0,
        max: i32::MAX as i64,
    };

    pub fn exactly(value: i64) -> Self {
        Self {
            min: value,
            max: value,
        }
    }

    pub fn exact(self) -> Option<i64> {
        (self.min == self.max).then_some(self.min)
    }
}

/// What is known of one matrix. Positions count from 0.
#[derive(Clone, Debug, PartialEq)]
pub struct MatrixFacts {
    pub rows: Bounds,
    pub columns: Bounds,
    /// One for each row, with `""` for a default name.
    pub row_names: Option<Arc<[String]>>,
    pub column_names: Option<Arc<[String]>>,
    /// `Some(None)` is a column that is known to have no unit.
    pub units: Option<Arc<[Option<Option<Unit>>]>>,
    /// The unit, or the lack of one, that all its columns share.
    pub shared_unit: Option<Option<Unit>>,
}

impl MatrixFacts {
    /// The one row that this name certainly selects.
    pub fn row_named(&self, name: &str) -> Option<usize> {
        sole_match(self.row_names.as_deref()?, name)
    }

    /// The one column that this name certainly selects.
    pub fn column_named(&self, name: &str) -> Option<usize> {
        sole_match(self.column_names.as_deref()?, name)
    }

    /// The unit of a column, if it is known: `Some(None)` when it is known to have none.
    pub fn unit(&self, column: usize) -> Option<Option<Unit>> {
        self.shared_unit
            .or_else(|| *self.units.as_ref()?.get(column)?)
    }

    /// The unit, or the lack of one, that all its columns are known to share.
    pub fn shared_unit(&self) -> Option<Option<Unit>> {
        self.shared_unit
    }
}

fn sole_match(names: &[String], name: &str) -> Option<usize> {
    let mut matches = (0..names.len()).filter(|&at| !name.is_empty() && names[at] == name);
    matches.next().filter(|_| matches.next().is_none())
}

#[derive(Clone, Debug, Default)]
pub struct Facts {
    ints: FxHashMap<(FunctionId, ExprId), Bounds>,
    matrices: FxHashMap<(FunctionId, ExprId), MatrixFacts>,
}

impl Facts {
    pub fn int(&self, function: FunctionId, expr: ExprId) -> Bounds {
        self.ints
            .get(&(function, expr))
            .copied()
            .unwrap_or(Bounds::ANY_INT)
    }

    pub fn matrix(&self, function: FunctionId, expr: ExprId) -> Option<&MatrixFacts> {
        self.matrices.get(&(function, expr))
    }
}
