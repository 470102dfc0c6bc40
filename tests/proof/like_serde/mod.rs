//! Under `like_serde`, the verdict, the value and the output are those of serde_json, on damaged documents too.

mod models;

use std::fmt::Debug;

use nullable_core::{Attributes, Input, input};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::cases::for_valid_and_invalid;
use crate::documents::{Change, with_changes};
use crate::support::faults;

fn change() -> impl Strategy<Value = Change> {
    let values = input!([
        null, null, null, true, 0, 1, 2, 3, (-1), 1.0, 1.5, 300, "", "1", "a", "Off", "Unit", "Local", "low", "Line", "2024-03-01",
        "2024-03-01T12:30:00Z", [], {}, [1], [1, 2], [null], ["a"], {"x": 1}, {"name": "a"}, {"Outgoing": 1}, {"Incoming": 1},
        {"Go": 1, "Stay": null}, {"length": 1}, {"secs": 1, "nanos": 2, "more": 3}
    ]);
    let keys = [
        "x",
        "a",
        "name",
        "into",
        "out",
        "shown",
        "cache",
        "c",
        "07",
        "+1",
        "1.0",
        "3",
        "false",
        "yes",
        "Text",
        "small_number",
    ];
    let (value, key) =
        (select(values.as_array().unwrap().to_vec()), select(keys.to_vec()).prop_map(String::from));
    prop_oneof![
        6 => value.clone().prop_map(Change::Replace),
        1 => Just(Change::Quote),
        4 => Just(Change::Remove),
        1 => Just(Change::Repeat),
        2 => key.clone().prop_map(Change::Rename),
        2 => (key, value).prop_map(|(key, value)| Change::Add(key, value)),
        1 => Just(Change::ReverseSiblings),
    ]
}

/// Whether it has one of the differences that the manual lists: a tagged enum as a list, a variant by its
/// index, a key beside the tag of a unit struct, or a repeated key of a flattened `Option`.
fn is_known_to_differ(document: &Input) -> bool {
    let items = |key| document.get(key).and_then(Input::as_array).unwrap_or_default();
    let tagged = || ["internal", "adjacent", "mixed"].into_iter().flat_map(items);
    let has_index =
        |value: &Input| ["type", "t"].iter().any(|tag| value.get(tag).and_then(Input::as_number).is_some());
    let is_void = |value: &Input| value.get("type").and_then(Input::as_str) == Some("Void");
    tagged().any(|value| {
        value.as_array().is_some() || (is_void(value) && value.as_object().is_some_and(|keys| keys.len() > 1))
    }) || tagged().chain([document]).any(has_index)
        || document
            .as_object()
            .is_some_and(|entries| entries.iter().filter(|(key, _)| key == "owner").count() > 1)
}

/// Says whether both accept `text`.
fn agrees<T: Attributes + Serialize + DeserializeOwned + PartialEq + Debug>(text: &str) -> bool {
    let (theirs, ours) = (serde_json::from_str::<T>(text), T::parse(text));
    assert_eq!(
        theirs.as_ref().ok(),
        ours.as_ref().ok(),
        "{text}\n{:?}\n{:?}",
        theirs.as_ref().err(),
        ours.as_ref().err()
    );
    assert_eq!(
        T::parse(text.parse::<Input>().unwrap()).ok().as_ref(),
        ours.as_ref().ok(),
        "{text} as a tree"
    );
    let Ok(model) = ours else { return false };
    let mut written = Vec::new();
    let written = model.write_json(&mut written).ok().map(|()| String::from_utf8(written).unwrap());
    assert_eq!(written, serde_json::to_string(&model).ok(), "{text}");
    true
}

macro_rules! agreement {
    ($($test:ident: $model:ident,)*) => {$(
        #[test]
        fn $test() {
            let sample = include_str!("samples.json").parse::<Input>().unwrap().get(stringify!($model)).unwrap().clone();
            assert_eq!(faults(models::$model::parse(&sample)), [""; 0]);
            for_valid_and_invalid(400, vec((any::<Index>(), change()), 0..=3), |changes| {
                let document = with_changes(sample.clone(), changes);
                !is_known_to_differ(&document) && agrees::<models::$model>(&document.to_string())
            });
        }
    )*};
}

agreement! {
    scalars: Scalars,
    times: Times,
    collections: Collections,
    foreign_types: Foreign,
    options_of_fields: Fields,
    the_default_of_a_struct: Settings,
    shapes: Shapes,
    enums: Enums,
    flattened_structs_and_maps: Flat,
    flattened_enums: FlatEnums,
    conversions: Converted,
}
