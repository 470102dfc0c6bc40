//! Colander's text form of partial data, made from a shape with no instance.

use crate::errors::faults::{self, Expected};
use crate::errors::{Failed, Found, Hop};
use crate::input::{Input, Object};
use crate::model::{self, ACROSS, Enum, Record, Step, Tagging};
use crate::plan::Access;
use crate::presence::State;
use crate::reader::{ListForm, Reader, Token};
use crate::shape::{Body, Member, Scalar, Shape, WhenAbsent};
use crate::types::{Style, Value};
use crate::writer::Output;

type Restated = Result<Input, Failed>;

pub fn restate(reader: &mut Reader<'_>, shape: &Shape) -> Restated {
    match shape {
        Shape::Any => Input::read(reader, &Style::DEFAULT),
        Shape::Converted(shape) => restate(reader, shape),
        // An input may refuse another form than its own, as `datetime-local` refuses a zone.
        Shape::Scalar { scalar, .. } if reader.is_form() && !matches!(scalar, Scalar::Bool) => {
            as_typed(reader)
        }
        Shape::Scalar { style, restate, .. } => restate(reader, style).map_or_else(|| as_typed(reader), Ok),
        Shape::List { items, accept_scalar, .. } => {
            let form = if *accept_scalar { ListForm::OrSingle } else { ListForm::Listed };
            list(reader, form, &|_| Some(items))
        }
        Shape::Tuple(members) => list(reader, ListForm::Listed, &|index| members.get(index)),
        Shape::Map { values, .. } => map(reader, values),
        Shape::Model(model) => body(reader, &(model.body)()),
    }
}

/// A scalar that does not read is kept as its text, so that a form can show it again.
fn as_typed(reader: &mut Reader<'_>) -> Restated {
    reader.report.proceed()?;
    reader.scalar(
        &Style::DEFAULT,
        Expected("scalar", "text, a number or a boolean"),
        |token, _| match token {
            Token::Text(text) => Ok(text.into_owned().into()),
            Token::Bool(flag) => Ok(flag.to_string().into()),
            Token::Number(number) => {
                Ok(number.canonical().unwrap_or_else(|| number.with_text(str::to_owned)).into())
            }
            _ => Err(crate::types::Refusal::Kind),
        },
    )
}

/// `None` leaves the key out.
fn member(reader: &mut Reader<'_>, member: &Member) -> Result<Option<Input>, Failed> {
    let is_blank = reader.at_empty_text() && (reader.is_form() || member.blank_as_missing);
    let state = match reader.found() {
        _ if member.access == Access::WriteOnly => return reader.skip().map(|()| None),
        Found::Null if matches!(member.shape, Shape::Any) => return restate(reader, &member.shape).map(Some),
        Found::Null => State::Null,
        Found::Missing | Found::Undefined => State::Missing,
        _ if is_blank => State::Missing,
        _ => return restate(reader, &member.shape).map(Some),
    };
    reader.skip()?;
    Ok(match &member.when_absent {
        _ if state == State::Null && member.presence.keeps_null() => Some(Input::Null),
        Some(WhenAbsent::Drop) => None,
        Some(WhenAbsent::Write { cstruct, .. }) => Some(cstruct.clone()),
        None => (member.presence.written(Output::Cstruct, State::Missing) != State::Missing)
            .then_some(Input::Undefined),
    })
}

fn list<'m>(
    reader: &mut Reader<'_>,
    form: ListForm,
    member_at: &dyn Fn(usize) -> Option<&'m Member>,
) -> Restated {
    let mut items = Vec::new();
    reader.items(form, |reader| {
        let index = items.len();
        let item = |reader: &mut Reader<'_>| match member_at(index) {
            Some(item) => member(reader, item),
            None => Err(reader.refuse(faults::unknown_field)),
        };
        items.push(reader.within(|| Hop::index(index), item)?.flatten().unwrap_or_default());
        Ok(())
    })?;
    Ok(Input::Array(items))
}

fn map(reader: &mut Reader<'_>, values: &Member) -> Restated {
    let mut entries = Vec::new();
    reader.open_entries(&mut |reader, key| {
        let value = reader.within(|| Hop::key(&key.name, 0), |reader| member(reader, values))?;
        entries.extend(value.flatten().map(|value| (key.name.into_owned(), value)));
        Ok(())
    })?;
    Ok(Input::Object(Object(entries)))
}

fn body(reader: &mut Reader<'_>, body: &Body) -> Restated {
    match body {
        Body::Unit => Ok(Input::Null),
        Body::Newtype(content, unknown) => {
            model::with_unknown(reader, *unknown, |reader| member(reader, content))
                .map(Option::unwrap_or_default)
        }
        Body::Tuple(members) => list(reader, ListForm::Listed, &|index| members.get(index)),
        Body::Record(record, members) => fields(reader, record, members),
        Body::Enum(spec, variants) => variant(reader, spec, variants),
    }
}

