//! An absent value where there is no key to leave out.

use nullable_core::{Attributes, Field, Form, input};

use crate::sources::{parse, reads_back};
use crate::support::faults;

models! {
    struct Scores {
        #[attr(each(optional))]
        all: Vec<Option<u8>>,
    }
}

#[test]
fn a_list_that_rejects_null_drops_a_forms_blank_item() {
    let scores = Scores::parse(Form::urlencoded("all=1&all=&all=3")).unwrap();
    assert_eq!(scores.all, [Some(1), Some(3)]);
    reads_back(&scores);
    assert_eq!(faults(Scores::parse(Form::urlencoded("all=&all=x"))), ["all[1] type"]);
}

#[test]
fn and_is_invalid_with_an_absent_one() {
    assert_eq!(faults(Scores { all: vec![Some(1), None] }.validate()), ["all[1] required"]);
    assert_eq!(faults(Scores::parse(input!({"all": [undefined]}))), ["all[0] required"]);
    assert_eq!(faults(parse::<Scores>(r#"{"all":[null]}"#)), ["all[0] null"]);
}

#[test]
fn a_newtype_or_a_tuple_reads_the_null_that_it_writes() {
    models! {
        struct Nick(#[attr(optional)] Option<String>);
        struct Range(u8, #[attr(optional, default)] Option<u8>);
        struct Later(#[attr(undefinedable)] Field<u8>);
        struct Profile { nick: Nick, range: Range }
    }
    let profile = parse::<Profile>(r#"{"range":[1]}"#).unwrap();
    assert_eq!(profile.to_json_string(), r#"{"nick":null,"range":[1,null]}"#);
    reads_back(&profile);
    reads_back(&Later(Field::Undefined));
}
