//! `separator`.

use std::collections::{BTreeMap, BTreeSet};

use nullable_core::{Attributes, Form};

use crate::{pairs, patched, read};

models! {
    #[attr(serde)]
    struct Search {
        #[attr(separator = ",", max_length = 3, each(max = 9))]
        ids: Option<Vec<u8>>,
        #[attr(separator = ",")]
        tags: Option<Vec<String>>,
        #[attr(separator = " ")]
        scopes: Option<BTreeSet<String>>,
        #[attr(separator = "x", coerce = false)]
        size: Option<(u16, u16)>,
        #[attr(each(separator = ";"))]
        by: Option<BTreeMap<String, Vec<Option<u8>>>>,
    }
}

#[test]
fn a_list_may_be_one_text_from_any_source() {
    let expected = r#"{"ids":[1,2],"scopes":["a","b"],"size":[640,480],"by":{"k":[1,null,3]}}"#;
    assert_eq!(read::<Search>(Form::urlencoded("ids=1,+2,&scopes=b++a&size=640x480&by.k=1;;3")), expected);
    assert_eq!(read::<Search>(pairs("IDS=1,2&SCOPES=a b&SIZE=640x480&BY__k=1;;3")), expected);
    let text = r#"{"ids":"1,2","scopes":"a b","size":"640x480","by":{"k":"1;;3"}}"#;
    assert_eq!([read::<Search>(text), read::<Search>(expected)], [expected; 2]);
    assert_eq!(serde_yaml::from_str::<Search>(text).unwrap().to_json_string(), expected);
    assert_eq!(read::<Search>(r#"{"ids":7,"tags":""}"#), r#"{"ids":[7],"tags":[]}"#);
}

#[test]
fn a_repeated_name_is_split_too_and_a_listed_item_is_not() {
    assert_eq!(read::<Search>(Form::urlencoded("tags=a,b&tags=c")), r#"{"tags":["a","b","c"]}"#);
    for source in [read::<Search>(Form::urlencoded("tags[0]=a,b")), read::<Search>(r#"{"tags":["a,b"]}"#)] {
        assert_eq!(source, r#"{"tags":["a,b"]}"#);
    }
}

#[test]
fn each_item_has_its_error() {
    assert_eq!(
        read::<Search>(Form::urlencoded("ids=1,x,10,2&scopes=a+a&size=1")),
        "ids max_length, ids[1] type, ids[2] max, scopes unique, size type"
    );
}

#[test]
fn it_replaces_the_list_in_a_patch() {
    assert_eq!(patched::<Search>(r#"{"ids":[1,2,3]}"#, pairs("ids=4,5")), r#"{"ids":[4,5]}"#);
    let mut search = Search::parse("{}").unwrap();
    search.set_attr("ids", "6,7").unwrap();
    assert_eq!(search.ids, Some(vec![6, 7]));
}

#[test]
fn one_input_shows_it_where_that_reads_back() {
    let search = Search::parse(r#"{"ids":[1,2],"tags":["a,b"," c"]}"#).unwrap();
    let inputs = search.to_pairs();
    assert_eq!(
        Vec::from_iter(inputs[..3].iter().map(|(name, value)| format!("{name}={value}"))),
        ["ids=1,2", "tags[0]=a,b", "tags[1]= c"]
    );
    assert_eq!(Search::parse(Form::from_inputs(inputs)), Ok(search));
    assert_eq!(
        Search::partial_cstruct(Form::urlencoded("ids=1,+x")).unwrap().to_pairs()[0],
        ("ids".into(), "1, x".into())
    );
}
