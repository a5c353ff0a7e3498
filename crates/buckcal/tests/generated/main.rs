//! What is promised of generated R as such: it survives large programs, and it diffs well.
#![allow(
    clippy::disallowed_methods,
    clippy::panic,
    clippy::unwrap_used,
    reason = "tests"
)]

mod large;
mod notes;
mod stability;
#[path = "../support/mod.rs"]
#[allow(dead_code, reason = "other tests use the rest")]
mod support;

use support::{Folder, Ran};

fn script_of(source: &str) -> String {
    let folder = Folder::new();
    folder.write("p.bc", source);
    let built = folder.buckcal(&["build", "p.bc", "-o", "-"]);
    built.expect(0, &[]);
    built.stdout
}

/// Builds the program and runs it under plain Rscript, in a locale that knows only ASCII.
fn run(source: &str) -> Ran {
    let folder = Folder::new();
    folder.write("p.R", script_of(source));
    let mut rscript = folder.command("Rscript", &["--vanilla", "--default-packages=base", "p.R"]);
    rscript.env("LC_ALL", "C");
    Ran::of(rscript, "")
}
