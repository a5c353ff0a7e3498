//! Rewrites `m : f(m)`, where `f` gives back its parameter changed or grown, as a call that changes
//! `m`. The R looks the same, but the matrix need not be copied.

use std::borrow::Cow;

use buckcal_sema::program::{
    Argument, Block, Expr, ExprKind, Function, FunctionId, Place, Program, Stmt, StmtKind, Type,
    VariableId,
};
use rustc_hash::FxHashMap;

use super::{appends_to, is_variable};

/// By function, the position of the parameter that it gives back.
type Returned = FxHashMap<FunctionId, usize>;

pub fn change_returned_parameters(program: &mut Cow<Program>) {
    let candidates = program
        .functions()
        .filter_map(|(id, function)| Some((id, returned_parameter(function)?)));
    let mut returned: Returned = candidates.collect();
    if returned.is_empty() {
        return;
    }

    let mut other_calls: FxHashMap<FunctionId, i64> = FxHashMap::default();
    for function in &program.functions {
        function.body.walk_exprs(&mut |expr| {
            if let ExprKind::Call { function, .. } = expr.kind {
                *other_calls.entry(function).or_default() += 1;
            }
        });
        function.body.walk(&mut |statement| {
            if let Some((callee, _)) = stores_back(statement, &returned) {
                *other_calls.entry(callee).or_default() -= 1;
            }
        });
    }
    returned.retain(|id, _| other_calls.get(id) == Some(&0));

    if returned.is_empty() {
        return;
    }
    for (id, function) in (0..).map(FunctionId).zip(&mut program.to_mut().functions) {
        let parameter = returned.get(&id).map(|&at| function.parameters[at]);
        if let Some(parameter) = parameter {
            function.variables[parameter.0 as usize].changed = true;
            function.result = Type::Nothing;
        }
        rewrite(&mut function.body, parameter, &returned);
    }
}

fn returned_parameter(function: &Function) -> Option<usize> {
    if !function.result.is_matrix() {
        return None;
    }
    function.parameters.iter().position(|&parameter| {
        let (mut always, mut changes) = (true, function.variable(parameter).changed);
        function.body.walk(&mut |statement| {
            if let StmtKind::Return(Some(value)) = &statement.kind {
                let grows = appends_to(parameter, value).is_some();
                changes |= grows;
                always &= grows || is_variable(value, parameter);
            }
        });
        always && changes
    })
}

/// For `m : f(m)`, the function and the position of `m`, which it must be given only once.
fn stores_back(statement: &Stmt, returned: &Returned) -> Option<(FunctionId, usize)> {
    let StmtKind::Expr(Expr {
        kind: ExprKind::Assign { place, value },
        ..
    }) = &statement.kind
    else {
        return None;
    };
    let ExprKind::Call {
        function,
        arguments,
    } = &value.kind
    else {
        return None;
    };
    let at = *returned.get(function)?;
    let fits = arguments
        .iter()
        .enumerate()
        .all(|(position, argument)| match argument {
            Argument::Value(value) => is_variable(value, place.variable) == (position == at),
            Argument::Changed(other) if position == at => {
                other.variable == place.variable && other.indexes.is_none()
            }
            Argument::Changed(other) => other.variable != place.variable,
        });
    (fits && place.indexes.is_none()).then_some((*function, at))
}

fn whole(variable: VariableId, base: &Expr) -> Place {
    Place {
        variable,
        base: base.clone(),
        indexes: None,
        span: base.span,
    }
}

fn rewrite(block: &mut Block, parameter: Option<VariableId>, returned: &Returned) {
    for mut statement in std::mem::take(&mut block.statements) {
        statement.blocks_mut(|inner| rewrite(inner, parameter, returned));
        let stored_at = stores_back(&statement, returned).map(|(_, at)| at);
        let span = statement.span;
        statement.kind = match (statement.kind, stored_at, parameter) {
            (
                StmtKind::Expr(Expr {
                    kind: ExprKind::Assign { place, mut value },
                    ..
                }),
                Some(at),
                _,
            ) => {
                if let ExprKind::Call { arguments, .. } = &mut value.kind
                    && let Argument::Value(base) = &arguments[at]
                {
                    arguments[at] = Argument::Changed(whole(place.variable, base));
                }
                StmtKind::Expr(Expr {
                    ty: Type::Nothing,
                    ..*value
                })
            }
            (StmtKind::Return(Some(value)), _, Some(parameter)) => {
                let place = appends_to(parameter, &value)
                    .map(|appends| whole(parameter, appends[0].matrix));
                if let Some(place) = place {
                    let (id, ty) = (value.id, value.ty);
                    let kind = ExprKind::Assign {
                        place: Box::new(place),
                        value: Box::new(value),
                    };
                    block.statements.push(Stmt {
                        kind: StmtKind::Expr(Expr { id, kind, ty, span }),
                        span,
                    });
                }
                StmtKind::Return(None)
            }
            (kind, ..) => kind,
        };
        block.statements.push(statement);
    }
}
