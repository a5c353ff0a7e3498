//! Matrices that a busy loop adds to. Their variables hold a growing form until the loop ends.

use buckcal_sema::facts::Side;
use buckcal_sema::program::{Expr, ExprKind, Index, Indexes, Place, Type, VariableId};

use super::Lowerer;
use super::indexes::is_one_row;
use super::known_units::{KnownUnit, scaled};
use super::library::standing_argument;
use super::literals::{combined, vector_cells};
use super::values::{Effect, Operands, Value, checked, split};
use crate::plan::{Append, appends_to};
use crate::r::{Arg, R};

impl<'a> Lowerer<'a> {
    /// Writes `variable : value` as additions to a growing matrix, if that is what it is.
    pub(super) fn append(&mut self, variable: VariableId, value: &'a Expr) -> bool {
        let Some(appends) = self
            .growing
            .contains(&variable)
            .then(|| appends_to(variable, value))
            .flatten()
        else {
            return false;
        };
        for append in appends {
            let (helper, args) = self.lazily(|this| {
                this.push_line(&append)
                    .unwrap_or_else(|| this.push_matrix(&append))
            });
            let grown = R::call(
                &helper,
                std::iter::once(self.variable(variable).into()).chain(args),
            );
            self.needs.compiled.insert("bc.growing".into());
            self.emit_assignment(self.variable(variable), grown);
        }
        true
    }

    /// One literal row or column goes in as bare cells, if their units are settled.
    fn push_line(&mut self, append: &Append<'a>) -> Option<(String, Vec<Arg>)> {
        let ExprKind::Matrix { columns, cells } = &append.new.kind else {
            return None;
        };
        let is_column = append.function == "colcat";
        let name = match append.names {
            Some(names) => Some(
                vector_cells(names)
                    .filter(|cells| cells.len() == 1)?
                    .first()?,
            ),
            None => None,
        };
        if append.is_in_front
            || cells.is_empty()
            || *columns != if is_column { 1 } else { cells.len() }
        {
            return None;
        }
        let units = self.literal_units(*columns, cells)?;
        let mut factors = Vec::new();
        for (column, &from) in units.columns.iter().enumerate() {
            // An empty matrix would have to take the unit.
            let is_there = self.count(append.matrix, Side::Columns).min > column as i64;
            let own = self
                .facts(append.matrix)
                .and_then(|facts| facts.unit(column))
                .map(KnownUnit::from);
            let to = own.or_else(|| self.shared_unit(append.matrix));
            factors.push(match (append.function, from, to) {
                ("rowcat", KnownUnit::None, Some(KnownUnit::None))
                | ("addrows" | "colcat", KnownUnit::None, _) => 1.0,
                ("rowcat", KnownUnit::Is(_), Some(to)) if is_there && from == to => 1.0,
                ("addrows", KnownUnit::Is(from), Some(KnownUnit::Is(to))) if is_there => {
                    from.factor_to(to)?
                }
                _ => return None,
            });
        }

        let mut operands = Operands::default();
        let line = self
            .scaled_cells(cells, &units.factors)
            .into_iter()
            .zip(factors.into_iter().cycle());
        self.add_operand(
            &mut operands,
            combined(line.map(|(cell, factor)| scaled(cell, factor)).collect()),
        );
        if let Some(name) = name {
            let name = self.value(name);
            self.add_operand(&mut operands, name);
        }
        let helper = if is_column {
            "bc.push_col"
        } else {
            "bc.push_row"
        };
        Some((helper.to_owned(), self.push_arguments(operands)))
    }

    fn push_matrix(&mut self, append: &Append<'a>) -> (String, Vec<Arg>) {
        let mut operands = Operands::default();
        let new = self.value(append.new);
        self.add_operand(&mut operands, new);
        if let Some(names) = append.names {
            let names = self.list(names);
            self.add_operand(&mut operands, names);
        }
        let mut args = self.push_arguments(operands);
        args.extend(standing_argument(append.new).filter(|_| append.function == "addrows"));
        args.extend(append.is_in_front.then(|| R::bool(true).named("in_front")));
        (format!("bc.push_{}", append.function), args)
    }

    fn push_arguments(&mut self, operands: Operands) -> Vec<Arg> {
        split(self.in_order(operands))
            .0
            .into_iter()
            .map(Arg::from)
            .collect()
    }

    /// Turns a growing variable back into a matrix.
    pub(super) fn finish_growing(&mut self, variable: VariableId) {
        if self.growing.contains(&variable) {
            self.emit_assignment(self.variable(variable), self.read(variable).r);
        }
    }

    /// The variable itself, if `expr` is one that is growing and can be read in that form.
    pub(super) fn growing_variable(&self, expr: &'a Expr) -> Option<Value> {
        let ExprKind::Variable(variable) = expr.kind else {
            return None;
        };
        // A change in mid-statement would reach the growing form that an operand holds.
        let is_safe = self.growing.contains(&variable) && self.statement.is_steady;
        is_safe.then(|| Value {
            r: self.variable(variable),
            effect: Effect::Reads,
        })
    }

    pub(super) fn growing_cell(
        &mut self,
        helper: &str,
        base: &'a Expr,
        indexes: &'a Indexes,
    ) -> Option<Value> {
        let matrix = self.growing_variable(base)?;
        let mut values = self.indexed(matrix, indexes);
        if let (Indexes::Pair(_, Index::At(column)), Some(value)) = (indexes, values.last_mut())
            && column.ty == Type::String
        {
            value.r = self.settled_name(base, column, Side::Columns, value.r.clone());
        }
        Some(checked(helper, values))
    }

    pub(super) fn growing_row(&mut self, base: &'a Expr, indexes: &'a Indexes) -> Option<Value> {
        is_one_row(indexes).then(|| self.growing_cell("bc.peek_row", base, indexes))?
    }

    pub(super) fn growing_size(&mut self, matrix: &'a Expr, side: Side) -> Option<Value> {
        let matrix = self.growing_variable(matrix)?;
        Some(matrix.through(if side == Side::Rows {
            "bc.grown_rows"
        } else {
            "bc.grown_cols"
        }))
    }

    /// The helper that names one row or column of a growing matrix, if this call does that.
    pub(super) fn growing_namer(&self, function: &str, place: &'a Place) -> Option<&'static str> {
        self.growing_variable(&place.base)?;
        let (helper, index) = match (function, place.indexes.as_ref()?) {
            ("rowname", Indexes::Pair(Index::At(row), _)) => ("bc.poke_rowname", row),
            ("colname", Indexes::Pair(_, Index::At(column))) => ("bc.poke_colname", column),
            _ => return None,
        };
        (index.ty == Type::Int).then_some(helper)
    }
}
