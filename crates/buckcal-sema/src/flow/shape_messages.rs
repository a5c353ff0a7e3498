//! The messages about indexes, names and shapes.

use buckcal_syntax::{Diagnostic, Sources, Span};

use super::operand::Operand;
use crate::codes;
use crate::program::{Expr, ExprKind, Type};
use crate::value::{Bounds, Matrix, Shape, Side};
use crate::wording;

const MAX_LISTED: usize = 12;

fn owner_noun(ty: Type) -> &'static str {
    if ty.table().is_some() {
        "table"
    } else {
        "matrix"
    }
}

pub(super) fn out_of_range(
    span: Span,
    (owner, noun): (Type, &str),
    index: Bounds,
    count: Bounds,
) -> Diagnostic {
    let (reason, help) = match index.max {
        0 if index.min == 0 => (
            "an index starts at 1".to_owned(),
            Some(
                "if you meant all of them, the 0 must be written in the index itself, and not come from a variable or a formula",
            ),
        ),
        ..=0 => ("an index starts at 1".to_owned(), None),
        _ => (
            format!("the {} has {}", owner_noun(owner), count.counted(noun)),
            None,
        ),
    };
    let (message, label) = match index.exact() {
        Some(index) => (
            format!("there is no {noun} {index}: {reason}"),
            "out of range",
        ),
        None => (
            format!("there is no such {noun}: {reason}"),
            "out of range for every value that it can have",
        ),
    };
    let mut diagnostic = Diagnostic::new(codes::INDEX_OUT_OF_RANGE, message, span, label);
    diagnostic.help = help.map(str::to_owned);
    diagnostic
}

pub(super) fn fraction(span: Span, noun: &str, index: f64) -> Diagnostic {
    let message = format!("there is no {noun} {index}: an index is a whole number");
    Diagnostic::new(codes::INDEX_OUT_OF_RANGE, message, span, "has a fraction")
}

pub(super) fn mask_as_index(span: Span, sources: &Sources) -> Diagnostic {
    Diagnostic::new(
        codes::MASK_AS_INDEX,
        "this index is the result of a comparison, so it has 1s and 0s and not positions",
        span,
        "each 1 picks the first row or column, and a 0 is an error",
    )
    .with_help(wording::filter_advice(wording::quote(sources, span)))
}

pub(super) fn no_such_name(
    span: Span,
    key: &Expr,
    name: &str,
    matrix: &Matrix,
    side: Side,
) -> Diagnostic {
    let noun = side.noun();
    let names = matrix.axis(side).shown_names(side).unwrap_or_default();
    let near = wording::nearest(name, names.iter().map(String::as_str));
    let guess = near
        .map(|near| format!("; did you mean '{near}'?"))
        .unwrap_or_default();
    let message = format!("there is no {noun} '{name}'{guess}");
    let mut diagnostic = Diagnostic::new(
        codes::NO_SUCH_NAME,
        message,
        span,
        format!("no {noun} has this name"),
    );
    let other = side.other();
    if matrix
        .axis(other)
        .matches(other, name)
        .is_some_and(|found| !found.is_empty())
    {
        let help = format!(
            "'{name}' is a {}: the row comes first, then the column",
            other.noun()
        );
        return diagnostic.with_help(help);
    }
    if !names.is_empty() {
        let quoted = names
            .iter()
            .take(MAX_LISTED)
            .map(|name| format!("'{name}'"));
        let more = (names.len() > MAX_LISTED).then(|| format!("{} more", names.len() - MAX_LISTED));
        diagnostic.help = Some(format!(
            "the {noun} names are {}",
            wording::listed(quoted.chain(more), "and")
        ));
    }
    let mut is_written = false;
    key.walk(&mut |part| {
        is_written |= part.span == span && matches!(part.kind, ExprKind::String(_))
    });
    match near.filter(|near| is_written && !near.contains(['\\', '\'', '\n'])) {
        Some(near) => diagnostic.with_fix(format!("Write '{near}'"), span, format!("'{near}'")),
        None => diagnostic,
    }
}

pub(super) fn repeated_name(span: Span, name: &str, side: Side, count: usize) -> Diagnostic {
    let message = format!("{count} {}s are named '{name}'", side.noun());
    let all = match side {
        Side::Rows => format!("filter(m, rownames(m) = '{name}')"),
        Side::Columns => format!("{{'{name}'}}"),
    };
    Diagnostic::new(codes::REPEATED_NAME, message, span, "this must pick one")
        .with_help(format!("choose one by its number, or all with {all}"))
}

/// A message that labels a matrix with its shape.
pub(super) fn wrong_shape(message: impl Into<String>, operand: &Operand) -> Diagnostic {
    let shape = operand.value.matrix().shape().to_string();
    Diagnostic::new(codes::SHAPE_MISMATCH, message, operand.expr.span, shape)
}

/// A message that labels two matrices with their shapes.
pub(super) fn wrong_shapes(
    message: impl Into<String>,
    first: &Operand,
    second: &Operand,
) -> Diagnostic {
    let diagnostic = wrong_shape(message, second);
    if first.expr.span == second.expr.span {
        return diagnostic;
    }
    diagnostic.with_label(first.expr.span, first.value.matrix().shape().to_string())
}

pub(super) fn operand_shapes(left: &Operand, right: &Operand) -> Diagnostic {
    let message = "cannot combine these matrices cell by cell: their shapes differ";
    wrong_shapes(message, left, right).with_help(
        "both need the same shape, unless one is a single cell, or they are a row and a column of the same length",
    )
}

pub(super) fn slice_shape(span: Span, slice: Shape, value: &Operand) -> Diagnostic {
    wrong_shape(
        "cannot store this matrix in the slice: their shapes differ",
        value,
    )
    .with_label(span, slice.to_string())
    .with_help("store one value, or a matrix of the same shape; a row can also fill a column of the same length")
}

pub(super) fn not_a_vector(operand: &Operand, role: &str) -> Diagnostic {
    wrong_shape(format!("{role} must be a single row or column"), operand)
        .with_help("take one row with [i, 0], or one column with [0, j]")
}

pub(super) fn one_index(base: &Operand, key: Option<&Operand>, sources: &Sources) -> Diagnostic {
    let warning = not_a_vector(base, "a matrix with one index");
    let Some(key) = key else { return warning };
    let name = match base.expr.kind {
        ExprKind::Variable(_) => sources.text(base.expr.span),
        _ => "",
    };
    let key = wording::quote(sources, key.expr.span);
    warning.with_help(format!(
        "write `{name}[0, {key}]` for a column, or `{name}[{key}, 0]` for a row"
    ))
}
