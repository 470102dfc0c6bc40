//! Colander's text form of partial data, made from a description with no instance.

use super::call::Call;
use super::expect_aliases;
use super::work::{Work, finish};
use crate::contract::record::{ACROSS, Phase};
use crate::contract::{Claim, FieldValue, Reader, Reading, Refusal, peek_tree, read_tree, with_unknown};
use crate::data::{Access, EnumLayout, Found, Input, Object, Record, TagLayout, ValueOptions, VariantRole};
use crate::description::{Body, Enum, Member, ScalarKind, Struct, Type, Variant};
use crate::errors::{Errors, Expected, Failed, PathLevel, messages};
use crate::models::{Naming, read_every_field, read_unit_struct};
use crate::wire::{ListForm, Token};

type Cstruct = Result<Input, Failed>;

/// The text form of the call's input, which is meant for a `ty`.
pub fn of_input(call: &Call<'_>, ty: &Type) -> Result<Input, Errors> {
    let mut partial = Partial { ty, cstruct: Err(Failed) };
    call.run(&mut partial)?;
    Ok(partial.cstruct.expect("a failure is always reported"))
}

struct Partial<'t> {
    ty: &'t Type,
    cstruct: Cstruct,
}

impl Work for Partial<'_> {
    fn run(&mut self, reader: &mut Reader<'_>) {
        expect_aliases(reader);
        self.cstruct = of_type(reader, self.ty);
        finish(reader);
    }
}

fn of_type(reader: &mut Reader<'_>, ty: &Type) -> Cstruct {
    match ty {
        Type::Any => read_tree(reader),
        Type::Converted { repr, .. } => of_type(reader, repr),
        Type::Split { read, .. } => of_type(reader, &read.ty),
        // An input may refuse another form than its own, as `datetime-local` refuses a zone.
        Type::Scalar(scalar) if reader.cursor.is_form() => {
            let read_flag = |reader: &mut Reader<'_>| bool::read(reader, Reading, &ValueOptions::DEFAULT);
            let flag = (scalar.kind == ScalarKind::Bool).then(|| reader.attempt(read_flag)).flatten();
            flag.map_or_else(|| as_typed(reader), |flag| Ok(flag.to_string().into()))
        }
        Type::Scalar(scalar) => {
            let (as_text, options) = &scalar.as_text.0;
            match peek_tree(reader).and_then(|sent| as_text(&sent, options)) {
                Some(text) => reader.skip().map(|()| text),
                None => as_typed(reader),
            }
        }
        Type::List { items, accepts_scalar, .. } => {
            let form = if *accepts_scalar { ListForm::OrSingle } else { ListForm::Listed };
            list(reader, form, &|_| Some(items))
        }
        Type::Tuple { members } => list(reader, ListForm::Placed(members.len()), &|index| members.get(index)),
        Type::Map { values, .. } => map(reader, values),
        Type::Model(model) => match model.body() {
            Body::Unit => read_unit_struct(reader).map(|()| Input::Null),
            own => body(reader, &own),
        },
    }
}

/// A scalar that does not read is kept as its text, so that a form can show it again.
fn as_typed(reader: &mut Reader<'_>) -> Cstruct {
    reader.report.proceed()?;
    reader.scalar(&ValueOptions::DEFAULT, Expected("scalar", "text, a number or a boolean"), |token, _| {
        match token {
            Token::Text(text) => Ok(text.into_owned().into()),
            Token::Bool(flag) => Ok(flag.to_string().into()),
            Token::Number(number) => {
                Ok(number.canonical().unwrap_or_else(|| number.with_text(str::to_owned)).into())
            }
            _ => Err(Refusal::Kind),
        }
    })
}

