//! Rules that are too intricate to state side by side. Each takes the parameters in order.

use super::{Invocation, joining, rules};
use crate::facts::Bounds;
use crate::flow::findings::{self, Action, Party};
use crate::flow::run::{Operand, Run, items};
use crate::flow::value::{
    Area, Axis, Cells, Matrix, Measure, Merge, Selection, Side, Units, Value,
};
use crate::flow::warnings;
use crate::library::Overload;
use crate::program::Element;
use crate::units::Unit;

type Apply = for<'p> fn(&mut Run<'_, 'p>, &Invocation<'_, 'p>) -> Matrix;

pub(super) struct NamedRule {
    name: &'static str,
    /// The numbers of parameters that it can take.
    parameters: &'static [usize],
    pub makes_units: bool,
    pub apply: Apply,
}

const fn rule(name: &'static str, parameters: &'static [usize], apply: Apply) -> NamedRule {
    NamedRule {
        name,
        parameters,
        makes_units: false,
        apply,
    }
}

const RULES: &[NamedRule] = &[
    rule("join_rows", &[2], |run, call| {
        joining::concatenate(run, call, Side::Rows)
    }),
    rule("join_cols", &[2], |run, call| {
        joining::concatenate(run, call, Side::Columns)
    }),
    rule("add_rows", &[2, 3], joining::add_rows),
    rule("merge_rows", &[2], |_, call| joining::merge_rows(call)),
    rule("cell_by_cell", &[2], cell_by_cell),
    rule("count_down_rows", &[2], |_, call| {
        counting(call, Side::Rows)
    }),
    rule("count_along_cols", &[2], |_, call| {
        counting(call, Side::Columns)
    }),
    rule("get_row", &[2], |run, call| {
        line(run, call, Side::Rows).slice(&call.matrix(0))
    }),
    rule("get_col", &[2], |run, call| {
        line(run, call, Side::Columns).slice(&call.matrix(0))
    }),
    rule("set_row", &[3], |run, call| set_line(run, call, Side::Rows)),
    rule("set_col", &[3], |run, call| {
        set_line(run, call, Side::Columns)
    }),
    rule("name_rows", &[2], |run, call| rename(run, call, Side::Rows)),
    rule("name_cols", &[2], |run, call| {
        rename(run, call, Side::Columns)
    }),
    rule("header", &[2], header),
    rule("without_rows", &[2], |run, call| {
        without(run, call, Side::Rows)
    }),
    rule("without_cols", &[2], |run, call| {
        without(run, call, Side::Columns)
    }),
    rule("by_group", &[2], by_group),
    NamedRule {
        makes_units: true,
        ..rule("set_units", &[2], set_units)
    },
];

pub(super) fn find(name: &str, overload: &Overload) -> Option<&'static NamedRule> {
    let count = overload.parameters.len();
    RULES
        .iter()
        .find(|rule| rule.name == name && rule.parameters.contains(&count))
        .filter(|_| rules::subject(overload).is_matrix())
}

fn cell_by_cell<'p>(run: &mut Run<'_, 'p>, call: &Invocation<'_, 'p>) -> Matrix {
    match run.leading_operand(&call.arguments[0], &call.arguments[1]) {
        Some(leading) => Matrix::new(leading.rows, leading.columns, Units::NONE),
        None => Matrix::unknown(Element::Int),
    }
}

fn counting(call: &Invocation, side: Side) -> Matrix {
    let (first, last) = (
        call.arguments[0].value.bounds(),
        call.arguments[1].value.bounds(),
    );
    let count = Bounds {
        min: last.min - first.max + 1,
        max: last.max - first.min + 1,
    };
    let count = count.clamped(Bounds::ANY_COUNT);
    let mut result = Matrix::empty();
    result.axis_mut(side).count = count;
    result.axis_mut(side.other()).count = count.clamped(Bounds::TRUTH);
    let values = Bounds {
        min: first.min,
        max: last.max,
    };
    result.cells = match count {
        Bounds::NONE => Cells::Unknown,
        _ if count.exact().is_some() && first.exact().is_some() && last.exact().is_some() => {
            Cells::Counting(values)
        }
        _ => Cells::within(values),
    };
    result
}

/// The rows or columns that the second argument picks.
fn line<'p>(run: &mut Run<'_, 'p>, call: &Invocation<'_, 'p>, side: Side) -> Area {
    let matrix = call.matrix(0);
    let index = &call.arguments[1];
    let is_all = call.overload.parameters[1].picks_all(index.expr);
    let key = |wanted| (side == wanted && !is_all).then_some(index);
    Area {
        rows: run.select(&matrix, Side::Rows, key(Side::Rows)),
        columns: run.select(&matrix, Side::Columns, key(Side::Columns)),
    }
}

fn set_line<'p>(run: &mut Run<'_, 'p>, call: &Invocation<'_, 'p>, side: Side) -> Matrix {
    let area = line(run, call, side);
    run.store(&call.matrix(0), &area, call.target, &call.arguments[2])
}

fn without<'p>(run: &mut Run<'_, 'p>, call: &Invocation<'_, 'p>, side: Side) -> Matrix {
    let (matrix, mut area) = (call.matrix(0), line(run, call, side));
    let picked = match side {
        Side::Rows => &mut area.rows,
        Side::Columns => &mut area.columns,
    };
    *picked = picked.others(matrix.axis(side));
    area.slice(&matrix)
}

