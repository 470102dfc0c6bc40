//! A value that its own `Deserialize` and `Serialize` read and write.

use std::marker::PhantomData;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::opaque;
use crate::contract::protected::Search;
use crate::contract::{
    Change, Conversion, Identity, Job, Kind, Reader, Strictness, Writing, merge_rewritten,
};
use crate::data::{Context, KeyVisit, Record, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report, messages};
use crate::plan::{Codec, Rewritten, Stateless};
use crate::wire::Writer;

/// `R` says who reads it, and `W` who writes it.
pub struct BySerde<R, W>(PhantomData<(R, W)>);

/// The type's own trait.
pub struct Serde;

/// `Serialize`, for the key of a map.
pub struct AsKey;

/// Nobody here: the field is skipped that way, or has a function for it.
pub struct Elsewhere;

#[diagnostic::on_unimplemented(
    message = "`{V}` cannot be read",
    label = "it needs `#[derive(Attributes)]`, or `Deserialize` for any lifetime"
)]
pub trait Reads<V> {
    fn read(reader: &mut Reader<'_>) -> Result<V, Failed>;
}

#[diagnostic::on_unimplemented(
    message = "`{V}` cannot be written",
    label = "it needs `#[derive(Attributes)]`, or `Serialize`, or `#[serde(skip_serializing)]` on its field"
)]
pub trait Writes<V> {
    fn write(value: &V, writer: &mut Writer<'_>);
}

#[diagnostic::do_not_recommend]
impl<V: DeserializeOwned> Reads<V> for Serde {
    fn read(reader: &mut Reader<'_>) -> Result<V, Failed> {
        reader.deserialize(Strictness::LikeSerde, |source| V::deserialize(source))
    }
}

#[diagnostic::do_not_recommend]
impl<V: Serialize> Writes<V> for Serde {
    fn write(value: &V, writer: &mut Writer<'_>) {
        writer.serialized_or_gap(&|serializer| value.serialize(serializer));
    }
}

#[diagnostic::do_not_recommend]
impl<V: Serialize> Writes<V> for AsKey {
    fn write(value: &V, writer: &mut Writer<'_>) {
        writer.serialized_or_gap(&|serializer| value.serialize(serializer.for_key()));
    }
}

/// Only a copy comes here, and does without.
impl<V> Reads<V> for Elsewhere {
    fn read(reader: &mut Reader<'_>) -> Result<V, Failed> {
        Err(reader.refuse(messages::read_only))
    }
}

impl<V> Writes<V> for Elsewhere {
    fn write(_: &V, writer: &mut Writer<'_>) {
        if writer.output.is_exact() {
            writer.note_gap();
        }
        writer.undefined_unless_inlining();
    }
}

impl<R, W> Stateless for BySerde<R, W> {
    const NEW: Self = Self(PhantomData);
}

impl<V, R: Reads<V>, W: Writes<V>> Codec<V> for BySerde<R, W> {
    const KIND: Kind = Kind::Foreign;
    const LEAF: Kind = Kind::Foreign;
    const RECORD: Option<&'static Record> = Some(&Record::OPEN);
    const WRITING: Writing = Writing::Exact;
    const CONVERSION: Conversion = Conversion::ByModule;

    fn read(&self, reader: &mut Reader<'_>, _: impl Job, _: &ValueOptions) -> Result<V, Failed> {
        R::read(reader)
    }

    fn takes_null(&self) -> bool {
        true
    }

    fn takes_absence(&self) -> bool {
        true
    }

    fn null_equivalent(&self) -> Option<V> {
        None
    }

    fn recompute(&self, _: &mut V, _: &mut Reader<'_>) {}

    fn own_error(&self, _: &V, _: &ValueOptions) -> Option<MakeError> {
        None
    }

    fn check(&self, _: &V, _: &mut Report<'_>, _: &ValueOptions) {}

    fn merge(
        &self,
        value: &mut V,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        merge_rewritten(value, reader, change, &Rewritten(self, options))
    }

    fn copy(&self, _: &V, _: Context<'_>) -> Option<V> {
        None
    }

    #[inline]
    fn identify(&self, _: &V, _: &mut Identity) {}

    fn protects(&self, _: &mut Search) -> bool {
        false
    }

    fn write(&self, value: &V, writer: &mut Writer<'_>, _: &ValueOptions) {
        W::write(value, writer);
    }

    fn has_keys(&self, _: &V) -> bool {
        true
    }

    fn visit_keys(&self, _: &V, _: &mut KeyVisit<'_>) {}

    fn describe(&self, _: &ValueOptions) -> Type {
        opaque::<V>()
    }
}
