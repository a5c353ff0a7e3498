//! The messages about a number that has lost its unit, and is then treated as being in another.

use buckcal_syntax::{Diagnostic, Sources, Span};

use super::unit_messages::{Finding, UnitOperand};
use crate::codes;
use crate::program::{Expr, ExprKind};
use crate::units::Unit;
use crate::value::UnitSet;
use crate::wording::quote;

/// The unit that a bare number, or a matrix of them, had before it lost it.
#[derive(Clone, Copy)]
pub(super) struct LostUnit {
    pub unit: Unit,
    /// The same unit, with where it came from.
    pub unit_set: UnitSet,
    pub loss: Loss,
}

#[derive(Clone, Copy)]
pub(super) enum Loss {
    /// It was passed to a function.
    Passed,
    Stored,
    /// It was stored in a column of a table that has no unit.
    Column,
    Call(&'static str),
    /// It is a product or a power of lengths.
    Area,
}

impl LostUnit {
    pub fn new(unit_set: UnitSet, loss: Loss) -> Option<Self> {
        Some(Self {
            unit: unit_set.exact()??,
            unit_set,
            loss,
        })
    }

    pub fn unit_operand(self, span: Span) -> UnitOperand {
        UnitOperand::new(span, self.unit_set)
    }
}

/// The warning, if the target is in another unit of the same category. Across categories no
/// conversion can have been expected, and the bare number may be just what is wanted.
pub(super) fn taken_as_other_unit(
    bare: &Expr,
    lost_unit: LostUnit,
    target: &UnitOperand,
    sources: &Sources,
) -> Option<Finding> {
    let (from, to) = (lost_unit.unit, target.unit_set.exact()??);
    let factor = from.factor_to(to).filter(|_| from != to)?;
    let cause = match lost_unit.loss {
        Loss::Passed => "a value loses its unit when it is passed to a function".to_owned(),
        Loss::Stored => "it lost its unit when it was stored in a variable".to_owned(),
        Loss::Column => "a column does not take the unit of a calculation".to_owned(),
        Loss::Call(name) => format!("the result of `{name}` has no unit"),
        Loss::Area => "a product of lengths has no unit".to_owned(),
    };
    let mut help = format!(
        "to convert it, write `{}`",
        converted(bare, factor, sources)
    );
    help += &match lost_unit.loss {
        Loss::Area => String::new(),
        Loss::Column => format!("; or give the column its unit with `colunit(…, {{'{from}'}})`"),
        _ => format!("; or take it with `in_unit(…, '{to}')` while it still has its unit"),
    };
    let diagnostic = Diagnostic::new(
        codes::UNIT_DROPPED,
        format!("a number of {from} is taken as {to}: {cause}"),
        bare.span,
        format!("a bare number of {from}"),
    )
    .with_label(target.span, format!("in {to}"))
    .with_help(help);
    let unit_operands = vec![lost_unit.unit_operand(bare.span), target.clone()];
    Some(Finding::new(diagnostic, unit_operands))
}

/// `amount` is bare if it has lost its unit. `factor` converts it to the unit of the price.
pub(super) fn price_per_other_unit(
    (price, per): (Span, Unit),
    (amount, unit_set): (&Expr, UnitSet),
    (is_bare, factor): (bool, f64),
    sources: &Sources,
) -> Finding {
    let operand = UnitOperand::new(amount.span, unit_set);
    let unit = operand.units("or");
    let cure = match is_bare {
        true => converted(amount, factor, sources),
        false => format!("in_unit({}, '{per}')", quote(sources, amount.span)),
    };
    let message = format!("a figure per {per} is multiplied by a number of {unit}");
    let diagnostic = Diagnostic::new(
        codes::UNIT_IN_NAME,
        message,
        amount.span,
        format!("in {unit}"),
    )
    .with_label(price, format!("per {per}, as its name says"))
    .with_help(format!("to count in {per}, write `{cure}`"));
    Finding::new(diagnostic, vec![operand])
}

/// The warning, if the numbers are in another unit of the stated one's category.
pub(super) fn name_states_other_unit(
    name: &str,
    stated: Unit,
    numbers: &UnitOperand,
) -> Option<Finding> {
    let unit = numbers.unit_set.exact()??;
    unit.factor_to(stated).filter(|_| unit != stated)?;
    let message = format!("the name `{name}` says {stated}, but the numbers are in {unit}");
    let diagnostic = Diagnostic::new(codes::UNIT_IN_NAME, message, numbers.span, format!("in {unit}"))
        .with_help(format!(
            "a name does not convert the numbers: write `in_unit(…, '{stated}')`, or first convert the column with `colunit`"
        ));
    Some(Finding::new(diagnostic, vec![numbers.clone()]))
}

/// The code that multiplies the number by this factor.
fn converted(number: &Expr, factor: f64, sources: &Sources) -> String {
    let inner = match &number.kind {
        ExprKind::DropTemporaryUnits(inner) => inner,
        _ => number,
    };
    let text = quote(sources, number.span);
    match inner.kind {
        ExprKind::Binary { .. } => format!("({text}) {}", scaling(factor)),
        _ => format!("{text} {}", scaling(factor)),
    }
}

/// `* 1000` or `/ 1000`, whichever needs fewer digits.
fn scaling(factor: f64) -> String {
    let rounded = |number: f64| format!("{number:.14e}").parse().unwrap_or(number);
    let ways = [
        format!("* {}", rounded(factor)),
        format!("/ {}", rounded(1.0 / factor)),
    ];
    ways.into_iter().min_by_key(String::len).unwrap_or_default()
}

pub(super) fn mixed_loop(
    unit_operands: [UnitOperand; 2],
    mixing: Span,
    sources: &Sources,
) -> Finding {
    let [first, second] = unit_operands.each_ref().map(|it| it.units("or"));
    let (span, row) = (unit_operands[0].span, quote(sources, unit_operands[0].span));
    let diagnostic = Diagnostic::new(
        codes::UNIT_DROPPED,
        format!("this loop mixes numbers of {first} and of {second}: each cell loses its unit"),
        span,
        "its columns have different units",
    )
    .with_label(mixing, "nothing is converted here")
    .with_help(format!(
        "`sum({row})`, `min` and `max` convert; or first give every column one unit with `colunit`"
    ));
    Finding::new(diagnostic, unit_operands.into())
}
