//! `buckcal repl`

mod conversation;
mod entry;
mod input;

use crate::failure::Outcome;
use crate::report;
use crate::rscript::{Session, Typed};
use conversation::Conversation;
use entry::Entry;
use input::Input;

const HELP: &str = "\
double rent : 950       declares a variable
rent : rent + 25        changes it
rent * 12               shows a value
mat bills : {40; 125}   makes a matrix; `,` parts the cells and `;` the rows
sum(bills)              calls a function
quit                    leaves, as does Ctrl-D";

pub fn repl() -> Outcome {
    let mut session = Session::start()?;
    let mut input = Input::open()?;
    let mut conversation = Conversation::default();
    if input.is_terminal {
        let version = env!("CARGO_PKG_VERSION");
        report::say(&format!(
            "BuckCal {version}. Type a statement or a value. Ctrl-D leaves."
        ));
    }
    while let Some(entry) = next_entry(&mut input) {
        let is_command = |word| entry.is_only(word) && !conversation.has_name(word);
        if is_command("quit") || is_command("exit") {
            break;
        }
        if is_command("help") {
            report::say(HELP);
            continue;
        }
        if let Some((line, text)) = entry.if_faulty() {
            conversation.refuse(line, text);
            continue;
        }
        // As in a program, nothing runs after a statement that fails.
        for statement in entry.statements() {
            let run = |code: &str| session.run(code, |prompt| input.ask(prompt));
            if !conversation.take(statement, run)? {
                break;
            }
            if let Some(hint) = &entry.hint {
                report::say(hint);
            }
        }
    }
    session.finish()
}

fn next_entry(input: &mut Input) -> Option<Entry> {
    let mut typed = String::new();
    let mut first_line = 0;
    loop {
        if typed.is_empty() {
            first_line = input.lines_read + 1;
        }
        match input.read(if typed.is_empty() { "> " } else { ". " }) {
            Typed::Line(line) => typed.extend([&line, "\n"]),
            Typed::Cancelled => typed.clear(),
            Typed::End => return (!typed.is_empty()).then(|| Entry::read(&typed, first_line)),
        }
        let entry = Entry::read(&typed, first_line);
        if !entry.is_unfinished {
            input.remember(&typed);
            return Some(entry);
        }
    }
}
