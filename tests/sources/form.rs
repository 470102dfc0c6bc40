//! Bodies and query strings as browsers send them.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use nullable_core::{Attributes, Errors, Field, Form};
use serde_json::{Value, json};

use crate::patch_enums::{Adjacent, External, Internal, Untagged};
use crate::support::faults;
use crate::talk::{Venue, venue};

#[derive(Attributes, Debug)]
struct One<T> {
    v: T,
}

#[derive(Attributes, Debug)]
struct Maybe<T> {
    v: Option<T>,
}

/// Reads a form into a model whose one field is `v`.
macro_rules! read {
    (Option<$type:ty>, $body:expr) => {
        Maybe::<$type>::parse(Form::urlencoded($body)).map(|maybe| maybe.v)
    };
    ($type:ty, $body:expr) => {
        One::<$type>::parse(Form::urlencoded($body)).map(|one| one.v)
    };
}

fn json_of<T: Attributes>(body: &str) -> Result<Value, Errors> {
    T::parse(Form::urlencoded(body)).map(|model| model.to_json())
}

#[test]
fn names_and_values_are_decoded() {
    for (body, text) in [
        ("v=a+b%20c%2B%26%3D", "a b c+&="),
        ("%76=Z%C3%BCrich", "Zürich"),
        ("v=Zürich", "Zürich"),
        ("v=a=b;c", "a=b;c"),
        ("v=100%&other=%zz", "100%"),
        ("v=one%0D%0Atwo", "one\ntwo"),
        ("?v=query", "query"),
        ("&&v=gaps&", "gaps"),
        ("\u{feff}v=saved\r\n", "saved"),
    ] {
        assert_eq!(read!(String, body).as_deref(), Ok(text));
    }
}

#[test]
fn a_legacy_encoding_is_named_with_its_place() {
    let errors = read!(String, "a=1&v=Z%FCrich").unwrap_err();
    assert_eq!(
        errors.to_string(),
        "the form is not UTF-8: serve its page as UTF-8, or set accept-charset (line 1, column 5)"
    );
}

#[test]
fn text_that_looks_like_a_number_stays_text() {
    for text in ["00501", "1e3", "1.10", "true", "null"] {
        assert_eq!(read!(String, format!("v={text}")).as_deref(), Ok(text));
    }
    assert_eq!(read!(u32, "v=00501"), Ok(501));
}

#[test]
fn dots_and_brackets_both_nest() {
    for body in ["v.city=Oslo&v.zip=00501", "v[city]=Oslo&v[zip]=00501", "v%5Bcity%5D=Oslo&v.zip=00501"] {
        assert_eq!(read!(Venue, body), Ok(venue("Oslo", Some("00501"), 100)));
    }
}

#[test]
fn numbered_items_come_in_the_order_of_their_numbers() {
    let body = "v[10][city]=C&v[2].city=B&v.0.city=A&v[2][seats]=1";
    assert_eq!(
        read!(Vec<Venue>, body),
        Ok(vec![venue("A", None, 100), venue("B", None, 1), venue("C", None, 100)])
    );
}

#[test]
fn a_fault_is_reported_under_the_number_that_was_sent() {
    let body = "v[2][city]=&v[4][city]=A&v[7][seats]=x&v[9][city]=B&v[9][zip]=1";
    assert_eq!(faults(read!(Vec<Venue>, body)), ["v[7].city required", "v[7].seats type", "v[9].zip length"]);
}

#[test]
fn repeated_names_and_empty_brackets_make_lists() {
    for body in ["v=1&other=x&v=2", "v[]=1&v[]=2", "v%5B%5D=1&v=2", "v[0]=1&v[1]=2", "v=&v=1&v=2"] {
        assert_eq!(read!(Vec<u8>, body), Ok(vec![1, 2]), "{body}");
    }
    assert_eq!(read!(BTreeSet<u8>, "v=2&v=1"), Ok([1, 2].into()));
    assert_eq!(read!((u8, String), "v=1&v=a"), Ok((1, "a".into())));
    assert_eq!(read!(Vec<Vec<u8>>, "v[0][]=1&v[0][]=2&v[1]=3"), Ok(vec![vec![1, 2], vec![3]]));
}

#[test]
fn one_value_is_a_list_of_one_and_none_is_an_empty_list() {
    assert_eq!(read!(Vec<String>, "v=a,b"), Ok(vec!["a,b".into()]));
    assert_eq!(read!(Vec<u8>, "v[]=1"), Ok(vec![1]));
    assert_eq!(read!(Vec<u8>, ""), Ok(vec![]));
    assert_eq!(read!(Option<Vec<u8>>, ""), Ok(None));
}

#[test]
fn an_ambiguous_form_is_refused() {
    assert_eq!(faults(read!(u8, "v=1&v=2")), ["v duplicate_field"]);
    assert_eq!(faults(read!(Venue, "v.city=A&v[city]=B")), ["v.city duplicate_field"]);
    assert_eq!(faults(read!(Vec<u8>, "v=1&v[0]=2")), ["v duplicate_field"]);
    assert_eq!(faults(read!(Vec<Venue>, "v[][city]=A")), ["v syntax"]);
    assert_eq!(faults(read!(Vec<u8>, "v[0]=1&v[x]=2")), ["v type"]);
    assert_eq!(faults(read!(u8, "v.x=1")), ["v type"]);
}

