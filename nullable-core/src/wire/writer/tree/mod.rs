//! Output that is a tree.
//!
//! The writer itself only makes text. Whoever wants a tree hands it a [`Tree`] to pass each token on to, so a program
//! that writes only text links none of this.

mod focus;
mod input;
mod json;
mod keys;
mod notes;
mod templates;
mod transcript;
mod void;

use std::any::Any;

pub use focus::Wanted;
pub use notes::{Note, NotedTree, Place, Remark};
pub use transcript::{Step, Transcript};

use super::{Unwritable, Writer};
use crate::data::{Input, Number, Numeral, marks};

/// A tree that is being written. Each value goes into the container that was opened last, under the last key if that
/// is an object.
pub(super) trait Tree {
    fn null(&mut self);
    fn undefined(&mut self);
    fn bool(&mut self, flag: bool);
    /// A value of an integer type.
    fn integer(&mut self, integer: Number);
    fn number(&mut self, number: Number);
    fn text(&mut self, text: &str);
    /// A value that stays as it is, even in a cstruct.
    fn verbatim(&mut self, value: Input);

    fn key(&mut self, key: &str);
    fn declared_key(&mut self, key: &'static str);
    /// A key for storage, where it must not look like a mark.
    fn stored_key(&mut self, key: &str) {
        self.key(&marks::escaped(key));
    }
    /// Takes the scalar that `write` writes for a key.
    fn key_from(&mut self, write: &mut dyn FnMut(&mut Writer<'_>));

    fn open_list(&mut self);
    fn open_object(&mut self);
    fn close(&mut self);

    /// Starts the entries that get a prefix, and gives what `end_prefix` needs to find them.
    fn begin_prefix(&mut self) -> usize;
    fn end_prefix(&mut self, start: usize, prefix: &str);

    /// `None` for a tree that nobody reads the notes of.
    fn notes(&mut self) -> Option<&mut dyn Notes>;

    /// `None` for a tree that takes a serde type's output as an `Input`.
    fn exact(&mut self) -> Option<&mut dyn Exact> {
        None
    }

    /// What it keeps of the list or the object that is open.
    fn wanted(&self) -> Wanted<'_> {
        Wanted::All
    }

    /// Takes the value of a serde type token by token, and nothing of it if that fails. With `None` it has taken nothing,
    /// and is given that value whole.
    fn serialized(&mut self, _: Serialize<'_>) -> Option<Result<(), super::Unwritable>> {
        None
    }

    /// Takes a clone of `json`, if it is made of such values, and says so.
    fn try_clone(&mut self, _: &serde_json::Value) -> bool {
        false
    }

    /// Whether it keeps nothing of the object that is open.
    fn drops_entries(&self) -> bool {
        false
    }
}

/// Takes what a serde type writes just as text does.
pub trait Exact {
    /// Keeps nothing of what `write` writes if that fails.
    fn all_or_nothing(
        &mut self,
        write: &dyn Fn(&mut Writer<'_>) -> Result<(), Unwritable>,
    ) -> Result<(), Unwritable>;
    fn raw_json(&mut self, text: &str);
}

/// Keeps what patches must know of a value, and its tree does not say.
pub trait Notes {
    /// How many entries the open object has.
    fn entry_count(&self) -> usize;
    /// For the entries of the open object from `start` on.
    fn note_entries(&mut self, start: usize, remark: Remark);
    /// For all entries of the value that comes next.
    fn note_next(&mut self, remark: Remark);
    /// Takes a clone of the value that the open object would have under `key`.
    fn keep_original(&mut self, key: &'static str, value: Box<dyn Any>);
}

type Serialize<'s> = &'s dyn Fn(&mut Writer<'_>) -> Result<(), super::Unwritable>;

/// As a float in a `serde_json::Value`, a wide integer could not be told from a rounded one. So it becomes text.
fn integer_for_json(integer: Number) -> Input {
    match &integer.0 {
        Numeral::Text(digits) if integer.0.to_json().is_some_and(|json| json.is_f64()) => {
            digits.as_ref().into()
        }
        _ => integer.into(),
    }
}
