//! Transforms and rules as Valibot's actions. Where Valibot's own action of that name differs from ours, a function of the prelude stands in.

use super::super::patterns::{self, Leeway};
use super::schemas::{Schemas, pipe};
use super::text::literal;
use crate::Input;
use crate::describe::{Member, Rule, Transform};

/// What the rules of a member look at.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Text {
        allows_empty: bool,
    },
    Number,
    List,
    Map,
    /// Any other value that can be compared as its JSON.
    Structure,
    /// A value that its JSON only spells, such as a date.
    Opaque,
}

/// A call that lacks its last argument, and the message for that if Valibot's own would say nothing of the rule.
struct Action(String, Option<String>);

impl Action {
    fn native(name: &str, operand: impl Into<Input>) -> Self {
        Self(format!("v.{name}({}", literal(operand)), None)
    }

    fn check(test: &str, message: impl Into<String>) -> Self {
        Self(format!("v.check((value) => {test}"), Some(message.into()))
    }

    fn finish(self, message: Option<String>) -> String {
        format!(
            "{}{})",
            self.0,
            message.or(self.1).map(|message| format!(", {}", literal(message))).unwrap_or_default()
        )
    }
}

impl Schemas {
    pub fn actions(&mut self, member: &Member, subject: Subject) -> Vec<String> {
        let mut actions = Vec::new();
        if let Subject::Text { allows_empty } = subject {
            actions.extend(member.transforms.iter().map(|transform| match transform {
                Transform::Trim => format!("v.transform({})", self.prelude.named("trimmed")),
                Transform::ToLowercase => "v.toLowerCase()".to_owned(),
                _ => "v.toUpperCase()".to_owned(),
            }));
            actions.extend((!allows_empty).then(|| "v.nonEmpty()".to_owned()));
        }
        for (position, rule) in member.rules.iter().enumerate() {
            let message = member
                .messages
                .iter()
                .find(|(own, _)| *own == position)
                .map(|(_, message)| filled(message, rule, subject));
            actions.extend(self.action(rule, subject).map(|action| action.finish(message)));
        }
        actions
    }

    fn action(&mut self, rule: &Rule, subject: Subject) -> Option<Action> {
        let action = match (rule, subject) {
            (Rule::Custom, _) | (_, Subject::Opaque) => None,
            (Rule::AnyOf(choices), _) => {
                let tests = choices.iter().map(|rules| {
                    let actions: Vec<_> = rules
                        .iter()
                        .filter_map(|rule| self.action(rule, subject))
                        .map(|action| action.finish(None))
                        .collect();
                    format!("v.is({}, value)", pipe("v.any()".to_owned(), &actions))
                });
                Some(Action::check(&tests.collect::<Vec<_>>().join(" || "), "meets none of its rules"))
            }
            (Rule::OneOf(values), _) => {
                Some(self.among("", values, format!("must be one of {}", listed(values))))
            }
            (Rule::NoneOf(values), _) => Some(self.among("!", values, "is not an allowed value".to_owned())),
            (_, Subject::Text { .. }) => self.on_text(rule),
            (_, Subject::Number) => self.on_number(rule),
            (Rule::MinLength(least), Subject::List) => Some(Action::native("minLength", *least)),
            (Rule::MaxLength(most), Subject::List) => Some(Action::native("maxLength", *most)),
            (Rule::Unique, Subject::List) => {
                Some(self.by_function("isUnique", None, "must not repeat an item"))
            }
            (Rule::MinLength(least), Subject::Map) => Some(Action::native("minEntries", *least)),
            (Rule::MaxLength(most), Subject::Map) => Some(Action::native("maxEntries", *most)),
            _ => None,
        };
        if action.is_none() {
            self.leave(name_of(rule));
        }
        action
    }

    fn by_function(
        &mut self,
        function: &'static str,
        operand: Option<Input>,
        message: impl Into<String>,
    ) -> Action {
        let operand = operand.map(|operand| format!(", {}", literal(operand))).unwrap_or_default();
        Action::check(&format!("{}(value{operand})", self.prelude.named(function)), message)
    }

    fn among(&mut self, sign: &str, values: &[Input], message: String) -> Action {
        Action::check(
            &format!("{sign}{}(value, {})", self.prelude.named("isAmong"), literal(values.to_vec())),
            message,
        )
    }

