//! Stopping a run, and `run --watch`.

use std::process::Stdio;

use rustix::process::Signal;

use crate::folder_with;
use crate::job::Job;
use crate::support::{BUCKCAL, Folder};

#[test]
fn a_stopped_run_leaves_no_file_and_no_process() {
    for program in [
        "disp 'started';\nfor true do ; rof\n",
        "disp 'started';\ndisp input('');\n",
    ] {
        for signal in [None, Some(Signal::INT), Some(Signal::TERM)] {
            let folder = folder_with(&[("a.bc", program)]);
            let job = Job::start(&folder, &["run", "a.bc"]);
            job.wait_for("started");
            signal.map_or_else(|| job.press_ctrl_c(), |signal| job.send(signal));
            job.assert_ends_cleanly(&folder, signal.unwrap_or(Signal::INT));
        }
    }
}

#[test]
fn watch_runs_again_when_the_program_or_an_import_changes() {
    let folder = folder_with(&[("a.bc", "import rate\ndisp 1000 + rate();\n")]);
    let job = Job::start(&folder, &["run", "--watch", "a.bc"]);
    job.wait_for("import-not-found");
    for rate in [1, 2] {
        folder.write("rate.bc", format!("def int rate() do return {rate}; fed\n"));
        job.wait_for(&format!("100{rate}"));
    }
    folder.write("a.bc", "disp 2000 + 1;\nfor true do ; rof\n");
    job.wait_for("2001");
    folder.write("a.bc", "disp 2000 + 2;\n");
    job.wait_for("2002");
    job.wait_for("watching a.bc");
    job.press_ctrl_c();
    job.assert_ends_cleanly(&folder, Signal::INT);
}

#[test]
fn at_the_prompt_ctrl_c_ends_only_the_entry() {
    let folder = Folder::new();
    let mut job = Job::start(&folder, &["repl"]);
    job.type_in("int kept : 1000");
    for expected in ["1001", "1002"] {
        job.type_in(
            "for true do kept : kept + 1; disp 'started'; for true do ; rof rof disp 'never'",
        );
        job.wait_for("started");
        job.press_ctrl_c();
        job.wait_for("interrupted");
        job.type_in("kept");
        job.wait_for(expected);
    }
    job.send(Signal::TERM);
    job.assert_ends_cleanly(&folder, Signal::TERM);
}

#[test]
fn ctrl_c_while_r_is_starting_draws_no_message() {
    let slow_starter = "#!/bin/sh\necho started\nexec sleep 170\n";
    let folder = folder_with(&[("a.bc", "disp 1;\n"), ("text", slow_starter)]);
    folder.shell("cp text slow; chmod +x slow").prints("");
    let mut command = folder.command(BUCKCAL, &["run", "a.bc"]);
    command.env("BUCKCAL_RSCRIPT", "./slow");
    let job = Job::of(&folder, command, Stdio::null());
    job.wait_for("started");
    job.press_ctrl_c();
    job.assert_ends_cleanly(&folder, Signal::INT);
}

#[test]
fn ctrl_c_ends_a_built_script_quietly() {
    let folder = folder_with(&[("a.bc", "disp 'started';\nfor true do ; rof\n")]);
    folder.buckcal(&["build", "a.bc"]).prints("");
    let command = folder.command("Rscript", &["--default-packages=base", "a.R"]);
    // R would remove the wrong folder if this path held a space.
    assert!(!folder.path("tmp").to_string_lossy().contains(' '));
    let job = Job::of(&folder, command, Stdio::null());
    job.wait_for("started");
    job.press_ctrl_c();
    assert_eq!(job.ends_cleanly(&folder).code(), Some(130));
}
