//! Any self-describing format, by way of serde.

mod format;
mod hint;
mod read;
mod write;

pub use format::Format;
pub use hint::{ANY, Ask, Blank, Hint, ObjectHint, Slot};
pub use read::{Collected, collect};
pub use write::{serialize_json, serialize_row};
