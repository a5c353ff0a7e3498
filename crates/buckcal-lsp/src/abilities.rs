//! What the editor has said that it can take.

use lsp_types::{Documentation, HoverContents, MarkedString, MarkupContent, MarkupKind};
use serde_json::Value;

#[derive(Default)]
pub struct Abilities {
    pub nests_symbols: bool,
    pub takes_label_offsets: bool,
    pub prepares_renames: bool,
    pub takes_code_actions: bool,
    pub takes_preferred_actions: bool,
    pub takes_versioned_edits: bool,
    pub takes_related_places: bool,
    pub takes_diagnostic_tags: bool,
    pub takes_any_completion_kind: bool,
    pub watches_files: bool,
    pub hover: Prose,
    pub completion: Prose,
    pub signature: Prose,
}

/// The format that the editor likes best.
#[derive(Clone, Copy, Default)]
pub enum Prose {
    Markdown,
    Plain,
    /// It names none, so it may be older than `MarkupContent`.
    #[default]
    Unstated,
}

impl Abilities {
    /// Each is read alone, so that a capability in an unknown form costs no other.
    pub fn read(capabilities: &Value) -> Self {
        let text = &capabilities["textDocument"];
        let signature = &text["signatureHelp"]["signatureInformation"];
        let tags = &text["publishDiagnostics"]["tagSupport"];
        let watching = &capabilities["workspace"]["didChangeWatchedFiles"];
        Self {
            nests_symbols: text["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            takes_label_offsets: signature["parameterInformation"]["labelOffsetSupport"] == true,
            prepares_renames: text["rename"]["prepareSupport"] == true,
            takes_code_actions: text["codeAction"]["codeActionLiteralSupport"].is_object(),
            takes_preferred_actions: text["codeAction"]["isPreferredSupport"] == true,
            takes_versioned_edits: capabilities["workspace"]["workspaceEdit"]["documentChanges"]
                == true,
            takes_related_places: text["publishDiagnostics"]["relatedInformation"] == true,
            takes_diagnostic_tags: tags.is_object() || tags == true,
            takes_any_completion_kind: text["completion"]["completionItemKind"]["valueSet"]
                .is_array(),
            watches_files: watching["dynamicRegistration"] == true,
            hover: Prose::among(&text["hover"]["contentFormat"]),
            completion: Prose::among(&text["completion"]["completionItem"]["documentationFormat"]),
            signature: Prose::among(&signature["documentationFormat"]),
        }
    }
}

impl Prose {
    fn among(formats: &Value) -> Self {
        let known = |format: &Value| match format.as_str()? {
            "markdown" => Some(Self::Markdown),
            "plaintext" => Some(Self::Plain),
            _ => None,
        };
        formats
            .as_array()
            .into_iter()
            .flatten()
            .find_map(known)
            .unwrap_or_default()
    }

    pub fn documentation(self, value: String) -> Documentation {
        let kind = MarkupKind::Markdown;
        match self {
            Self::Markdown => Documentation::MarkupContent(MarkupContent { kind, value }),
            Self::Plain | Self::Unstated => Documentation::String(value),
        }
    }

    pub fn hover(self, value: String) -> HoverContents {
        let kind = match self {
            Self::Markdown => MarkupKind::Markdown,
            Self::Plain => MarkupKind::PlainText,
            Self::Unstated => return HoverContents::Scalar(MarkedString::String(value)),
        };
        HoverContents::Markup(MarkupContent { kind, value })
    }

    /// For a hover, where a bare string is Markdown.
    pub fn code_block(self, code: &str) -> String {
        match self {
            Self::Markdown | Self::Unstated => format!("```buckcal\n{code}\n```"),
            Self::Plain => code.to_owned(),
        }
    }
}
