//! Calls of the program's functions and of the library's.

use super::Walk;
use crate::flow;
use crate::library::{Intrinsic, Overload};
use crate::lints::file_text::FileText;
use crate::lints::file_units::{self, FileUnit};
use crate::lints::fractions::Store;
use crate::lints::history::History;
use crate::lints::number::{Number, Residue};
use crate::lints::row_order::{self, RowOrder};
use crate::lints::{lost_names, rates, totals};
use crate::program::{Argument, Element, Expr, FunctionId, Type};

impl<'a> Walk<'_, 'a, '_> {
    pub(super) fn call(&mut self, function: FunctionId, arguments: &'a [Argument]) -> History<'a> {
        let callee = self.tracer.program.function(function);
        let given: Vec<_> = (arguments.iter().zip(&callee.parameters))
            .map(|(argument, &parameter)| match argument {
                Argument::Value(value) => {
                    let (history, cut) = self.stored_value(value);
                    self.check_cut(cut, Store::Argument, callee.variable(parameter));
                    history
                }
                Argument::Changed(_) => self.argument(argument, false),
            })
            .collect();
        for argument in arguments {
            if let Argument::Changed(place) = argument {
                self.start(place.variable, History::default());
            }
        }
        self.tracer.function(function, &given).unwrap_or_default()
    }

    fn argument(&mut self, argument: &'a Argument, wants_whole: bool) -> History<'a> {
        match argument {
            Argument::Value(value) if wants_whole => self.whole_part(value),
            Argument::Value(value) => self.expr(value),
            Argument::Changed(place) => match &place.indexes {
                Some(indexes) => {
                    self.indexes(indexes);
                    History::default()
                }
                None => self.slot(place.variable).history,
            },
        }
    }

    pub(super) fn call_library(
        &mut self,
        whole: &'a Expr,
        overload: &'static Overload,
        arguments: &'a [Argument],
    ) -> History<'a> {
        let cuts = overload.intrinsic() == Some(Intrinsic::CutFraction);
        let mut given = Vec::new();
        for (at, (argument, it)) in arguments.iter().zip(&overload.parameters).enumerate() {
            given.push(match (argument, &arguments[0]) {
                (Argument::Value(value), Argument::Changed(place))
                    if overload.stored_parameter() == Some(at) =>
                {
                    let (history, cut) = self.stored_value(value);
                    self.check_cut(cut, Store::Cell, self.function.variable(place.variable));
                    history
                }
                _ => self.argument(argument, cuts || it.is_index || it.name == "keys"),
            });
        }
        for (at, argument) in arguments.iter().enumerate() {
            if let Some(other) = row_order::partner(overload, at) {
                let side = |at: usize| (operand(&arguments[at]), &given[at]);
                self.pair_rows(side(other), side(at));
            }
            match (argument, given[at].number.value) {
                (Argument::Value(rate), Some(value)) if overload.parameters[at].name == "rate" => {
                    self.warn(rates::check(rate, value, self.tracer.sources));
                }
                (Argument::Changed(place), _) if !only_names(overload) => {
                    self.start(place.variable, History::default());
                }
                (Argument::Changed(place), _) => {
                    self.slots[place.variable.0 as usize].history.lost_names = None;
                }
                (Argument::Value(balances), _) if overload.name == "settle" => {
                    let sources = self.tracer.sources;
                    self.warn(
                        given[at]
                            .lost_names
                            .map(|named| lost_names::in_settle(balances, named, sources)),
                    );
                }
                _ => {}
            }
        }
        if let (Some(Intrinsic::JoinColumns), [left, right]) = (overload.intrinsic(), arguments) {
            self.pair_labels((operand(left), &given[0]), (operand(right), &given[1]));
        }
        if let Some(first) = arguments.first().map(operand)
            && let Some(total) = given[0].rows.and_then(|it| it.total)
            && !self.may_have_row_names(first)
        {
            self.warn(totals::check(overload.name, first.span, total));
        }
        let rows = match flow::rows_of(overload) {
            _ if totals::adds_total(whole, overload, arguments) => {
                Some(RowOrder::new(self.next_serial()).with_total(whole.span))
            }
            Some((at, true)) => given[at].rows.map(|it| it.sorted_by(whole)),
            Some((at, false)) => given[at].rows,
            None => None,
        };
        let part = match (overload.name, flow::rows_of(overload)) {
            ("filter", _) => given[0].some_rows(true),
            ("head" | "tail" | "drop_rows", _) => given[0].some_rows(false),
            (_, kept) => kept.and_then(|(at, _)| given[at].part),
        };
        History {
            rows,
            part,
            lost_names: flow::rows_of(overload).and_then(|(at, _)| given[at].lost_names),
            scale: given.first().and_then(|it| it.scale),
            unit: self.file_unit(whole, overload, &given),
            file: file_text(overload, &given),
            ..History::of(number(overload, &given))
        }
    }

    fn file_unit(
        &mut self,
        whole: &Expr,
        overload: &'static Overload,
        given: &[History],
    ) -> Option<FileUnit> {
        let first = given.first()?;
        match flow::amounts_of(overload) {
            Some((at, other)) => {
                let other = other.and_then(|at| given[at].unit);
                let unit =
                    file_units::meet(given[at].unit, other, &mut self.tracer.run_checks.units)?;
                if whole.ty.is_matrix() {
                    Some(unit)
                } else {
                    unit.lost()
                }
            }
            None if overload.name == "numbers" && whole.ty.is_matrix() => match first.file? {
                FileText {
                    is_one_column: true,
                    ..
                } => self.file_column(whole, first),
                _ => Some(FileUnit::Columns(None)),
            },
            None => first.unit.filter(|_| only_moves_cells(overload)),
        }
    }
}

fn operand(argument: &Argument) -> &Expr {
    match argument {
        Argument::Value(value) => value,
        Argument::Changed(place) => &place.base,
    }
}

fn only_names(overload: &Overload) -> bool {
    matches!(
        overload.intrinsic(),
        Some(Intrinsic::NameRows | Intrinsic::NameColumns)
    )
}

/// Whether each cell of the result is a cell of the arguments that have its type.
fn only_moves_cells(overload: &Overload) -> bool {
    matches!(
        overload.name,
        "filter"
            | "sort"
            | "sort_desc"
            | "head"
            | "tail"
            | "unique"
            | "drop_rows"
            | "drop_cols"
            | "getrow"
            | "getcol"
            | "rowcat"
            | "colcat"
            | "addrows"
            | "merge_exports"
            | "transpose"
            | "trim"
            | "init_mat"
    )
}

/// The histories of the arguments that have the result's kind of cell.
fn alike<'h, 'a>(
    overload: &'h Overload,
    given: &'h [History<'a>],
) -> impl Iterator<Item = &'h History<'a>> {
    let pairs = overload.parameters.iter().zip(given);
    let alike = pairs.filter(|(it, _)| it.ty.element() == overload.result.element());
    alike
        .filter(|(it, _)| !matches!(it.name, "mask" | "keys"))
        .map(|(_, history)| history)
}

