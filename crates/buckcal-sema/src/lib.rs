//! Turns syntax trees into a checked program, and works out what is known of its values.

mod allow;
mod check;
pub mod codes;
pub mod facts;
mod flow;
pub mod library;
mod lints;
mod load;
pub mod mentions;
pub mod program;
mod references;
pub mod units;
mod wording;

use std::path::Path;

use buckcal_syntax::{Diagnostic, Sources};

pub use flow::codes as flow_codes;
pub use load::{Loader, normalise};
use mentions::Mention;
use program::Program;
pub use wording::signature_text;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Leaves out the flow analysis and the warnings of unused code. For tests and the prompt.
    pub skip_analysis: bool,
    /// Makes no merged copies of functions, and so runs no analysis. For tests only.
    pub skip_merging: bool,
    /// Any function may be called from outside, as in a library or at the prompt.
    pub open_world: bool,
}

#[derive(Debug)]
pub struct Checked {
    pub sources: Sources,
    /// Those of every stage, in the order of their places and with no repeats.
    pub diagnostics: Vec<Diagnostic>,
    /// When there are errors, as much of the program as could be checked.
    pub program: Program,
    /// Every name that was resolved, in no order.
    pub mentions: Vec<Mention>,
}

impl Checked {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

/// Checks the program whose main file is at `path` and holds `bytes`.
pub fn check(path: &Path, bytes: &[u8], loader: &dyn Loader, options: Options) -> Checked {
    let mut diagnostics = Vec::new();
    let (sources, modules) = load::load(path, bytes, loader, &mut diagnostics);
    let (mut program, mentions) = check::check(&sources, &modules, &mut diagnostics);
    drop(modules);
    references::mark_changes(&mut program, &mut diagnostics);
    if !options.skip_merging {
        references::merge_aliases(&mut program, &mut diagnostics);
        let is_whole = !diagnostics.iter().any(Diagnostic::is_error);
        if !options.skip_analysis {
            if is_whole {
                lints::idle_code(&program, &sources, &mut diagnostics);
            }
            diagnostics.extend(flow::analyse(&mut program, &sources, options.open_world));
        }
        if is_whole {
            lints::slips(&program, &sources, &mut diagnostics);
        }
    }
    allow::apply(&mut diagnostics, &program, &sources);
    diagnostics.sort_by(|a, b| identity(a).cmp(&identity(b)));
    diagnostics.dedup_by(|a, b| identity(a) == identity(b));
    Checked {
        sources,
        diagnostics,
        program,
        mentions,
    }
}

fn identity(diagnostic: &Diagnostic) -> impl Ord {
    (
        diagnostic.primary.span,
        diagnostic.code.name,
        &diagnostic.message,
    )
}
