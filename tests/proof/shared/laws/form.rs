//! Forms, against the decoder of the `url` crate.

use nullable_core::{Attributes, Form, Input};
use url::form_urlencoded;

use super::super::model::{Everything, Just};
use super::model;

/// Says whether `body` is a valid model.
pub fn reads_as_its_decoded_pairs(body: &[u8]) -> bool {
    let form = Form::urlencoded(body);
    let bare = body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(body);
    let bare = bare.strip_prefix(b"?").unwrap_or(bare).trim_ascii_end();
    let pairs: Vec<_> = form_urlencoded::parse(bare).collect();
    // That decoder replaces what is not UTF-8, and only decoded names lose a byte-order mark.
    let is_comparable = pairs.iter().all(|(name, value)| {
        !name.starts_with('\u{feff}') && !name.contains('\u{fffd}') && !value.contains('\u{fffd}')
    });
    // Nor does it tell `ok`, which ticks a box, from `ok=`.
    let has_values = bare.split(|byte| *byte == b'&').all(|pair| pair.is_empty() || pair.contains(&b'='));
    if is_comparable && has_values {
        let decoded = Form::from_inputs(pairs.iter().cloned());
        assert_eq!(Just::<Input>::new(&form), Just::<Input>::new(&decoded));
        assert_eq!(Everything::parse(&form), Everything::parse(&decoded));
    }
    let variables = Form::from_vars("A", pairs.iter().map(|(name, value)| (format!("A_{name}"), &**value)));
    let valid = [form, Form::from_pairs(pairs.iter().cloned()), variables].map(|form| {
        model::patch_is_all_or_nothing(model::stored(), &form);
        model::parse_is_new_and_validate(&form).map(model::reads_back_equal)
    });
    valid[0].is_some()
}
