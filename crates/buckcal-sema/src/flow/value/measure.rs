//! The units that a number or a column may have, and where they came from.

use std::sync::Arc;

use buckcal_syntax::Span;

use crate::facts::Bounds;
use crate::units::Unit;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Origin {
    Unknown,
    At(Span),
    /// Wherever that column of the caller's argument got its unit. Calls whose arguments differ
    /// only in this can then share one analysis of the function.
    Argument {
        position: usize,
        column: usize,
    },
}

/// A set of units, among which "no unit" may be. Equality ignores the origin.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Measure {
    set: u32,
    pub origin: Origin,
}

const BARE: u32 = 1 << 16;

impl PartialEq for Measure {
    fn eq(&self, other: &Self) -> bool {
        self.set == other.set
    }
}

impl Measure {
    /// That of a column that does not exist.
    pub const NEVER: Measure = Measure::from_set(0);
    pub const BARE: Measure = Measure::from_set(BARE);
    pub const ANY: Measure = Measure::from_set(BARE | (BARE - 1));

    const fn from_set(set: u32) -> Self {
        Self {
            set,
            origin: Origin::Unknown,
        }
    }

    pub fn of(unit: Unit, span: Span) -> Self {
        Self {
            set: 1 << unit.position(),
            origin: Origin::At(span),
        }
    }

    pub fn units(self) -> impl Iterator<Item = Unit> {
        Unit::all().filter(move |unit| self.set & (1 << unit.position()) != 0)
    }

    pub fn may_be_bare(self) -> bool {
        self.set & BARE != 0
    }

    pub fn may_have_unit(self) -> bool {
        self.set & !BARE != 0
    }

    pub fn has_unit(self) -> bool {
        self.may_have_unit() && !self.may_be_bare()
    }

    pub fn exact(self) -> Option<Option<Unit>> {
        self.set.is_power_of_two().then(|| self.units().next())
    }

    pub fn join(self, other: Self) -> Self {
        let origin = match self.origin {
            Origin::At(_) | Origin::Argument { .. } if self.may_have_unit() => self.origin,
            _ => other.origin,
        };
        Self {
            set: self.set | other.set,
            origin,
        }
    }

    /// Its own unit where it has one, and else the other's.
    pub fn or(self, other: Self) -> Self {
        if !self.may_be_bare() {
            return self;
        }
        self.when_it_has_a_unit().join(other)
    }

    pub fn when_it_has_a_unit(self) -> Self {
        let set = self.set & !BARE;
        Self { set, ..self }
    }

    pub fn only_if(self, holds: bool) -> Self {
        if holds { self } else { Self::NEVER }
    }

    /// The units that both allow, or its own if there are none.
    pub fn meet(self, other: Self) -> Self {
        match self.set & other.set {
            0 => self,
            set => Self {
                set,
                ..self.join(other)
            },
        }
    }

    /// That of a product: the unit of one side, but none if both have one.
    pub fn times(self, other: Self) -> Self {
        let lone = |side: Self, bare: Self| side.when_it_has_a_unit().only_if(bare.may_be_bare());
        lone(self, other)
            .join(lone(other, self))
            .join(Self::BARE.only_if(self.may_be_bare() && other.may_be_bare()))
            .join(Self::BARE.only_if(self.may_have_unit() && other.may_have_unit()))
    }

    /// That of a quotient: the unit of the left side, unless the right has one.
    pub fn over(self, other: Self) -> Self {
        self.only_if(other.may_be_bare())
            .join(Self::BARE.only_if(other.may_have_unit()))
    }

    /// Both have a unit, and whichever they are, they measure different things.
    pub fn clashes_with(self, other: Self) -> bool {
        let fits = |unit: Unit| other.units().any(|it| it.category() == unit.category());
        self.has_unit() && other.has_unit() && !self.units().any(fits)
    }
}

/// The measures of a matrix's columns.
#[derive(Clone, Debug)]
pub(crate) enum Units {
    /// Each column has one of these units, not necessarily the same one.
    Every(Measure),
    /// One for each column that the matrix may have.
    Each(Arc<[Measure]>),
}

impl PartialEq for Units {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Every(a), Self::Every(b)) => a == b,
            (Self::Each(a), Self::Each(b)) => a == b,
            (Self::Every(all), Self::Each(each)) | (Self::Each(each), Self::Every(all)) => {
                each.iter().all(|measure| measure == all)
            }
        }
    }
}

impl Units {
    pub const NONE: Units = Units::Every(Measure::BARE);
    pub const UNKNOWN: Units = Units::Every(Measure::ANY);

    /// Asks for the measure of each column, or with `None`, of any one if there may be many.
    pub fn of_columns(count: Bounds, measure: impl Fn(Option<usize>) -> Measure) -> Self {
        match count.tracked() {
            Some(all) if all.clone().all(|at| measure(Some(at)) == Measure::BARE) => Self::NONE,
            Some(all) => Self::Each(all.map(|at| measure(Some(at))).collect()),
            None => Self::Every(measure(None)),
        }
    }

    /// The measure of that column, or with `None`, of any.
    pub fn of(&self, column: Option<usize>) -> Measure {
        column.map_or_else(|| self.any(), |at| self.at(at))
    }

    pub fn at(&self, column: usize) -> Measure {
        match self {
            Self::Every(measure) => *measure,
            Self::Each(each) => each.get(column).copied().unwrap_or(Measure::NEVER),
        }
    }

    /// The measure of a column that may be any of them.
    pub fn any(&self) -> Measure {
        let all = self.distinct().iter().copied();
        all.fold(Measure::NEVER, Measure::join)
    }

    /// Each column's measure, or the single one that stands for all.
    pub fn distinct(&self) -> &[Measure] {
        match self {
            Self::Every(measure) => std::slice::from_ref(measure),
            Self::Each(each) => each,
        }
    }

    pub fn map(&self, mut change: impl FnMut(usize, Measure) -> Measure) -> Self {
        match self {
            Self::Every(measure) => Self::Every(change(0, *measure)),
            Self::Each(each) => {
                Self::Each((0..).zip(&**each).map(|(at, it)| change(at, *it)).collect())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn measure(names: &[&str]) -> Measure {
        let one = |name: &&str| {
            Unit::parse(name).map_or(Measure::BARE, |unit| Measure::of(unit, Span::default()))
        };
        names.iter().map(one).fold(Measure::NEVER, Measure::join)
    }

    #[test]
    fn a_clash_needs_every_pair_to_clash() {
        assert!(measure(&["kg", "l"]).clashes_with(measure(&["m", "ft"])));
        assert!(!measure(&["kg", "m"]).clashes_with(measure(&["ft"])));
        assert!(!measure(&["kg", ""]).clashes_with(measure(&["ft"])));
        assert!(!Measure::NEVER.clashes_with(measure(&["ft"])));
    }

    #[test]
    fn a_product_keeps_a_lone_unit() {
        assert_eq!(measure(&["kg"]).times(Measure::BARE), measure(&["kg"]));
        assert_eq!(measure(&["kg"]).times(measure(&["g"])), Measure::BARE);
        assert_eq!(
            measure(&["kg", ""]).times(measure(&["g"])),
            measure(&["g", ""])
        );
    }
}
