//! The body of a form, in each dialect.

#![no_main]

use nullable_fuzz::laws::form;

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    form::reads_as_its_decoded_pairs(body);
});
