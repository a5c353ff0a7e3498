//! `if` and `for`, and the words that start and end every block.

use super::Parser;
use super::expressions::unreadable;
use super::nesting::{Kind, Open, Role, is_body_start};
use super::report::{insert, quoted, remove, rewrite, set_apart};
use super::statements::discard;
use super::unexpected::unexpected;
use super::words::resembles;
use crate::ast::{Arm, Block, Expr, Stmt, StmtKind};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, MAX_NESTING, Span, codes};

impl<'t> Parser<'t> {
    pub(super) fn if_statement(&mut self, head: Node<'t>) -> StmtKind {
        self.open(head, Kind::If);
        let mut arms = vec![self.arm(head)];
        let mut otherwise = None;
        while otherwise.is_none()
            && self.nesting.role(self.clause) == Role::Continues
            && !self.nesting.belongs_further_out(self.clause)
        {
            let clause = self.begin_clause();
            let (word, next) = (clause.first_token(), self.clause);
            self.keyword(word);
            if word.is(Rule::foreign_elif) {
                self.report(not_elif(word.text(), word.span()));
            }
            if clause.is(Rule::elif_head) {
                arms.push(self.arm(clause));
            } else if next.is(Rule::if_head)
                && !next.starts_line()
                && self.nesting.lacks_closer(Kind::If)
            {
                self.report(not_elif(
                    "else if",
                    word.span().to(next.first_token().span()),
                ));
                self.nesting.count_missing_closer(Kind::If);
                self.advance();
                arms.push(self.arm(next));
            } else {
                otherwise = Some(self.else_body());
            }
        }
        self.close();
        StmtKind::If { arms, otherwise }
    }

    fn arm(&mut self, head: Node<'t>) -> Arm {
        let keyword = head.first_token();
        let condition = self.header_value(head, keyword, "then");
        Arm {
            keyword: keyword.span(),
            condition,
            body: self.body(),
        }
    }

    fn else_body(&mut self) -> Block {
        if let Some(open) = self.nesting.open.last_mut() {
            open.has_else = true;
        }
        if self.clause.text() == ":" || is_body_start(self.clause) {
            let extra = self.advance();
            let message = format!(
                "`else` is followed by its statements, with no `{}`",
                extra.text()
            );
            self.report(remove(codes::UNEXPECTED_TEXT, message, extra.span()));
        }
        self.body()
    }

    pub(super) fn for_statement(&mut self, head: Node<'t>) -> StmtKind {
        self.open(head, Kind::For);
        let keyword = head.first_token();
        if keyword.is(Rule::foreign_for) {
            let error = rewrite(
                codes::WRONG_KEYWORD,
                "every loop starts with `for`",
                keyword.span(),
                "for",
            );
            self.report(
                error.with_help("`for condition do … rof` repeats while the condition holds"),
            );
        }
        let mut variable = head.child(Rule::name).map(|token| self.name(token));
        if let Some(ty) = head.child(Rule::type_name) {
            let message = "a loop's variable is declared before the loop";
            let help = format!(
                "declare it first, with {}",
                quoted(&format!("{} {};", ty.text(), ty.next().text()))
            );
            self.report(
                Diagnostic::new(
                    codes::DECLARATION_FORM,
                    message,
                    ty.span(),
                    "no type goes here",
                )
                .with_help(help),
            );
            variable = None;
        }
        let word_in = head.child(Rule::kw_in);
        word_in.into_iter().for_each(|word| self.keyword(word));
        let mut value = self.header_value(head, word_in.unwrap_or(keyword), "do");
        let body = self.body();
        self.close();
        match variable {
            Some(variable) => StmtKind::ForIn {
                variable,
                vector: value,
                body,
            },
            None => {
                if word_in.is_some() {
                    discard(&mut value);
                }
                StmtKind::While {
                    condition: value,
                    body,
                }
            }
        }
    }

    /// The expression after `before` in a header that should end with `word`.
    fn header_value(&mut self, head: Node<'t>, before: Node<'t>, word: &str) -> Expr {
        if let Some(error) = foreign_header(head, word) {
            self.fail(error);
            self.end_header(head, word);
            return unreadable(before.next().span());
        }
        let mut value = self.value_after(before, head);
        if !self.end_header(head, word) {
            discard(&mut value);
        }
        value
    }

