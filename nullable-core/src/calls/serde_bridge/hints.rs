//! What a model expects of a format, worked out from its description.
//!
//! serde wants names that live for ever, so the hints of each type are made once and kept.

use std::any::TypeId;
use std::collections::BTreeMap;
use std::sync::{LazyLock, PoisonError, RwLock};

use crate::contract::FieldValue;
use crate::data::{Access, Capacity, DateForm, ValueOptions, VariantRole};
use crate::description::{Body, Enum, Member, Model, Name, Outcome, Scalar, ScalarKind, Tagging, Type};
use crate::wire::serde::{ANY, Ask, Blank, Hint, ObjectHint, Slot};

type Known = RwLock<BTreeMap<TypeId, &'static Slot>>;

fn kept(known: &Known, id: TypeId, make: impl FnOnce() -> Hint) -> &'static Slot {
    if let Some(slot) = known.read().unwrap_or_else(PoisonError::into_inner).get(&id) {
        return slot;
    }
    // A description runs code of the user's, so no lock is held meanwhile.
    let slot = plain(make());
    known.write().unwrap_or_else(PoisonError::into_inner).entry(id).or_insert(slot)
}

pub fn of<T: FieldValue>() -> &'static Slot {
    static TYPES: Known = RwLock::new(BTreeMap::new());
    kept(&TYPES, TypeId::of::<T>(), || of_type(&T::__describe(&ValueOptions::DEFAULT)))
}

fn of_model(model: Model) -> &'static Hint {
    static MODELS: Known = RwLock::new(BTreeMap::new());
    &kept(&MODELS, model.id, || of_body(model.name, &model.body())).hint
}

fn plain(hint: Hint) -> &'static Slot {
    Box::leak(Box::new(Slot { hint, is_optional: false, blank: Blank::Missing }))
}

fn of_member(member: &Member) -> &'static Slot {
    let presence = &member.presence;
    let mut hint = of_type(&member.ty);
    if let Hint::List { accepts_scalar, .. } = &mut hint {
        *accepts_scalar |= member.separator.is_some();
    }
    let blank = match member.ty {
        _ if presence.null == Outcome::Null => Blank::Null,
        Type::Scalar(Scalar { kind: ScalarKind::Text { allows_empty: true }, .. })
            if presence.capacity == Capacity::Plain =>
        {
            Blank::Text
        }
        _ => Blank::Missing,
    };
    Box::leak(Box::new(Slot { hint, is_optional: presence.capacity != Capacity::Plain, blank }))
}

fn of_type(ty: &Type) -> Hint {
    match ty {
        Type::Any => Hint::Any,
        // Only text keeps all the digits of these.
        Type::Scalar(Scalar {
            kind:
                ScalarKind::Number
                | ScalarKind::Duration { .. }
                | ScalarKind::Date { form: DateForm::Seconds | DateForm::Millis, .. },
            coerces: true,
            ..
        }) => Hint::Scalar { ask: Ask::Text, coerces: true },
        Type::Scalar(scalar) => {
            ask_for(&scalar.kind).map_or(Hint::Any, |ask| Hint::Scalar { ask, coerces: scalar.coerces })
        }
        Type::List { items, accepts_scalar, .. } => {
            Hint::List { items: of_member(items), accepts_scalar: *accepts_scalar }
        }
        Type::Tuple { members } => Hint::Tuple(members.iter().map(of_member).collect()),
        Type::Map { keys, values } => Hint::Object(ObjectHint {
            rest: Some((of_member(keys), of_member(values))),
            ..ObjectHint::default()
        }),
        &Type::Model(model) => Hint::Deferred(LazyLock::new(Box::new(move || of_model(model)))),
        Type::Converted { repr, .. } => of_type(repr),
        Type::Split { read, .. } => of_type(&read.ty),
    }
}

