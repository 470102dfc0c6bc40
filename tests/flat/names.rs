//! A name nests only where the model does, and one that nothing reads costs nothing.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Form};
use serde_json::Value;

use crate::{pairs, patched, read, split};

models! {
    struct Db { host: String, pool: Option<Pool> }
    struct Pool { max_size: u8 }
    struct Row { weight: Option<u8>, db: Option<Db>, #[attr(flatten)] rest: BTreeMap<String, String> }
    struct Plain { weight: Option<u8>, #[attr(default)] labels: BTreeMap<String, String>, db: Option<Db> }
}

#[test]
fn a_map_of_text_keeps_whole_names() {
    let text = "Ref. no=1&Weight [kg]=2&utm.source=3&weight.unit=4&a[]=5&x[][y]=6&db.host=h";
    let expected = r#"{"db":{"host":"h"},"Ref. no":"1","Weight [kg]":"2","a[]":"5","utm.source":"3","weight.unit":"4","x[][y]":"6"}"#;
    for form in [pairs(text), Form::from_inputs(split(text))] {
        assert_eq!(read::<Row>(&form), expected);
        assert_eq!(read::<Row>(Form::from_inputs(Row::parse(&form).unwrap().to_pairs())), expected);
        assert_eq!(patched::<Row>("{}", form.clone()), expected);
        assert_eq!(read::<Row>(Form::from_inputs(Row::partial_cstruct(form).unwrap().to_pairs())), expected);
    }
    assert_eq!(read::<crate::Map<u8>>(pairs("[kg]=1&a.b=2")), r#"{"[kg]":1,"a.b":2}"#);
}

#[test]
fn that_holds_further_down() {
    assert_eq!(
        read::<Plain>(pairs("labels.app.io/name=a&labels[x.y]=b&LABELS__p__q=c")),
        r#"{"labels":{"app.io/name":"a","p__q":"c","x.y":"b"}}"#
    );
    models! {
        struct Hook { #[attr(rename = "hub.mode")] mode: String, #[attr(rename = "hub.db")] db: Db }
        struct Outer { hooks: Vec<Hook>, #[attr(flatten, prefix = "x-")] more: BTreeMap<String, Vec<u8>> }
    }
    assert_eq!(
        read::<Outer>(Form::urlencoded("hooks[0].hub.mode=m&hooks[0].hub.db[host]=h&x-a.b[]=1&x-a.b[]=2")),
        r#"{"hooks":[{"hub.mode":"m","hub.db":{"host":"h"}}],"x-a.b":[1,2]}"#
    );
}

#[test]
fn a_map_of_anything_nests_but_not_at_punctuation() {
    assert_eq!(
        read::<crate::Map<Value>>(pairs("a.b=1&Ref. no=2&Weight [kg]=3")),
        r#"{"Ref. no":"2","Weight [kg]":"3","a":{"b":"1"}}"#
    );
}

#[test]
fn a_name_below_a_scalar_is_a_fault_only_in_its_place() {
    assert_eq!(read::<Plain>(Form::urlencoded("weight=1&weight.x=2")), r#"{"weight":1,"labels":{}}"#);
    assert_eq!(read::<Plain>(Form::urlencoded("weight.x=2")), "weight type");
    assert_eq!(read::<Plain>(Form::urlencoded("DB.host=h")), "DB misspelled_field");
}

#[test]
fn what_nothing_reads_may_be_malformed() {
    let read = |body: &str| read::<Plain>(Form::urlencoded(body));
    for junk in ["utm_term=caf%E9", "caf%E9=1", "x[][y]=1", "x=1&x[a]=2&x[]=3", "db.host=h&db[x][][y]=%E9"] {
        assert!(read(&format!("{junk}&weight=1")).starts_with(r#"{"weight":1,"#), "{junk}");
    }
    for body in ["db.host=caf%E9", "labels.caf%E9=1", "labels.a=%C3&labels.b=%A9"] {
        assert_eq!(read(body), "syntax", "{body}");
    }
    assert_eq!(read("db[][host]=h"), "db syntax");
}

#[test]
fn unread_names_take_memory_near_their_size() {
    for (step, most) in [("[a]".repeat(125), 2), (String::new(), 10)] {
        let mut body = String::from("weight=1");
        while body.len() < 2 << 20 {
            body += &format!("&k{}{step}=1", body.len());
        }
        let used = allocation_counter::measure(|| {
            assert_eq!(Plain::parse(Form::urlencoded(&body)).unwrap().weight, Some(1))
        });
        assert!(used.bytes_max < most * body.len() as u64, "{}", used.bytes_max);
    }
}

#[test]
fn one_underscore_or_a_space_nests_where_a_field_is_named() {
    let expected = r#"{"labels":{},"db":{"host":"h","pool":{"max_size":5}}}"#;
    for text in
        ["DB_HOST=h&DB_POOL_MAX_SIZE=5", "Db Host=h&db.pool_maxSize=5", "DB__HOST=h&DB_POOL__MAX_SIZE=5"]
    {
        assert_eq!(read::<Plain>(pairs(text)), expected, "{text}");
    }
    assert_eq!(read::<Plain>(pairs("DB_VERSION=1&DBHOST=h&LABELS_A=b")), r#"{"labels":{}}"#);
    assert_eq!(read::<Plain>(Form::urlencoded("db_host=h")), r#"{"labels":{}}"#);
    assert_eq!(read::<Row>(pairs("DB_HOST=h&DB_NAME=n")), r#"{"db":{"host":"h"},"DB_NAME":"n"}"#);
}

#[test]
fn that_reaches_parts_variants_and_items() {
    models! {
        #[attr(tag = "kind")]
        enum Store { Sql { db: Db }, Many { dbs: Vec<Db> } }
        #[attr(unknown = deny)]
        struct App { #[attr(flatten, prefix = "main_")] store: Option<Store> }
    }
    assert_eq!(
        read::<App>(pairs("MAIN_KIND=Sql&MAIN_DB_HOST=h")),
        r#"{"main_kind":"Sql","main_db":{"host":"h"}}"#
    );
    assert_eq!(
        read::<App>(pairs("MAIN_KIND=Many&MAIN_DBS_1_HOST=b&MAIN_DBS_0_HOST=a")),
        r#"{"main_kind":"Many","main_dbs":[{"host":"a"},{"host":"b"}]}"#
    );
}

#[test]
fn a_name_that_two_fields_could_have_is_refused() {
    models! {
        struct Size { max_size: Option<u8> }
        struct Outer { pool: Option<Size> }
        struct App { db: Option<Outer>, db_pool: Option<Size>, db_pool_size: Option<u8> }
    }
    let errors = App::parse(pairs("DB_POOL_MAX_SIZE=1")).unwrap_err().to_string();
    assert!(errors.starts_with("DB_POOL_MAX_SIZE: could belong to `db` or to `db_pool`"), "{errors}");
    assert_eq!(
        read::<App>(pairs("DB_POOL__MAX_SIZE=1&DB_POOL_SIZE=2")),
        r#"{"db_pool":{"max_size":1},"db_pool_size":2}"#
    );
}

#[test]
fn two_spellings_with_one_value_are_one() {
    models! {
        struct Net { http_proxy: String, #[attr(flatten)] row: Row }
    }
    assert_eq!(
        read::<Net>(pairs("HTTP_PROXY=p&http_proxy=p&DB_HOST=h&db_host=h&WEIGHT=1&weight=1")),
        r#"{"http_proxy":"p","weight":1,"db":{"host":"h"}}"#
    );
    assert_eq!(read::<Net>(pairs("HTTP_PROXY=p&http_proxy=q")), "http_proxy duplicate_field");
}

#[test]
fn many_keys_are_grouped_as_few_are() {
    let text = (0..100).map(|at| format!("k{}[]={at}", at % 50)).collect::<Vec<_>>().join("&");
    let map = crate::Map::<Vec<u8>>::parse(Form::urlencoded(text)).unwrap().0;
    assert_eq!(map, (0..50).map(|at| (format!("k{at}"), vec![at, at + 50])).collect());
}

#[test]
fn a_prefix_ends_where_a_word_does() {
    models! {
        struct Tagged { #[attr(flatten, prefix = "tag_")] tags: BTreeMap<String, u8> }
    }
    assert_eq!(read::<Tagged>(pairs("Tagline=1&TAGS=2&Tag A=3&tagB=4")), r#"{"tag_A":3,"tag_B":4}"#);
}

#[test]
fn one_underscore_leads_into_a_variant_and_is_one_with_two() {
    models! {
        enum Pay { Cash, Card { number: u8 } }
        struct Till { pay: Option<Pay> }
    }
    assert_eq!(
        read::<Till>(pairs("PAY_CARD_NUMBER=1&PAY__CARD_NUMBER=1")),
        r#"{"pay":{"Card":{"number":1}}}"#
    );
}
