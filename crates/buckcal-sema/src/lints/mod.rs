//! Warnings about code that follows the rules, but does not do what it seems to.
//!
//! `trace` walks each function once and keeps a `History` of each value. The other modules are its
//! rules. The program must have no errors.

mod dates;
mod file_text;
mod file_units;
mod fractions;
mod history;
mod inexact_money;
mod int_division;
pub(crate) mod literal_division;
mod lost_names;
mod number;
mod parameters;
mod prices;
mod rates;
mod residue;
mod row_order;
mod totals;
mod trace;
mod unused;

use buckcal_syntax::{Diagnostic, Sources};

use crate::program::{Function, FunctionId, FunctionKind, Program, RunChecks};

/// These hold for part of a program too, as at the prompt. Gives what only a run can decide.
pub(crate) fn likely_mistakes(
    program: &Program,
    sources: &Sources,
    found: &mut Vec<Diagnostic>,
) -> RunChecks {
    let mut tracer = trace::Tracer::new(program, sources, found);
    // The main program goes first, so that a function is seen with the arguments of a real call.
    let all = source_functions(program).map(|(id, _)| id);
    for id in program.main.into_iter().chain(all) {
        tracer.function(id, &[]);
    }
    let run_checks = tracer.run_checks;
    let all = source_functions(program);
    found.extend(all.filter_map(|(_, function)| parameters::changes_only_its_copy(function)));
    run_checks
}

pub(crate) fn unused_code(program: &Program, sources: &Sources, found: &mut Vec<Diagnostic>) {
    for (_, function) in source_functions(program) {
        unused::check(function, sources, found);
    }
}

fn source_functions(program: &Program) -> impl Iterator<Item = (FunctionId, &Function)> {
    let all = program.functions();
    all.filter(|(_, it)| !matches!(it.kind, FunctionKind::AliasedCopy(_)))
}
