//! The functions, constants and variables of a document.

use buckcal_syntax::ast::{Stmt, StmtKind};
use buckcal_syntax::{SourceFile, Sources, Span, parse};
use lsp_types::{DocumentSymbol, DocumentSymbolParams, DocumentSymbolResponse, SymbolKind};

use crate::positions::range;
use crate::workspace::Workspace;

pub fn symbols(
    workspace: &Workspace,
    request: DocumentSymbolParams,
) -> Option<DocumentSymbolResponse> {
    let source = &workspace.document(&request.text_document.uri)?.source;
    let (file, _) = parse(Sources::MAIN, &source.text);
    Some(DocumentSymbolResponse::Nested(declared(
        source,
        &file.statements,
    )))
}

fn declared(source: &SourceFile, statements: &[Stmt]) -> Vec<DocumentSymbol> {
    let text = |span: Span| source.text.get(span.range()).map(str::to_owned);
    let symbol = |statement: &Stmt| {
        let (name, kind, detail, body) = match &statement.kind {
            StmtKind::Function {
                signature,
                body: Some(body),
            } => (
                &signature.name,
                SymbolKind::FUNCTION,
                signature.span,
                Some(body),
            ),
            StmtKind::Extern { signature, .. } => {
                (&signature.name, SymbolKind::FUNCTION, signature.span, None)
            }
            StmtKind::Constant { ty, name, .. } => (name, SymbolKind::CONSTANT, ty.span, None),
            StmtKind::Variable { ty, name, .. } => (name, SymbolKind::VARIABLE, ty.span, None),
            _ => return None,
        };
        #[expect(
            deprecated,
            reason = "the protocol's type has the field and no default"
        )]
        (!name.text.is_empty()).then(|| DocumentSymbol {
            name: name.text.clone(),
            detail: text(detail),
            kind,
            tags: None,
            deprecated: None,
            range: range(source, statement.span),
            selection_range: range(source, name.span),
            children: body.map(|body| declared(source, &body.statements)),
        })
    };
    statements.iter().filter_map(symbol).collect()
}
