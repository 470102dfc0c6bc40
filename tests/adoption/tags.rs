//! Numbers and booleans as the names of variants.

use std::collections::BTreeMap;

use nullable_core::Attributes;
use serde_json::json;

use crate::support::faults;
use crate::{patched, rewritten, round_trips, survives_a_form};

const TEAPOT: i16 = 418;

models! {
    #[derive(Eq, PartialOrd, Ord)]
    #[attr(numbered)]
    #[repr(i16)]
    enum Status { Zero, Below = -2, Next, #[attr(alias = "ok")] Fine = 100 << 1, Teapot = TEAPOT }

    #[attr(tag = "ok")]
    enum Reply { #[attr(rename = true)] Done { id: u8 }, #[attr(rename = false)] Failed { error: String } }

    #[attr(tag = "op", content = "d", numbered)]
    #[repr(u8)]
    enum Frame { Ping(u8) = 1, Hello { every: u8 } = 10, Ack, #[attr(other)] Other(i64) }

    enum Code { #[attr(rename = -1)] Never, #[attr(rename = "1")] Text, #[attr(rename = 2)] Keyed(u8) }

    #[attr(coerce = false)]
    struct Strict { status: Option<Status>, code: Option<Code>, reply: Option<Reply> }
}

#[test]
fn the_discriminants_are_the_wire_form() {
    round_trips::<Vec<Status>>("[0,-2,-1,200,418]");
    round_trips::<Vec<Frame>>(r#"[{"op":1,"d":5},{"op":10,"d":{"every":1}},{"op":11},{"op":12}]"#);
    round_trips::<BTreeMap<Status, Status>>(r#"{"-2":0,"200":418}"#);
    assert_eq!(Frame::parse(r#"{"op":12,"d":[]}"#), Ok(Frame::Other(12)));
}

#[test]
fn a_literal_is_a_name_of_its_own_kind() {
    round_trips::<Vec<Reply>>(r#"[{"ok":true,"id":1},{"ok":false,"error":"x"}]"#);
    round_trips::<Vec<Code>>(r#"[-1,"1",{"2":0}]"#);
}

#[test]
fn only_coercion_takes_one_kind_for_another() {
    assert_eq!(rewritten::<Vec<Status>>(r#"["200",200.0,"ok"]"#), "[200,200,200]");
    let text = r#"{"status":"200","code":1,"reply":{"ok":"true","id":1}}"#;
    assert_eq!(faults(Strict::parse(text)), ["status variant", "code variant", "reply.ok variant"]);
    assert_eq!(rewritten::<Strict>(r#"{"status":"ok"}"#), r#"{"status":200}"#);
}

#[test]
fn the_error_lists_the_numbers() {
    let errors = Status::parse("7").unwrap_err();
    assert_eq!(errors.to_string(), "must be one of 0, -2, -1, 200, 418");
    assert_eq!(errors[0].params()["variants"], json!([0, -2, -1, 200, 418]));
}

#[test]
fn patches_and_forms_name_them_too() {
    assert_eq!(
        patched::<Reply>(r#"{"ok":true,"id":1}"#, r#"{"ok":false,"error":"x"}"#),
        r#"{"ok":false,"error":"x"}"#
    );
    survives_a_form::<Strict>(r#"{"status":-2,"code":-1,"reply":{"ok":false,"error":"x"}}"#);
}

#[test]
fn an_untagged_enum_tells_a_number_from_its_text() {
    models! {
        #[attr(untagged)]
        enum Either { Status(Status), Text(String) }
    }
    round_trips::<Vec<Either>>(r#"[200,"200"]"#);
}

#[test]
fn a_boolean_tag_is_coerced_as_a_boolean_is() {
    for tag in [r#""on""#, r#""True""#, "1"] {
        assert_eq!(Reply::parse(format!(r#"{{"ok":{tag},"id":1}}"#)), Ok(Reply::Done { id: 1 }));
    }
}
