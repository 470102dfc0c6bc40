//! `min`, `max`, `greater` and `less`.

use std::time::Duration;

use super::{RuleRunner, Sibling};
use crate::contract::{FieldValue, Kind, Literal, Ordered, declared};
use crate::data::{Input, Number, Numeral};
use crate::description::Rule;
use crate::errors::Error;

/// A rule's code, and how it reads for a number and for a date.
#[derive(Clone, Copy)]
struct Wording(&'static str, &'static str, &'static str);

impl Wording {
    fn error(self, kind: Kind, bound: &str) -> Error {
        let phrase = if matches!(kind, Kind::Date | Kind::Time) { self.2 } else { self.1 };
        Error::new(self.0, ["must ", phrase, " ", bound].concat())
    }

    fn against_value(self, kind: Kind, bound: Input) -> Error {
        if let Input::Number(Number(Numeral::Integer(integer))) = bound {
            return self.error(kind, itoa::Buffer::new().format(integer)).with_figure(self.0, integer);
        }
        let part = |name| bound.get(name)?.as_number()?.as_u64();
        let duration = part("secs")
            .zip(part("nanos"))
            .filter(|_| kind == Kind::Duration)
            .map(|(secs, nanos)| format!("{:?}", Duration::new(secs, nanos as u32)));
        let printed = bound.as_number().and_then(|number| number.0.canonical()).or(duration);
        self.error(kind, printed.as_deref().or(bound.as_str()).unwrap_or_default()).with_figure(self.0, bound)
    }

    fn against_field(self, kind: Kind, name: &str) -> Error {
        self.error(kind, &format!("`{name}`")).with_param("field", name)
    }
}

macro_rules! bounds {
    ($($rule:ident, $by_field:ident, $holds:ident, $describe:ident, $number:literal, $date:literal;)*) => {$(
        #[inline]
        pub fn $rule<V: Ordered>(rules: &mut RuleRunner<'_, '_, V>, bound: impl Literal<V::Bound>) {
            let bound = &bound.into_value();
            rules.require(
                |value| value.to_bound().$holds(bound),
                || Wording(stringify!($rule), $number, $date).against_value(V::Bound::KIND, declared(bound)),
                || Rule::$describe(declared(bound)),
            );
        }

        /// An absent sibling sets no bound.
        pub fn $by_field<V: Ordered, W: Ordered<Bound = V::Bound>>(rules: &mut RuleRunner<'_, '_, V>, sibling: Option<Sibling<'_, W>>) {
            let Some(Sibling { name, value: Some(bound) }) = sibling else { return };
            rules.require(
                |value| value.to_bound().$holds(&bound.to_bound()),
                || Wording(stringify!($rule), $number, $date).against_field(V::Bound::KIND, name),
                || Rule::Custom,
            );
        }
    )*};
}

bounds! {
    min, min_field, ge, Min, "be at least", "not be before";
    max, max_field, le, Max, "be at most", "not be after";
    greater, greater_field, gt, Greater, "be greater than", "be after";
    less, less_field, lt, Less, "be less than", "be before";
}
