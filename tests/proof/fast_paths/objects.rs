//! Objects with their keys in any order: runs, implied keys, the keys that a struct leaves to others, and a tag that
//! comes late. A tree takes none of the shortcuts of text, so it is the oracle for those.

use std::collections::BTreeMap;
use std::fmt::Debug;

use nullable_core::{Attributes, Field, Input, input};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};
use serde::Deserialize;
use serde_json::Value;

use crate::cases::{for_all, for_valid_and_invalid};
use crate::json::{self, written};

/// Objects with all of `needed` and some of `optional`, shuffled. Some have a key too many or too few, a repeated or a
/// misspelled one, or a value of another kind.
fn objects(needed: Input, optional: Input) -> impl Strategy<Value = Input> {
    let entries = |object: Input| object.as_object().unwrap().iter().cloned().collect::<Vec<_>>();
    let (needed, optional) = (entries(needed), entries(optional));
    let odd_value = select(vec![input!(null), input!(-1), input!("x"), input!([]), input!({"id": [1]})]);
    let slips = prop_oneof![Just(Vec::new()), vec((0..6, any::<Index>(), odd_value), 1..3)];
    let sent = subsequence(optional.clone(), 0..=optional.len())
        .prop_map(move |optional| [needed.clone(), optional].concat())
        .prop_shuffle();
    (sent, slips).prop_map(|(mut entries, slips)| {
        for (slip, place, odd_value) in slips {
            let at = place.index(entries.len().max(1));
            let Some((key, value)) = entries.get(at).cloned() else { break };
            match slip {
                0 => entries.insert(at, ("other".into(), odd_value)),
                1 => drop(entries.remove(at)),
                2 => entries.push((key, value)),
                3 => entries[at].0 = key.to_uppercase(),
                4 => entries.push((key.to_uppercase(), value)),
                _ => entries[at].1 = odd_value,
            }
        }
        Input::Object(entries.into_iter().collect())
    })
}

#[track_caller]
fn text_reads_as_its_tree<T: Attributes + PartialEq + Debug>(objects: impl Strategy<Value = Input>) {
    let text = objects.prop_flat_map(|object| prop_oneof![Just(object.to_string()), written(Just(object))]);
    for_valid_and_invalid(600, text, |text| {
        let tree = text.parse::<Input>().unwrap();
        assert_eq!(T::new(&text), T::new(&tree));
        let model = T::parse(&text);
        assert_eq!(model, T::parse(&tree));
        model.is_ok()
    });
}

macro_rules! sparse {
    ($name:ident { $($more:tt)* }) => {
        #[derive(Attributes, PartialEq, Debug)]
        struct $name {
            id: u8,
            note: Option<String>,
            #[attr(required_if = |note| note.is_some())]
            noted_by: Option<String>,
            #[attr(nullable)]
            nested: Option<Option<u8>>,
            #[attr(nullish)]
            field: Field<u8>,
            #[attr(default = 14, max = 20)]
            days: u8,
            #[attr(default, max_length = 2)]
            tags: Vec<u8>,
            #[attr(nullable, default = null)]
            cleared: Field<u8>,
            #[attr(default = Some(3), greater = field(id))]
            limit: Option<u8>,
            #[attr(default = "a", trim, alias = "label")]
            trimmed: String,
            #[attr(output_only, default = 7)]
            owner: u8,
            #[attr(internal)]
            secret: Option<u8>,
            $($more)*
        }
    };
}

sparse!(Sparse {});
// A default from a sibling has each missing key offered to its field.
sparse!(Offered {
    #[attr(skip, default = |id| *id)]
    copy: u8
});

fn sparse_objects() -> impl Strategy<Value = Input> {
    let optional = input!({
        "note": "a", "noted_by": "b", "nested": null, "field": 2, "days": 3, "tags": [1], "cleared": 4, "limit": 5,
        "label": " c ", "secret": 6,
    });
    objects(input!({"id": 1}), optional)
}

