//! The library's functions for money and dates.

use buckcal_sema::program::Type;

use super::calendar::Date;
use super::money::{self, Currency};
use super::scalar::Scalar;
use super::value::Value;
use super::{Outcome, display, require};

/// `None` if the call is none of these.
pub fn call(
    name: &str,
    arguments: &[Value],
    ty: Type,
    currency: Currency,
) -> Option<Outcome<Value>> {
    let first = arguments.first()?.clone();
    let is_exact = matches!(ty, Type::Money | Type::Date);
    Some(match (name, &arguments[1..]) {
        ("money_of_double" | "double_of_money" | "date_of_string", []) => {
            first.convert(ty, currency)
        }
        (
            "string_of_money" | "mat_string_of_money" | "string_of_date" | "mat_string_of_date",
            [],
        ) => first.map(|cell| Ok(Scalar::Text(display::show_scalar(cell, currency)))),
        ("sum", []) if is_exact => money::sum(&first.into_matrix().cells).map(Value::scalar),
        ("min" | "max", _) if is_exact => extreme(name, arguments),
        ("abs", []) if ty.element() == Type::Money.element() => {
            first.map(|cell| money::checked(cell.whole().abs()))
        }
        ("day" | "month_number" | "year_number" | "weekday" | "quarter" | "month_end", []) => {
            first.map(|cell| Ok(part(name, cell.date())))
        }
        ("week", []) => first.map(|cell| cell.date().week().map(Scalar::Text)),
        ("add_months", [Value::Scalar(count, _)]) => first.map(|cell| {
            cell.date()
                .plus_months(count.whole() as i64)
                .map(Scalar::Date)
        }),
        ("months_between", [Value::Scalar(later, _)]) => {
            first.map(|cell| Scalar::int(cell.date().whole_months_until(later.date()) as f64))
        }
        ("make_date", [Value::Scalar(month, _), Value::Scalar(day, _)]) => first.map(|year| {
            let [year, month, day] = [year, month, day].map(|part| part.whole() as i64);
            Date::new(year, month, day).map(Scalar::Date)
        }),
        _ => return None,
    })
}

fn extreme(name: &str, arguments: &[Value]) -> Outcome<Value> {
    let mut cells: Vec<_> = arguments
        .iter()
        .flat_map(|each| each.clone().into_matrix().cells)
        .collect();
    require(!cells.is_empty(), "too few values")?;
    cells.sort_by_key(Scalar::whole);
    let at = if name == "min" { 0 } else { cells.len() - 1 };
    Ok(Value::scalar(cells.swap_remove(at)))
}

fn part(name: &str, date: Date) -> Scalar {
    match name {
        "day" => Scalar::Int(date.day as i32),
        "month_number" => Scalar::Int(date.month as i32),
        "year_number" => Scalar::Int(date.year as i32),
        "weekday" => Scalar::Int(date.weekday() as i32),
        "quarter" => Scalar::Text(format!("{:04}-Q{}", date.year, (date.month - 1) / 3 + 1)),
        _ => Scalar::Date(date.month_end()),
    }
}
