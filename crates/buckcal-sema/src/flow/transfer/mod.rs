//! The transfer functions: what each statement and expression does to the abstract values. Each
//! mirrors the runtime.

mod calls;
mod conditions;
mod expressions;
mod held_units;
mod indexes;
mod library;
mod lost_units;
mod missing_statements;
mod operators;
mod scaling;
mod stated_units;
mod statements;
mod stores;
mod tables;

use buckcal_syntax::{Diagnostic, Span};
use rustc_hash::FxHashMap;

pub(super) use library::rules_of;
pub(super) use tables::may_read_units;

use super::contexts::{Analysis, Call, Log, Outcome, RESULT_PLACES};
use super::lost_unit_messages::{Loss, LostUnit};
use super::operand::Operand;
use super::state::{Reach, State};
use super::unit_messages::Finding;
use crate::program::{ExprId, Function, FunctionId, FunctionKind, VariableId};
use crate::value::Value;

pub(super) struct Interpreter<'a, 'p> {
    pub analysis: &'a mut Analysis<'p>,
    function: &'p Function,
    /// Whether this is the general context, which assumes nothing about the arguments.
    is_general: bool,
    state: State,
    outcome: Outcome,
    log: Log,
    loops: Vec<statements::Jumps>,
    progress: FxHashMap<Span, statements::Progress>,
    /// The variables by name, if statements with errors are missing from the function.
    names: FxHashMap<&'p str, VariableId>,
    /// The expressions whose latest value is a bare number that has lost a known unit.
    lost_units: FxHashMap<ExprId, LostUnit>,
    /// The last result of two matrices, or table with a new column, and the units that it lost.
    dropped: Option<(ExprId, Value)>,
    unconverted: Vec<scaling::Unconverted>,
    /// By variable, the written double that it still has from its declaration. Only for a warning.
    written_doubles: Vec<Option<f64>>,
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
    let slots = function.parameters.len() + RESULT_PLACES;
    if matches!(function.kind, FunctionKind::Extern(_)) {
        return (State::new(slots), Log::default());
    }
    let mut interpreter = Interpreter {
        analysis,
        function,
        is_general,
        state: State::new(2 * function.variables.len()),
        outcome: State::unreachable(slots),
        log: Log::default(),
        loops: Vec::new(),
        progress: FxHashMap::default(),
        names: missing_statements::names(function),
        lost_units: FxHashMap::default(),
        dropped: None,
        unconverted: Vec::new(),
        written_doubles: vec![None; function.variables.len()],
        writes: 0,
        errors: 0,
    };
    for (&parameter, argument) in function.parameters.iter().zip(arguments) {
        // A double has no unit once it is passed, so a quantity stands for the one that it lost.
        match argument {
            Value::Quantity(lost) => interpreter.hold(parameter, LostUnit::new(lost, Loss::Stored)),
            _ => interpreter.write(parameter, argument),
        }
    }
    interpreter.block(&function.body);
    interpreter.leave(Value::Unknown, None);
    (interpreter.outcome, interpreter.log)
}

impl Interpreter<'_, '_> {
    fn read(&self, variable: VariableId) -> Value {
        let ty = self.function.variable(variable).ty;
        self.state.get(variable).clone().typed(ty)
    }

    fn write(&mut self, variable: VariableId, value: Value) {
        self.writes += 1;
        self.state.set(variable, value);
        self.forget_held(variable);
        self.written_doubles[variable.0 as usize] = None;
    }

    /// Reports a mistake in units. One that depends on a caller's arguments is reported only on a
    /// path that those arguments allow.
    pub fn error(&mut self, finding: impl Into<Finding>) {
        self.errors += 1;
        if self.is_general || self.state.reach == Reach::Live {
            self.log.findings.push(finding.into());
        }
    }

    /// Reports an index, name or shape that must fail, unless a condition rules out this path.
    pub fn warn(&mut self, warning: impl FnOnce() -> Diagnostic) {
        if self.is_general && self.state.reach == Reach::Live {
            self.log.findings.push(warning().into());
        }
    }
}
