//! The ways to fill an object. Flattened parts are merged, and each variant among them gives a way of its own.

use super::super::identity::in_item;
use super::View;
use crate::Input;
use crate::describe::{
    Access, Body, Enum, Member, Name, Outcome, ScalarKind, Struct, Tagging, Type, UnknownKeys, Variant,
    VariantRole,
};

#[derive(Clone, Default)]
pub struct Layout {
    pub entries: Vec<Entry>,
    pub rest: Vec<Rest>,
    pub denies: bool,
    /// Whether it is read, though nobody need be told to write it, as `{"unit": null}`.
    pub is_only_tolerated: bool,
    /// The flattened fields, and the models in them, that have code or rules of their own.
    pub unchecked: Vec<String>,
}

#[derive(Clone)]
pub struct Entry {
    /// The wire name, then the aliases.
    pub names: Vec<String>,
    /// Whether what follows its prefixes is read in any case.
    pub any_case: bool,
    /// Those that its names start with, the outermost first.
    pub prefixes: Vec<Name>,
    /// Whether a misspelling of it is an error.
    pub is_watched: bool,
    pub content: Content,
}

#[derive(Clone)]
pub enum Content {
    Field(Box<Member>),
    Tag {
        tag: Tag,
        is_optional: bool,
    },
    /// That of a variant, which must be there.
    Variant(Body),
    /// That of a unit variant beside its tag: null, if anything.
    Unit,
    /// A key of a flattened part that is left out as a whole.
    Absent,
    /// A key that the input must not have, and that no type need name.
    Refused,
}

/// What names a variant.
#[derive(Clone)]
pub enum Tag {
    Among {
        values: Vec<Input>,
        any_case: bool,
    },
    /// Any text but these.
    Except {
        values: Vec<Input>,
        any_case: bool,
    },
}

/// The keys that no entry has.
#[derive(Clone)]
pub struct Rest {
    /// Those that the keys start with, the outermost first.
    pub prefixes: Vec<Name>,
    pub values: Values,
}

impl Rest {
    /// All its prefixes, as they are declared.
    pub fn prefix(&self) -> String {
        self.prefixes.iter().map(|prefix| prefix.wire).collect()
    }
}

#[derive(Clone)]
pub enum Values {
    Any,
    /// Those of a map, after its keys.
    Map(Box<[Member; 2]>),
    Refused,
}

/// One form that an enum may have.
pub enum Choice {
    Name(Tag),
    Object(Layout),
    Untagged(Body),
}

impl Entry {
    fn new(name: Name, unknown: UnknownKeys, content: Content, view: View) -> Self {
        let names = if view == View::Output {
            vec![name.written.to_owned()]
        } else {
            name.all().map(String::from).collect()
        };
        let is_watched = unknown == UnknownKeys::RefuseMisspelled;
        Self { names, any_case: name.any_case, prefixes: Vec::new(), is_watched, content }
    }
}

impl Layout {
    fn of(entries: Vec<Entry>, unknown: UnknownKeys) -> Self {
        Self { entries, denies: unknown == UnknownKeys::Deny, ..Self::default() }
    }

    pub fn open(values: Values) -> Self {
        Self { rest: vec![Rest { prefixes: Vec::new(), values }], ..Self::default() }
    }

    /// Under `like_serde` parts may share a key, which the first then describes.
    fn merged(mut self, other: &Self) -> Self {
        let new: Vec<_> = other
            .entries
            .iter()
            .filter(|entry| self.entries.iter().all(|own| own.names[0] != entry.names[0]))
            .cloned()
            .collect();
        self.entries.extend(new);
        self.rest.extend_from_slice(&other.rest);
        self.unchecked.extend_from_slice(&other.unchecked);
        self.denies |= other.denies;
        self
    }

