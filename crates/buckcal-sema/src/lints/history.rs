//! Where a value came from. Unlike a fact, this need not hold in every run: it only draws warnings.

use super::file_text::FileText;
use super::file_units::FileUnit;
use super::int_division::Quotient;
use super::number::Number;
use super::row_order::{Part, RowOrder};
use crate::program::{Expr, ExprId, FunctionId};

#[derive(Clone, Copy, Default)]
pub(super) struct History<'a> {
    /// The number, or what holds for all the cells of a matrix.
    pub number: Number<'a>,
    /// The matrix literal that it still equals, in which each column can be seen on its own.
    pub literal: Option<&'a Expr>,
    pub quotient: Option<Quotient<'a>>,
    pub rows: Option<RowOrder<'a>>,
    pub part: Option<Part>,
    pub file: Option<FileText<'a>>,
    pub scale: Option<Scale>,
    pub unit: Option<FileUnit>,
    /// The matrix whose names it lost in arithmetic with another.
    pub lost_names: Option<&'a Expr>,
}

/// What `prices` follows.
#[derive(Clone, Copy)]
pub(super) enum Scale {
    /// A written number may have changed what it counts in.
    Converted,
    /// It comes from this product of two matrices.
    Product(FunctionId, ExprId),
}

impl<'a> History<'a> {
    pub fn of(number: Number<'a>) -> Self {
        Self {
            number,
            ..Self::default()
        }
    }

    /// The `source` of its rows, or of those that they were picked from.
    pub fn whole(&self) -> Option<u32> {
        let own = self.rows.map(|it| it.source);
        self.part.map(|it| it.whole).or(own)
    }

    /// What to remember of a value that has some of these rows.
    pub fn some_rows(&self, is_filtered: bool) -> Option<Part> {
        self.whole().map(|whole| Part { whole, is_filtered })
    }

    /// The history after code that may or may not have replaced this value with `later`.
    pub fn or(self, later: Self) -> Self {
        let has_same_rows = |rows: &RowOrder| self.rows.is_some_and(|it| it.source == rows.source);
        Self {
            number: self.number.or(later.number),
            literal: None,
            rows: later.rows.filter(has_same_rows),
            ..later
        }
    }
}
