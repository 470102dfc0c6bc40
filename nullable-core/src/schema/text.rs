//! Free text, with its rules and transforms.

use super::draft::Draft;
use super::member::{Demands, Seat};
use super::{View, formats};
use crate::rules::transforms::Keyword;
use crate::rules::{Constraint, Format};
use crate::types::Style;

pub fn schema(style: &Style, demands: Demands<'_>, view: View) -> Draft {
    let mut draft = Draft::of_type("string");
    let (mut least, mut most) =
        (demands.min_length().max((!style.allows_empty()).then_some(1)), demands.max_length());
    let mut at_most = |bound: usize| most = Some(most.map_or(bound, |most| most.min(bound)));
    for constraint in demands.constraints {
        match constraint {
            // A character takes one to four bytes.
            Constraint::MinBytes(bytes) => {
                least = least.max(Some(if view.reads() { *bytes } else { bytes.div_ceil(4) }))
            }
            Constraint::MaxBytes(bytes) => {
                at_most(*bytes);
                let fits = vec![Draft::any().and("maxLength", bytes / 4), Draft::matching(r"^[\x00-\x7F]*$")];
                draft = draft.and_some("anyOf", view.reads().then_some(fits));
            }
            Constraint::Pattern(pattern) => {
                #[cfg(feature = "regex")]
                let Some(pattern) = super::dialect::translate(pattern, view) else { continue };
                draft = draft.pattern(pattern);
            }
            Constraint::Format(format) => {
                if let Format::Email = format {
                    at_most(crate::rules::LONGEST_EMAIL);
                }
                draft = formats::add(draft, format, view);
            }
            _ => {}
        }
    }
    let draft = draft.and_some("minLength", least).and_some("maxLength", most);
    demands.transforms.iter().fold(draft, |draft, transform| allow_for(draft, *transform, demands, style))
}

/// Rules see text after its transforms, and a schema before. Where that could matter, the schema
/// asks for text that the transform leaves as it is.
fn allow_for(draft: Draft, transform: Keyword, demands: Demands<'_>, style: &Style) -> Draft {
    let rules = || demands.constraints.iter();
    let is_short = |rule: &_| matches!(rule, Constraint::MaxLength(_) | Constraint::MaxBytes(_));
    let is_alone = demands.seat == Seat::Alone;
    let changed = match transform {
        // No format has white space.
        Keyword::Trim if rules().any(|rule| matches!(rule, Constraint::Format(_))) => return draft,
        Keyword::Trim if is_alone && rules().all(is_short) => {
            return if style.allows_empty() { draft } else { draft.pattern(r"[^\s\x85]") };
        }
        Keyword::Trim => return draft.pattern(r"^([^\s\x85]([\s\S]*[^\s\x85])?)?$"),
        Keyword::ToLowercase => "Changes_When_Lowercased",
        Keyword::ToUppercase => "Changes_When_Uppercased",
    };
    // A format takes ASCII in either case. Other text can grow, as `ß` does into `SS`.
    let is_ascii = rules().any(|rule| matches!(rule, Constraint::Format(_)));
    let is_indifferent = |rule: &Constraint| match rule {
        Constraint::Format(_) | Constraint::MinLength(_) | Constraint::Opaque => true,
        rule => is_ascii && is_short(rule),
    };
    if is_alone && rules().all(is_indifferent) {
        draft
    } else {
        draft.pattern(format!(r"^\P{{{changed}}}*$"))
    }
}
