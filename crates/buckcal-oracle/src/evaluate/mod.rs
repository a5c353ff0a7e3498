//! Runs a checked program in the plainest way, as a second opinion on what the language means.
//!
//! It shares no reasoning with the compiler: matrices are real references, and what happens to
//! names and units is decided from the values as they arrive, whatever `Settle` nodes say.

mod audit;
mod calls;
mod decimal;
mod display;
mod expressions;
mod indexing;
mod library;
mod operators;
mod statistics;
mod units;
mod value;

use std::cell::RefCell;
use std::rc::Rc;

use buckcal_sema::program::{Block, Expr, FunctionId, Program, Stmt, StmtKind, Type, VariableId};
use buckcal_syntax::Span;

use value::{Matrix, Scalar, Value};

/// Expressions and cells that one program may work out.
const FUEL: usize = 60_000;
const MAX_CALL_DEPTH: usize = 40;

/// Why a program did not reach its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// A run-time error, with its cause in a few words.
    Error(&'static str),
    /// The language allows more than one outcome from here on.
    Undecided(&'static str),
    /// It takes more time or room than a test should.
    TooLong,
}

type Outcome<T> = Result<T, Stop>;

fn require(holds: bool, cause: &'static str) -> Outcome<()> {
    holds.then_some(()).ok_or(Stop::Error(cause))
}

/// A statement that is under way.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub statement: Span,
    /// Where an error is reported: the statement, or one of its `elif`s.
    pub place: Span,
    /// The program is still well typed without it.
    pub is_optional: bool,
    /// It has ended its function by calling the same function, so it is not listed as a caller.
    pub is_tail_call: bool,
}

#[derive(Debug)]
pub struct Evaluation {
    pub output: String,
    pub stop: Option<Stop>,
    /// The statement that stopped, then each caller.
    pub sites: Vec<Site>,
    pub statements_run: usize,
    /// The first expression whose value belied a fact of the flow analysis, and the kind of fact.
    pub false_claim: Option<(Span, &'static str)>,
}

/// Runs a program whose aliases are not merged, as if it lacked the statements at `skipped`.
pub fn evaluate(program: &Program, skipped: &[Span]) -> Evaluation {
    run(program, skipped, false)
}

/// Runs a program that has been analysed, and checks its facts. They take `Settle` at its word.
pub fn audit(program: &Program) -> Evaluation {
    run(program, &[], true)
}

fn run(program: &Program, skipped: &[Span], is_audit: bool) -> Evaluation {
    let mut machine = Machine {
        program,
        skipped,
        is_audit,
        false_claim: None,
        frames: Vec::new(),
        output: String::new(),
        fuel: FUEL,
        statements_run: 0,
    };
    let stop = program
        .main
        .and_then(|main| machine.enter(main, Vec::new()).err());
    let sites = machine.frames.iter().rev().filter_map(|frame| frame.site);
    Evaluation {
        sites: sites.collect(),
        output: machine.output,
        stop,
        statements_run: machine.statements_run,
        false_claim: machine.false_claim,
    }
}

type Slot = Rc<RefCell<Value>>;

fn slot(value: Value) -> Slot {
    Rc::new(RefCell::new(value))
}

struct Frame {
    function: FunctionId,
    slots: Vec<Slot>,
    site: Option<Site>,
}

struct Machine<'a> {
    program: &'a Program,
    skipped: &'a [Span],
    is_audit: bool,
    false_claim: Option<(Span, &'static str)>,
    frames: Vec<Frame>,
    output: String,
    fuel: usize,
    statements_run: usize,
}

enum Flow {
    Onward,
    Break,
    Continue,
    Return(Value),
}

impl Machine<'_> {
    fn frame(&mut self) -> &mut Frame {
        let top = self.frames.len() - 1;
        &mut self.frames[top]
    }

    fn slot(&mut self, variable: VariableId) -> Slot {
        Rc::clone(&self.frame().slots[variable.0 as usize])
    }

    fn type_of(&mut self, variable: VariableId) -> Type {
        let function = self.frame().function;
        self.program.function(function).variable(variable).ty
    }

    fn spend(&mut self, amount: usize) -> Outcome<()> {
        self.fuel = self.fuel.checked_sub(amount).ok_or(Stop::TooLong)?;
        Ok(())
    }

