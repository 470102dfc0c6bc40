//! The options that keep a value off the direct way from the input to its field.

use super::{DefaultSource, Separator};
use crate::data::{Context, Field, Output};
use crate::description::Transform;
use crate::wire::Writer;

pub struct Steps<V: 'static> {
    pub blank_as_missing: bool,
    pub separator: Option<Separator>,
    /// Whether the default was declared as `missing`, and so skips transforms and rules.
    pub unchecked_default: bool,
    pub transform: Option<fn(V, Context<'_>) -> V>,
    /// Those of the transforms that have a keyword, for a schema to allow for.
    pub keywords: &'static [Transform],
    pub transform_field: Option<TransformField<V>>,
    /// Whether one of the transforms is a function.
    pub has_own_transform: bool,
    pub fallback: DefaultSource<V>,
    /// Tells a value of `missing` or `fallback`, to which no rule applies. Only those options bring it.
    pub is_exempt_value: Option<Comparison>,
}

pub type TransformField<V> = fn(Field<V>, Context<'_>) -> Field<V>;

pub type Comparison = fn([&dyn Fn(&mut Writer<'_>); 2]) -> bool;

/// Compares two values whose type need not be `PartialEq`.
pub fn write_alike([left, right]: [&dyn Fn(&mut Writer<'_>); 2]) -> bool {
    Writer::tree(Output::Identity, left) == Writer::tree(Output::Identity, right)
}

impl<V> Steps<V> {
    pub const NONE: Self = Self {
        blank_as_missing: false,
        separator: None,
        unchecked_default: false,
        transform: None,
        keywords: &[],
        transform_field: None,
        has_own_transform: false,
        fallback: DefaultSource::Nothing,
        is_exempt_value: None,
    };
}
