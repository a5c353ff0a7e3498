//! Keeps the messages few: one for a clause that has lost its shape, and a limit for the file.

use super::Parser;
use crate::tree::{Node, Rule};
use crate::{Code, Diagnostic, MAX_ERRORS, Span, codes};

impl Parser<'_> {
    /// Reports a fault after which the meaning is still clear.
    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        self.errors += usize::from(diagnostic.is_error());
        if self.errors <= MAX_ERRORS + 1 {
            self.diagnostics.push(diagnostic);
        }
    }

    /// Reports a fault in the shape of the current clause, if it is the first.
    pub(super) fn fail(&mut self, diagnostic: Diagnostic) {
        if !std::mem::replace(&mut self.broken, true) {
            self.report(diagnostic);
        }
    }

    /// Reports a word of the open block, unless the message about its header has covered it.
    pub(super) fn report_form(&mut self, diagnostic: Diagnostic) {
        if !self.nesting.is_foreign() {
            self.report(diagnostic);
        }
    }

    /// Like `fail`, unless the cause is that `found` is a keyword already reported as a name.
    pub(super) fn fail_at(&mut self, found: Node<'_>, diagnostic: Diagnostic) {
        self.broken |= self.is_keyword_used_as_name(found);
        self.fail(diagnostic);
    }
}

pub(super) fn in_order(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
    let errors = diagnostics.iter().enumerate().filter(|(_, d)| d.is_error());
    if let Some((index, span)) = errors
        .map(|(index, d)| (index, d.primary.span))
        .nth(MAX_ERRORS)
    {
        diagnostics.truncate(index);
        let message = format!("only the first {MAX_ERRORS} syntax errors are shown");
        let last = Diagnostic::new(
            codes::TOO_MANY_SYNTAX_ERRORS,
            message,
            span,
            "the next is here",
        );
        diagnostics
            .push(last.with_help("correct those and try again; is this file a BuckCal program?"));
    }
    diagnostics
}

/// A diagnostic whose remedy is to write `right` in the place of `span`.
pub(super) fn rewrite(
    code: Code,
    message: impl Into<String>,
    span: Span,
    right: &str,
) -> Diagnostic {
    let shown = quoted(right.trim());
    Diagnostic::new(code, message, span, format!("write {shown}")).with_fix(
        format!("Write {shown}"),
        span,
        right,
    )
}

/// A diagnostic whose remedy is to add `missing` straight after `node`.
pub(super) fn insert(
    code: Code,
    message: impl Into<String>,
    node: Node<'_>,
    missing: &str,
) -> Diagnostic {
    let (shown, last) = (quoted(missing.trim()), node.last_token().span());
    Diagnostic::new(code, message, last, format!("add {shown} after this")).with_fix(
        format!("Add {shown}"),
        last.at_end(),
        missing,
    )
}

/// A diagnostic whose remedy is to delete `span`.
pub(super) fn remove(code: Code, message: impl Into<String>, span: Span) -> Diagnostic {
    Diagnostic::new(code, message, span, "remove this").with_fix("Remove it", span, "")
}

/// Source text for a message, cut short if it is long.
pub(super) fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = text
        .chars()
        .take_while(|c| !c.is_control())
        .take(LONGEST)
        .collect();
    let cut = if shown.len() < text.len() { "…" } else { "" };
    format!("`{shown}{cut}`")
}

/// `word` with the spaces that it needs to stand in the place of `node`.
pub(super) fn set_apart(word: &str, node: Node<'_>) -> String {
    let space = |next: Node<'_>| {
        if next.touches_previous() && !next.is(Rule::EOI) {
            " "
        } else {
            ""
        }
    };
    format!("{}{word}{}", space(node), space(node.next()))
}
