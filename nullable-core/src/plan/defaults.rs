//! What the expression of a `default`, a `missing` or a `fallback` can be.

use std::borrow::Cow;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use crate::Field;
use crate::options::Context;
use crate::presence::Fill;
use crate::types::Literal;

/// Where a default comes from.
pub enum Supply<V> {
    Nothing,
    /// Always the same, so a schema may show it.
    Literal(fn() -> Field<V>),
    Expression(fn() -> Field<V>),
    FromContext(fn(Context<'_>) -> Field<V>),
    /// The struct supplies it, once the siblings are read.
    FromSiblings,
}

impl<V> Supply<V> {
    /// `None` if there is nothing to evaluate here.
    pub(super) fn get(&self, context: Context<'_>) -> Option<Field<V>> {
        match self {
            Self::Literal(supply) | Self::Expression(supply) => Some(supply()),
            Self::FromContext(supply) if context.is_given() => Some(supply(context)),
            Self::Nothing | Self::FromContext(_) | Self::FromSiblings => None,
        }
    }
}

/// What can be the default of a field whose value is a `V`.
#[diagnostic::on_unimplemented(
    message = "expected a `{V}` here, found `{Self}`",
    label = "not a `{V}`, nor an `Option` or a `Field` of one"
)]
pub trait IntoState<V> {
    const FILL: Fill;

    fn into_state(self) -> Field<V>;
}

macro_rules! into_states {
    ($([$($generics:tt)*] $source:ty => $value:ty, $fill:ident, $convert:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> IntoState<$value> for $source {
            const FILL: Fill = Fill::$fill;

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

/// Lets each [`Literal`] be a default. One blanket impl would leave a literal's type ambiguous.
macro_rules! literal_defaults {
    ($literal:ty => $($value:ty),*) => {
        $(#[diagnostic::do_not_recommend]
        impl IntoState<$value> for $literal {
            const FILL: Fill = Fill::Value;

            fn into_state(self) -> Field<$value> {
                Field::Value(Literal::<$value>::into_value(self))
            }
        })*
    };
}

#[cfg(feature = "decimal")]
pub(crate) use literal_defaults;

literal_defaults!(&str => String, Box<str>, Rc<str>, Arc<str>, Cow<'static, str>, PathBuf);
literal_defaults!(i64 => f32, f64);

/// What a default gives, going by the type of its expression. The closure is never called.
pub const fn fill_of<V, D: IntoState<V>>(_: &impl FnOnce() -> D) -> Fill {
    D::FILL
}

/// Stands for a sibling or the context in the closure of [`fill_of`].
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
