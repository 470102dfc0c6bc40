//! Values built by hand from any bytes, so that the properties and the fuzzer share one generator. The values are few,
//! so that two records have much in common.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{DateTime, Utc};
use nullable_core::Field;
use serde_json::{Value, json};

/// Every secret has this in it, and nothing else does.
pub const SECRET: &str = "s3cr3t";

/// Which values may come up.
#[derive(Clone, Copy, PartialEq)]
pub enum Range {
    /// Those that reading could give.
    Ordinary,
    /// Also those that break rules, that JSON lacks, or whose keys belong to others.
    Any,
}

pub struct Dice<'b> {
    bytes: &'b [u8],
    rolls: usize,
    pub range: Range,
}

impl<'b> Dice<'b> {
    pub fn new(bytes: &'b [u8], range: Range) -> Self {
        Self { bytes, rolls: 0, range }
    }

    /// The bytes are used again and again, shifted each time.
    pub fn below(&mut self, sides: usize) -> usize {
        self.rolls += 1;
        let round = self.rolls.checked_div(self.bytes.len());
        round.map_or(0, |round| usize::from(self.bytes[self.rolls % self.bytes.len()]) + round) % sides
    }

    pub fn roll<T: Roll>(&mut self) -> T {
        T::roll(self)
    }

    /// One of the `ordinary` values, or of the `odd` ones if the range has those.
    pub fn pick<T: Clone>(&mut self, ordinary: &[T], odd: &[T]) -> T {
        let odd = if self.range == Range::Any && self.below(4) == 0 { odd } else { &[] };
        let values = if odd.is_empty() { ordinary } else { odd };
        values[self.below(values.len())].clone()
    }

    pub fn secret(&mut self) -> String {
        format!("{SECRET}{}", self.below(3))
    }

    pub fn maybe<T>(&mut self, roll: impl FnOnce(&mut Self) -> T) -> Option<T> {
        (self.below(3) > 0).then(|| roll(self))
    }

    fn several<T, C: FromIterator<T>>(&mut self, mut roll: impl FnMut(&mut Self) -> T) -> C {
        (0..self.below(4)).map(|_| roll(self)).collect()
    }
}

pub trait Roll {
    fn roll(dice: &mut Dice<'_>) -> Self;
}

macro_rules! picked {
    ($($type:ty: $ordinary:expr, $odd:expr;)*) => {$(
        impl Roll for $type {
            fn roll(dice: &mut Dice<'_>) -> Self {
                dice.pick(&$ordinary, &$odd)
            }
        }
    )*};
}

picked! {
    bool: [false, true], [];
    u8: [0, 1, 2, 3], [200];
    f64: [0.0, 0.1, -2.5], [f64::NAN, f64::NEG_INFINITY, -0.0, 1e300];
    String: ["a", "b", "12"].map(String::from),
        ["", " a ", "A", "n/a", "type", "login", "at_city", "number", "@exact", "@exact.rest"].map(String::from);
    DateTime<Utc>: [0, 90_000].map(|seconds| DateTime::from_timestamp(seconds, 0).unwrap()), [DateTime::<Utc>::MAX_UTC];
    Value: [json!(1), json!(1.0), json!("a"), json!({"a": 1}), json!({"b": [null]})],
        [json!(null), json!({"@exact": "null"}), json!(1e300)];
}

impl<T: Roll> Roll for Option<T> {
    fn roll(dice: &mut Dice<'_>) -> Self {
        dice.maybe(T::roll)
    }
}

impl<T: Roll + Clone> Roll for Field<T> {
    fn roll(dice: &mut Dice<'_>) -> Self {
        let value = Field::Value(dice.roll());
        dice.pick(&[value, Field::Null], &[Field::Missing, Field::Undefined])
    }
}

impl<T: Roll> Roll for Vec<T> {
    fn roll(dice: &mut Dice<'_>) -> Self {
        dice.several(T::roll)
    }
}

impl<T: Roll + Ord> Roll for BTreeSet<T> {
    fn roll(dice: &mut Dice<'_>) -> Self {
        dice.several(T::roll)
    }
}

impl<T: Roll> Roll for BTreeMap<String, T> {
    fn roll(dice: &mut Dice<'_>) -> Self {
        dice.several(Dice::roll)
    }
}

impl<A: Roll, B: Roll> Roll for (A, B) {
    fn roll(dice: &mut Dice<'_>) -> Self {
        (dice.roll(), dice.roll())
    }
}
