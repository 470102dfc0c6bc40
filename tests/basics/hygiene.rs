//! Generated code and the trait keep out of the way of the user's names.

use nullable_core::Attributes;

use crate::support::faults;

#[test]
fn fields_may_have_the_names_that_generated_code_would_use() {
    #[derive(Attributes)]
    struct Model {
        #[attr(min = 1)]
        reader: u8,
        #[attr(default = |reader, r#type| reader + r#type)]
        errors: u8,
        #[attr(max = field(errors))]
        r#type: u8,
        #[attr(default = |errors| errors + 1)]
        writer: u8,
        #[attr(default = |writer| writer + 1)]
        context: u8,
        report: Option<u8>,
        rules: Option<u8>,
        value: Option<u8>,
        step: Option<u8>,
    }
    let model = Model::parse(r#"{"reader": 1, "type": 2}"#).unwrap();
    assert_eq!(model.to_json_string(), r#"{"reader":1,"errors":3,"type":2,"writer":4,"context":5}"#);
    assert_eq!(faults(Model::parse(r#"{"reader": 0, "errors": 1, "type": 2}"#)), ["reader min", "type max"]);
}

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, reason = "they are here to be in the way")]
mod shadowed {
    struct Result;
    struct Ok;
    struct Err;
    struct Some;
    struct None;
    struct Default;
    struct Vec;
    struct Box;
    struct Field;
    struct str;
    struct usize;
    struct bool;
    mod core {}
    mod std {}
    const reader: u8 = 0;
    const value: u8 = 0;

    /// A model like any other, whatever its name says.
    #[derive(nullable_core::Attributes)]
    pub struct Option<T> {
        pub held: T,
    }

    #[derive(nullable_core::Attributes)]
    #[attr(transform = |it: Self| it)]
    pub struct Model {
        pub option: Option<u8>,
        #[attr(default, max = 3)]
        pub count: u8,
        #[attr(default = |count| count + 1, fallback = 0)]
        pub next: u8,
        #[attr(nullable, trim, default = "a", serialize_default = "b")]
        pub text: ::std::option::Option<String>,
    }
}

#[test]
fn the_prelude_may_be_shadowed() {
    let model = shadowed::Model::parse(r#"{"option": {"held": 1}}"#).unwrap();
    assert_eq!(model.to_json_string(), r#"{"option":{"held":1},"count":0,"next":1,"text":"a"}"#);
    assert_eq!(faults(shadowed::Model::parse(r#"{"count": 4}"#)), ["option required", "count max"]);
}

#[derive(Attributes, Debug, PartialEq)]
struct Counter {
    count: u8,
}

impl Counter {
    fn new() -> Self {
        Self { count: 1 }
    }
}

#[test]
fn a_struct_may_have_its_own_new() {
    assert_eq!(<Counter as Attributes>::new(r#"{"count": 1}"#), Ok(Counter::new()));
}

#[test]
fn the_trait_shadows_no_standard_method() {
    let counters = Vec::<Counter>::parse(r#"[{"count": 2}, {"count": 1}]"#).unwrap();
    assert_eq!(counters.get(1), Some(&Counter::new()));
    assert_eq!(Vec::<Counter>::new(), []);
    assert_eq!(*Box::new(Counter::new()), Counter { count: 1 });
    assert_eq!("7".parse(), Ok(7));
}
