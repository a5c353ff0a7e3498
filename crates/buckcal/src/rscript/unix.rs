//! What running R takes on Linux, macOS and their kin.

use std::ffi::OsString;
use std::fs::FileType;
use std::io::{self, IsTerminal};
use std::os::unix::fs::FileTypeExt;
use std::process::Child;

use rustix::process::{self, Pid, Resource, Signal};
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

/// A call takes about 13 kB.
const STACK_BYTES: u64 = 256 << 20;

pub fn rscript() -> OsString {
    "Rscript".into()
}

/// Raises the limit that R inherits, as far as the system lets it.
pub fn deepen_stack() {
    let mut limit = process::getrlimit(Resource::Stack);
    if limit.current.is_some_and(|current| current < STACK_BYTES) {
        limit.current = Some(
            limit
                .maximum
                .map_or(STACK_BYTES, |most| most.min(STACK_BYTES)),
        );
        let _ = process::setrlimit(Resource::Stack, limit);
    }
}

pub fn stop_signals() -> Vec<i32> {
    let mut signals = vec![SIGINT, SIGTERM];
    // Under nohup there is no terminal, and the hang-up must stay ignored.
    if io::stderr().is_terminal() {
        signals.push(SIGHUP);
    }
    signals
}

/// Whether the child could be told.
pub fn interrupt(child: &Child) -> bool {
    process::kill_process(Pid::from_child(child), Signal::INT).is_ok()
}

pub fn is_pipe(kind: FileType) -> bool {
    kind.is_fifo() || kind.is_socket()
}
