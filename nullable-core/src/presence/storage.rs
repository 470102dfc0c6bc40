//! The four types that a field can be stored in, told apart by traits.

use std::marker::PhantomData;

use super::{Fill, State};
use crate::Field;
use crate::options::Accepts;
use crate::types::Value;

/// Which states a type can hold beside a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Capacity {
    /// Plain `T`.
    Value,
    /// `Option<T>`.
    Absence,
    /// `Option<Option<T>>`.
    AbsenceAndNull,
    /// `Field<T>`.
    Everything,
}

/// The storage with this `Capacity`. An enum cannot be a const parameter, so its number is.
pub struct Holds<const CAPACITY: u8>;

type Plain = Holds<{ Capacity::Value as u8 }>;
type Single = Holds<{ Capacity::Absence as u8 }>;
type Double = Holds<{ Capacity::AbsenceAndNull as u8 }>;
type Full = Holds<{ Capacity::Everything as u8 }>;

/// A way to see the type `S` as states.
pub trait Storage<S>: 'static {
    type Value: 'static;
    const CAPACITY: Capacity;
    /// Whether a bare `default` gives a value, and not `None`.
    const HAS_BARE_VALUE: bool = matches!(Self::CAPACITY, Capacity::Value | Capacity::Everything);

    fn state(slot: &S) -> Field<&Self::Value>;
    fn value_mut(slot: &mut S) -> Option<&mut Self::Value>;
    fn into_state(slot: S) -> Field<Self::Value>;
    fn wrap(value: Self::Value) -> S;
    /// `None` if only a value can be stored.
    fn store(state: State) -> Option<S>;
}

impl<T: 'static> Storage<T> for Plain {
    type Value = T;
    const CAPACITY: Capacity = Capacity::Value;

    #[inline(always)]
    fn state(slot: &T) -> Field<&T> {
        Field::Value(slot)
    }

    fn value_mut(slot: &mut T) -> Option<&mut T> {
        Some(slot)
    }

    fn into_state(slot: T) -> Field<T> {
        Field::Value(slot)
    }

    #[inline(always)]
    fn wrap(value: T) -> T {
        value
    }

    #[inline(always)]
    fn store(_: State) -> Option<T> {
        None
    }
}

impl<T: 'static> Storage<Option<T>> for Single {
    type Value = T;
    const CAPACITY: Capacity = Capacity::Absence;

    #[inline(always)]
    fn state(slot: &Option<T>) -> Field<&T> {
        slot.as_ref().into()
    }

    fn value_mut(slot: &mut Option<T>) -> Option<&mut T> {
        slot.as_mut()
    }

    fn into_state(slot: Option<T>) -> Field<T> {
        slot.into()
    }

    #[inline(always)]
    fn wrap(value: T) -> Option<T> {
        Some(value)
    }

    #[inline(always)]
    fn store(_: State) -> Option<Option<T>> {
        Some(None)
    }
}

impl<T: 'static> Storage<Option<Option<T>>> for Double {
    type Value = T;
    const CAPACITY: Capacity = Capacity::AbsenceAndNull;

    #[inline(always)]
    fn state(slot: &Option<Option<T>>) -> Field<&T> {
        slot.as_ref().map(Option::as_ref).into()
    }

    fn value_mut(slot: &mut Option<Option<T>>) -> Option<&mut T> {
        slot.as_mut()?.as_mut()
    }

    fn into_state(slot: Option<Option<T>>) -> Field<T> {
        slot.into()
    }

    #[inline(always)]
    fn wrap(value: T) -> Option<Option<T>> {
        Some(Some(value))
    }

    #[inline(always)]
    fn store(state: State) -> Option<Option<Option<T>>> {
        Some((state == State::Null).then_some(None))
    }
}

