//! The conversation with the editor.

use std::path::PathBuf;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self as told, Notification as _};
use lsp_types::request::{self as asked, Request as _};
use serde_json::{Value, from_value, json};

use crate::abilities::Abilities;
use crate::features::diagnostics::Published;
use crate::features::{
    completion, diagnostics, formatting, hover, navigation, outline, rename, signatures,
};
use crate::workspace::Workspace;
use crate::{Failure, uris};

const NO_START: &str =
    "no editor sent `initialize` and then `initialized`; this command is for editors to run";

/// Serves one editor on any connection.
pub fn run(connection: Connection) -> Result<(), Failure> {
    let (id, parameters) = connection.initialize_start().map_err(|_| NO_START)?;
    let mut workspace = Workspace::default();
    workspace.abilities = Abilities::read(&parameters["capabilities"]);
    workspace.folders = folders(&parameters);
    let about = json!({ "name": "buckcal", "version": env!("CARGO_PKG_VERSION") });
    connection
        .initialize_finish(
            id,
            json!({ "capabilities": capabilities(&workspace.abilities), "serverInfo": about }),
        )
        .map_err(|_| NO_START)?;
    let mut server = Server {
        connection,
        workspace,
        published: Published::default(),
        is_shut_down: false,
    };
    server.watch_sources()?;
    server.listen()
}

/// An editor that knows nothing of workspace folders names a root, the oldest by its path.
fn folders(parameters: &Value) -> Vec<PathBuf> {
    let path = |uri: &Value| Some(uris::to_path(&uri.as_str()?.parse().ok()?));
    match parameters["workspaceFolders"].as_array() {
        Some(folders) => folders
            .iter()
            .filter_map(|folder| path(&folder["uri"]))
            .collect(),
        None => Vec::from_iter(
            path(&parameters["rootUri"])
                .or_else(|| parameters["rootPath"].as_str().map(Into::into)),
        ),
    }
}

fn capabilities(abilities: &Abilities) -> Value {
    let rename = match abilities.prepares_renames {
        true => json!({ "prepareProvider": true }),
        false => json!(true),
    };
    let actions = match abilities.takes_code_actions {
        true => json!({ "codeActionKinds": ["quickfix"] }),
        false => json!(false),
    };
    json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": { "openClose": true, "change": lsp_types::TextDocumentSyncKind::INCREMENTAL, "save": true },
        "hoverProvider": true,
        "completionProvider": { "triggerCharacters": ["'", "["] },
        "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
        "definitionProvider": true,
        "referencesProvider": true,
        "documentHighlightProvider": true,
        "renameProvider": rename,
        "documentSymbolProvider": true,
        "documentFormattingProvider": true,
        "codeActionProvider": actions,
    })
}

struct Server {
    connection: Connection,
    workspace: Workspace,
    published: Published,
    is_shut_down: bool,
}

impl Server {
    fn send(&self, message: impl Into<Message>) -> Result<(), Failure> {
        self.connection
            .sender
            .send(message.into())
            .map_err(|_| "the editor has gone".into())
    }

    fn watch_sources(&self) -> Result<(), Failure> {
        if !self.workspace.abilities.watches_files {
            return Ok(());
        }
        let registration = json!({
            "id": "sources",
            "method": told::DidChangeWatchedFiles::METHOD,
            "registerOptions": { "watchers": [{ "globPattern": "**/*.bc" }] },
        });
        let method = asked::RegisterCapability::METHOD.to_owned();
        self.send(Request::new(
            1.into(),
            method,
            json!({ "registrations": [registration] }),
        ))
    }

    /// Diagnostics wait until no message does, so that fast typing is checked once. Requests are
    /// answered in turn, so one that is cancelled has its answer already.
    fn listen(&mut self) -> Result<(), Failure> {
        let mut is_outdated = false;
        loop {
            let waiting = self.connection.receiver.try_recv().ok();
            if waiting.is_none() && is_outdated && !self.is_shut_down {
                is_outdated = false;
                for update in self.published.updates(&self.workspace) {
                    self.send(Notification::new(
                        told::PublishDiagnostics::METHOD.to_owned(),
                        update,
                    ))?;
                }
            }
            match waiting.or_else(|| self.connection.receiver.recv().ok()) {
                Some(Message::Request(request)) => {
                    let response = self.respond(request);
                    self.send(response)?;
                }
                Some(Message::Response(_)) => {}
                Some(Message::Notification(news)) if news.method != told::Exit::METHOD => {
                    is_outdated |= self.hear(news).is_some();
                }
                _ if self.is_shut_down => return Ok(()),
                _ => {
                    return Err(
                        "the editor left without `shutdown`, or sent something unreadable".into(),
                    );
                }
            }
        }
    }

