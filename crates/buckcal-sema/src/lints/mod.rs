//! Warnings that need only the form of a function, and any facts of its ints.
//!
//! The program must have no errors.

mod dates;
pub(crate) mod divisions;
mod idle;
mod parameters;
mod quotients;

use buckcal_syntax::{Diagnostic, Sources};

use crate::program::{Function, FunctionId, FunctionKind, Program, StmtKind};
use quotients::Quotients;

/// Code that does not do what it seems to. These hold for part of a program too, as at the prompt.
pub(crate) fn slips(program: &Program, sources: &Sources, found: &mut Vec<Diagnostic>) {
    for (id, function) in written(program) {
        found.extend(parameters::changed_in_vain(function));
        let quotients = Quotients::new(program, id, sources);
        let mut cut_on_purpose = None;
        function.body.walk(&mut |statement| {
            if let StmtKind::Declare {
                value: Some(value), ..
            } = &statement.kind
            {
                found.extend(quotients.as_double(value));
            }
            statement.parts(|part| {
                part.walk(&mut |expr| {
                    if cut_on_purpose != Some(expr.id) {
                        cut_on_purpose = divisions::cut_argument(expr);
                        divisions::check(expr, sources, found);
                        quotients.check(expr, found);
                        dates::check(expr, program, found);
                    }
                });
            });
        });
    }
}

pub(crate) fn idle_code(program: &Program, sources: &Sources, found: &mut Vec<Diagnostic>) {
    for (_, function) in written(program) {
        idle::check(function, sources, found);
    }
}

fn written(program: &Program) -> impl Iterator<Item = (FunctionId, &Function)> {
    let all = program.functions();
    all.filter(|(_, it)| !matches!(it.kind, FunctionKind::Merged(_)))
}
