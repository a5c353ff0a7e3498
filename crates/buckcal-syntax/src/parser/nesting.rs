//! Decides which clause ends which block.
//!
//! While the opening and closing words balance, they alone decide. When the file has too few or
//! too many of one, the indentation says where the fault most likely is.

use std::cell::Cell;

use super::words::resembles;
use crate::Span;
use crate::tree::{Node, Rule};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    If,
    For,
    Function,
}

impl Kind {
    pub fn opener(self) -> &'static str {
        ["if", "for", "def"][self as usize]
    }

    /// How a block of this kind is written.
    pub fn form(self) -> String {
        let word = if self == Self::If { "then" } else { "do" };
        format!("write `{} … {word} … {}`", self.opener(), self.closer())
    }

    pub fn closer(self) -> &'static str {
        ["fi", "rof", "fed"][self as usize]
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Opens(Kind),
    /// `elif` or `else`.
    Continues,
    /// `None` for a word such as `end`, which fits any block.
    Closes(Option<Kind>),
    Plain,
}

#[derive(Clone, Copy)]
pub(super) struct Open<'t> {
    pub kind: Kind,
    pub head: Node<'t>,
    pub has_else: bool,
    /// Its body was started with `{`, which is reported already.
    pub in_braces: bool,
    /// Its header is in another language's form. That message shows the whole form of the block, so
    /// the words that continue and end it draw no other.
    pub is_foreign: bool,
}

pub(super) struct Nesting<'t> {
    pub open: Vec<Open<'t>>,
    /// For each kind, the opening words less the closing words, apart from faults already found.
    balance: [isize; 3],
    /// Closing words to pass over in silence, since the fault that left them over is reported.
    pub excused: usize,
    /// The block whose closing word was last searched for and found, which saves searching again.
    closed_block: Cell<Span>,
}

/// The role that a clause has wherever it stands.
fn fixed_role(clause: Node<'_>) -> Role {
    match clause.rule() {
        Rule::if_head => Role::Opens(Kind::If),
        Rule::for_head => Role::Opens(Kind::For),
        Rule::function if is_body_start(clause.last_token()) => Role::Opens(Kind::Function),
        Rule::elif_head | Rule::kw_else => Role::Continues,
        Rule::kw_fi => Role::Closes(Some(Kind::If)),
        Rule::kw_rof => Role::Closes(Some(Kind::For)),
        Rule::evaluation if clause.text() == "orf" => Role::Closes(Some(Kind::For)),
        Rule::kw_fed => Role::Closes(Some(Kind::Function)),
        Rule::foreign_end => Role::Closes(None),
        _ => Role::Plain,
    }
}

pub(super) fn is_body_start(token: Node<'_>) -> bool {
    token.reads("do") || token.reads("then")
}

impl<'t> Nesting<'t> {
    pub fn new(first: Node<'t>) -> Self {
        let mut balance = [0; 3];
        for clause in first.onward() {
            match fixed_role(clause) {
                Role::Opens(kind) => balance[kind as usize] += 1,
                Role::Closes(Some(kind)) => balance[kind as usize] -= 1,
                _ => {}
            }
        }
        Self {
            open: Vec::new(),
            balance,
            excused: 0,
            closed_block: Cell::default(),
        }
    }

    pub fn lacks_closer(&self, kind: Kind) -> bool {
        self.balance[kind as usize] > 0
    }

    pub fn has_spare_closer(&self, kind: Kind) -> bool {
        self.balance[kind as usize] < 0
    }

    /// Notes that a block does without its closing word.
    pub fn count_missing_closer(&mut self, kind: Kind) {
        self.balance[kind as usize] -= 1;
    }

    /// Notes that a closing word does without its opening word.
    pub fn count_spare_closer(&mut self, kind: Kind) {
        self.balance[kind as usize] += 1;
    }

    pub fn is_in_braces(&self) -> bool {
        self.open.last().is_some_and(|open| open.in_braces)
    }

    pub fn is_foreign(&self) -> bool {
        self.open.last().is_some_and(|open| open.is_foreign)
    }

    pub fn mark_foreign(&mut self) {
        if let Some(open) = self.open.last_mut() {
            open.is_foreign = true;
        }
    }

    pub fn role(&self, clause: Node<'t>) -> Role {
        match (fixed_role(clause), self.open.last()) {
            (Role::Plain, Some(open)) if self.stands_for_closer(clause, open) => Role::Closes(None),
            (role, _) => role,
        }
    }

