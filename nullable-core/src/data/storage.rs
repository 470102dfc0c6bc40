//! The four types that a field can be stored in, told apart by traits.

use std::marker::PhantomData;

use super::{DefaultKind, Field, State};

/// Which states the Rust type of a field can hold beside a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Capacity {
    /// A plain `T`: none.
    Plain,
    /// `Option<T>`: one, which stands for all three.
    InOption,
    /// `Option<Option<T>>`: absent, and null.
    InNestedOption,
    /// `Field<T>`: missing, undefined and null.
    InField,
}

/// The storage with this `Capacity`. An enum cannot be a const parameter, so its number is.
pub struct Holds<const CAPACITY: u8>;

/// The storage of a plain `T`.
pub type Plain = Holds<{ Capacity::Plain as u8 }>;
pub type InOption = Holds<{ Capacity::InOption as u8 }>;
pub type InNestedOption = Holds<{ Capacity::InNestedOption as u8 }>;
pub type InField = Holds<{ Capacity::InField as u8 }>;

/// A way to see the type `S` as states.
#[allow(missing_docs, reason = "no public API")]
pub trait Storage<S>: 'static {
    type Value: 'static;
    const CAPACITY: Capacity;
    /// Whether a bare `default` gives a value, and not `None`.
    const HAS_BARE_VALUE: bool = matches!(Self::CAPACITY, Capacity::Plain | Capacity::InField);

    fn state(slot: &S) -> Field<&Self::Value>;
    fn value_mut(slot: &mut S) -> Option<&mut Self::Value>;
    fn into_state(slot: S) -> Field<Self::Value>;
    fn wrap(value: Self::Value) -> S;
    /// `None` if only a value can be stored.
    fn store(state: State) -> Option<S>;
}

impl<T: 'static> Storage<T> for Plain {
    type Value = T;
    const CAPACITY: Capacity = Capacity::Plain;

    #[inline]
    fn state(slot: &T) -> Field<&T> {
        Field::Value(slot)
    }

    fn value_mut(slot: &mut T) -> Option<&mut T> {
        Some(slot)
    }

    fn into_state(slot: T) -> Field<T> {
        Field::Value(slot)
    }

    #[inline]
    fn wrap(value: T) -> T {
        value
    }

    #[inline]
    fn store(_: State) -> Option<T> {
        None
    }
}

impl<T: 'static> Storage<Option<T>> for InOption {
    type Value = T;
    const CAPACITY: Capacity = Capacity::InOption;

    #[inline]
    fn state(slot: &Option<T>) -> Field<&T> {
        slot.as_ref().into()
    }

    fn value_mut(slot: &mut Option<T>) -> Option<&mut T> {
        slot.as_mut()
    }

    fn into_state(slot: Option<T>) -> Field<T> {
        slot.into()
    }

    #[inline]
    fn wrap(value: T) -> Option<T> {
        Some(value)
    }

    #[inline]
    fn store(_: State) -> Option<Option<T>> {
        Some(None)
    }
}

impl<T: 'static> Storage<Option<Option<T>>> for InNestedOption {
    type Value = T;
    const CAPACITY: Capacity = Capacity::InNestedOption;

    #[inline]
    fn state(slot: &Option<Option<T>>) -> Field<&T> {
        slot.as_ref().map(Option::as_ref).into()
    }

    fn value_mut(slot: &mut Option<Option<T>>) -> Option<&mut T> {
        slot.as_mut()?.as_mut()
    }

    fn into_state(slot: Option<Option<T>>) -> Field<T> {
        slot.into()
    }

    #[inline]
    fn wrap(value: T) -> Option<Option<T>> {
        Some(Some(value))
    }

    #[inline]
    fn store(state: State) -> Option<Option<Option<T>>> {
        Some((state == State::Null).then_some(None))
    }
}

impl<T: 'static> Storage<Field<T>> for InField {
    type Value = T;
    const CAPACITY: Capacity = Capacity::InField;

    #[inline]
    fn state(slot: &Field<T>) -> Field<&T> {
        slot.as_ref()
    }

    fn value_mut(slot: &mut Field<T>) -> Option<&mut T> {
        slot.value_mut()
    }

    fn into_state(slot: Field<T>) -> Field<T> {
        slot
    }

    #[inline]
    fn wrap(value: T) -> Field<T> {
        Field::Value(value)
    }

    #[inline]
    fn store(state: State) -> Option<Field<T>> {
        Some(state.field())
    }
}

/// What a bare `default` gives: as with null-equivalents, an `Option` has its own, and a `Field`
/// takes that of its value.
#[allow(missing_docs, reason = "no public API")]
#[diagnostic::on_unimplemented(
    message = "this field needs a default, and `{S}` has no `Default` that gives it a value",
    label = "write `default = …` with a value, or make the field an `Option`",
    note = "for a model, write `default = {{}}`: each of its fields then takes its own default",
    note = "`default` alone asks for `Default`, and so does a field that no client sends, such as an `output_only` one"
)]
pub trait BareDefault<S>: Storage<S> {
    const KIND: DefaultKind;

    fn bare_default() -> Field<Self::Value>;
}

macro_rules! bare_defaults {
    ($($storage:ty, $slot:ty, [$($bound:tt)*], $fill:expr, $state:expr;)*) => {$(
        // The compiler would advise deriving `Default`, which passes over the defaults that a model declares.
        #[diagnostic::do_not_recommend]
        impl<T: 'static + $($bound)*> BareDefault<$slot> for $storage {
            const KIND: DefaultKind = $fill;

            fn bare_default() -> Field<T> {
                $state
            }
        }
    )*};
}

bare_defaults! {
    Plain, T, [Default], DefaultKind::Value, Field::Value(T::default());
    InField, Field<T>, [Default], DefaultKind::Value, Field::Value(T::default());
    InOption, Option<T>, [], DefaultKind::State(State::Missing), Field::Missing;
    InNestedOption, Option<Option<T>>, [], DefaultKind::State(State::Missing), Field::Missing;
}

/// What a skipped field takes, if it is given no value.
#[allow(missing_docs, reason = "no public API")]
#[diagnostic::on_unimplemented(
    message = "a skipped field needs a default, and `{Self}` has no `Default`",
    label = "write `default = …` with a value, or make the field an `Option`"
)]
pub trait SkippedDefault {
    fn skipped_default() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default> SkippedDefault for T {
    fn skipped_default() -> T {
        T::default()
    }
}

/// Finds the capacity of a type whose value is foreign, and so has no `Slot`. An inherent
/// constant wins over a trait's where it applies; two probes are needed as the options overlap.
pub struct Probe<S>(PhantomData<S>);
/// The second of those probes.
pub struct OptionProbe<S>(PhantomData<S>);

#[allow(missing_docs, reason = "no public API")]
pub trait ProbeFallback {
    const CAPACITY: u8 = Capacity::Plain as u8;
}

impl<S> ProbeFallback for Probe<S> {}
impl<S> ProbeFallback for OptionProbe<S> {}

impl<T> Probe<Field<T>> {
    /// That of a `Field`.
    pub const CAPACITY: u8 = Capacity::InField as u8;
}

impl<T> Probe<Option<Option<T>>> {
    /// What a second `Option` adds to the first, which the other probe finds.
    pub const CAPACITY: u8 = Capacity::InNestedOption as u8 - Capacity::InOption as u8;
}

impl<T> OptionProbe<Option<T>> {
    /// That of an `Option`.
    pub const CAPACITY: u8 = Capacity::InOption as u8;
}
