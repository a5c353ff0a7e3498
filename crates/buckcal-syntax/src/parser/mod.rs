//! Builds the syntax tree from what the grammar matched, and reports what is wrong with it.

mod blocks;
mod brackets;
mod closers;
mod declarations;
mod expressions;
mod false_starts;
mod foreign_loops;
mod functions;
mod headers;
mod nesting;
mod numbers;
mod operators;
mod report;
mod size;
mod split_names;
mod statements;
mod strings;
mod trivia;
mod unexpected;
mod words;

use std::collections::HashMap;

use crate::ast::File;
use crate::tree::{Node, Tree};
use crate::{Diagnostic, FileId, MAX_NESTING, Span, codes};
use nesting::Nesting;
pub use words::KEYWORDS;

/// Reads one file. The tree is usable whatever the errors, except that it is empty when the
/// file is too large or nested too deeply. The diagnostics are in the order of the text.
pub fn parse(file: FileId, text: &str) -> (File, Vec<Diagnostic>) {
    if let Some(error) = size::too_large(file, text) {
        return (File::default(), vec![error]);
    }
    let read = Tree::read(file, text).and_then(|tree| Parser::new(&tree).file());
    read.unwrap_or_else(|span| {
        let message = format!("this is nested more than {MAX_NESTING} levels deep");
        let error = Diagnostic::new(codes::TOO_DEEP, message, span, "one level too many")
            .with_help("close what is open, or move the inner parts into variables or functions");
        (File::default(), vec![error])
    })
}

struct Parser<'t> {
    tree: &'t Tree<'t>,
    /// The next clause to read.
    clause: Node<'t>,
    nesting: Nesting<'t>,
    /// The brackets around the expression being read.
    brackets: Vec<Node<'t>>,
    /// The height of the highest expression built inside the current one.
    height: usize,
    diagnostics: Vec<Diagnostic>,
    errors: usize,
    /// The current clause has lost its shape, so further faults in it would be guesses.
    broken: bool,
    /// The faulty names that are reported, each with the index of its diagnostic.
    faulty_names: HashMap<&'t str, usize>,
    /// The reported names that are in several parts, such as `food-cost`.
    split_names: Vec<&'t str>,
    /// Where the last use of such a name ends.
    split_name_end: u32,
    too_deep: Option<Span>,
}

impl<'t> Parser<'t> {
    fn new(tree: &'t Tree<'t>) -> Self {
        Self {
            tree,
            clause: tree.first(),
            nesting: Nesting::new(tree.first()),
            brackets: Vec::new(),
            height: 0,
            diagnostics: Vec::new(),
            errors: 0,
            broken: false,
            faulty_names: HashMap::new(),
            split_names: Vec::new(),
            split_name_end: 0,
            too_deep: None,
        }
    }

    fn file(mut self) -> Result<(File, Vec<Diagnostic>), Span> {
        let statements = self.statements();
        if let Some(span) = self.too_deep {
            return Err(span);
        }
        let comments = self.comments();
        Ok((
            File {
                statements,
                comments,
            },
            report::in_order(self.diagnostics),
        ))
    }

    /// Takes the next clause.
    fn advance(&mut self) -> Node<'t> {
        let clause = self.clause;
        self.clause = clause.next();
        clause
    }

    /// Takes the next clause, as the start of something new.
    fn begin_clause(&mut self) -> Node<'t> {
        self.broken = false;
        self.advance()
    }

    /// From the start of `first` to the end of what has been read.
    fn span_from(&self, first: Node<'t>) -> Span {
        first.span().to(self.clause.gap_before().at_start())
    }
}
