//! Formats BuckCal source.
//!
//! The syntax tree says which token comes next and how it is spaced. A reader goes through the
//! source in step with it, and finds the comments and line breaks in between.

mod expressions;
mod lines;
mod printer;
mod reader;
mod statements;

use buckcal_syntax::{Diagnostic, FileId, parse};

use printer::Printer;

/// The text in the one style, or its syntax errors.
pub fn format(file: FileId, text: &str) -> Result<String, Vec<Diagnostic>> {
    let (tree, mut diagnostics) = parse(file, text);
    diagnostics.retain(Diagnostic::is_error);
    if !diagnostics.is_empty() {
        return Err(diagnostics);
    }
    let mut printer = Printer::new(text);
    printer.statements(&tree.statements);
    Ok(lines::join(&printer.finish(), line_end(text)))
}

/// The first line's end stands for all.
fn line_end(text: &str) -> &'static str {
    match text.find(['\n', '\r']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}
