//! `min_length`, `max_length` and `length`.

use super::runner::StandIn;
use super::{RuleRunner, Sibling};
use crate::contract::{Conversion, Length, Numeric, Unit};
use crate::description::Rule;
use crate::errors::Error;

/// A rule's code, how it reads before the count, and the ids of its messages for items and for a field.
#[derive(Clone, Copy)]
struct Wording(&'static str, &'static str, [&'static str; 2]);

macro_rules! wording {
    ($rule:ident, $phrase:literal) => {
        Wording(
            stringify!($rule),
            $phrase,
            [concat!(stringify!($rule), "-items"), concat!(stringify!($rule), "-field")],
        )
    };
}

impl Unit {
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Characters => ("character", "characters"),
            Self::Items => ("item", "items"),
        }
    }
}

impl Wording {
    fn against_count(self, unit: Unit, count: usize) -> Error {
        let (one, many) = unit.names();
        let noun = if count == 1 { one } else { many };
        let message = ["must have ", self.1, " ", itoa::Buffer::new().format(count), " ", noun].concat();
        let id = if matches!(unit, Unit::Items) { self.2[0] } else { self.0 };
        Error::builtin(id, message).with_figure(self.0, count).with_figure("unit", many)
    }

    fn against_field(self, unit: Unit, name: &'static str) -> Error {
        let (_, many) = unit.names();
        let message = format!("must have {} as many {many} as `{name}` says", self.1);
        Error::builtin(self.2[1], message).with_figure("field", name).with_figure("unit", many)
    }
}

impl<V: Length> RuleRunner<'_, '_, V> {
    /// Counts only where the range of the length leaves the answer open.
    #[inline]
    fn require_length(&mut self, holds: impl Fn(usize) -> bool, error: impl FnOnce() -> Error) {
        let is_met = match (self.value, &self.stand_in) {
            (Some(value), _) => {
                let (least, most) = value.__range();
                (holds(least) && holds(most)) || holds(value.length())
            }
            // A type with a `Length` of its own may count something else than its items.
            (None, StandIn::Size(size, Conversion::None | Conversion::ByModule)) => holds(*size),
            (None, _) => true,
        };
        if !is_met {
            self.report.add(error);
        }
    }
}

macro_rules! lengths {
    ($($rule:ident, $by_field:ident, $holds:ident, $phrase:literal, [$($describe:ident),*];)*) => {$(
        #[inline]
        pub fn $rule<V: Length>(rules: &mut RuleRunner<'_, '_, V>, bound: usize) {
            let error = move || wording!($rule, $phrase).against_count(V::UNIT, bound);
            rules.require_length(|length| length.$holds(&bound), error);
            if rules.value.is_none() {
                $(rules.list(|| Rule::$describe(bound));)*
            }
        }

        /// An absent sibling sets no bound.
        pub fn $by_field<V: Length, W: Numeric<Bound: TryInto<i128>>>(
            rules: &mut RuleRunner<'_, '_, V>,
            sibling: Option<Sibling<'_, W>>,
        ) {
            let Some(Sibling { name, value: Some(bound) }) = sibling else { return };
            let bound = bound.to_bound().try_into().unwrap_or(i128::MAX);
            let error = || wording!($rule, $phrase).against_field(V::UNIT, name);
            rules.require_length(|length| (length as i128).$holds(&bound), error);
        }
    )*};
}

lengths! {
    min_length, min_length_field, ge, "at least", [MinLength];
    max_length, max_length_field, le, "at most", [MaxLength];
    length, length_field, eq, "exactly", [MinLength, MaxLength];
}
