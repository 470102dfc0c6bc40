//! Null in a patch, for each presence keyword and each type that stores a field.

use nullable_core::{Attributes, Field};

use crate::support::faults;

/// Each row starts from the value 5, and gives what is stored after null, or the error's code.
macro_rules! nulls {
    ($($name:ident: $options:tt $($storage:ty => $expected:expr),+;)*) => {$(
        #[test]
        fn $name() {
            $(nulls!($options $storage => $expected);)+
        }
    )*};
    ([$($option:tt)*] $storage:ty => $expected:expr) => {{
        #[derive(Attributes, Clone)]
        struct Model {
            #[attr(max = 9, $($option)*)]
            v: $storage,
        }
        let stored = Model::parse(r#"{"v":5}"#).unwrap();
        assert_eq!(stored.patched("{}").unwrap().v, stored.v);
        let outcome = stored.patched(r#"{"v":null}"#).map(|model| model.v);
        let expected: Result<$storage, &str> = $expected;
        assert_eq!(faults(outcome.clone()), Vec::from_iter(expected.err().map(|code| format!("v {code}"))));
        assert_eq!(outcome.ok(), expected.ok(), "{}", stringify!($storage));
    }};
}

type Four = Field<u8>;
type Three = Option<Option<u8>>;
type Two = Option<u8>;

nulls! {
    with_no_keyword_it_clears_and_is_never_zero: []
        Four => Ok(Field::Missing), Three => Ok(Some(None)), Two => Ok(None), u8 => Err("null");
    nullable_stores_it: [nullable]
        Four => Ok(Field::Null), Three => Ok(Some(None)), Two => Ok(None);
    required_refuses_it: [required]
        Four => Err("required"), Three => Err("required"), Two => Err("required"), u8 => Err("required");
    required_and_nullable_stores_it: [required, nullable]
        Four => Ok(Field::Null), Three => Ok(Some(None)), Two => Ok(None);
    optional_is_cleared: [optional]
        Four => Ok(Field::Missing), Three => Ok(None), Two => Ok(None);
    exact_optional_is_cleared: [exact_optional]
        Four => Ok(Field::Missing), Three => Ok(None), Two => Ok(None);
    undefinedable_becomes_undefined: [undefinedable]
        Four => Ok(Field::Undefined), Three => Ok(None), Two => Ok(None);
    nullish_stores_it: [nullish]
        Four => Ok(Field::Null), Three => Ok(Some(None)), Two => Ok(None);
    it_never_brings_the_default: [default = 1]
        Four => Err("null"), Three => Err("null"), Two => Err("null"), u8 => Err("null");
    nullable_with_a_default_stores_it: [nullable, default = 1]
        Four => Ok(Field::Null), Three => Ok(Some(None)), Two => Ok(None);
    required_with_a_default_refuses_it: [required, default = 1]
        Four => Err("required"), u8 => Err("required");
    required_and_nullable_with_a_default_stores_it: [required, nullable, default = 1]
        Four => Ok(Field::Null), Two => Ok(None);
    optional_with_a_default_refuses_it: [optional, default = 1]
        Four => Err("null"), u8 => Err("null");
    exact_optional_with_a_default_refuses_it: [exact_optional, default = 1]
        Four => Err("null"), u8 => Err("null");
    undefinedable_with_a_default_refuses_it: [undefinedable, default = 1]
        Four => Err("null"), u8 => Err("null");
    nullish_with_a_default_refuses_it: [nullish, default = 1]
        Four => Err("null"), u8 => Err("null");
    it_never_brings_the_null_default: [null_default = 1]
        Four => Ok(Field::Missing), Two => Ok(None), u8 => Err("null");
    it_never_brings_the_missing_value: [missing = 1]
        Four => Err("null"), u8 => Err("null");
    it_clears_with_no_coercion_too: [coerce = false]
        Four => Ok(Field::Missing), Two => Ok(None), u8 => Err("null");
}

#[test]
fn it_never_empties_a_plain_collection_or_model() {
    let patch = r#"{"venue":null,"tags":null,"rooms":null}"#;
    assert_eq!(faults(crate::talk::talk().patched(patch)), ["venue null", "tags null", "rooms null"]);
}

#[test]
fn it_cannot_clear_a_field_that_a_sibling_requires() {
    #[derive(Attributes, Clone)]
    struct Parcel {
        insured: bool,
        #[attr(required_if = |insured| *insured)]
        worth: Option<u32>,
    }
    let parcel = Parcel { insured: true, worth: Some(9) };
    assert_eq!(faults(parcel.patched(r#"{"worth":null}"#)), ["worth required"]);
    assert_eq!(parcel.patched(r#"{"worth":null,"insured":false}"#).unwrap().worth, None);
}