    /// Checks for `word`, `then` or `do`. False if the header went on with unreadable text.
    pub(super) fn end_header(&mut self, head: Node<'t>, word: &str) -> bool {
        let (last, found) = (head.last_token(), self.clause.first_token());
        if matches!(last.rule(), Rule::kw_then | Rule::kw_do) {
            self.keyword(last);
            if word == "then" {
                self.check_then(last);
            } else if last.is(Rule::kw_then) {
                self.report(rewrite(
                    codes::WRONG_KEYWORD,
                    "`then` is for `if`; this needs `do`",
                    last.span(),
                    "do",
                ));
            }
            return true;
        }
        if found.is(Rule::open_curly) {
            return true;
        }
        let message = format!(
            "`{word}` is missing at the end of this `{}` line",
            head.first_token().text()
        );
        let message = if head.is(Rule::function) {
            "`do` is missing before the body of this function".into()
        } else {
            message
        };
        let is_stand_in = matches!(found.text(), ":" | ";")
            || (self.clause.span() == found.span() && resembles(found.text(), word));
        if let Some(end) = self.late_body_start() {
            self.fail_at(found, unexpected(found));
            self.clause = end.next();
            return false;
        } else if is_stand_in {
            self.fail(rewrite(
                codes::MISSING_KEYWORD,
                message,
                found.span(),
                &set_apart(word, found),
            ));
            self.advance();
        } else if !self.broken && self.could_start_statement(self.clause) {
            self.fail(insert(
                codes::MISSING_KEYWORD,
                message,
                head,
                &format!(" {word}"),
            ));
        } else {
            self.fail_at(found, unexpected(found));
            let mut whole = true;
            while !self.clause.starts_line()
                && self.clause.first_token().text() != "{"
                && self.nesting.pass_over(self.clause)
            {
                self.advance();
                whole = false;
            }
            return whole;
        }
        true
    }

    /// The `then` or `do` of a header that has something unreadable before it.
    fn late_body_start(&self) -> Option<Node<'t>> {
        let is_header = |clause: &Node<'t>| {
            let starts_statement = clause.starts_line() && clause.last_token().is(Rule::semicolon);
            !starts_statement && self.nesting.role(*clause) == Role::Plain
        };
        self.clause
            .onward()
            .take(100)
            .take_while(is_header)
            .find(|&clause| is_body_start(clause))
    }

    pub(super) fn open(&mut self, head: Node<'t>, kind: Kind) {
        if self.nesting.open.len() == MAX_NESTING {
            self.too_deep.get_or_insert(head.first_token().span());
        }
        self.nesting.open.push(Open {
            kind,
            head,
            has_else: false,
            in_braces: false,
        });
    }

    pub(super) fn body(&mut self) -> Block {
        let start = self.clause.gap_before();
        let follows_word = self
            .clause
            .previous_token()
            .is_some_and(|word| is_body_start(word) || word.is(Rule::kw_else));
        let has_brace = self.clause.first_token().is(Rule::open_curly);
        let starts_with_matrix = follows_word
            && self.clause.last_token().is(Rule::semicolon)
            && !self.nesting.is_in_braces()
            && self
                .clause
                .child(Rule::expression)
                .is_some_and(ends_with_bracket);
        let statements = if has_brace && !starts_with_matrix {
            self.body_in_braces()
        } else {
            self.statements()
        };
        Block {
            statements,
            span: start.to(self.clause.span().at_start()),
        }
    }

    /// The grammar has read the `{`, and as much after it as it could, as a matrix.
    fn body_in_braces(&mut self) -> Vec<Stmt> {
        let start = self.advance();
        let is_first = !self.nesting.open.iter().any(|open| open.in_braces);
        let Some(open) = self.nesting.open.last_mut() else {
            return Vec::new();
        };
        open.in_braces = true;
        let kind = open.kind;
        if is_first {
            let word = if kind == Kind::If { "then" } else { "do" };
            let message = "curly brackets are for matrices, not for blocks";
            let help = format!("write `{} … {word} … {}`", kind.opener(), kind.closer());
            self.fail(
                Diagnostic::new(
                    codes::MISSING_KEYWORD,
                    message,
                    start.first_token().span(),
                    "not a matrix",
                )
                .with_help(help),
            );
        }
        let mut statements = vec![Stmt {
            kind: StmtKind::Error,
            span: start.span(),
        }];
        let matrix = start
            .child(Rule::expression)
            .and_then(|value| value.child(Rule::matrix));
        if matrix
            .and_then(|matrix| matrix.child(Rule::close_curly))
            .is_none()
        {
            statements.extend(self.statements());
            if self.clause.text() == "}" {
                self.advance();
            }
        }
        statements
    }

    /// Takes the word that ends the open block, or reports that there is none.
    pub(super) fn close(&mut self) {
        let (role, clause) = (self.nesting.role(self.clause), self.clause);
        let is_own = !self.nesting.belongs_further_out(clause);
        let Some(Open {
            kind,
            head,
            in_braces,
            ..
        }) = self.nesting.open.pop()
        else {
            return;
        };
        let word = clause.first_token();
        match role {
            _ if in_braces && self.nesting.lacks_closer(kind) => {}
            Role::Closes(Some(closed)) if is_own && closed == kind => {
                self.advance();
                return self.closing_word(word, kind, head);
            }
            Role::Closes(closed)
                if is_own && closed.is_none_or(|closed| self.nesting.has_spare_closer(closed)) =>
            {
                closed
                    .into_iter()
                    .for_each(|closed| self.nesting.count_spare_closer(closed));
                // The `;` of `orf;` is an empty statement.
                self.clause = clause.child(Rule::semicolon).unwrap_or(clause.next());
                self.closing_word(word, kind, head);
            }
            _ => {
                self.nesting.excused += usize::from(!self.nesting.lacks_closer(kind));
                self.report(unclosed(kind, head, clause));
            }
        }
        self.nesting.count_missing_closer(kind);
    }

    fn closing_word(&mut self, word: Node<'t>, kind: Kind, head: Node<'t>) {
        if word.reads(kind.closer()) {
            self.keyword(word);
        } else if kind == Kind::For && word.text() == "orf" {
            self.report(rewrite(
                codes::ORF_FOR_ROF,
                "a loop ends with `rof`, which is `for` backwards",
                word.span(),
                "rof",
            ));
        } else {
            let message = format!(
                "`{}` ends with `{}`, not {}",
                kind.opener(),
                kind.closer(),
                quoted(word.text())
            );
            let error = rewrite(codes::WRONG_KEYWORD, message, word.span(), kind.closer());
            self.report(error.with_label(head.first_token().span(), "the block starts here"));
        }
    }

    /// Reports a word that continues or ends a block which is not open.
    pub(super) fn unmatched(&mut self, clause: Node<'t>) {
        let (word, role) = (clause.first_token(), self.nesting.role(clause));
        let shown = quoted(word.text());
        let message = match role {
            Role::Closes(Some(kind)) => {
                self.nesting.count_spare_closer(kind);
                format!("this {shown} has no `{}` to end", kind.opener())
            }
            Role::Closes(None) => format!("this {shown} has no block to end"),
            _ if self.nesting.open.last().is_some_and(|open| open.has_else) => {
                format!("{shown} cannot come after the `else` of its `if`")
            }
            _ => format!("this {shown} belongs to no `if`"),
        };
        if self.nesting.excused > 0 {
            self.nesting.excused -= usize::from(role != Role::Continues);
        } else if role == Role::Continues {
            let error = Diagnostic::new(
                codes::UNMATCHED_KEYWORD,
                message,
                word.span(),
                "out of place",
            );
            self.fail_at(
                word,
                error.with_help(
                    "the order is `if`, any `elif`, one `else`, and last of all one `fi`",
                ),
            );
            self.nesting.excused += usize::from(self.nesting.has_spare_closer(Kind::If));
        } else {
            self.fail_at(word, remove(codes::UNMATCHED_KEYWORD, message, word.span()));
        }
    }
}

