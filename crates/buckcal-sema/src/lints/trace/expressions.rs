//! The history of each kind of expression.

use std::mem;

use super::Walk;
use crate::lints::file_text::FileText;
use crate::lints::file_units::{self, FileUnit};
use crate::lints::fractions::Store;
use crate::lints::history::History;
use crate::lints::number::{Listed, Number};
use crate::lints::{inexact_money, lost_names};
use crate::program::{Element, Expr, ExprKind, Index, Indexes, Type, UnaryOp};

/// The columns of a larger literal are not looked at again for each index.
const MAX_LITERAL_CELLS: usize = 256;

impl<'a> Walk<'_, 'a, '_> {
    pub(super) fn expr(&mut self, expr: &'a Expr) -> History<'a> {
        let mut history = self.history_of(expr);
        match expr.ty.element() {
            Some(Element::Int) => {
                let value = history.number.value.filter(|it| it.fract() == 0.0);
                history.number = Number {
                    value,
                    ..Number::WHOLE
                };
            }
            Some(Element::Money) => {
                history.number = match self.tracer.program.money_decimals.count() {
                    0 => Number::WHOLE,
                    _ => Number::CENTS,
                };
            }
            _ => {}
        }
        if !expr.ty.has_rows() {
            (history.rows, history.part) = (None, None);
        }
        history
    }

    fn history_of(&mut self, expr: &'a Expr) -> History<'a> {
        match &expr.kind {
            ExprKind::Variable(variable) => {
                self.unread_target.take_if(|target| target == variable);
                self.slot(*variable).history
            }
            ExprKind::Constant(id) => {
                History::of(Number::of_literal(&self.tracer.program.constant(*id).value))
            }
            ExprKind::Matrix { cells, .. } => self.literal(expr, cells),
            ExprKind::Index { base, indexes } => self.part(expr, base, indexes),
            ExprKind::Unary { op, operand } => {
                let mut history = self.expr(operand);
                history.number = match op {
                    UnaryOp::Negate => history.number.negated(),
                    UnaryOp::Not => Number::WHOLE,
                };
                history
            }
            ExprKind::Binary { op, left, right } => self.binary(expr, *op, left, right),
            ExprKind::Convert(inner) => {
                let history = self.expr(inner);
                self.want_fraction(&history);
                self.warn(inexact_money::check_cut(expr, self.tracer.sources));
                let is_read = inner.ty.element() == Some(Element::String);
                History {
                    number: if is_read {
                        Number::READ
                    } else {
                        history.number
                    },
                    quotient: None,
                    unit: expr.ty.table().and(match inner.ty {
                        Type::Table(_) => history.unit,
                        _ => history.file.map(|_| FileUnit::Columns(None)),
                    }),
                    ..history
                }
            }
            ExprKind::DropTemporaryUnits(inner) => {
                let mut history = self.expr(inner);
                if !inner.ty.is_matrix() || inner.is_two_matrix_result() {
                    history.unit = history.unit.and_then(FileUnit::lost);
                }
                if inner.is_two_matrix_result() {
                    let facts = &self.tracer.program.facts;
                    history.lost_names = lost_names::named_operand(inner, self.id, facts);
                }
                history
            }
            ExprKind::Call {
                function,
                arguments,
            } => self.call(*function, arguments),
            ExprKind::Library {
                overload,
                arguments,
            } => self.call_library(expr, overload, arguments),
            ExprKind::Assign { place, value } => self.assign(place, value),
            ExprKind::Conditional { arms, otherwise } => {
                let mut earlier = None;
                for (condition, value) in arms {
                    self.expr(condition);
                    earlier = Some(either(earlier, self.expr(value)));
                }
                either(earlier, self.expr(otherwise))
            }
            ExprKind::AddColumn { table, value } => {
                let old = self.expr(table);
                let (new, cut) = self.stored_value(value);
                if let ExprKind::Variable(variable) = table.kind {
                    self.check_cut(cut, Store::Cell, self.function.variable(variable));
                }
                self.fill_column((table.span, &old), (value, &new), true);
                History {
                    rows: old.rows,
                    part: old.part,
                    unit: self.with_column(&old, expr.ty, (value, &new)),
                    ..History::of(old.number.or(new.number))
                }
            }
            ExprKind::Map { matrix, cell, body } => {
                let cells = self.expr(matrix);
                self.start(
                    *cell,
                    History {
                        rows: None,
                        literal: None,
                        ..cells
                    },
                );
                History {
                    rows: cells.rows,
                    ..History::of(self.expr(body).number)
                }
            }
            _ => History::of(Number::of_literal(expr)),
        }
    }

    fn literal(&mut self, whole: &'a Expr, cells: &'a [Expr]) -> History<'a> {
        let (mut number, mut quotient) = (None, None);
        for cell in cells {
            let history = self.expr(cell);
            quotient = quotient.or(history.quotient.filter(|it| !it.is_stored));
            if cell.ty.element().is_some_and(Element::is_number) {
                number = Some(history.number.or(number.unwrap_or(history.number)));
            }
        }
        let is_small = cells.len() <= MAX_LITERAL_CELLS;
        let listed = is_small.then(|| Listed::new(cells, 1));
        let has_one_unit = whole.ty.is_matrix()
            && matches!(whole.kind, ExprKind::Matrix { columns: 1, .. })
            && cells.iter().any(Expr::may_have_unit);
        History {
            unit: has_one_unit.then(|| FileUnit::Written(self.site(whole))),
            literal: is_small.then_some(whole),
            quotient: quotient.filter(|_| whole.ty.is_matrix()),
            ..History::of(Number {
                listed,
                ..number.unwrap_or(Number::WHOLE)
            })
        }
    }

    fn part(&mut self, whole: &'a Expr, base: &'a Expr, indexes: &'a Indexes) -> History<'a> {
        let all = self.expr(base);
        self.indexes(indexes);
        let mut part = History {
            literal: None,
            ..all
        };
        if !matches!(indexes, Indexes::Pair(Index::All, _)) {
            (part.rows, part.part) = (None, all.some_rows(false));
        }
        // One fixed cell is not the whole list in turn.
        if let Indexes::Pair(Index::At(row), _) | Indexes::Position(Index::At(row)) = indexes
            && matches!(row.kind, ExprKind::Int(_))
        {
            part.number.listed = None;
        }
        let (Indexes::Pair(_, Index::At(column)) | Indexes::Position(Index::At(column))) = indexes
        else {
            return part;
        };
        let name = self.written_text(column);
        if let Some(file) = &mut part.file {
            let declared = base.ty.table().and_then(|_| whole.table_part());
            let declared = declared.map(|(.., column)| column.name.as_str());
            *file = FileText {
                heading: declared.or(name).or(file.heading),
                is_one_column: file.is_one_column || !column.ty.is_matrix(),
            };
            if declared.is_some() {
                part.number = file.number();
            }
        }
        if let Some(FileUnit::Columns(latest)) = all.unit
            && !column.ty.is_matrix()
        {
            let lost = whole.table_part().and_then(|(.., column)| {
                file_units::lost_by_column(&self.tracer.lost_columns, latest, &column.name)
            });
            if lost.is_some() {
                part.unit = lost;
            } else if whole.ty == Type::Matrix(Element::Double) {
                part.unit = self.file_column(whole, &part);
            }
        }
        if let Some(ExprKind::Matrix {
            columns: width @ 2..,
            cells,
        }) = all.literal.map(|it| &it.kind)
        {
            let position = match column.kind {
                ExprKind::Int(number) => usize::try_from(number)
                    .ok()
                    .and_then(|it| it.checked_sub(1)),
                _ => name.and_then(|name| {
                    self.tracer
                        .program
                        .facts
                        .matrix(self.id, base.id)?
                        .column_named(name)
                }),
            };
            let is_listed = part.number.listed.is_some();
            let picked = position.map(|at| {
                cells
                    .iter()
                    .skip(at)
                    .step_by(*width)
                    .map(Number::of_literal)
            });
            part.number = picked
                .and_then(|all| all.reduce(Number::or))
                .unwrap_or(part.number);
            let list = position.and_then(|at| Some(Listed::new(cells.get(at..)?, *width)));
            part.number.listed = list.filter(|_| is_listed);
        }
        part
    }

    pub(super) fn indexes(&mut self, indexes: &'a Indexes) {
        for index in indexes.expressions() {
            self.whole_part(index);
        }
    }

    /// An expression in which dividing ints is meant to drop the fraction.
    pub(super) fn whole_part(&mut self, expr: &'a Expr) -> History<'a> {
        let inner = match &expr.kind {
            ExprKind::Convert(inner) => inner,
            _ => expr,
        };
        if inner.ty.element() != Some(Element::Int) {
            return self.expr(expr);
        }
        let outer = mem::replace(&mut self.wants_whole, true);
        let history = self.expr(inner);
        self.wants_whole = outer;
        history
    }

    /// The value goes where a fraction would count.
    pub(super) fn want_fraction(&mut self, history: &History<'a>) {
        if let Some(quotient) = history.quotient.filter(|it| !it.is_stored) {
            self.warn(self.divisions.warning(quotient));
        }
    }

    pub(super) fn written_text(&self, expr: &'a Expr) -> Option<&'a str> {
        match &expr.kind {
            ExprKind::String(text) => Some(text),
            ExprKind::Constant(id) if expr.ty == Type::String => {
                self.written_text(&self.tracer.program.constant(*id).value)
            }
            _ => None,
        }
    }
}

fn either<'a>(earlier: Option<History<'a>>, later: History<'a>) -> History<'a> {
    earlier.map_or(later, |earlier| History {
        quotient: earlier.quotient.or(later.quotient),
        ..earlier.or(later)
    })
}
