//! The functions of the manual's Appendix A, and those that go with them.

use std::collections::BTreeMap;

use buckcal_sema::program::Type;

use super::indexing::{Keys, Selection, names};
use super::matrix::{Heading, Matrix};
use super::money::Currency;
use super::scalar::Scalar;
use super::value::{Origin, Value};
use super::{Outcome, Stop, decimal, money_and_date_library, require, statistics, units};

/// Calls a function that changes no argument.
pub fn call(name: &str, arguments: &[Value], ty: Type, currency: Currency) -> Outcome<Value> {
    if let Some(result) = money_and_date_library::call(name, arguments, ty, currency) {
        return result;
    }
    let scalar = |at: usize| arguments[at].clone().into_scalar();
    let matrix = |at: usize| arguments[at].clone().into_matrix();
    let count = |count: usize| Value::scalar(Scalar::Int(count as i32));
    Ok(match (name, arguments) {
        ("range" | "ranger", [Value::Scalar(Scalar::Int(_), _), _]) => {
            let first = scalar(0).number();
            let length = (scalar(1).number() - first + 1.0) as usize;
            let across = length.min(1);
            let shape = if name == "range" {
                (length, across)
            } else {
                (across, length)
            };
            let cell = |row, column| Scalar::int(first + (row + column) as f64);
            Value::matrix(Matrix::build(shape, cell)?)
        }
        ("rows", _) => count(matrix(0).rows.len()),
        ("cols", _) => count(matrix(0).columns.len()),
        ("rownames", _) => {
            let names = names(&matrix(0).rows, 'r');
            let cell = |row: usize, _| Ok(Scalar::Text(names[row].clone()));
            Value::matrix(Matrix::build((names.len(), 1), cell)?)
        }
        ("strlen", _) => count(scalar(0).text().chars().count()),
        ("slice", _) => {
            let letters: Vec<char> = scalar(0).text().chars().collect();
            let letter = |at: &Scalar| letters.get((at.number() as usize).checked_sub(1)?);
            let text: Option<String> = matrix(1).into_list()?.iter().map(letter).collect();
            Value::scalar(Scalar::Text(text.ok_or(Stop::Error("no such letter"))?))
        }
        ("abs", [Value::Scalar(..)]) if ty == Type::Double => {
            Value::scalar(Scalar::Double(scalar(0).number().abs(), None))
        }
        ("init_mat", _) => Value::matrix(filled(arguments, &scalar(2))?),
        ("without_units", [Value::Matrix(..)]) => Value::matrix(matrix(0).without_units()),
        ("without_units", [scalar]) => scalar.clone(),
        ("getrow" | "getcol", [_, at]) => Value::matrix(
            row_or_column(name, at)
                .select(&matrix(0))?
                .read(&matrix(0))?,
        ),
        ("rowcat", _) => Value::matrix(rowcat(matrix(0), matrix(1))?),
        ("colcat", _) => Value::matrix(colcat(matrix(0), matrix(1))?),
        ("addrows", [_, new, rest @ ..]) => Value::matrix(addrows(matrix(0), new, rest.first())?),
        ("sum_row" | "avg_row" | "var_row", _) => {
            Value::matrix(statistics::of_rows(name, &matrix(0), ty)?)
        }
        ("sum_col" | "avg_col" | "var_col", _) => {
            Value::matrix(statistics::of_columns(name, &matrix(0), ty)?)
        }
        ("mat_int_of_double" | "mat_double_of_int", [numbers]) => {
            numbers.clone().convert(ty, currency)?
        }
        ("mat_double_of_string" | "mat_int_of_string", [_])
        | ("mat_string_of_double" | "mat_string_of_int", [_]) => {
            Value::matrix(matrix(0).map(|cell| between_text_and_number(cell, ty))?)
        }
        ("double_of_string" | "int_of_string" | "string_of_double" | "string_of_int", [_]) => {
            Value::scalar(between_text_and_number(&scalar(0), ty)?)
        }
        _ => return Err(Stop::Unspecified("a function that the evaluator lacks")),
    })
}

/// Calls a function that changes its first argument, which is of type `ty`.
pub fn call_in_place(name: &str, matrix: &mut Matrix, rest: &[Value], ty: Type) -> Outcome<()> {
    match (name, rest) {
        ("setrow" | "setcol", [at, value]) => {
            row_or_column(name, at)
                .select(matrix)?
                .write(matrix, value.clone())?;
        }
        ("init_mat_col", [names]) => {
            let columns = names.clone().into_matrix().cells.len();
            *matrix = Matrix {
                columns: vec![Heading::default(); columns],
                ..Matrix::default()
            };
            call_in_place("colname", matrix, rest, ty)?;
        }
        (_, [list]) => set_labels(
            name,
            &Keys::Pair(None, None).select(matrix)?,
            matrix,
            list.clone(),
        )?,
        _ => *matrix = filled(rest, &Scalar::default_of(ty))?,
    }
    Ok(())
}

