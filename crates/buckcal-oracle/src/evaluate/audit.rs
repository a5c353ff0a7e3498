//! Holds each value against what the flow analysis claims to know of its expression.

use buckcal_sema::facts::{Bounds, MatrixFacts};
use buckcal_sema::program::Expr;

use super::Machine;
use super::indexing::names;
use super::value::{Heading, Matrix, Scalar, Value};

impl Machine<'_> {
    pub(super) fn audit(&mut self, expr: &Expr, value: &Value) {
        let (facts, function) = (&self.program.facts, self.frame().function);
        let false_claim = match value {
            Value::Scalar(Scalar::Int(number), _) => {
                (!within(facts.int(function, expr.id), i64::from(*number))).then_some("bounds")
            }
            Value::Matrix(matrix, _) => facts
                .matrix(function, expr.id)
                .and_then(|facts| false_claim(facts, matrix)),
            _ => None,
        };
        self.false_claim = self
            .false_claim
            .or(false_claim.map(|claim| (expr.span, claim)));
    }
}

fn within(bounds: Bounds, number: i64) -> bool {
    (bounds.min..=bounds.max).contains(&number)
}

fn false_claim(facts: &MatrixFacts, matrix: &Matrix) -> Option<&'static str> {
    let (rows, columns) = matrix.shape();
    let are_named = |claimed: Option<Vec<String>>, headings: &[Heading], letter| {
        claimed.is_none_or(|claimed| claimed == names(headings, letter))
    };
    let has_unit = |at: usize| {
        facts.unit(at).is_none_or(|unit| {
            unit == matrix.columns[at].unit
                && matrix.column(at).iter().all(|cell| cell.unit() == unit)
        })
    };
    let claims = [
        ("rows", within(facts.rows, rows as i64)),
        ("columns", within(facts.columns, columns as i64)),
        ("row names", are_named(facts.row_names(), &matrix.rows, 'r')),
        (
            "column names",
            are_named(facts.column_names(), &matrix.columns, 'c'),
        ),
        ("units", (0..columns).all(has_unit)),
    ];
    claims
        .into_iter()
        .find(|(_, holds)| !holds)
        .map(|(claim, _)| claim)
}
