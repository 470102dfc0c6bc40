//! The whole type of a field: a value, or one of the wrappers that can hold a state in its place.

use std::marker::PhantomData;

use super::FieldValue;
use crate::data::{Field, InField, InNestedOption, InOption, Plain, Storage};

/// A type that a field can have.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of a field",
    label = "not a type that nullable can read and write",
    note = "derive `Attributes` or implement `CustomType` for your own type; for another crate's, use `#[attr(with = nullable_core::with::text)]` or `with::serde`",
    note = "dates, `Uuid`, `Url` and `Decimal` need the features `chrono`, `uuid`, `url` and `decimal`"
)]
pub trait Slot: Sized + 'static {
    type Value: FieldValue;
    type Storage: Storage<Self, Value = Self::Value>;
}

#[diagnostic::do_not_recommend]
impl<T: FieldValue> Slot for T {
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
    type Value: FieldValue;
    type Storage: Storage<Self::Slot, Value = Self::Value>;
}

macro_rules! slots {
    ($($slot:ty: $storage:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: FieldValue> Slot for $slot {
            type Value = T;
            type Storage = $storage;
        }
    )*};
}

slots!(Option<T>: InOption, Option<Option<T>>: InNestedOption, Field<T>: InField);
