//! Patches that keep or change an enum's variant.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Form, input};

use crate::sources::{after, parse, patch};
use crate::support::faults;

models! {
    #[attr(untagged)]
    enum Visitor {
        Member {
            #[attr(read_only)]
            id: u32,
            name: String,
            note: Option<String>,
            #[attr(write_only)]
            pin: Option<String>,
        },
        Guest { token: String },
    }
}

fn member(name: &str) -> Visitor {
    Visitor::Member { id: 1, name: name.into(), note: Some("n".into()), pin: Some("1234".into()) }
}

#[test]
fn a_null_or_a_blank_for_another_variants_key_does_nothing() {
    let stored = member("m");
    assert_eq!(faults(patch(&stored, r#"{"id":99,"name":"a","token":null}"#)), ["id read_only"]);
    assert_eq!(faults(stored.patched(Form::urlencoded("id=99&name=a&token="))), ["id read_only"]);
    assert_eq!(patch(&stored, r#"{"name":"a","token":null}"#), Ok(member("a")));
    assert_eq!(stored.patched(input!({"name": "a", "token": undefined})), Ok(member("a")));
    assert_eq!(stored.patched(Form::urlencoded("name=a&token=")), Ok(member("a")));
    assert_eq!(stored.patched(Form::from_pairs([("NAME", "a"), ("TOKEN", " ")])), Ok(member("a")));
}

#[test]
fn a_patch_that_ends_in_the_stored_variant_is_a_merge() {
    assert_eq!(faults(patch(&member("m"), r#"{"id":99,"name":"a","token":"t"}"#)), ["id read_only"]);
    assert_eq!(faults(patch(&member("m"), r#"{"id":99,"name":"a","token":[]}"#)), ["id read_only"]);
    assert_eq!(patch(&member("m"), r#"{"id":1,"name":"a","token":[]}"#), Ok(member("a")));
}

#[test]
fn a_patch_for_another_variant_still_builds_it() {
    let guest = Visitor::Guest { token: "t".into() };
    assert_eq!(patch(&member("m"), r#"{"token":"t"}"#).as_ref(), Ok(&guest));
    assert_eq!(
        patch(&member("m"), r#"{"id":null,"name":null,"note":null,"token":"t"}"#).as_ref(),
        Ok(&guest)
    );
    assert_eq!(after(&guest, r#"{"id":2,"name":"a","token":null}"#), r#"{"id":2,"name":"a"}"#);
}

#[test]
fn a_variant_that_reads_none_of_the_new_keys_does_not_displace_the_stored_one() {
    models! {
        #[attr(untagged)]
        enum Person {
            Named { name: String },
            Member { id: u32, name: String },
            Staff { name: String, level: u8 },
        }
    }
    let stored = Person::Member { id: 1, name: "a".into() };
    let errors = patch(&stored, r#"{"name":"b","level":"high"}"#).unwrap_err();
    assert!(errors.to_string().contains("as Staff (level: expected a whole number"), "{errors}");
}

#[test]
fn the_same_holds_for_an_untagged_enum_that_is_flattened_or_in_another() {
    models! {
        #[attr(untagged)]
        enum Outer {
            Count(u8),
            Visitor(Visitor),
        }
        struct Visit {
            day: u8,
            #[attr(flatten)]
            by: Outer,
        }
    }
    let visit = |name| Visit { day: 1, by: Outer::Visitor(member(name)) };
    for token in ["null", r#""t""#] {
        let forged = format!(r#"{{"id":99,"name":"a","token":{token}}}"#);
        assert_eq!(faults(patch(&visit("m"), &forged)), ["id read_only"]);
        assert_eq!(patch(&visit("m"), &forged.replace("99", "1")), Ok(visit("a")));
    }
}

macro_rules! payments {
    ($($name:ident [$($option:tt)*])*) => {models! {$(
        #[attr(unknown = deny, $($option)*)]
        enum $name {
            Cash,
            Card { last: String, extra: Option<Last> },
            Bank { iban: String, extra: Option<Bic> },
        }
    )*}};
}

payments! {
    Internal [tag = "type"]
    Adjacent [tag = "type", content = "data"]
    Untagged [untagged]
    External []
}

models! {
    #[attr(unknown = deny)]
    struct Last { year: u8 }

    #[attr(unknown = deny)]
    struct Bic { bic: String }

    #[attr(unknown = deny)]
    struct Flat<T> {
        sum: u8,
        #[attr(flatten)]
        by: T,
    }
}

#[test]
fn the_difference_of_two_variants_is_accepted_where_unknown_keys_are_denied() {
    let (card, bank) = (r#""last":"1","extra":{"year":9}"#, r#""iban":"DE","extra":{"bic":"B"}"#);
    let difference = r#""last":null,"iban":"DE","extra":{"year":null,"bic":"B"}"#;
    fn changes<T: Attributes + Clone + PartialEq + std::fmt::Debug>(
        before: &str,
        change: &str,
        expected: &str,
    ) {
        let [before, change, expected] = [before, change, expected].map(|keys| format!("{{{keys}}}"));
        assert_eq!(after(&parse::<T>(&before).unwrap(), &change), expected);
        let flat = |object: &str| object.replacen('{', r#"{"sum":1,"#, 1);
        assert_eq!(after(&parse::<Flat<T>>(&flat(&before)).unwrap(), &change), flat(&expected));
    }
    let tagged = |name: &str, keys: &str| format!(r#""type":"{name}",{keys}"#);
    let held = |name: &str, keys: &str| tagged(name, &format!(r#""data":{{{keys}}}"#));
    changes::<Internal>(
        &tagged("Card", card),
        r#""type":"Cash","last":null,"extra":null"#,
        r#""type":"Cash""#,
    );
    changes::<Internal>(&tagged("Card", card), &tagged("Bank", difference), &tagged("Bank", bank));
    changes::<Adjacent>(&held("Card", card), &held("Bank", difference), &held("Bank", bank));
    changes::<Untagged>(card, difference, bank);
    let [card, bank] = [("Card", card), ("Bank", bank)].map(|(name, keys)| format!(r#""{name}":{{{keys}}}"#));
    changes::<External>(&card, &format!(r#""Card":null,{bank}"#), &bank);
    changes::<External>(r#""Cash":null"#, &format!(r#""Cash":null,{bank}"#), &bank);
}

#[test]
fn a_key_that_no_variant_has_or_that_sets_something_is_still_denied() {
    let card = Internal::Card { last: "1".into(), extra: None };
    assert_eq!(faults(patch(&card, r#"{"type":"Cash","lats":null}"#)), ["lats unknown_field"]);
    assert_eq!(faults(patch(&card, r#"{"type":"Cash","last":"2"}"#)), ["last unknown_field"]);
    assert_eq!(faults(parse::<Internal>(r#"{"type":"Cash","last":null}"#)), ["last unknown_field"]);
    assert_eq!(patch(&Internal::Cash, r#"{"type":"Cash","last":null}"#), Ok(Internal::Cash));
}

models! {
    struct Stamp {
        #[attr(read_only)]
        serial: u32,
        label: Option<String>,
    }
}

macro_rules! documents {
    ($($name:ident [$($option:tt)*])*) => {models! {$(
        #[attr($($option)*)]
        enum $name {
            Draft {
                #[attr(read_only)]
                id: u32,
                #[attr(read_only)]
                owner: Option<String>,
                stamps: BTreeMap<String, Stamp>,
                notes: String,
            },
            Final {
                #[attr(read_only)]
                id: u32,
                owner: Option<String>,
                stamps: BTreeMap<String, Stamp>,
                text: String,
            },
        }
    )*}};
}

documents! {
    Tagged [tag = "type"]
    Held [tag = "type", content = "data"]
    Plain [untagged]
}

#[test]
fn a_read_only_value_passes_to_the_same_key_of_the_next_variant() {
    fn holds<T: Attributes + Clone + PartialEq + std::fmt::Debug>(
        wrap: fn(&str, &str) -> String,
        path: &str,
    ) {
        let kept = r#""id":1,"owner":"ada","stamps":{"a":{"serial":5}}"#;
        let draft = parse::<T>(&wrap("Draft", &format!(r#"{kept},"notes":"n""#))).unwrap();
        let expected = wrap("Final", &format!(r#"{kept},"text":"t""#));
        assert_eq!(after(&draft, &wrap("Final", r#""notes":null,"text":"t""#)), expected);
        assert_eq!(after(&draft, &expected), expected);
        let forgeries = [
            (r#""id":2"#, "id"),
            (r#""owner":null"#, "owner"),
            (r#""stamps":{"a":{"serial":6}}"#, "stamps.a.serial"),
        ];
        for (forgery, key) in forgeries {
            let errors = patch(&draft, &wrap("Final", &format!(r#"{forgery},"text":"t""#))).unwrap_err();
            assert!(errors.to_string().contains(&format!("{path}{key}: is read-only")), "{errors}");
        }
    }
    holds::<Tagged>(|name, keys| format!(r#"{{"type":"{name}",{keys}}}"#), "");
    holds::<Held>(|name, keys| format!(r#"{{"type":"{name}","data":{{{keys}}}}}"#), "data.");
    holds::<Plain>(|_, keys| format!("{{{keys}}}"), "");
}

#[test]
fn a_secret_does_not_pass_to_a_field_that_would_show_it() {
    models! {
        struct Login {
            #[attr(read_only)]
            user: String,
            #[attr(write_only)]
            password: String,
        }
        #[attr(tag = "type")]
        enum Source {
            Database { login: Login },
            Other { login: Option<serde_json::Value> },
        }
    }
    let stored = Source::Database { login: Login { user: "u".into(), password: "secret".into() } };
    assert_eq!(after(&stored, r#"{"type":"Other"}"#), r#"{"type":"Other"}"#);
}

#[test]
fn a_read_only_value_further_down_passes_on_into_another_type() {
    models! {
        struct Linked {
            #[attr(read_only)]
            serial: u32,
            url: String,
        }
        #[attr(tag = "type")]
        enum Page {
            Draft { stamp: Stamp, others: BTreeMap<String, Stamp> },
            Live { stamp: Linked, #[attr(default)] others: BTreeMap<String, Linked> },
        }
    }
    let draft =
        parse::<Page>(r#"{"type":"Draft","stamp":{"serial":1},"others":{"a":{"serial":2}}}"#).unwrap();
    let live = r#"{"type":"Live","stamp":{"serial":1,"url":"u"},"others":{}}"#;
    assert_eq!(after(&draft, r#"{"type":"Live","stamp":{"url":"u"}}"#), live);
    assert_eq!(faults(patch(&draft, &live.replace('1', "9"))), ["stamp.serial read_only"]);
    let entry = live.replace("{}", r#"{"a":{"serial":9,"url":"u"}}"#);
    assert_eq!(faults(patch(&draft, &entry)), ["others.a.serial read_only"]);
}

#[test]
fn a_read_only_key_is_not_changed_by_a_variant_that_has_another_use_for_it() {
    models! {
        #[attr(tag = "type")]
        enum Key {
            Fixed { #[attr(read_only)] id: u32 },
            Text { id: String },
            Small { id: u8 },
            Free(BTreeMap<String, u32>),
        }
        #[attr(tag = "type")]
        enum Plain {
            Fixed { #[attr(read_only)] id: u32 },
            Without,
        }
        struct Open {
            #[attr(flatten)]
            key: Plain,
            #[attr(flatten)]
            rest: BTreeMap<String, u32>,
        }
    }
    for variant in ["Text", "Small", "Free"] {
        let forged = format!(r#"{{"type":"{variant}","id":9}}"#);
        assert_eq!(faults(patch(&Key::Fixed { id: 1000 }, &forged)), ["id read_only"]);
    }
    assert_eq!(after(&Key::Fixed { id: 1 }, r#"{"type":"Text","id":"1"}"#), r#"{"type":"Text","id":"1"}"#);
    let open = Open { key: Plain::Fixed { id: 1 }, rest: BTreeMap::new() };
    assert_eq!(faults(patch(&open, r#"{"type":"Without","id":9}"#)), ["id read_only"]);
    assert_eq!(after(&open, r#"{"type":"Without","id":null}"#), r#"{"type":"Without"}"#);
}

#[test]
fn a_read_only_value_passes_on_with_what_it_never_writes() {
    models! {
        struct Cached { ports: std::collections::HashSet<u8>, #[attr(skip)] hits: u8 }
        #[attr(tag = "type", content = "data")]
        enum State {
            Off { #[attr(read_only)] cached: Cached },
            On { #[attr(read_only)] cached: Cached },
        }
    }
    let cached = || Cached { ports: (0..20).collect(), hits: 9 };
    let on = patch(&State::Off { cached: cached() }, r#"{"type":"On","data":{}}"#);
    assert_eq!(on, Ok(State::On { cached: cached() }));
}
