//! Money and dates: as they are written, their operators, and the ways into and out of them.

use buckcal_sema::program::{Element, Type};

use super::{Generator, Hazard, ShapedType};

const CENTS: [i64; 10] = [0, 1, -1, 5, 4995, -4995, 59_940, 100, -250, 123_456];
const LARGE_CENTS: [i64; 6] = [
    999_999_999_999_999,
    -999_999_999_999_999,
    500_000_000_000_000,
    333_333_333_333_333,
    214_748_364_799,
    -100_000_000_001,
];
const DATES: [&str; 9] = [
    "2026-01-31",
    "2026-03-01",
    "2024-02-29",
    "2025-12-31",
    "1969-12-31",
    "1900-02-28",
    "2000-02-29",
    "2100-03-01",
    "0999-07-04",
];
const EXTREME_DATES: [&str; 4] = ["0001-01-01", "0001-01-03", "9999-12-31", "9999-12-29"];

/// A scalar or a matrix, as `kind` is, of another element type.
pub fn with_element(kind: ShapedType, element: Element) -> ShapedType {
    match kind.ty {
        Type::Matrix(_) => ShapedType::matrix(element, kind.shape),
        _ => ShapedType::scalar(element.scalar()),
    }
}

/// The type of what `op` takes after a value of this kind, so that the result keeps its type.
pub fn right_operand(kind: ShapedType, op: &str) -> ShapedType {
    match (kind.ty.element(), op) {
        (Some(Element::Money), "*") | (Some(Element::Date), _) => with_element(kind, Element::Int),
        _ => kind,
    }
}

/// Whether the operands of `op` may change places without changing the result's type.
pub fn may_swap(element: Element, op: &str) -> bool {
    (element, op) != (Element::Date, "-")
}

/// Money and dates are written as numbers and text, which need converting where no type is wanted.
pub fn exactly_typed(ty: Type, written: String) -> String {
    match ty.element() {
        Some(Element::Money) => format!("money_of_double({written})"),
        Some(Element::Date) => format!("date_of_string({written})"),
        _ => written,
    }
}

