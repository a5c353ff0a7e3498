//! Indexes: what is known of them, and how they are passed to the support library.

use buckcal_runtime::Helper;
use buckcal_sema::facts::{Bounds, Side};
use buckcal_sema::program::{Expr, ExprKind, Index, Indexes, Type};

use super::Lowerer;
use super::invariants::Guide;
use super::literals::{margin, vector_cells};
use super::values::{Effect, Operands, Value, fallible_call, split};
use crate::r::{Arg, R};

pub fn is_cell(indexes: &Indexes) -> bool {
    let wanted = if matches!(indexes, Indexes::Pair(..)) {
        2
    } else {
        1
    };
    indexes
        .expressions()
        .filter(|index| !index.ty.is_matrix())
        .count()
        == wanted
}

pub fn is_one_row(indexes: &Indexes) -> bool {
    matches!(indexes, Indexes::Pair(Index::At(row), Index::All) if !row.ty.is_matrix())
}

/// Lowered indexes as the named arguments of `bc.slice`, `bc.set` and `bc.locate`.
pub fn index_arguments(indexes: &Indexes, values: impl IntoIterator<Item = R>) -> Vec<Arg> {
    let mut values = values.into_iter();
    match indexes {
        Indexes::Position(_) => vec![values.next().unwrap_or(R::null()).named("at")],
        Indexes::Pair(row, column) => {
            let given = [("rows", row), ("cols", column)]
                .into_iter()
                .filter(|(_, index)| matches!(index, Index::At(_)));
            given
                .zip(values)
                .map(|((name, _), value)| value.named(name))
                .collect()
        }
    }
}

impl<'a> Lowerer<'a> {
    pub(super) fn count(&self, matrix: &'a Expr, side: Side) -> Bounds {
        match (self.facts(matrix), side) {
            (Some(facts), Side::Rows) => facts.rows,
            (Some(facts), Side::Columns) => facts.columns,
            (None, _) => Bounds::ANY_COUNT,
        }
    }

    /// The position, counted from 0, that a scalar index is certain to mean.
    pub(super) fn known_position(
        &self,
        base: &'a Expr,
        index: &'a Expr,
        side: Side,
    ) -> Option<usize> {
        let literal = match &index.kind {
            ExprKind::Constant(id) => &self.plan.program.constant(*id).value.kind,
            kind => kind,
        };
        match (literal, side) {
            (ExprKind::String(name), Side::Rows) => self.facts(base)?.row_named(name),
            (ExprKind::String(name), Side::Columns) => self.facts(base)?.column_named(name),
            _ if index.ty == Type::Int => usize::try_from(self.bounds(index).exact()? - 1).ok(),
            _ => None,
        }
    }

    /// The call that checks a scalar index and gives its position. `lowered` holds both in R.
    pub(super) fn checked_position(
        &mut self,
        base: &'a Expr,
        index: &'a Expr,
        side: Side,
        lowered: [R; 2],
    ) -> R {
        if index.ty != Type::String || !self.is_hot() {
            let helper = match side {
                Side::Rows => Helper::Row,
                Side::Columns => Helper::Col,
            };
            return R::call(helper, lowered);
        }
        let names = self.guide(base, Guide::Names(side));
        let args = lowered.into_iter().chain([margin(side)]).chain(names);
        R::call(Helper::Position, args)
    }

    /// A scalar index that cannot miss.
    pub(super) fn is_inside(&self, base: &'a Expr, index: &'a Expr, side: Side) -> bool {
        if index.ty != Type::Int {
            return self.known_position(base, index, side).is_some();
        }
        let bounds = self.bounds(index);
        bounds.min >= 1 && bounds.max <= self.count(base, side).min
    }

    pub(super) fn add_indexes(&mut self, operands: &mut Operands, indexes: &'a Indexes) {
        for index in indexes.expressions() {
            // One name in braces selects every match, so it must stay a matrix.
            let is_list = vector_cells(index).is_some_and(|cells| cells.len() > 1);
            let value = self.lazily(|this| {
                if is_list {
                    this.list(index)
                } else {
                    this.value(index)
                }
            });
            self.add_operand(operands, value);
        }
    }

    /// The lowered base, then its indexes.
    pub(super) fn indexed(&mut self, base: Value, indexes: &'a Indexes) -> Vec<Value> {
        let mut operands = Operands::default();
        self.add_operand(&mut operands, base);
        self.add_indexes(&mut operands, indexes);
        self.in_order(operands)
    }

    pub(super) fn slice(&mut self, base: &'a Expr, indexes: &'a Indexes) -> Value {
        if let Some(row) = self.growing_row(base, indexes) {
            return row;
        }
        let matrix = self.value(base);
        let values = self.indexed(matrix, indexes);
        if is_one_row(indexes) && !base.has_temporary_units() {
            return fallible_call(Helper::Getrow, values);
        }
        self.select(Helper::Slice, values, indexes)
    }

    /// Calls a helper with a matrix and named indexes.
    pub(super) fn select(
        &mut self,
        helper: Helper,
        values: Vec<Value>,
        indexes: &'a Indexes,
    ) -> Value {
        let (mut values, effect) = split(values);
        let args = index_arguments(indexes, values.split_off(1));
        Value {
            r: R::call(helper, values.into_iter().map(Arg::from).chain(args)),
            effect,
        }
        .at_least(Effect::Fails)
    }
}
