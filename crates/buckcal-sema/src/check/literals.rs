//! Numbers, units and matrix literals.

use buckcal_syntax::{Diagnostic, Span, ast};

use super::Checker;
use super::convert::common_element;
use super::expressions::all;
use super::unknown_names::did_you_mean;
use crate::codes;
use crate::program::{Expr, ExprKind, TableType, Type};
use crate::units::Unit;
use crate::wording::{a, count};

impl<'a> Checker<'a> {
    /// `span` includes the minus sign, if there is one.
    pub(super) fn number(
        &mut self,
        written: &ast::Expr,
        is_negative: bool,
        span: Span,
    ) -> Option<Expr> {
        let sign: i8 = if is_negative { -1 } else { 1 };
        let (kind, ty) = match &written.kind {
            ast::ExprKind::Int(size) => match i32::try_from(i128::from(sign) * i128::from(*size)) {
                Ok(number) => (ExprKind::Int(number), Type::Int),
                Err(_) => return self.fail(self.out_of_range(span)),
            },
            ast::ExprKind::Double(size) => (ExprKind::Double(f64::from(sign) * size), Type::Double),
            ast::ExprKind::Quantity { value, unit } => (
                ExprKind::Quantity(f64::from(sign) * value, self.unit(unit, span)?),
                Type::Double,
            ),
            _ => return None,
        };
        Some(self.expr(kind, ty, span))
    }

    fn out_of_range(&self, span: Span) -> Diagnostic {
        let text = self.quote(span);
        let label = "an int is between -2147483648 and 2147483647";
        let mistake = Diagnostic::new(
            codes::INT_OUT_OF_RANGE,
            "this number is out of range for an int",
            span,
            label,
        );
        if text.contains(char::is_alphabetic) {
            return mistake.with_help("write it in decimal with a point, as a double");
        }
        self.offer_wrapping(
            mistake.with_help(format!("a double can be larger: write `{text}.0`")),
            span,
            "",
            ".0",
        )
    }

    fn unit(&mut self, written: &ast::Name, number: Span) -> Option<Unit> {
        let Some(unit) = Unit::parse(&written.text) else {
            return self.fail(unknown_unit(written));
        };
        if self.frame.open_literals > 0 {
            return Some(unit);
        }
        let message = "a number with a unit can be written only inside a matrix";
        let help = format!(
            "write `{{{}}}` and keep it in a `double mat`, or leave out the unit",
            self.quote(number)
        );
        self.fail(
            Diagnostic::new(
                codes::UNIT_OUTSIDE_MATRIX,
                message,
                number,
                "this is not inside `{ }`",
            )
            .with_help(help),
        )
    }

    /// Its cells are not converted yet. If no matrix can hold them all, it is a table of any type.
    pub(super) fn literal(&mut self, rows: &'a [Vec<ast::Expr>], span: Span) -> Option<Expr> {
        self.frame.open_literals += 1;
        let cells = all(rows.iter().flatten().map(|cell| self.cell(cell)));
        self.frame.open_literals -= 1;
        let (columns, cells) = self.width(rows, span).zip(cells)?;
        let ty = common_element(cells.iter(), self.program.money_decimals);
        let ty = ty.map_or(Type::Table(TableType::ANY), Type::Matrix);
        Some(self.expr(ExprKind::Matrix { columns, cells }, ty, span))
    }

    /// Makes a literal a matrix, unless a table is wanted.
    pub(super) fn literal_for(&mut self, value: Expr, wanted: Type) -> Option<Expr> {
        match wanted {
            Type::Table(_) => Some(value),
            _ => self.literal_as_matrix(value),
        }
    }

    /// Converts the cells of a literal to one type. Any other value stays as it is.
    pub(super) fn literal_as_matrix(&mut self, value: Expr) -> Option<Expr> {
        let ExprKind::Matrix { columns, cells } = value.kind else {
            return Some(value);
        };
        let element = match common_element(cells.iter(), self.program.money_decimals) {
            Ok(element) => element,
            Err(other) => return self.fail(mixed_cells(&cells[0], other)),
        };
        let cells = cells
            .into_iter()
            .map(|it| self.converted(it, element.scalar()));
        let kind = ExprKind::Matrix {
            columns,
            cells: cells.collect(),
        };
        Some(Expr { kind, ..value })
    }

    fn cell(&mut self, written: &'a ast::Expr) -> Option<Expr> {
        let cell = self.value(written)?;
        let label = format!("this is {}", a(cell.ty));
        let mistake = |message| Diagnostic::new(codes::WRONG_CELL, message, cell.span, label);
        match cell.ty {
            Type::Bool => self.fail(self.suggest_conversion(
                mistake("a matrix holds numbers or strings, not bools"),
                &cell,
                Type::Int,
            )),
            Type::Matrix(_) => self
                .fail(mistake("a matrix cannot be a cell of another").with_help(
                "`;` starts a new row, as in `{1, 2; 3, 4}`; `rowcat` and `colcat` join matrices",
            )),
            Type::Table(_) => self.fail(
                mistake("a table cannot be a cell").with_help("`addrows` and `rowcat` join tables"),
            ),
            _ => Some(cell),
        }
    }

    fn width(&mut self, rows: &[Vec<ast::Expr>], whole: Span) -> Option<usize> {
        let width = rows.first().map_or(0, Vec::len);
        let Some(uneven) = rows.iter().position(|row| row.len() != width) else {
            return Some(width);
        };
        if rows
            .iter()
            .flatten()
            .any(|cell| cell.kind == ast::ExprKind::Error)
        {
            return None;
        }
        let extent = |row: &[ast::Expr]| match (row.first(), row.last()) {
            (Some(first), Some(last)) => first.span.to(last.span),
            _ => whole,
        };
        let label = |at: usize| format!("row {} has {}", at + 1, count(rows[at].len(), "cell"));
        let message = "the rows of this matrix have different lengths";
        self.fail(
            Diagnostic::new(
                codes::RAGGED_MATRIX,
                message,
                extent(&rows[uneven]),
                label(uneven),
            )
            .with_label(extent(&rows[0]), label(0))
            .with_help("`,` goes between cells and `;` between rows; fill a gap with 0 or ''"),
        )
    }
}

fn mixed_cells(first: &Expr, other: &Expr) -> Diagnostic {
    let label = |cell: &Expr| format!("this is {}", a(cell.ty));
    let has_date = first.ty == Type::Date || other.ty == Type::Date;
    Diagnostic::new(
        codes::WRONG_CELL,
        format!("a matrix cannot mix {} and numbers", if has_date { "dates" } else { "strings" }),
        other.span,
        label(other),
    )
    .with_label(first.span, label(first))
    .with_help("a table can, as in `table {string item, money price} t : …;`; or label the numbers of a matrix with `rowname` or `colname`")
}

fn unknown_unit(written: &ast::Name) -> Diagnostic {
    let meant = crate::units::probably_meant(&written.text);
    let message = format!("`{}` is not a unit", written.text);
    let mistake = Diagnostic::new(codes::UNKNOWN_UNIT, message, written.span, "unknown unit");
    if (written.text.strip_prefix('x')).is_some_and(|rest| rest.parse::<u64>().is_ok()) {
        return mistake.with_help("multiplication is written `*`, as in `12 * 4`");
    }
    match meant {
        Some(meant) => did_you_mean(mistake, written.span, meant),
        None => mistake.with_help(format!("the units are {}; money has none", Unit::listed())),
    }
}
