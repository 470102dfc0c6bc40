//! What a serde type gains. `tests/proof/like_serde` holds it to serde_json.

use std::collections::{BTreeMap, HashMap};
use std::net::SocketAddrV4;
use std::ops::Range;

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Form, Options};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;

use crate::support::{NONE, faults};
use crate::{rewritten, round_trips};

pub fn nullish<'de, D: Deserializer<'de>, T: Default + Deserialize<'de>>(source: D) -> Result<T, D::Error> {
    Ok(Option::deserialize(source)?.unwrap_or_default())
}

adopted! {
    #[serde(rename_all = "camelCase")]
    struct Order {
        #[attr(trim, min_length = 2)]
        user_name: String,
        #[attr(max = 9)]
        count: Option<u8>,
        #[serde(default)]
        spans: BTreeMap<String, Vec<Option<Range<u8>>>>,
        #[serde(default, deserialize_with = "nullish")]
        #[attr(max_length = 2)]
        lines: Vec<Line>,
    }

    struct Line {
        #[attr(min = 1)]
        quantity: u8,
    }
}

#[test]
fn every_error_is_listed_with_its_path() {
    let text = r#"{"count":10,"spans":{"a":[null,{"start":"1","end":2},{"start":1}],"b":3},"lines":[{"quantity":0}]}"#;
    let expected = [
        "userName required",
        "count max",
        "spans.a[1].start type",
        "spans.a[2].end required",
        "spans.b type",
        "lines[0].quantity min",
    ];
    assert_eq!(faults(Order::parse(text)), expected);
}

