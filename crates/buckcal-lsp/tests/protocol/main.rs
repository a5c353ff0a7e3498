//! The server as an editor sees it.

mod assistance;
mod diagnostics;
mod editor;
mod navigation;

use editor::Editor;
use lsp_server::ErrorCode;
use serde_json::{Value, json};

#[test]
fn faulty_requests_are_refused_and_the_server_goes_on() {
    let mut editor = Editor::with_main("disp 1;");
    editor.tell("textDocument/didChange", json!({ "nonsense": 1 }));
    let mut code = |method| editor.ask(method, json!({})).map_err(|error| error.code);
    assert_eq!(
        code("textDocument/colour"),
        Err(ErrorCode::MethodNotFound as i32)
    );
    assert_eq!(
        code("textDocument/hover"),
        Err(ErrorCode::InvalidParams as i32)
    );
    assert_eq!(code("shutdown"), Ok(Value::Null));
    assert_eq!(
        code("textDocument/hover"),
        Err(ErrorCode::InvalidRequest as i32)
    );
    assert!(editor.exit().is_ok());
}

#[test]
fn a_simple_editor_gets_only_what_it_can_take() {
    let abilities = json!({ "textDocument": { "hover": { "contentFormat": ["plaintext"] } } });
    let main = "def int twice(int n) do\n  int both : 2 * n;\n  return both;\nfed\ndisp twice(4);";
    let files = [
        ("main.bc", main),
        ("far/other.bc", "import '../main.bc';\ndisp twice(5);"),
    ];
    let mut editor = Editor::introduced(
        &files,
        |uri| json!({ "capabilities": abilities, "rootUri": uri }),
    );
    editor.open("main.bc", main);

    let symbols = editor.ask_main("documentSymbol", json!({})).unwrap();
    assert_eq!(symbols[1]["containerName"], "twice");
    assert_eq!(symbols[1]["location"]["range"]["start"]["line"], 1);
    assert_eq!(
        editor.ask_at("signatureHelp", "twice(|4")["signatures"][0]["parameters"],
        json!([{ "label": "int n" }])
    );
    assert_eq!(
        editor.ask_at("hover", "disp tw|ice")["contents"],
        json!({ "kind": "plaintext", "value": "int twice(int n)" })
    );
    let rename = json!({ "position": { "line": 4, "character": 6 }, "newName": "doubled" });
    let edit = editor.ask_main("rename", rename).unwrap();
    assert!(
        edit["changes"][editor.uri("far/other.bc")].is_array(),
        "{edit}"
    );
}

#[test]
fn an_exit_with_no_shutdown_is_a_failure() {
    assert!(Editor::start(&[]).exit().is_err());
}

#[test]
fn every_request_is_answered_at_every_moment_of_typing() {
    let program = "const int n : 2; # 🧾\ndef mat f(mat m, int i) do\r\n  if i > n then m[i, 'é'] : {1kg}; fi\n  return map(m, abs);\nfed\nmat t : {1, 2};\ncolunit(f(t, 1), {'g', ''});";
    for (end, _) in program.char_indices() {
        let mut editor = Editor::with_main(&program[..end]);
        let position = json!({ "line": program[..end].matches('\n').count(), "character": 999 });
        for method in [
            "hover",
            "completion",
            "signatureHelp",
            "definition",
            "documentSymbol",
        ] {
            assert!(
                editor
                    .ask_main(method, json!({ "position": position }))
                    .is_ok(),
                "{method} after {end}"
            );
        }
    }
}

#[test]
fn formatting_replaces_the_text_unless_it_has_a_syntax_error() {
    let mut editor = Editor::with_main("disp   1+2;");
    let options = json!({ "options": { "tabSize": 8, "insertSpaces": false } });
    let edits = editor.ask_main("formatting", options.clone()).unwrap();
    let range =
        json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 0, "character": 11 } });
    assert_eq!(
        edits,
        json!([{ "range": range, "newText": "disp 1 + 2;\n" }])
    );
    editor.replace("main.bc", "2", "");
    assert_eq!(editor.ask_main("formatting", options).unwrap(), Value::Null);
}
