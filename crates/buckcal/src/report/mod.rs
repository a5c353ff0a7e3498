//! Shows messages to people and to tools.

mod excerpt;
mod human;
mod message;

use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
use buckcal_syntax::{Diagnostic, Sources};

use crate::failure::Failure;
use human::Renderer;
pub use message::{Message, Severity};

/// Past this many, more source lines help nobody.
const MAX_MESSAGES: usize = 500;

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub fn print_line(text: &str) {
    let _ = AutoStream::always(io::stderr().lock()).write_all(format!("{text}\n").as_bytes());
}

pub fn diagnostics<'a>(diagnostics: impl IntoIterator<Item = &'a Diagnostic>, sources: &Sources) {
    let mut shown: Vec<_> = diagnostics.into_iter().collect();
    let left_out = shown.len().saturating_sub(MAX_MESSAGES);
    if left_out > 0 {
        shown.sort_by_key(|each| each.code.severity);
        shown.truncate(MAX_MESSAGES);
    }
    let renderer = renderer();
    let render = |each| renderer.diagnostic(each, sources);
    let mut texts: Vec<_> = shown.into_iter().map(render).collect();
    if left_out > 0 {
        texts.push(format!(
            "and {left_out} more; buckcal check --format short lists them all"
        ));
    }
    if !texts.is_empty() {
        print_line(&texts.join("\n"));
    }
}

/// Shows a failure unless it has been shown, and returns its exit status.
pub fn failure(failure: Failure) -> u8 {
    match failure {
        Failure::Reported(status) => status,
        Failure::Unreported { message, help } => {
            print_line(&renderer().failure(&message, help.as_deref()));
            1
        }
    }
}

fn renderer() -> Renderer {
    Renderer::new(AutoStream::choice(&io::stderr()) != ColorChoice::Never)
}

/// Keeps a file's control characters from acting on the terminal.
fn printable(character: char) -> char {
    let reorders_text = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if reorders_text || (character.is_control() && !matches!(character, '\t' | '\n')) {
        char::REPLACEMENT_CHARACTER
    } else {
        character
    }
}

pub fn printable_text(text: &str) -> String {
    text.chars().map(printable).collect()
}
