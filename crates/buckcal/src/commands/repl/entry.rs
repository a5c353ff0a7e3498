//! What was typed before the prompt came back, split into statements.

use buckcal_syntax::ast::{BinaryOp, ExprKind, File, Stmt, StmtKind};
use buckcal_syntax::{Code, Diagnostic, SourceFile, Sources, codes, parse};

/// What messages call the lines typed so far.
pub const FILE_NAME: &str = "<prompt>";

/// At the very end of an entry, these errors mean that the next line may complete it.
const INCOMPLETE_INPUT: [Code; 3] = [
    codes::MISSING_VALUE,
    codes::MISSING_KEYWORD,
    codes::INCOMPLETE_CONDITIONAL,
];

pub struct Entry {
    /// Starts with blank lines, so that its line numbers continue from the earlier entries.
    source: SourceFile,
    syntax: File,
    mistakes: Vec<Diagnostic>,
    pub is_unfinished: bool,
    pub as_assignment: Option<Assignment>,
}

/// `x = 6` compares, but may have been meant to store.
pub struct Assignment {
    pub name: String,
    pub value: String,
    /// Its first line, and its text as a statement of a file.
    pub line: u32,
    pub text: String,
}

pub struct Statement<'a> {
    pub syntax: &'a Stmt,
    /// The text that its spans refer to.
    pub source: &'a SourceFile,
}

impl Entry {
    /// The last `;` may be left out, and what can only be a value gets a `disp`.
    pub fn read(typed: &str, first_line: u32) -> Self {
        let as_typed = Self::parse("\n".repeat(first_line as usize - 1) + typed);
        if as_typed.mistakes.is_empty() {
            return as_typed;
        }
        let code = as_typed.code();
        let (blank, words) = code.split_at(code.len() - code.trim_start().len());
        let end = if code.ends_with(';') { "" } else { ";" };
        let [closed, shown] =
            ["", "disp "].map(|start| Self::parse(format!("{blank}{start}{words}{end}")));
        if closed.mistakes.is_empty() {
            Self {
                is_unfinished: closed.expects_body(),
                ..closed
            }
        } else if shown.mistakes.is_empty() {
            Self {
                as_assignment: shown.assignment(&closed),
                ..shown
            }
        } else {
            Self {
                is_unfinished: as_typed.continues_on_next_line(),
                ..closed
            }
        }
    }

    fn parse(text: String) -> Self {
        let (syntax, mut mistakes) = parse(Sources::MAIN, &text);
        mistakes.retain(Diagnostic::is_error);
        let source = SourceFile::new(FILE_NAME.into(), FILE_NAME.into(), text);
        Self {
            source,
            syntax,
            mistakes,
            is_unfinished: false,
            as_assignment: None,
        }
    }

    /// `closed` is the same entry without its `disp`.
    fn assignment(&self, closed: &Self) -> Option<Assignment> {
        let [
            Stmt {
                kind: StmtKind::Disp(shown),
                ..
            },
        ] = &self.syntax.statements[..]
        else {
            return None;
        };
        let ExprKind::Binary {
            op: BinaryOp::Equal,
            left,
            right,
            ..
        } = &shown.kind
        else {
            return None;
        };
        let ExprKind::Name(name) = &left.kind else {
            return None;
        };
        let (line, text) = closed.text_with_errors()?;
        Some(Assignment {
            name: name.to_string(),
            value: self.source.text[right.span.range()].into(),
            line,
            text: text.into(),
        })
    }

    /// The text without the comments and space at its end.
    fn code(&self) -> &str {
        let mut code = self.source.text.trim_end();
        for comment in self.syntax.comments.iter().rev().map(|span| span.range()) {
            if comment.end >= code.len() {
                code = code[..comment.start].trim_end();
            }
        }
        code
    }

    /// With no `;`, a `def` is not taken for a declaration: its `do` may be on the next line.
    fn expects_body(&self) -> bool {
        self.syntax.statements.last().is_some_and(|last| {
            matches!(last.kind, StmtKind::Function { body: None, .. })
                && self.source.text[last.span.range()].starts_with("def ")
        })
    }

    fn continues_on_next_line(&self) -> bool {
        let code = self.code();
        // A `;` separates the rows of a matrix, but anywhere else it ends the statement.
        let is_open = !code.ends_with(';') || code.matches('{').count() > code.matches('}').count();
        // `15%` is meant as a percentage, so the next line is not the rest of a remainder.
        let before_sign = code.strip_suffix('%');
        let is_open =
            is_open && !before_sign.is_some_and(|it| it.ends_with(|c: char| c.is_ascii_digit()));
        // A column's name cannot be on the line after its dot.
        let awaits_value = is_open && !code.ends_with('.');
        self.mistakes.iter().any(|mistake| {
            let is_at_end = mistake.primary.span.range().end >= code.len();
            mistake.code == codes::UNCLOSED_BLOCK
                || (is_open && mistake.code == codes::UNCLOSED_BRACKET)
                || (awaits_value && is_at_end && INCOMPLETE_INPUT.contains(&mistake.code))
        })
    }

    pub fn is_only(&self, word: &str) -> bool {
        self.code().trim_start().trim_end_matches(';') == word
    }

    /// The name in `help NAME` or `help(NAME)`.
    pub fn help_topic(&self) -> Option<&str> {
        let rest = self.code().trim_start().strip_prefix("help")?;
        let name = rest
            .strip_prefix([' ', '('])?
            .trim_matches([' ', '(', ')', ';']);
        let is_name = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        is_name.then_some(name)
    }

    /// Its first line and its text, if it has syntax errors.
    pub fn text_with_errors(&self) -> Option<(u32, &str)> {
        let text = self.source.text.trim_start_matches('\n');
        let line = (self.source.text.len() - text.len()) as u32 + 1;
        (!self.mistakes.is_empty()).then_some((line, text))
    }

    pub fn statements(&self) -> impl Iterator<Item = Statement<'_>> {
        self.syntax.statements.iter().map(|syntax| Statement {
            syntax,
            source: &self.source,
        })
    }
}
