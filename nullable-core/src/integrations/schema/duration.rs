//! `Duration`, in its two parts or as a number.

use std::time::Duration;

use super::draft::Draft;
use super::member::{Requirements, Standing};
use super::numeral::Bound;
use super::{View, number};
use crate::Input;
use crate::describe::{DateForm, Rule};

const NANOS: u32 = 1_000_000_000;

fn duration(parts: &Input) -> Option<Duration> {
    let part = |name| parts.get(name)?.as_number()?.as_u64();
    Some(Duration::new(part("secs")?, part("nanos")?.try_into().ok()?))
}

fn with(name: &str, part: Draft) -> Draft {
    Draft::any().and("properties", serde_json::json!({name: serde_json::Value::from(part)}))
}

/// The seconds decide a bound, and where they are those of the bound the nanoseconds do.
pub fn in_parts(asked: Requirements<'_>) -> Draft {
    let bounded = asked.bounds().filter_map(|(bound, value)| {
        let value = duration(value)?;
        let beyond = if bound.is_lower() { Bound::Greater } else { Bound::Less };
        let at_bound = [
            with("secs", Draft::any().among([value.as_secs()])),
            with("nanos", Draft::any().and(bound.keyword(), value.subsec_nanos())),
        ];
        Some(Draft::any_of(vec![
            with("secs", Draft::any().and(beyond.keyword(), value.as_secs())),
            Draft::any().and("allOf", Vec::from(at_bound)),
        ]))
    });
    asked.listed_as_declared(
        bounded.fold(with("nanos", Draft::any().and("maximum", NANOS - 1)), Draft::and_all),
    )
}

pub fn as_number(unit: DateForm, asked: Requirements<'_>, view: View) -> Draft {
    let (name, nanos) =
        if unit == DateForm::Seconds { ("Seconds.", NANOS) } else { ("Milliseconds.", NANOS / 1000) };
    // What is finer than the unit is written as a fraction.
    if !view.reads() || asked.standing == Standing::Key {
        return Draft::of_type("number").and("minimum", 0).described(name);
    }
    let count = |value: &Input| {
        duration(value)
            .map(|value| (value.as_nanos() / u128::from(nanos), value.as_nanos() % u128::from(nanos) == 0))
    };
    let counted = asked.bounds().filter_map(|(bound, value)| {
        let (whole, is_exact) = count(value)?;
        let inexact = if bound.is_lower() { Bound::Greater } else { Bound::Max };
        Some((if is_exact { bound } else { inexact }, whole.into()))
    });
    let draft = number::bounded(
        Draft::of_type("integer"),
        &number::within([0.into(), u64::MAX.into()], counted.collect()),
        view,
    );
    let whole = |values: &[Input]| {
        values
            .iter()
            .filter_map(count)
            .filter(|(_, is_exact)| *is_exact)
            .map(|(whole, _)| Input::from(whole))
            .collect::<Vec<_>>()
    };
    let listed = asked.rules.iter().fold(draft, |draft, rule| match rule {
        Rule::OneOf(values) => draft.among(whole(values)),
        Rule::NoneOf(values) => draft.not(Draft::any().among(whole(values))),
        _ => draft,
    });
    listed.described(name)
}
