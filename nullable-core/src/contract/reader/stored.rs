//! What a reader knows of input that the program has stored.

use super::Reader;
use crate::data::marks::Mark;
use crate::data::{Found, Record};

impl<'a> Reader<'a> {
    /// The mark that stood in the place of the value here, or in the object here.
    #[inline]
    pub(crate) fn mark(&self) -> Option<&'a Mark> {
        self.marks?.at(self.cursor.node().address())
    }

    /// Whether an integer may have been written as text, for want of room in a `serde_json::Value`.
    pub(crate) fn may_have_wide_text(&self) -> bool {
        self.cursor.is_json_value() || self.is_trusted()
    }
}

/// Picks the keys of a struct whose stored ones differ from those that a client sends.
pub fn stored_or_own(reader: &Reader<'_>, [stored, own]: [&'static Record; 2]) -> &'static Record {
    if reader.is_trusted() && reader.cursor.found() != Found::List { stored } else { own }
}
