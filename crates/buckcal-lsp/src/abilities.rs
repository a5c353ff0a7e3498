//! What the editor has said that it can take.

use lsp_types::{MarkupContent, MarkupKind};
use serde_json::Value;

#[derive(Default)]
pub struct Abilities {
    pub nests_symbols: bool,
    pub takes_label_offsets: bool,
    pub prepares_renames: bool,
    pub knows_action_kinds: bool,
    pub watches_files: bool,
    pub hover: Prose,
    pub completion: Prose,
    pub signature: Prose,
}

/// Markdown, unless the editor lists its formats without it.
#[derive(Clone, Copy, Default)]
pub enum Prose {
    #[default]
    Markdown,
    Plain,
}

impl Abilities {
    /// Each is read alone, so that a capability in an unknown form costs no other.
    pub fn read(capabilities: &Value) -> Self {
        let text = &capabilities["textDocument"];
        let signature = &text["signatureHelp"]["signatureInformation"];
        let watching = &capabilities["workspace"]["didChangeWatchedFiles"];
        Self {
            nests_symbols: text["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            takes_label_offsets: signature["parameterInformation"]["labelOffsetSupport"] == true,
            prepares_renames: text["rename"]["prepareSupport"] == true,
            knows_action_kinds: text["codeAction"]["codeActionLiteralSupport"].is_object(),
            watches_files: watching["dynamicRegistration"] == true,
            hover: Prose::among(&text["hover"]["contentFormat"]),
            completion: Prose::among(&text["completion"]["completionItem"]["documentationFormat"]),
            signature: Prose::among(&signature["documentationFormat"]),
        }
    }
}

impl Prose {
    fn among(formats: &Value) -> Self {
        match formats.as_array() {
            Some(formats) if !formats.contains(&"markdown".into()) => Self::Plain,
            _ => Self::Markdown,
        }
    }

    pub fn content(self, value: String) -> MarkupContent {
        let kind = match self {
            Self::Markdown => MarkupKind::Markdown,
            Self::Plain => MarkupKind::PlainText,
        };
        MarkupContent { kind, value }
    }

    pub fn code_block(self, code: &str) -> String {
        match self {
            Self::Markdown => format!("```buckcal\n{code}\n```"),
            Self::Plain => code.to_owned(),
        }
    }
}
