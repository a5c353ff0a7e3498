//! Runs the body of one function on what is known of its values. Each step mirrors the runtime.

mod amounts;
mod calls;
mod conditions;
mod expressions;
mod gaps;
mod indexes;
mod operators;
mod statements;
mod stores;

use buckcal_syntax::{Diagnostic, Span};
use rustc_hash::FxHashMap;

pub(super) use indexes::items;

use super::contexts::{Analysis, ContextId, Outcome};
use super::dropped::Amount;
use super::findings::Finding;
use super::state::{Reach, State};
use super::value::Value;
use crate::program::{Expr, ExprId, Function, FunctionId, FunctionKind, VariableId};

/// A call of one of the program's functions.
pub(super) struct Call {
    pub callee: ContextId,
    pub span: Span,
    pub arguments: Vec<Value>,
    pub reach: Reach,
}

/// What one run of a function has found.
#[derive(Default)]
pub(super) struct Log {
    pub facts: Vec<(ExprId, Value)>,
    pub calls: Vec<Call>,
    /// Mistakes that must hold in every round of a loop.
    pub findings: Vec<Finding>,
    /// Mistakes for which one round is enough.
    pub lasting_findings: Vec<Finding>,
}

/// A value with the expression that gave it.
#[derive(Clone)]
pub(super) struct Operand<'p> {
    pub expr: &'p Expr,
    pub value: Value,
}

pub(super) struct Run<'a, 'p> {
    pub analysis: &'a mut Analysis<'p>,
    function: &'p Function,
    /// It uses no facts from a caller.
    is_general: bool,
    state: State,
    outcome: Outcome,
    log: Log,
    loops: Vec<statements::Jumps>,
    progress: FxHashMap<Span, statements::Progress>,
    /// The variables by name, if statements with errors are missing from the function.
    names: FxHashMap<&'p str, VariableId>,
    /// The expressions whose latest value is a bare number that counts in a known unit.
    amounts: FxHashMap<ExprId, Amount>,
    /// Counts changes of variables, to tell whether an expression made any.
    writes: u64,
    /// Counts errors in the same way, to tell whether an expression must fail.
    errors: u64,
}

pub(super) fn function(
    analysis: &mut Analysis<'_>,
    id: FunctionId,
    arguments: Vec<Value>,
    is_general: bool,
) -> (Outcome, Log) {
    let function = analysis.program.function(id);
    let slots = function.parameters.len() + 1;
    if matches!(function.kind, FunctionKind::Extern(_)) {
        return (State::new(slots), Log::default());
    }
    let mut run = Run {
        analysis,
        function,
        is_general,
        state: State::new(function.variables.len()),
        outcome: State::gone(slots),
        log: Log::default(),
        loops: Vec::new(),
        progress: FxHashMap::default(),
        names: gaps::names(function),
        amounts: FxHashMap::default(),
        writes: 0,
        errors: 0,
    };
    for (&parameter, argument) in function.parameters.iter().zip(arguments) {
        run.write(parameter, argument);
    }
    run.block(&function.body);
    run.leave(Value::Plain);
    (run.outcome, run.log)
}

impl Run<'_, '_> {
    fn read(&self, variable: VariableId) -> Value {
        let ty = self.function.variable(variable).ty;
        self.state.get(variable).clone().typed(ty)
    }

    fn write(&mut self, variable: VariableId, value: Value) {
        self.writes += 1;
        self.state.set(variable, value);
    }

    /// A mistake in units. One that needs a caller's arguments counts only where they may lead.
    pub fn error(&mut self, finding: impl Into<Finding>) {
        self.errors += 1;
        if self.is_general || self.state.reach == Reach::Live {
            self.log.findings.push(finding.into());
        }
    }

    /// An index, name or shape that must fail. Code behind a guard that it cannot pass is spared.
    pub fn warn(&mut self, warning: impl FnOnce() -> Diagnostic) {
        if self.is_general && self.state.reach == Reach::Live {
            self.log.findings.push(warning().into());
        }
    }
}