    /// Whether `clause` is `orf;`, `end` or the like, where `open` would otherwise stay open.
    fn stands_for_closer(&self, clause: Node<'t>, open: &Open<'t>) -> bool {
        if open.in_braces {
            return clause.text() == "}";
        }
        if clause.text() == "def" {
            return open.kind == Kind::Function && self.lacks_closer(open.kind);
        }
        let word = clause.first_token();
        let is_alone = || {
            clause
                .child(Rule::expression)
                .is_some_and(|value| value.span() == word.span())
        };
        if !self.lacks_closer(open.kind) || !clause.is(Rule::evaluation) || !is_alone() {
            return false;
        }
        let foreign = [
            "end",
            "endif",
            "endfor",
            "endwhile",
            "enddef",
            "endfunction",
            "done",
            "od",
            "next",
            "wend",
        ];
        (word.text() == "orf" && open.kind == Kind::For)
            || foreign.iter().any(|closer| word.reads(closer))
            || (clause.next().starts_line() && resembles(word.text(), open.kind.closer()))
    }

    pub fn ends_block(&self, clause: Node<'t>) -> bool {
        let Some(open) = self.open.last() else {
            return false;
        };
        let is_inside = |kind| {
            self.open
                .iter()
                .rev()
                .skip(1)
                .any(|outer| outer.kind == kind)
        };
        let lacks_closer = self.lacks_closer(open.kind);
        match self.role(clause) {
            Role::Continues => {
                (open.kind == Kind::If && !open.has_else) || (lacks_closer && is_inside(Kind::If))
            }
            Role::Closes(None) => true,
            Role::Closes(Some(kind)) => {
                kind == open.kind
                    || lacks_closer
                    || (!self.has_spare_closer(kind) && is_inside(kind))
            }
            _ => lacks_closer && !open.in_braces && self.is_after_block(clause, open),
        }
    }

    /// Whether a closing or continuing word lines up with a block further out than the open one.
    pub fn belongs_further_out(&self, clause: Node<'t>) -> bool {
        let [.., outer, open] = self.open.as_slice() else {
            return false;
        };
        self.lacks_closer(open.kind)
            && clause.starts_line()
            && clause.indentation() < open.head.indentation()
            && clause.indentation() <= outer.head.indentation()
    }

    /// Whether a function's header, even one with no `do`, is followed by a body.
    pub fn starts_body(&mut self, header: Node<'t>) -> bool {
        if fixed_role(header) != Role::Plain {
            return true;
        }
        let next = header.next();
        let has_body = header.child(Rule::semicolon).is_none()
            && !next.is(Rule::EOI)
            && (self.has_spare_closer(Kind::Function)
                || matches!(next.first_token().text(), "{" | ":")
                || next.indentation() > header.indentation());
        if has_body {
            self.count_spare_closer(Kind::Function);
        }
        has_body
    }

    /// Whether `clause` may be dropped with the rest of a faulty statement, which it then is.
    pub fn pass_over(&mut self, clause: Node<'t>) -> bool {
        match self.role(clause) {
            Role::Plain => self.excused += usize::from(is_body_start(clause)),
            Role::Opens(kind) if self.lacks_closer(kind) => self.count_missing_closer(kind),
            Role::Continues if self.has_spare_closer(Kind::If) => {}
            Role::Closes(Some(kind)) if self.has_spare_closer(kind) => {
                self.count_spare_closer(kind)
            }
            _ => return false,
        }
        true
    }

    /// Whether the layout shows that the block was meant to end before the statement `clause`.
    fn is_after_block(&self, clause: Node<'_>, open: &Open<'_>) -> bool {
        const FURTHEST: usize = 500;
        if !clause.starts_line() || clause.indentation() > open.head.indentation() {
            return false;
        }
        if fixed_role(clause) == Role::Opens(Kind::Function) {
            return true;
        }
        let (depth, first) = (open.head.indentation(), open.head.next());
        if first.starts_line() && first.indentation() <= depth {
            return false;
        }
        let (head, closed) = (open.head.span(), self.closed_block.get());
        if closed.start == head.start && clause.span().start < closed.end {
            return false;
        }
        // A line that is merely out of place is followed by the block's own closing word.
        let mut later = clause
            .onward()
            .take(FURTHEST)
            .filter(|later| later.starts_line() && later.indentation() <= depth);
        let next_of_kind = later.find(|&later| {
            fixed_role(later) == Role::Opens(open.kind)
                || fixed_role(later) == Role::Closes(Some(open.kind))
        });
        let closer = next_of_kind.filter(|&word| {
            matches!(fixed_role(word), Role::Closes(_)) && word.indentation() == depth
        });
        closer
            .inspect(|word| self.closed_block.set(head.to(word.span())))
            .is_none()
    }
}
