//! Times the programs in `tests/bench` beside hand-written R, and the compiler itself. It prints the
//! tables of `docs/figures.md`. Arguments pick workloads by name; `compile` is the compiler, and
//! `rivals` the other tools that read a statement.
#![allow(clippy::disallowed_methods)]

mod inputs;
mod rivals;
mod timing;

use std::error::Error;
use std::fs;
use std::path::Path;

use timing::{Measurement, time_commands};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const BUCKCAL: &str = env!("CARGO_BIN_EXE_buckcal");
const SOURCES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/bench");

/// Each workload, and what its size is multiplied by.
const WORKLOADS: [(&str, &[u64]); 20] = [
    ("small", &[1]),
    ("loops", &[1, 10]),
    ("calls", &[1, 10]),
    ("cells", &[1, 10]),
    ("rows", &[1, 10]),
    ("names", &[1, 10]),
    ("columns", &[1, 10]),
    ("append", &[1, 10]),
    ("reference", &[1, 10]),
    ("cents", &[1, 10]),
    ("interest", &[1, 10]),
    ("entries", &[1, 10]),
    ("percell", &[1, 10]),
    ("rules", &[1, 10]),
    ("payees", &[1, 10]),
    ("text", &[1, 10]),
    ("naming", &[1, 10]),
    ("reparse", &[1, 10]),
    ("ledger", &[1, 10, 100]),
    ("statement", &[1, 10]),
];

fn main() -> Outcome {
    let picked: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'))
        .collect();
    let is_picked = |name: &str| picked.is_empty() || picked.iter().any(|each| each == name);
    let folder = tempfile::tempdir()?;

    println!(
        "| Workload | Size | Tuned R | Plain R | Generated | Generated / tuned | Memory / tuned |"
    );
    println!("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    for (name, scales) in WORKLOADS.into_iter().filter(|(name, _)| is_picked(name)) {
        for &scale in scales {
            workload(name, scale, folder.path())?;
        }
    }
    if is_picked("rivals") {
        rivals::compare(folder.path())?;
    }
    if is_picked("compile") {
        compiler(folder.path())?;
    }
    Ok(())
}

fn workload(name: &str, scale: u64, folder: &Path) -> Outcome {
    let sources = Path::new(SOURCES);
    let mut size = None;
    let mut scripts = vec!["generated.R".to_owned()];
    for file in ["bc", "tuned.R", "plain.R"].map(|ending| format!("{name}.{ending}")) {
        let Ok(text) = fs::read_to_string(sources.join(&file)) else {
            continue;
        };
        let (text, scaled) = inputs::scaled(&text, scale);
        fs::write(folder.join(&file), text)?;
        size = scaled;
        // Several of the plain versions are quadratic, and would take minutes when scaled up.
        if file.ends_with("tuned.R") || (file.ends_with("plain.R") && scale == 1) {
            scripts.push(file);
        }
    }
    if matches!(name, "ledger" | "statement") {
        inputs::write_statement(&folder.join("statement.csv"), size.unwrap_or(0))?;
    }
    let source = format!("{name}.bc");
    time_commands(
        &[vec![BUCKCAL, "build", &source, "-o", "generated.R"]],
        folder,
    )?;

    let mut commands: Vec<_> = scripts
        .iter()
        .map(|script| vec!["Rscript", script])
        .collect();
    if name == "small" {
        commands.push(vec![BUCKCAL, "run", &source]);
    }
    let measures = time_commands(&commands, folder)?;
    let plain = (scripts.len() > 2).then(|| measures[2]);
    row(&format!("`{name}`"), size, measures[1], plain, measures[0]);
    if let Some(&run) = measures.get(scripts.len()) {
        row(
            &format!("`{name}` by `buckcal run`, which starts a leaner R than its rival"),
            size,
            measures[1],
            plain,
            run,
        );
    }
    Ok(())
}

fn row(
    name: &str,
    size: Option<u64>,
    tuned: Measurement,
    plain: Option<Measurement>,
    generated: Measurement,
) {
    println!(
        "| {name} | {} | {:.2} s | {} | {:.2} s | {:.2} | {:.2} |",
        size.map_or(String::new(), |size| size.to_string()),
        tuned.seconds,
        plain.map_or(String::new(), |plain| format!("{:.2} s", plain.seconds)),
        generated.seconds,
        generated.seconds / tuned.seconds,
        generated.megabytes / tuned.megabytes,
    );
}

fn compiler(folder: &Path) -> Outcome {
    fs::write(folder.join("empty.R"), "")?;
    let start = time_commands(&[vec!["Rscript", "empty.R"]], folder)?[0].seconds;
    println!("\n| Lines | `buckcal build` | Over Rscript's start ({start:.2} s) | Memory |");
    println!("| ---: | ---: | ---: | ---: |");
    for lines in [10_000, 100_000] {
        fs::write(folder.join("long.bc"), inputs::long_program(lines))?;
        let build = time_commands(&[vec![BUCKCAL, "build", "long.bc"]], folder)?[0];
        println!(
            "| {lines} | {:.3} s | {:.2} | {:.0} MB |",
            build.seconds,
            build.seconds / start,
            build.megabytes
        );
    }
    Ok(())
}
