//! Finds, reads and writes cells and slices.

use buckcal_sema::units::Unit;
use unicode_normalization::UnicodeNormalization;

use super::matrix::{Heading, Matrix};
use super::scalar::Scalar;
use super::value::{Origin, Value};
use super::{Outcome, Stop, require, units};

/// An index with its value. `None` is a written `0`.
pub type Key = Option<Value>;

#[derive(Clone)]
pub enum Keys {
    Position(Key),
    Pair(Key, Key),
}

/// Positions, counted from 0.
#[derive(Clone)]
pub struct Selection {
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
}

pub fn names(headings: &[Heading], letter: char) -> Vec<String> {
    let name = |(heading, at): (&Heading, usize)| {
        heading
            .name
            .clone()
            .unwrap_or_else(|| format!("{letter}{at}"))
    };
    headings.iter().zip(1..).map(name).collect()
}

/// Without letter case, outer spaces and a trailing `(unit)`, and with spaces and accents encoded
/// in one way. Other brackets are part of a name.
fn normalise_name(name: &str) -> String {
    let spaced = name.replace(['\u{a0}', '\u{2007}', '\u{202f}'], " ");
    let name: String = spaced.trim().to_lowercase().nfd().collect();
    let split = name
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once('('));
    match split {
        Some((bare, unit)) if Unit::parse(unit.trim()).is_some_and(Unit::is_optional_in_names) => {
            bare.trim().to_owned()
        }
        _ => name,
    }
}

fn matching(wanted: &str, names: &[String]) -> Outcome<Vec<usize>> {
    let all = |fits: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&at| fits(&names[at])).collect()
    };
    let exact = all(&|name| name == wanted);
    if !exact.is_empty() {
        return Ok(exact);
    }
    let loose = all(&|name| normalise_name(name) == normalise_name(wanted));
    require(loose.len() == 1, "unknown name")?;
    Ok(loose)
}

fn positions(key: &Key, headings: &[Heading], letter: char) -> Outcome<Vec<usize>> {
    let Some(key) = key else {
        return Ok((0..headings.len()).collect());
    };
    let mut found = Vec::new();
    for cell in key.clone().into_matrix().into_list()? {
        if let Scalar::Text(name) = &cell {
            found.extend(matching(name, &names(headings, letter))?);
        } else {
            let at = cell.number();
            require(at.fract() == 0.0, "fractional position")?;
            require(at >= 0.0, "negative position")?;
            require(at != 0.0, "position 0")?;
            require(at <= headings.len() as f64, "position past the end")?;
            found.push(at as usize - 1);
        }
    }
    require(
        matches!(key, Value::Matrix(..)) || found.len() == 1,
        "repeated name",
    )?;
    Ok(found)
}

impl Keys {
    pub fn select(&self, matrix: &Matrix) -> Outcome<Selection> {
        let pair = |row: &Key, column: &Key| {
            Ok(Selection {
                rows: positions(row, &matrix.rows, 'r')?,
                columns: positions(column, &matrix.columns, 'c')?,
            })
        };
        let key = match self {
            Self::Pair(row, column) => return pair(row, column),
            Self::Position(key) => key,
        };
        require(
            matrix.is_vector() || matrix.cells.is_empty(),
            "not a vector",
        )?;
        let seeks_cells = key
            .iter()
            .any(|it| !it.clone().into_matrix().cells.is_empty());
        let has_only_rows = matrix.rows.len() > 1 && matrix.columns.is_empty();
        require(!(seeks_cells && has_only_rows), "position past the end")?;
        // A name tries the columns, then the rows. A single string must find one cell.
        let is_name_match = |found: &Selection| match key {
            Some(Value::Scalar(Scalar::Text(_), _)) => found.shape() == (1, 1),
            Some(Value::Matrix(list, _)) => matches!(list.cells.first(), Some(Scalar::Text(_))),
            _ => false,
        };
        let (across, down) = (pair(&None, key), pair(key, &None));
        let by_name = [&across, &down]
            .into_iter()
            .flatten()
            .find(|found| is_name_match(found));
        match by_name {
            Some(found) => Ok(found.clone()),
            None if matrix.rows.len() == 1 => across,
            None => down,
        }
    }
}

impl Selection {
    fn shape(&self) -> (usize, usize) {
        (self.rows.len(), self.columns.len())
    }

    pub fn read(&self, matrix: &Matrix) -> Outcome<Matrix> {
        matrix.pick(&self.rows, &self.columns)
    }

    /// Leaves names alone.
    pub fn write(&self, matrix: &mut Matrix, value: Value) -> Outcome<()> {
        let gives_units = value.origin() == Origin::Stored;
        let (source, shape) = (value.into_matrix(), self.shape());
        if source.cells.is_empty() && shape.0 * shape.1 == 0 && source.shape() != shape {
            return Err(Stop::Unspecified("any empty matrix may fit an empty slice"));
        }
        let source = source.broadcast(shape)?;
        let mut targets: Vec<_> = matrix.columns.iter().map(|column| column.unit).collect();
        for (from, &column) in self.columns.iter().enumerate() {
            let (cells, source_unit) = (source.column(from), source.columns[from].unit);
            let unit = targets[column]
                .or(cells.iter().find_map(Scalar::unit))
                .or(source_unit);
            targets[column] = unit;
            if cells.is_empty() {
                units::factor(source_unit, unit)?;
            }
            for (cell, &row) in cells.iter().zip(&self.rows) {
                matrix.set(row, column, units::in_unit(cell, unit)?);
            }
            matrix.set_unit(
                column,
                if gives_units {
                    unit
                } else {
                    matrix.columns[column].unit
                },
            );
        }
        Ok(())
    }

    /// A matrix may have shrunk since the positions were found.
    fn check(&self, matrix: &Matrix) -> Outcome<()> {
        let within = |at: &[usize], count| at.iter().all(|&at| at < count);
        let (rows, columns) = matrix.shape();
        require(
            within(&self.rows, rows) && within(&self.columns, columns),
            "position past the end",
        )
    }

    /// Returns a slice that was an argument to where it came from.
    pub fn write_back(&self, matrix: &mut Matrix, slice: Matrix) -> Outcome<()> {
        require(slice.shape() == self.shape(), "a slice changed its shape")?;
        self.check(matrix)?;
        for (heading, &row) in slice.rows.iter().zip(&self.rows) {
            matrix.rows[row].name = heading.name.clone();
        }
        for (heading, &column) in slice.columns.iter().zip(&self.columns) {
            matrix.columns[column].name = heading.name.clone();
            if (0..matrix.rows.len()).all(|row| self.rows.contains(&row)) {
                matrix.set_unit(column, heading.unit);
            }
        }
        self.write(matrix, Value::matrix(slice))
    }
}

impl Matrix {
    /// A 1×1 matrix repeated, or a vector transposed, to have this shape. Cells keep their own
    /// units.
    pub fn broadcast(self, shape: (usize, usize)) -> Outcome<Self> {
        if self.shape() == shape {
            return Ok(self);
        }
        let is_single = self.shape() == (1, 1);
        let is_transposed = self.is_vector() && self.shape() == (shape.1, shape.0);
        require(is_single || is_transposed, "shapes differ")?;
        let at = |row, column| if is_single { 0 } else { row + column };
        let mut fitted = Self::build(shape, |row, column| Ok(self.cells[at(row, column)].clone()))?;
        for heading in &mut fitted.columns {
            heading.unit = self.columns.iter().find_map(|column| column.unit);
        }
        Ok(fitted)
    }
}
