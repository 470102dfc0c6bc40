//! A path on the first line, and after it the value to assign there: JSON, or else plain text.

#![no_main]

use nullable_core::{Path, Segment};
use nullable_fuzz::laws::path;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (route, value) = text.split_once('\n').unwrap_or((text, "null"));
    path::prints_and_reads_back(&Path::from_iter(text.split('=').map(|key| Segment::Key(key.into()))));
    path::finds_what_its_pointer_finds(route);
    path::assignment_is_all_or_nothing(route, &value.parse().unwrap_or_else(|_| value.into()));
});
