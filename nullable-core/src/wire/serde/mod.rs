//! Any self-describing format, by way of serde.

mod collector;
mod format;
mod hint;
mod identity;
mod merge;
mod read;
mod replay;
mod tape;
mod write;

pub use collector::Collector;
pub use format::Format;
pub use hint::{ANY, Ask, Blank, Hint, ObjectHint, Slot};
pub use identity::is_json_text;
pub use read::collect;
pub use replay::{Replay, serialize_text};
