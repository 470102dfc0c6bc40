//! `media_type`.

use super::RuleRunner;
use crate::data::Upload;
use crate::description::Rule;
use crate::errors::Error;

fn fits(media_type: &str, wanted: &str) -> bool {
    match (wanted.strip_suffix("/*"), media_type.split_once('/')) {
        (Some(family), Some((own, _))) => family == "*" || own.eq_ignore_ascii_case(family),
        _ => media_type.eq_ignore_ascii_case(wanted),
    }
}

pub fn media_type(rules: &mut RuleRunner<'_, '_, Upload>, wanted: &[&str]) {
    rules.require(
        |file| wanted.iter().any(|wanted| fits(file.media_type(), wanted)),
        || {
            Error::builtin("media_type", format!("must be a file of the type {}", wanted.join(" or ")))
                .with_param("media_type", wanted)
        },
        || Rule::MediaType(wanted.iter().map(|wanted| wanted.to_lowercase()).collect()),
    );
}