    fn behind(mut self, prefix: Name) -> Self {
        if std::mem::take(&mut self.denies) {
            self.rest.push(Rest { prefixes: Vec::new(), values: Values::Refused });
        }
        for entry in &mut self.entries {
            entry.prefixes.insert(0, prefix);
            entry.names.iter_mut().for_each(|name| name.insert_str(0, prefix.wire));
        }
        self.rest.iter_mut().for_each(|rest| rest.prefixes.insert(0, prefix));
        self
    }

    /// The object that has no key of any of `layouts`.
    fn without(layouts: &[Self], content: &Content) -> Self {
        let mut all = layouts.iter().fold(Self::default(), Self::merged);
        for entry in &mut all.entries {
            entry.content = content.clone();
            entry.is_watched = layouts
                .iter()
                .flat_map(|layout| &layout.entries)
                .any(|own| own.is_watched && own.names == entry.names);
        }
        all.rest.iter_mut().for_each(|rest| rest.values = Values::Refused);
        Self { unchecked: Vec::new(), ..all }
    }
}

fn beside(left: &[Layout], right: &[Layout]) -> Vec<Layout> {
    left.iter().flat_map(|left| right.iter().map(|right| left.clone().merged(right))).collect()
}

/// None if it is no object.
pub fn of_body(body: &Body, view: View) -> Vec<Layout> {
    match body {
        Body::Unit => vec![Layout::default()],
        Body::Struct(object) => of_struct(object, view),
        Body::Newtype { content, unknown_keys, .. } => {
            let imposed = |mut layout: Layout| {
                if *unknown_keys != UnknownKeys::RefuseMisspelled {
                    layout.denies |= *unknown_keys == UnknownKeys::Deny;
                    layout.entries.iter_mut().for_each(|entry| entry.is_watched = false);
                }
                layout
            };
            of_type(&content.ty, view).into_iter().map(imposed).collect()
        }
        Body::Enum(choice) => {
            let objects = choices(choice, view).into_iter().flat_map(|choice| match choice {
                Choice::Name(_) => Vec::new(),
                Choice::Object(layout) => vec![layout],
                Choice::Untagged(body) => of_body(&body, view),
            });
            objects.collect()
        }
        _ => Vec::new(),
    }
}

fn of_type(ty: &Type, view: View) -> Vec<Layout> {
    let (mut layouts, unchecked) = match ty {
        Type::Model(model) => {
            (of_body(&model.body(), view), (model.has_check || model.has_transform).then_some(model.name))
        }
        Type::Converted { repr, type_name, .. } => (of_type(repr, view), Some(*type_name)),
        Type::Split { read, written, .. } => {
            (of_type(if view == View::Output { &written.ty } else { &read.ty }, view), None)
        }
        Type::Map { keys, values, .. } => {
            (vec![Layout::open(Values::Map([(**keys).clone(), (**values).clone()].into()))], None)
        }
        Type::Any => (vec![Layout::open(Values::Any)], None),
        Type::Scalar(scalar) if scalar.kind == ScalarKind::Null => (vec![Layout::default()], None),
        _ => (Vec::new(), None),
    };
    layouts
        .iter_mut()
        .for_each(|layout| layout.unchecked.extend(unchecked.map(|name| format!("the code of {name}"))));
    layouts
}

fn of_struct(object: &Struct, view: View) -> Vec<Layout> {
    let unseen = if view == View::Output { Access::WriteOnly } else { Access::Unread };
    let tag = object.written_tag.filter(|_| view == View::Output).map(|(key, name)| Entry {
        names: vec![key.to_owned()],
        any_case: false,
        prefixes: Vec::new(),
        is_watched: false,
        content: Content::Tag {
            tag: Tag::Among { values: vec![name.into()], any_case: false },
            is_optional: false,
        },
    });
    let start = vec![Layout::of(Vec::from_iter(tag), object.unknown_keys)];
    object.fields.iter().filter(|field| field.access != unseen).fold(start, |layouts, field| {
        let field = &if view == View::Item { in_item(field) } else { field.clone() };
        let is_refused = match view {
            View::Output => false,
            View::Input | View::Item => field.access.is_output_only(),
            View::Patch => field.access.is_output_only() || field.access == Access::ReadOnly,
        };
        let own = match field.name {
            Some(name) => {
                let content =
                    if is_refused { Content::Refused } else { Content::Field(field.clone().into()) };
                vec![Layout {
                    entries: vec![Entry::new(name, object.unknown_keys, content, view)],
                    ..Layout::default()
                }]
            }
            None if is_refused => vec![Layout::without(&of_part(field, view), &Content::Refused)],
            None => of_part(field, view),
        };
        beside(&layouts, &own)
    })
}