#[test]
fn a_field_with_a_function_keeps_its_rules() {
    let text = r#"{"userName":" Ada ","lines":[{"quantity":1},{"quantity":1},{"quantity":1}]}"#;
    assert_eq!(faults(Order::parse(text)), ["lines max_length"]);
    assert_eq!(
        rewritten::<Order>(r#"{"userName":" Ada ","lines":null}"#),
        r#"{"userName":"Ada","count":null,"spans":{},"lines":[]}"#
    );
}

#[test]
fn no_error_quotes_the_input() {
    #[derive(Serialize, Deserialize, Debug, Clone, PartialEq)]
    enum Mode {
        Fast,
    }
    adopted! {
        #[serde(try_from = "String")]
        struct Pin(String);
        struct Login { pin: Pin, mode: Mode, host: SocketAddrV4, span: Range<u8> }
    }
    impl TryFrom<String> for Pin {
        type Error = String;

        fn try_from(text: String) -> Result<Self, String> {
            Err(text)
        }
    }
    let errors =
        Login::parse(r#"{"pin":"hunter2","mode":"hunter2","host":"hunter2","span":{"start":"hunter2"}}"#)
            .unwrap_err();
    let expected = "pin: expected a valid Pin, got text that is not one\n\
        mode: must be one of \"Fast\"\n\
        host: expected a valid SocketAddrV4, got text that is not one\n\
        span.start: expected u8, got text";
    assert_eq!(errors.to_string(), expected);
    assert!(!format!("{errors:?}").contains("hunter2"));
}

#[test]
fn our_options_override_serde_s() {
    adopted! {
        #[serde(rename_all = "UPPERCASE")]
        #[attr(unknown = deny)]
        struct Filter {
            #[serde(rename = "max")]
            #[attr(rename = "limit", coerce)]
            limit: u8,
            #[serde(default)]
            #[attr(default = "asc", empty = false)]
            order: String,
            #[attr(required)]
            owner: Option<u8>,
            #[serde(with = "chrono::serde::ts_seconds_option")]
            #[attr(min = field(since), default = None)]
            until: Option<DateTime<Utc>>,
            #[attr(timestamp = millis)]
            since: Option<DateTime<Utc>>,
        }
    }
    let written = r#"{"limit":5,"ORDER":"asc","OWNER":1,"UNTIL":null,"SINCE":2000}"#;
    assert_eq!(rewritten::<Filter>(r#"{"limit":"5","OWNER":1,"SINCE":2000}"#), written);
    let text = r#"{"limit":5,"max":5,"ORDER":"","UNTIL":1,"SINCE":2000}"#;
    assert_eq!(
        faults(Filter::parse(text)),
        ["ORDER empty", "OWNER required", "UNTIL min", "max unknown_field"]
    );
}

#[test]
fn a_rule_is_no_reason_to_go_on_to_the_next_variant() {
    adopted! {
        #[serde(untagged)]
        enum Size { Small(#[attr(max = 9)] u8), Any(serde_json::Value) }
    }
    assert_eq!(faults(Size::parse("10")), ["max"]);
    assert_eq!(Size::parse("300"), Ok(Size::Any(300.into())));
}

#[test]
fn the_errors_of_a_named_variant_are_given_beside_untagged_ones() {
    adopted! {
        #[serde(tag = "type")]
        enum Shape { Line { length: u8 }, #[serde(untagged)] Number(u8) }
    }
    assert_eq!(faults(Shape::parse(r#"{"type":"Line","length":"far"}"#)), ["length type"]);
    assert_eq!(faults(Shape::parse(r#"{"type":"Dot"}"#)), ["variant"]);
}

#[test]
fn the_parameter_of_a_generic_type_keeps_its_rules() {
    adopted! {
        struct Page<T> { items: HashMap<String, T>, first: Option<Box<T>> }
        struct Book { page: Page<Line> }
    }
    let text = r#"{"page":{"items":{"a":{"quantity":0}},"first":{}}}"#;
    assert_eq!(faults(Book::parse(text)), ["page.items.a.quantity min", "page.first.quantity required"]);
}

#[test]
fn a_form_is_coerced_for_serde_s_types_too() {
    adopted! {
        struct Search { span: Range<u8>, exact: bool, page: Option<u8>, hosts: Vec<SocketAddrV4> }
    }
    let search =
        Search::parse(Form::urlencoded("span[start]=1&span[end]=5&page=&hosts=10.0.0.1:80")).unwrap();
    assert_eq!(
        search.to_json_string(),
        r#"{"span":{"start":1,"end":5},"exact":false,"page":null,"hosts":["10.0.0.1:80"]}"#
    );
    assert_eq!(Search::parse(Form::from_inputs(search.to_pairs())), Ok(search));
}

#[test]
fn a_held_model_gets_the_context() {
    models! {
        #[attr(context = u8)]
        struct Seat { #[attr(max = *context)] row: u8 }
        #[attr(like_serde, context = u8)]
        struct Hall { seats: BTreeMap<SocketAddrV4, Seat> }
    }
    let hall = Hall::parse_with(r#"{"seats":{"10.0.0.1:80":{"row":4}}}"#, Options::new().context(&3));
    assert_eq!(faults(hall), [r#"seats["10.0.0.1:80"].row max"#]);
}

#[test]
fn raw_json_stays_as_it_came() {
    #[derive(Attributes, Serialize, Deserialize, Debug)]
    #[attr(like_serde)]
    struct Envelope {
        body: Box<RawValue>,
    }
    let text = r#"{"body":{"a": 1.10}}"#;
    let envelope = Envelope::parse(text).unwrap();
    assert_eq!(envelope.to_json_string(), text);
    assert_eq!(envelope.to_json(), serde_json::to_value(&envelope).unwrap());
}

#[test]
fn a_type_may_pass_over_its_own_failure() {
    fn or_none<'de, D: Deserializer<'de>>(source: D) -> Result<Option<Range<u8>>, D::Error> {
        Ok(Range::deserialize(source).ok())
    }
    adopted! {
        struct Lenient { #[serde(deserialize_with = "or_none")] span: Option<Range<u8>>, next: u8 }
    }
    assert_eq!(
        rewritten::<Lenient>(r#"{"span":{"start":[1,{}],"end":2},"next":1}"#),
        r#"{"span":null,"next":1}"#
    );
    assert_eq!(faults(Lenient::parse(r#"{"span":{"start":[1,,]},"next":1}"#)), ["syntax"]);
}

#[test]
fn what_serde_cannot_write_is_null_and_an_error_of_write_json() {
    adopted! {
        struct Grid { cells: BTreeMap<(u8, u8), u8>, name: String }
    }
    round_trips::<Grid>(r#"{"cells":{},"name":""}"#);
    #[derive(Attributes, Serialize, Deserialize)]
    #[attr(like_serde)]
    struct Held {
        grid: (BTreeMap<Vec<u8>, u8>, SocketAddrV4),
    }
    let held = Held { grid: (BTreeMap::from([(vec![1], 2)]), "10.0.0.1:80".parse().unwrap()) };
    assert_eq!(held.to_json_string(), r#"{"grid":null}"#);
    let mut output = Vec::new();
    assert_eq!(held.write_json(&mut output).unwrap_err().kind(), std::io::ErrorKind::InvalidData);
    assert_eq!(output, b"");
}

#[test]
fn the_limits_hold_inside_serde_s_types() {
    #[derive(Serialize, Deserialize, Debug, Clone, PartialEq)]
    struct Nest(Vec<Nest>);
    adopted! {
        struct Holder { nest: Nest }
    }
    let nested = |depth: usize| format!(r#"{{"nest":{}{}}}"#, "[".repeat(depth), "]".repeat(depth));
    assert_eq!(faults(Holder::parse(nested(127))), NONE);
    assert_eq!(faults(Holder::parse(nested(100_000))), ["limit"]);
}

#[test]
fn serde_s_derives_can_go() {
    #[derive(Attributes, Debug, PartialEq)]
    #[attr(like_serde, serde)]
    #[serde(rename_all = "kebab-case")]
    struct Job {
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        runs_on: Vec<String>,
        time_limit: Option<u8>,
    }
    let job: Job = serde_json::from_str(r#"{"runs-on":[]}"#).unwrap();
    assert_eq!(serde_json::to_string(&job).unwrap(), r#"{"time-limit":null}"#);
}

#[test]
fn an_offset_with_no_colon_is_read_as_in_serde_and_else_explained() {
    adopted! {
        struct Adopted { at: DateTime<Utc> }
    }
    models! {
        #[attr(coerce = false)]
        struct Strict { at: DateTime<Utc> }
    }
    let text = r#"{"at":"2018-01-26T15:58:33.475+0000"}"#;
    assert_eq!(rewritten::<Adopted>(text), r#"{"at":"2018-01-26T15:58:33.475Z"}"#);
    let message = Strict::parse(text).unwrap_err().to_string();
    assert!(message.contains("colon") && !message.contains('`'), "{message}");
}

#[test]
fn a_flattened_enum_takes_the_first_key_that_names_a_variant() {
    adopted! {
        enum Step { Go(u8), Turn(u8) }
        struct Move { #[serde(flatten)] step: Option<Step> }
    }
    let text = r#"{"Turn":1,"Go":2}"#;
    assert_eq!(Move::parse(text).unwrap(), serde_json::from_str(text).unwrap());
}
