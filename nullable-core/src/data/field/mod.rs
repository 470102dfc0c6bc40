//! The four states of a key.

mod convert;
mod serde;

/// A value, or one of the three ways to have none.
///
/// ```
/// use nullable_core::Field;
///
/// let room: Field<u8> = Some(None).into();
/// assert!(room.is_null());
/// assert_eq!(room.unwrap_or(1), 1);
/// ```
///
/// In a struct that uses only serde's derives, a missing key reads as `Missing` and null as
/// `Null`. Add `#[serde(skip_serializing_if = "Field::is_absent")]`, or an absent field is written
/// as null: serde gives a value no way to leave its own key out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Field<T> {
    /// The key was not there.
    #[default]
    Missing,
    /// The key was there with no value: JavaScript's `undefined`, Colander's `null`.
    Undefined,
    /// The key held null.
    Null,
    /// The key held a value.
    Value(T),
}

impl<T> Field<T> {
    /// Whether the key was not there.
    pub const fn is_missing(&self) -> bool {
        matches!(self, Self::Missing)
    }

    /// Whether the key was undefined.
    pub const fn is_undefined(&self) -> bool {
        matches!(self, Self::Undefined)
    }

    /// Whether the key held null.
    pub const fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    /// Whether the key held a value.
    pub const fn is_value(&self) -> bool {
        matches!(self, Self::Value(_))
    }

    /// Whether the key was missing or undefined, the two states that JSON leaves out.
    pub const fn is_absent(&self) -> bool {
        matches!(self, Self::Missing | Self::Undefined)
    }

    /// Whether there is a value and it passes `test`.
    pub fn is_value_and(self, test: impl FnOnce(T) -> bool) -> bool {
        self.into_option().is_some_and(test)
    }

    /// Borrows the value, if there is one.
    pub const fn value(&self) -> Option<&T> {
        match self {
            Self::Value(value) => Some(value),
            _ => None,
        }
    }

    /// Borrows the value mutably, if there is one.
    pub const fn value_mut(&mut self) -> Option<&mut T> {
        match self {
            Self::Value(value) => Some(value),
            _ => None,
        }
    }

    /// The value, with every other state as `None`.
    pub fn into_option(self) -> Option<T> {
        match self {
            Self::Value(value) => Some(value),
            _ => None,
        }
    }

    /// The same state, borrowing the value.
    pub const fn as_ref(&self) -> Field<&T> {
        match self {
            Self::Missing => Field::Missing,
            Self::Undefined => Field::Undefined,
            Self::Null => Field::Null,
            Self::Value(value) => Field::Value(value),
        }
    }

    /// The same state, borrowing the value mutably.
    pub const fn as_mut(&mut self) -> Field<&mut T> {
        match self {
            Self::Missing => Field::Missing,
            Self::Undefined => Field::Undefined,
            Self::Null => Field::Null,
            Self::Value(value) => Field::Value(value),
        }
    }

    /// The same state, borrowing what the value points to: a `&str` of a `String`.
    pub fn as_deref(&self) -> Field<&T::Target>
    where
        T: std::ops::Deref,
    {
        self.as_ref().map(|value| &**value)
    }

