//! The patch between two models leads from one to the other, and has nothing to spare.

use std::collections::{BTreeMap, BTreeSet};

use nullable_core::{Attributes, Input, Options};
use proptest::collection::{btree_map, btree_set, vec};
use proptest::option::of;
use proptest::prelude::*;
use serde_json::Value;

use crate::cases::for_all;
use crate::documents;
use crate::shared::laws::model::stored;

const TRUSTED: Options = Options::new().trusted();

models! {
    struct Leaf { a: u8, b: Option<u8>, #[attr(nullable)] c: Option<u8>, #[attr(default = 1)] d: u8 }

    #[attr(tag = "type")]
    enum Internal { Unit, One { a: u8, leaf: Option<Leaf> }, Two { a: u8, z: u8, leaf: Option<Leaf> }, Held(Leaf) }

    #[attr(tag = "t", content = "c")]
    enum Adjacent { Unit, Number(u8), One(Leaf), Two { a: u8, z: u8 } }

    enum External { Unit, One(Leaf), Two(Leaf), Pair(u8, u8) }

    #[attr(untagged)]
    enum Untagged { Number(u8), One { a: u8, y: u8 }, Two { a: u8, z: u8 } }

    struct Owned { #[attr(output_only)] id: u8, a: u8, #[attr(computed = |a| a + 1)] next: u8 }

    /// Each change of it is one that a patch can say.
    struct Sayable {
        leaf: Option<Leaf>,
        internal: Option<Internal>,
        adjacent: Adjacent,
        external: External,
        untagged: Untagged,
        #[attr(flatten, prefix = "f_")]
        flat: Option<Internal>,
        map: BTreeMap<u8, Internal>,
        list: Vec<Leaf>,
        set: BTreeSet<u8>,
        owned: Option<Owned>,
        all_owned: Vec<Owned>,
    }
}

/// Few, so that two models have much in common.
const SMALL: std::ops::Range<u8> = 0..2;

fn leaf() -> impl Strategy<Value = Leaf> {
    (SMALL, of(SMALL), of(SMALL), SMALL).prop_map(|(a, b, c, d)| Leaf { a, b, c, d })
}

fn internal() -> impl Strategy<Value = Internal> {
    prop_oneof![
        Just(Internal::Unit),
        (SMALL, of(leaf())).prop_map(|(a, leaf)| Internal::One { a, leaf }),
        (SMALL, SMALL, of(leaf())).prop_map(|(a, z, leaf)| Internal::Two { a, z, leaf }),
        leaf().prop_map(Internal::Held),
    ]
}

fn sayable() -> impl Strategy<Value = Sayable> {
    let adjacent = prop_oneof![
        Just(Adjacent::Unit),
        SMALL.prop_map(Adjacent::Number),
        leaf().prop_map(Adjacent::One),
        (SMALL, SMALL).prop_map(|(a, z)| Adjacent::Two { a, z })
    ];
    let external = prop_oneof![
        Just(External::Unit),
        leaf().prop_map(External::One),
        leaf().prop_map(External::Two),
        (SMALL, SMALL).prop_map(|(a, b)| External::Pair(a, b))
    ];
    let untagged = prop_oneof![
        SMALL.prop_map(Untagged::Number),
        (SMALL, SMALL).prop_map(|(a, y)| Untagged::One { a, y }),
        (SMALL, SMALL).prop_map(|(a, z)| Untagged::Two { a, z })
    ];
    let owned = || (SMALL, SMALL).prop_map(|(id, a)| Owned { id, a, next: a + 1 });
    let parts = (
        of(leaf()),
        of(internal()),
        adjacent,
        external,
        untagged,
        of(internal()),
        btree_map(SMALL, internal(), 0..3),
        vec(leaf(), 0..2),
        btree_set(SMALL, 0..3),
        of(owned()),
        vec(owned(), 0..2),
    );
    parts.prop_map(
        |(leaf, internal, adjacent, external, untagged, flat, map, list, set, owned, all_owned)| Sayable {
            leaf,
            internal,
            adjacent,
            external,
            untagged,
            flat,
            map,
            list,
            set,
            owned,
            all_owned,
        },
    )
}

#[test]
fn applying_it_gives_the_other_model() {
    for_all(3000, (sayable(), sayable()), |(before, after)| {
        let patch = before.patch_to(&after);
        assert_eq!(before.patched_with(&patch, TRUSTED).as_ref(), Ok(&after), "{patch}");
        assert_eq!(before.patched_with(patch.to_string(), TRUSTED).as_ref(), Ok(&after), "{patch}");
        assert_eq!(after.patch_to(&after).to_string(), "{}");
    });
}

/// RFC 7396, as any other server would apply it.
fn merged(target: Value, patch: Value) -> Value {
    let Value::Object(patch) = patch else { return patch };
    let mut target = if let Value::Object(target) = target { target } else { Default::default() };
    for (key, change) in patch {
        let old = target.remove(&key).unwrap_or_default();
        target.extend((!change.is_null()).then(|| (key, merged(old, change))));
    }
    Value::Object(target)
}

#[test]
fn it_is_a_merge_patch_of_the_json_and_needs_each_of_its_keys() {
    for_all(1000, (sayable(), sayable()), |pair| {
        let [before, after] = <[_; 2]>::from(pair).map(|model| Sayable {
            owned: None,
            all_owned: Vec::new(),
            flat: None,
            ..model
        });
        let patch = Value::from(before.patch_to(&after));
        let without_nulls = |json| merged(Value::Null, json);
        assert_eq!(without_nulls(merged(before.to_json(), patch.clone())), without_nulls(after.to_json()));
        let mut pointers = Vec::from_iter(patch.as_object().unwrap().keys().map(|key| ("", key.clone())));
        let inner = patch["leaf"].as_object().filter(|_| before.leaf.is_some()).into_iter().flatten();
        pointers.extend(inner.map(|(key, _)| ("/leaf", key.clone())));
        for (pointer, key) in pointers {
            let mut less = patch.clone();
            less.pointer_mut(pointer).and_then(Value::as_object_mut).unwrap().remove(&key);
            assert_ne!(before.patched(&less).as_ref(), Ok(&after), "{less}");
        }
    });
}

/// What a patch has done, another can say, but for the secrets.
#[test]
fn it_repeats_what_a_client_has_done_to_the_model_of_every_feature() {
    for_all(1500, documents::document(), |sent: Input| {
        let Ok(after) = stored().patched(&sent) else { return };
        let patch = stored().patch_to(&after);
        let again = stored().patched(&patch).unwrap_or_else(|errors| panic!("{errors} in {patch}"));

        assert_eq!(again.to_json(), after.to_json(), "{patch}");
    });
}