fn entries_of(tree: Input) -> Vec<(String, Input)> {
    if let Input::Object(Object(entries)) = tree { entries } else { Vec::new() }
}

fn fields(reader: &mut Reader<'_>, record: &'static Record, members: &[Member]) -> Restated {
    let mut values = vec![None; members.len()];
    model::read_record(reader, record, &model::Run::NONE, &mut |reader, step, rank| {
        if step == Step::Read && rank != ACROSS {
            let field = &members[rank];
            values[rank] = match field.key.is_flattened() {
                true => Some(restate(reader, &field.shape)?).filter(|_| field.access != Access::WriteOnly),
                false => member(reader, field)?,
            };
        }
        Ok(())
    })?;
    let entries = members.iter().zip(values).flat_map(|(field, value)| match value {
        Some(value) if field.key.is_flattened() => entries_of(value),
        value => value.map(|value| (field.key.name.to_owned(), value)).into_iter().collect(),
    });
    Ok(Input::Object(entries.collect()))
}

fn variant(reader: &mut Reader<'_>, spec: &'static Enum, variants: &[(&str, Body)]) -> Restated {
    let is_object = reader.found() == Found::Object;
    let tag = match &spec.tagging {
        Tagging::Untagged => return untagged(reader, variants),
        Tagging::External if !is_object => return as_typed(reader),
        Tagging::External => None,
        Tagging::Internal { tag } | Tagging::Adjacent { tag, .. } => Some(tag),
    };
    let names = |reader: &mut Reader<'_>, sent: &str| match tag {
        Some(tag) => tag.takes(sent, reader) && !reader.at_empty_text(),
        None => spec.variants.iter().any(|variant| {
            variant.key.takes(sent, reader) && (variant.is_unit() || !reader.at_blank_form_value())
        }),
    };
    if is_object && reader.find(&mut { names })?.is_none() {
        reader.pass_over()?;
        return Ok(Input::Object(tag.map(|tag| (tag.name, Input::Undefined)).into_iter().collect()));
    }
    let mut entries = Vec::new();
    spec.select(reader, &Style::DEFAULT, None, &mut |reader, rank| {
        let variant = &spec.variants[rank];
        let content = match (&variants[rank].1, reader.found()) {
            (Body::Record(..) | Body::Tuple(_), Found::Missing | Found::Undefined) => Input::Undefined,
            (content, _) => body(reader, content)?,
        };
        entries.extend(tag.map(|tag| (tag.name.to_owned(), variant.key.name.into())));
        match spec.content_key(rank) {
            _ if variant.is_unit() && tag.is_some() => {}
            Some(key) => entries.push((key.name.to_owned(), content)),
            None => entries.extend(entries_of(content)),
        }
        Ok(())
    })?;
    Ok(Input::Object(Object(entries)))
}

/// Partial data may fit no variant, so the nearest is taken: the one that knows most of its keys.
fn untagged(reader: &mut Reader<'_>, variants: &[(&str, Body)]) -> Restated {
    let found = reader.found();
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
    let known = |record: &Record| keys.iter().filter(|key| record.reads(key, reader.dialect)).count();
    let scored =
        variants.iter().rev().filter_map(|(_, content)| Some((nearness(content, found, &known)?, content)));
    match scored.max_by_key(|(score, _)| *score) {
        Some((_, content)) => body(reader, content),
        None => as_typed(reader),
    }
}

/// `None` if the body cannot be this kind of container.
fn nearness(body: &Body, found: Found, known: &dyn Fn(&Record) -> usize) -> Option<usize> {
    match (body, found) {
        (Body::Record(record, _), Found::Object) => Some(known(record)),
        (Body::Enum(_, variants), _) => {
            variants.iter().filter_map(|(_, body)| nearness(body, found, known)).max()
        }
        (Body::Tuple(_), Found::List) => Some(0),
        (Body::Newtype(content, _), _) => shape_nearness(&content.shape, found, known),
        _ => None,
    }
}

fn shape_nearness(shape: &Shape, found: Found, known: &dyn Fn(&Record) -> usize) -> Option<usize> {
    match (shape, found) {
        (Shape::Model(model), _) => nearness(&(model.body)(), found, known),
        (Shape::Converted(shape), _) => shape_nearness(shape, found, known),
        (Shape::Any, _)
        | (Shape::Map { .. }, Found::Object)
        | (Shape::List { .. } | Shape::Tuple(_), Found::List) => Some(0),
        _ => None,
    }
}
