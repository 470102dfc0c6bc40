//! The body of a form in each dialect, and the same bytes as a table.

#![no_main]

use nullable_core::Attributes;
use nullable_fuzz::Everything;
use nullable_fuzz::laws::{form, model};

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    form::reads_as_its_decoded_pairs(body);
    Everything::parse_csv(body).flatten().for_each(model::reads_back_equal);
});
