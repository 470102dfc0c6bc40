//! How much room errors take when they are printed or sent.
//!
//! A path repeats the keys above it, so a small input can have errors a thousand times its size.

use super::{Error, PathLevel, PendingError};
use crate::data::Segment;

/// For the error that says that the list was cut, and for the rest of a problem response.
const RESERVED: usize = 512;

/// For the names and the punctuation of one error, and for its line and column.
const FRAME: usize = 80;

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

/// The length of `text` as a string of JSON.
pub(super) fn quoted_size(text: &str) -> usize {
    let size = |byte| match byte {
        b'"' | b'\\' | b'\n' | b'\r' | b'\t' | 0x08 | 0x0c => 2,
        ..b' ' => 6,
        _ => 1,
    };
    text.bytes().map(size).sum::<usize>() + 2
}

/// The length of its JSON, in a list with its pointer. It is counted, so that to read does not link serde_json's writer.
fn sent_size(error: &Error) -> usize {
    const PUNCTUATION: &str = r#"[{"path":[],"code":,"message":,"params":{}},]"#;
    let segments = error.path().segments();
    let params = error.0.params.listed();
    let mut size = PUNCTUATION.len() + quoted_size(error.code()) + quoted_size(error.message());
    size += quoted_size(&error.pointer());
    for segment in segments {
        size += match segment {
            Segment::Key(key) => quoted_size(key),
            Segment::Index(index) => itoa::Buffer::new().format(*index).len(),
        };
    }
    for (name, param) in params {
        size += quoted_size(name) + ":".len() + param.size();
    }
    let commas = segments.len().saturating_sub(1) + params.len().saturating_sub(1);
    debug_assert_eq!(
        serde_json::to_vec(&(error, error.pointer())).map(|json| json.len()).ok(),
        Some(size + commas)
    );
    size + commas
}

/// A bound that takes no writing, and settles all but huge lists.
fn at_most(error: &Error) -> usize {
    /// The most that a byte of text grows to: an escape of six in a path, and again in its pointer.
    const MOST_GROWTH: usize = 12;
    let path: usize = error.path().segments().iter().map(|segment| segment_size(segment) + 3).sum();
    let params = error.0.params.listed().iter().map(|(name, param)| name.len() + param.rough_size() + 1);
    (path + error.code().len() + error.message().len() + params.sum::<usize>() + 1) * MOST_GROWTH + FRAME
}

/// The larger of its printed form, and its JSON with its pointer beside it.
fn measured(error: &Error) -> usize {
    sent_size(error).max(error.to_string().len()) + FRAME
}

/// Drops the errors that do not fit in `max` bytes, and says whether there were any.
pub(super) fn cut(errors: &mut Vec<Error>, max: usize) -> bool {
    let mut room = max.checked_sub(RESERVED);
    let count = errors.len();
    if Some(errors.iter().map(at_most).sum()) > room {
        let fits = |error: &&Error| {
            room = room.and_then(|room| room.checked_sub(measured(error)));
            room.is_some()
        };
        errors.truncate(errors.iter().take_while(fits).count());
    }
    errors.len() < count
}