    fn on_text(&mut self, rule: &Rule) -> Option<Action> {
        Some(match rule {
            Rule::MinLength(least) => Action::native("minCodePoints", *least),
            Rule::MaxLength(most) => Action::native("maxCodePoints", *most),
            Rule::MinBytes(least) => Action::native("minBytes", *least),
            Rule::MaxBytes(most) => Action::native("maxBytes", *most),
            Rule::StartsWith(start) => Action::native("startsWith", start),
            Rule::EndsWith(end) => Action::native("endsWith", end),
            Rule::Contains(part) => Action::native("includes", part),
            Rule::Excludes(part) => Action::native("excludes", part),
            Rule::Email => self.by_function("isEmail", None, "must be an email address"),
            Rule::Url { schemes, .. } => self.by_function(
                "isUrl",
                Some(schemes.clone().into()),
                format!("must be a URL with the scheme {}", schemes.join(" or ")),
            ),
            Rule::Uuid { version, .. } => {
                self.by_function("isUuid", version.map(Input::from), "must be a UUID")
            }
            Rule::Ip => self.by_function("isIp", None, "must be an IP address"),
            Rule::Ipv4 => self.by_function("isIpv4", None, "must be an IPv4 address"),
            Rule::Ipv6 => self.by_function("isIpv6", None, "must be an IPv6 address"),
            Rule::Cidr => self.by_function("isCidr", None, "must be an IP address with a prefix length"),
            Rule::Hostname => self.by_function("isHostname", None, "must be a host name"),
            Rule::Luhn => {
                self.by_function("isLuhn", None, "must be digits that end in the right check digit")
            }
            _ => Action(
                format!("v.regex(new RegExp({}, \"u\")", literal(patterns::of_rule(rule, Leeway::None)?)),
                None,
            ),
        })
    }

    fn on_number(&mut self, rule: &Rule) -> Option<Action> {
        // An integer past 64 bits is text, and a bound that is not finite is null.
        let number = |operand: &Input| {
            operand.as_number().map(|_| operand.clone()).or_else(|| operand.as_str()?.parse().ok())
        };
        Some(match rule {
            Rule::Min(bound) => Action::native("minValue", number(bound)?),
            Rule::Max(bound) => Action::native("maxValue", number(bound)?),
            Rule::Greater(bound) => Action::native("gtValue", number(bound)?),
            Rule::Less(bound) => Action::native("ltValue", number(bound)?),
            Rule::MultipleOf(step) => {
                self.by_function("isMultiple", Some(number(step)?), format!("must be a multiple of {step}"))
            }
            Rule::Precision(places) => self.by_function(
                "hasPrecision",
                Some((*places).into()),
                format!("must have at most {places} decimal places"),
            ),
            _ => return None,
        })
    }
}

fn listed(values: &[Input]) -> String {
    values
        .iter()
        .map(|value| value.as_str().map_or_else(|| value.to_string(), str::to_owned))
        .collect::<Vec<_>>()
        .join(", ")
}

/// The names that its operand may have among an error's params, and that operand.
fn operand_of(rule: &Rule) -> (&'static [&'static str], String) {
    let one = |value: &Input| listed(std::slice::from_ref(value));
    match rule {
        Rule::MinLength(count) => (&["min_length", "length"], count.to_string()),
        Rule::MaxLength(count) => (&["max_length", "length"], count.to_string()),
        Rule::MinBytes(count) => (&["min_bytes"], count.to_string()),
        Rule::MaxBytes(count) => (&["max_bytes"], count.to_string()),
        Rule::Regex(text) => (&["regex"], text.clone()),
        Rule::StartsWith(text) => (&["starts_with"], text.clone()),
        Rule::EndsWith(text) => (&["ends_with"], text.clone()),
        Rule::Contains(text) => (&["contains"], text.clone()),
        Rule::Excludes(text) => (&["excludes"], text.clone()),
        Rule::Url { schemes, .. } => (&["schemes"], schemes.join(", ")),
        Rule::Uuid { version: Some(version), .. } => (&["version"], version.to_string()),
        Rule::Min(bound) => (&["min"], one(bound)),
        Rule::Max(bound) => (&["max"], one(bound)),
        Rule::Greater(bound) => (&["greater"], one(bound)),
        Rule::Less(bound) => (&["less"], one(bound)),
        Rule::MultipleOf(step) => (&["multiple_of"], one(step)),
        Rule::Precision(places) => (&["precision"], places.to_string()),
        Rule::OneOf(values) => (&["one_of", "equal"], listed(values)),
        Rule::NoneOf(_) => (&["none_of"], String::new()),
        Rule::MediaType(types) => (&["media_type"], types.join(", ")),
        _ => (&[], String::new()),
    }
}

/// A `message` with the params that are known beforehand.
fn filled(message: &str, rule: &Rule, subject: Subject) -> String {
    let (names, operand) = operand_of(rule);
    let message = message
        .replace("{unit}", if matches!(subject, Subject::Text { .. }) { "characters" } else { "items" });
    names
        .iter()
        .filter(|_| !operand.is_empty())
        .fold(message, |message, name| message.replace(&format!("{{{name}}}"), &operand))
}

fn name_of(rule: &Rule) -> String {
    match (rule, operand_of(rule).0) {
        (Rule::Custom, _) => "a check, or a rule that needs the context".to_owned(),
        (_, [name, ..]) => format!("the rule {name}"),
        _ => "a rule on what its JSON spells".to_owned(),
    }
}
