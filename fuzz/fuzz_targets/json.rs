//! The JSON reader, against serde_json.

#![no_main]

use nullable_fuzz::laws::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    json::reads_as_serde_json_does(bytes);
    json::skips_as_it_reads(bytes);
});
