//! What tells an item of a list from the others: the values of its `identity` fields.

use crate::data::{Dialect, Fingerprint, Output};
use crate::wire::Writer;

/// Where the value of an `identity` field comes from.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Hash)]
pub enum Origin {
    /// It is the default of a field that the server sets, such as the id 0, which every new item has too.
    #[default]
    Initial,
    Given,
}

/// An initial value counts only where none is given.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Identity {
    /// By the names of their fields.
    values: Vec<(&'static str, Fingerprint)>,
    origin: Origin,
}

impl Identity {
    /// `None` if `identify` adds no value to it.
    #[inline]
    pub(crate) fn of(identify: impl FnOnce(&mut Self)) -> Option<Self> {
        let mut identity = Self::default();
        identify(&mut identity);
        (!identity.values.is_empty()).then_some(identity)
    }

    pub(crate) fn is_given(&self) -> bool {
        self.origin == Origin::Given
    }

    /// Adds the value that `write` writes.
    #[inline(never)]
    pub(crate) fn add(&mut self, name: &'static str, origin: Origin, write: &dyn Fn(&mut Writer<'_>)) {
        if origin > self.origin {
            *self = Self { values: Vec::new(), origin };
        }
        if origin == self.origin {
            let value = Fingerprint::of(&Writer::tree(Output::Identity, write), Dialect::Json);
            self.values.insert(self.values.partition_point(|(own, _)| *own <= name), (name, value));
        }
    }
}
