//! Formats a whole document.

use buckcal_syntax::{Sources, Span};
use lsp_types::{DocumentFormattingParams, TextEdit};

use crate::positions;
use crate::workspace::Workspace;

/// A document that `buckcal fmt` would refuse is left as it is.
pub fn format(workspace: &Workspace, request: DocumentFormattingParams) -> Option<Vec<TextEdit>> {
    let source = &workspace.document(&request.text_document.uri)?.source;
    let text = source.text.strip_prefix('\u{feff}').unwrap_or(&source.text);
    let formatted = buckcal_fmt::format(Sources::MAIN, text).ok()?;
    let whole = Span {
        file: Sources::MAIN,
        start: (source.text.len() - text.len()) as u32,
        end: source.text.len() as u32,
    };
    Some(Vec::from_iter(
        (formatted != text).then(|| positions::edit(source, whole, &formatted)),
    ))
}