/// `rowname`, `colname` or `colunit`.
pub fn set_labels(
    name: &str,
    selection: &Selection,
    matrix: &mut Matrix,
    list: Value,
) -> Outcome<()> {
    let list = list.into_matrix().into_list()?;
    let positions = if name == "rowname" {
        &selection.rows
    } else {
        &selection.columns
    };
    require(list.len() == positions.len(), "a list of the wrong length")?;
    // A position that is listed twice gets the later of its two.
    let texts: BTreeMap<_, _> = positions
        .iter()
        .zip(list.iter().map(Scalar::text))
        .collect();
    for (&at, text) in texts {
        let given = (!text.is_empty()).then(|| text.to_owned());
        match name {
            "rowname" => matrix.rows[at].name = given,
            "colname" => matrix.columns[at].name = given,
            _ => units::convert_column(matrix, at, units::named(text)?)?,
        }
    }
    Ok(())
}

/// `at` is `Value::Nothing` for a written `0`.
fn row_or_column(function: &str, at: &Value) -> Keys {
    let at = (!matches!(at, Value::Nothing)).then(|| at.clone());
    if function.ends_with("row") {
        Keys::Pair(at, None)
    } else {
        Keys::Pair(None, at)
    }
}

fn filled(sizes: &[Value], cell: &Scalar) -> Outcome<Matrix> {
    let [rows, columns] = [0, 1].map(|at| sizes[at].clone().into_scalar().number() as usize);
    require(rows > 0 && columns > 0, "a size that is not positive")?;
    Matrix::build((rows, columns), |_, _| Ok(cell.clone()))
}

fn between_text_and_number(cell: &Scalar, ty: Type) -> Outcome<Scalar> {
    match (cell, Scalar::default_of(ty)) {
        (Scalar::Text(text), Scalar::Int(_)) => {
            Scalar::int(decimal::at_15_digits(decimal::parse(text)?))
        }
        (Scalar::Text(text), _) => Ok(Scalar::Double(decimal::parse(text)?, None)),
        (number, _) => Ok(Scalar::Text(decimal::in_full(number.number()))),
    }
}

/// The headings of the dimension that two matrices share.
fn merge_headings(first: &[Heading], second: &[Heading]) -> Outcome<Vec<Heading>> {
    require(first.len() == second.len(), "shapes differ")?;
    let merged = |(first, second): (&Heading, &Heading)| {
        require(first.unit == second.unit, "units differ")?;
        Ok(Heading {
            name: first.name.clone().or(second.name.clone()),
            ..first.clone()
        })
    };
    first.iter().zip(second).map(merged).collect()
}

pub fn rowcat(top: Matrix, bottom: Matrix) -> Outcome<Matrix> {
    match (top.shape(), bottom.shape()) {
        (_, (0, 0)) => Ok(top),
        ((0, 0), _) => Ok(bottom),
        _ => Ok(Matrix {
            columns: merge_headings(&top.columns, &bottom.columns)?,
            rows: [top.rows, bottom.rows].concat(),
            cells: [top.cells, bottom.cells].concat(),
        }),
    }
}

fn colcat(left: Matrix, right: Matrix) -> Outcome<Matrix> {
    match (left.shape(), right.shape()) {
        (_, (0, 0)) => Ok(left),
        ((0, 0), _) => Ok(right),
        ((height, split), (_, more)) => {
            let rows = merge_headings(&left.rows, &right.rows)?;
            let joined = Matrix::build((height, split + more), |row, at| {
                Ok(if at < split {
                    left.cell(row, at)
                } else {
                    right.cell(row, at - split)
                }
                .clone())
            })?;
            Ok(Matrix {
                rows,
                columns: [left.columns, right.columns].concat(),
                ..joined
            })
        }
    }
}

pub fn addrows(mut matrix: Matrix, new: &Value, names: Option<&Value>) -> Outcome<Matrix> {
    let origin = new.origin();
    let new = if matrix.shape() == (0, 0) {
        new.clone().drop_temporary_units()
    } else {
        new.clone()
    };
    let mut new = new.into_matrix();
    if origin == Origin::Combined {
        new = new.without_names();
    }
    if let Some(names) = names {
        set_labels(
            "rowname",
            &Keys::Pair(None, None).select(&new)?,
            &mut new,
            names.clone(),
        )?;
    }
    if matrix.shape() == (0, 0) {
        return Ok(new);
    }
    for at in 0..matrix.columns.len().min(new.columns.len()) {
        if origin == Origin::Stored && matrix.columns[at].unit.is_none() {
            matrix.set_unit(at, new.columns[at].unit);
        }
        units::convert_column(&mut new, at, matrix.columns[at].unit)?;
    }
    rowcat(matrix, new)
}
