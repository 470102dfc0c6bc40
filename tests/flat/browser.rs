//! What pages and web frameworks send.

use std::collections::BTreeMap;

use chrono::{NaiveDateTime, NaiveTime};
use nullable_core::{Attributes, Form};

use crate::{pairs, read};

#[test]
fn a_line_break_counts_as_the_page_counted_it() {
    models! {
        struct Note { #[attr(max_length = 5)] text: String }
    }
    for form in [Form::urlencoded("text=ab%0D%0Acd"), Form::from_inputs([("text", "ab\r\ncd")])] {
        assert_eq!(Note::parse(form).unwrap().text, "ab\ncd");
    }
    assert_eq!(Note::parse(pairs("text=a\r\nb")).unwrap().text, "a\r\nb");
}

#[test]
fn a_framework_s_own_inputs_are_no_misspellings() {
    models! {
        struct Own { method: Option<String>, token: Option<String>, ok: bool }
        #[attr(any_case)]
        struct Loose { method: Option<String>, #[attr(rename = "_id")] id: Option<u8> }
        struct Shared { #[attr(flatten)] own: Own }
    }
    let form = Form::urlencoded("_method=put&_token=t&_ok=on&_ID=1");
    assert_eq!([read::<Own>(&form), read::<Shared>(&form)], [r#"{"ok":false}"#; 2]);
    assert_eq!(read::<Loose>(&form), r#"{"_id":1}"#);
    assert_eq!(read::<Own>(Form::urlencoded("Token=t")), "Token misspelled_field");
}

#[test]
fn a_checkbox_wins_over_its_hidden_input_and_a_bare_name_is_on() {
    models! {
        struct View { pretty: bool, page: Option<u8> }
        struct Query { ok: Option<bool>, #[attr(flatten)] view: Option<View>, #[attr(default, omit_if = BTreeMap::is_empty)] more: BTreeMap<String, bool> }
    }
    let read = |body| read::<Query>(Form::urlencoded(body));
    for body in ["ok=true&ok=false", "ok=on&ok=", "ok=0&ok=1", "?ok", "page&ok"] {
        assert_eq!(read(body), r#"{"ok":true}"#, "{body}");
    }
    assert_eq!(read("ok=&pretty&more.a"), r#"{"pretty":true,"more":{"a":true}}"#);
}

#[test]
fn a_time_fills_its_input_to_the_millisecond() {
    models! {
        struct Shift { #[attr(read_only)] made: NaiveDateTime, ends: NaiveTime }
    }
    let shift = Shift::parse(r#"{"made":"2024-03-01T09:30:00.123456","ends":"17:00:00.000999"}"#).unwrap();
    let inputs = shift.to_pairs();
    assert_eq!([&inputs[0].1, &inputs[1].1], ["2024-03-01T09:30:00.123", "17:00:00"]);
    assert_eq!(shift.patched(Form::from_inputs(inputs)).unwrap().made, shift.made);
    assert_eq!(Shift::parse(shift.to_cstruct()), Ok(shift));
}

#[test]
fn read_only_text_with_crlf_can_be_sent_back() {
    models! {
        struct Note { #[attr(read_only)] text: String }
    }
    let note = Note { text: "a\r\nb".into() };
    assert_eq!(note.patched(Form::from_inputs(note.to_pairs())), Ok(note));
}
