//! Every option, and where it may stand.

use std::collections::HashSet;

use crate::attr::Written;
use crate::mistakes::{Mistakes, nearest};

/// What a rule takes, with an example for messages.
#[derive(Clone, Copy, PartialEq)]
pub enum Takes {
    Nothing,
    Value(&'static str),
    /// A value, or `field(sibling)`.
    Bound(&'static str),
    Text,
    Equal,
    List,
    Function,
    Regex,
    MediaTypes,
    Url,
    Uuid,
    /// Other rules.
    Choices,
}

/// What a rule applies to, which is what it asks of a type parameter.
#[derive(Clone, Copy)]
pub enum Subject {
    Text,
    Length,
    Ordered,
    Numeric,
    List,
    Comparable,
    Any,
}

/// Each rule is the function of its name in `nullable_core::__private::rules`.
const RULES: &[(&str, Subject, Takes)] = &[
    ("min_length", Subject::Length, Takes::Bound("1")),
    ("max_length", Subject::Length, Takes::Bound("80")),
    ("length", Subject::Length, Takes::Bound("2")),
    ("min_bytes", Subject::Text, Takes::Value("1")),
    ("max_bytes", Subject::Text, Takes::Value("255")),
    ("regex", Subject::Text, Takes::Regex),
    ("alphanumeric", Subject::Text, Takes::Nothing),
    ("ascii", Subject::Text, Takes::Nothing),
    ("lowercase", Subject::Text, Takes::Nothing),
    ("uppercase", Subject::Text, Takes::Nothing),
    ("starts_with", Subject::Text, Takes::Text),
    ("ends_with", Subject::Text, Takes::Text),
    ("contains", Subject::Text, Takes::Text),
    ("excludes", Subject::Text, Takes::Text),
    ("email", Subject::Text, Takes::Nothing),
    ("url", Subject::Text, Takes::Url),
    ("uuid", Subject::Text, Takes::Uuid),
    ("ip", Subject::Text, Takes::Nothing),
    ("ipv4", Subject::Text, Takes::Nothing),
    ("ipv6", Subject::Text, Takes::Nothing),
    ("luhn", Subject::Text, Takes::Nothing),
    ("hostname", Subject::Text, Takes::Nothing),
    ("slug", Subject::Text, Takes::Nothing),
    ("base64", Subject::Text, Takes::Nothing),
    ("hex", Subject::Text, Takes::Nothing),
    ("ulid", Subject::Text, Takes::Nothing),
    ("mac", Subject::Text, Takes::Nothing),
    ("cidr", Subject::Text, Takes::Nothing),
    ("phone", Subject::Text, Takes::Nothing),
    ("min", Subject::Ordered, Takes::Bound("0")),
    ("max", Subject::Ordered, Takes::Bound("100")),
    ("greater", Subject::Ordered, Takes::Bound("0")),
    ("less", Subject::Ordered, Takes::Bound("100")),
    ("positive", Subject::Numeric, Takes::Nothing),
    ("negative", Subject::Numeric, Takes::Nothing),
    ("integer", Subject::Numeric, Takes::Nothing),
    ("precision", Subject::Numeric, Takes::Value("2")),
    ("multiple_of", Subject::Numeric, Takes::Value("0.01")),
    ("unique", Subject::List, Takes::Nothing),
    ("equal", Subject::Comparable, Takes::Equal),
    ("one_of", Subject::Comparable, Takes::List),
    ("none_of", Subject::Comparable, Takes::List),
    ("media_type", Subject::Any, Takes::MediaTypes),
    ("check", Subject::Any, Takes::Function),
    ("check_async", Subject::Any, Takes::Function),
    ("any_of", Subject::Any, Takes::Choices),
];

pub fn rule(name: &str) -> Option<Takes> {
    RULES.iter().find(|(rule, ..)| *rule == name).map(|(.., takes)| *takes)
}

pub fn subject(name: &str) -> Option<Subject> {
    RULES.iter().find(|(rule, ..)| *rule == name).map(|(_, subject, _)| *subject)
}

/// Where options stand.
#[derive(Clone, Copy, PartialEq)]
pub enum OptionSite {
    Struct,
    /// A tuple struct, or a `transparent` one.
    Wrapper,
    Enum,
    Variant,
    Field,
    Flattened,
    Skipped,
    /// A field with no key of its own, or `each(…)`.
    Item,
    Keys,
}

use OptionSite::{Enum, Field, Flattened, Item, Keys, Skipped, Struct, Variant, Wrapper};

const VALUES: &[OptionSite] = &[Field, Flattened, Item, Keys];

const OPTIONS: &[(&[&str], &[OptionSite])] = &[
    (&["nullable", "optional", "exact_optional", "undefinedable", "nullish"], &[Field, Item]),
    (
        &["null_default", "missing", "fallback", "transform_field", "accept_scalar", "separator"],
        &[Field, Item],
    ),
    (&["required", "each", "keys"], &[Field, Flattened, Item]),
    (&["default"], &[Field, Flattened, Skipped, Item, Variant]),
    (&["required_if", "when", "computed", "serialize_default"], &[Field]),
    (&["omit_if", "omit_default"], &[Field, Flattened]),
    (&["trim", "to_lowercase", "to_uppercase"], &[Field, Item, Keys]),
    (&["with", "format", "timestamp"], VALUES),
    (&["read_only", "write_only", "output_only", "internal"], &[Field, Flattened]),
    (&["identity"], &[Field]),
    (&["flatten", "prefix"], &[Flattened]),
    (&["other"], &[Variant]),
    (&["skip"], &[Skipped]),
    (&["rename", "alias"], &[Field, Variant]),
    (&["blank_as_missing"], &[Struct, Wrapper, Enum, Field, Item]),
    (&["coerce", "empty"], &[Struct, Wrapper, Enum, Field, Flattened, Item]),
    (
        &["transform", "check", "check_async", "message", "code"],
        &[Struct, Wrapper, Enum, Field, Flattened, Item, Keys],
    ),
    (&["context", "serde", "like_serde", "schema", "utoipa", "crate"], &[Struct, Wrapper, Enum]),
    (&["rename_all"], &[Struct, Wrapper, Enum, Variant]),
    (&["unknown", "any_case"], &[Struct, Wrapper, Enum]),
    (&["title", "examples", "deprecated"], &[Field, Struct, Wrapper, Enum]),
    (&["transparent"], &[Wrapper]),
    (&["tag", "content", "untagged", "rename_all_fields", "numbered"], &[Enum]),
];

const REPEATABLE: &[&str] = &[
    "alias",
    "all_of",
    "any_of",
    "check",
    "check_async",
    "code",
    "contains",
    "excludes",
    "message",
    "regex",
    "required_if",
    "transform",
    "trim",
    "when",
];

/// What users of serde, garde and validator reach for.
const ELSEWHERE: &[(&str, &str)] = &[
    ("deny_unknown_fields", "write `unknown = deny`"),
    ("skip_serializing", "write `write_only`"),
    ("skip_deserializing", "write `output_only`"),
    (
        "skip_serializing_if",
        "write `omit_if = function`; `None` is left out anyway, unless the field keeps null",
    ),
    ("serialize_with", "write `with = module`"),
    ("deserialize_with", "write `with = module`"),
    ("range", "write `min = …, max = …`"),
    ("pattern", "write `regex = \"…\"`"),
    ("custom", "write `check = function`"),
    ("must_match", "write `equal = field(sibling)`"),
    ("matches", "write `equal = field(sibling)`"),
    ("inner", "write `each(…)`"),
    ("all_of", "it stands only in `any_of(…)`; here list its rules as they are"),
    ("description", "write a doc comment"),
    ("example", "write `examples = […]`"),
    ("suffix", "write `ends_with`"),
    ("credit_card", "write `luhn`"),
    ("bound", "leave it out: bounds are inferred, and the type's own `where` clause is kept"),
    ("from", "implement `CustomType` in place of the derive"),
    ("try_from", "implement `CustomType` in place of the derive"),
    ("into", "implement `CustomType` in place of the derive"),
    ("dive", "leave it out: nested models are always validated"),
    ("nested", "leave it out: nested models are always validated"),
];

fn places(name: &str) -> Option<&'static [OptionSite]> {
    let listed = OPTIONS.iter().find(|(names, _)| names.contains(&name));
    listed.map(|(_, places)| *places).or_else(|| rule(name).map(|_| VALUES))
}

impl OptionSite {
    fn phrase(self) -> &'static str {
        match self {
            Struct => "a struct with named fields",
            Wrapper => "a tuple struct or a transparent one",
            Enum => "an enum",
            Variant => "a variant",
            Field => "a named field",
            Flattened => "a flattened field",
            Skipped => "a skipped field",
            Item => "an item or a field with no key of its own",
            Keys => "the keys of a map",
        }
    }