#[test]
fn a_blank_input_is_missing_except_for_text_that_allows_empty() {
    #[derive(Attributes)]
    struct Profile {
        name: String,
        nick: Option<String>,
        #[attr(empty, default = "none")]
        bio: String,
        #[attr(nullable)]
        age: Field<u8>,
        #[attr(default = 20)]
        page: u8,
        born: Option<NaiveDate>,
        home: Option<Venue>,
    }
    let blanks = "nick=&bio=&age=&page&born=&home.city=&home.seats=";
    assert_eq!(
        json_of::<Profile>(&format!("name=Ada&{blanks}")),
        Ok(json!({"name": "Ada", "bio": "", "page": 20}))
    );
    assert_eq!(faults(json_of::<Profile>(&format!("name=&{blanks}"))), ["name required"]);
    assert_eq!(faults(read!(Venue, "v.city=&v.seats=")), ["v.city required"]);
}

#[test]
fn an_unticked_checkbox_is_false_only_for_a_plain_bool_with_no_default() {
    #[derive(Attributes)]
    struct Boxes {
        plain: bool,
        #[attr(default = true)]
        preset: bool,
        maybe: Option<bool>,
        group: One<bool>,
    }
    assert_eq!(json_of::<Boxes>(""), Ok(json!({"plain": false, "preset": true, "group": {"v": false}})));
    assert_eq!(
        json_of::<Boxes>("plain=on&preset=0&maybe=1&group.v=true"),
        Ok(json!({"plain": true, "preset": false, "maybe": true, "group": {"v": true}}))
    );
}

#[test]
fn a_checkbox_overrides_the_hidden_input_before_it() {
    for body in ["v=0&v=1", "v=false&v=true", "v=off&v=on", "v=&v=on"] {
        assert_eq!(read!(bool, body), Ok(true), "{body}");
    }
    assert_eq!(read!(Option<bool>, "v=0"), Ok(Some(false)));
    assert_eq!(read!(Option<bool>, "v=0&v=1"), Ok(Some(true)));
    assert_eq!(faults(read!(bool, "v=1&v=1")), ["v duplicate_field"]);
}

#[test]
fn date_and_time_inputs_are_read() {
    let moment = NaiveDate::from_ymd_opt(2024, 3, 1).unwrap().and_hms_opt(9, 30, 0).unwrap();
    assert_eq!(read!(NaiveDateTime, "v=2024-03-01T09%3A30"), Ok(moment));
    assert_eq!(read!(DateTime<Utc>, "v=2024-03-01T09:30:00.000"), Ok(moment.and_utc()));
    assert_eq!(read!(NaiveDate, "v=2024-03-01"), Ok(moment.date()));
    assert_eq!(read!(NaiveTime, "v=09%3A30"), Ok(moment.time()));
    assert_eq!(read!(DateTime<Utc>, "v=2024-03-01T10:30:00%2B01:00"), Ok(moment.and_utc()));
    // An unescaped plus is a space, and the zone must not be dropped for it.
    assert_eq!(faults(read!(DateTime<Utc>, "v=2024-03-01T10:30:00+01:00")), ["v type"]);
}

#[test]
fn numbers_are_read_under_flatten_and_in_a_strict_model() {
    #[derive(Attributes)]
    #[attr(coerce = false)]
    struct Search {
        page: u8,
        #[attr(flatten)]
        venue: Venue,
        #[attr(flatten)]
        rest: BTreeMap<String, f64>,
    }
    let expected = json!({"page": 2, "city": "Oslo", "zip": "00501", "seats": 5, "near": 1.5});
    assert_eq!(json_of::<Search>("seats=5&near=1.5&zip=00501&page=2&city=Oslo&far="), Ok(expected));
}

#[test]
fn enums_of_each_form_are_read() {
    assert_eq!(read!(External, "v=dot"), Ok(External::Dot));
    assert_eq!(read!(External, "v.ring.radius=&v.rect.width=2&v.rect.height=3"), Ok(External::STORED));
    assert_eq!(read!(Internal, "v.radius=&v.width=2&v.height=3&v.type=rect"), Ok(Internal::STORED));
    assert_eq!(read!(Adjacent, "v[type]=rect&v[data][width]=2&v[data][height]=3"), Ok(Adjacent::STORED));
    assert_eq!(read!(Untagged, "v.width=2&v.height=3"), Ok(Untagged::STORED));
    assert_eq!(faults(read!(External, "v=")), ["v required"]);
    assert_eq!(faults(read!(External, "")), ["v required"]);
    assert_eq!(faults(read!(Internal, "v.type=")), ["v.type required"]);
}

#[test]
fn a_declared_name_with_a_dot_is_not_split() {
    #[derive(Attributes)]
    struct Hook {
        #[attr(rename = "hub.mode")]
        mode: String,
    }
    assert_eq!(json_of::<Hook>("hub.mode=subscribe"), Ok(json!({"hub.mode": "subscribe"})));
}

#[test]
fn the_name_of_an_input_must_be_spelled_as_declared() {
    assert_eq!(
        faults(Venue::parse(Form::urlencoded("city=A&ZIP=00501&submit=Save"))),
        ["ZIP misspelled_field"]
    );
}

#[test]
fn decoded_inputs_follow_the_same_conventions() {
    let form = Form::from_inputs([("v[]", "a+b%20"), ("v[]", "c")]);
    assert_eq!(One::<Vec<String>>::parse(form).unwrap().v, ["a+b%20", "c"]);
    assert!(!One::<bool>::parse(Form::from_inputs([("other", "1")])).unwrap().v);
}

#[test]
fn a_form_prints_none_of_its_values() {
    assert_eq!(format!("{:?}", Form::urlencoded("password=open")), "Form { bytes: 13, .. }");
}