/// `None` leaves the key out.
fn member(reader: &mut Reader<'_>, member: &Member) -> Result<Option<Input>, Failed> {
    let is_blank =
        reader.cursor.at_empty_text() && (reader.cursor.is_form() || member.presence.blank_as_missing);
    let [absent, null] = &member.absent_text.0;
    reader.cursor.guide(member.record.0);
    let text = match reader.cursor.found() {
        _ if member.access == Access::WriteOnly => &None,
        Found::Null if !matches!(member.ty, Type::Any) => null,
        Found::Missing | Found::Undefined => absent,
        _ if is_blank => absent,
        #[cfg(feature = "multipart")]
        Found::File => absent,
        Found::Text if member.separator.is_some() => return as_typed(reader).map(Some),
        _ => return of_type(reader, &member.ty).map(Some),
    };
    reader.skip().map(|()| text.clone())
}

fn list<'m>(
    reader: &mut Reader<'_>,
    form: ListForm,
    member_at: &dyn Fn(usize) -> Option<&'m Member>,
) -> Cstruct {
    let mut items = Vec::new();
    reader.items(form, |reader| {
        let index = items.len();
        let item = |reader: &mut Reader<'_>| match member_at(index) {
            Some(item) => member(reader, item),
            None => Err(reader.refuse(messages::unknown_field)),
        };
        items.push(reader.within(|| PathLevel::index(index), item)?.flatten().unwrap_or_default());
        Ok(())
    })?;
    Ok(Input::Array(items))
}

fn map(reader: &mut Reader<'_>, values: &Member) -> Cstruct {
    let mut entries = Vec::new();
    reader.claim_remaining_entries(|reader, key| {
        let value = reader.within(|| PathLevel::key(&key.name, 0), |reader| member(reader, values))?;
        entries.extend(value.flatten().map(|value| (key.name.to_string(), value)));
        Ok(())
    })?;
    Ok(Input::Object(Object(entries)))
}

fn body(reader: &mut Reader<'_>, body: &Body) -> Cstruct {
    match body {
        Body::Unit => Ok(Input::Null),
        Body::Newtype { content, unknown_keys } => {
            with_unknown(reader, unknown_keys.policy(), |reader| member(reader, content))
                .map(Option::unwrap_or_default)
        }
        Body::Tuple { members } => list(reader, ListForm::Placed(members.len()), &|index| members.get(index)),
        Body::Struct(object) => fields(reader, object),
        Body::Enum(choice) => variant(reader, choice.layout.0, &choice.variants),
    }
}

fn fields(reader: &mut Reader<'_>, object: &Struct) -> Cstruct {
    let (record, members) = (object.record.0, &object.fields);
    let mut values = vec![None; members.len()];
    let visit = &mut |reader: &mut Reader<'_>, phase, rank: usize| {
        if phase == Phase::Read && rank != ACROSS {
            let part = record.parts.iter().find(|part| part.key.rank == rank).and_then(|part| part.record);
            let Ok(position) = object.ranks.0.binary_search(&rank) else {
                part.into_iter().for_each(|internal| internal.claim_unread(reader));
                return Ok(());
            };
            let field = &members[position];
            values[position] = match field.is_flattened {
                true => {
                    let entries = reader
                        .behind_prefix(part.unwrap_or(&Record::OPEN), |reader| of_type(reader, &field.ty))?;
                    Some(entries).filter(|_| field.access != Access::WriteOnly)
                }
                false => member(reader, field)?,
            };
        }
        Ok(())
    };
    read_every_field(reader, record, visit)?;
    let mut entries = Vec::new();
    for (field, value) in members.iter().zip(values) {
        let Some(value) = value else { continue };
        if !field.is_flattened {
            entries.push((field.name.map_or("", |name| name.wire).to_owned(), value));
            continue;
        }
        let prefix = field.prefix.map_or("", |prefix| prefix.wire);
        for (key, value) in value.into_entries() {
            entries.push((format!("{prefix}{key}"), value));
        }
    }
    Ok(Input::Object(Object(entries)))
}

