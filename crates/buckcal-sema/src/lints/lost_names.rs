//! Warns where `settle` is given balances that have lost the names of the people.

use buckcal_syntax::{Diagnostic, Sources};

use crate::codes;
use crate::facts::{Facts, Side};
use crate::program::{Expr, ExprKind, FunctionId};
use crate::wording::quote;

/// The first matrix in this arithmetic that may be a list with names.
pub(super) fn named_operand<'a>(
    value: &'a Expr,
    function: FunctionId,
    facts: &Facts,
) -> Option<&'a Expr> {
    let search = |operand| named_operand(operand, function, facts);
    match &value.kind {
        _ if !value.ty.is_matrix() => None,
        ExprKind::Binary { left, right, .. } => search(left).or_else(|| search(right)),
        ExprKind::Unary { operand, .. } | ExprKind::Convert(operand) => search(operand),
        _ => {
            let may_be_named = facts.matrix(function, value.id).is_none_or(|it| {
                let sides = [(Side::Rows, it.rows), (Side::Columns, it.columns)];
                (sides.into_iter())
                    .any(|(side, count)| count.max > 1 && it.names_may_mention(side, ""))
            });
            may_be_named.then_some(value)
        }
    }
}

/// `balances` were worked out from `named`.
pub(super) fn in_settle(balances: &Expr, named: &Expr, sources: &Sources) -> Diagnostic {
    let message = "`settle` cannot say who pays whom: arithmetic on two matrices drops their names";
    let named = quote(sources, named.span);
    let label = format!("this does not have the names of `{named}`");
    Diagnostic::new(codes::NAMES_DROPPED, message, balances.span, label).with_help(format!(
        "to keep the names, store the balances in the cells of a copy: \
         `money mat owed : {named}; owed[0, 0] : …;`, and then write `settle(owed)`"
    ))
}
