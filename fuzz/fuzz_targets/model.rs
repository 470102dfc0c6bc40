//! Two models that between them use every feature, read from the input and patched with it.

#![no_main]

use nullable_core::{Attributes, Input};
use nullable_fuzz::Everything;
use nullable_fuzz::laws::crossed;
use nullable_fuzz::laws::model::{self, stored};

libfuzzer_sys::fuzz_target!(|text: &str| {
    model::sources_agree(text, |source| Everything::parse(source));
    model::sources_agree(text, |source| stored().patched(source));
    model::patch_is_all_or_nothing(stored(), &text);
    if let Some(valid) = model::parse_is_new_and_validate(&text) {
        model::reads_back_equal(valid);
    }
    if let Ok(tree) = text.parse::<Input>() {
        crossed::builds_lawfully(&tree);
        crossed::untagged_drops_no_more_than_it_must(&tree);
        crossed::patches_lawfully(&crossed::stored()[text.len() % crossed::stored().len()], &tree);
    }
});
