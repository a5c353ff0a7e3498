//! `buckcal repl`

mod chunks;
mod declarations;
mod entry;
mod help;
mod input;
mod signatures;

use crate::failure::Outcome;
use crate::report;
use crate::rscript::{InputEvent, Session};
pub use chunks::chunks;
use declarations::Declarations;
use entry::{Assignment, Entry};
use input::Input;

pub fn repl() -> Outcome {
    let mut session = Session::start()?;
    let mut input = Input::open()?;
    let mut declarations = Declarations::default();
    if input.is_terminal {
        let version = env!("CARGO_PKG_VERSION");
        report::print_line(&format!(
            "BuckCal {version}. Type a statement, a value or `help`. Ctrl-D leaves."
        ));
    }
    while let Some(entry) = next_entry(&mut input) {
        let is_command = |word| entry.is_only(word) && !declarations.has_name(word);
        if is_command("quit") || is_command("exit") {
            break;
        }
        if is_command("help") {
            report::print_line(help::OVERVIEW);
            continue;
        }
        if let Some(name) = entry
            .help_topic()
            .filter(|_| !declarations.has_function("help"))
        {
            report::print_line(&help::describe(name));
            continue;
        }
        run_entry(&entry, &mut declarations, &mut session, |prompt| {
            input.ask(prompt)
        })?;
    }
    session.finish()
}

/// Whether all of it succeeded. As in a program, nothing runs after a statement that fails.
fn run_entry(
    entry: &Entry,
    declarations: &mut Declarations,
    session: &mut Session,
    mut ask: impl FnMut(&str) -> InputEvent,
) -> Outcome<bool> {
    if let Some((line, text)) = entry.text_with_errors() {
        declarations.report_syntax_errors(line, text);
        return Ok(false);
    }
    if let Some(stored) = &entry.as_assignment
        && !declarations.knows(&stored.name)
    {
        declarations.report_syntax_errors(stored.line, &stored.text);
        return Ok(false);
    }
    for statement in entry.statements() {
        if !declarations.process(statement, |code| session.run(code, &mut ask))? {
            return Ok(false);
        }
        if let Some(Assignment { name, value, .. }) = &entry.as_assignment {
            report::print_line(&format!(
                "hint: `=` compares; to store the value, write `{name} : {value}`"
            ));
        }
    }
    Ok(true)
}

fn next_entry(input: &mut Input) -> Option<Entry> {
    let mut typed = String::new();
    let mut first_line = 0;
    loop {
        if typed.is_empty() {
            first_line = input.lines_read + 1;
        }
        match input.read(if typed.is_empty() { "> " } else { ". " }) {
            InputEvent::Line(line) => typed.extend([&line, "\n"]),
            InputEvent::Cancelled => typed.clear(),
            InputEvent::End => return (!typed.is_empty()).then(|| Entry::read(&typed, first_line)),
        }
        let entry = Entry::read(&typed, first_line);
        if !entry.is_unfinished || entry.help_topic().is_some() {
            input.remember(&typed);
            return Some(entry);
        }
    }
}
