//! A flattened field whose keys have a prefix.

use std::marker::PhantomData;

use super::Codec;
use crate::contract::{Conversion, Kind, Reader};
use crate::data::{Context, Key, KeyVisit, ObjectKey, Part, Record, UnknownPolicy, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::wire::Writer;

/// A prefix as a type, since a codec's keys are a constant.
pub trait Prefix {
    const KEY: &'static Key;
}

pub struct Prefixed<P, C>(pub C, pub PhantomData<P>);

struct Keys<P, C, V>(PhantomData<(P, C, V)>);

impl<P: Prefix, C: Codec<V>, V> Keys<P, C, V> {
    const RECORD: &'static Record = &Record {
        keys: &[],
        parts: &[Part { key: Key::NONE, record: C::RECORD }],
        unknown: UnknownPolicy::Ignore,
        prefix: Some(P::KEY),
        ..Record::NOTHING
    };
}

impl<P: Prefix, C: Codec<V>, V> Codec<V> for Prefixed<P, C> {
    const KIND: Kind = C::KIND;
    const LEAF: Kind = C::LEAF;
    const RECORD: Option<&'static Record> =
        if C::RECORD.is_some() { Some(Keys::<P, C, V>::RECORD) } else { None };
    const CONVERSION: Conversion = C::CONVERSION;

    fn read(&self, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<V, Failed> {
        reader.behind_prefix(Keys::<P, C, V>::RECORD, |reader| self.0.read(reader, options))
    }

    fn write(&self, value: &V, writer: &mut Writer, options: &ValueOptions) {
        if C::KIND.varies() && !self.has_keys(value) {
            return self.0.write(value, writer, options);
        }
        writer.prefixed(P::KEY.name, |writer| self.0.write(value, writer, options));
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        self.0.describe(options)
    }

    fn takes_null(&self) -> bool {
        false
    }

    fn has_keys(&self, value: &V) -> bool {
        self.0.has_keys(value)
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        visit(ObjectKey::Prefixed(Keys::<P, C, V>::RECORD));
        self.0.visit_keys(value, &mut |key| {
            if let ObjectKey::Free(name) = key {
                visit(ObjectKey::Free(&[P::KEY.name, name].concat()));
            }
        });
    }

    fn copy(&self, value: &V, context: Context<'_>) -> Option<V> {
        self.0.copy(value, context)
    }

    fn null_equivalent(&self) -> Option<V> {
        self.0.null_equivalent()
    }

    fn own_error(&self, value: &V, options: &ValueOptions) -> Option<MakeError> {
        self.0.own_error(value, options)
    }

    fn check(&self, value: &V, report: &mut Report<'_>, options: &ValueOptions) {
        let mark = report.mark();
        self.0.check(value, report, options);
        report.prefix_keys(mark, P::KEY.name);
    }

    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<(), Failed> {
        reader.behind_prefix(Keys::<P, C, V>::RECORD, |reader| self.0.merge(value, reader, options))
    }
}
