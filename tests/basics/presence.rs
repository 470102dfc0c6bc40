//! The presence table, for each type that can store a field.
//!
//! A row gives the outcome of a missing key, of undefined and of null. An outcome is what is stored,
//! or `!code` where `new` fails, or `stored !code` where only `validate` does.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Debug;

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use nullable_core::{Attributes, Errors, Field, input};

use crate::support::faults;
use crate::trial::{One, Strict, accepts, read};

fn outcomes<M: Attributes, T: Debug>(field: fn(&M) -> &T) -> String {
    let code = |errors: Errors| {
        assert_eq!((errors.len(), errors.first().pointer().as_str()), (1, "/v"));
        format!("!{}", errors.first().code())
    };
    let outcomes = [input!({}), input!({"v": undefined}), input!({"v": null})].map(|input| {
        let built = M::new(&input);
        let validated = built.as_ref().map_err(Errors::clone).and_then(M::validate);
        assert_eq!(M::parse(&input).is_ok(), validated.is_ok(), "`parse` is `new` and `validate`");
        if input.get("v") != Some(&input!(undefined)) {
            let stored = |model: M| model.attributes();
            assert_eq!(M::new(input.to_string()).map(stored), M::new(&input).map(stored));
        }
        let stored = built.ok().map(|model| format!("{:?}", field(&model)));
        stored.into_iter().chain(M::parse(&input).err().map(code)).collect::<Vec<_>>().join(" ")
    });
    outcomes.join(", ")
}

macro_rules! rows {
    ($type:ty: $([$($options:tt)*] $expected:literal;)*) => {$({
        #[derive(Attributes)]
        struct Model {
            #[attr($($options)*)]
            v: $type,
        }
        assert_eq!(outcomes(|model: &Model| &model.v), $expected, "{}", stringify!($($options)*));
    })*};
}

#[test]
fn a_field_stores_every_state() {
    rows! { Field<u8>:
        []                   "Missing, Undefined, Value(0)";
        [nullable]           "Missing, Undefined, Null";
        [required]           "Missing !required, Undefined !required, Null !required";
        [required, nullable] "Missing !required, Undefined !required, Null";
        [optional]           "Missing, Undefined, Null !null";
        [exact_optional]     "Missing, Undefined !undefined, Null !null";
        [undefinedable]      "Missing !required, Undefined, Null !null";
        [nullish]            "Missing, Undefined, Null";
    }
}

#[test]
fn a_field_with_a_default() {
    rows! { Field<u8>:
        [default = 7]                     "Value(7), Value(7), Value(7)";
        [default = 7, nullable]           "Value(7), Value(7), Null";
        [default = 7, required]           "Value(7), Value(7), Value(7)";
        [default = 7, required, nullable] "Value(7), Value(7), Null";
        [default = 7, optional]           "Value(7), Value(7), Null !null";
        [default = 7, exact_optional]     "Value(7), Undefined !undefined, Null !null";
        [default = 7, undefinedable]      "Missing !required, Value(7), Null !null";
        [default = 7, nullish]            "Value(7), Value(7), Value(7)";
    }
}

#[test]
fn a_double_option_stores_a_rejected_state_only_if_it_can_be_told_apart() {
    rows! { Option<Option<u8>>:
        []                   "None, None, Some(None)";
        [nullable]           "None, None, Some(None)";
        [required]           "None !required, None !required, Some(None) !required";
        [required, nullable] "None !required, None !required, Some(None)";
        [optional]           "None, None, Some(None) !null";
        [exact_optional]     "None, !undefined, Some(None) !null";
        [undefinedable]      "!required, None, Some(None) !null";
        [nullish]            "None, None, Some(None)";
    }
}

#[test]
fn a_double_option_with_a_default() {
    rows! { Option<Option<u8>>:
        [default = 7]                     "Some(Some(7)), Some(Some(7)), Some(Some(7))";
        [default = 7, nullable]           "Some(Some(7)), Some(Some(7)), Some(None)";
        [default = 7, required]           "Some(Some(7)), Some(Some(7)), Some(Some(7))";
        [default = 7, required, nullable] "Some(Some(7)), Some(Some(7)), Some(None)";
        [default = 7, optional]           "Some(Some(7)), Some(Some(7)), Some(None) !null";
        [default = 7, exact_optional]     "Some(Some(7)), None !undefined, Some(None) !null";
        [default = 7, undefinedable]      "None !required, Some(Some(7)), Some(None) !null";
        [default = 7, nullish]            "Some(Some(7)), Some(Some(7)), Some(Some(7))";
    }
}

