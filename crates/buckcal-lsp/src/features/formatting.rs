//! Formats a whole document.

use buckcal_syntax::{Sources, Span};
use lsp_types::{DocumentFormattingParams, TextEdit};

use crate::positions;
use crate::workspace::Workspace;

/// A document with a syntax error is left as it is.
pub fn format(workspace: &Workspace, request: DocumentFormattingParams) -> Option<Vec<TextEdit>> {
    let source = &workspace.document(&request.text_document.uri)?.source;
    let formatted = buckcal_fmt::format(Sources::MAIN, &source.text).ok()?;
    let whole = Span {
        end: source.text.len() as u32,
        ..Span::default()
    };
    Some(Vec::from_iter(
        (formatted != source.text).then(|| positions::edit(source, whole, &formatted)),
    ))
}