    /// A frame stays when its function fails, which leaves the list of callers.
    fn enter(&mut self, id: FunctionId, arguments: Vec<Slot>) -> Outcome<Value> {
        if self.frames.len() > MAX_CALL_DEPTH {
            return Err(Stop::TooLong);
        }
        let function = self.program.function(id);
        let defaults = function
            .variables
            .iter()
            .map(|each| slot(Value::default_of(each.ty)));
        let mut slots: Vec<Slot> = defaults.collect();
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            slots[parameter.0 as usize] = argument;
        }
        self.frames.push(Frame {
            function: id,
            slots,
            site: None,
        });
        let flow = self.block(&function.body, true)?;
        self.frames.pop();
        Ok(match flow {
            Flow::Return(value) => value,
            _ => Value::Nothing,
        })
    }

    /// `is_last` says that the function ends when this block does.
    fn block(&mut self, block: &Block, is_last: bool) -> Outcome<Flow> {
        for (at, statement) in block.statements.iter().enumerate() {
            if self.skipped.contains(&statement.span) {
                continue;
            }
            let next = block.statements.get(at + 1);
            let is_last = next.map_or(is_last, |next| matches!(next.kind, StmtKind::Return(None)));
            match self.statement(statement, is_last)? {
                Flow::Onward => {}
                leaving => return Ok(leaving),
            }
        }
        Ok(Flow::Onward)
    }

    fn arrive(&mut self, statement: &Stmt, place: Span) {
        self.frame().site = Some(Site {
            statement: statement.span,
            place,
            is_optional: !matches!(
                statement.kind,
                StmtKind::Declare { .. } | StmtKind::Return(_)
            ),
            is_tail_call: false,
        });
    }

    fn statement(&mut self, statement: &Stmt, is_last: bool) -> Outcome<Flow> {
        self.statements_run += 1;
        self.arrive(statement, statement.span);
        match &statement.kind {
            StmtKind::Declare {
                variable,
                value: Some(value),
            } => {
                let value = self.settled(value)?;
                self.slot(*variable).replace(value);
            }
            StmtKind::Declare { value: None, .. } => {}
            StmtKind::Expr(value) if is_last => drop(self.last(value, Self::value)?),
            StmtKind::Expr(value) => drop(self.value(value)?),
            StmtKind::Disp { value, titled } => {
                let text = display::show(&self.settled(value)?);
                self.output
                    .extend(titled.iter().map(|name| format!("{name}:\n")));
                self.output += &(text + "\n");
            }
            StmtKind::If { arms, otherwise } => {
                for arm in arms {
                    self.arrive(statement, arm.keyword);
                    if self.holds(&arm.condition)? {
                        return self.block(&arm.body, is_last);
                    }
                }
                if let Some(block) = otherwise {
                    return self.block(block, is_last);
                }
            }
            StmtKind::ForIn {
                variable,
                vector,
                body,
            } => {
                let mut cells = self.value(vector)?.into_matrix().into_list()?.into_iter();
                return self.repeat(statement, body, |machine| {
                    let Some(cell) = cells.next() else {
                        return Ok(false);
                    };
                    let ty = machine.type_of(*variable);
                    let cell = Value::scalar(cell).settle().convert(ty)?;
                    machine.slot(*variable).replace(cell);
                    Ok(true)
                });
            }
            StmtKind::While { condition, body } => {
                return self.repeat(statement, body, |machine| machine.holds(condition));
            }
            StmtKind::Break => return Ok(Flow::Break),
            StmtKind::Continue => return Ok(Flow::Continue),
            StmtKind::Return(None) => return Ok(Flow::Return(Value::Nothing)),
            StmtKind::Return(Some(value)) => {
                return self.last(value, Self::settled).map(Flow::Return);
            }
        }
        Ok(Flow::Onward)
    }

    fn repeat(
        &mut self,
        statement: &Stmt,
        body: &Block,
        mut goes_on: impl FnMut(&mut Self) -> Outcome<bool>,
    ) -> Outcome<Flow> {
        loop {
            self.arrive(statement, statement.span);
            self.spend(1)?;
            if !goes_on(self)? {
                return Ok(Flow::Onward);
            }
            match self.block(body, false)? {
                Flow::Onward | Flow::Continue => {}
                Flow::Break => return Ok(Flow::Onward),
                leaving @ Flow::Return(_) => return Ok(leaving),
            }
        }
    }

    fn holds(&mut self, condition: &Expr) -> Outcome<bool> {
        Ok(self.value(condition)?.into_scalar() == Scalar::Bool(true))
    }
}

/// Changes the matrix that a variable holds.
fn change<T>(slot: &Slot, act: impl FnOnce(&mut Matrix) -> Outcome<T>) -> Outcome<T> {
    let mut matrix = slot.replace(Value::Nothing).into_matrix();
    let result = act(&mut matrix);
    slot.replace(Value::matrix(matrix));
    result
}
