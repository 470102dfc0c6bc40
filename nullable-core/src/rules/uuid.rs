//! `uuid`: the hyphenated form, which is the only one that RFC 9562 defines.

use super::RuleRunner;
use crate::contract::Text;
use crate::description::Rule;
use crate::errors::Error;

fn is_uuid(text: &[u8], version: Option<u8>) -> bool {
    let fits = |(at, byte): (usize, &u8)| {
        if matches!(at, 8 | 13 | 18 | 23) { *byte == b'-' } else { byte.is_ascii_hexdigit() }
    };
    // Versions exist in one variant only.
    let has_version = |version| text[14] == b'0' + version && b"89abAB".contains(&text[19]);
    text.len() == 36 && text.iter().enumerate().all(fits) && version.is_none_or(has_version)
}

pub fn uuid<V: Text>(rules: &mut RuleRunner<'_, '_, V>, version: Option<u8>) {
    let error = || match version {
        Some(version) => Error::builtin("uuid-version", format!("must be a UUID of version {version}"))
            .with_param("version", version),
        None => Error::builtin("uuid", "must be a UUID"),
    };
    rules.require(|value| is_uuid(value.text().as_bytes(), version), error, || Rule::Uuid { version });
}
