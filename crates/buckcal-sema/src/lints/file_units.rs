//! Finds the columns of files whose numbers meet once they have lost their units, as in
//! `sum(bought) - sum(used)`. Only the running program can tell whether those units are the same.

use crate::program::{ExprId, FunctionId, UnitCheck, UnitChecks};

/// A number or a column that still counts in the unit that a file gave it.
#[derive(Clone, Copy)]
pub(super) enum FileUnit {
    /// Several columns, or a table, with the position of its latest `LostColumn`.
    Columns(Option<usize>),
    Column(Site),
    Lost(Site),
    /// A literal with a unit, which a number from a file may meet.
    Written(Site),
}

/// A column that was added to a table, and has lost the unit that it was worked out in.
pub(super) struct LostColumn<'a> {
    pub name: &'a str,
    pub site: Site,
    /// The position of the table's previous one.
    pub earlier: Option<usize>,
}

/// The unit that the column of this name has lost, among those that lead up to `latest`.
pub(super) fn lost_by_column(
    all: &[LostColumn],
    latest: Option<usize>,
    name: &str,
) -> Option<FileUnit> {
    let mut own = std::iter::successors(all.get(latest?), |it| all.get(it.earlier?));
    own.find(|it| it.name == name)
        .map(|it| FileUnit::Lost(it.site))
}

/// The expression that gives one such column.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Site {
    pub function: FunctionId,
    pub expr: ExprId,
    /// Rises in the order of evaluation.
    pub order: u32,
}

impl FileUnit {
    fn site(self) -> Option<Site> {
        match self {
            Self::Columns(_) => None,
            Self::Column(site) | Self::Lost(site) | Self::Written(site) => Some(site),
        }
    }

    pub fn lost(self) -> Option<Self> {
        match self {
            // The flow analysis follows the units that the program writes.
            Self::Written(_) => None,
            _ => self.site().map(Self::Lost),
        }
    }
}

/// Records what must be checked where the two meet, and gives the unit of their sum.
pub(super) fn meet(
    a: Option<FileUnit>,
    b: Option<FileUnit>,
    checks: &mut UnitChecks,
) -> Option<FileUnit> {
    let is_lost = |it| matches!(it, Some(FileUnit::Lost(_)));
    if let Some((first, second)) = a.and_then(FileUnit::site).zip(b.and_then(FileUnit::site))
        && first != second
        && (is_lost(a) || is_lost(b))
    {
        let (first, second) = match first.order < second.order {
            true => (first, second),
            false => (second, first),
        };
        let earlier = check_at(first, checks).number;
        let later = check_at(second, checks);
        if !later.same_as.contains(&earlier) {
            later.same_as.push(earlier);
        }
    }
    a.or(b)
}

fn check_at(site: Site, checks: &mut UnitChecks) -> &mut UnitCheck {
    let number = checks.len() as u32 + 1;
    checks
        .entry((site.function, site.expr))
        .or_insert(UnitCheck {
            number,
            same_as: Vec::new(),
        })
}
