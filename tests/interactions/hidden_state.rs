//! What a custom type holds beside its wire form, under a patch of another field.

use std::borrow::Borrow;

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, CustomType, Error, FieldType, with};
use serde::{Deserialize, Serialize};

use crate::sources::patch;

/// Shares its `Repr`, so that it is `Clone` even if that is not.
#[derive(Debug, PartialEq)]
struct Wrapper<R>(std::rc::Rc<R>);

impl<R> Clone for Wrapper<R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<R: FieldType> CustomType for Wrapper<R> {
    type Repr = R;

    fn from_repr(repr: R) -> Result<Self, Error> {
        Ok(Self(repr.into()))
    }

    fn to_repr(&self) -> impl Borrow<R> {
        &*self.0
    }
}

impl<R: FieldType> Attributes for Wrapper<R> {}

models! {
    struct Counter {
        name: String,
        #[attr(skip)]
        hits: u32,
    }

    struct Generic<T> {
        name: String,
        part: T,
    }

    struct Counters {
        title: String,
        all: Vec<Counter>,
    }
}

#[derive(Attributes, Debug, PartialEq)]
struct Bare {
    name: String,
    #[attr(format = "%F")]
    made: DateTime<Utc>,
}

#[derive(Attributes, Debug, PartialEq)]
struct NotClone {
    name: String,
    bare: Bare,
    #[attr(skip)]
    hits: u32,
}

fn counter(name: &str) -> Counter {
    Counter { name: name.into(), hits: 7 }
}

fn bare(name: &str) -> Bare {
    Bare { name: name.into(), made: DateTime::from_timestamp(1_709_296_200, 5).unwrap() }
}

#[track_caller]
fn keeps<R: FieldType + PartialEq + std::fmt::Debug>(key: &str, make: impl Fn(&str) -> R) {
    let (mut stored, expected) = (Wrapper(make("a").into()), Wrapper(make("b").into()));
    assert_eq!(patch(&stored, &format!(r#"{{"{key}":"b"}}"#)).as_ref(), Ok(&expected));
    stored.set_attr(key, "b").unwrap();
    assert_eq!(stored, expected);
}

#[test]
fn a_skipped_field_of_the_repr_is_kept() {
    keeps("name", counter);
    keeps("name", |name| Box::new(counter(name)));
    keeps("name", |name| Generic { name: name.into(), part: counter("x") });
    keeps("title", |title| Counters { title: title.into(), all: vec![counter("x")] });
    keeps("name", |name| NotClone { name: name.into(), bare: bare("x"), hits: 7 });
}

#[test]
fn so_is_what_a_dates_format_leaves_out() {
    keeps("name", bare);
}

#[test]
fn a_value_is_not_converted_again_unless_its_repr_changes() {
    #[derive(Serialize, Deserialize, Debug, Clone, PartialEq)]
    struct Pool {
        size: u8,
        #[serde(skip)]
        open: u8,
    }
    models! {
        struct Server { #[attr(with = with::serde)] pool: Pool }
    }
    let server = Server { pool: Pool { size: 4, open: 3 } };
    assert_eq!(patch(&server, r#"{"pool":{}}"#).as_ref(), Ok(&server));
    assert_eq!(patch(&server, &server.to_json_string()).as_ref(), Ok(&server));
    assert_eq!(patch(&server, r#"{"pool":{"size":5}}"#).unwrap().pool.size, 5);
}
