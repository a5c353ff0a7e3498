//! An editor gets only what it has said that it can take.

use serde_json::{Value, json};

use crate::editor::Editor;

const FAULTY: &str = "const int n : 1; int a; int a;\ndisp strln('a') + n;";

fn editor_with(abilities: Value, text: &str) -> Editor {
    let mut editor = Editor::introduced(&[], |_| json!({ "capabilities": abilities }));
    editor.open("main.bc", text);
    editor
}

fn quick_fixes(editor: &mut Editor) -> Value {
    let at = editor.position("main.bc", "|strln");
    let request = json!({ "range": { "start": at, "end": at }, "context": { "diagnostics": [] } });
    editor.ask_main("codeAction", request).unwrap()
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
fn an_editor_that_declares_nothing_gets_the_oldest_forms() {
    let mut editor = editor_with(json!({}), FAULTY);
    let found = editor.await_codes("main.bc", &["duplicate-name", "unknown-function"]);
    assert_eq!(found[0]["relatedInformation"], Value::Null);
    assert_eq!(quick_fixes(&mut editor), Value::Null);
    assert!(editor.ask_at("hover", "+ |n")["contents"].is_string());
    let items = editor.ask_at("completion", "+ |n");
    for item in items.as_array().unwrap() {
        assert!(
            item["kind"].as_u64().unwrap() <= 18 && !item["documentation"].is_object(),
            "{item}"
        );
    }
}

#[test]
fn tags_go_to_an_editor_that_knows_them() {
    let tags =
        json!({ "textDocument": { "publishDiagnostics": { "tagSupport": { "valueSet": [1] } } } });
    for (abilities, expected) in [(json!({}), Value::Null), (tags, json!([1]))] {
        let found = editor_with(abilities, "int a;").await_codes("main.bc", &["unused-variable"]);
        assert_eq!(found[0]["tags"], expected);
    }
}

#[test]
fn an_edit_names_the_version_that_it_is_for() {
    let abilities = json!({
        "textDocument": { "codeAction": { "codeActionLiteralSupport": {}, "isPreferredSupport": true } },
        "workspace": { "workspaceEdit": { "documentChanges": true } },
    });
    let mut editor = editor_with(abilities, FAULTY);
    let action = &quick_fixes(&mut editor)[0];
    assert_eq!(action["isPreferred"], true);
    assert_eq!(
        action["edit"]["documentChanges"][0]["textDocument"],
        json!({ "uri": editor.uri("main.bc"), "version": 0 })
    );
}
