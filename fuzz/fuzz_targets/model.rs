//! Three models that between them use every feature. Two are read from the input and patched with it. The third is
//! built from its bytes, and then stored, sent back and patched.

#![no_main]

use nullable_core::{Attributes, Input};
use nullable_fuzz::Everything;
use nullable_fuzz::laws::model::{self, stored};
use nullable_fuzz::laws::{crossed, life};

libfuzzer_sys::fuzz_target!(|text: &str| {
    model::sources_agree(text, |source| Everything::parse(source));
    model::sources_agree(text, |source| stored().patched(source));
    model::patch_is_all_or_nothing(stored(), &text);
    if let Some(valid) = model::parse_is_new_and_validate(&text) {
        model::reads_back_equal(valid);
    }
    let tree = text.parse::<Input>();
    life::hold(text.as_bytes(), tree.as_ref().unwrap_or(&Input::Null));
    if let Ok(tree) = tree {
        crossed::builds_lawfully(&tree);
        crossed::untagged_drops_no_more_than_it_must(&tree);
        crossed::patches_lawfully(&crossed::stored()[text.len() % crossed::stored().len()], &tree);
    }
});
