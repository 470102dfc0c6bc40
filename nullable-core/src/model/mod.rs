//! Structs and enums: which keys they read, and the walks that their generated code steps through.

mod checks;
mod fields;
mod key;
mod no_fit;
mod record;
mod run;
mod shared;
pub mod spelling;
mod tagged;
mod tuple;
mod untagged;
mod variant_patch;
mod variants;
mod walk;

pub use checks::{Verdict, check_model};
pub use fields::{merge_record, read_record};
pub use key::Key;
pub use record::{KeyVisit, ObjectKey, Part, Record, Unknown};
pub use run::Run;
pub use shared::with_unknown;
pub use tuple::{merge_tuple, read_newtype, read_tuple};
pub use variants::{Content, Enum, Tagging, Variant};

use crate::errors::Failed;
use crate::reader::{Purpose, Reader};

/// What a struct is asked to do for one of its fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// Read the value here.
    Read,
    /// The struct cannot be built, so validate the field if it was.
    Salvage,
}

/// The generated code of a struct. It is given a field's rank, or [`ACROSS`].
pub type Visit<'v> = dyn FnMut(&mut Reader<'_>, Step, usize) -> Result<(), Failed> + 'v;

/// Generated code that is given the rank of a field, or of a variant.
pub type Pick<'v> = dyn FnMut(&mut Reader<'_>, usize) -> Result<(), Failed> + 'v;

/// Stands for all fields at once: defaults from siblings when reading, rules across them in a salvage.
pub const ACROSS: usize = usize::MAX;

/// Merges, then runs the model's transform if the patch addressed any of it.
pub fn merge_and_transform<T>(
    reader: &mut Reader<'_>,
    model: &mut T,
    merge: impl FnOnce(&mut T, &mut Reader<'_>) -> Result<(), Failed>,
    copy: impl FnOnce(&T) -> Option<T>,
    transform: impl FnOnce(T, &Reader<'_>) -> T,
) -> Result<(), Failed> {
    let touched = reader.patching.touched;
    merge(model, reader)?;
    if reader.purpose == Purpose::Patch
        && reader.patching.touched != touched
        && let Some(copy) = copy(model)
    {
        *model = transform(copy, reader);
    }
    Ok(())
}
