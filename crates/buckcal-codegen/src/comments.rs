//! Carries the source's comments and blank lines over to the R, by their positions.

use std::ops::Range;

use buckcal_syntax::{FileId, Sources, Span};

use crate::r::{Statement, StatementKind};

/// The comments that are still to be placed, in order.
#[derive(Clone, Copy)]
pub struct Comments<'a> {
    sources: &'a Sources,
    rest: &'a [Span],
    /// The last line of whatever was placed last in the current block.
    last_line: Option<u32>,
}

/// Those of the sorted `comments` that start in this range of a file.
pub fn within(comments: &[Span], file: FileId, range: Range<u32>) -> &[Span] {
    let before = |offset| comments.partition_point(|each| (each.file, each.start) < (file, offset));
    &comments[before(range.start)..before(range.end.max(range.start))]
}

impl<'a> Comments<'a> {
    pub fn new(sources: &'a Sources, rest: &'a [Span]) -> Self {
        Self {
            sources,
            rest,
            last_line: None,
        }
    }

    /// A block starts with no blank line.
    pub fn open_block(&mut self) {
        self.last_line = None;
    }

    /// Places the comments that start before `offset`.
    pub fn place_before(&mut self, offset: u32, out: &mut Vec<Statement>) {
        while let Some((&comment, rest)) = self
            .rest
            .split_first()
            .filter(|(next, _)| next.start < offset)
        {
            self.rest = rest;
            let line = self.sources.line(comment);
            self.move_to(line, out);
            out.push(StatementKind::Comment(self.sources.text(comment).to_owned()).on(line));
        }
    }

    /// Keeps one blank line where the source has any before `line`.
    pub fn move_to(&mut self, line: u32, out: &mut Vec<Statement>) {
        let has_gap = self
            .last_line
            .replace(line)
            .is_some_and(|last| line > last + 1);
        // The statement before may have needed no code.
        let follows_text = out
            .last()
            .is_some_and(|last| !matches!(last.kind, StatementKind::Blank));
        if has_gap && follows_text {
            out.push(StatementKind::Blank.on(line));
        }
    }

    /// Places the comments inside a statement's own text above it, with no gaps.
    pub fn place_inner(&mut self, end: u32, out: &mut Vec<Statement>) {
        let start = out.len();
        self.place_before(end, out);
        let inner = out.split_off(start).into_iter();
        out.extend(inner.filter(|each| !matches!(each.kind, StatementKind::Blank)));
    }

    /// Ends a statement, and takes the comment after it on its line, if that starts before `limit`.
    pub fn take_trailing(&mut self, statement: Span, limit: u32) -> Option<String> {
        let line = self
            .sources
            .file(statement.file)
            .line(statement.end.saturating_sub(1));
        self.last_line = Some(line);
        let (&comment, rest) = self.rest.split_first()?;
        (comment.start < limit && self.sources.line(comment) == line).then(|| {
            self.rest = rest;
            self.sources.text(comment).to_owned()
        })
    }
}