fn variant(reader: &mut Reader<'_>, layout: &'static EnumLayout, variants: &[Variant]) -> Cstruct {
    let is_object = reader.cursor.found() == Found::Object;
    let tag = layout.tag();
    if matches!(layout.tagging, TagLayout::Untagged)
        || (layout.is_mixed() && !matches!(layout.naming(reader, &ValueOptions::DEFAULT)?, Naming::Known))
    {
        return untagged(reader, variants);
    }
    if tag.is_none() && !is_object {
        return as_typed(reader);
    }
    let names = |reader: &mut Reader<'_>, sent: &str| match tag {
        Some(tag) => reader.matches(tag, sent) && !reader.cursor.at_empty_text(),
        None => layout.named().any(|variant| {
            reader.matches(&variant.key, sent) && (variant.is_unit() || !reader.cursor.at_blank_form_value())
        }),
    };
    let needs_no_name = layout.default.is_some()
        || (layout.other().is_some()
            && matches!(layout.naming(reader, &ValueOptions::DEFAULT)?, Naming::Unknown(_)));
    if is_object && !needs_no_name && reader.find(&mut { names })?.is_none() {
        if let Some(tag) = tag.filter(|_| reader.is_shared()) {
            reader.claims.claim(Claim::Name(tag), 0);
        }
        reader.pass_over()?;
        return Ok(Input::Object(tag.map(|tag| (tag.name, Input::Undefined)).into_iter().collect()));
    }
    let mut entries = Vec::new();
    layout.select(reader, &ValueOptions::DEFAULT, None, &mut |reader, rank| {
        let variant = &layout.variants[rank];
        let content = match (&variants[rank].body, reader.cursor.found()) {
            (Body::Struct(_) | Body::Tuple { .. }, Found::Missing | Found::Undefined) => Input::Undefined,
            (content, _) => body(reader, content)?,
        };
        if variant.role == VariantRole::OtherName && tag.is_none() {
            entries.push((content.as_str().unwrap_or_default().to_owned(), Input::Null));
            return Ok(());
        }
        entries.extend(
            tag.filter(|_| variant.is_named()).map(|tag| (tag.name.to_owned(), variant.key.name.into())),
        );
        match layout.content_key(rank) {
            _ if variant.is_unit() && tag.is_some() => {}
            Some(key) => entries.push((key.name.to_owned(), content)),
            None => entries.extend(content.into_entries()),
        }
        Ok(())
    })?;
    Ok(Input::Object(Object(entries)))
}

/// Partial data may fit no variant, so the nearest is taken: the one that knows most of its keys.
fn untagged(reader: &mut Reader<'_>, variants: &[Variant]) -> Cstruct {
    let found = reader.cursor.found();
    if !matches!(found, Found::List | Found::Object) {
        return as_typed(reader);
    }
    let mut keys = Vec::new();
    if found == Found::Object {
        reader.find(&mut |_, sent| {
            keys.push(sent.to_owned());
            false
        })?;
    }
    let known =
        |record: &Record| keys.iter().filter(|key| record.reads(key, reader.cursor.dialect())).count();
    let scored = variants
        .iter()
        .rev()
        .filter_map(|variant| Some((nearness(&variant.body, found, &known)?, &variant.body)));
    match scored.max_by_key(|(score, _)| *score) {
        Some((_, content)) => body(reader, content),
        None => as_typed(reader),
    }
}

/// `None` if the body cannot be this kind of container.
fn nearness(body: &Body, found: Found, known: &dyn Fn(&Record) -> usize) -> Option<usize> {
    match (body, found) {
        (Body::Struct(object), Found::Object) => Some(known(object.record.0)),
        (Body::Enum(Enum { variants, .. }), _) => {
            variants.iter().filter_map(|variant| nearness(&variant.body, found, known)).max()
        }
        (Body::Tuple { .. }, Found::List) => Some(0),
        (Body::Newtype { content, .. }, _) => type_nearness(&content.ty, found, known),
        _ => None,
    }
}

fn type_nearness(ty: &Type, found: Found, known: &dyn Fn(&Record) -> usize) -> Option<usize> {
    match (ty, found) {
        (Type::Model(model), _) => nearness(&model.body(), found, known),
        (Type::Converted { repr: ty, .. }, _) => type_nearness(ty, found, known),
        (Type::Split { read, .. }, _) => type_nearness(&read.ty, found, known),
        (Type::Any, _)
        | (Type::Map { .. }, Found::Object)
        | (Type::List { .. } | Type::Tuple { .. }, Found::List) => Some(0),
        _ => None,
    }
}
