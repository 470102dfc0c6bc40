//! Changing a stored value: by a merge patch, or by `set_attr`.
//!
//! A type's `merge` is handed the stored value, a reader on the new input, and a [`Change`], which has all that the job
//! keeps track of. A type with parts passes the change on to those that it names. Any other is read anew.

mod assignment;
mod items;
mod numbered;
mod patch;
mod rewritten;
mod tree;

pub use assignment::{Assignment, no_such_path};
pub use items::{ItemSource, NewItems, SentIdentity, StoredItems};
pub use numbered::NumberedPatch;
pub use patch::{Addressed, Identifying, Patch};
pub use rewritten::{Rewritable, merge_rewritten};
pub use tree::without_blanks;

use super::{FieldValue, Reader, Reading};
use crate::data::ValueOptions;
use crate::errors::Failed;

#[derive(Clone, Copy)]
pub enum Change<'c> {
    Patch(Patch<'c>),
    Assign(Assignment<'c>),
}

/// Puts the value here in the place of `stored`, which has no parts to merge into.
pub fn replace_whole<T: FieldValue>(
    stored: &mut T,
    reader: &mut Reader<'_>,
    change: Change<'_>,
    options: &ValueOptions,
) -> Result<(), Failed> {
    match change {
        Change::Patch(patch) => patch.replace(stored, T::read(reader, patch, options)),
        Change::Assign(assignment) => {
            assignment.replace(stored, reader, |reader| T::read(reader, Reading, options))
        }
    }
}
