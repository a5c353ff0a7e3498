//! Decides how each argument gets to its function.

use buckcal_sema::library::Intrinsic;
use buckcal_sema::program::{Argument, ExprKind, Function, FunctionId, FunctionKind, VariableId};

use super::calls::Graph;
use super::{HOT, Plan, is_variable, repeats};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Passing {
    /// Some call gives it an argument that can fail or act, so R's laziness could be seen.
    pub is_eager: bool,
    /// Callers may move their matrix into it, so that it is changed without a copy.
    pub is_moved: bool,
    /// It may arrive, and is given back, as a growing matrix.
    pub grows: bool,
    /// It is a table that may arrive with more columns than its type has.
    pub allows_more_columns: bool,
}

pub fn record(graph: &Graph, plan: &mut Plan) {
    let program = plan.program;
    for (id, function) in program.functions() {
        let is_own = !matches!(function.kind, FunctionKind::Extern(_));
        let passing = function.parameters.iter().map(|&parameter| Passing {
            allows_more_columns: is_own
                && function.variable(parameter).ty.table().is_some()
                && reads_only_columns(function, parameter),
            ..Passing::default()
        });
        plan.function_mut(id).passing = passing.collect();
    }
    for &(id, position) in &graph.eager_arguments {
        plan.function_mut(id).passing[position].is_eager = true;
    }
    if plan.optimise {
        // Twice over a group, so that its members learn of each other.
        for group in &graph.groups {
            group
                .iter()
                .chain(group)
                .for_each(|&id| record_changes(id, plan));
        }
    }
}

/// Whether a function uses its table only for single columns and the number of rows, so that it
/// cannot tell if there are further columns.
fn reads_only_columns(function: &Function, table: VariableId) -> bool {
    let mut other_uses = 0;
    function.body.walk_exprs(&mut |expr| {
        let read = match &expr.kind {
            ExprKind::Library {
                overload,
                arguments,
            } if overload.intrinsic() == Some(Intrinsic::RowCount) => match &arguments[..] {
                [Argument::Value(counted)] => Some(counted),
                _ => None,
            },
            _ => expr.table_part().map(|(base, ..)| base),
        };
        other_uses += i32::from(is_variable(expr, table));
        other_uses -= i32::from(read.is_some_and(|it| is_variable(it, table)));
    });
    other_uses == 0
}

fn record_changes(id: FunctionId, plan: &mut Plan) {
    let function = plan.program.function(id);
    if !function.variables.iter().any(|variable| variable.changed) {
        return;
    }
    let frequency = plan.function(id).frequency;
    let mut is_repeated = frequency > 1;
    function
        .body
        .walk(&mut |statement| is_repeated |= repeats(plan.program, id, statement) >= HOT);

    let mut written = Vec::new();
    function.body.walk_exprs(&mut |expr| {
        let is_assignment = matches!(expr.kind, ExprKind::Assign { .. });
        let in_place = expr
            .changed_places()
            .filter(|place| !is_assignment || place.indexes.is_some());
        let worth_it = in_place.filter(|place| is_repeated && !plan.is_small(id, &place.base));
        written.extend(worth_it.map(|place| place.variable));
    });
    let grown: Vec<_> = function
        .body
        .statements
        .iter()
        .flat_map(|each| plan.grown_by(id, each))
        .collect();
    for (parameter, passing) in function
        .parameters
        .iter()
        .zip(&mut plan.function_mut(id).passing)
    {
        passing.is_moved = written.contains(parameter);
        passing.grows = frequency >= HOT && grown.contains(parameter);
    }
}
