//! What each operator means, and how tightly it binds.

use super::Parser;
use super::report::{quoted, remove, rewrite, set_apart};
use super::unexpected::missing_value;
use crate::ast::{BinaryOp, UnaryOp};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Span, codes};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Unary(UnaryOp),
    Binary(BinaryOp),
    Assign,
}

impl Operator {
    fn precedence(self) -> u8 {
        use BinaryOp::*;
        match self {
            Self::Assign => 0,
            Self::Binary(Or) => 1,
            Self::Binary(And) => 2,
            Self::Unary(UnaryOp::Not) => 3,
            Self::Binary(Equal | NotEqual) => 4,
            Self::Binary(Less | LessOrEqual | Greater | GreaterOrEqual) => 5,
            Self::Binary(Add | Subtract) => 6,
            Self::Binary(Multiply | Divide | Remainder) => 7,
            Self::Unary(UnaryOp::Negate) => 8,
            Self::Binary(Power) => 9,
        }
    }

    /// Whether the operand between this operator and `next` belongs to this one.
    pub fn binds_before(self, next: Operator) -> bool {
        let groups_left = !matches!(next, Self::Assign | Self::Binary(BinaryOp::Power));
        self.precedence() > next.precedence()
            || (self.precedence() == next.precedence() && groups_left)
    }
}

impl<'t> Parser<'t> {
    pub(super) fn prefix(&mut self, token: Node<'t>) -> Option<Operator> {
        let op = match token.text() {
            "-" => UnaryOp::Negate,
            "+" => {
                self.leading_plus(token);
                return None;
            }
            "!" => {
                self.report(unknown(token, "not"));
                UnaryOp::Not
            }
            "−" | "–" => {
                self.report(unknown(token, "-"));
                UnaryOp::Negate
            }
            _ => {
                self.keyword(token);
                UnaryOp::Not
            }
        };
        Some(Operator::Unary(op))
    }

    fn leading_plus(&mut self, token: Node<'t>) {
        if let Some(sign) = token.previous_token().filter(|&sign| is_percentage(sign)) {
            // Without its `+`, `5% + 1` would pass as a remainder.
            self.fail(missing_value(sign));
        } else if step(token).is_none() && token.next_token().text() != "+" {
            let message = "a `+` needs a value on each side";
            self.report(remove(codes::MISSING_VALUE, message, token.span()));
        }
    }

    /// `target` is what stands before the operator, back to the start of the expression.
    pub(super) fn infix(&mut self, token: Node<'t>, target: Span) -> Operator {
        use BinaryOp::*;
        let op = match token.text() {
            ":" => return Operator::Assign,
            "+" => Add,
            "-" | "−" | "–" => Subtract,
            "*" | "×" | "·" => Multiply,
            "/" | "÷" => Divide,
            "%" | "%%" => Remainder,
            "^" | "**" => Power,
            "<" => Less,
            "<=" | "=<" | "≤" => LessOrEqual,
            ">" => Greater,
            ">=" | "=>" | "≥" => GreaterOrEqual,
            "<>" | "≠" => NotEqual,
            text => match text.chars().next() {
                Some('=') => Equal,
                Some('!') => NotEqual,
                Some('a' | 'A' | '&') => And,
                Some('o' | 'O' | '|') => Or,
                _ => {
                    self.foreign_assignment(token, target);
                    return Operator::Assign;
                }
            },
        };
        if token.reads(op.symbol()) {
            self.keyword(token);
        } else {
            self.report(unknown(token, op.symbol()));
        }
        if op == Remainder {
            self.check_percent(token);
        }
        Operator::Binary(op)
    }

    /// `:=`, `+=` and the like.
    fn foreign_assignment(&mut self, token: Node<'t>, target: Span) {
        let sign = &token.text()[..1];
        if sign == ":" {
            return self.report(not_a_colon(token.text(), token.span()));
        }
        let target = quoted(self.tree.text[target.range()].trim());
        let target = target.trim_matches('`');
        let message = format!("BuckCal has no {}", quoted(token.text()));
        let error = Diagnostic::new(
            codes::UNKNOWN_OPERATOR,
            message,
            token.span(),
            "not an operator",
        )
        .with_help(format!("write it out: `{target} : {target} {sign} …`"));
        // Anything longer than one token might need parentheses.
        let is_simple =
            token.next_token().next_token().text() == ";" && !target.contains(['…', '(', ':']);
        self.report(match is_simple {
            true => error.with_fix("Write it out", token.span(), format!(": {target} {sign}")),
            false => error,
        });
    }

    /// `5% - 2` is a remainder, but looks like a percentage.
    fn check_percent(&mut self, token: Node<'t>) {
        let next = token.next_token();
        if is_percentage(token) && next.text() == "-" && !next.touches_previous() {
            let message = "`%` gives the remainder of a division, not a percentage";
            let label = "this divides by the negative number after it";
            self.report(
                Diagnostic::new(codes::PERCENT_SIGN, message, token.span(), label)
                    .with_help(PERCENT_HELP),
            );
        }
    }
}

pub(super) const PERCENT_HELP: &str = "write a percentage as a fraction: 5% is `0.05`";

pub(super) fn is_percentage(token: Node<'_>) -> bool {
    token.text() == "%"
        && token.touches_previous()
        && token
            .previous_token()
            .is_some_and(|number| number.is(Rule::numeral))
}

/// The whole of a `++` or `--` that ends with `second` and has no value after it.
pub(super) fn step(second: Node<'_>) -> Option<Span> {
    let first = second.previous_token()?;
    let is_doubled = matches!(second.text(), "+" | "-") && first.text() == second.text();
    (is_doubled && second.touches_previous() && matches!(second.next_token().text(), ";" | ")"))
        .then(|| first.span().to(second.span()))
}

fn unknown(token: Node<'_>, right: &str) -> Diagnostic {
    let message = format!("BuckCal writes `{right}`, not {}", quoted(token.text()));
    let is_word = right.starts_with(char::is_alphabetic);
    let replacement = if is_word {
        set_apart(right, token)
    } else {
        right.into()
    };
    rewrite(codes::UNKNOWN_OPERATOR, message, token.span(), &replacement)
}

/// An assignment written with another language's sign.
pub(super) fn not_a_colon(sign: &str, span: Span) -> Diagnostic {
    let message = format!("a value is stored with `:`, not {}", quoted(sign));
    let error = rewrite(codes::EQUALS_FOR_COLON, message, span, ":");
    match sign {
        "=" => error.with_help("`=` only compares two values"),
        _ => error,
    }
}
