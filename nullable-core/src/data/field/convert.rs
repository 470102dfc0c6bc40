//! `Field` to and from a value and the options.

use super::Field;

impl<T> From<T> for Field<T> {
    fn from(value: T) -> Self {
        Self::Value(value)
    }
}

/// `None` is `Null`.
impl<T> From<Option<T>> for Field<T> {
    fn from(option: Option<T>) -> Self {
        option.map_or(Self::Null, Self::Value)
    }
}

/// `None` is `Missing`, and `Some(None)` is `Null`.
impl<T> From<Option<Option<T>>> for Field<T> {
    fn from(option: Option<Option<T>>) -> Self {
        option.map_or(Self::Missing, Self::from)
    }
}

impl<T> From<Field<T>> for Option<T> {
    fn from(field: Field<T>) -> Self {
        field.into_option()
    }
}

/// `Missing` and `Undefined` are `None`, and `Null` is `Some(None)`.
impl<T> From<Field<T>> for Option<Option<T>> {
    fn from(field: Field<T>) -> Self {
        (!field.is_absent()).then(|| field.into_option())
    }
}
