//! What a type must implement to be a field, and to take rules, and what it is handed to do so.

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
mod literal;
#[allow(missing_docs, reason = "no public API")]
mod reader;
mod rewritten;
#[allow(missing_docs, reason = "no public API")]
mod slot;
mod subjects;
#[allow(missing_docs, reason = "no public API")]
mod wrapper;

pub use collection::{Collection, Items, Keyed, Plans, Writing};
pub(crate) use context::accept_any_context;
pub use context::{Accepts, accepts};
pub use converted::{converted, merge_converted, read_converted};
pub use description::{describe_converted, describe_list, describe_model, describe_scalar};
pub use deserializer::{Deserializer, Refused, Strictness};
pub use field_value::{FieldType, FieldValue, Kind};
pub use literal::Literal;
pub use reader::{
    CarriedValue, Choice, ChoiceKey, Claim, Coercion, LikeSerde, PreviousObject, Purpose, Reader, Refusal,
    UnreadKeys, covers, inexact, output_only_paths, peek_tree, read_entries, read_text, read_tree,
    with_unknown,
};
pub use rewritten::merge_rewritten;
pub use slot::Slot;
pub use subjects::{
    ByteSize, Candidate, DecimalDigits, Length, Numeric, Ordered, Sequence, Text, Unit, declared,
};
pub use wrapper::{Conversion, Wraps};
