//! Work that a hot loop cannot change is done once. That happens at its first use and not before the
//! loop, so that it fails or gives its note at the same point, and not at all if it is never reached.
//! Only a `Guide`, which can do neither, is worked out before the loop.

use buckcal_runtime::Helper;
use buckcal_sema::facts::Side;
use buckcal_sema::library::Intrinsic;
use buckcal_sema::program::{Expr, ExprKind, Stmt, StmtKind, Type, VariableId};
use rustc_hash::FxHashSet;

use super::Lowerer;
use super::literals::margin;
use super::values::Value;
use crate::r::{R, StatementKind};

/// The loops around the current statement, outermost first.
#[derive(Default)]
pub struct OpenLoops {
    loops: Vec<OpenLoop>,
    /// How many results the outermost one has kept so far, its inner loops included.
    kept_count: u32,
}

impl OpenLoops {
    pub fn is_empty(&self) -> bool {
        self.loops.is_empty()
    }
}

struct OpenLoop {
    written: FxHashSet<VariableId>,
    /// Those of `written` that may get other names or another shape, since more than their cells is changed.
    replaced: FxHashSet<VariableId>,
    /// It may read a file, after which `numbers` can refuse text that it took before.
    does_io: bool,
    /// The variables that keep its results.
    kept: Vec<R>,
    /// What it works out beforehand.
    guides: Vec<(VariableId, Guide)>,
}

/// What helps to find a matrix's cells. It depends only on the shape and names, and cannot fail.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Guide {
    /// The offsets of the cells of a row.
    Across,
    /// The hash table of one side's names.
    Names(Side),
}

impl<'a> Lowerer<'a> {
    pub(super) fn open_loop(&mut self, statement: &Stmt) {
        let (mut written, mut does_io) = (FxHashSet::default(), false);
        statement.walk(&mut |inner| {
            if let StmtKind::ForIn { variable, .. } | StmtKind::Declare { variable, .. } =
                inner.kind
            {
                written.insert(variable);
            }
        });
        let mut replaced = written.clone();
        statement.walk_exprs(&mut |expr| {
            for place in expr.changed_places() {
                written.insert(place.variable);
                if place.indexes.is_none() || !matches!(expr.kind, ExprKind::Assign { .. }) {
                    replaced.insert(place.variable);
                }
            }
            match &expr.kind {
                ExprKind::Map { cell, .. } => drop(written.insert(*cell)),
                ExprKind::Call { function, .. } => does_io |= self.plan.function(*function).does_io,
                ExprKind::Library { overload, .. } => does_io |= overload.has_effect(),
                _ => {}
            }
        });
        self.open_loops.loops.push(OpenLoop {
            written,
            replaced,
            does_io,
            kept: Vec::new(),
            guides: Vec::new(),
        });
    }

    /// Sets up what the loop keeps, before its statements, which begin at `start`.
    pub(super) fn close_loop(&mut self, start: usize) {
        let Some(closed) = self.open_loops.loops.pop() else {
            return;
        };
        let cleared = closed.kept.into_iter().map(|name| (name, R::null()));
        let guides = closed.guides.into_iter().map(|(variable, guide)| {
            let matrix = self.variable(variable);
            let value = match guide {
                Guide::Across => R::call(Helper::Across, [matrix]),
                Guide::Names(side) => R::call(Helper::SideIndex, [matrix, margin(side)]),
            };
            (self.guide_name(variable, guide), value)
        });
        let line = self.statement.line;
        let set_up: Vec<_> = cleared
            .chain(guides)
            .map(|(name, value)| StatementKind::Expr(name.binary("<-", value)).on(line))
            .collect();
        self.out.splice(start..start, set_up);
        if self.open_loops.is_empty() {
            self.open_loops.kept_count = 0;
        }
    }

