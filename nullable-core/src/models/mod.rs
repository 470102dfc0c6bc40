//! Structs and enums: the walks through an object that their generated code steps through.

mod checks;
mod describe;
mod enum_patch;
mod enums;
mod names;
mod no_fit;
mod other;
mod structs;
mod tagged;
mod tuple;
mod untagged;
mod walk;

pub use checks::{check_model, check_model_async};
pub use describe::{
    annotated_member, annotated_model, annotations, describe_enum, describe_newtype, describe_struct,
    describe_tuple, with_written_tag,
};
pub use names::Naming;
pub use other::{kind_beside_other, role_of_other};
pub use structs::{
    finish_record, finish_record_or_list, merge_and_transform, merge_record, read_record, read_unit_struct,
};
pub use tuple::{merge_tuple, read_newtype, read_tuple};

use crate::contract::Reader;
use crate::errors::Failed;
use crate::plan::Phase;

/// The generated code of a struct. It is given a field's rank, or [`ACROSS`].
pub type FieldCode<'v> = dyn FnMut(&mut Reader<'_>, Phase, usize) -> Result<(), Failed> + 'v;

/// Generated code that is given the rank of a field, or of a variant.
pub type CodeByRank<'v> = dyn FnMut(&mut Reader<'_>, usize) -> Result<(), Failed> + 'v;

/// Stands for all fields at once: defaults from siblings when reading, rules across them when it has failed.
pub const ACROSS: usize = usize::MAX;