    /// Changes the value, and keeps any other state.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Field<U> {
        self.and_then(|value| Field::Value(change(value)))
    }

    /// Changes the value, or gives `default` for any other state.
    pub fn map_or<U>(self, default: U, change: impl FnOnce(T) -> U) -> U {
        self.into_option().map_or(default, change)
    }

    /// Replaces the value by the state that `next` gives, and keeps any other state.
    pub fn and_then<U>(self, next: impl FnOnce(T) -> Field<U>) -> Field<U> {
        match self {
            Self::Missing => Field::Missing,
            Self::Undefined => Field::Undefined,
            Self::Null => Field::Null,
            Self::Value(value) => next(value),
        }
    }

    /// Turns a value that fails `test` into `Missing`.
    #[must_use]
    pub fn filter(self, test: impl FnOnce(&T) -> bool) -> Self {
        self.and_then(|value| if test(&value) { Self::Value(value) } else { Self::Missing })
    }

    /// This field if it has a value, else `other`.
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        self.or_else(|| other)
    }

    /// This field if it has a value, else what `other` gives.
    #[must_use]
    pub fn or_else(self, other: impl FnOnce() -> Self) -> Self {
        if self.is_value() { self } else { other() }
    }

    /// The value, or `error`.
    pub fn ok_or<E>(self, error: E) -> Result<T, E> {
        self.into_option().ok_or(error)
    }

    /// The value, or the error that `error` gives.
    pub fn ok_or_else<E>(self, error: impl FnOnce() -> E) -> Result<T, E> {
        self.into_option().ok_or_else(error)
    }

    /// The value.
    ///
    /// # Panics
    /// In any other state.
    #[track_caller]
    pub fn unwrap(self) -> T {
        self.expect("called `Field::unwrap()` on a field with no value")
    }

    /// The value.
    ///
    /// # Panics
    /// In any other state, with `message`.
    #[track_caller]
    pub fn expect(self, message: &str) -> T {
        self.into_option().expect(message)
    }

    /// The value, or `default`.
    pub fn unwrap_or(self, default: T) -> T {
        self.into_option().unwrap_or(default)
    }

    /// The value, or what `default` gives.
    pub fn unwrap_or_else(self, default: impl FnOnce() -> T) -> T {
        self.into_option().unwrap_or_else(default)
    }

    /// The value, or its type's default.
    pub fn unwrap_or_default(self) -> T
    where
        T: Default,
    {
        self.into_option().unwrap_or_default()
    }

    /// Takes the state out, leaving `Missing`.
    pub const fn take(&mut self) -> Self {
        std::mem::replace(self, Self::Missing)
    }

    /// Stores `value`, and returns the state that was there.
    pub const fn replace(&mut self, value: T) -> Self {
        std::mem::replace(self, Self::Value(value))
    }

    /// Iterates over the value, if there is one.
    pub fn iter(&self) -> std::option::IntoIter<&T> {
        self.value().into_iter()
    }

    /// `None` is `Null`. As `From`, for where that cannot tell which `T` is meant.
    pub fn from_option(option: Option<T>) -> Self {
        option.into()
    }

    /// `None` is `Missing`, and `Some(None)` is `Null`.
    pub fn from_nested(option: Option<Option<T>>) -> Self {
        option.into()
    }

    /// `Missing` and `Undefined` are `None`, and `Null` is `Some(None)`.
    pub fn into_nested(self) -> Option<Option<T>> {
        self.into()
    }

    /// The value, after storing that of `default` if there was none.
    pub fn get_or_insert_with(&mut self, default: impl FnOnce() -> T) -> &mut T {
        *self = Self::Value(self.take().unwrap_or_else(default));
        self.value_mut().expect("a value was just stored")
    }

    /// `change` of the value, or else what `default` gives.
    pub fn map_or_else<U>(self, default: impl FnOnce() -> U, change: impl FnOnce(T) -> U) -> U {
        self.into_option().map_or_else(default, change)
    }
}

impl<T: Clone> Field<&T> {
    /// The same state, with a clone of the value.
    pub fn cloned(self) -> Field<T> {
        self.map(T::clone)
    }
}

impl<T: Copy> Field<&T> {
    /// The same state, with a copy of the value.
    pub fn copied(self) -> Field<T> {
        self.map(|value| *value)
    }
}

impl<T> IntoIterator for Field<T> {
    type Item = T;
    type IntoIter = std::option::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.into_option().into_iter()
    }
}

impl<'a, T> IntoIterator for &'a Field<T> {
    type Item = &'a T;
    type IntoIter = std::option::IntoIter<&'a T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