    /// `None` when the news changes nothing.
    fn hear(&mut self, news: Notification) -> Option<()> {
        fn read<N: told::Notification>(parameters: Value) -> Option<N::Params> {
            from_value(parameters).ok()
        }
        let (workspace, parameters) = (&mut self.workspace, news.params);
        match &*news.method {
            told::DidOpenTextDocument::METHOD => {
                workspace.open(read::<told::DidOpenTextDocument>(parameters)?.text_document)
            }
            told::DidChangeTextDocument::METHOD => {
                let change = read::<told::DidChangeTextDocument>(parameters)?;
                workspace.change(
                    &change.text_document.uri,
                    change.text_document.version,
                    change.content_changes,
                );
            }
            told::DidCloseTextDocument::METHOD => workspace.close(
                &read::<told::DidCloseTextDocument>(parameters)?
                    .text_document
                    .uri,
            ),
            told::DidSaveTextDocument::METHOD => workspace.touch(
                &read::<told::DidSaveTextDocument>(parameters)?
                    .text_document
                    .uri,
            ),
            told::DidChangeWatchedFiles::METHOD => {
                for change in read::<told::DidChangeWatchedFiles>(parameters)?.changes {
                    workspace.touch(&change.uri);
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn respond(&mut self, request: Request) -> Response {
        use asked::*;
        if self.is_shut_down {
            return refusal(
                &request,
                ErrorCode::InvalidRequest,
                "the server is shut down",
            );
        }
        match &*request.method {
            Shutdown::METHOD => {
                self.is_shut_down = true;
                Response::new_ok(request.id, ())
            }
            Initialize::METHOD => refusal(
                &request,
                ErrorCode::InvalidRequest,
                "the server has started already",
            ),
            HoverRequest::METHOD => self.answer::<HoverRequest>(request, hover::hover),
            Completion::METHOD => self.answer::<Completion>(request, completion::complete),
            SignatureHelpRequest::METHOD => {
                self.answer::<SignatureHelpRequest>(request, signatures::help)
            }
            GotoDefinition::METHOD => {
                self.answer::<GotoDefinition>(request, navigation::definition)
            }
            References::METHOD => self.answer::<References>(request, navigation::references),
            DocumentHighlightRequest::METHOD => {
                self.answer::<DocumentHighlightRequest>(request, navigation::highlights)
            }
            PrepareRenameRequest::METHOD => {
                self.attempt::<PrepareRenameRequest>(request, rename::prepare)
            }
            Rename::METHOD => {
                // Not every editor tells of changes on the disk, and an edit by old places would
                // damage the file.
                self.workspace.forget_analyses();
                self.attempt::<Rename>(request, rename::rename)
            }
            DocumentSymbolRequest::METHOD => {
                self.answer::<DocumentSymbolRequest>(request, outline::symbols)
            }
            Formatting::METHOD => self.answer::<Formatting>(request, formatting::format),
            CodeActionRequest::METHOD => {
                self.answer::<CodeActionRequest>(request, diagnostics::quick_fixes)
            }
            _ => refusal(
                &request,
                ErrorCode::MethodNotFound,
                "the server does not offer this",
            ),
        }
    }

    fn answer<R: asked::Request>(
        &self,
        request: Request,
        feature: fn(&Workspace, R::Params) -> R::Result,
    ) -> Response {
        self.attempt::<R>(request, |workspace, parameters| {
            Ok(feature(workspace, parameters))
        })
    }

    fn attempt<R: asked::Request>(
        &self,
        mut request: Request,
        feature: impl Fn(&Workspace, R::Params) -> Result<R::Result, String>,
    ) -> Response {
        match from_value(request.params.take())
            .map(|parameters| feature(&self.workspace, parameters))
        {
            Ok(Ok(result)) => Response::new_ok(request.id, result),
            Ok(Err(reason)) => refusal(&request, ErrorCode::RequestFailed, &reason),
            Err(error) => refusal(&request, ErrorCode::InvalidParams, &error.to_string()),
        }
    }
}

fn refusal(request: &Request, code: ErrorCode, reason: &str) -> Response {
    Response::new_err(request.id.clone(), code as i32, reason.to_owned())
}
