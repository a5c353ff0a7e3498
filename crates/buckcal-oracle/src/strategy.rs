//! Programs as proptest values.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use buckcal_syntax::Span;
use proptest::prelude::RngExt;
use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::{TestRng, TestRunner};

use crate::evaluate::{Stop, evaluate};
use crate::generate::Hazard;
use crate::{check_plainly, generate, shrink};

/// The text of programs that are well typed and end. About two in five end in a run-time error.
#[derive(Clone, Copy, Debug)]
pub struct Programs;

impl Strategy for Programs {
    type Tree = ProgramTree;
    type Value = String;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        loop {
            let (draft, hazard) = generate::program(runner.rng());
            match pruned(draft, hazard, runner.rng()) {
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
fn pruned(mut source: String, hazard: Option<Hazard>, rng: &mut TestRng) -> Result<String, String> {
    let checked = check_plainly(&source);
    if let Some(mistake) = checked.diagnostics.iter().find(|each| each.is_error()) {
        return Err(mistake.message.clone());
    }
    let (mut skipped, mut by_cause) = (Vec::<Span>::new(), BTreeMap::new());
    loop {
        let evaluation = evaluate(&checked.program, &skipped);
        let Some(stop) = evaluation.stop else { break };
        let mut optional = evaluation.sites.iter().filter(|site| site.is_optional);
        let site = if stop == Stop::TooLong {
            optional.next_back()
        } else {
            optional.next()
        };
        let statement = site.ok_or("a declaration fails")?.statement;
        if let Stop::Error(cause) = stop {
            // A short statement is the likeliest to have a fast form, and a late one lets most run.
            let rival = by_cause
                .get(cause)
                .map(|&at: &usize| skipped[at].range().len());
            if rival.is_none_or(|length| statement.range().len() < length || rng.random_bool(0.3)) {
                by_cause.insert(cause, skipped.len());
            }
        }
        skipped.push(statement);
    }
    skipped.truncate(error_to_keep(&by_cause, hazard, rng).unwrap_or(skipped.len()));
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

/// The error that the program courts. Others are drawn by cause, or the common would crowd out the rare.
fn error_to_keep(
    by_cause: &BTreeMap<&str, usize>,
    hazard: Option<Hazard>,
    rng: &mut TestRng,
) -> Option<usize> {
    let courted = hazard.and_then(|hazard| by_cause.get(hazard.cause()));
    let drawn = rng.random_range(0..by_cause.len().max(10));
    courted.or(by_cause.values().nth(drawn)).copied()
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
