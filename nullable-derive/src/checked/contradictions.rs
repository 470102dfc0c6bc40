//! The options of a field that rule one another out.

use super::defaults::DefaultExpr;
use super::field_options::{FieldOptions, KEYWORDS};
use crate::attr::Written;
use crate::mistakes::Mistakes;

const STORED_ALONE: &str = "for a field that is stored, and that no client sets or sees, write `internal`";
const NO_CLIENT: &str = "no client sets or sees an internal field, so keep one";
const SENT_BACK: &str = "a client must see an identity, to send it back";
const NEVER_SHOWN: &str = "an internal field is in no output";
const SECRET_FROM_SIBLINGS: &str = "a computed field is always shown; for a hidden one, write `internal, default = |…| …`, and keep it fresh in a `transform` on the type";

/// Options that cannot stand together, and the remedy.
const CONTRADICTIONS: &[(&str, &str, &str)] = &[
    ("optional", "nullable", "for a field that may be absent or null, write `nullish`"),
    ("default", "missing", "`missing` is a default that skips transforms and rules, so keep one"),
    ("format", "timestamp", "a date has one form, so keep one"),
    ("to_lowercase", "to_uppercase", "keep one"),
    ("read_only", "write_only", STORED_ALONE),
    ("output_only", "read_only", "no client sets an output-only field, by a patch or otherwise, so keep one"),
    ("output_only", "write_only", STORED_ALONE),
    ("internal", "read_only", NO_CLIENT),
    ("internal", "write_only", NO_CLIENT),
    ("internal", "output_only", NO_CLIENT),
    ("internal", "required", "a client's input never has it"),
    ("internal", "undefinedable", "a client's input never has it"),
    ("internal", "serialize_default", NEVER_SHOWN),
    ("internal", "omit_if", NEVER_SHOWN),
    ("internal", "omit_default", NEVER_SHOWN),
    ("identity", "write_only", SENT_BACK),
    ("identity", "internal", SENT_BACK),
    ("identity", "computed", "mark the fields that it is computed from"),
    ("computed", "write_only", SECRET_FROM_SIBLINGS),
    ("computed", "internal", SECRET_FROM_SIBLINGS),
    ("output_only", "required", "a client's input never has it"),
    ("output_only", "undefinedable", "a client's input never has it"),
    ("write_only", "serialize_default", "a write-only field is never written"),
    ("omit_if", "omit_default", "keep one"),
    ("write_only", "omit_if", "a write-only field is never written"),
    ("write_only", "omit_default", "a write-only field is never written"),
    ("required", "required_if", "a field that is always required needs no condition"),
    ("with", "each", "the module reads the whole value; for the items, write `each(with = …)`"),
    ("with", "keys", "the module reads the whole value; for the keys, write `keys(with = …)`"),
];

/// What is about the input of a field, or about its access.
const NOT_COMPUTED: [&str; 12] = [
    "default",
    "missing",
    "null_default",
    "fallback",
    "read_only",
    "output_only",
    "required",
    "required_if",
    "undefinedable",
    "blank_as_missing",
    "accept_scalar",
    "separator",
];

impl FieldOptions {
    pub(super) fn refuse_contradictions(&self, options: &[Written], mistakes: &mut Mistakes) {
        let is_off = |option: &Written| {
            !matches!(option.switch(), Ok(true)) && KEYWORDS.iter().any(|word| option.name == word)
        };
        let names_on: Vec<_> =
            options.iter().map(|option| (!is_off(option)).then(|| option.name.to_string())).collect();
        let find = |name: &str| names_on.iter().position(|on| on.as_deref() == Some(name));
        let mut refuse = |first: usize, second: usize, remedy: &str| {
            let [first, second] =
                [first.min(second), first.max(second)].map(|position| &options[position].name);
            mistakes.add(second, format!("`{second}` contradicts `{first}`: {remedy}"));
        };
        for (first, second, remedy) in CONTRADICTIONS {
            if let (Some(first), Some(second)) = (find(first), find(second)) {
                refuse(first, second, remedy);
            }
        }
        for other in NOT_COMPUTED.iter().filter_map(|name| find(name)) {
            find("computed").into_iter().for_each(|computed| {
                refuse(
                    computed,
                    other,
                    "a computed field comes from its closure alone, and is always written",
                )
            });
        }
        let keywords: Vec<_> = KEYWORDS.iter().filter_map(|word| Some((*word, find(word)?))).collect();
        match keywords.as_slice() {
            [] | [_] | [("required", _), ("nullable", _)] | [("nullable", _), ("optional", _)] => {}
            [(_, first), .., (_, last)] => {
                refuse(*first, *last, "keep one; only `required` and `nullable` go together")
            }
        }
        if let (Some(nullish), Some(off)) = (
            find("nullish"),
            options
                .iter()
                .position(|option| option.name == "nullable" && matches!(option.switch(), Ok(false))),
        ) {
            refuse(nullish, off, "for a field that may be absent but not null, write `optional`");
        }
        let is_filled =
            self.default.as_ref().filter(|(_, default)| !matches!(default, DefaultExpr::State(_)));
        if let (Some(condition), Some(default)) =
            (find("required_if"), is_filled.and_then(|(at, _)| find(&at.to_string())))
        {
            refuse(condition, default, "a field with a default is never absent");
        }
        let unseen = self.conditionals.first().map(|when| &when.at).or(self
            .rules
            .iter()
            .find(|rule| rule.is_async())
            .map(|rule| &rule.name));
        if let (Some((fallback, _)), Some(option)) = (&self.fallback, unseen) {
            mistakes.add(fallback, format!("`fallback` contradicts `{option}`: a fallback is chosen as the field is read, before that runs"));
        }
        if let (Some((fallback, _)), Some(rule)) =
            (&self.fallback, self.rules.iter().find(|rule| rule.sibling().is_some()))
        {
            let remedy = "a fallback is chosen before the siblings are read, so move the comparison to a `check` on the struct";
            mistakes.add(fallback, format!("`fallback` contradicts `{} = field(…)`: {remedy}", rule.name));
        }
    }
}
