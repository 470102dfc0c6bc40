//! Structs, tuples and enums: which key or item goes to which field, and which variant is meant.
//!
//! Generated code calls these functions, and hands them a closure that knows its fields by their rank. `patch` has all
//! that changes a stored model. The others read, validate, write and describe one.

mod checks;
mod describe;
mod enums;
mod patch;
mod structs;
mod tuple;

pub use checks::{check_model, check_model_async};
pub use describe::{
    OwnFunctions, annotated_member, annotated_model, annotations, describe_enum, describe_newtype,
    describe_struct, describe_tuple, with_written_tag,
};
pub use enums::{Naming, kind_beside_other, role_of_other};
pub use patch::{Places, merge_and_transform, merge_fields, merge_newtype, merge_places, merge_tuple};
pub(crate) use structs::read_every_field;
pub use structs::{finish_record, finish_record_or_list, finish_record_with_parts, read_unit_struct};
pub use tuple::{read_newtype, read_tuple};

use crate::contract::record::FoundTag;
use crate::contract::{FieldValue, Job, Reader};
use crate::errors::Failed;

/// Generated code that is given the rank of a variant.
pub type CodeByRank<'v> = dyn FnMut(&mut Reader<'_>, usize) -> Result<(), Failed> + 'v;

/// A model whose reading the library drives: an enum, or a type that a change may have to build anew.
pub trait Build: FieldValue {
    /// Builds the model from the content here, with none of its own transforms. For a unit variant it reads nothing.
    fn __build(reader: &mut Reader<'_>, job: impl Job, start: Start) -> Result<Self, Failed>;
}

/// What is known of a model before its content is read.
#[derive(Clone, Copy)]
pub struct Start {
    /// That of the variant, or 0.
    pub rank: usize,
    /// `Some` if the enum has opened the object.
    pub tag: Option<FoundTag>,
}

impl Start {
    #[inline]
    pub const fn of(rank: usize) -> Self {
        Self { rank, tag: None }
    }
}
