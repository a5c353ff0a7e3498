//! String literals.

use super::Parser;
use super::report::rewrite;
use crate::tree::{Node, Rule};
use crate::{Diagnostic, codes};

pub(super) fn is_text(node: Node<'_>) -> bool {
    matches!(
        node.rule(),
        Rule::string | Rule::foreign_string | Rule::unclosed_string
    )
}

impl<'t> Parser<'t> {
    /// The value of a string, unless it has no end.
    pub(super) fn string(&mut self, token: Node<'t>) -> Option<String> {
        if token.is(Rule::unclosed_string) {
            self.fail(unclosed(token));
            return None;
        }
        let mut inside = token.text().chars();
        let quotes = [inside.next(), inside.next_back()];
        let inside = inside.as_str();
        if token.is(Rule::foreign_string) {
            let message = match quotes {
                [Some('"'), Some('"')] => "text goes in single quotes, not double quotes",
                [Some('`'), _] => "text goes in single quotes, not backticks",
                _ => "text goes in straight single quotes, not curly quotes",
            };
            let escaped = inside
                .replace("\\\"", "\"")
                .replace("\\'", "'")
                .replace('\'', "\\'");
            self.report(rewrite(
                codes::WRONG_QUOTES,
                message,
                token.span(),
                &format!("'{escaped}'"),
            ));
        }
        Some(unescape(inside))
    }
}

fn unclosed(token: Node<'_>) -> Diagnostic {
    let help = if token.text().contains("\\'") {
        "`\\'` is a quote inside the text; for a backslash at its end write `\\\\'`"
    } else {
        "end it with a single quote `'` on the same line; `\\n` gives a line break inside it"
    };
    let message = "this string has no closing quote";
    Diagnostic::new(
        codes::UNCLOSED_STRING,
        message,
        token.span(),
        "it runs to the end of the line",
    )
    .with_help(help)
}

fn unescape(text: &str) -> String {
    let mut value = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        let (meant, length) = match after.chars().next() {
            Some('n') => ('\n', 1),
            Some('t') => ('\t', 1),
            Some(same @ ('\\' | '\'')) => (same, 1),
            _ => ('\\', 0),
        };
        value.push_str(before);
        value.push(meant);
        rest = &after[length..];
    }
    value + rest
}
