//! What `omit_if` and `omit_default` ask of a field.

use std::ops::Deref;

use crate::data::{Field, State, Storage};

/// Whether a missing key would give the same again.
pub fn is_default<S, St: Storage<S, Value: PartialEq>>(slot: &S, default: Field<St::Value>) -> bool {
    let default = State::of(default).map_or_else(St::store, |value| Some(St::wrap(value)));
    default.is_some_and(|default| St::state(slot) == St::state(&default))
}

/// A function with the field and its value. `(&&&test).__holds()` gives it the first of the field, the value and
/// what that points to, which it takes.
pub struct Test<'t, F, S, V>(pub F, pub &'t S, pub Option<&'t V>);

pub trait OnSlot {
    fn __holds(&self) -> bool;
}

impl<F: Fn(&S) -> bool, S, V> OnSlot for &&Test<'_, F, S, V> {
    fn __holds(&self) -> bool {
        self.0(self.1)
    }
}

pub trait OnValue {
    fn __holds(&self) -> bool;
}

impl<F: Fn(&V) -> bool, S, V> OnValue for &Test<'_, F, S, V> {
    fn __holds(&self) -> bool {
        self.2.is_some_and(&self.0)
    }
}

pub trait OnTarget {
    fn __holds(&self) -> bool;
}

impl<F: Fn(&V::Target) -> bool, S, V: Deref> OnTarget for Test<'_, F, S, V> {
    fn __holds(&self) -> bool {
        self.2.is_some_and(|value| self.0(value))
    }
}
