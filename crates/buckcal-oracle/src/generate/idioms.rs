//! Plain statements of the kinds that people write in loops, which are those that have fast paths.
//! Their operands are variables, cells, rows and columns, and their results are often displayed.

use buckcal_sema::program::{Element, Type};

use super::money_and_dates::{may_swap, right_operand};
use super::scalars::COMPARISONS;
use super::variables::{ROW_NAME, TEXT};
use super::{Axis, Focus, Generator, Hazard, Shape, ShapedType, Variable};

impl Generator<'_> {
    pub(super) fn idiom(&mut self) {
        if !self.tables.is_empty() && self.chance(85) {
            return self.table_statement();
        }
        let Some(matrix) = self.main_matrix() else {
            return self.scalar_statement();
        };
        let aims_at_numbers = matches!(
            self.profile.hazard,
            Some(Hazard::Nan | Hazard::Overflow | Hazard::MoneyLimit | Hazard::Calendar)
        );
        match (self.profile.focus, self.random_below(100)) {
            _ if aims_at_numbers && self.chance(30) => self.scalar_statement(),
            (Focus::Scalars, 0..85) | (Focus::Recursion, 0..35) | (Focus::Cells, 0..30) => {
                self.scalar_statement()
            }
            (Focus::Vectors, 0..90) | (Focus::Growth | Focus::References, 0..12) => {
                self.vector_statement(&matrix)
            }
            (Focus::Growth, 12..65) | (Focus::References, 12..20) => self.grow(&matrix),
            (Focus::Growth, 65..80) | (Focus::References, 20..55) | (Focus::Recursion, 35..80) => {
                self.any_call()
            }
            (Focus::References, 55..72) => {
                let call = self.set_names_or_units(&matrix, true);
                self.line(&format!("{call};"));
            }
            _ => self.cell_statement(&matrix),
        }
    }

    fn scalar_statement(&mut self) {
        let usual = self.profile.element.scalar();
        let kind = ShapedType::scalar(self.pick(&[Type::Int, Type::Double, usual, usual]));
        let number = self.variable_where(|own| {
            let is_number = |ty| matches!(ty, Type::Int | Type::Double | Type::Money);
            own.ty == kind.ty || (is_number(own.ty) && is_number(kind.ty))
        });
        match (self.random_below(100), number) {
            (0..20, _) => {
                let test = self.comparisons(kind);
                self.line(&format!("if {test} then disp 'yes'; fi"));
            }
            (20..40, _) => {
                let test = self.comparisons(kind);
                self.line(&format!("disp {test};"));
            }
            (40..80, Some(Variable { name, .. })) => self.store(name, name, kind),
            _ => {
                let value = self.formula(kind, 2);
                self.line(&format!("disp {value};"));
            }
        }
    }

    /// One comparison, or two joined.
    fn comparisons(&mut self, kind: ShapedType) -> String {
        let mut comparison = || {
            let (left, right) = (self.formula(kind, 1), self.formula(kind, 0));
            format!("{left} {} {right}", self.pick(&COMPARISONS))
        };
        let (first, second) = (comparison(), comparison());
        match self.random_below(100) {
            0..50 => format!("{first} {} {second}", self.pick(&["and", "or"])),
            50..60 => format!("not {first}"),
            _ => first,
        }
    }

    pub(super) fn cell_statement(&mut self, Variable { name, kind }: &Variable) {
        let ty = kind.ty.element().unwrap_or(self.profile.element).scalar();
        let cell = self.cell(name, kind.shape, 0);
        if self.chance(25) {
            self.line(&format!("disp {cell};"));
        } else {
            self.store(name, &cell, ShapedType::scalar(ty));
        }
    }

    fn vector_statement(&mut self, matrix: &Variable) {
        let shape = match matrix.kind.shape {
            Shape::Full => self.pick(&[
                Shape::Row,
                Shape::Row,
                Shape::Column,
                Shape::Column,
                Shape::Full,
            ]),
            shape => shape,
        };
        let kind = ShapedType {
            shape,
            ..matrix.kind
        };
        if self.chance(25) {
            let value = self.formula(kind, 2);
            return self.line(&format!("disp {value};"));
        }
        let mut target = self.part(matrix, shape);
        if target == matrix.name && !self.is_table_column(&target) && self.chance(70) {
            target += "[0, 0]";
        }
        self.store(matrix.name, &target, kind);
    }

    /// Adds to a matrix, and may use it while it grows.
    pub(super) fn grow(&mut self, matrix: &Variable) {
        let depth = self.random_below(2);
        let append = self.append(matrix, depth);
        self.line(&format!("{append};"));
        let name = matrix.name;
        for _ in 0..self.random_below(3) {
            match self.random_below(100) {
                0..40 => self.cell_statement(matrix),
                40..55 => self.row_statement(matrix),
                55..70 => self.line(&format!("disp {name}[rows({name}), 0];")),
                _ => self.line(&format!("disp {name};")),
            }
        }
    }

    pub(super) fn add_to_text(&mut self) {
        let other = self.variable_where(|kind| kind.ty == Type::String);
        let name = other.filter(|_| self.chance(50)).map_or(TEXT, |it| it.name);
        let piece = self.scalar(Type::String, 1);
        let value = match self.random_below(10) {
            0..2 => format!("{piece} + {name}"),
            2..5 => format!("{name} + '/' + {piece}"),
            _ => format!("{name} + {piece}"),
        };
        self.line(&format!("{name} : {value};"));
    }

    pub(super) fn name_one_line(&mut self, matrix @ Variable { name, kind }: &Variable) {
        if self.is_table_column(name) {
            return self.cell_statement(matrix);
        }
        let axis = self.pick(&[Axis::Rows, Axis::Rows, Axis::Columns]);
        let at = self.index(name, kind.shape, axis, 0);
        let names = self.names(axis, 1, 1);
        self.line(&match axis {
            Axis::Rows => format!("rowname({name}[{at}, 0], {names});"),
            Axis::Columns => format!("colname({name}[0, {at}], {names});"),
        });
        if self.chance(50) {
            self.row_statement(matrix);
        }
    }

    pub(super) fn row_statement(&mut self, matrix: &Variable) {
        if matrix.kind.shape != Shape::Full || self.is_table_column(matrix.name) {
            return self.cell_statement(matrix);
        }
        let (shape, target) = (Shape::Row, self.part(matrix, Shape::Row));
        self.store(
            matrix.name,
            &target,
            ShapedType {
                shape,
                ..matrix.kind
            },
        );
    }

    /// Shows the name of one row, beside a change to the matrix's cells.
    pub(super) fn show_row_name(&mut self, matrix @ Variable { name, .. }: &Variable) {
        if !self.is_table_column(name) {
            self.line(&format!("disp rownames({name})[rows({name})];"));
        }
        self.cell_statement(matrix);
    }

    pub(super) fn change_named_row(&mut self, matrix @ Variable { name, kind }: &Variable) {
        let Some(element) = kind.ty.element().filter(|_| !self.is_table_column(name)) else {
            return self.cell_statement(matrix);
        };
        let row = self.pick(&["r1", "r1", "r1", "r2", "absent"]);
        self.line(&format!("{ROW_NAME} : '{row}';"));
        let cell = format!("{name}[{ROW_NAME}, 1]");
        let op = self.operator(element);
        let value = self.formula(right_operand(ShapedType::scalar(element.scalar()), op), 1);
        self.line(&format!("{cell} : {cell} {op} {value};"));
    }

    /// Replaces a matrix by its sum with another, which leaves it without names and units.
    pub(super) fn add_to_total(&mut self, matrix @ Variable { name, kind }: &Variable) {
        if self.is_table_column(name) || kind.ty.holds(Element::Date) {
            return self.cell_statement(matrix);
        }
        let other = self.operand(*kind);
        self.line(&format!("{name} : {name} + {other};"));
    }

    /// Stores a formula in `target`, which is the variable `name` or a part of it.
    fn store(&mut self, name: &str, target: &str, kind: ShapedType) {
        let depth = self.pick(&[0, 1, 1, 2]);
        let element = kind.ty.element().filter(|_| self.chance(30));
        let op = element.map(|element| self.operator(element));
        let kind = op.map_or(kind, |op| right_operand(kind, op));
        let value = match self.random_below(100) {
            0..15 => self.literal(kind),
            15..30 if op.is_none() => self.convertible(kind, depth),
            _ => self.formula(kind, depth),
        };
        match op {
            Some(op) => self.line(&format!("{target} : {target} {op} {value};")),
            None => self.line(&format!("{target} : {value};")),
        }
        if self.chance(40) {
            self.line(&format!("disp {name};"));
        }
    }

    /// Arithmetic that calls none of the program's functions.
    pub(super) fn formula(&mut self, kind: ShapedType, depth: usize) -> String {
        let Some(element) = kind.ty.element().filter(|_| depth > 0 && self.chance(80)) else {
            return self.operand(kind);
        };
        let other = if self.chance(25) {
            ShapedType::scalar(element.scalar())
        } else {
            kind
        };
        let op = self.operator(element);
        let mut sides = [kind, right_operand(other, op)].map(|side| self.formula(side, depth - 1));
        if may_swap(element, op) {
            sides.rotate_left(self.random_below(2));
        }
        let [left, right] = sides;
        if element.is_number() && self.chance(5) {
            format!("(-({left} {op} {right}))")
        } else {
            format!("({left} {op} {right})")
        }
    }

    fn operand(&mut self, kind: ShapedType) -> String {
        let is_matrix = kind.ty.is_matrix();
        let matrix = self.variable_where(|own| {
            let holds = own.shape == Shape::Full || own.shape == kind.shape || !is_matrix;
            own.ty.is_matrix() && own.ty.element() == kind.ty.element() && holds
        });
        match (matrix, self.random_below(100)) {
            (_, 0..5) if is_matrix && kind.shape != Shape::Empty => self.typed_literal(kind),
            (Some(matrix), _) if is_matrix => self.part(&matrix, kind.shape),
            (Some(matrix), 0..50) if self.profile.focus.is_on_matrices() => {
                self.cell(matrix.name, matrix.kind.shape, 0)
            }
            _ => self.expression(kind, 0),
        }
    }

    /// A whole row or column of a variable, or the variable itself.
    fn part(&mut self, Variable { name, kind }: &Variable, shape: Shape) -> String {
        match shape {
            _ if shape == kind.shape => (*name).to_owned(),
            _ if self.is_table_column(name) => self.slice(name, kind.shape, shape, 0),
            Shape::Row => format!("{name}[{}, 0]", self.index(name, kind.shape, Axis::Rows, 0)),
            Shape::Column => format!(
                "{name}[0, {}]",
                self.index(name, kind.shape, Axis::Columns, 0)
            ),
            _ => self.slice(name, kind.shape, shape, 0),
        }
    }
}
