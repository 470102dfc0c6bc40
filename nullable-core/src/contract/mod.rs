//! What a type must implement to be a field, and to take rules, and what it is handed to do so.
//!
//! Each job has a method of `FieldValue`, whose arguments are all that it may touch:
//!
//! | Method | Is handed |
//! |---|---|
//! | `read` | The `Reader`, and the `Job` that the value is read for |
//! | `check` | The `Report` |
//! | `merge` | The stored value, the `Reader`, and the `Change` |
//! | `write` | The `Writer` |

#[allow(missing_docs, reason = "no public API")]
mod change;
#[allow(missing_docs, reason = "no public API")]
mod collection;
#[allow(missing_docs, reason = "no public API")]
mod context;
mod converted;
#[allow(missing_docs, reason = "no public API")]
mod description;
mod deserializer;
mod field_value;
#[allow(missing_docs, reason = "no public API")]
mod identity;
#[allow(missing_docs, reason = "no public API")]
mod job;
#[allow(missing_docs, reason = "no public API")]
mod literal;
#[allow(missing_docs, reason = "no public API")]
pub mod protected;
#[allow(missing_docs, reason = "no public API")]
mod reader;
#[allow(missing_docs, reason = "no public API")]
pub mod record;
mod shared;
#[allow(missing_docs, reason = "no public API")]
mod slot;
mod subjects;
#[allow(missing_docs, reason = "no public API")]
mod wrapper;

pub use change::{
    Addressed, Assignment, Change, Identifying, ItemSource, NewItems, NumberedPatch, Patch, Rewritable,
    SentIdentity, StoredItems, merge_rewritten, no_such_path, replace_whole, without_blanks,
};
pub use collection::{Collection, ItemPlan, Keyed, Plans, Writing};
pub(crate) use context::accept_any_context;
pub use context::{Accepts, accepts};
pub use converted::{convert_checked, converted, merge_converted, read_converted, recompute_converted};
pub use description::{describe_converted, describe_list, describe_model, describe_scalar};
pub use deserializer::{Deserializer, Refused, Strictness};
pub use field_value::{FieldType, FieldValue, Kind};
pub use identity::{Identity, Origin};
#[cfg(feature = "csv")]
pub use job::ReadingRow;
pub use job::{Job, PatchedField, Reading};
pub use literal::Literal;
pub use reader::{
    Aliases, Checkpoint, Choice, ChoiceKey, LikeSerde, Nulls, Purpose, Reader, Refusal, UnreadKeys, copy,
    inexact, load, parse_scalar, peek_tree, read_entries, read_text, read_tree, stored_or_own,
};
pub use shared::{Claim, OpenEntries, with_unknown};
pub use slot::Slot;
pub use subjects::{
    ByteSize, Candidate, DecimalDigits, Length, Numeric, Ordered, Sequence, Text, Unit, declared,
};
pub use wrapper::{Conversion, Wraps};

pub use crate::data::Coercion;