fn of_part(part: &Member, view: View) -> Vec<Layout> {
    let mut layouts = of_type(&part.ty, view);
    if let Some(prefix) = part.prefix {
        layouts = layouts.into_iter().map(|layout| layout.behind(prefix)).collect();
    }
    let has_rules = !part.rules.is_empty() || part.has_own_transform;
    let unchecked = has_rules.then(|| format!("the rules of {}", part.rust_name.unwrap_or_default()));
    layouts.iter_mut().for_each(|layout| layout.unchecked.extend(unchecked.clone()));
    let may_be_absent = match view {
        View::Input | View::Item => !matches!(part.presence.missing, Outcome::Rejected | Outcome::ReadByType),
        View::Output => part.presence.may_be_left_out,
        View::Patch => false,
    };
    layouts.extend(may_be_absent.then(|| Layout::without(&layouts, &Content::Absent)));
    layouts
}

fn names_of(variant: &Variant, view: View) -> Vec<Input> {
    match variant.tag.as_str() {
        Some(_) if view == View::Output => vec![variant.name.written.into()],
        Some(_) => variant.name.all().map(Input::from).collect(),
        None => std::iter::once(variant.tag.clone())
            .chain(variant.name.aliases.iter().filter(|_| view != View::Output).map(|alias| (*alias).into()))
            .collect(),
    }
}

fn tag_of(choice: &Enum, variant: &Variant, view: View) -> Tag {
    if variant.role == VariantRole::Named || (variant.role == VariantRole::Other && view == View::Output) {
        return Tag::Among { values: names_of(variant, view), any_case: variant.name.any_case };
    }
    let named = choice.variants.iter().filter(|other| other.role == VariantRole::Named);
    Tag::Except {
        values: named.flat_map(|other| names_of(other, view)).collect(),
        any_case: variant.name.any_case,
    }
}

pub fn choices(choice: &Enum, view: View) -> Vec<Choice> {
    let is_there = |variant: &&Variant| {
        if view == View::Output { variant.is_written } else { variant.role != VariantRole::Unread }
    };
    let of_variant = |variant: &Variant| -> Vec<Choice> {
        let is_optional = view == View::Patch || (variant.is_default && view.is_input());
        let tagged = |key: Name| {
            // A variant that holds the whole value writes the key of its tag as that was sent.
            let may_be_respelled =
                view == View::Output && key.any_case && variant.role == VariantRole::OtherValue;
            let is_optional = is_optional || may_be_respelled;
            Entry::new(
                key,
                choice.unknown_keys,
                Content::Tag { tag: tag_of(choice, variant, view), is_optional },
                view,
            )
        };
        // What else a variant for other names comes with is passed over.
        let takes_other_names = matches!(variant.role, VariantRole::Other | VariantRole::OtherName);
        let layouts = match choice.tagging {
            _ if variant.role == VariantRole::Untagged => {
                return vec![Choice::Untagged(variant.body.clone())];
            }
            Tagging::External => return external(choice, variant, view),
            Tagging::Internal { tag, .. } | Tagging::Adjacent { tag, .. }
                if variant.role == VariantRole::OtherValue =>
            {
                vec![Layout { entries: vec![tagged(tag)], ..Layout::open(Values::Any) }]
            }
            Tagging::Internal { tag, .. } | Tagging::Adjacent { tag, .. } if takes_other_names => {
                vec![Layout::of(vec![tagged(tag)], UnknownKeys::Ignore)]
            }
            Tagging::Internal { tag, .. } if matches!(variant.body, Body::Unit) => {
                vec![Layout::of(vec![tagged(tag)], choice.unknown_keys)]
            }
            Tagging::Internal { tag, .. } => beside(
                &[Layout { entries: vec![tagged(tag)], ..Layout::default() }],
                &of_body(&variant.body, view),
            ),
            Tagging::Adjacent { tag, content: key, .. } => {
                let content = match &variant.body {
                    Body::Unit => Content::Unit,

                    Body::Newtype { content, .. } if view.is_input() && imposing(&variant.body).is_none() => {
                        Content::Field(content.clone())
                    }
                    body => Content::Variant(body.clone()),
                };
                let may_be_absent = view.is_input()
                    && imposing(&variant.body)
                        .is_some_and(|content| accepts(content, |member| member.presence.missing));
                let with = |content| {
                    Layout::of(
                        vec![tagged(tag), Entry::new(key, choice.unknown_keys, content, view)],
                        choice.unknown_keys,
                    )
                };
                std::iter::once(content).chain(may_be_absent.then_some(Content::Absent)).map(with).collect()
            }
            _ => return vec![Choice::Untagged(variant.body.clone())],
        };
        layouts.into_iter().map(Choice::Object).collect()
    };
    choice.variants.iter().filter(is_there).flat_map(of_variant).collect()
}

