//! The derive in hostile surroundings.

use nullable_core::{Attributes, Options};
use serde_json::json;

use crate::outcome::{found, round_trips, written};
use crate::support::faults;

/// Models that between them reach every part of the generated code. `$attr` goes on each.
macro_rules! models {
    ($(#[$attr:meta])*) => {
        /// Limits from outside.
        #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
        pub struct Limits {
            /// The most.
            pub most: ::core::primitive::u8,
        }

        /// A struct.
        #[derive(::nullable_core::Attributes, ::core::fmt::Debug)]
        #[attr(context = Limits, transform = |all| all, check = |_| ::core::result::Result::<(), ::nullable_core::Error>::Ok(()))]
        $(#[$attr])*
        pub struct All {
            #[attr(default = context.most, max = context.most, transform = |low| low)]
            low: ::core::primitive::u8,
            #[attr(default = |low| *low, min = field(low), message = "is low")]
            high: ::core::primitive::u8,
            #[attr(required_if = |low| *low == 0, trim, regex = "a", uuid(version = 4), fallback = undefined)]
            text: ::core::option::Option<::std::string::String>,
            #[attr(default, keys(with = ::nullable_core::with::text), each(one_of = [1, 2]))]
            map: ::std::collections::BTreeMap<::std::net::IpAddr, ::core::primitive::u8>,
            #[attr(flatten)]
            choice: ::nullable_core::Field<Choice<::core::primitive::u8>>,
            #[attr(skip, default = |high| *high)]
            copy: ::core::primitive::u8,
        }

        #[derive(::nullable_core::Attributes, ::core::fmt::Debug)]
        #[attr(untagged, serde)]
        $(#[$attr])*
        enum Choice<T> {
            Unit,
            Pair(T, Private),
            Named {
                #[attr(positive)]
                value: T,
            },
        }

        #[derive(::nullable_core::Attributes, ::core::fmt::Debug)]
        $(#[$attr])*
        struct Private(::core::primitive::u8);

        impl All {
            /// The field that is not written.
            #[must_use]
            pub const fn copied(&self) -> ::core::primitive::u8 {
                self.copy
            }
        }
    };
}

pub(crate) use models;

/// Tests what [`models`] has put in the module.
macro_rules! exercise {
    ($module:ident) => {{
        let options = nullable_core::Options::new().context(&$module::Limits { most: 3 });
        let all =
            <$module::All as nullable_core::Attributes>::parse_with(r#"{"value": 1}"#, options).unwrap();
        assert_eq!(all.copied(), 3);
        assert_eq!(
            nullable_core::Attributes::to_json_string(&all),
            r#"{"low":3,"high":3,"map":{},"value":1}"#
        );
    }};
}

pub(crate) use exercise;

#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types, unused_macros, reason = "they only shadow the usual names")]
mod shadowed {
    struct Option;
    struct Result;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Vec;
    struct Default;
    struct Field;
    struct Value;
    struct bool;
    struct str;
    struct usize;
    struct u8;
    mod std {}
    mod core {}
    mod serde {}
    mod nullable_core {}
    macro_rules! vec {
        () => {};
    }
    macro_rules! panic {
        () => {};
    }

    super::models!();
}

#[test]
fn it_needs_no_prelude_and_minds_no_shadowed_name() {
    exercise!(shadowed);
}

mod facade {
    pub use nullable_core as models;
}

mod renamed {
    super::models!(#[attr(crate = super::facade::models)]);
}

#[test]
fn the_crate_may_go_by_another_path() {
    exercise!(renamed);
}

#[test]
fn options_may_come_from_the_fragments_of_a_macro() {
    macro_rules! model {
        ($name:ident, $context:ty, $case:literal, $strict:expr, $field:ident: $ty:ty, $default:expr, $most:expr, $rule:meta, $module:path) => {
            #[derive(Attributes)]
            #[attr(context = $context, rename_all = $case, coerce = $strict)]
            struct $name<T> {
                #[attr(default = $default, $rule)]
                $field: $ty,
                #[attr(default = |$field| $field * 2, min = field($field), max = $most * 2)]
                twice: $ty,
                #[attr(with = $module)]
                other: Option<$ty>,
                extra: Option<T>,
            }
        };
    }
    model!(Made, u8, "UPPERCASE", false, once: u8, 1 + 1, 1 + 2, max = *context, nullable_core::with::text);
    let parse = |input| Made::<u8>::parse_with(input, Options::new().context(&2_u8));
    assert_eq!(parse(json!({"OTHER": "1"})).unwrap().to_json(), json!({"ONCE": 2, "TWICE": 4, "OTHER": "1"}));
    assert_eq!(
        faults(parse(json!({"ONCE": 3, "TWICE": 7, "EXTRA": "1"}))),
        ["ONCE max", "TWICE max", "EXTRA type"]
    );
}

#[test]
fn fields_and_methods_may_have_the_names_that_the_library_uses() {
    #[derive(Attributes)]
    struct Clash {
        reader: u8,
        #[attr(default = |reader| *reader)]
        report: u8,
        #[attr(min = field(report))]
        r#match: u8,
    }
    #[allow(dead_code, reason = "they only take the names")]
    impl Clash {
        const KIND: () = ();
        const RECORD: () = ();
        fn parse_with() {}
        fn read() {}
        fn check() {}
        fn write() {}
        fn merge() {}
    }
    assert_eq!(found::<Clash>(json!({"reader": 2, "match": 1})), ["match min"]);
}

#[test]
fn variants_may_have_the_names_of_associated_items() {
    #[derive(Attributes)]
    #[allow(clippy::upper_case_acronyms, reason = "these names are the point")]
    enum Clash {
        None,
        Some(u8),
        Value,
        KIND,
        RECORD,
    }
    round_trips::<Vec<Clash>>(json!(["None", {"Some": 1}, "Value", "KIND", "RECORD"]));
}

#[test]
#[expect(deprecated, reason = "the derive warns that the keys differ")]
fn it_stands_beside_the_derives_of_serde() {
    #[derive(Attributes, serde::Serialize, serde::Deserialize)]
    #[serde(rename_all = "UPPERCASE")]
    struct Both {
        #[serde(default)]
        #[attr(default = 7)]
        size: u8,
        #[cfg(any())]
        absent: Unknown,
        #[cfg_attr(all(), attr(rename = "on"))]
        flag: Option<bool>,
    }
    assert_eq!(written::<Both>(json!({"on": true})), json!({"size": 7, "on": true}));
    assert_eq!(json!(serde_json::from_str::<Both>("{}").unwrap()), json!({"SIZE": 0, "FLAG": null}));
}