impl Generator<'_> {
    /// Whole cents, in the program's currency.
    pub(super) fn written_amount(&mut self) -> String {
        let is_large =
            self.aims_at(Hazard::MoneyLimit) || self.chance(self.profile.extreme_percent);
        let cents = self.pick(if is_large { &LARGE_CENTS[..] } else { &CENTS });
        self.written_cents(cents)
    }

    pub(super) fn written_cents(&self, cents: i64) -> String {
        let decimals = self.profile.money_decimals;
        let digits = format!("{:0>width$}", cents.abs(), width = decimals + 1);
        let (whole, part) = digits.split_at(digits.len() - decimals);
        format!("{}{whole}.{part:0<1}", if cents < 0 { "-" } else { "" })
    }

    pub(super) fn written_date(&mut self) -> String {
        let is_extreme =
            self.aims_at(Hazard::Calendar) || self.chance(self.profile.extreme_percent);
        let date = self.pick(if is_extreme {
            &EXTREME_DATES[..]
        } else {
            &DATES
        });
        format!("'{date}'")
    }

    fn aims_at(&mut self, hazard: Hazard) -> bool {
        self.profile.hazard == Some(hazard) && self.chance(40)
    }

    /// A number that lies half-way between two amounts, or very near there.
    fn tie(&mut self) -> String {
        let whole = self.pick(&["0", "-0", "1", "-2", "8", "1234567", "-9999999999"]);
        let cents = &self.pick(&["0000", "6767", "1414", "9999"])[..self.profile.money_decimals];
        let rest = self.pick(&["5", "5", "5", "49999", "4999999999999999"]);
        format!("double_of_string('{whole}.{cents}{rest}')")
    }

    /// A value of another type that converts to this one.
    pub(super) fn converting_to(&mut self, kind: ShapedType, depth: usize) -> Option<String> {
        let from = match (kind.ty.element()?, self.random_below(100)) {
            _ if !self.profile.has_ledger_types => return None,
            (Element::Money, 0..8) if kind.ty == Type::Money => return Some(self.tie()),
            (Element::Money | Element::Date, 0..20) => return Some(self.literal(kind)),
            (Element::Money, 20..35) => Element::Double,
            (Element::Money, 35..42) => Element::Int,
            (Element::Int, 0..6) => Element::Money,
            (Element::Date, 20..28) => {
                return Some(format!("string_of_date({})", self.expression(kind, depth)));
            }
            _ => return None,
        };
        Some(self.expression(with_element(kind, from), depth))
    }

    /// An operation or a call that takes money or dates, or makes them, and gives this type.
    pub(super) fn with_money_or_dates(&mut self, kind: ShapedType, depth: usize) -> Option<String> {
        use Element::{Date, Double, Int, Money};
        let element = kind.ty.element()?;
        // `#` is an operand of the listed type, in the shape of the result.
        let forms: &[(&str, &[Element])] = match element {
            Money => &[
                ("money_of_double(#)", &[Double]),
                ("money_of_double(# * 0.19)", &[Money]),
                ("money_of_double(# / 2)", &[Money]),
                ("abs(#)", &[Money]),
                ("(# - #)", &[Int, Money]),
                ("(# + #)", &[Money, Int]),
                ("(# * # - # * #)", &[Money, Int, Money, Int]),
            ],
            Date => &[
                ("month_end(#)", &[Date]),
                ("add_months(#, 1)", &[Date]),
                ("add_months(#, -13)", &[Date]),
                ("make_date(2000 + #, 2, 28)", &[Int]),
                ("date_of_string(string_of_date(#))", &[Date]),
            ],
            Int => &[
                ("(# - #)", &[Date, Date]),
                ("(# - '2026-01-01')", &[Date]),
                ("day(#)", &[Date]),
                ("weekday(#)", &[Date]),
                ("month_number(#)", &[Date]),
                ("year_number(#)", &[Date]),
                ("months_between(#, '2026-02-28')", &[Date]),
            ],
            Double => &[
                ("double_of_money(#)", &[Money]),
                ("(# * 1.19)", &[Money]),
                ("(# / 3)", &[Money]),
                ("(# * #)", &[Double, Money]),
                ("(# + 0.00001)", &[Money]),
            ],
            Element::String => &[
                ("string_of_money(#)", &[Money]),
                ("string_of_date(#)", &[Date]),
                ("quarter(#)", &[Date]),
                ("week(#)", &[Date]),
            ],
        };
        if kind.ty == element.scalar() && matches!(element, Money | Date) && self.chance(35) {
            return Some(self.summary(element, depth));
        }
        let (form, operands) = self.pick(forms);
        Some(operands.iter().fold(form.to_owned(), |text, &each| {
            text.replacen('#', &self.expression(with_element(kind, each), depth), 1)
        }))
    }

    fn summary(&mut self, element: Element, depth: usize) -> String {
        let (extreme, shape) = (self.pick(&["min", "max"]), self.random_shape());
        match self.random_below(100) {
            0..35 if element == Element::Money => {
                format!("sum({})", self.matrix(element, shape, depth))
            }
            // More terms than the generated code adds between two checks.
            35..50 if element == Element::Money => {
                let mut sum = self.scalar(Type::Money, depth);
                for _ in 0..3 + self.random_below(9) {
                    let (op, factor) = (self.pick(&["+", "-"]), self.pick(&["", "", "", " * 3"]));
                    sum += &format!(" {op} {}{factor}", self.scalar(Type::Money, 0));
                }
                format!("({sum})")
            }
            0..75 => format!("{extreme}({})", self.matrix(element, shape, depth)),
            _ => {
                let [a, b] = [depth; 2].map(|depth| self.scalar(element.scalar(), depth));
                format!("{extreme}({a}, {b})")
            }
        }
    }
}
