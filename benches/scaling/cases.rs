//! The models, and their input at each scale.

use std::collections::HashMap;

use indexmap::IndexMap;
use nullable_core::{Attributes, Error, Form};

use crate::timing::{Timing, timed, timed_async, timed_call, timed_trip};

const MILLION: usize = 1_000_000;

#[derive(Attributes)]
struct Distinct(#[attr(unique)] Vec<u32>);

#[derive(Attributes)]
struct Counts(HashMap<String, u8>);

#[derive(Attributes)]
struct Numbers {
    whole: Option<u64>,
    float: Option<f64>,
    items: Option<Vec<String>>,
}

/// Each variant reads the whole subtree before it can fail.
#[derive(Attributes)]
#[attr(untagged)]
enum Guess {
    Flag { next: Box<Guess>, end: bool },
    Text { next: Box<Guess>, end: String },
    List { next: Box<Guess>, end: Vec<u8> },
    Leaf(u8),
}

#[derive(Attributes)]
#[attr(tag = "type")]
enum Tree {
    Branch { next: Box<Tree> },
    Leaf { load: Vec<u8> },
}

#[derive(Attributes, Clone)]
struct Ordered(IndexMap<String, u8>);

async fn refuse<T>(_: &T) -> Result<(), Error> {
    Err(Error::new("taken", "is taken"))
}

async fn accept<T>(_: &T) -> Result<(), Error> {
    Ok(())
}

#[derive(Attributes)]
struct Taken(#[attr(each(check_async = refuse))] Vec<u32>);

#[derive(Attributes)]
struct CheckedField {
    next: Option<Box<CheckedField>>,
    #[attr(check_async = accept)]
    name: String,
}

/// Each check gets a copy of all that is below it.
#[derive(Attributes, Clone)]
#[attr(check_async = accept)]
struct CheckedWhole {
    next: Option<Box<CheckedWhole>>,
    name: String,
}

#[derive(Attributes)]
struct Prefixed {
    #[attr(flatten, prefix = "to_")]
    link: Link,
}

#[derive(Attributes)]
struct Link {
    next: Option<Box<Prefixed>>,
    name: String,
}

#[derive(Attributes)]
struct TwoMaps {
    #[attr(flatten, prefix = "k1")]
    some: HashMap<String, u8>,
    #[attr(flatten)]
    rest: HashMap<String, u8>,
}

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    let mut text = String::new();
    (0..count).for_each(|index| text.extend([if index == 0 { "" } else { separator }, &item(index)]));
    text
}

fn object_of_keys(count: usize) -> String {
    format!("{{{}}}", joined(count, ",", |index| format!(r#""k{index}":1"#)))
}

fn nested(depth: usize, core: &str, last_key: &str) -> String {
    format!("{}{core}{}", r#"{"next":"#.repeat(depth), format!(",{last_key}}}").repeat(depth))
}

fn tags_last(depth: usize, items: usize) -> String {
    nested(depth, &format!(r#"{{"load":[{}0],"type":"Leaf"}}"#, "0,".repeat(items)), r#""type":"Branch""#)
}

fn named_chain(depth: usize) -> String {
    nested(depth, "null", &format!(r#""name":"{}""#, "x".repeat(100)))
}

/// A name, the code of the first error or `ok`, and the run at a scale.
pub type Case = (&'static str, &'static str, fn(usize) -> Timing);

pub const CASES: &[Case] = &[
    ("`unique` on a million items", "ok", |scale| {
        timed::<Distinct>(format!("[{}]", joined(scale * MILLION, ",", |index| index.to_string())))
    }),
    ("a map of a million keys", "ok", |scale| timed::<Counts>(object_of_keys(scale * MILLION))),
    ("a million unknown keys", "ok", |scale| timed::<Numbers>(object_of_keys(scale * MILLION))),
    ("1,000 untagged enums, each 100 deep", "ok", |scale| {
        timed::<Vec<Guess>>(format!("[{}]", joined(scale * 1000, ",", |_| nested(100, "1", r#""end":[1]"#))))
    }),
    ("an untagged enum 12 deep", "ok", |scale| timed::<Guess>(nested(scale * 12, "1", r#""end":[1]"#))),
    ("the same, where no variant fits", "variant", |scale| {
        timed::<Guess>(nested(scale * 12, "[]", r#""end":[1]"#))
    }),
    ("tags last, 100 deep, over a million items", "ok", |scale| {
        timed::<Tree>(tags_last(100, scale * MILLION))
    }),
    ("tags last, 12 deep, over 10,000 items a level", "ok", |scale| {
        timed::<Tree>(tags_last(scale * 12, scale * 120_000))
    }),
    ("`1e999999999`, then ten times the exponent", "type", |scale| {
        timed::<Numbers>(format!(r#"{{"whole":1e{0},"float":1e{0}}}"#, scale * 999_999_999))
    }),
    ("a number of a million digits", "type", |scale| {
        timed::<Numbers>(format!(r#"{{"whole":{0},"float":0.{0}}}"#, "7".repeat(scale * MILLION)))
    }),
    ("`items[999999999]=x`, then ten times the index", "ok", |scale| {
        timed::<Numbers>(Form::urlencoded(format!("items[{}]=x", scale * 999_999_999)))
    }),
    ("a form of 100,000 items", "ok", |scale| {
        timed::<Numbers>(Form::urlencoded(joined(scale * 100_000, "&", |index| format!("items[{index}]=x"))))
    }),
    ("a patch that nulls 1,000 keys of an `IndexMap`", "ok", |scale| {
        let map = Ordered::parse(object_of_keys(scale * 2000)).unwrap();
        let nulls = format!("{{{}}}", joined(scale * 1000, ",", |index| format!(r#""k{}":null"#, index * 2)));
        timed_call(|| map.patched(&nulls))
    }),
    ("1,000 failing async checks", "taken", |scale| {
        timed_async::<Taken>(format!("[{}]", joined(scale * 1000, ",", |index| index.to_string())))
    }),
    ("`check_async` on a field of a recursive type, 12 deep", "ok", |scale| {
        timed_async::<CheckedField>(named_chain(scale * 12))
    }),
    ("`check_async` on that type itself", "ok", |scale| timed_async::<CheckedWhole>(named_chain(scale * 12))),
    ("`prefix` on a recursive type, 12 deep, read and written", "ok", |scale| {
        timed_trip::<Prefixed>(named_chain(scale * 12).replace("next", "to_next").replace("name", "to_name"))
    }),
    ("2,000 keys in two maps, one behind a `prefix`, read and written", "ok", |scale| {
        timed_trip::<TwoMaps>(object_of_keys(scale * 2000))
    }),
    ("`get_attr` of each of 1,000 changed paths", "ok", |scale| {
        let before = Counts::parse(object_of_keys(scale * 1000)).unwrap();
        let after = Counts(before.0.keys().map(|key| (key.clone(), 2)).collect());
        let paths: Vec<_> = before.changed_paths(&after).iter().map(ToString::to_string).collect();
        timed_call(|| Ok(paths.iter().map(|path| after.get_attr(path).unwrap()).collect::<Vec<_>>()))
    }),
];
