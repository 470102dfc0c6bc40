//! What tells an item of a list from the others: the values of its `identity` fields.

use crate::data::{Dialect, Fingerprint, Output};
use crate::wire::Writer;

/// By the names of their fields.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Identity(Vec<(&'static str, Fingerprint)>);

impl Identity {
    /// `None` if `identify` adds no value to it.
    #[inline]
    pub(crate) fn of(identify: impl FnOnce(&mut Self)) -> Option<Self> {
        let mut identity = Self::default();
        identify(&mut identity);
        (!identity.0.is_empty()).then_some(identity)
    }

    /// Adds the value that `write` writes.
    #[inline(never)]
    pub(crate) fn add(&mut self, name: &'static str, write: &dyn Fn(&mut Writer<'_>)) {
        let value = Fingerprint::of(&Writer::tree(Output::Identity, write), Dialect::Json);
        self.0.insert(self.0.partition_point(|(own, _)| *own <= name), (name, value));
    }
}