fn ends_with_bracket(value: Node<'_>) -> bool {
    value
        .child(Rule::matrix)
        .is_some_and(|matrix| matrix.child(Rule::close_curly).is_some())
}

fn not_elif(written: &str, span: Span) -> Diagnostic {
    rewrite(
        codes::WRONG_KEYWORD,
        format!("a further condition starts with `elif`, not `{written}`"),
        span,
        "elif",
    )
}

/// The error for `if a > b:` and for `for (…; …; …)`, whose expression is not worth reading.
fn foreign_header(head: Node<'_>, word: &str) -> Option<Diagnostic> {
    if is_body_start(head.last_token()) {
        return None;
    }
    let value = head.child(Rule::expression)?;
    let is_counting = head.is(Rule::for_head) && head.child(Rule::kw_in).is_none();
    let stops_in_brackets = value
        .child(Rule::group)
        .is_some_and(|group| group.child(Rule::close_round).is_none());
    let next = head.next_token();
    if is_counting && !next.starts_line() && (stops_in_brackets || next.reads("to")) {
        let error = Diagnostic::new(
            codes::UNEXPECTED_TEXT,
            "a loop is not written this way",
            value.span(),
            "not a condition",
        );
        return Some(error.with_help("write `for i in range(1, 10) do` or `for condition do`"));
    }
    let colon = value
        .children()
        .find(|part| part.text() == ":" && part.next_token().starts_line())?;
    let message = format!("this line ends with `{word}`, not `:`");
    Some(rewrite(
        codes::MISSING_KEYWORD,
        message,
        colon.span(),
        &format!(" {word}"),
    ))
}

fn unclosed(kind: Kind, head: Node<'_>, next: Node<'_>) -> Diagnostic {
    let (opener, closer) = (kind.opener(), kind.closer());
    let message = format!("this `{opener}` has no `{closer}` to end it");
    let error = Diagnostic::new(
        codes::UNCLOSED_BLOCK,
        message,
        head.first_token().span(),
        "the block starts here",
    );
    let line = format!("\n{}{closer}", " ".repeat(head.indentation()));
    let last = next.previous_token().unwrap_or(head).span();
    error
        .with_label(last, format!("`{closer}` probably belongs after this"))
        .with_help(format!(
            "add `{closer}` after the last statement of the block"
        ))
        .with_fix(format!("Add `{closer}`"), last.at_end(), line)
}
