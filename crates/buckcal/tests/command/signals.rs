//! Stopping a run, and `run --watch`.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};

use crate::folder_with;
use crate::support::{BUCKCAL, Folder, PATIENCE};

/// The command in a process group of its own, as a shell starts it, with all its output in order.
struct Job {
    child: Child,
    lines: Receiver<String>,
}

impl Job {
    fn start(folder: &Folder, arguments: &[&str]) -> Self {
        std::fs::create_dir(folder.path("tmp")).unwrap();
        let (reader, writer) = std::io::pipe().unwrap();
        let mut command = folder.command(BUCKCAL, arguments);
        command.env("TMPDIR", folder.path("tmp")).process_group(0);
        command
            .stdin(Stdio::piped())
            .stderr(writer.try_clone().unwrap())
            .stdout(writer);
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || {
            BufReader::new(reader)
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        Self {
            child: command.spawn().unwrap(),
            lines,
        }
    }

    fn type_in(&mut self, line: &str) {
        writeln!(self.child.stdin.as_mut().unwrap(), "{line}").unwrap();
    }

    #[track_caller]
    fn wait_for(&self, text: &str) {
        while !self.lines.recv_timeout(PATIENCE).unwrap().contains(text) {}
    }

    fn press_ctrl_c(&self) {
        kill_process_group(Pid::from_child(&self.child), Signal::INT).unwrap();
    }

    fn send(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
    }

    /// The output closes only when R has gone too.
    fn assert_ends_cleanly(mut self, folder: &Folder, signal: Signal) {
        assert_eq!(
            self.lines.recv_timeout(PATIENCE),
            Err(RecvTimeoutError::Disconnected)
        );
        assert_eq!(self.child.wait().unwrap().signal(), Some(signal.as_raw()));
        assert_eq!(folder.names_in("tmp"), [""; 0]);
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            self.send(Signal::TERM);
            self.child.wait().unwrap();
        }
    }
}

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