#[test]
fn a_run_reads_what_the_walk_does() {
    text_reads_as_its_tree::<Sparse>(sparse_objects());
}

#[test]
fn an_implied_key_gives_what_a_missing_value_does() {
    for_valid_and_invalid(600, sparse_objects(), |object| {
        let text = object.to_string();
        let implied = Sparse::parse(&text).map(|model| (model.to_cstruct(), model.to_trusted_json()));
        assert_eq!(implied, Offered::parse(&text).map(|model| (model.to_cstruct(), model.to_trusted_json())));
        implied.is_ok()
    });
}

#[test]
fn a_type_of_the_users_that_is_spelled_like_ours_is_still_required() {
    #[derive(Attributes, PartialEq, Debug)]
    struct Field<T>(T);

    #[derive(Attributes, PartialEq, Debug)]
    struct Holder {
        field: Field<u8>,
    }

    assert_eq!(crate::support::faults(Holder::parse("{}")), ["field required"]);
}

macro_rules! wide {
    ($($name:ident)*) => {
        /// It has more keys than a run has bits, and than an index has places.
        #[derive(Attributes, PartialEq, Debug)]
        struct Wide {
            $($name: Option<u8>,)*
            last: u8,
        }

        const WIDE: &[&str] = &[$(stringify!($name)),*];
    };
}

wide! {
    a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 d0 d1 d2 d3 d4 d5 d6 d7 d8 d9
    e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 h0 h1 h2 h3 h4 h5 h6 h7 h8 h9
    i0 i1 i2 i3 i4 i5 i6 i7 i8 i9 j0 j1 j2 j3 j4 j5 j6 j7 j8 j9 k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 l0 l1 l2 l3 l4 l5 l6 l7 l8 l9
    m0 m1 m2 m3 m4 m5 m6 m7 m8 m9 n0 n1
}

#[test]
fn each_key_of_a_very_wide_struct_finds_its_field() {
    let optional = Input::Object(WIDE.iter().copied().zip(0u8..).collect());
    let sent = objects(input!({"last": 1}), optional).boxed();
    text_reads_as_its_tree::<Wide>(sent);
    for_all(100, subsequence(WIDE, 0..WIDE.len()).prop_shuffle(), |names| {
        let object = Input::Object(names.into_iter().chain(["last"]).zip(0u8..).collect());
        assert_eq!(Wide::parse(object.to_string()).unwrap().to_json(), Value::from(object));
    });
}

#[derive(Attributes, PartialEq, Debug)]
struct Audit {
    #[attr(min = 1)]
    revision: u8,
    #[attr(alias = "author")]
    created_by: Option<String>,
    #[attr(flatten)]
    place: Option<Place>,
}

#[derive(Attributes, PartialEq, Debug)]
struct Place {
    city: String,
}

#[derive(Attributes, PartialEq, Debug)]
struct Street {
    street: String,
}

#[derive(Attributes, PartialEq, Debug)]
struct Paging {
    #[attr(default = 1)]
    page: u8,
}