impl<T: 'static> Storage<Field<T>> for Full {
    type Value = T;
    const CAPACITY: Capacity = Capacity::Everything;

    #[inline(always)]
    fn state(slot: &Field<T>) -> Field<&T> {
        slot.as_ref()
    }

    fn value_mut(slot: &mut Field<T>) -> Option<&mut T> {
        slot.value_mut()
    }

    fn into_state(slot: Field<T>) -> Field<T> {
        slot
    }

    #[inline(always)]
    fn wrap(value: T) -> Field<T> {
        Field::Value(value)
    }

    #[inline(always)]
    fn store(state: State) -> Option<Field<T>> {
        Some(state.field())
    }
}

/// A type that a field can have.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of a field",
    label = "not a type that nullable can read and write",
    note = "derive `Attributes` or implement `CustomType` for your own type; for another crate's, use `#[attr(with = nullable_core::with::text)]` or `with::serde`",
    note = "dates, `Uuid`, `Url` and `Decimal` need the features `chrono`, `uuid`, `url` and `decimal`"
)]
pub trait Slot: Sized + 'static {
    type Value: Value;
    type Storage: Storage<Self, Value = Self::Value>;
}

#[diagnostic::do_not_recommend]
impl<T: Value> Slot for T {
    type Value = T;
    type Storage = Plain;
}

/// Holds for no type. With two impls to choose from, the compiler gives up on an unfit type at once
/// and says so once; with one, it would go on to fault each use of the field.
#[diagnostic::do_not_recommend]
impl<T: 'static> Slot for T
where
    Unfit<T>: Never<Slot = T>,
{
    type Value = <Unfit<T> as Never>::Value;
    type Storage = <Unfit<T> as Never>::Storage;
}

pub struct Unfit<T>(PhantomData<T>);

pub trait Never {
    type Slot;
    type Value: Value;
    type Storage: Storage<Self::Slot, Value = Self::Value>;
}

macro_rules! slots {
    ($($slot:ty: $storage:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Value> Slot for $slot {
            type Value = T;
            type Storage = $storage;
        }
    )*};
}

slots!(Option<T>: Single, Option<Option<T>>: Double, Field<T>: Full);

impl<C, T: Accepts<C>> Accepts<C> for Option<T> {}
impl<C, T: Accepts<C>> Accepts<C> for Field<T> {}

/// What a bare `default` gives: as with null-equivalents, an `Option` has its own, and a `Field`
/// takes that of its value.
pub trait BareDefault<S>: Storage<S> {
    const FILL: Fill;

    fn bare_default() -> Field<Self::Value>;
}

macro_rules! bare_defaults {
    ($($storage:ty, $slot:ty, [$($bound:tt)*], $fill:expr, $state:expr;)*) => {$(
        impl<T: 'static + $($bound)*> BareDefault<$slot> for $storage {
            const FILL: Fill = $fill;

            fn bare_default() -> Field<T> {
                $state
            }
        }
    )*};
}

bare_defaults! {
    Plain, T, [Default], Fill::Value, Field::Value(T::default());
    Full, Field<T>, [Default], Fill::Value, Field::Value(T::default());
    Single, Option<T>, [], Fill::State(State::Missing), Field::Missing;
    Double, Option<Option<T>>, [], Fill::State(State::Missing), Field::Missing;
}

/// Finds the capacity of a type whose value is foreign, and so has no [`Slot`]. An inherent
/// constant wins over a trait's where it applies; two probes are needed as the options overlap.
pub struct Probe<S>(PhantomData<S>);
pub struct OptionProbe<S>(PhantomData<S>);

pub trait ProbeFallback {
    const CAPACITY: u8 = Capacity::Value as u8;
}

impl<S> ProbeFallback for Probe<S> {}
impl<S> ProbeFallback for OptionProbe<S> {}

impl<T> Probe<Field<T>> {
    pub const CAPACITY: u8 = Capacity::Everything as u8;
}

impl<T> Probe<Option<Option<T>>> {
    pub const CAPACITY: u8 = Capacity::AbsenceAndNull as u8 - Capacity::Absence as u8;
}

impl<T> OptionProbe<Option<T>> {
    pub const CAPACITY: u8 = Capacity::Absence as u8;
}