fn ask_for(kind: &ScalarKind) -> Option<Ask> {
    Some(match kind {
        ScalarKind::Text { .. }
        | ScalarKind::Decimal
        | ScalarKind::Formatted(_)
        | ScalarKind::Date { form: DateForm::Format(_), .. } => Ask::Text,
        ScalarKind::Bool => Ask::Bool,
        ScalarKind::Integer { min, max, .. } => match (min.as_u64().is_some(), max.as_u64().is_some()) {
            (true, true) => Ask::Unsigned,
            (true, false) => Ask::WideUnsigned,
            (false, true) => Ask::Signed,
            (false, false) => Ask::WideSigned,
        },
        ScalarKind::Float32 | ScalarKind::Float64 => Ask::Float,
        ScalarKind::Date { .. } | ScalarKind::Number | ScalarKind::Duration { .. } | ScalarKind::Null => {
            return None;
        }
    })
}

fn of_body(name: &'static str, body: &Body) -> Hint {
    match body {
        Body::Unit => Hint::Any,
        Body::Newtype { content, .. } => of_type(&content.ty),
        Body::Tuple { members } => Hint::Tuple(members.iter().map(of_member).collect()),
        Body::Enum(choice @ Enum { tagging: Tagging::External, .. }) => of_external(name, choice),
        Body::Struct(_) | Body::Enum(_) => {
            Keys::of_body(body).map_or(Hint::Any, |keys| Hint::Object(keys.finish(name)))
        }
    }
}

fn of_external(name: &'static str, choice: &Enum) -> Hint {
    if choice
        .variants
        .iter()
        .any(|variant| variant.tag.as_str().is_none() || variant.role == VariantRole::Untagged)
    {
        return Hint::Any;
    }
    if choice
        .variants
        .iter()
        .all(|variant| matches!(variant.body, Body::Unit) || variant.role == VariantRole::OtherName)
    {
        return Hint::Scalar { ask: Ask::Text, coerces: true };
    }
    let content = |body: &Body| (!matches!(body, Body::Unit)).then(|| plain(of_body(name, body)));
    Hint::Enum {
        name,
        names: choice.variants.iter().flat_map(|variant| variant.name.all()).collect::<Vec<_>>().leak(),
        variants: choice.variants.iter().map(|variant| (variant.name, content(&variant.body))).collect(),
    }
}

/// The keys of an object, with those of its flattened parts and of all its variants.
#[derive(Default)]
struct Keys {
    hint: ObjectHint,
    written: Vec<&'static str>,
    is_open: bool,
}

impl Keys {
    fn of_type(ty: &Type) -> Option<Self> {
        match ty {
            Type::Model(model) => Self::of_body(&model.body()),
            Type::Converted { repr, .. } => Self::of_type(repr),
            Type::Split { read, .. } => Self::of_type(&read.ty),
            Type::Map { keys, values } => {
                let hint =
                    ObjectHint { rest: Some((of_member(keys), of_member(values))), ..ObjectHint::default() };
                Some(Self { hint, is_open: true, ..Self::default() })
            }
            _ => None,
        }
    }

    fn of_body(body: &Body) -> Option<Self> {
        let mut keys = Self::default();
        match body {
            Body::Newtype { content, .. } => return Self::of_type(&content.ty),
            Body::Struct(object) => object.fields.iter().for_each(|field| keys.add_field(field)),
            Body::Enum(choice) => keys.add_variants(choice)?,
            Body::Unit | Body::Tuple { .. } => return None,
        }
        Some(keys)
    }

    fn add_field(&mut self, field: &Member) {
        match (field.name, Self::of_flattened(field)) {
            (Some(name), _) => {
                self.written.extend((field.access != Access::WriteOnly).then_some(name.written));
                if field.access != Access::Unread {
                    self.add(name, of_member(field));
                }
            }
            (None, Some(mut part)) => {
                part.written.retain(|_| field.access != Access::WriteOnly);
                self.merge(part);
            }
            (None, None) => self.is_open = true,
        }
    }

