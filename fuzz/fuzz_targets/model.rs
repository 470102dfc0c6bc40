//! A model that uses every feature, read from the input and patched with it.

#![no_main]

use nullable_core::Attributes;
use nullable_fuzz::Everything;
use nullable_fuzz::laws::model::{self, stored};

libfuzzer_sys::fuzz_target!(|text: &str| {
    model::sources_agree(text, |source| Everything::parse(source));
    model::sources_agree(text, |source| stored().patched(source));
    model::patch_is_all_or_nothing(stored(), &text);
    if let Some(valid) = model::parse_is_new_and_validate(&text) {
        model::reads_back_equal(valid);
    }
});
