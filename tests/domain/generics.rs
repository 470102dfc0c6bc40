//! Generic models, whose bounds the derive infers.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::fmt::Display;
use std::hash::RandomState;
use std::marker::PhantomData;
use std::net::IpAddr;
use std::str::FromStr;
use std::sync::Arc;

use chrono::NaiveDate;
use nullable_core::{Attributes, Field, with};
use serde_json::json;

use crate::outcome::{found, round_trips, valid, written};
use crate::support::NONE;

#[derive(Attributes)]
struct Item {
    #[attr(min = 1)]
    id: u8,
}

#[derive(Attributes)]
struct Reply<T, E = String> {
    data: T,
    #[attr(default, max_length = 1)]
    problems: Vec<E>,
}

#[test]
fn a_parameter_brings_its_own_rules() {
    let input = json!({"data": {"data": {"id": 0}}, "problems": ["", "a"]});
    assert_eq!(
        found::<Reply<Reply<Item>>>(input),
        ["data.data.id min", "problems max_length", "problems[0] empty"]
    );
}

#[test]
fn a_parameter_may_be_an_option_or_a_field() {
    assert_eq!(found::<Reply<u8>>(json!({})), ["data required"]);
    assert_eq!(
        written::<Reply<Option<Item>, Option<u8>>>(json!({"problems": [null]})),
        json!({"problems": [null]})
    );
    assert_eq!(valid::<Reply<Field<u8>>>(json!({"data": "1"})).data, Field::Value(1));
}

#[test]
fn generic_code_needs_no_bound_but_the_trait() {
    fn data<T: Attributes>(text: &str) -> T {
        Reply::<T>::parse(text).unwrap().data
    }
    assert_eq!(data::<Item>(r#"{"data": {"id": 2}}"#).id, 2);
}

#[derive(Attributes)]
struct Tree<T> {
    value: Option<T>,
    #[attr(default, max_length = 2)]
    children: Vec<Tree<T>>,
    next: Option<Box<Self>>,
}

#[test]
fn a_generic_model_may_hold_itself() {
    let input = json!({"children": [{"next": {"value": {"id": 0}}}]});
    assert_eq!(found::<Tree<Item>>(input), ["children[0].next.value.id min"]);
}

#[test]
fn enums_and_flattened_fields_may_be_generic() {
    #[derive(Attributes)]
    #[attr(tag = "is")]
    enum Outcome<T, E> {
        Good(T),
        Bad {
            #[attr(flatten)]
            cause: Option<E>,
        },
    }
    let input = json!([{"is": "Good", "id": 0}, {"is": "Bad", "data": []}, {"is": "Bad"}]);
    assert_eq!(found::<Vec<Outcome<Item, Reply<u8>>>>(input), ["[0].id min", "[1].data type"]);
}

#[test]
fn a_constant_parameter_serves_types_and_options() {
    #[derive(Attributes)]
    struct Row<T, const N: usize = 2> {
        #[attr(default)]
        cells: [T; N],
        #[attr(default = N, max = N)]
        used: usize,
    }
    assert_eq!(written::<Row<u8>>(json!({})), json!({"cells": [0, 0], "used": 2}));
    assert_eq!(found::<Row<u8, 1>>(json!({"cells": [1, 2], "used": 2})), ["cells type", "used max"]);
}

trait Schema {
    type Id;
    type Row;
    const MOST: usize;
}

/// Neither a model nor `Default`.
struct Shop;

impl Schema for Shop {
    type Id = u8;
    type Row = Item;
    const MOST: usize = 1;
}

#[test]
fn only_the_associated_types_that_are_read_get_bounds() {
    #[derive(Attributes)]
    struct Table<S>
    where
        S: Schema,
    {
        #[attr(max_length = S::MOST)]
        rows: BTreeMap<S::Id, <S as Schema>::Row>,
        #[attr(skip)]
        schema: PhantomData<S>,
    }
    assert_eq!(
        found::<Table<Shop>>(json!({"rows": {"1": {"id": 0}, "2": {"id": 1}}})),
        ["rows max_length", "rows.1.id min"]
    );
}

#[test]
fn a_bare_default_asks_only_for_what_it_uses() {
    #[derive(Attributes)]
    struct Defaults<A, B, C, D, E> {
        #[attr(default)]
        plain: A,
        #[attr(default)]
        field: Field<B>,
        #[attr(default)]
        option: Option<C>,
        #[attr(each(default))]
        items: Vec<D>,
        #[attr(skip)]
        skipped: E,
    }
    let defaults = valid::<Defaults<u8, bool, Item, f64, std::time::Duration>>(json!({"items": [null]}));
    assert_eq!(defaults.to_json(), json!({"plain": 0, "field": false, "items": [0.0]}));
    assert!(defaults.skipped.is_zero());
}

#[test]
fn containers_get_the_bounds_that_they_need() {
    #[derive(Attributes)]
    struct Index<K, V, H> {
        hashed: HashMap<K, Arc<V>, H>,
        seen: Option<(HashSet<K, H>, BTreeSet<V>)>,
    }
    round_trips::<Index<char, u8, RandomState>>(json!({"hashed": {"a": 1}, "seen": [["a"], [1, 2]]}));
}

#[test]
fn a_rule_on_a_parameter_asks_for_a_type_that_it_fits() {
    #[derive(Attributes)]
    struct Range<T> {
        low: T,
        #[attr(min = field(low))]
        high: Option<T>,
    }
    #[derive(Attributes)]
    struct Entry<S, N: From<u8>, C> {
        #[attr(trim, email, max_length = 9)]
        address: S,
        #[attr(each(positive, max = N::from(5)))]
        marks: Vec<N>,
        code: C,
        #[attr(equal = field(code))]
        again: C,
    }
    assert_eq!(found::<Range<u8>>(json!({"low": 2, "high": 2})), NONE);
    assert_eq!(found::<Range<NaiveDate>>(json!({"low": "2024-03-02", "high": "2024-03-01"})), ["high min"]);
    let input = json!({"address": " a@b.co ", "marks": [0, 6], "code": 1, "again": 2});
    assert_eq!(
        found::<Entry<Box<str>, f64, u8>>(input),
        ["marks[0] positive", "marks[1] max", "again equal"]
    );
}

#[test]
fn a_transform_may_name_the_parameter() {
    #[derive(Attributes)]
    struct Doubled<T: std::ops::Add<Output = T> + Copy> {
        #[attr(transform = |value: T| value + value)]
        value: T,
    }
    assert_eq!(valid::<Doubled<u8>>(json!({"value": 2})).value, 4);
}

#[test]
fn a_with_module_frees_its_parameter_from_the_bounds() {
    struct Code<const N: usize>(String);
    impl<const N: usize> FromStr for Code<N> {
        type Err = ();

        fn from_str(text: &str) -> Result<Self, ()> {
            (text.len() == N).then(|| Self(text.to_owned())).ok_or(())
        }
    }
    impl<const N: usize> Display for Code<N> {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            self.0.fmt(f)
        }
    }
    #[derive(Attributes)]
    struct Routes<K: FromStr + Display, V, const N: usize> {
        #[attr(with = with::text)]
        code: Option<Code<N>>,
        #[attr(keys(with = with::text))]
        routes: BTreeMap<K, V>,
    }
    round_trips::<Routes<IpAddr, Item, 2>>(json!({"code": "DE", "routes": {"::1": {"id": 1}}}));
    assert_eq!(
        found::<Routes<u8, Item, 3>>(json!({"code": "DE", "routes": {"1": {"id": 0}}})),
        ["code type", "routes.1.id min"]
    );
}
