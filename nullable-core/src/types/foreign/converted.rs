//! A type with serde's `from`, `try_from` or `into`.

use std::any::type_name;
use std::marker::PhantomData;

use super::member_of;
use crate::contract::protected::Search;
use crate::contract::{
    Change, Job, Kind, Reader, Rewritable, convert_checked, converted, describe_model, merge_rewritten,
};
use crate::data::{Storage, UnknownPolicy, ValueOptions};
use crate::description::{Body, Member, Type};
use crate::errors::{Failed, messages};
use crate::models::{Build, Start, describe_newtype};
use crate::plan::{Codec, Plan};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Reads an `S` and converts it.
    pub fn read_into<T>(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        convert: fn(S) -> Option<T>,
    ) -> Result<T, Failed> {
        let found = reader.cursor.found();
        convert_checked(
            reader,
            |reader| self.read_slot(reader, job),
            |repr, report| self.check_slot(report, repr),
            |repr| convert(repr).ok_or_else(|| messages::refused_by(type_name::<T>(), found)),
        )
    }
}

/// Changes a model that is read as another type. Nothing converts it back to that, so it is written and read anew.
pub fn merge_converted_model<T: Build>(
    model: &mut T,
    reader: &mut Reader<'_>,
    change: Change<'_>,
    options: &ValueOptions,
) -> Result<(), Failed> {
    merge_rewritten(model, reader, change, &AsModel(options))
}

struct AsModel<'o>(&'o ValueOptions);

impl<T: Build> Rewritable<T> for AsModel<'_> {
    const READS_BACK: bool = false;

    fn read(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<T, Failed> {
        T::__build(reader, job, Start::of(0))
    }

    fn write(&self, model: &T, writer: &mut Writer<'_>) {
        model.write(writer, self.0);
    }

    fn write_models(&self, model: &T, writer: &mut Writer<'_>) {
        model.write(writer, self.0);
    }

    fn protects(&self, search: &mut Search) -> bool {
        T::__protects(search)
    }
}

/// The kind of a type that is read as one kind, and written as another.
pub const fn agreed_kind(read: Kind, written: Kind) -> Kind {
    match read.is(written) {
        true => converted(read),
        false if read.is_scalar() && written.is_scalar() => Kind::Formatted,
        false => Kind::Mixed,
    }
}

/// Stands for the fields or the variants of `T`, which only one direction has.
pub struct OwnForm<T>(PhantomData<T>);

pub fn describe_own_form<T: 'static>(name: &'static str, body: fn() -> Body) -> Member {
    member_of(describe_model::<OwnForm<T>>(name, "", body))
}

#[inline]
pub fn describe_split(read: Member, written: Member) -> Body {
    describe_newtype(
        vec![member_of(Type::Split { read: read.into(), written: written.into() })],
        UnknownPolicy::Misspelled,
    )
}