#[test]
fn an_option_stores_a_rejected_state_only_if_none_is_never_valid() {
    rows! { Option<u8>:
        []                   "None, None, None";
        [nullable]           "None, None, None";
        [required]           "None !required, None !required, None !required";
        [required, nullable] "!required, !required, None";
        [optional]           "None, None, !null";
        [exact_optional]     "None, !undefined, !null";
        [undefinedable]      "!required, None, !null";
        [nullish]            "None, None, None";
    }
}

#[test]
fn an_option_with_a_default() {
    rows! { Option<u8>:
        [default = 7]                     "Some(7), Some(7), Some(7)";
        [default = 7, nullable]           "Some(7), Some(7), None";
        [default = 7, required]           "Some(7), Some(7), Some(7)";
        [default = 7, required, nullable] "Some(7), Some(7), None";
        [default = 7, optional]           "Some(7), Some(7), None !null";
        [default = 7, exact_optional]     "Some(7), None !undefined, None !null";
        [default = 7, undefinedable]      "None !required, Some(7), None !null";
        [default = 7, nullish]            "Some(7), Some(7), Some(7)";
    }
}

#[test]
fn a_plain_type_fails_new_for_whatever_is_no_value() {
    rows! { u8:
        []                            "!required, !required, 0";
        [required]                    "!required, !required, !required";
        [default = 7]                 "7, 7, 7";
        [default = 7, required]       "7, 7, 7";
        [default = 7, optional]       "7, 7, !null";
        [default = 7, exact_optional] "7, !undefined, !null";
        [default = 7, undefinedable]  "!required, 7, !null";
        [default = 7, nullish]        "7, 7, 7";
    }
}

#[test]
fn null_default_replaces_the_null_column() {
    rows! { Field<u8>:
        [null_default = 9]                        "Missing, Undefined, Value(9)";
        [null_default = 9, default = 7, nullable] "Value(7), Value(7), Value(9)";
        [null_default = 9, required, nullable]    "Missing !required, Undefined !required, Value(9)";
    }
}

#[test]
fn aliases_are_told_apart_as_their_types_are() {
    type Maybe = Option<u8>;
    type Change<T> = Option<Option<T>>;
    type State = Field<u8>;
    rows! { Maybe: [required, nullable] "!required, !required, None"; }
    rows! { Option<Maybe>: [nullable] "None, None, Some(None)"; }
    rows! { Change<u8>: [exact_optional] "None, !undefined, Some(None) !null"; }
    rows! { State: [] "Missing, Undefined, Value(0)"; }
}

#[test]
fn null_becomes_the_null_equivalent() {
    accepts(One { v: 0.0f32 }, &["null"]);
    accepts(One { v: false }, &["null"]);
    accepts(One { v: DateTime::<Utc>::UNIX_EPOCH }, &["null"]);
    accepts(One { v: NaiveDateTime::default() }, &["null"]);
    accepts(One { v: NaiveDate::from_ymd_opt(1970, 1, 1).unwrap() }, &["null"]);
    accepts(One { v: NaiveTime::MIN }, &["null"]);
    accepts(One { v: Vec::<u8>::new() }, &["null"]);
    accepts(One { v: HashMap::<String, u8>::new() }, &["null"]);
    accepts(One { v: BTreeMap::<u8, u8>::new() }, &["null"]);
    assert_eq!(One::<String>::new(r#"{"v": null}"#).unwrap().v, "");
}

#[test]
fn a_type_with_no_null_equivalent_treats_null_as_undefined() {
    rows! { Field<One<u8>>: [] "Missing, Undefined, Undefined"; }
    rows! { One<u8>: [] "!required, !required, !required"; }
}

#[test]
fn without_coercion_only_an_option_has_a_null_equivalent() {
    rows! { u8: [coerce = false] "!required, !required, !null"; }
    rows! { Field<u8>: [coerce = false] "Missing, Undefined, Null !null"; }
    rows! { Option<u8>: [coerce = false] "None, None, None"; }
    assert_eq!(faults(read::<Strict<Vec<u8>>>("null")), ["v null"]);
}
