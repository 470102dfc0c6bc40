//! Options that are a policy for a whole type.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Form};

use crate::sources::{parse, patch, reads_back};
use crate::support::{NONE, faults};

/// As a code generator would put them on each type.
macro_rules! with_every_policy {
    ($($model:item)*) => {models! {$(
        #[attr(empty, coerce = false, blank_as_missing, unknown = deny, rename_all = "camelCase")]
        $model
    )*}};
}

#[test]
fn a_policy_is_accepted_where_no_field_needs_it() {
    with_every_policy! {
        struct Unit;
        struct Numbers { count: u8 }
        struct Newtype(u8);
        struct Pair(u8, u8);
        struct Open { #[attr(skip)] cache: u8 }
        #[attr(rename_all_fields = "camelCase")]
        enum Names { First }
        #[attr(untagged)]
        enum Either { Number(u8) }
        #[attr(tag = "type")]
        enum Wrapping { Numbers(Numbers) }
        struct All(Unit, Newtype, Pair, Open, Names, Either, Wrapping);
    }
    reads_back(&parse::<All>(r#"[{},1,[2,3],{},"first",4,{"type":"numbers","count":5}]"#).unwrap());
}

models! {
    struct Point { x: u8, the_y: Option<u8> }
}

macro_rules! wrappers {
    ($policy:ident) => {
        models! {
            #[attr(unknown = $policy)]
            enum External { At(Point), Free(BTreeMap<String, u8>), Count(u8) }
            #[attr(unknown = $policy, tag = "type")]
            enum Internal { At(Point) }
            #[attr(unknown = $policy, tag = "type", content = "data")]
            enum Adjacent { At(Box<Point>) }
            #[attr(unknown = $policy, untagged)]
            enum Untagged { At(Point) }
            #[attr(unknown = $policy)]
            struct Newtype(Point);
        }
    };
}

#[test]
fn deny_on_an_enum_reaches_its_newtype_variants() {
    wrappers!(deny);
    assert_eq!(faults(parse::<External>(r#"{"At":{"x":1,"z":2}}"#)), ["At.z unknown_field"]);
    assert_eq!(faults(parse::<Internal>(r#"{"type":"At","x":1,"z":2}"#)), ["z unknown_field"]);
    assert_eq!(faults(parse::<Adjacent>(r#"{"type":"At","data":{"x":1,"z":2}}"#)), ["data.z unknown_field"]);
    assert_eq!(faults(parse::<Untagged>(r#"{"x":1,"z":2}"#)), ["variant"]);
    assert_eq!(faults(parse::<Newtype>(r#"{"x":1,"z":2}"#)), ["z unknown_field"]);
    assert_eq!(faults(Internal::parse(Form::urlencoded("type=At&x=1&z=2"))), ["z unknown_field"]);
    assert_eq!(faults(Internal::partial_cstruct(r#"{"type":"At","z":2}"#)), ["z unknown_field"]);

    let point = || Point { x: 1, the_y: None };
    assert_eq!(faults(patch(&External::At(point()), r#"{"At":{"z":2}}"#)), ["At.z unknown_field"]);
    assert_eq!(faults(patch(&Untagged::At(point()), r#"{"z":2}"#)), ["z unknown_field"]);
    reads_back(&Internal::At(point()));
    reads_back(&External::Free([("z".into(), 2)].into()));
    assert_eq!(faults(parse::<External>(r#"{"Count":{"z":2}}"#)), ["Count type"]);
}

#[test]
fn so_does_ignore() {
    wrappers!(ignore);
    assert_eq!(faults(parse::<Point>(r#"{"x":1,"theY":2}"#)), ["theY misspelled_field"]);
    assert_eq!(faults(parse::<External>(r#"{"At":{"x":1,"theY":2}}"#)), NONE);
    assert_eq!(faults(parse::<Internal>(r#"{"type":"At","x":1,"theY":2}"#)), NONE);
    assert_eq!(faults(parse::<Adjacent>(r#"{"type":"At","data":{"x":1,"theY":2}}"#)), NONE);
    assert_eq!(faults(parse::<Untagged>(r#"{"x":1,"theY":2}"#)), NONE);
    assert_eq!(faults(parse::<Newtype>(r#"{"x":1,"theY":2}"#)), NONE);
}