/// A single row with a key for each cell stands for a column, in its first unit.
fn by_group<'p>(run: &mut Run<'_, 'p>, call: &Invocation<'_, 'p>) -> Matrix {
    let (matrix, keys) = (call.matrix(0), call.matrix(1).shape().size());
    let rows = Axis::unknown(keys.join(Bounds::NONE));
    let grouped = Matrix::new(rows.clone(), matrix.columns.clone(), matrix.units.clone());
    let width = matrix.columns.count.meet(keys);
    if !matrix.rows.count.contains(1) || width.is_none_or(|width| width.max < 2) {
        one_each(
            run,
            &call.arguments[1],
            "key",
            matrix.rows.count,
            Side::Rows,
        );
        return grouped;
    }
    let turned = Matrix::new(
        rows,
        Axis::unnamed(Bounds::ONE),
        Units::every(matrix.units.any()),
    );
    grouped.merge(&turned, Merge::Join)
}

/// The names in a list.
pub(super) fn names<'p>(run: &mut Run<'_, 'p>, list: &Operand<'p>) -> Axis {
    run.need_vector(list, "a list of names");
    let list = list.value.matrix();
    Axis::named(list.shape().size(), |at| list.cells.at(at).text().cloned())
}

/// The number of items in a list that must have one for each of `count` rows or columns.
pub(super) fn one_each<'p>(
    run: &mut Run<'_, 'p>,
    list: &Operand<'p>,
    item: &str,
    count: Bounds,
    side: Side,
) -> Option<Bounds> {
    let length = list.value.matrix().shape().size();
    let common = length.meet(count);
    if common.is_none() {
        let (noun, has) = (side.noun(), length.counted(item));
        let message = format!(
            "there must be one {item} for each {noun}, but the list has {has} for {}",
            count.counted(noun)
        );
        run.warn(|| warnings::wrong_shape(message, list));
    }
    common
}

/// The first argument and the rows or columns of it that the list in the second is for. A list for
/// all of them tells how many there are.
fn labelled<'p>(
    run: &mut Run<'_, 'p>,
    call: &Invocation<'_, 'p>,
    item: &str,
    side: Side,
) -> Option<(Matrix, Selection)> {
    let mut matrix = Matrix::clone(&call.matrix(0));
    let count = call.at.map_or(matrix.axis(side).count, |at| at.count);
    let count = one_each(run, &call.arguments[1], item, count, side)?;
    let mut at = call
        .at
        .cloned()
        .unwrap_or_else(|| Selection::all(matrix.axis(side)));
    at.count = count;
    if call.at.is_none() {
        matrix.narrow(side, count);
    }
    Some((matrix, at))
}

fn rename<'p>(run: &mut Run<'_, 'p>, call: &Invocation<'_, 'p>, side: Side) -> Matrix {
    let names = names(run, &call.arguments[1]);
    let (mut matrix, at) = labelled(run, call, "name", side)
        .unwrap_or_else(|| (Matrix::clone(&call.matrix(0)), Selection::UNKNOWN));
    matrix.rename(side, at.renamed(matrix.axis(side), &names));
    matrix
}

fn header<'p>(run: &mut Run<'_, 'p>, call: &Invocation<'_, 'p>) -> Matrix {
    Matrix::new(
        Axis::unnamed(Bounds::NONE),
        names(run, &call.arguments[1]),
        Units::NONE,
    )
}

fn set_units<'p>(run: &mut Run<'_, 'p>, call: &Invocation<'_, 'p>) -> Matrix {
    let list = &call.arguments[1];
    run.need_vector(list, "a list of units");
    let written = items(list).unwrap_or_default();
    let given: Vec<_> = (0..)
        .zip(&written)
        .map(|(nth, text)| unit(run, list, nth, text))
        .collect();
    let Some((mut matrix, at)) = labelled(run, call, "unit", Side::Columns) else {
        return call.matrix(0).with_units(Units::UNKNOWN);
    };
    let any = given
        .iter()
        .copied()
        .reduce(Measure::join)
        .unwrap_or(Measure::ANY);
    let mut new = given.clone();
    for nth in 0..given.len() {
        // Where a column is picked twice, only its last unit counts.
        let is_overruled = (nth + 1..given.len()).any(|later| at.may_repeat(nth, later));
        let old = Party::selected(call.target, &matrix, &at, Some(nth));
        if !is_overruled && old.measure.clashes_with(given[nth]) {
            run.clash(
                Action::Convert,
                &old,
                &Party::new(list.item_span(nth), given[nth]),
            );
            new[nth] = old.measure.join(Measure::BARE);
        }
    }
    matrix.confirm(&at);
    matrix.with_units(at.changed_units(&matrix, |_, nth| {
        nth.and_then(|nth| new.get(nth).copied()).unwrap_or(any)
    }))
}

fn unit<'p>(run: &mut Run<'_, 'p>, list: &Operand<'p>, nth: usize, text: &Value) -> Measure {
    let Some(text) = text.text() else {
        return Measure::ANY;
    };
    let (text, span) = (
        text.trim_matches([' ', '\t', '\r', '\n']),
        list.item_span(nth),
    );
    match Unit::parse(text) {
        Some(unit) => Measure::of(unit, span),
        None if text.is_empty() => Measure::BARE,
        None => {
            run.error(findings::unknown_unit(span, text));
            Measure::ANY
        }
    }
}
