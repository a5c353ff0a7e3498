//! Checks that the generated programs still cover every fast path and every hazard.

use buckcal_codegen::{Options, Target, emit};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::evaluate::{Stop, evaluate};
use crate::generate::Hazard;
use crate::{Programs, check, check_for_evaluator};

const PROGRAMS: usize = 800;
const MIN_HITS: usize = 3;

/// Each fast path, with a piece of R that appears only there. The name after a `$` is left out.
const FAST_PATHS: [(&str, &str); 34] = [
    ("work that is done once", "is.null(once."),
    ("names that are read once", " <- bc.rownames("),
    ("text in pieces", ") + 1L]] <-"),
    ("a row named in a buffer", "bc.poke_rowname("),
    ("a row that is found once", " <- bc.position("),
    ("names that are indexed once", " <- bc.side_index("),
    ("a small matrix refilled", "[] <- "),
    ("a guarded index", " else 0L"),
    ("a guarded store in a vector", " <= length("),
    ("a cell stored by a helper", "bc.set_cell("),
    ("a row as a vector", ", ] <- "),
    ("a row by its offsets", ".across]"),
    ("a matrix as a vector", "bc.refill("),
    ("a moved matrix", ".mover"),
    ("a pushed row", "bc.push_row("),
    ("a pushed column", "bc.push_col("),
    ("a read of a growing matrix", "bc.peek("),
    ("a store in a growing matrix", "bc.poke("),
    ("a row stored in a growing matrix", "bc.poke_row("),
    ("a tail call", "depth <- depth - 1L"),
    ("a conversion in line", "> 0.9999"),
    ("a division in line", " else bc.int_remainder("),
    ("a check of money in line", "bc.stop_money("),
    ("money rounded in line", ")^2 > 0.25"),
    ("a table without its class", "<- unclass("),
    ("a guarded row of a table", " else bc.table_positions("),
    ("a cell stored in its column's unit", "bc.in_column_unit("),
    ("a unit given by a cell", "bc.units_after_store("),
    ("a row stored past the end", "$[[row."),
    ("rows stored past the end", "$[rows."),
    ("rows converted as they are added", "bc.in_units_of("),
    ("a column put back", "bc.put_column("),
    ("a column stored as a vector", "$ <- "),
    ("a column compared as a vector", "$ >"),
];

fn without_column_names(script: &str) -> String {
    let is_in_name = |letter: char| letter.is_alphanumeric() || "_`".contains(letter);
    let pieces = script
        .split('$')
        .map(|it| it.trim_start_matches(is_in_name));
    pieces.collect::<Vec<_>>().join("$")
}

#[test]
fn programs_reach_every_fast_path_and_hazard() {
    let mut runner = TestRunner::deterministic();
    let options = Options {
        target: Target::SharedScript { folders_up: 0 },
        optimise: true,
    };
    let (mut scripts, mut stops) = (Vec::new(), Vec::new());
    for _ in 0..PROGRAMS {
        let source = Programs::default().new_tree(&mut runner).unwrap().current();
        let checked = check(&source, buckcal_sema::Options::default());
        let script = emit(&checked.program, &checked.sources, options).text;
        scripts.push(without_column_names(&script));
        stops.extend(evaluate(&check_for_evaluator(&source).program, &[]).stop);
    }
    let paths = FAST_PATHS.map(|(path, marker)| {
        (
            path,
            scripts
                .iter()
                .filter(|script| script.contains(marker))
                .count(),
        )
    });
    let hazards = Hazard::ALL.map(Hazard::cause).map(|cause| {
        (
            cause,
            stops
                .iter()
                .filter(|&&stop| stop == Stop::Error(cause))
                .count(),
        )
    });
    let counts = [&paths[..], &hazards].concat();
    println!("of {PROGRAMS} programs: {counts:?}");
    assert!(counts.iter().all(|&(_, count)| count >= MIN_HITS));
}
