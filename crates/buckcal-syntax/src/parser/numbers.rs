//! Number literals.

use super::Parser;
use super::report::{quoted, remove};
use crate::ast::{ExprKind, Name};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, codes};

/// Why a numeral has no value, and what to do.
struct Fault(&'static str, &'static str);

impl<'t> Parser<'t> {
    pub(super) fn number(&mut self, number: Node<'t>) -> ExprKind {
        let (mut value, mut unit) = (None, None);
        for part in number.children() {
            match part.rule() {
                Rule::numeral => value = self.numeral(part),
                Rule::unit => {
                    unit = Some(Name {
                        text: part.text().into(),
                        span: part.span(),
                    })
                }
                _ => self.report(currency_sign(part)),
            }
        }
        match (value, unit) {
            // A name such as `2nd`, which is reported where it is declared.
            (_, Some(_)) if self.faulty_names.contains_key(number.text()) => ExprKind::Error,
            (Some((_, value)), Some(unit)) => ExprKind::Quantity { value, unit },
            (Some((Some(whole), _)), None) => ExprKind::Int(whole),
            (Some((None, value)), None) => ExprKind::Double(value),
            (None, _) => ExprKind::Error,
        }
    }

    fn numeral(&mut self, token: Node<'t>) -> Option<(Option<u64>, f64)> {
        let report = |Fault(fault, help)| {
            let message = format!("the number {} {fault}", quoted(token.text()));
            let error = Diagnostic::new(
                codes::INVALID_NUMBER,
                message,
                token.span(),
                "not a number that BuckCal reads",
            );
            self.report(error.with_help(help));
        };
        read(token.text()).map_err(report).ok()
    }
}

/// The value as an int, if it is written as one, and as a double.
fn read(text: &str) -> Result<(Option<u64>, f64), Fault> {
    let (radix, digits) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, text),
    };
    if digits.contains('_') {
        let is_digit = |c: char| c.is_digit(radix.max(10));
        if !digits
            .split('_')
            .all(|group| group.starts_with(is_digit) && group.ends_with(is_digit))
        {
            return Err(Fault(
                "has a `_` out of place",
                "a `_` goes between two digits, as in `1_000`",
            ));
        }
        return read(&text.replace('_', ""));
    }
    let values = || digits.chars().filter_map(|c| c.to_digit(radix));
    let whole = (values().count() == digits.len()).then(|| {
        values().fold(0u64, |sum, digit| {
            sum.saturating_mul(radix.into())
                .saturating_add(digit.into())
        })
    });
    let value = match whole {
        Some(whole) if whole < u64::MAX => whole as f64,
        _ if radix == 10 => read_double(digits)?,
        Some(_) => return Err(Fault("is too large", "an int is at most 2147483647")),
        None => {
            return Err(Fault(
                "has a digit that its base lacks",
                "`0b` takes the digits 0 and 1, and `0o` takes 0 to 7",
            ));
        }
    };
    Ok((whole, value))
}

fn read_double(text: &str) -> Result<f64, Fault> {
    let is_zero = || {
        text.chars()
            .take_while(|c| !c.is_alphabetic())
            .all(|c| matches!(c, '0' | '.'))
    };
    match text.parse::<f64>() {
        Ok(value) if value.is_infinite() => {
            Err(Fault("is too large", "a double is at most about 1.8e308"))
        }
        Ok(value) if value.is_normal() || is_zero() => Ok(value),
        Ok(_) => Err(Fault(
            "is too small",
            "the smallest double above 0 is about 2.3e-308",
        )),
        Err(_) if text.contains("..") => Err(Fault(
            "has more than one point",
            "for the numbers from 1 to 5, write `range(1, 5)`",
        )),
        Err(_) => Err(Fault(
            "has more than one point",
            "the point comes before the decimals; thousands can be grouped as in `1_000_000`",
        )),
    }
}

/// The digits on both sides of a comma that has no space around it, as in `1,000`.
pub(super) fn digits_around(comma: Node<'_>) -> Option<(Node<'_>, Node<'_>)> {
    let (before, after) = (comma.previous_token()?, comma.next_token());
    let joined = before.is(Rule::numeral)
        && after.is(Rule::numeral)
        && comma.touches_previous()
        && after.touches_previous();
    (joined && before.text().bytes().all(|byte| byte.is_ascii_digit())).then_some((before, after))
}

/// Whether the digits after a comma could be a group of thousands.
pub(super) fn is_thousands(after: Node<'_>) -> bool {
    after.text().bytes().take_while(u8::is_ascii_digit).count() == 3
}

pub(super) fn currency_sign(sign: Node<'_>) -> Diagnostic {
    remove(
        codes::CURRENCY_SIGN,
        "an amount is written without a currency sign",
        sign.span(),
    )
    .with_help("money is a plain number; the currency can go in the name of a column")
}
