//! The examples and the two tables of Colander's page on null, which is `undefined` here.

use nullable_core::{Attributes, Field, Input, input};

use crate::support::faults;
use crate::trial::Maybe;

#[derive(Attributes)]
struct Person {
    #[attr(required)]
    name: Field<String>,
    #[attr(required, min = 0, max = 200)]
    age: Field<i32>,
    #[attr(required, serialize_default = "brown")]
    hair_color: Field<String>,
}

/// The text form of `data`, which is the same with an instance and without one.
fn serialized<M: Attributes>(data: Input) -> Input {
    let cstruct = M::partial_cstruct(&data).unwrap();
    assert_eq!(M::new(data).unwrap().to_cstruct(), cstruct);
    cstruct
}

#[test]
fn a_missing_key_is_serialized_as_its_default() {
    assert_eq!(
        serialized::<Person>(input!({"name": "Fred", "age": 20})),
        input!({"name": "Fred", "age": "20", "hair_color": "brown"})
    );
}

#[test]
fn undefined_is_serialized_as_its_default() {
    let cstruct = serialized::<Person>(input!({"name": "Fred", "age": 20, "hair_color": undefined}));
    assert_eq!(cstruct.get("hair_color"), Some(&input!("brown")));
}

#[test]
fn a_missing_key_with_no_default_is_serialized_as_undefined() {
    #[derive(Attributes)]
    struct Person {
        name: String,
        #[attr(min = 0, max = 200)]
        age: i32,
        #[attr(required)]
        hair_color: Field<String>,
    }
    assert_eq!(
        serialized::<Person>(input!({"name": "Fred", "age": 20})),
        input!({"name": "Fred", "age": "20", "hair_color": undefined})
    );
}

#[test]
fn an_absent_boolean_is_serialized_as_neither_true_nor_false() {
    assert_eq!(serialized::<Maybe<bool>>(input!({})), input!({"v": undefined}));
}

#[test]
fn partial_data_is_not_deserialized_and_the_serialize_default_does_not_help() {
    assert_eq!(faults(Person::parse(input!({"name": "Fred", "age": "20"}))), ["hair_color required"]);
}

#[derive(Attributes)]
struct Ageless {
    name: String,
    #[attr(missing = null)]
    age: Field<i32>,
}

#[test]
fn undefined_is_deserialized_as_the_missing_value() {
    let person = Ageless::parse(input!({"name": "Fred", "age": undefined})).unwrap();
    assert_eq!(person.attributes(), input!({"name": "Fred", "age": null}));
}

#[test]
fn a_missing_key_is_deserialized_as_the_missing_value() {
    assert_eq!(Ageless::parse(input!({"name": "Fred"})).unwrap().age, Field::Null);
}

#[test]
fn the_missing_value_is_not_validated_and_may_be_empty_text() {
    #[derive(Attributes)]
    struct Model {
        #[attr(missing = "", min_length = 2)]
        name: String,
    }
    assert_eq!(Model::parse("{}").unwrap().name, "");
}

/// A test for each row: the options of `v`, the input, and what `$outcome` gives.
macro_rules! table {
    ($outcome:ident: $($test:ident: [$($options:tt)*] $input:tt => $expected:expr;)*) => {$(
        #[test]
        fn $test() {
            #[derive(Attributes)]
            struct Model {
                #[attr($($options)*)]
                v: Field<i32>,
            }
            assert_eq!($outcome::<Model>(input!($input)), $expected);
        }
    )*};
}

// The page's last row contradicts its first. Colander itself does as the first says.
table! { serialized:
    undefined_writes_the_default: [required, serialize_default = 2] {"v": undefined} => input!({"v": "2"});
    missing_writes_the_default: [required, serialize_default = 2] {} => input!({"v": "2"});
    undefined_writes_an_undefined_default:
        [required, serialize_default = undefined] {"v": undefined} => input!({"v": undefined});
    missing_writes_an_undefined_default: [required, serialize_default = undefined] {} => input!({"v": undefined});
    a_value_is_written_with_no_default: [required] {"v": 1} => input!({"v": "1"});
    a_value_is_written_over_a_default: [required, serialize_default = 2] {"v": 1} => input!({"v": "1"});
    a_value_is_written_over_an_undefined_default:
        [required, serialize_default = undefined] {"v": 1} => input!({"v": "1"});
    undefined_is_written_with_no_default: [required] {"v": undefined} => input!({"v": undefined});
}

fn deserialized<M: Attributes>(cstruct: Input) -> Result<Input, String> {
    M::parse(cstruct).map(|model| model.attributes()).map_err(|errors| errors.to_string())
}

table! { deserialized:
    undefined_is_invalid_with_no_missing_value: [required] {"v": undefined} => Err("v: is required".into());
    missing_is_invalid_with_no_missing_value: [required] {} => Err("v: is required".into());
    undefined_reads_as_the_missing_value: [missing = 2] {"v": undefined} => Ok(input!({"v": 2}));
    missing_reads_as_the_missing_value: [missing = 2] {} => Ok(input!({"v": 2}));
    missing_reads_as_an_undefined_missing_value: [missing = undefined] {} => Ok(input!({"v": undefined}));
    a_value_is_read_with_no_missing_value: [required] {"v": "1"} => Ok(input!({"v": 1}));
    a_value_is_read_over_an_undefined_missing_value: [missing = undefined] {"v": "1"} => Ok(input!({"v": 1}));
    a_value_is_read_over_a_missing_value: [missing = 2] {"v": "1"} => Ok(input!({"v": 1}));
}
