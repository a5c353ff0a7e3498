//! Analyses each function once for each of the few kinds of arguments that it is called with.

use buckcal_syntax::{Sources, Span};

use super::state::{Reach, State};
use super::unit_messages::Finding;
use crate::program::{ExprId, FunctionId, Program};
use crate::value::{Merge, Origin, Value};

/// How many contexts a function may have before its arguments are coarsened, and how many in all.
/// The initial limits apply until `EXPRESSION_BUDGET` have been spent on contexts.
const INITIAL_LIMITS: (usize, usize) = (32, 64);
const LIMITS: (usize, usize) = (4, 12);
const EXPRESSION_BUDGET: u32 = 100_000;
/// The nesting depth of blocks and expressions beyond which a call is analysed later, not at once.
const MAX_DEPTH: usize = 600;
/// How often a context is analysed in search of the result of a recursion.
const MAX_RUNS: u32 = 8;

pub(super) type ContextId = usize;

/// The parameters of a function when it returns, then its result and the unit that this has lost.
pub(super) type Outcome = State;
pub(super) const RESULT_PLACES: usize = 2;

/// Analyses one function's body, given its arguments and whether the context is the general one. It
/// comes back to `Analysis` for each call in the body.
pub(super) type Interpret = fn(&mut Analysis, FunctionId, Vec<Value>, bool) -> (Outcome, Log);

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
    pub any_round_findings: Vec<Finding>,
}

enum Status {
    Waiting,
    /// A recursive call gets the outcome that is assumed for now.
    Running {
        assumed: Outcome,
        relied_on: bool,
    },
    Done(Outcome),
}

pub(super) struct Context {
    pub function: FunctionId,
    arguments: Vec<Value>,
    status: Status,
    runs: u32,
    pub log: Log,
}

#[derive(Default)]
struct Usage {
    contexts: Vec<ContextId>,
    running: Option<ContextId>,
}

pub(super) struct Analysis<'p> {
    pub program: &'p Program,
    pub sources: &'p Sources,
    /// Starts with the general context of each function, whose arguments are unknown.
    pub contexts: Vec<Context>,
    pub depth: usize,
    pub has_errors: bool,
    /// The reachability given to a path that the known values rule out.
    pub ruled_out: Reach,
    /// An `if` with a constant condition has changed a matrix that may have units.
    pub has_constant_branch_on_units: bool,
    usage: Vec<Usage>,
    finished: Vec<ContextId>,
    budget: u32,
    interpret: Interpret,
}

impl Context {
    fn new(function: FunctionId, arguments: Vec<Value>) -> Self {
        Self {
            function,
            arguments,
            status: Status::Waiting,
            runs: 0,
            log: Log::default(),
        }
    }

    fn unknown_outcome(&self) -> Outcome {
        State::new(self.arguments.len() + RESULT_PLACES)
    }
}

pub(super) fn general(function: FunctionId) -> ContextId {
    function.0 as usize
}

impl<'p> Analysis<'p> {
    pub fn new(
        program: &'p Program,
        sources: &'p Sources,
        ruled_out: Reach,
        interpret: Interpret,
    ) -> Self {
        let contexts = program.functions().map(|(id, function)| {
            let unknown = |&parameter| Value::Unknown.typed(function.variable(parameter).ty);
            Context::new(id, function.parameters.iter().map(unknown).collect())
        });
        Self {
            program,
            sources,
            contexts: contexts.collect(),
            depth: 0,
            has_errors: program.functions.iter().any(|it| it.has_errors),
            ruled_out,
            has_constant_branch_on_units: false,
            usage: program.functions().map(|_| Usage::default()).collect(),
            finished: Vec::new(),
            budget: EXPRESSION_BUDGET,
            interpret,
        }
    }

