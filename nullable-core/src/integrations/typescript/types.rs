//! The types of each model. They describe JSON as it is best written, with no alias and no coercion.

use super::super::identity::{has_identity, holds_identity};
use super::layout::{self, Choice, Content, Entry, Layout, Tag, Values, accepts};
use super::text::{block, comment, key, literal};
use super::{Names, View};
use crate::describe::{Annotations, Body, DateForm, ListKind, Member, Outcome, ScalarKind, Type};

pub fn module(root: &Type) -> String {
    let mut types = Types(Names::default());
    let mut module = String::new();
    let mut done = 0;
    types.of_type(root, View::Input);
    while let Some((model, name)) = types.0.0.get(done).cloned() {
        let body = model.body();
        let docs = comment(model.docs, &model.annotations(), &[]);
        let has_items = holds_identity(&Type::Model(model));
        for (view, suffix) in VIEWS.into_iter().filter(|(view, _)| has_items || *view != View::Item) {
            let ty = types.of_body(&body, view);
            module += &format!(
                "\n{docs}export type {name}{suffix} ={}{ty};\n",
                if ty.starts_with('\n') { "" } else { " " }
            );
        }
        done += 1;
    }
    if module.is_empty() { "export {};\n".to_owned() } else { module }
}

const VIEWS: [(View, &str); 4] =
    [(View::Input, "Input"), (View::Output, "Output"), (View::Patch, "Patch"), (View::Item, "Item")];

struct Types(Names);

impl View {
    /// For what a patch replaces whole.
    fn whole(self) -> Self {
        if self == Self::Output { self } else { Self::Input }
    }

    /// For the items of a list.
    fn of_items(self, items: &Member) -> Self {
        if matches!(self, Self::Patch | Self::Item) && holds_identity(&items.ty) {
            Self::Item
        } else {
            self.whole()
        }
    }
}

fn union(mut choices: Vec<String>) -> String {
    choices.dedup();
    match choices.iter().any(|choice| choice.contains('\n')) && choices.len() > 1 {
        true => choices.iter().map(|choice| format!("\n  | {}", choice.replace('\n', "\n    "))).collect(),
        false if choices.is_empty() => "never".to_owned(),
        false => choices.join(" | "),
    }
}

fn tag_type(tag: &Tag) -> String {
    match tag {
        Tag::Among { values, .. } => literal(&values[0]),
        Tag::Except { values: known, .. } if known.iter().all(|name| name.as_str().is_some()) => {
            "string".to_owned()
        }
        Tag::Except { .. } => "string | number | boolean".to_owned(),
    }
}

impl Types {
    fn of_type(&mut self, ty: &Type, view: View) -> String {
        match ty {
            Type::Scalar(scalar) => match scalar.kind {
                ScalarKind::Bool => "boolean",
                ScalarKind::Null => "null",
                ScalarKind::Decimal if view != View::Output => "string | number",
                ScalarKind::Date { form: DateForm::Seconds | DateForm::Millis, .. } => "number",
                ScalarKind::Text { .. }
                | ScalarKind::Formatted(_)
                | ScalarKind::Decimal
                | ScalarKind::Date { .. } => "string",
                ScalarKind::Integer { .. }
                | ScalarKind::Float32
                | ScalarKind::Float64
                | ScalarKind::Number
                | ScalarKind::Duration { .. } => "number",
                _ => "unknown",
            }
            .to_owned(),
            Type::List { kind: ListKind::Fixed(length @ ..=16), items, .. } => {
                format!("[{}]", vec![self.slot(items, view.of_items(items)); *length].join(", "))
            }
            Type::List { items, .. } => match self.slot(items, view.of_items(items)) {
                item if item.contains(' ') => format!("Array<{item}>"),
                item => item + "[]",
            },
            Type::Tuple { members, .. } => self.tuple(members, view.whole()),
            Type::Map { values, .. } => format!("{{ [key: string]: {} }}", self.map_value(values, view)),
            Type::Model(model) => {
                let view = if view == View::Item && !holds_identity(ty) { View::Input } else { view };
                self.0.of(model) + VIEWS.iter().find(|(own, _)| *own == view).map_or("", |(_, suffix)| suffix)
            }
            Type::Converted { repr, .. } => self.of_type(repr, view),
            Type::Split { read, written, .. } => {
                self.slot(if view == View::Output { written } else { read }, view)
            }
            _ => "unknown".to_owned(),
        }
    }

