//! The Valibot schema of each model, and of each member: what it makes of a missing key, of undefined and of null.

use std::any::TypeId;
use std::mem::{replace, take};

use super::Names;
use super::layout::{accepts, content_of};
use super::prelude::Prelude;
use super::rules::Subject;
use super::text::{comment, literal};
use crate::Input;
use crate::describe::{Body, ListKind, Member, Model, Outcome, Rule, ScalarKind, Type};

pub fn module(root: &Type) -> String {
    let mut schemas = Schemas::default();
    schemas.of_type(root);
    schemas.prelude.text() + &schemas.definitions
}

#[derive(Default)]
pub struct Schemas {
    names: Names,
    /// The models whose definitions have begun, and not ended.
    open: Vec<TypeId>,
    /// The newtypes that are being written in place, for the rules of the field that holds them.
    unwrapped: Vec<TypeId>,
    definitions: String,
    pub prelude: Prelude,
    /// What the server alone checks, of the key or the model that is being written.
    pub unchecked: Vec<String>,
    /// Whether that model's transform comes before the rules of its fields.
    is_transformed: bool,
}

pub fn pipe(schema: String, actions: &[String]) -> String {
    if actions.is_empty() { schema } else { format!("v.pipe({schema}, {})", actions.join(", ")) }
}

pub fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

impl Schemas {
    pub fn leave(&mut self, what: impl Into<String>) {
        let what = what.into();
        if !self.unchecked.contains(&what) {
            self.unchecked.push(what);
        }
    }

    /// A model is defined before those that hold it, unless it holds them too.
    fn refer(&mut self, model: &Model) -> String {
        let is_known = self.names.find(model.id).is_some();
        let name = self.names.of(model) + "Schema";
        if self.open.contains(&model.id) {
            return format!("v.lazy((): v.GenericSchema => {name})");
        }
        if !is_known {
            self.open.push(model.id);
            let outer = (take(&mut self.unchecked), replace(&mut self.is_transformed, model.has_transform));
            self.leave_code_of(model);
            let schema = self.of_body(&model.body());
            self.definitions += &format!(
                "\n{}export const {name} = {schema};\n",
                comment(model.docs, &model.annotations(), &self.unchecked)
            );
            (self.unchecked, self.is_transformed) = outer;
            self.open.pop();
        }
        name
    }

    fn leave_code_of(&mut self, model: &Model) {
        if model.has_check {
            self.leave(format!("the check of {}", model.name));
        }
        if model.has_transform {
            self.leave(format!(
                "the transform of {}, and the rules of its fields, which follow that",
                model.name
            ));
        }
    }

    fn of_type(&mut self, ty: &Type) -> (String, Subject) {
        match ty {
            Type::Scalar(scalar) => self.scalar(&scalar.kind),
            Type::List { kind, items, .. } => {
                let actions = match kind {
                    ListKind::Fixed(length) => vec![format!("v.length({length})")],
                    ListKind::Set => vec![format!(
                        "v.check((items) => {}(items), \"must not repeat an item\")",
                        self.prelude.named("isUnique")
                    )],
                    _ => Vec::new(),
                };
                (pipe(format!("v.array({})", self.slot(items)), &actions), Subject::List)
            }
            Type::Tuple { members, .. } => (self.tuple(members), Subject::Structure),
            Type::Map { keys, values, .. } => {
                let [keys, values] = [self.map_key(keys), self.slot(values)];
                (format!("{}({keys}, {values})", self.prelude.named("dictionary")), Subject::Map)
            }
            Type::Model(model) => (self.refer(model), Subject::Structure),
            Type::Converted { repr, type_name, .. } => {
                self.leave(format!(
                    "the conversion to {}",
                    type_name.split('<').next().and_then(|path| path.rsplit("::").next()).unwrap_or_default()
                ));
                self.of_type(repr)
            }
            Type::Split { read, .. } => {
                self.leave("the conversion by serde's code");
                (self.slot(read), Subject::Opaque)
            }
            _ => ("v.unknown()".to_owned(), Subject::Structure),
        }
    }

