//! Names and keywords.

use super::Parser;
use super::report::{quoted, rewrite};
use crate::ast::Name;
use crate::limits::MAX_NAME_BYTES;
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Edit, Span, codes};

/// The reserved words.
pub const KEYWORDS: [&str; 26] = [
    "and", "bool", "break", "continue", "def", "disp", "do", "double", "elif", "else", "false",
    "fed", "fi", "for", "if", "import", "in", "int", "mat", "not", "or", "return", "rof", "string",
    "then", "true",
];

pub(super) fn is_keyword(token: Node<'_>) -> bool {
    KEYWORDS.iter().any(|keyword| token.reads(keyword))
}

/// Whether `word` could be a slip of the fingers for `keyword`.
pub(super) fn resembles(word: &str, keyword: &str) -> bool {
    word.len() > 1
        && word.len().abs_diff(keyword.len()) <= 1
        && strsim::osa_distance(word, keyword) == 1
}

fn is_name_character(c: char) -> bool {
    matches!(c, 'a'..='z' | '0'..='9' | '_')
}

impl<'t> Parser<'t> {
    /// Checks the letter case of a keyword.
    pub(super) fn keyword(&mut self, token: Node<'t>) {
        let text = token.text();
        if text.bytes().any(|byte| byte.is_ascii_uppercase()) && is_keyword(token) {
            let message = format!("`{text}` must be written in lower case");
            self.report(rewrite(
                codes::UPPER_CASE,
                message,
                token.span(),
                &text.to_lowercase(),
            ));
        }
    }

    /// A name where it is used. A faulty one is reported once, and read as it should be written.
    pub(super) fn name(&mut self, token: Node<'t>) -> Name {
        let (text, span) = (token.text(), token.span());
        if text.starts_with(|c: char| c.is_ascii_lowercase())
            && text.chars().all(is_name_character)
            && text.len() <= MAX_NAME_BYTES
        {
            return Name {
                text: text.into(),
                span,
            };
        }
        let right = text.to_lowercase();
        if !self.extend_fix(text, span, &right) {
            self.report_name(text, faulty_name(token, &right));
        }
        Name { text: right, span }
    }

    /// If the name `written` is reported already, makes its fix correct this place too.
    fn extend_fix(&mut self, written: &str, span: Span, right: &str) -> bool {
        let Some(&index) = self.faulty_names.get(written) else {
            return false;
        };
        if let Some(fix) = self
            .diagnostics
            .get_mut(index)
            .and_then(|first| first.fix.as_mut())
        {
            let replacement = right.into();
            fix.edits.push(Edit { span, replacement });
        }
        true
    }

    /// A name where it is declared.
    pub(super) fn new_name(&mut self, token: Node<'t>) -> Name {
        if token.is(Rule::foreign_name) && token.text().contains(['-', '.']) {
            return self.split_name(token.span());
        }
        if token.is(Rule::name) || !is_keyword(token) {
            return self.name(token);
        }
        let (text, span) = (token.text(), token.span());
        let message = format!("`{text}` is a keyword, so it cannot be a name");
        let error = Diagnostic::new(
            codes::KEYWORD_AS_NAME,
            message,
            span,
            "reserved by the language",
        )
        .with_help(format!(
            "choose another name, such as `my_{}`",
            text.to_lowercase()
        ));
        self.report_name(text, error);
        Name {
            text: text.into(),
            span,
        }
    }

    fn report_name(&mut self, written: &'t str, error: Diagnostic) {
        self.faulty_names.insert(written, self.diagnostics.len());
        self.report(error);
    }

    pub(super) fn is_keyword_used_as_name(&self, token: Node<'_>) -> bool {
        self.faulty_names.contains_key(token.text()) && is_keyword(token)
    }
}

fn faulty_name(token: Node<'_>, lower: &str) -> Diagnostic {
    let (shown, span) = (quoted(token.text()), token.span());
    let invalid = |message: String, label| {
        Diagnostic::new(codes::INVALID_NAME, message, span, label).with_help(
            "a name starts with a letter from a to z, and goes on with those, digits and `_`",
        )
    };
    if let Some(other) = token.text().chars().find(|c| !c.is_ascii()) {
        invalid(
            format!("the name {shown} cannot hold `{other}`"),
            "only a to z, 0 to 9 and `_`",
        )
    } else if lower.len() > MAX_NAME_BYTES {
        let message = format!("the name {shown} has more than {MAX_NAME_BYTES} characters");
        Diagnostic::new(codes::INVALID_NAME, message, span, "choose a shorter one")
    } else if !lower.starts_with(|c: char| c.is_ascii_lowercase()) {
        invalid(
            format!("the name {shown} must start with a letter"),
            "not a letter at the start",
        )
    } else {
        rewrite(
            codes::UPPER_CASE,
            format!("the name {shown} must be written in lower case"),
            span,
            lower,
        )
    }
}