    fn of_flattened(field: &Member) -> Option<Self> {
        let mut part = field.is_flattened.then(|| Self::of_type(&field.ty))??;
        if let Some(prefix) = field.prefix {
            let prefixed = |name: &'static str| -> &'static str { [prefix.wire, name].concat().leak() };
            part.written.iter_mut().for_each(|name| *name = prefixed(name));
            for (name, _) in &mut part.hint.fields {
                name.wire = prefixed(name.wire);
                name.aliases = name.aliases.iter().copied().map(prefixed).collect::<Vec<_>>().leak();
            }
            part.hint.tagged = None;
        }
        Some(part)
    }

    /// `None` if a variant is no object.
    fn add_variants(&mut self, choice: &Enum) -> Option<()> {
        let (tag, content) = match choice.tagging {
            Tagging::Internal { tag } => (Some(tag), None),
            Tagging::Adjacent { tag, content } => (Some(tag), Some(content)),
            Tagging::External | Tagging::Untagged => (None, None),
        };
        if let Some(tag) = tag {
            let is_text = choice.variants.iter().all(|variant| variant.tag.as_str().is_some());
            self.add_written(
                tag,
                if is_text { plain(Hint::Scalar { ask: Ask::Text, coerces: true }) } else { &ANY },
            );
        }
        let mut by_tag = Vec::new();
        for variant in choice
            .variants
            .iter()
            .filter(|variant| !matches!(variant.role, VariantRole::Unread | VariantRole::OtherName))
        {
            let mut own = Self::default();
            match (variant.role, content, choice.tagging) {
                (VariantRole::OtherValue, ..) => own.is_open = true,
                (VariantRole::Untagged, ..) | (.., Tagging::Untagged) => own = Self::of_body(&variant.body)?,
                (_, Some(key), _) => own.add_written(key, plain(of_body(variant.rust_name, &variant.body))),
                (.., Tagging::External) => {
                    own.add_written(variant.name, plain(of_body(variant.rust_name, &variant.body)))
                }
                _ if matches!(variant.body, Body::Unit) => {}
                _ => own = Self::of_body(&variant.body).unwrap_or(Self { is_open: true, ..own }),
            }
            by_tag.push((variant.name, own.hint.clone()));
            self.merge(own);
        }
        self.hint.tagged = tag.map(|tag| (tag, by_tag));
        Some(())
    }

    fn add_written(&mut self, name: Name, slot: &'static Slot) {
        self.written.push(name.written);
        self.add(name, slot);
    }

    /// Until the tag is known, a key that variants have for different types is asked for as text only if
    /// each of them can make its value of that.
    fn add(&mut self, name: Name, slot: &'static Slot) {
        self.is_open |= name.any_case;
        self.hint.has_other_spellings |= name.any_case || !name.aliases.is_empty();
        let Some((_, known)) = self.hint.fields.iter_mut().find(|(known, _)| known.wire == name.wire) else {
            return self.hint.fields.push((name, slot));
        };
        *known = match (&known.hint, &slot.hint) {
            (Hint::Scalar { ask: old, .. }, Hint::Scalar { ask: new, .. }) if old == new => known,
            (Hint::Scalar { ask: Ask::Text, .. }, Hint::Scalar { coerces: true, .. }) => known,
            (Hint::Scalar { coerces: true, .. }, Hint::Scalar { ask: Ask::Text, .. }) => slot,
            _ => &ANY,
        };
    }

    fn merge(&mut self, other: Self) {
        other.hint.fields.into_iter().for_each(|(name, slot)| self.add(name, slot));
        let is_new: Vec<_> = other.written.into_iter().filter(|name| !self.written.contains(name)).collect();
        self.written.extend(is_new);
        self.hint.rest = self.hint.rest.or(other.hint.rest);
        self.is_open |= other.is_open;
    }

    fn finish(self, name: &'static str) -> ObjectHint {
        let names = (!self.is_open)
            .then(|| &*self.hint.fields.iter().flat_map(|(name, _)| name.all()).collect::<Vec<_>>().leak());
        ObjectHint { name, names, written: Some(self.written), ..self.hint }
    }
}