    /// Its value, with its transforms and its rules.
    fn value(&mut self, member: &Member) -> String {
        for relation in &member.relations {
            self.leave(format!(
                "a rule that depends on {}",
                if relation.siblings.is_empty() {
                    "the context".to_owned()
                } else {
                    relation.siblings.join(" and ")
                }
            ));
        }
        if member.has_fallback {
            self.leave("any value, since it has a fallback");
            return "v.unknown()".to_owned();
        }
        let has_own = !member.transforms.is_empty()
            || member.has_own_transform
            || member.rules.iter().any(|rule| *rule != Rule::Custom);
        if let (Type::Model(model), Some(content), true) = (&member.ty, content_of(&member.ty), has_own)
            && !self.unwrapped.contains(&model.id)
        {
            self.leave_code_of(model);
            self.unwrapped.push(model.id);
            let schema = self.slot(&within(member, model, content));
            self.unwrapped.pop();
            return schema;
        }
        let (schema, subject) = self.of_type(&member.ty);
        if member.has_own_transform {
            self.leave("its transform, and the rules that follow that");
        }
        let actions = if member.has_own_transform || self.is_transformed {
            Vec::new()
        } else {
            self.actions(member, subject)
        };
        let mut choices = vec![pipe(schema, &actions)];
        if let Type::List { items, accepts_scalar: true, .. } = &member.ty {
            let single = self.value(items);
            choices
                .push(pipe(single, &[&["v.transform((item) => [item])".to_owned()], &actions[..]].concat()));
        }
        if member.separator.is_some() {
            self.leave("the items of a list that comes as one text");
            choices.push("v.string()".to_owned());
        }
        match (member.presence.blank_as_missing, accepts(member, |member| member.presence.missing)) {
            (true, true) => choices.insert(0, "v.literal(\"\")".to_owned()),
            (true, false) => {
                choices[0] = pipe(
                    choices[0].clone(),
                    &[r#"v.check((value) => (value as unknown) !== "", "is required")"#.to_owned()],
                )
            }
            _ => {}
        }
        if choices.len() == 1 { choices.remove(0) } else { format!("v.union({})", list(choices)) }
    }

    /// What Valibot puts in the place of a state, as the last argument of its wrapper.
    fn default_for(member: &Member, outcome: fn(&Member) -> Outcome) -> String {
        let default = match outcome(member) {
            Outcome::ReadByType => {
                return content_of(&member.ty)
                    .map_or_else(String::new, |content| Self::default_for(&content, outcome));
            }
            Outcome::Default => &member.default,
            Outcome::NullDefault => &member.null_default,
            Outcome::EmptyObject => return ", () => ({}) as never".to_owned(),
            _ => return String::new(),
        };
        // Valibot holds a default to the schema, which one that is exempt from the rules would not pass.
        let is_checked =
            |default: &&Input| member.exempt_values.as_ref().is_some_and(|exempt| !exempt.contains(default));
        let is_integer =
            matches!(&member.ty, Type::Scalar(scalar) if matches!(scalar.kind, ScalarKind::Integer { .. }));
        match default.as_ref().filter(is_checked) {
            Some(default @ (Input::Bool(_) | Input::Number(_))) => format!(", {}", literal(default)),
            Some(default @ Input::String(_)) if !is_integer => format!(", {}", literal(default)),
            _ => String::new(),
        }
    }

    /// A member that has a place whatever its state, such as an item of a list.
    pub fn slot(&mut self, member: &Member) -> String {
        let schema = self.value(member);
        let null = member.presence.null;
        match accepts(member, |member| member.presence.null) {
            true if null != Outcome::ReadByType => {
                format!("v.nullable({schema}{})", Self::default_for(member, |member| member.presence.null))
            }
            false if member.presence.type_has_null && !member.has_fallback => {
                format!("v.nonNullable({schema})")
            }
            _ => schema,
        }
    }

    pub fn field(&mut self, member: &Member) -> String {
        let presence = &member.presence;
        let [missing, undefined, null] = [
            accepts(member, |member| member.presence.missing),
            accepts(member, |member| member.presence.undefined),
            accepts(member, |member| member.presence.null),
        ];
        let default = Self::default_for(
            member,
            if missing { |member| member.presence.missing } else { |member| member.presence.undefined },
        );
        let wrapper = match (missing, undefined) {
            (true, true)
                if null
                    && presence.null != Outcome::ReadByType
                    && Self::default_for(member, |member| member.presence.null) == default =>
            {
                return format!("v.nullish({}{default})", self.value(member));
            }
            (true, true) => "optional",
            (true, false) => "exactOptional",
            (false, true) => "undefinedable",
            (false, false) => return self.slot(member),
        };
        format!("v.{wrapper}({}{default})", self.slot(member))
    }

    pub fn tuple(&mut self, members: &[Member]) -> String {
        let needed = members.iter().rposition(|member| member.presence.missing != Outcome::Default);
        let items: Vec<_> = members
            .iter()
            .enumerate()
            .map(
                |(position, member)| {
                    if Some(position) > needed { self.field(member) } else { self.slot(member) }
                },
            )
            .collect();
        // Valibot takes a missing item for undefined, which some schemas accept.
        let least = needed.map_or(0, |last| last + 1);
        format!(
            "v.pipe(v.custom<unknown[]>(Array.isArray), v.minLength({least}), v.strictTuple({}))",
            list(items)
        )
    }

    /// A key is text on the wire, whatever its type.
    pub fn map_key(&mut self, keys: &Member) -> String {
        match &keys.ty {
            Type::Scalar(scalar) if matches!(scalar.kind, ScalarKind::Integer { .. }) => {
                format!(
                    "v.pipe(v.string(), v.regex(/^[-+]?[0-9]+$/), v.transform(Number), {})",
                    self.value(keys)
                )
            }
            ty if is_text(ty) => self.value(keys),
            _ => {
                self.leave("the keys of a map");
                "v.string()".to_owned()
            }
        }
    }
}

/// The content of a newtype, with the transforms and the rules of the field that holds it after its own.
fn within(field: &Member, model: &Model, mut content: Member) -> Member {
    let own = content.rules.len();
    content.messages.extend(field.messages.iter().map(|(position, message)| (own + position, *message)));
    content.rules.extend_from_slice(&field.rules);
    content.transforms.extend_from_slice(&field.transforms);
    content.has_own_transform |= field.has_own_transform || model.has_transform;
    content
}

/// Whether its own form in JSON is always text.
fn is_text(ty: &Type) -> bool {
    match ty {
        Type::Scalar(scalar) => matches!(scalar.kind, ScalarKind::Text { .. } | ScalarKind::Formatted(_)),
        Type::Converted { repr, .. } => is_text(repr),
        Type::Model(model) => match model.body() {
            Body::Newtype { content, .. } => is_text(&content.ty),
            Body::Enum(choice) => choice
                .variants
                .iter()
                .all(|variant| matches!(variant.body, Body::Unit) && variant.tag.as_str().is_some()),
            _ => false,
        },
        _ => false,
    }
}
