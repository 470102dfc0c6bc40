//! Integers, floats and decimals.

use serde_json::Value as Json;

use super::View;
use super::draft::Draft;
use super::member::{Requirements, Standing};
use super::numeral::{self, Bound};
use crate::describe::Rule;
use crate::{Input, Number};

/// A `Decimal` holds any numeral of this length.
const LONGEST_DECIMAL: usize = 28;

impl<'m> Requirements<'m> {
    pub fn bounds(&self) -> impl Iterator<Item = (Bound, &'m Input)> + use<'m> {
        self.rules.iter().filter_map(|rule| match rule {
            Rule::Min(value) => Some((Bound::Min, value)),
            Rule::Max(value) => Some((Bound::Max, value)),
            Rule::Greater(value) => Some((Bound::Greater, value)),
            Rule::Less(value) => Some((Bound::Less, value)),
            _ => None,
        })
    }

    fn step(&self) -> Option<&'m Input> {
        self.rules.iter().find_map(|rule| if let Rule::MultipleOf(step) = rule { Some(step) } else { None })
    }

    fn places(&self) -> Option<u32> {
        let places = |rule: &_| if let Rule::Precision(places) = rule { Some(*places) } else { None };
        self.rules.iter().filter_map(places).min()
    }
}

/// The bounds that the rules set, and those of the type on any side where they set none.
pub fn within(range: [Input; 2], rules: Vec<(Bound, Input)>) -> Vec<(Bound, Input)> {
    let own = [Bound::Min, Bound::Max].into_iter().zip(range);
    let mut bounds: Vec<_> =
        own.filter(|(side, _)| rules.iter().all(|(rule, _)| rule.is_lower() != side.is_lower())).collect();
    bounds.extend(rules);
    bounds
}

/// A schema cannot hold an integer past 64 bits, so input gets a float just inside such a bound.
pub fn bounded(draft: Draft, bounds: &[(Bound, Input)], view: View) -> Draft {
    bounds.iter().fold(draft, |draft, (bound, value)| {
        let inside = || {
            let float = value.as_number()?.as_f64().filter(|_| view.reads())?;
            Some(if bound.is_lower() { float.next_up() } else { float.next_down() }.into())
        };
        draft.and_some(
            bound.keyword(),
            Some(Json::from(value.clone())).filter(Json::is_number).or_else(inside),
        )
    })
}

/// A step of zero has no multiples to speak of, and `multipleOf` must be positive.
fn stepped(draft: Draft, step: Option<&Input>) -> Draft {
    let size =
        step.and_then(|step| step.to_string().trim_start_matches('-').parse::<serde_json::Number>().ok());
    draft.and_some("multipleOf", size.filter(|size| size.as_f64() != Some(0.0)))
}

pub fn integer(range: [&Number; 2], allows_zero: bool, asked: Requirements<'_>, view: View) -> Draft {
    let rules = asked.bounds().map(|(bound, value)| (bound, value.clone())).collect();
    let mut bounds = within(range.map(|end| end.clone().into()), rules);
    let is_unsigned = range[0].as_u64().is_some();
    if let (false, true, Some((Bound::Min, least))) = (allows_zero, is_unsigned, bounds.first_mut())
        && *least == 0.into()
    {
        *least = 1.into();
    }
    let excludes_zero = !allows_zero && !bounds.contains(&(Bound::Min, 1.into()));
    if asked.standing == Standing::Key {
        let draft = numeral::integer(&bounds, view);
        let draft = if excludes_zero { draft.not(Draft::any().among(["0"])) } else { draft };
        return asked.listed(draft, |value| value.to_string().into());
    }
    // `to_json` writes as text what a `Value` cannot hold, and `to_json_string` does not.
    let is_wide =
        |value: &Input| value.as_number().is_some_and(|n| n.as_i64().is_none() && n.as_u64().is_none());
    if !view.reads() && bounds.iter().any(|(_, value)| is_wide(value)) {
        return bounded(
            Draft::any().and("type", ["integer", "string"].as_slice()).pattern("^-?[0-9]+$"),
            &bounds,
            view,
        );
    }
    let bits = range[1].as_u128().map(|max| max.count_ones() + u32::from(!is_unsigned));
    let format = bits.map(|bits| format!("{}int{bits}", if is_unsigned { "u" } else { "" }));
    let draft =
        stepped(bounded(Draft::of_type("integer").and_some("format", format), &bounds, view), asked.step());
    asked.listed_as_declared(if excludes_zero { draft.not(Draft::any().among([0])) } else { draft })
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    Single,
    Double,
    Any,
}

pub fn float(width: Width, asked: Requirements<'_>, view: View) -> Draft {
    if asked.standing == Standing::Key {
        let numeral = r"^-?(0|[1-9][0-9]{0,14})(\.[0-9]*[1-9])?$";
        return Draft::of_type("string").and_some("pattern", view.reads().then_some(numeral));
    }
    let is_single = width == Width::Single;
    let mut bounds: Vec<_> = asked.bounds().map(|(bound, value)| (bound, value.clone())).collect();
    if is_single && view.reads() {
        bounds = within([f32::MIN.into(), f32::MAX.into()], bounds.into_iter().map(after_rounding).collect());
    }
    let places = asked.places();
    let unit =
        places.filter(|places| *places > 0).and_then(|places| format!("1e-{places}").parse::<f64>().ok());
    let draft = Draft::of_type(if places == Some(0) { "integer" } else { "number" })
        .and_some("format", (width != Width::Any).then_some(if is_single { "float" } else { "double" }));
    let draft = stepped(stepped(bounded(draft, &bounds, view), asked.step()), unit.map(Input::from).as_ref());
    asked.listed_as_declared(draft)
}

/// A number just inside an exclusive bound would be rounded onto it, as an `f32`.
fn after_rounding((bound, value): (Bound, Input)) -> (Bound, Input) {
    match (bound, value.to_string().parse::<f32>()) {
        (Bound::Greater, Ok(float)) => (Bound::Min, float.next_up().into()),
        (Bound::Less, Ok(float)) => (Bound::Max, float.next_down().into()),
        _ => (bound, value),
    }
}

/// A decimal is text, so its rules become patterns.
pub fn decimal(asked: Requirements<'_>, view: View) -> Draft {
    let draft = Draft::of_type("string").and("format", "decimal");
    if !view.reads() {
        return draft.pattern(r"^-?[0-9]+(\.[0-9]+)?$");
    }
    let step = asked.step().and_then(Input::as_str).and_then(numeral::places_of_unit);
    let fraction = match asked.places().into_iter().chain(step).min() {
        None => r"(\.[0-9]+)?".to_owned(),
        Some(0) => r"(\.0+)?".to_owned(),
        Some(places) => format!(r"(\.[0-9]{{1,{places}}}0*)?"),
    };
    let draft = draft.pattern(format!("^-?(0|[1-9][0-9]*){fraction}$")).and("maxLength", LONGEST_DECIMAL);
    let draft = asked.bounds().fold(draft, |draft, (bound, value)| numeral::bounded(draft, bound, value));
    asked.rules.iter().fold(draft, |draft, rule| match rule {
        Rule::OneOf(values) => draft.among(values.iter().cloned()),
        Rule::NoneOf(values) => values.iter().map(numeral::equal).fold(draft, Draft::not),
        _ => draft,
    })
}
