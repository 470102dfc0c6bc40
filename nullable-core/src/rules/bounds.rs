//! `min`, `max`, `greater` and `less`.

use std::time::Duration;

use super::{RuleRunner, Sibling};
use crate::contract::{Conversion, FieldValue, Kind, Literal, Ordered, declared};
use crate::data::{Input, Numeral, ValueOptions};
use crate::description::Rule;
use crate::errors::{Error, Param};
use crate::wire::Writer;

/// A rule's code, and the id and the wording of its message for a number and for a date.
#[derive(Clone, Copy)]
struct Wording(&'static str, [Phrase; 2]);

/// The ids against a value and against a field, and the words before the bound.
type Phrase = ([&'static str; 2], &'static str);

impl Wording {
    fn phrase(self, kind: Kind) -> Phrase {
        self.1[usize::from(matches!(kind, Kind::Date | Kind::Time))]
    }

    fn error(self, kind: Kind, bound: &str) -> Error {
        let ([id, _], phrase) = self.phrase(kind);
        Error::builtin(id, ["must ", phrase, " ", bound].concat())
    }

    fn against_value<B: FieldValue>(self, bound: &B) -> Error {
        // Most bounds are integers, and need no tree.
        if const { B::KIND.is(Kind::Integer) && matches!(B::__CONVERSION, Conversion::None) } {
            self.against_integer(&|writer| bound.write(writer, &ValueOptions::DEFAULT))
        } else {
            self.against_tree(B::KIND, declared(bound))
        }
    }

    fn against_integer(self, write: &dyn Fn(&mut Writer<'_>)) -> Error {
        let digits = Writer::json_text(write);
        let integer = Numeral::Text(digits.as_str().into()).into_number();
        self.error(Kind::Integer, &digits).with_figure(self.0, Param::Integer(integer))
    }

    fn against_tree(self, kind: Kind, bound: Input) -> Error {
        let part = |name| bound.get(name)?.as_number()?.as_u64();
        let duration = part("secs")
            .zip(part("nanos"))
            .filter(|_| kind == Kind::Duration)
            .map(|(secs, nanos)| format!("{:?}", Duration::new(secs, nanos as u32)));
        let printed = bound.as_number().and_then(|number| number.0.canonical()).or(duration);
        self.error(kind, printed.as_deref().or(bound.as_str()).unwrap_or_default()).with_param(self.0, bound)
    }

    fn against_field(self, kind: Kind, name: &'static str) -> Error {
        let ([_, id], phrase) = self.phrase(kind);
        Error::builtin(id, format!("must {phrase} `{name}`")).with_figure("field", name)
    }
}

macro_rules! wording {
    ($rule:ident, $number:literal, $date:literal) => {
        Wording(
            stringify!($rule),
            [
                ([stringify!($rule), concat!(stringify!($rule), "-field")], $number),
                ([concat!(stringify!($rule), "-date"), concat!(stringify!($rule), "-date-field")], $date),
            ],
        )
    };
}

macro_rules! bounds {
    ($($rule:ident, $by_field:ident, $holds:ident, $describe:ident, $number:literal, $date:literal;)*) => {$(
        #[inline]
        pub fn $rule<V: Ordered>(rules: &mut RuleRunner<'_, '_, V>, bound: impl Literal<V::Bound>) {
            let bound = &bound.into_value();
            rules.require_bound(
                |value| value.to_bound().$holds(bound),
                || wording!($rule, $number, $date).against_value(bound),
                Rule::$describe,
                bound,
            );
        }

        /// An absent sibling sets no bound.
        pub fn $by_field<V: Ordered, W: Ordered<Bound = V::Bound>>(rules: &mut RuleRunner<'_, '_, V>, sibling: Option<Sibling<'_, W>>) {
            let Some(Sibling { name, value: Some(bound) }) = sibling else { return };
            rules.require(
                |value| value.to_bound().$holds(&bound.to_bound()),
                || wording!($rule, $number, $date).against_field(V::Bound::KIND, name),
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
