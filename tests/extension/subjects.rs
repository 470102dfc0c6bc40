//! A type of the user's says what rules look at.

use std::borrow::Borrow;

use nullable_core::describe::Rule;
use nullable_core::extend::{Length, Numeric, Ordered, Text, Unit};
use nullable_core::{Attributes, CustomType, Error};
use serde_json::json;

use crate::description::fields;
use crate::support::{NONE, faults};

/// Written with an `@`, which is no part of its text.
#[derive(Debug, Clone)]
struct Handle(String);

impl CustomType for Handle {
    type Repr = String;

    fn from_repr(text: String) -> Result<Self, Error> {
        Ok(Self(text.trim_start_matches('@').to_owned()))
    }

    fn to_repr(&self) -> impl Borrow<String> {
        format!("@{}", self.0)
    }
}

impl From<String> for Handle {
    fn from(text: String) -> Self {
        Self(text)
    }
}

impl Text for Handle {
    fn text(&self) -> &str {
        &self.0
    }
}

impl Length for Handle {
    const UNIT: Unit = Unit::Characters;

    fn length(&self) -> usize {
        self.0.chars().count()
    }
}

/// Written as `"40%"`.
#[derive(Debug)]
struct Percent(u8);

impl CustomType for Percent {
    type Repr = String;

    fn from_repr(text: String) -> Result<Self, Error> {
        text.trim_end_matches('%').parse().map(Self).map_err(|_| Error::new("percent", "must look like 40%"))
    }

    fn to_repr(&self) -> impl Borrow<String> {
        format!("{}%", self.0)
    }
}

impl Ordered for Percent {
    type Bound = u8;

    fn to_bound(&self) -> u8 {
        self.0
    }
}

/// Its own bound, written as `"2024-Q1"`.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
struct Quarter(u16, u8);

impl CustomType for Quarter {
    type Repr = String;

    fn from_repr(text: String) -> Result<Self, Error> {
        let parts =
            text.split_once("-Q").and_then(|(year, part)| Some(Self(year.parse().ok()?, part.parse().ok()?)));
        parts.ok_or_else(|| Error::new("quarter", "must look like 2024-Q1"))
    }

    fn to_repr(&self) -> impl Borrow<String> {
        format!("{}-Q{}", self.0, self.1)
    }
}

impl Ordered for Quarter {
    type Bound = Self;

    fn to_bound(&self) -> Self {
        *self
    }
}

#[derive(Attributes, Debug)]
struct Author(Handle);

#[derive(Attributes, Debug)]
struct Model {
    #[attr(to_lowercase, alphanumeric, max_length = 3)]
    handle: Option<Handle>,
    #[attr(alphanumeric)]
    author: Option<Author>,
    #[attr(max = 50, multiple_of = 5, ends_with = "%")]
    share: Option<Percent>,
    #[attr(min = Quarter(2024, 2))]
    due: Option<Quarter>,
}

#[test]
fn the_types_own_impl_comes_before_its_repr() {
    let model =
        Model::parse(json!({"handle": "@ADA", "author": "@bo", "share": "45%", "due": "2024-Q2"})).unwrap();
    assert_eq!(model.to_json()["handle"], "@ada");
    let errors = Model::parse(json!({"handle": "@a_bc", "author": "@_", "share": "51%", "due": "2024-Q1"}))
        .unwrap_err();
    assert_eq!(
        errors.iter().map(Error::to_string).collect::<Vec<_>>(),
        [
            "handle: must have only the letters a to z and digits",
            "handle: must have at most 3 characters",
            "author: must have only the letters a to z and digits",
            "share: must be at most 50",
            "share: must be a multiple of 5",
            "due: must be at least 2024-Q2",
        ]
    );
}

#[test]
fn only_a_rule_on_what_is_written_is_described() {
    let rules: Vec<_> = fields::<Model>().into_iter().map(|field| field.rules).collect();
    assert_eq!(
        rules,
        [
            vec![Rule::Custom, Rule::Custom],
            vec![Rule::Custom],
            vec![Rule::Custom, Rule::Custom, Rule::EndsWith("%".into())],
            vec![Rule::Custom],
        ]
    );
}

#[test]
fn the_traits_serve_as_bounds_of_a_parameter() {
    #[derive(Attributes, Debug)]
    struct Boxed<T>(T);
    #[derive(Attributes, Debug)]
    struct Pair<T: Text, N: Numeric + nullable_core::FieldType> {
        #[attr(ascii)]
        text: T,
        #[attr(positive)]
        number: Boxed<N>,
    }
    let parse = |input| faults(Pair::<Handle, Percent>::parse(input));
    assert_eq!(parse(json!({"text": "@a", "number": "1%"})), NONE);
    assert_eq!(parse(json!({"text": "@é", "number": "0%"})), ["text ascii", "number positive"]);
}

#[test]
fn a_parameter_may_name_the_type_of_its_bounds() {
    #[derive(Attributes, Debug)]
    struct Shares<A: Ordered<Bound = u8>, B>
    where
        B: Numeric<Bound = u8>,
    {
        #[attr(max = 3)]
        one: A,
        #[attr(each(multiple_of = 2))]
        more: Vec<B>,
    }
    let shares = Shares::<Percent, Percent>::parse(json!({"one": "4%", "more": ["2%", "3%"]}));
    assert_eq!(faults(shares), ["one max", "more[1] multiple_of"]);
}

#[test]
fn a_newtypes_own_impl_is_not_described_as_a_rule_on_its_content() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Cents(i32);

    impl Ordered for Cents {
        type Bound = f64;

        fn to_bound(&self) -> f64 {
            f64::from(self.0) / 100.0
        }
    }

    #[derive(Attributes, Debug)]
    struct Price(#[attr(max = 5, none_of = [Cents(0)])] Box<Cents>);

    #[derive(Attributes, Debug)]
    struct Model {
        #[attr(min = 1, none_of = [Cents(200)])]
        price: Price,
    }
    assert_eq!(faults(Model::parse(json!({"price": 450}))), NONE);
    assert_eq!(fields::<Model>()[0].rules, [Rule::Custom, Rule::NoneOf(vec![200.into()])]);
}
