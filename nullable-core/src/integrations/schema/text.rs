//! Free text, with its rules and transforms.

use super::super::patterns::{self, Leeway, literal};
use super::draft::Draft;
use super::formats::Format;
use super::member::{Requirements, Standing};
use super::{View, formats};
use crate::describe::{Rule, Transform};

/// The longest address that the `email` rule takes.
const LONGEST_EMAIL: usize = 254;
const LONGEST_HOSTNAME: usize = 253;

pub fn schema(allows_empty: bool, asked: Requirements<'_>, view: View) -> Draft {
    let mut draft = Draft::of_type("string");
    let mut least = asked.min_length().max((!allows_empty).then_some(1));
    let mut most = asked.max_length();
    let mut at_most = |bound: usize| most = Some(most.map_or(bound, |most| most.min(bound)));
    for rule in asked.rules {
        match rule {
            // A character takes one to four bytes.
            Rule::MinBytes(bytes) => {
                least = least.max(Some(if view.reads() { *bytes } else { bytes.div_ceil(4) }))
            }
            Rule::MaxBytes(bytes) => {
                at_most(*bytes);
                let fits = vec![Draft::any().and("maxLength", bytes / 4), Draft::matching(r"^[\x00-\x7F]*$")];
                draft = draft.and_some("anyOf", view.reads().then_some(fits));
            }
            Rule::Email => at_most(LONGEST_EMAIL),
            Rule::Hostname => at_most(LONGEST_HOSTNAME),
            Rule::Excludes(part) => draft = draft.not(Draft::matching(literal(part))),
            _ => {}
        }
        draft = draft.and_some(
            "pattern",
            patterns::of_rule(rule, if view.reads() { Leeway::Narrower } else { Leeway::Wider }),
        );
        if let Some(format) = Format::of(rule) {
            draft = formats::add(draft, format, view);
        }
    }
    let draft = draft.and_some("minLength", least).and_some("maxLength", most);
    asked.transforms.iter().fold(draft, |draft, transform| allow_for(draft, *transform, asked, allows_empty))
}

/// Rules see text after its transforms, and a schema before. Where that could matter, the schema
/// asks for text that the transform leaves as it is.
fn allow_for(draft: Draft, transform: Transform, asked: Requirements<'_>, allows_empty: bool) -> Draft {
    let rules = || asked.rules.iter();
    let is_short = |rule: &_| matches!(rule, Rule::MaxLength(_) | Rule::MaxBytes(_));
    let is_alone = asked.standing == Standing::Alone;
    let changed = match transform {
        // No format has white space.
        Transform::Trim if rules().any(|rule| Format::of(rule).is_some()) => return draft,
        Transform::Trim if is_alone && rules().all(is_short) => {
            return if allows_empty { draft } else { draft.pattern(r"[^\s\x85]") };
        }
        Transform::Trim => return draft.pattern(r"^([^\s\x85]([\s\S]*[^\s\x85])?)?$"),
        Transform::ToLowercase => "Changes_When_Lowercased",
        Transform::ToUppercase => "Changes_When_Uppercased",
        _ => return draft,
    };
    // A format takes ASCII in either case. Other text can grow, as `ß` does into `SS`.
    let is_ascii = rules().any(|rule| Format::of(rule).is_some());
    let is_indifferent = |rule: &Rule| match rule {
        Rule::MinLength(_) | Rule::Luhn | Rule::Custom => true,
        rule => Format::of(rule).is_some() || (is_ascii && is_short(rule)),
    };
    if is_alone && rules().all(is_indifferent) {
        draft
    } else {
        draft.pattern(format!(r"^\P{{{changed}}}*$"))
    }
}