    fn is_value(self) -> bool {
        !matches!(self, Struct | Wrapper | Enum | Variant)
    }

    /// The options that belong here, each once. The others are mistakes.
    pub fn admit(self, options: Vec<Written>, mistakes: &mut Mistakes) -> Vec<Written> {
        let mut seen = HashSet::new();
        let mut admitted = Vec::new();
        let mut follows_mistake = false;
        for option in options {
            let name = option.name.to_string();
            if follows_mistake && (name == "message" || name == "code") {
                continue;
            }
            let mistake = match places(&name) {
                None => Some(self.unknown(&name)),
                Some(places) if !places.contains(&self) => Some(self.misplaced(&name, places)),
                Some(_) if !REPEATABLE.contains(&name.as_str()) && !seen.insert(name.clone()) => {
                    Some(format!("`{name}` is given twice: remove one"))
                }
                Some(_) => None,
            };
            follows_mistake = mistake.is_some();
            match mistake {
                Some(mistake) => mistakes.add(&option.name, mistake),
                None => admitted.push(option),
            }
        }
        admitted
    }

    fn unknown(self, name: &str) -> String {
        let all = OPTIONS
            .iter()
            .flat_map(|(names, _)| names.iter().copied())
            .chain(RULES.iter().map(|rule| rule.0));
        let nearby = all.filter(|known| {
            places(known).is_some_and(|places| places.iter().any(|site| site.is_value() == self.is_value()))
        });
        match (ELSEWHERE.iter().find(|(foreign, _)| *foreign == name), nearest(name, nearby)) {
            (Some((_, remedy)), _) => format!("unknown option `{name}`: {remedy}"),
            (None, Some(known)) => format!("unknown option `{name}`; did you mean `{known}`?"),
            (None, None) => {
                format!("unknown option `{name}`: the manual's pages on options and rules list them all")
            }
        }
    }

