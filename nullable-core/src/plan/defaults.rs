//! What the expression of a `default`, a `missing` or a `fallback` can be.

use crate::data::{Capacity, Context, DefaultKind, Field, Storage};

/// Where a default comes from.
pub enum DefaultSource<V> {
    Nothing,
    /// Always the same, so a schema may show it.
    Literal(fn() -> Field<V>),
    /// `Default::default()`.
    Bare(fn() -> Field<V>),
    Expression(fn() -> Field<V>),
    FromContext(fn(Context<'_>) -> Field<V>),
    /// The struct supplies it, once the siblings are read.
    FromSiblings,
    /// The value is read from `{}`.
    EmptyObject,
}

impl<V> DefaultSource<V> {
    pub(super) fn literal(&self) -> Option<Field<V>> {
        if let Self::Literal(literal) = self { Some(literal()) } else { None }
    }

    /// `None` if there is nothing to evaluate here.
    pub(super) fn get(&self, context: Context<'_>) -> Option<Field<V>> {
        match self {
            Self::Literal(supply) | Self::Bare(supply) | Self::Expression(supply) => Some(supply()),
            Self::FromContext(supply) if context.is_given() => Some(supply(context)),
            Self::Nothing | Self::FromContext(_) | Self::FromSiblings | Self::EmptyObject => None,
        }
    }
}

/// What can be the default of a field whose value is a `V`.
#[diagnostic::on_unimplemented(
    message = "expected a `{V}` here, found `{Self}`",
    label = "not a `{V}`, nor an `Option` or a `Field` of one"
)]
pub trait IntoState<V> {
    const KIND: DefaultKind;

    fn into_state(self) -> Field<V>;
}

macro_rules! into_states {
    ($([$($generics:tt)*] $source:ty => $value:ty, $fill:ident, $convert:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> IntoState<$value> for $source {
            const KIND: DefaultKind = DefaultKind::$fill;

            fn into_state(self) -> Field<$value> {
                $convert(self)
            }
        }
    )*};
}

into_states! {
    [V] V => V, Value, Field::Value;
    [V] Option<V> => V, Either, Field::from;
    [V] Option<Option<V>> => V, Either, Field::from;
    [V] Field<V> => V, Either, std::convert::identity;
}

/// A default that is a value of the field's whole type.
pub fn whole_default<S, St: Storage<S>>(slot: S) -> Field<St::Value> {
    St::into_state(slot)
}

pub const fn whole_default_kind<S, St: Storage<S>>() -> DefaultKind {
    if matches!(St::CAPACITY, Capacity::Plain) { DefaultKind::Value } else { DefaultKind::Either }
}

/// What a default gives, going by the type of its expression. The closure is never called.
pub const fn default_kind<V, D: IntoState<V>>(_: &impl FnOnce() -> D) -> DefaultKind {
    D::KIND
}

/// Stands for a sibling or the context in the closure of [`default_kind`].
pub fn never<T>() -> &'static T {
    unreachable!("the closure only lends its type")
}

/// Clones a value if its type allows: `(&Original(&value)).__clone_if_able()` finds [`Cloned`] first.
pub struct Original<'a, T>(pub &'a T);

pub trait Cloned<T> {
    fn __clone_if_able(&self) -> Option<T>;
}

impl<T: Clone> Cloned<T> for Original<'_, T> {
    fn __clone_if_able(&self) -> Option<T> {
        Some(self.0.clone())
    }
}

pub trait NotCloned<T> {
    fn __clone_if_able(&self) -> Option<T> {
        None
    }
}

impl<T> NotCloned<T> for &Original<'_, T> {}