    fn tuple(&mut self, members: &[Member], view: View) -> String {
        let needed = members
            .iter()
            .rposition(|member| view == View::Output || member.presence.missing != Outcome::Default);
        let items = members.iter().enumerate().map(|(position, member)| match self.slot(member, view) {
            item if Some(position) > needed => format!("({item})?"),
            item => item,
        });
        format!("[{}]", items.collect::<Vec<_>>().join(", "))
    }

    fn map_value(&mut self, values: &Member, view: View) -> String {
        self.value(values, view, view == View::Patch || values.presence.may_write_null)
    }

    /// A member that has a place whatever its state, such as an item of a list.
    fn slot(&mut self, member: &Member, view: View) -> String {
        self.value(member, view, member.presence.may_write_null || member.presence.may_be_left_out)
    }

    /// `has_null` is for output, and for the value of a map in a patch.
    fn value(&mut self, member: &Member, view: View, has_null: bool) -> String {
        let has_null = match view {
            View::Output => has_null,
            View::Input | View::Item => {
                member.presence.null != Outcome::ReadByType && accepts(member, |member| member.presence.null)
            }
            View::Patch => {
                has_null || matches!(member.presence.patched_null, Outcome::Absent | Outcome::Null)
            }
        };
        let ty = self.of_type(&member.ty, view);
        if has_null && ty != "unknown" { ty + " | null" } else { ty }
    }

    fn of_body(&mut self, body: &Body, view: View) -> String {
        match body {
            Body::Unit => "null".to_owned(),
            Body::Newtype { content, .. } if view == View::Patch => self.value(content, view, false),
            Body::Newtype { content, .. } => self.slot(content, view),
            Body::Tuple { members, .. } => self.tuple(members, view.whole()),
            Body::Enum(choice) => {
                let choices = layout::choices(choice, view)
                    .into_iter()
                    .filter(|choice| !matches!(choice, Choice::Object(layout) if layout.is_only_tolerated));
                let choices = choices.map(|choice| match choice {
                    Choice::Name(tag) => tag_type(&tag),
                    Choice::Object(layout) => self.object(&layout, view),
                    Choice::Untagged(body) => self.of_body(&body, view),
                });
                let choices: Vec<_> = choices
                    .map(|choice| if choice.starts_with('\n') { format!("({choice})") } else { choice })
                    .collect();
                union(choices)
            }
            _ => union(layout::of_body(body, view).iter().map(|layout| self.object(layout, view)).collect()),
        }
    }

    fn object(&mut self, layout: &Layout, view: View) -> String {
        let mut lines: Vec<_> = layout.entries.iter().filter_map(|entry| self.entry(entry, view)).collect();
        // An index signature holds for the named keys too.
        let is_alone = lines.is_empty() && layout.rest.len() == 1;
        let kept = layout.rest.iter().find_map(|rest| match &rest.values {
            Values::Refused => None,
            Values::Map(members) if is_alone => Some(self.map_value(&members[1], view)),
            _ => Some("unknown".to_owned()),
        });
        lines.extend(
            kept.or(lines.is_empty().then(|| "never".to_owned()))
                .map(|values| format!("[key: string]: {values};")),
        );
        block(['{', '}'], lines)
    }

    fn entry(&mut self, entry: &Entry, view: View) -> Option<String> {
        let none = Annotations::default();
        let (docs, annotations, is_optional, ty) = match &entry.content {
            Content::Field(field) => {
                // That identity is no item's.
                let view = if view == View::Item && has_identity(&field.ty) { View::Input } else { view };
                let is_optional = match view {
                    View::Input | View::Item => accepts(field, |member| member.presence.missing),
                    View::Output => field.presence.may_be_left_out,
                    View::Patch => true,
                };
                (
                    field.docs,
                    &field.annotations,
                    is_optional,
                    self.value(field, view, view == View::Output && field.presence.may_write_null),
                )
            }
            Content::Tag { tag, is_optional: true } if view.is_input() => {
                ("", &none, true, tag_type(tag) + " | null")
            }
            Content::Tag { tag, is_optional } => ("", &none, *is_optional, tag_type(tag)),
            Content::Variant(body) => ("", &none, view == View::Patch, self.of_body(body, view)),
            Content::Absent => ("", &none, true, "never".to_owned()),
            Content::Unit | Content::Refused => return None,
        };
        Some(format!(
            "{}{}{}: {ty};",
            comment(docs, annotations, &[]),
            key(&entry.names[0]),
            if is_optional { "?" } else { "" }
        ))
    }
}
