//! The types that hold any JSON: `Input`, and serde_json's `Value` and `Map`.

use serde_json::Value as Json;

use super::float;
use crate::contract::{
    Change, FieldValue, Job, Kind, LikeSerde, Reader, accept_any_context, read_entries, read_tree,
    replace_whole, without_blanks,
};
use crate::data::{Found, Input, KeyVisit, Numeral, ObjectKey, Record, ValueOptions, merge_patch};
use crate::description::Type;
use crate::errors::{Expected, Failed, MakeError};
use crate::wire::{Wanted, Writer};

fn holds_non_finite(input: &Input) -> bool {
    match input {
        Input::Number(number) => matches!(number.0, Numeral::Float(float) if !float.is_finite()),
        Input::Array(items) => items.iter().any(holds_non_finite),
        Input::Object(entries) => entries.iter().any(|(_, value)| holds_non_finite(value)),
        _ => false,
    }
}

impl FieldValue for Input {
    const KIND: Kind = Kind::Any;
    const RECORD: Option<&'static Record> = Some(&Record::OPEN);

    fn read(reader: &mut Reader<'_>, _: impl Job, _: &ValueOptions) -> Result<Self, Failed> {
        let tree = read_tree(reader)?;
        Ok(if reader.null_removes() { merge_patch(Self::Null, tree) } else { tree })
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        writer.input(self);
    }

    #[inline]
    fn __describe(_: &ValueOptions) -> Type {
        Type::Any
    }

    fn takes_null() -> bool {
        true
    }

    fn has_keys(&self) -> bool {
        self.as_object().is_some()
    }

    #[inline]
    fn __keys(&self, visit: &mut KeyVisit<'_>) {
        self.as_object().into_iter().flatten().for_each(|(key, _)| visit(ObjectKey::Free(key)));
    }

    fn __own_error(&self, _: &ValueOptions) -> Option<MakeError> {
        holds_non_finite(self).then_some(float::not_finite)
    }

    #[inline]
    fn merge(&mut self, reader: &mut Reader<'_>, change: Change<'_>, _: &ValueOptions) -> Result<(), Failed> {
        change.apply_to_tree(reader, self)
    }
}

fn write_entries(entries: &serde_json::Map<String, Json>, writer: &mut Writer<'_>) {
    let braces = writer.begin_object();
    let write = |writer: &mut Writer<'_>, (key, value): (&String, &Json)| {
        writer.key(key);
        value.write(writer, &ValueOptions::DEFAULT);
    };
    match writer.wanted() {
        Wanted::All => entries.iter().for_each(|entry| write(writer, entry)),
        Wanted::Key(key) => entries.get_key_value(key).into_iter().for_each(|entry| write(writer, entry)),
        Wanted::Nothing => {}
    }
    writer.end_object(braces);
}

/// The patch is read as a `Value`, which refuses what one cannot hold.
fn patch_json(json: &mut Json, reader: &mut Reader<'_>) -> Result<(), Failed> {
    let patch = read_tree::<Json>(reader)?.into();
    *json = merge_patch(json.take().into(), without_blanks(reader, patch)).into();
    Ok(())
}

fn patch_object(json: &mut Json, reader: &mut Reader<'_>) -> Result<(), Failed> {
    if reader.cursor.found() == Found::Object {
        patch_json(json, reader)
    } else {
        Err(reader.mismatch(Expected::OBJECT))
    }
}

/// Has `change` work on the object of these entries, which must stay an object.
fn change_entries(
    entries: &mut serde_json::Map<String, Json>,
    reader: &mut Reader<'_>,
    change: impl FnOnce(&mut Json, &mut Reader<'_>) -> Result<(), Failed>,
) -> Result<(), Failed> {
    let mut json = Json::Object(std::mem::take(entries));
    let outcome = change(&mut json, reader);
    if let Json::Object(changed) = json {
        *entries = changed;
    }
    outcome
}

impl FieldValue for Json {
    const KIND: Kind = Kind::Any;
    const RECORD: Option<&'static Record> = Some(&Record::OPEN);

    fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        let tree = if options.like_serde { read_tree::<LikeSerde>(reader)?.0 } else { read_tree(reader)? };
        Ok(if reader.null_removes() { merge_patch(Input::Null, tree.into()).into() } else { tree })
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        match self {
            Self::Bool(_) | Self::Number(_) if writer.output.is_cstruct() => writer.input(&self.into()),
            Self::Null => writer.null(),
            Self::Bool(flag) => writer.bool(*flag),
            Self::Number(number) => writer.number(Numeral::of_json(number)),
            Self::String(text) => writer.string(text),
            _ if writer.try_clone(self) => {}
            Self::Array(items) => {
                writer.begin_list();
                items.iter().for_each(|item| item.write(writer, &ValueOptions::DEFAULT));
                writer.end_list();
            }
            Self::Object(entries) => write_entries(entries, writer),
        }
    }

    #[inline]
    fn __describe(_: &ValueOptions) -> Type {
        Type::Any
    }

    fn takes_null() -> bool {
        true
    }

    fn has_keys(&self) -> bool {
        self.is_object()
    }

    #[inline]
    fn __keys(&self, visit: &mut KeyVisit<'_>) {
        self.as_object().into_iter().for_each(|entries| entries.__keys(visit));
    }

    #[inline]
    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        match change {
            Change::Patch(patch) if patch.is_whole() => return replace_whole(self, reader, change, options),
            Change::Patch(_) => return patch_json(self, reader),
            Change::Assign(_) => {}
        }
        let mut tree = Input::from(&*self);
        change.apply_to_tree(reader, &mut tree).map(|()| *self = tree.into())
    }
}

impl FieldValue for serde_json::Map<String, Json> {
    const KIND: Kind = Kind::Map;
    const LEAF: Kind = Kind::Any;
    const RECORD: Option<&'static Record> = Some(&Record::OPEN);

    fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        if !reader.null_removes() {
            return if options.like_serde {
                read_entries::<LikeSerde>(reader)
            } else {
                read_entries::<Json>(reader)
            };
        }
        let mut entries = Self::new();
        change_entries(&mut entries, reader, patch_object).map(|()| entries)
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        write_entries(self, writer);
    }

    #[inline]
    fn __describe(options: &ValueOptions) -> Type {
        std::collections::BTreeMap::<String, Json>::__describe(options)
    }

    #[inline]
    fn __keys(&self, visit: &mut KeyVisit<'_>) {
        self.keys().for_each(|key| visit(ObjectKey::Free(key)));
    }

    #[inline]
    fn null_equivalent() -> Option<Self> {
        Some(Self::new())
    }

    #[inline]
    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        match change {
            Change::Patch(patch) if patch.is_whole() => replace_whole(self, reader, change, options),
            Change::Patch(_) => change_entries(self, reader, patch_object),
            Change::Assign(assignment)
                if assignment.path.is_empty() && reader.cursor.found() != Found::Object =>
            {
                Err(reader.mismatch(Expected::OBJECT))
            }
            Change::Assign(_) => {
                change_entries(self, reader, |json, reader| json.merge(reader, change, options))
            }
        }
    }
}

accept_any_context!(Input, Json, serde_json::Map<String, Json>);