    /// The variable that holds a guide, if a hot loop changes at most the cells of the matrix.
    pub(super) fn guide(&mut self, matrix: &Expr, guide: Guide) -> Option<R> {
        let ExprKind::Variable(variable) = matrix.kind else {
            return None;
        };
        if !self.is_hot() || self.growing.contains(&variable) {
            return None;
        }
        let mut loops = self.open_loops.loops.iter_mut();
        let outermost = loops.find(|open| !open.replaced.contains(&variable))?;
        if !outermost.guides.contains(&(variable, guide)) {
            outermost.guides.push((variable, guide));
        }
        Some(self.guide_name(variable, guide))
    }

    fn guide_name(&self, variable: VariableId, guide: Guide) -> R {
        let suffix = match guide {
            Guide::Across => "across",
            Guide::Names(Side::Rows) => "row_index",
            Guide::Names(Side::Columns) => "col_index",
        };
        R::name(&format!("{}.{suffix}", self.variables[variable.0 as usize]))
    }

    pub(super) fn kept_value(&mut self, expr: &'a Expr) -> Option<Value> {
        if self.open_loops.is_empty() || !self.is_hot() || !is_whole_matrix_work(expr) {
            return None;
        }
        let depth = self.outermost_loop_that_keeps(expr)?;
        self.open_loops.kept_count += 1;
        let name = R::name(&format!("once.{}", self.open_loops.kept_count));
        self.open_loops.loops[depth].kept.push(name.clone());

        let open_loops = std::mem::take(&mut self.open_loops);
        let (steps, ()) = self.capture(|this| {
            let value = this.value(expr);
            this.emit_assignment(name.clone(), value.r);
        });
        self.open_loops = open_loops;
        let is_first_use = R::call("is.null", [name.clone()]);
        self.emit(StatementKind::when(
            is_first_use,
            self.statement.line,
            steps,
        ));
        Some(Value::pure(name))
    }

    fn outermost_loop_that_keeps(&self, expr: &Expr) -> Option<usize> {
        let checks = &self.plan.program.run_checks;
        let (mut read, mut acts, mut is_large, mut parses) = (Vec::new(), false, false, false);
        let mut only_named = Vec::new();
        expr.walk(&mut |part| {
            let key = (self.id, part.id);
            acts |= part.changed_places().next().is_some()
                || checks.units.contains_key(&key)
                || checks.rows.contains_key(&key);
            is_large |= part.ty.table().is_some()
                || (part.ty.is_matrix()
                    && !matches!(part.kind, ExprKind::Matrix { .. })
                    && !self.plan.is_small(self.id, part));
            match &part.kind {
                ExprKind::Variable(variable) => read.push((*variable, part.id)),
                ExprKind::Call { function, .. } => acts |= self.plan.function(*function).does_io,
                ExprKind::Library { overload, .. } => {
                    if overload.intrinsic() == Some(Intrinsic::ReadNames) {
                        part.children(|argument| only_named.push(argument.id));
                    }
                    acts |= overload.has_effect();
                    parses |= overload.written_parameter().is_some();
                    is_large |= parses && part.ty.is_matrix();
                }
                _ => {}
            }
            parses |= matches!(part.kind, ExprKind::Call { .. } | ExprKind::Convert(_));
        });
        let keeps = |open: &OpenLoop| {
            let may_differ = parses && open.does_io;
            let changes = |(variable, id): &_| match only_named.contains(id) {
                true => open.replaced.contains(variable),
                false => open.written.contains(variable),
            };
            !may_differ && !read.iter().any(changes)
        };
        let depth = self.open_loops.loops.iter().position(keeps);
        depth.filter(|_| is_large && !acts)
    }
}

/// Reading a variable, a cell or a size costs no more than reading a kept result would.
fn is_whole_matrix_work(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Library { overload, .. } => !matches!(
            overload.intrinsic(),
            Some(Intrinsic::RowCount | Intrinsic::ColumnCount)
        ),
        ExprKind::Call { .. } => expr.ty != Type::Nothing,
        ExprKind::Variable(_) | ExprKind::Constant(_) | ExprKind::DropTemporaryUnits(_) => false,
        _ => expr.ty.is_matrix() || expr.ty.table().is_some(),
    }
}
