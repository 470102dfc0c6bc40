//! A type with serde's `from`, `try_from` or `into`.

use std::any::type_name;
use std::marker::PhantomData;

use super::member_of;
use crate::contract::{Kind, Reader, converted, describe_model};
use crate::data::{Storage, UnknownPolicy};
use crate::description::{Body, Member, Type};
use crate::errors::{Failed, messages};
use crate::models::describe_newtype;
use crate::plan::{Codec, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    /// Reads an `S` and converts it. Its rules come first, since the conversion may rely on them.
    pub fn read_into<T>(&self, reader: &mut Reader<'_>, convert: fn(S) -> Option<T>) -> Result<T, Failed> {
        let (mark, found) = (reader.report.mark(), reader.cursor.found());
        let repr = self.read_slot(reader)?;
        reader.report.proceed()?;
        if !reader.report.enforce_finally(|report| self.check_slot(report, &repr)) || reader.report.grew(mark)
        {
            return Err(Failed);
        }
        convert(repr).ok_or_else(|| reader.report.add(|| messages::refused_by(type_name::<T>(), found)))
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

pub fn describe_split(read: Member, written: Member) -> Body {
    describe_newtype(
        member_of(Type::Split { read: read.into(), written: written.into() }),
        UnknownPolicy::Misspelled,
    )
}
