//! The input and the output as such: JSON text, trees and forms. Nothing here knows a field's options.

#[cfg(feature = "csv")]
pub mod csv;
mod cursor;
pub mod encoding;
pub mod form;
mod lines;

pub mod private_names;
mod roomy;
pub mod scan;
pub mod serde;
pub mod syntax;
#[allow(missing_docs, reason = "no public API")]
mod writer;

pub use cursor::{
    Cursor, EntryKey, ListForm, Node, Numbered, OpenList, OpenObject, Piece, Pieces, PlainNumber, Position,
    Stopped, Token, ValueId, cells,
};
pub use form::Form;
pub use lines::Splitter;
pub use writer::{
    Note, NotedTree, Place, Remark, Serializer, Step, Transcript, Unwritable, Wanted, Writer, Written, indent,
};
