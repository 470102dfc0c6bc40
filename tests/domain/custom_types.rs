//! Types that a user adds: by `CustomType`, or by a `with` module.

use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::ops::Range;
use std::time::Duration;

use nullable_core::{Attributes, CustomType, Error, Field, with};
use serde_json::json;

use crate::outcome::{errors, found, round_trips, valid, written};
use crate::support::faults;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Colour(u32);

impl CustomType for Colour {
    type Repr = String;

    fn from_repr(text: String) -> Result<Self, Error> {
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6);
        let value = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        value.map(Self).ok_or_else(|| Error::new("colour", "must be like #00ff7f"))
    }

    fn to_repr(&self) -> impl Borrow<String> {
        format!("#{:06x}", self.0)
    }
}

#[derive(Attributes)]
struct Ends {
    #[attr(min = 1)]
    from: u8,
    to: u8,
}

struct Span(Range<u8>);

impl CustomType for Span {
    type Repr = Ends;

    fn from_repr(Ends { from, to }: Ends) -> Result<Self, Error> {
        if from <= to {
            Ok(Self(from..to))
        } else {
            Err(Error::new("backwards", "is before the start").at("to"))
        }
    }

    fn to_repr(&self) -> impl Borrow<Ends> {
        Ends { from: self.0.start, to: self.0.end }
    }
}

#[derive(Attributes)]
struct Theme {
    #[attr(default = Colour(0), none_of = [Colour(0xff_ffff)])]
    ink: Colour,
    #[attr(unique)]
    palette: Option<Vec<Colour>>,
    spans: Option<BTreeMap<Colour, Span>>,
    #[attr(flatten)]
    span: Option<Span>,
}

#[test]
fn a_custom_type_stands_wherever_its_repr_can() {
    let input =
        json!({"palette": ["#00FF7F"], "spans": {"#0000AA": {"from": "1", "to": 2}}, "from": 3, "to": 4});
    let output = json!({"ink": "#000000", "palette": ["#00ff7f"], "spans": {"#0000aa": {"from": 1, "to": 2}}, "from": 3, "to": 4});
    assert_eq!(written::<Theme>(input), output);
}

#[test]
fn a_custom_type_takes_the_rules_for_any_value() {
    let input = json!({"ink": "#ffffff", "palette": ["#0000aa", "#0000AA"]});
    assert_eq!(found::<Theme>(input), ["ink none_of", "palette unique"]);
}

#[test]
fn a_failed_conversion_is_an_error_at_its_path_in_new_too() {
    let input = json!({"ink": "", "palette": [[]], "spans": {"#000000": {"from": 2, "to": 1}}});
    let expected = ["ink colour", "palette[0] type", "spans.#000000.to backwards"];
    assert_eq!(found::<Theme>(input.clone()), expected);
    assert_eq!(faults(Theme::new(input)), expected);
}

#[test]
fn the_rules_of_the_repr_come_before_the_conversion() {
    assert_eq!(found::<Theme>(json!({"from": 0, "to": 1})), ["from min"]);
}

mod seconds {
    use super::{Duration, Error};

    pub type Repr = f64;

    pub fn from_repr(seconds: f64) -> Result<Duration, Error> {
        Duration::try_from_secs_f64(seconds).map_err(|_| Error::new("duration", "is no length of time"))
    }

    pub fn to_repr(duration: &Duration) -> f64 {
        duration.as_secs_f64()
    }
}

type Maybe<T> = Option<T>;

#[derive(Attributes)]
struct Job {
    #[attr(with = seconds, default = Duration::from_secs(1))]
    timeout: Duration,
    #[attr(with = seconds, nullable)]
    delay: Field<Duration>,
    #[attr(with = seconds, coerce = false)]
    aliased: Maybe<Duration>,
    #[attr(with = seconds)]
    double: Option<Option<Duration>>,
    #[attr(max_length = 1, each(each(with = seconds)))]
    retries: Option<Vec<Vec<Option<Duration>>>>,
    #[attr(with = with::text)]
    date: Option<toml::value::Datetime>,
    #[attr(with = with::text, max = 9)]
    quoted: Option<u64>,
    #[attr(with = with::serde)]
    window: Option<Range<u8>>,
    #[attr(with = with::serde)]
    pairs: Option<BTreeMap<(u8, u8), u8>>,
}

#[test]
fn a_with_module_converts_the_value_and_leaves_the_states_alone() {
    assert_eq!(
        written::<Job>(json!({"delay": null, "aliased": null})),
        json!({"timeout": 1.0, "delay": null})
    );
    let job = valid::<Job>(json!({"timeout": "0.5", "double": null}));
    assert_eq!(
        (job.timeout, job.delay, job.double),
        (Duration::from_millis(500), Field::Missing, Some(None))
    );
    round_trips::<Job>(json!({"timeout": 2.0, "retries": [[1.5, null]]}));
}

#[test]
fn a_with_module_keeps_the_other_options_of_its_field() {
    let input = json!({"delay": -1, "aliased": "1", "retries": [[-1], []], "quoted": "10"});
    let expected =
        ["delay duration", "aliased type", "retries max_length", "retries[0][0] duration", "quoted max"];
    assert_eq!(found::<Job>(input), expected);
}

#[test]
fn the_ready_made_modules_serve_from_str_and_serde_types() {
    round_trips::<Job>(
        json!({"timeout": 1.0, "date": "2024-03-01", "quoted": "7", "window": {"start": 1, "end": 2}}),
    );
}

#[test]
fn the_ready_made_modules_do_not_quote_the_input() {
    let errors = errors::<Job>(json!({"date": "hunter2", "window": {"start": "hunter2", "end": 2}}));
    let expected = "date: expected a valid Datetime, got text that is not one\n\
        window.start: expected u8, got text";
    assert_eq!(errors.to_string(), expected);
    assert!(!format!("{errors:?}").contains("hunter2"));
}

#[test]
fn a_serde_value_that_json_cannot_hold_is_invalid() {
    let job = Job { pairs: Some(BTreeMap::from([((1, 2), 3)])), ..valid(json!({})) };
    assert_eq!(faults(job.validate()), ["pairs type"]);
}
