//! Lowers one function to an R tree.

mod appends;
mod branches;
mod calls;
mod cells;
mod column_vectors;
mod conditions;
mod expressions;
mod force_arguments;
mod functions;
mod indexes;
mod invariants;
mod known_units;
mod library;
mod literals;
mod loops;
mod map;
mod matrices;
mod money;
mod move_arguments;
mod returns;
mod scalars;
mod statements;
mod static_shapes;
mod store_kinds;
mod stores;
mod table_stores;
mod tables;
mod tail_calls;
mod text_pieces;
mod values;
mod vectors;

use std::collections::BTreeSet;

use buckcal_runtime::Helper;
use buckcal_sema::facts::{Bounds, MatrixFacts};
use buckcal_sema::program::{Expr, ExprId, Function, FunctionId, VariableId};
use rustc_hash::FxHashMap;

pub use functions::function;
pub use literals::scalar_literal;

use crate::comments::Comments;
use crate::link::Uses;
use crate::plan::{HOT, MoneyBounds, Plan};
use crate::r::{self, R, Statement, StatementKind, Text};
use crate::{Target, names};
use known_units::KnownUnit;

/// What a script must set up for the code in it.
#[derive(Default)]
pub struct Needs {
    /// The functions that are worth byte compilation.
    pub compiled: BTreeSet<Text>,
    /// The helpers that look closer at a failure.
    pub inspectors: BTreeSet<Helper>,
    /// What calls ask of the support library, beyond what their text shows.
    pub uses: Uses,
}

struct Lowerer<'a> {
    plan: &'a Plan<'a>,
    id: FunctionId,
    function: &'a Function,
    variables: Vec<Text>,
    money_bounds: MoneyBounds<'a>,
    comments: Comments<'a>,
    needs: &'a mut Needs,
    /// The statements of the current block so far.
    out: Vec<Statement>,
    /// The definitions of long literals, which follow the function.
    data: Vec<Statement>,
    /// At most about how often the current statement runs.
    frequency: u64,
    has_hot_loop: bool,
    block_depth: usize,
    /// The variables that may hold a growing matrix here.
    growing: Vec<VariableId>,
    /// The strings that are vectors of their pieces here.
    in_pieces: Vec<(VariableId, text_pieces::End)>,
    open_loops: invariants::OpenLoops,
    /// The tables that are plain lists here, with no class.
    unclassed: Vec<VariableId>,
    /// The variables that are moved into a call anywhere in the function.
    moved: BTreeSet<VariableId>,
    /// By variable: its value outside the loops over it is never read.
    loop_only: Vec<bool>,
    /// The body is a `repeat`, so a call of the function itself can start it again.
    loops_for_tail_calls: bool,
    statement: StatementState<'a>,
}

/// What starts afresh with each statement.
#[derive(Default)]
struct StatementState<'a> {
    line: u32,
    temporaries: u32,
    /// The variables that the code written so far changes.
    written: Vec<VariableId>,
    /// Its expressions change no variable, unless as their last step.
    has_no_inner_store: bool,
    /// R evaluates the current expression at once, not as a lazy argument.
    is_direct: bool,
    /// How many levels of the expression just lowered are not yet cut off by a temporary.
    height: u32,
    /// A row that has been found by its name: the matrix, the name, and the temporary with its number.
    found_row: Option<((VariableId, VariableId), R)>,
    known_units: FxHashMap<ExprId, Option<KnownUnit<'a>>>,
}

impl<'a> Lowerer<'a> {
    fn is_hot(&self) -> bool {
        self.plan.optimise && self.frequency >= HOT
    }

    /// R's own errors can be traced back to their statements only in a script.
    fn can_inspect(&self) -> bool {
        self.plan.optimise && self.plan.target != Target::Library
    }

    fn facts(&self, expr: &Expr) -> Option<&'a MatrixFacts> {
        self.plan.matrix_facts(self.id, expr)
    }

    fn bounds(&self, expr: &Expr) -> Bounds {
        self.plan.bounds(self.id, expr)
    }

    fn variable(&self, id: VariableId) -> R {
        R::Name(self.variables[id.0 as usize].clone())
    }

    fn variable_names(function: &Function) -> Vec<Text> {
        function
            .variables
            .iter()
            .map(|variable| names::variable(&variable.name))
            .collect()
    }

    fn string(&self, text: &str) -> R {
        r::string(text, self.plan.needs_ascii())
    }

    fn emit(&mut self, kind: StatementKind) {
        self.out.push(kind.on(self.statement.line));
    }

    fn emit_expr(&mut self, expr: R) {
        self.emit(StatementKind::Expr(expr));
    }

    fn emit_assignment(&mut self, target: R, value: R) {
        self.emit_expr(target.binary("<-", value));
    }

    /// Gives the statements that `lower` writes, and leaves the current block as it was.
    fn capture<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> (Vec<Statement>, T) {
        let outer = std::mem::take(&mut self.out);
        let result = lower(self);
        (std::mem::replace(&mut self.out, outer), result)
    }
}
