//! What a collection finds out as it is read, and its validation must know.
//!
//! Between a collection and the field that has its rules there may be any wrappers, such as a `Box` or a `CustomType`.
//! These notes pass them by.

use super::{Mark, Report};

#[derive(Clone, Copy, Default)]
pub struct CollectionNotes {
    /// Where the first fault of a set's item was reported.
    pub(super) set_fault: Option<Mark>,
    /// The size of the collection that has just failed for its items.
    failed_size: Option<usize>,
}

impl CollectionNotes {
    /// Says that a collection of `size` items has failed for some of them.
    pub(crate) fn note_failed_size(&mut self, size: usize) {
        self.failed_size = Some(size);
    }

    /// That size. Whoever has read the collection must take it, or it would count for the next one.
    #[inline]
    pub(crate) fn take_failed_size(&mut self) -> Option<usize> {
        self.failed_size.take()
    }

    /// Whether faults in the items of sets were reported as they were read. They must not be found a second time.
    #[inline]
    pub(crate) fn has_set_fault(&self) -> bool {
        self.set_fault.is_some()
    }

    pub(super) fn forget(&mut self, since: Mark) {
        self.set_fault.take_if(|fault| *fault >= since);
    }
}

impl Report<'_> {
    /// Has `check` validate the items of a set while their indexes are still known.
    pub(crate) fn check_set_items(&mut self, check: impl FnOnce(&mut Self)) {
        let mark = self.mark();
        self.enforce(check);
        if self.has_errors_since(mark) {
            self.collections.set_fault.get_or_insert(mark);
        }
    }
}