    fn misplaced(self, name: &str, places: &[OptionSite]) -> String {
        let remedy = match places[0] {
            _ if name == "prefix" && self.is_value() => "add `flatten`, or for a rule on text write `starts_with`".to_owned(),
            _ if name == "default" && !self.is_value() => "put it on a field; where this type is a field, `default = {}` gives it the defaults of its own".to_owned(),
            _ if self == Variant && name == "skip" => "remove it".to_owned(),
            _ if self == Variant && places.contains(&Enum) => "put it on the enum".to_owned(),
            _ if self == Item && name == "flatten" => "put it on a named field".to_owned(),
            _ if self.is_value() && name == "rename_all" => {
                "put it on the type, or write `rename`".to_owned()
            }
            _ if self.is_value() && places.iter().any(|site| site.is_value()) => "remove it".to_owned(),
            _ if name == "rename" || name == "alias" => "put it on a field or a variant".to_owned(),
            _ if !self.is_value() && places.contains(&Field) => "put it on a field".to_owned(),
            Flattened | Skipped => "put it on a named field".to_owned(),
            Wrapper if name == "transparent" => "it belongs on a struct with one field".to_owned(),
            home => format!("it belongs on {}", home.phrase()),
        };
        format!("`{name}` has no meaning on {}: {remedy}", self.phrase())
    }
}
