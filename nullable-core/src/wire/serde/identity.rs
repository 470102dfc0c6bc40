//! Knows serde_json's own serializer and deserializers of text by their types, which no wrapper or namesake can pass for.
//!
//! These types borrow, so they have no `TypeId`. But `Fuse` treats an iterator differently if it is a `FusedIterator`,
//! and `Probe` is one for these types alone. Were `Fuse` to stop doing so, the answer would be no, which is always safe.

use std::iter::FusedIterator;
use std::marker::PhantomData;

use serde_json::de::{SliceRead, StrRead};
use serde_json::ser::CompactFormatter;

/// Has no items, and counts how often it is asked for one.
struct Probe<'c, T>(&'c mut u8, PhantomData<T>);

impl<T> Iterator for Probe<'_, T> {
    type Item = ();

    #[inline]
    fn next(&mut self) -> Option<()> {
        *self.0 += 1;
        None
    }
}

impl<W> FusedIterator for Probe<'_, &mut serde_json::Serializer<W, CompactFormatter>> {}
impl FusedIterator for Probe<'_, &mut serde_json::Deserializer<StrRead<'_>>> {}
impl FusedIterator for Probe<'_, &mut serde_json::Deserializer<SliceRead<'_>>> {}

/// Whether `T` is serde_json's serializer of compact text, or its deserializer of text in memory. An optimized build
/// has the answer as a constant.
#[inline]
pub fn is_json_text<T>() -> bool {
    let mut asked = 0;
    let mut fused = Probe::<T>(&mut asked, PhantomData).fuse();
    fused.next();
    fused.next();
    asked == 2
}

#[cfg(test)]
mod tests {
    use serde_json::ser::PrettyFormatter;
    use serde_json::{Deserializer, Serializer};

    use super::*;

    #[test]
    fn only_the_very_types_are_known() {
        assert!(is_json_text::<&mut Serializer<&mut Vec<u8>>>());
        assert!(is_json_text::<&mut Serializer<std::fs::File>>());
        assert!(is_json_text::<&mut Deserializer<StrRead<'_>>>());
        assert!(is_json_text::<&mut Deserializer<SliceRead<'_>>>());
        assert!(!is_json_text::<&mut Serializer<Vec<u8>, PrettyFormatter<'_>>>());
        assert!(!is_json_text::<Box<&mut Serializer<Vec<u8>>>>());
        assert!(!is_json_text::<serde_json::value::Serializer>());
        assert!(!is_json_text::<serde_json::Value>());
    }
}