/// A variant is the one key of an object that any variant has. One with no content is also its name alone.
fn external(choice: &Enum, variant: &Variant, view: View) -> Vec<Choice> {
    let entry = |variant: &Variant, content| Entry::new(variant.name, choice.unknown_keys, content, view);
    let others =
        choice.variants.iter().filter(|other| other.role == VariantRole::Named && other.name != variant.name);
    let others = others.map(|other| Entry { is_watched: false, ..entry(other, Content::Refused) });
    let name = Choice::Name(tag_of(choice, variant, view));
    match variant.role {
        VariantRole::Named => {
            let entries =
                std::iter::once(entry(variant, Content::Variant(variant.body.clone()))).chain(others);
            let is_unit = matches!(variant.body, Body::Unit);
            let object = Choice::Object(Layout {
                is_only_tolerated: is_unit,
                ..Layout::of(entries.collect(), choice.unknown_keys)
            });
            if is_unit { vec![name, object] } else { vec![object] }
        }
        role => {
            let is_only_tolerated = role != VariantRole::OtherValue;
            vec![
                name,
                Choice::Object(Layout {
                    entries: others.collect(),
                    is_only_tolerated,
                    ..Layout::open(Values::Any)
                }),
            ]
        }
    }
}

/// Whether `parse` takes the state that has this outcome, other than by coercion.
pub fn accepts(member: &Member, outcome: fn(&Member) -> Outcome) -> bool {
    match outcome(member) {
        Outcome::Absent | Outcome::Null | Outcome::NullDefault | Outcome::EmptyObject => true,
        Outcome::Default => !member.default_is_invalid,
        Outcome::ReadByType => content_of(&member.ty).is_none_or(|content| accepts(&content, outcome)),
        _ => false,
    }
}

/// The content of a newtype that decides about the unknown keys of the object that it holds.
pub fn imposing(body: &Body) -> Option<&Member> {
    let Body::Newtype { content, unknown_keys: UnknownKeys::Deny | UnknownKeys::Ignore, .. } = body else {
        return None;
    };
    matches!(&content.ty, Type::Model(model) if matches!(model.body(), Body::Struct(_))).then_some(content)
}

/// The content of a newtype, through any conversions.
pub fn content_of(ty: &Type) -> Option<Member> {
    match ty {
        Type::Converted { repr, .. } => content_of(repr),
        Type::Split { read, .. } => Some((**read).clone()),
        Type::Model(model) => match model.body() {
            Body::Newtype { content, .. } => Some(*content),
            _ => None,
        },
        _ => None,
    }
}
