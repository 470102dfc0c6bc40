//! Rules on text as regular expressions, for schemas and for TypeScript.

#[cfg(feature = "regex")]
mod dialect;

use crate::describe::Rule;

/// How far a pattern in ECMA-262 may differ from the rule.
#[derive(Clone, Copy, PartialEq)]
#[allow(dead_code, reason = "each feature needs a part")]
pub enum Leeway {
    /// It may match less.
    Narrower,
    /// It may be left out.
    Wider,
    None,
}

/// The pattern that matches just `text`.
pub fn literal(text: &str) -> String {
    text.chars().flat_map(|c| r"\^$.|?*+()[]{}".contains(c).then_some('\\').into_iter().chain([c])).collect()
}

/// What a rule asks, in ECMA-262 with the `u` flag, if that can be said.
#[cfg_attr(
    not(feature = "regex"),
    expect(unused_variables, reason = "our own patterns are the same in both dialects")
)]
pub fn of_rule(rule: &Rule, leeway: Leeway) -> Option<String> {
    let pattern = pattern_of(rule);
    #[cfg(feature = "regex")]
    let pattern = pattern.and_then(|pattern| dialect::translate(&pattern, leeway));
    pattern
}

/// What a rule asks, in the syntax of the `regex` crate.
#[allow(unreachable_patterns, reason = "another crate would need the last arm")]
#[deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
fn pattern_of(rule: &Rule) -> Option<String> {
    Some(match rule {
        Rule::Regex(pattern) => pattern.clone(),
        Rule::Alphanumeric => "^[A-Za-z0-9]*$".into(),
        Rule::Ascii => r"^[\x00-\x7F]*$".into(),
        Rule::Lowercase => r"^\P{Changes_When_Lowercased}*$".into(),
        Rule::Uppercase => r"^\P{Changes_When_Uppercased}*$".into(),
        Rule::StartsWith(start) => format!("^{}", literal(start)),
        Rule::EndsWith(end) => format!("{}$", literal(end)),
        Rule::Contains(part) => literal(part),
        Rule::Slug => "^[a-z0-9]+([-_][a-z0-9]+)*$".into(),
        Rule::Base64 => "^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$".into(),
        Rule::Hex => "^(0[xXhH])?[0-9A-Fa-f]+$".into(),
        Rule::Ulid => "^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$".into(),
        Rule::Phone => r"^\+[1-9][0-9]{1,14}$".into(),
        Rule::Mac => mac(),
        // Formats.
        Rule::Email
        | Rule::Url { .. }
        | Rule::Uuid { .. }
        | Rule::Ip
        | Rule::Ipv4
        | Rule::Ipv6
        | Rule::Hostname
        | Rule::Cidr => {
            return None;
        }
        // These have keywords.
        Rule::MinLength(_) | Rule::MaxLength(_) | Rule::MinBytes(_) | Rule::MaxBytes(_) | Rule::Unique => {
            return None;
        }
        Rule::Min(_)
        | Rule::Max(_)
        | Rule::Greater(_)
        | Rule::Less(_)
        | Rule::MultipleOf(_)
        | Rule::Precision(_) => return None,
        Rule::OneOf(_) | Rule::NoneOf(_) | Rule::Excludes(_) | Rule::AnyOf(_) => return None,
        // No schema can say these.
        Rule::Luhn | Rule::Custom | Rule::MediaType(_) => return None,
        _ => return None,
    })
}

fn mac() -> String {
    let groups = |separator: &str, digits: usize, count: usize| {
        format!("([0-9A-Fa-f]{{{digits}}}{separator}){{{}}}[0-9A-Fa-f]{{{digits}}}", count - 1)
    };
    let forms =
        [(":", 2, 6), (":", 2, 8), ("-", 2, 6), ("-", 2, 8), (r"\.", 4, 3), (r"\.", 4, 4), (":", 4, 4)];
    format!("^({})$", forms.map(|(separator, digits, count)| groups(separator, digits, count)).join("|"))
}
