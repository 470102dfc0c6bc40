//! `url`.

use std::cell::Cell;

use url::{SyntaxViolation, Url};

use super::RuleRunner;
use crate::contract::Text;
use crate::description::Rule;
use crate::errors::Error;

/// The text is stored as it came, so what a browser's parser would mend does not pass.
fn is_url(text: &str, schemes: &[&str]) -> bool {
    let is_mended = Cell::new(false);
    let note = |violation| {
        use SyntaxViolation::{Backslash, ExpectedDoubleSlash, ExpectedFileDoubleSlash};
        is_mended.set(
            is_mended.get() || matches!(violation, Backslash | ExpectedDoubleSlash | ExpectedFileDoubleSlash),
        );
    };
    let parsed = Url::options().syntax_violation_callback(Some(&note)).parse(text);
    let has_scheme =
        parsed.is_ok_and(|url| schemes.iter().any(|scheme| scheme.eq_ignore_ascii_case(url.scheme())));
    has_scheme && !is_mended.get() && !text.contains(|c: char| c.is_whitespace() || c.is_control())
}

pub fn url<V: Text>(rules: &mut RuleRunner<'_, '_, V>, schemes: &[&str]) {
    rules.require(
        |value| is_url(value.text(), schemes),
        || {
            Error::builtin("url", format!("must be a URL with the scheme {}", schemes.join(" or ")))
                .with_param("schemes", schemes)
        },
        || Rule::Url { schemes: schemes.iter().map(|scheme| scheme.to_lowercase()).collect() },
    );
}
