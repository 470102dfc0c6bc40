//! The Valibot schema of a struct or an enum: its choices, its keys and its tags.

use std::mem::{replace, take};

use super::View;
use super::layout::{self, Choice, Content, Entry, Layout, Rest, Tag, Values};
use super::schemas::{Schemas, list};
use super::text::{block, comment, key, literal};
use crate::Input;
use crate::describe::{Annotations, Body, Name};

impl Schemas {
    pub fn of_body(&mut self, body: &Body) -> String {
        let mut choices: Vec<_> = match body {
            Body::Unit => return "v.null()".to_owned(),
            Body::Tuple { members, .. } => return self.tuple(members),
            Body::Newtype { content, .. } if layout::imposing(body).is_none() => {
                return self.slot(content);
            }
            Body::Enum(choice) => layout::choices(choice, View::Input),
            _ => layout::of_body(body, View::Input).into_iter().map(Choice::Object).collect(),
        };
        let null =
            layout::imposing(body).filter(|content| layout::accepts(content, |member| member.presence.null));
        choices.extend(null.map(|_| Choice::Untagged(Body::Unit)));
        let schemas = choices.iter().map(|choice| match choice {
            Choice::Name(tag) => self.tag(tag),
            Choice::Object(layout) => self.object(layout),
            Choice::Untagged(body) => self.of_body(body),
        });
        match <[_; 1]>::try_from(schemas.collect::<Vec<_>>()) {
            Ok([only]) => only,
            Err(several) => format!(
                "{}({})",
                self.prelude.named("either"),
                block(['[', ']'], several.into_iter().map(|schema| schema + ","))
            ),
        }
    }

    fn tag(&mut self, tag: &Tag) -> String {
        let listed = |values: &[Input]| list(values.iter().map(literal));
        match tag {
            Tag::Among { values, any_case: true } => {
                format!("{}({})", self.prelude.named("anyCase"), listed(values))
            }
            Tag::Among { values, .. } if values.len() == 1 => format!("v.literal({})", literal(&values[0])),
            Tag::Among { values, .. } => format!(
                "v.union({})",
                list(values.iter().map(|value| format!("v.literal({})", literal(value))))
            ),
            Tag::Except { values, any_case } => {
                self.leave("what a variant for other names holds");
                let function = if *any_case { "otherNameInAnyCase" } else { "otherName" };
                format!("{}({})", self.prelude.named(function), listed(values))
            }
        }
    }

    fn entry(&mut self, entry: &Entry) -> String {
        let outer = take(&mut self.unchecked);
        let none = Annotations::default();
        let (docs, annotations) = if let Content::Field(field) = &entry.content {
            (field.docs, &field.annotations)
        } else {
            ("", &none)
        };
        let schema = match &entry.content {
            Content::Field(field) => self.field(field),
            Content::Tag { tag, is_optional: true } => format!("v.nullish({})", self.tag(tag)),
            Content::Tag { tag, .. } => self.tag(tag),
            Content::Variant(body) => self.of_body(body),
            Content::Unit => "v.optional(v.null())".to_owned(),
            Content::Absent | Content::Refused => "v.optional(v.never())".to_owned(),
        };
        format!(
            "{}{}: {schema},",
            comment(docs, annotations, &replace(&mut self.unchecked, outer)),
            key(&entry.names[0])
        )
    }

    fn rest(&mut self, rest: &Rest) -> String {
        let [keys, values] = match &rest.values {
            Values::Map(members) => [self.map_key(&members[0]), self.slot(&members[1])],
            Values::Any => ["v.string()", "v.unknown()"].map(String::from),
            Values::Refused => ["v.string()", "v.never()"].map(String::from),
        };
        let is_loose = rest.prefixes.iter().any(|prefix| prefix.any_case);
        let start = if is_loose { self.strip(&rest.prefixes) } else { literal(rest.prefix()) };
        list([start, keys, values])
    }

    /// A function that takes these prefixes off a key.
    fn strip(&mut self, prefixes: &[Name]) -> String {
        let prefixes = prefixes.iter().map(|prefix| list([literal(prefix.wire), literal(prefix.any_case)]));
        format!("{}({})", self.prelude.named("afterPrefixes"), list(prefixes))
    }

    /// `None` for an entry whose whole name is compared in one way.
    fn prefixes_of(&mut self, entry: &Entry) -> Option<String> {
        let is_loose = entry.any_case || entry.prefixes.iter().any(|prefix| prefix.any_case);
        (is_loose && !entry.prefixes.is_empty())
            .then(|| list([literal(&entry.names[0]), self.strip(&entry.prefixes)]))
    }

    fn object(&mut self, layout: &Layout) -> String {
        layout.unchecked.iter().for_each(|what| self.leave(what));
        let entries =
            block(['{', '}'], layout.entries.iter().map(|entry| self.entry(entry)).collect::<Vec<_>>());
        let named = |test: fn(&Entry) -> bool| {
            layout.entries.iter().filter(|entry| test(entry)).map(|entry| literal(&entry.names[0])).collect()
        };
        let aliases = layout.entries.iter().flat_map(|entry| {
            entry.names[1..].iter().map(|alias| list([alias, &entry.names[0]].map(literal)))
        });
        // The longest prefix has the first claim on a key.
        let mut rest: Vec<_> = layout.rest.iter().collect();
        rest.sort_by_key(|rest| {
            (std::cmp::Reverse(rest.prefix().len()), matches!(rest.values, Values::Refused))
        });
        let lists: [(_, Vec<_>); 6] = [
            ("tags", named(|entry| matches!(entry.content, Content::Tag { .. }))),
            ("aliases", aliases.collect()),
            ("anyCase", named(|entry| entry.any_case)),
            ("prefixed", layout.entries.iter().filter_map(|entry| self.prefixes_of(entry)).collect()),
            ("unwatched", if layout.denies { Vec::new() } else { named(|entry| !entry.is_watched) }),
            ("rest", rest.into_iter().map(|rest| self.rest(rest)).collect()),
        ];
        let lists = lists
            .into_iter()
            .filter(|(_, items)| !items.is_empty())
            .map(|(name, items)| format!("{name}: {}", list(items)));
        let keys: Vec<_> = lists.chain(layout.denies.then(|| "deny: true".to_owned())).collect();
        let keys = if keys.is_empty() { String::new() } else { format!(", {{ {} }}", keys.join(", ")) };
        format!("{}({entries}{keys})", self.prelude.named("model"))
    }
}
