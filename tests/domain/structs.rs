//! Tuple structs, newtypes, and the fields that are not read or not written.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};
use std::marker::PhantomData;

use nullable_core::{Attributes, Field};
use serde_json::{Map, Value, json};

use crate::outcome::{found, round_trips, valid, written};
use crate::support::faults;

#[derive(Attributes, Debug, PartialEq)]
struct Sample(#[attr(min = 1)] u8, #[attr(skip)] Cell<u8>, Option<String>, #[attr(default = true)] bool);

#[test]
fn a_tuple_struct_is_a_list_of_the_fields_that_are_read() {
    assert_eq!(valid::<Sample>(json!(["1", null, false])), Sample(1, Cell::new(0), None, false));
    assert_eq!(written::<Sample>(json!([1, "a"])), json!([1, "a", true]));
    assert_eq!(found::<Sample>(json!([0, "", []])), ["[0] min", "[1] empty", "[2] type"]);
}

#[test]
fn a_tuple_struct_refuses_another_length() {
    let input = json!([[1], [1, "a", true, 4], {"0": 1, "1": "a"}]);
    assert_eq!(found::<Vec<Sample>>(input), ["[0] type", "[1] type", "[2] type"]);
}

#[test]
fn a_struct_with_no_fields_is_an_empty_object() {
    #[derive(Attributes)]
    #[attr(unknown = deny)]
    struct Ping;
    #[derive(Attributes)]
    struct Nothing();
    round_trips::<Ping>(json!({}));
    round_trips::<Nothing>(json!([]));
    assert_eq!(found::<Vec<Ping>>(json!([{"a": 1}, []])), ["[0].a unknown_field", "[1] type"]);
}

#[derive(Attributes, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[attr(transparent)]
struct Email(#[attr(trim, to_lowercase, email)] String);

#[derive(Attributes)]
#[attr(transparent)]
struct Tags {
    #[attr(max_length = 2, each(length = 1))]
    list: Vec<String>,
    #[attr(skip)]
    marker: PhantomData<u8>,
}

#[derive(Attributes)]
struct Percent(#[attr(max = 100)] u8);

#[derive(Attributes)]
struct Profile {
    email: Field<Email>,
    copies: Option<BTreeSet<Email>>,
    shares: Option<BTreeMap<Email, Percent>>,
    tags: Option<Tags>,
    #[attr(coerce = false)]
    strict: Option<Percent>,
}

#[test]
fn a_newtype_carries_its_transforms_everywhere() {
    let input = json!({"email": " A@B.co", "copies": ["C@d.ef"], "shares": {"G@h.ij": "5"}, "tags": ["a"]});
    let output = json!({"email": "a@b.co", "copies": ["c@d.ef"], "shares": {"g@h.ij": 5}, "tags": ["a"]});
    assert_eq!(written::<Profile>(input), output);
}

#[test]
fn a_newtype_carries_its_rules_and_adds_nothing_to_the_path() {
    let input =
        json!({"email": "", "copies": ["c"], "shares": {"g": 101}, "tags": ["a", "bb", "c"], "strict": "1"});
    let expected = [
        "email empty",
        "copies[0] email",
        "shares.g email",
        "shares.g max",
        "tags max_length",
        "tags[1] length",
        "strict type",
    ];
    assert_eq!(found::<Profile>(input), expected);
    assert_eq!(found::<Email>(json!("nobody")), ["email"]);
}

#[derive(Attributes)]
struct Login {
    name: String,
    #[attr(write_only, min_length = 3)]
    password: String,
    #[attr(skip)]
    attempts: Cell<u8>,
    #[attr(skip, default = |initial| initial.is_uppercase())]
    is_formal: bool,
    #[attr(skip, default = |name| name.chars().next().unwrap_or('?'))]
    initial: char,
    #[attr(skip, default = Some(3))]
    limit: Option<u8>,
    #[attr(skip, default = "web")]
    origin: String,
}

#[test]
fn a_skipped_field_is_never_read_and_takes_its_default() {
    let login = valid::<Login>(json!({"name": "Ada", "password": "abc", "attempts": 5, "limit": []}));
    assert_eq!((login.attempts.get(), login.initial, login.is_formal), (0, 'A', true));
    assert_eq!((login.limit, login.origin.as_str()), (Some(3), "web"));
}

#[test]
fn a_write_only_field_is_read_and_checked_but_in_no_output() {
    assert_eq!(found::<Login>(json!({"name": "Ada", "password": "ab"})), ["password min_length"]);
    let logins = valid::<Vec<Login>>(json!([{"name": "Ada", "password": "abc"}]));
    assert_eq!(logins[0].password, "abc");
    let outputs = [logins.to_json(), logins.attributes().into(), logins.to_cstruct().into()];
    assert_eq!(outputs, [(); 3].map(|()| json!([{"name": "Ada"}])));
    assert_eq!(logins.to_json_string(), r#"[{"name":"Ada"}]"#);
    assert_eq!(logins[0].to_pairs(), [("name".to_owned(), "Ada".to_owned())]);
    assert_eq!(logins[0].get_attr("password"), None);
}

macro_rules! wide {
    ($($field:ident)*) => {
        #[derive(Attributes)]
        struct Wide {
            $($field: u8,)*
        }

        const WIDE: &[&str] = &[$(stringify!($field)),*];
    };
}

wide! {
    a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4
    d5 d6 d7 d8 d9 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9
}

fn wide_input() -> Map<String, Value> {
    WIDE.iter().zip(0..).map(|(name, rank)| ((*name).to_owned(), json!(rank))).collect()
}

#[test]
fn a_struct_of_more_than_64_fields_is_read_in_any_order() {
    round_trips::<Wide>(wide_input().into());
    let backwards: Vec<_> =
        wide_input().iter().rev().map(|(key, value)| format!("{key:?}:{value}")).collect();
    let wide = Wide::parse(format!("{{{}}}", backwards.join(","))).unwrap();
    assert_eq!(wide.to_json(), Value::from(wide_input()));
}

#[test]
fn each_field_of_a_wide_struct_can_be_missing_misspelled_or_repeated() {
    for name in WIDE {
        let mut input = wide_input();
        let repeated = format!("{{{name:?}:1,{}", &json!(input).to_string()[1..]);
        assert_eq!(faults(Wide::parse(&repeated)), [format!("{name} duplicate_field")]);
        input.remove(*name);
        assert_eq!(found::<Wide>(json!(input)), [format!("{name} required")]);
        input.insert(name.to_uppercase(), json!(1));
        assert_eq!(
            found::<Wide>(json!(input)),
            [format!("{} misspelled_field", name.to_uppercase()), format!("{name} required")]
        );
    }
}
