//! Programs as proptest values.

use std::cmp::Reverse;

use buckcal_syntax::Span;
use proptest::prelude::RngExt;
use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::{TestRng, TestRunner};

use crate::evaluate::{Stop, evaluate};
use crate::{check_plainly, generate, shrink};

/// The text of programs that are well typed and end. About a third end in a run-time error.
#[derive(Clone, Copy, Debug)]
pub struct Programs;

impl Strategy for Programs {
    type Tree = ProgramTree;
    type Value = String;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        loop {
            match pruned(generate::program(runner.rng()), runner.rng()) {
                Ok(source) => {
                    return Ok(ProgramTree {
                        failing: source,
                        edits: None,
                        at: 0,
                        trial: None,
                    });
                }
                Err(reason) => runner.reject_local(reason)?,
            }
        }
    }
}

/// Takes out each statement that stops the program, so that it runs far, but may leave a late one.
fn pruned(mut source: String, rng: &mut TestRng) -> Result<String, String> {
    let checked = check_plainly(&source);
    if let Some(mistake) = checked.diagnostics.iter().find(|each| each.is_error()) {
        return Err(mistake.message.clone());
    }
    let (mut skipped, mut kept) = (Vec::<Span>::new(), None);
    loop {
        let evaluation = evaluate(&checked.program, &skipped);
        let Some(stop) = evaluation.stop else { break };
        let mut optional = evaluation.sites.iter().filter(|site| site.is_optional);
        let site = if stop == Stop::TooLong {
            optional.next_back()
        } else {
            optional.next()
        };
        if rng.random_bool(chance_to_stay(stop)) {
            kept = Some(skipped.len());
        }
        skipped.push(site.ok_or("a declaration fails")?.statement);
    }
    skipped.truncate(kept.unwrap_or(skipped.len()));
    let all = skipped.clone();
    skipped.retain(|span| {
        !all.iter()
            .any(|outer| outer != span && outer.contains(span.start))
    });
    skipped.sort_by_key(|span| Reverse(span.start));
    for span in skipped {
        source.replace_range(span.range(), "");
    }
    Ok(shrink::tidy(&source))
}

/// The common causes would crowd out the others.
fn chance_to_stay(stop: Stop) -> f64 {
    match stop {
        Stop::Error("no such position" | "unknown name" | "shapes differ") => 0.06,
        Stop::Error("overflow" | "comparing nan" | "unit clash") => 0.6,
        Stop::Error(_) => 0.2,
        Stop::Undecided(_) | Stop::TooLong => 0.0,
    }
}

/// Tries each edit of the smallest failing program so far, and goes round while any of them helps.
pub struct ProgramTree {
    failing: String,
    /// What is left to try in this round, and whether the round has helped.
    edits: Option<(Vec<String>, bool)>,
    at: usize,
    trial: Option<String>,
}

impl ProgramTree {
    fn next_trial(&mut self) -> bool {
        loop {
            let (edits, has_helped) = self
                .edits
                .get_or_insert_with(|| (shrink::smaller(&self.failing), false));
            match edits.get(self.at) {
                Some(edit) if shrink::ends(edit) => {
                    self.trial = Some(edit.clone());
                    return true;
                }
                Some(_) => self.at += 1,
                None if *has_helped => (*has_helped, self.at) = (false, 0),
                None => return false,
            }
        }
    }
}

impl ValueTree for ProgramTree {
    type Value = String;

    fn current(&self) -> String {
        self.trial.as_ref().unwrap_or(&self.failing).clone()
    }

    fn simplify(&mut self) -> bool {
        if let Some(trial) = self.trial.take() {
            self.edits = Some((shrink::smaller(&trial), true));
            self.failing = trial;
        }
        self.next_trial()
    }

    fn complicate(&mut self) -> bool {
        self.at += 1;
        self.trial.take().is_some() && self.next_trial()
    }
}