fn file_text<'a>(overload: &Overload, given: &[History<'a>]) -> Option<FileText<'a>> {
    match overload.name {
        "read_table" => Some(FileText::default()),
        _ if only_moves_cells(overload) => alike(overload, given).find_map(|it| it.file),
        _ => None,
    }
}

fn number<'a>(overload: &Overload, given: &[History<'a>]) -> Number<'a> {
    let Some(first) = given.first().filter(|_| {
        overload.result.element() == Some(Element::Double) || overload.result.table().is_some()
    }) else {
        return Number::default();
    };
    let any = || {
        let all = alike(overload, given).map(|it| it.number);
        Number {
            listed: None,
            ..all.reduce(Number::or).unwrap_or_default()
        }
    };
    match (overload.name, given) {
        ("floor" | "ceil" | "trunc" | "fact" | "termial", _) | ("round", [_]) => Number::WHOLE,
        ("round", [_, decimals]) if decimals.number.value.is_some_and(|it| it <= 0.0) => {
            Number::WHOLE
        }
        ("numbers" | "double_of_string" | "mat_double_of_string", _) => {
            first.file.map_or(Number::READ, FileText::number)
        }
        ("double_of_money" | "mat_double_of_int", _) => first.number,
        (name @ ("min" | "max"), [a, b]) if overload.result == Type::Double => {
            let pick = if name == "min" { f64::min } else { f64::max };
            let value = a.number.value.zip(b.number.value).map(|(a, b)| pick(a, b));
            Number { value, ..any() }
        }
        // The library adds without a residue.
        (
            "sum" | "sum_row" | "sum_col" | "cumsum" | "group_sum" | "min" | "max" | "abs"
            | "range" | "ranger",
            _,
        ) => Number {
            value: None,
            residue: Residue::None,
            ..any()
        },
        _ if only_moves_cells(overload) => any(),
        _ => Number::default(),
    }
}