    /// A context that covers these arguments.
    pub fn context(&mut self, function: FunctionId, arguments: &[Value]) -> ContextId {
        let (exact, all) = if self.budget > 0 {
            INITIAL_LIMITS
        } else {
            LIMITS
        };
        let usage = &self.usage[general(function)];
        let used = usage.contexts.len();
        let mut arguments = arguments.to_vec();
        if let Some(running) = usage.running {
            widen_for_recursion(&self.contexts[running].arguments, &mut arguments);
        }
        if used >= exact && self.find(function, &arguments).is_none() {
            arguments = arguments.iter().map(Value::coarsened).collect();
        }
        match self.find(function, &arguments) {
            Some(found) => found,
            None if used < all => self.add(function, &arguments),
            None => general(function),
        }
    }

    fn find(&self, function: FunctionId, arguments: &[Value]) -> Option<ContextId> {
        let special = self.usage[general(function)].contexts.iter().copied();
        let mut all = std::iter::once(general(function)).chain(special);
        all.find(|&id| self.contexts[id].arguments == arguments)
    }

    fn add(&mut self, function: FunctionId, arguments: &[Value]) -> ContextId {
        let id = self.contexts.len();
        let arguments = arguments.iter().enumerate().map(|(position, argument)| {
            argument.with_origins(|column, _| Origin::Argument { position, column })
        });
        self.contexts
            .push(Context::new(function, arguments.collect()));
        self.usage[general(function)].contexts.push(id);
        let size = self.program.function(function).expr_count;
        self.budget = self.budget.saturating_sub(size + 1);
        id
    }

    /// The outcome of a call in this context.
    pub fn outcome(&mut self, id: ContextId) -> Outcome {
        if self.depth < MAX_DEPTH && self.contexts[id].runs < MAX_RUNS {
            self.finish(id);
        }
        let context = &mut self.contexts[id];
        match &mut context.status {
            Status::Done(outcome) => outcome.clone(),
            Status::Running { assumed, relied_on } => {
                *relied_on = true;
                assumed.clone()
            }
            Status::Waiting => context.unknown_outcome(),
        }
    }

    /// Analyses a context that is waiting, and repeats that until the outcome assumed for recursive
    /// calls is correct.
    pub fn finish(&mut self, id: ContextId) {
        if !matches!(self.contexts[id].status, Status::Waiting) {
            return;
        }
        let function = self.contexts[id].function;
        let outer = self.usage[general(function)].running.replace(id);
        let mut assumed = State::unreachable(self.contexts[id].arguments.len() + RESULT_PLACES);
        loop {
            let (context, mark) = (&mut self.contexts[id], self.finished.len());
            context.runs += 1;
            // Assuming nothing is always correct, though the result may add a lost unit to it.
            let is_last = context.runs >= MAX_RUNS;
            if is_last {
                assumed = context.unknown_outcome();
            }
            context.status = Status::Running {
                assumed: assumed.clone(),
                relied_on: false,
            };
            let arguments = context.arguments.clone();
            let (outcome, log) =
                (self.interpret)(self, function, arguments, id == general(function));
            let context = &mut self.contexts[id];
            let relied_on = matches!(
                context.status,
                Status::Running {
                    relied_on: true,
                    ..
                }
            );
            if is_last || !relied_on || !assumed.absorb(&outcome, Merge::Widen) {
                (context.status, context.log) = (Status::Done(outcome), log);
                break;
            }
            // Contexts finished in this run may depend on the wrong assumption.
            for stale in self.finished.drain(mark..) {
                self.contexts[stale].status = Status::Waiting;
            }
        }
        self.usage[general(function)].running = outer;
        self.finished.push(id);
    }
}

/// Widens the arguments so that a recursive call soon reuses the running context, unless their
/// units differ.
fn widen_for_recursion(running: &[Value], arguments: &mut [Value]) {
    for (old, new) in running.iter().zip(arguments) {
        if !matches!((old, &*new), (Value::Matrix(a), Value::Matrix(b)) if a.units != b.units) {
            *new = old.merge(new, Merge::Widen);
        }
    }
}
