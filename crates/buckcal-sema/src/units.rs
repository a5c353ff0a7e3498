//! The sixteen units.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Category {
    Mass,
    Length,
    Area,
    Volume,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Unit(u8);

/// Sizes are in steps so small that a double holds each exactly, which leaves a conversion factor
/// with one rounding. `bc.unit_sizes` in the runtime has the same figures.
const UNITS: [(&str, Category, f64); 16] = [
    ("lb", Category::Mass, 725_747_792.0),
    ("oz", Category::Mass, 45_359_237.0),
    ("kg", Category::Mass, 1.6e9),
    ("g", Category::Mass, 1.6e6),
    ("ft", Category::Length, 3048.0),
    ("m", Category::Length, 1e4),
    ("km", Category::Length, 1e7),
    ("mile", Category::Length, 16_093_440.0),
    ("ft²", Category::Area, 9_290_304.0),
    ("m²", Category::Area, 1e8),
    ("km²", Category::Area, 1e14),
    ("mile²", Category::Area, 258_998_811_033_600.0),
    ("ml", Category::Volume, 1e6),
    ("l", Category::Volume, 1e9),
    ("quart", Category::Volume, 946_352_946.0),
    ("gallon", Category::Volume, 3_785_411_784.0),
];

impl Unit {
    pub fn all() -> impl Iterator<Item = Unit> {
        (0..UNITS.len() as u8).map(Unit)
    }

    /// Reads any spelling of a unit: an area may end in `²`, `2` or `^2`.
    pub fn parse(text: &str) -> Option<Unit> {
        let side = text.strip_suffix("^2").or_else(|| text.strip_suffix('2'));
        Self::all().find(|unit| match side {
            Some(side) => unit.name().strip_suffix('²') == Some(side),
            None => unit.name() == text,
        })
    }

    /// Its place in `all`.
    pub(crate) fn position(self) -> u8 {
        self.0
    }

    pub fn name(self) -> &'static str {
        UNITS[self.0 as usize].0
    }

    pub fn category(self) -> Category {
        UNITS[self.0 as usize].1
    }

    /// What a number in this unit is multiplied by to give it in `other`, if they measure the same.
    pub fn factor_to(self, other: Unit) -> Option<f64> {
        let size = |unit: Unit| UNITS[unit.0 as usize].2;
        (self.category() == other.category()).then(|| size(self) / size(other))
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

impl fmt::Debug for Unit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl fmt::Display for Category {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Mass => "mass",
            Self::Length => "length",
            Self::Area => "area",
            Self::Volume => "volume",
        })
    }
}
