//! Items by their numbers, and lists in flat patches.

use std::collections::{BTreeMap, BTreeSet};

use nullable_core::Form;

use crate::{pairs, patched, read};

models! {
    struct Range(#[attr(default = 0)] u16, #[attr(default = 1000, max = 1000)] u16);
    struct Filter { price: Option<Range>, pair: Option<(Option<u8>, u8)>, #[attr(each(max = 9))] three: Option<[Option<u8>; 3]> }
    struct Host { name: String, #[attr(default = 80, min = 1)] port: u16, #[attr(read_only)] id: Option<u8> }
    struct Cluster { hosts: Vec<Host> }
    struct Post { #[attr(default = vec!["new".into()])] tags: Vec<String>, ids: Option<BTreeSet<u8>> }
}

const HOSTS: &str = r#"{"hosts":[{"name":"a","port":1},{"name":"b","port":2,"id":7}]}"#;

#[test]
fn a_number_is_a_place_in_a_tuple_or_an_array() {
    let read = |body| read::<Filter>(Form::urlencoded(body));
    assert_eq!(
        read("price[1]=50&pair[1]=2&three[2]=3"),
        r#"{"price":[0,50],"pair":[null,2],"three":[null,null,3]}"#
    );
    assert_eq!(
        read("price[1]=5000&pair[0]=1&three[1]=10&three[2]=1"),
        "price[1] max, pair[1] required, three[1] max"
    );
    assert_eq!(
        read("price[2]=1&pair[0]=1&pair[00]=1&pair[1]=1&three[999999999]=1"),
        "price type, pair type, three type"
    );
}

#[test]
fn a_patch_of_one_place_leaves_the_others() {
    let stored = r#"{"price":[5,9],"three":[1,2,3]}"#;
    for patch in [pairs("PRICE__1=50&THREE__0=9"), Form::urlencoded("price[1]=50&three[0]=9")] {
        assert_eq!(patched::<Filter>(stored, patch), r#"{"price":[5,50],"three":[9,2,3]}"#);
    }
}

#[test]
fn pairs_patch_an_item_or_add_the_next() {
    let patched = |text| patched::<Cluster>(HOSTS, pairs(text));
    assert_eq!(patched("HOSTS__1__NAME=c"), HOSTS.replace("\"b\"", "\"c\""));
    assert_eq!(
        patched("HOSTS_3_NAME=d&HOSTS_2_NAME=c&HOSTS_4_NAME="),
        HOSTS.replace(']', r#",{"name":"c","port":80},{"name":"d","port":80}]"#)
    );
    assert_eq!(patched("HOSTS__3__NAME=c"), "HOSTS[3] unknown_field");
    assert_eq!(patched("HOSTS__1__PORT=0"), "HOSTS[1].PORT min");
    assert_eq!(patched("HOSTS__1__ID=8"), "HOSTS[1].ID read_only");
}

#[test]
fn a_browser_sends_the_whole_list() {
    assert_eq!(
        patched::<Cluster>(HOSTS, Form::urlencoded("hosts[1].name=c")),
        r#"{"hosts":[{"name":"c","port":80}]}"#
    );
}

#[test]
fn the_hidden_input_of_a_selection_empties_it() {
    let stored = r#"{"tags":["a","b"],"ids":[1]}"#;
    let patched_by = |body| patched::<Post>(stored, Form::urlencoded(body));
    assert_eq!(patched_by("tags[]=&ids[]="), r#"{"tags":[],"ids":[]}"#);
    assert_eq!(patched_by("tags[]=&tags[]=c"), r#"{"tags":["c"],"ids":[1]}"#);
    assert_eq!(patched_by("tags=&ids="), stored);
    assert_eq!(read::<Post>(Form::urlencoded("tags[]=&ids[]=")), r#"{"tags":[]}"#);
}

#[test]
fn that_holds_in_groups_parts_and_maps() {
    models! {
        struct Tags { tags: Vec<u8>, note: Option<String> }
        struct Page { inner: Option<Tags>, absent: Option<Tags>, by: BTreeMap<String, Vec<u8>>, #[attr(flatten)] part: Option<Tags> }
    }
    let stored = r#"{"inner":{"tags":[1],"note":"n"},"by":{"a":[1]},"tags":[1]}"#;
    let patch = Form::urlencoded("inner.tags[]=&inner.note=&absent.tags[]=&by.a[]=&by.b[]=&tags[]=");
    assert_eq!(patched::<Page>(stored, patch), r#"{"inner":{"tags":[],"note":"n"},"by":{"a":[]},"tags":[]}"#);
}

#[test]
fn a_row_with_no_number_is_refused_unless_it_is_blank() {
    models! {
        struct Row { name: Option<String>, host: Option<Host> }
        struct Table { rows: Vec<Row> }
    }
    let read = |body| read::<Table>(Form::urlencoded(body));
    for body in
        ["rows[0][name]=a&rows[new_1][name]=c", "rows[-1][name]=a", "rows[18446744073709551616][name]=a"]
    {
        assert_eq!(read(body), "rows type", "{body}");
    }
    assert_eq!(read("rows[0][name]=a&rows[__prefix__][name]="), r#"{"rows":[{"name":"a"}]}"#);
    assert_eq!(
        read("rows.name=a&rows.host.name=h"),
        r#"{"rows":[{"name":"a","host":{"name":"h","port":80}}]}"#
    );
}

#[test]
fn a_patch_of_blank_rows_changes_nothing() {
    for body in ["hosts[0][name]=", "hosts[0][other]=", "hosts[0][other][]="] {
        assert_eq!(patched::<Cluster>(HOSTS, Form::urlencoded(body)), HOSTS);
    }
}

#[test]
fn pairs_leave_no_gap_in_a_list_that_they_make() {
    models! {
        struct Codes { codes: Option<Vec<u8>> }
    }
    for stored in ["{}", r#"{"codes":[]}"#] {
        assert_eq!(patched::<Codes>(stored, pairs("CODES_0=1&CODES_1=2&CODES_2=")), r#"{"codes":[1,2]}"#);
        for text in ["CODES_1=1", "CODES_0=&CODES_1=1"] {
            assert_eq!(patched::<Codes>(stored, pairs(text)), "CODES[1] unknown_field");
        }
    }
}