macro_rules! holders {
    ($($name:ident $(#[$option:meta])? { $($more:tt)* })*) => {$(
        #[derive(Attributes, PartialEq, Debug)]
        $(#[$option])?
        struct $name {
            id: u8,
            $($more)*
            #[attr(flatten)]
            audit: Audit,
            child: Option<Box<Self>>,
            #[attr(flatten)]
            paging: Paging,
        }
    )*};
}

holders! {
    Watchful {}
    Closed #[attr(unknown = deny)] {}
    Keeping { #[attr(flatten)] rest: BTreeMap<String, Input>, }
    Secretive { #[attr(internal)] secret: Option<u8>, #[attr(flatten)] rest: BTreeMap<String, Input>, }
    Tagged { #[attr(flatten)] event: Event, }
}

#[derive(Attributes, PartialEq, Debug)]
#[attr(tag = "type")]
enum Event {
    Paid { amount: u8, note: Option<String> },
    Moved(Street),
    Closed,
}

#[test]
fn the_keys_that_a_struct_leaves_reach_those_who_share_its_object() {
    let child = input!({"page": 2, "revision": 1, "id": 2, "type": "Closed"});
    let optional = input!({"author": "a", "city": "b", "page": 3, "child": child});
    let sent =
        objects(input!({"id": 1, "revision": 2, "type": "Paid", "amount": 3, "secret": 4}), optional).boxed();
    text_reads_as_its_tree::<Watchful>(sent.clone());
    text_reads_as_its_tree::<Keeping>(sent.clone());
    text_reads_as_its_tree::<Secretive>(sent.clone());
    text_reads_as_its_tree::<Tagged>(sent);
    text_reads_as_its_tree::<Closed>(objects(
        input!({"id": 1, "revision": 2}),
        input!({"city": "b", "page": 3}),
    ));
}

#[test]
fn a_map_that_no_key_is_left_for_is_as_if_it_had_been_read() {
    #[derive(Attributes, PartialEq, Debug)]
    struct Labelled {
        id: u8,
        #[attr(flatten, max_length = 1)]
        labels: BTreeMap<String, u8>,
    }

    #[derive(Attributes, PartialEq, Debug)]
    struct MaybeLabelled {
        id: u8,
        #[attr(flatten)]
        labels: Option<BTreeMap<String, u8>>,
    }

    text_reads_as_its_tree::<Labelled>(objects(input!({"id": 1}), input!({"a": 2})));
    text_reads_as_its_tree::<MaybeLabelled>(objects(input!({"id": 1}), input!({"a": 2})));
}

#[test]
fn a_tag_may_stand_anywhere() {
    for name in ["Paid", "Moved"] {
        let needed = input!({"type": name, "amount": 1, "street": "a"});
        text_reads_as_its_tree::<Event>(objects(needed, input!({"note": "b", "inner": {"type": "Closed"}})));
    }
}

#[derive(Deserialize, serde::Serialize, PartialEq, Debug)]
struct SerdeOnly {
    id: u8,
    worth: Option<f64>,
    #[serde(default)]
    by_number: BTreeMap<i8, bool>,
    #[serde(default)]
    list: Vec<(String, i64)>,
    any: Option<Value>,
}

#[test]
fn a_serde_type_reads_text_as_it_does_a_tree_and_as_serde_json_does() {
    #[derive(Attributes, PartialEq, Debug)]
    #[attr(like_serde, transparent)]
    struct Holder(SerdeOnly);

    let optional =
        input!({"worth": 1.5, "by_number": {"-1": true}, "list": [["a", -2]], "any": [1, 0.25, {"a": null}]});
    let sent = objects(input!({"id": 1}), optional).boxed();
    text_reads_as_its_tree::<Holder>(sent.clone());
    for_valid_and_invalid(600, sent.prop_map(|object| object.to_string()), |text| {
        let model = Holder::parse(&text).ok().map(|holder| holder.0);
        assert_eq!(model, serde_json::from_str(&text).ok());
        model.is_some()
    });
}

#[test]
fn a_short_number_is_the_value_that_its_digits_give() {
    #[derive(Attributes, PartialEq, Debug)]
    #[attr(like_serde)]
    struct Numbers {
        native: Value,
        #[serde(deserialize_with = "Value::deserialize")]
        by_serde: Value,
    }

    for_all(2000, json::number(), |number| {
        let text = format!(r#"{{"native":{number},"by_serde":{number}}}"#);
        let printed = |numbers: Numbers| format!("{numbers:?}");
        let tree = text.parse::<Input>().unwrap();
        assert_eq!(Numbers::parse(&text).map(printed), Numbers::parse(tree).map(printed));
    });
}
