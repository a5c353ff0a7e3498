//! One walk over the program, in the order of its statements, that applies every rule.
//!
//! A loop's body is walked once, and a function at its first call, so the time is linear.

mod calls;
mod expressions;
mod operators;
mod rows;
mod statements;

use std::mem;

use buckcal_syntax::{Diagnostic, Sources};

use super::file_units::{FileUnit, LostColumn, Site};
use super::history::History;
use super::int_division::IntDivisions;
use super::residue::Test;
use super::row_order::RowOrder;
use crate::program::{
    Element, Expr, Function, FunctionId, FunctionKind, Program, RunChecks, Type, VariableId,
};

/// A function that is first called further down than this is walked without its arguments.
const MAX_CALL_DEPTH: usize = 4;

pub(super) struct Tracer<'a, 'f> {
    program: &'a Program,
    sources: &'a Sources,
    found: &'f mut Vec<Diagnostic>,
    is_walked: Vec<bool>,
    call_depth: usize,
    /// The last number that was given to a set of rows or to a column.
    serial: u32,
    lost_columns: Vec<LostColumn<'a>>,
    pub run_checks: RunChecks,
}

#[derive(Clone, Copy, Default)]
struct Slot<'a> {
    history: History<'a>,
    /// The number of loops around the last store that did not start from the old value.
    loop_depth: usize,
}

/// The walk of one function.
struct Walk<'t, 'a, 'f> {
    tracer: &'t mut Tracer<'a, 'f>,
    id: FunctionId,
    function: &'a Function,
    divisions: IntDivisions<'a>,
    slots: Vec<Slot<'a>>,
    /// What each store inside a branch or a loop has replaced.
    replaced: Vec<(VariableId, Slot<'a>)>,
    block_depth: usize,
    loop_depth: usize,
    /// The comparisons that wait for the end of their loop.
    tests: Vec<Test<'a>>,
    /// The current expression is one whose whole part is wanted, such as an index.
    wants_whole: bool,
    /// The variable that is being assigned to, until its old value is read.
    unread_target: Option<VariableId>,
    result: Option<History<'a>>,
}

impl<'a, 'f> Tracer<'a, 'f> {
    pub fn new(program: &'a Program, sources: &'a Sources, found: &'f mut Vec<Diagnostic>) -> Self {
        let is_copy = |it: &Function| matches!(it.kind, FunctionKind::AliasedCopy(_));
        Self {
            program,
            sources,
            found,
            is_walked: program.functions.iter().map(is_copy).collect(),
            call_depth: 0,
            serial: 0,
            lost_columns: Vec::new(),
            run_checks: RunChecks::default(),
        }
    }

    /// Walks the function unless that has been done, and gives the history of its result.
    pub fn function(&mut self, id: FunctionId, arguments: &[History<'a>]) -> Option<History<'a>> {
        if self.call_depth > MAX_CALL_DEPTH
            || mem::replace(&mut self.is_walked[id.0 as usize], true)
        {
            return None;
        }
        self.call_depth += 1;
        let function = self.program.function(id);
        let mut walk = Walk {
            id,
            function,
            divisions: IntDivisions::new(self.program, id, self.sources),
            slots: vec![Slot::default(); function.variables.len()],
            replaced: Vec::new(),
            block_depth: 0,
            loop_depth: 0,
            tests: Vec::new(),
            wants_whole: false,
            unread_target: None,
            result: None,
            tracer: self,
        };
        for (at, &parameter) in function.parameters.iter().enumerate() {
            let given = arguments.get(at).copied().unwrap_or_default();
            walk.start(
                parameter,
                History {
                    quotient: None,
                    ..given
                },
            );
        }
        walk.block(&function.body);
        let result = walk.result.map(|it| History {
            quotient: None,
            ..it
        });
        self.call_depth -= 1;
        result
    }
}

impl<'a> Walk<'_, 'a, '_> {
    fn warn(&mut self, warning: Option<Diagnostic>) {
        self.tracer.found.extend(warning);
    }

    fn next_serial(&mut self) -> u32 {
        self.tracer.serial += 1;
        self.tracer.serial
    }

    fn site(&mut self, column: &Expr) -> Site {
        Site {
            function: self.id,
            expr: column.id,
            order: self.next_serial(),
        }
    }

    /// The units of a file's table once `value` is its last column, which gives `wider`.
    fn with_column(
        &mut self,
        old: &History,
        wider: Type,
        (value, new): (&Expr, &History),
    ) -> Option<FileUnit> {
        let Some(FileUnit::Columns(earlier)) = old.unit else {
            return None;
        };
        let site = match new.unit {
            Some(FileUnit::Lost(site)) => site,
            Some(FileUnit::Column(site)) if !value.gives_column_unit() => site,
            _ => return old.unit,
        };
        let name = &wider.table()?.columns().last()?.name;
        let all = &mut self.tracer.lost_columns;
        all.push(LostColumn {
            name,
            site,
            earlier,
        });
        Some(FileUnit::Columns(Some(all.len() - 1)))
    }

    /// The unit of one column of a file, unless its heading shows that it is money.
    fn file_column(&mut self, column: &Expr, history: &History) -> Option<FileUnit> {
        let site = self.site(column);
        history
            .file
            .is_none_or(|it| it.may_have_unit())
            .then_some(FileUnit::Column(site))
    }

    fn slot(&self, variable: VariableId) -> &Slot<'a> {
        &self.slots[variable.0 as usize]
    }

    /// Gives a variable a value that owes nothing to its old one.
    fn start(&mut self, variable: VariableId, history: History<'a>) {
        self.store(variable, history, self.loop_depth);
    }

    fn store(&mut self, variable: VariableId, mut history: History<'a>, loop_depth: usize) {
        let ty = self.function.variable(variable).ty;
        if history.rows.is_none() && ty.has_rows() {
            history.rows = Some(RowOrder::new(self.next_serial()));
        }
        if let (Some(rows), Some(table)) = (&mut history.rows, ty.table())
            && (table.columns().iter()).any(|it| it.element == Element::String)
        {
            rows.table = Some((self.id, variable));
        }
        if let Some(quotient) = &mut history.quotient {
            quotient.is_stored = true;
        }
        let slot = Slot {
            history,
            loop_depth,
        };
        let old = mem::replace(&mut self.slots[variable.0 as usize], slot);
        if self.block_depth > 0 {
            self.replaced.push((variable, old));
        }
    }
}
