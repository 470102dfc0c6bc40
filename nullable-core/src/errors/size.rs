//! How much room errors take when they are printed or sent.
//!
//! A path repeats the keys above it, so a small input can have errors a thousand times its size.

use serde_json::Value;

use super::params::Param;
use super::{Error, PathLevel, PendingError};
use crate::data::Segment;

/// For the error that says that the list was cut, and for the rest of a problem response.
const RESERVED: usize = 512;

/// For the names and the punctuation of one error, and for its line and column.
const FRAME: usize = 80;

/// The most that a byte of text grows to: an escape of six in a path, and again in its pointer.
const MOST_GROWTH: usize = 12;

impl PathLevel {
    /// Bytes that it adds to any form of an error, at the least.
    pub(super) fn least_size(&self) -> usize {
        self.segment.as_ref().map_or(0, |segment| segment_size(segment) + 2)
    }
}

impl PendingError {
    pub(super) fn least_size(&self) -> usize {
        self.error.message().len() + self.levels.iter().map(PathLevel::least_size).sum::<usize>()
    }
}

fn segment_size(segment: &Segment) -> usize {
    if let Segment::Key(key) = segment { key.len() } else { 1 }
}

fn text_in(value: &Value) -> usize {
    match value {
        Value::String(text) => text.len() + 1,
        Value::Array(items) => items.iter().map(text_in).sum::<usize>() + 1,
        Value::Object(entries) => {
            entries.iter().map(|(key, value)| key.len() + 1 + text_in(value)).sum::<usize>() + 1
        }
        _ => 4,
    }
}

/// A bound that takes no writing, and settles all but huge lists.
fn at_most(error: &Error) -> usize {
    let path: usize = error.path().segments().iter().map(|segment| segment_size(segment) + 3).sum();
    let params = error.0.params.listed().iter().map(|(name, param)| match param {
        Param::Word(word) => name.len() + word.len() + 2,
        Param::Value(value) => name.len() + text_in(value) + 1,
    });
    (path + error.code().len() + error.message().len() + params.sum::<usize>() + 1) * MOST_GROWTH + FRAME
}

/// The larger of its printed form, and its JSON with its pointer beside it.
fn measured(error: &Error) -> usize {
    let sent = serde_json::to_vec(&(error, error.pointer())).map_or(0, |json| json.len());
    sent.max(error.to_string().len()) + FRAME
}

/// Drops the errors that do not fit in `max` bytes, and says whether there were any.
pub(super) fn cut(errors: &mut Vec<Error>, max: usize) -> bool {
    let (mut room, count) = (max.checked_sub(RESERVED), errors.len());
    if Some(errors.iter().map(at_most).sum()) > room {
        let fits = |error: &&Error| {
            room = room.and_then(|room| room.checked_sub(measured(error)));
            room.is_some()
        };
        errors.truncate(errors.iter().take_while(fits).count());
    }
    errors.len() < count
}
