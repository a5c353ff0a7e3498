//! The calendar, by counting through a list of years and months. The compiler and the support
//! library use formulas.

use std::sync::LazyLock;

use super::{Outcome, require};

const LAST_YEAR: i64 = 9999;
const OUTSIDE: &str = "outside the calendar";

/// The days before each year from 1 to 10000, counted from 0001-01-01.
static DAYS_BEFORE_YEAR: LazyLock<Vec<i64>> = LazyLock::new(|| {
    let mut starts = vec![0];
    for year in 1..=LAST_YEAR {
        let length: i64 = (1..=12).map(|month| month_length(year, month)).sum();
        starts.push(starts[starts.len() - 1] + length);
    }
    starts
});

fn month_length(year: i64, month: i64) -> i64 {
    match month {
        2 if year % 400 == 0 || (year % 4 == 0 && year % 100 != 0) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date {
    pub year: i64,
    pub month: i64,
    pub day: i64,
}

impl Date {
    /// What a date variable starts as.
    pub const EPOCH: Self = Self {
        year: 1970,
        month: 1,
        day: 1,
    };

    pub fn new(year: i64, month: i64, day: i64) -> Outcome<Self> {
        require((1..=LAST_YEAR).contains(&year), OUTSIDE)?;
        let exists = (1..=12).contains(&month) && (1..=month_length(year, month)).contains(&day);
        require(exists, "not a date")?;
        Ok(Self { year, month, day })
    }

    pub fn parse(text: &str) -> Outcome<Self> {
        let shape = text.replace(|letter: char| letter.is_ascii_digit(), "0");
        require(shape == "0000-00-00", "not a date")?;
        let [year, month, day] = [0..4, 5..7, 8..10].map(|at| text[at].parse().unwrap_or(0));
        Self::new(year, month, day)
    }

    pub fn text(self) -> String {
        format!("{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }

    /// The days since 0001-01-01, which was a Monday.
    pub fn ordinal(self) -> i64 {
        let months = (1..self.month).map(|month| month_length(self.year, month));
        DAYS_BEFORE_YEAR[self.year as usize - 1] + months.sum::<i64>() + self.day - 1
    }

    pub fn plus_days(self, days: i64) -> Outcome<Self> {
        let ordinal = self.ordinal() + days;
        let year = DAYS_BEFORE_YEAR.partition_point(|&start| start <= ordinal) as i64;
        require((1..=LAST_YEAR).contains(&year), OUTSIDE)?;
        let (mut month, mut day) = (1, ordinal - DAYS_BEFORE_YEAR[year as usize - 1] + 1);
        while day > month_length(year, month) {
            day -= month_length(year, month);
            month += 1;
        }
        Ok(Self { year, month, day })
    }

    pub fn plus_months(self, count: i64) -> Outcome<Self> {
        let months = self.year * 12 + self.month - 1 + count;
        let (year, month) = (months.div_euclid(12), months.rem_euclid(12) + 1);
        Self::new(year, month, self.day.min(month_length(year, month)))
    }

    pub fn month_end(self) -> Self {
        Self {
            day: month_length(self.year, self.month),
            ..self
        }
    }

    pub fn weekday(self) -> i64 {
        self.ordinal() % 7 + 1
    }

    /// The ISO week belongs to the year of its Thursday.
    pub fn week(self) -> Outcome<String> {
        let thursday = self.plus_days(4 - self.weekday())?;
        let days_before = thursday.ordinal() - DAYS_BEFORE_YEAR[thursday.year as usize - 1];
        Ok(format!("{:04}-W{:02}", thursday.year, days_before / 7 + 1))
    }

    pub fn whole_months_until(self, later: Self) -> i64 {
        if later < self {
            return -later.whole_months_until(self);
        }
        let fits = |&count: &i64| self.plus_months(count).is_ok_and(|date| date <= later);
        let most = (later.year - self.year + 1) * 12;
        (0..most).rev().find(fits).unwrap_or(0)
    }
}
