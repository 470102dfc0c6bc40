//! A flattened field whose keys have a prefix.

use std::marker::PhantomData;

use super::Codec;
use crate::contract::protected::Search;
use crate::contract::{Assignment, Change, Conversion, Identity, Job, Kind, Reader, Writing};
use crate::data::{Context, Key, KeyVisit, ObjectKey, Output, Part, Record, Segment, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::wire::Writer;

/// A prefix as a type, since a codec's keys are a constant.
pub trait Prefix {
    const KEY: &'static Key;
}

pub struct Prefixed<P, C>(pub C, pub PhantomData<P>);

struct PrefixedKeys<P, C, V>(PhantomData<(P, C, V)>);

impl<P: Prefix, C: Codec<V>, V> PrefixedKeys<P, C, V> {
    const RECORD: &'static Record = &Record::prefixed(P::KEY, &[Part { key: Key::NONE, record: C::RECORD }]);

    /// A part that is stored apart has no prefix.
    fn keys_here(reader: &Reader<'_>) -> &'static Record {
        if reader.marks.is_some() && !reader.is_shared() { &Record::NOTHING } else { Self::RECORD }
    }
}

impl<P: Prefix, C: Codec<V>, V> Codec<V> for Prefixed<P, C> {
    const KIND: Kind = C::KIND;
    const LEAF: Kind = C::LEAF;
    const RECORD: Option<&'static Record> =
        if C::RECORD.is_some() { Some(PrefixedKeys::<P, C, V>::RECORD) } else { None };
    const WRITING: Writing = C::WRITING;
    const CONVERSION: Conversion = C::CONVERSION;

    fn read(&self, reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<V, Failed> {
        reader.behind_prefix(PrefixedKeys::<P, C, V>::keys_here(reader), |reader| {
            job.behind_prefix(reader, P::KEY.name, |reader, job| self.0.read(reader, job, options))
        })
    }

    /// It is read from keys alone.
    fn takes_null(&self) -> bool {
        false
    }

    fn takes_absence(&self) -> bool {
        false
    }

    fn null_equivalent(&self) -> Option<V> {
        self.0.null_equivalent()
    }

    fn recompute(&self, value: &mut V, reader: &mut Reader<'_>) {
        self.0.recompute(value, reader);
    }

    fn own_error(&self, value: &V, options: &ValueOptions) -> Option<MakeError> {
        self.0.own_error(value, options)
    }

    fn check(&self, value: &V, report: &mut Report<'_>, options: &ValueOptions) {
        let mark = report.mark();
        self.0.check(value, report, options);
        report.prefix_keys(mark, P::KEY.name);
    }

    fn merge(
        &self,
        value: &mut V,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        let mut merge =
            |reader: &mut Reader<'_>, change: Change<'_>| self.0.merge(value, reader, change, options);
        match change {
            Change::Patch(patch) => reader.behind_prefix(PrefixedKeys::<P, C, V>::RECORD, |reader| {
                patch.behind_prefix(reader, P::KEY.name, |reader, patch| merge(reader, Change::Patch(patch)))
            }),
            Change::Assign(assignment) => assign_behind(reader, assignment, P::KEY, &mut merge),
        }
    }

    fn copy(&self, value: &V, context: Context<'_>) -> Option<V> {
        self.0.copy(value, context)
    }

    #[inline]
    fn identify(&self, value: &V, identity: &mut Identity) {
        self.0.identify(value, identity);
    }

    fn protects(&self, search: &mut Search) -> bool {
        self.0.protects(search)
    }

    fn write(&self, value: &V, writer: &mut Writer<'_>, options: &ValueOptions) {
        if writer.output == Output::Marked || (C::KIND.varies() && !self.has_keys(value)) {
            return self.0.write(value, writer, options);
        }
        // With a key of the value's, it may come to spell a mark.
        if P::KEY.name.as_bytes().contains(&b'@') {
            writer.doubt();
        }
        writer.prefixed(P::KEY.name, |writer| self.0.write(value, writer, options));
    }

    fn has_keys(&self, value: &V) -> bool {
        self.0.has_keys(value)
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        visit(ObjectKey::Declared(PrefixedKeys::<P, C, V>::RECORD));
        self.0.visit_keys(value, &mut |key| {
            if let ObjectKey::Free(name) = key {
                visit(ObjectKey::Free(&[P::KEY.name, name].concat()));
            }
        });
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        self.0.describe(options)
    }
}

/// Has `merge` follow the path with `prefix` taken off its first key.
fn assign_behind(
    reader: &mut Reader<'_>,
    assignment: Assignment<'_>,
    prefix: &Key,
    merge: &mut dyn FnMut(&mut Reader<'_>, Change<'_>) -> Result<(), Failed>,
) -> Result<(), Failed> {
    let mut path = assignment.path.to_vec();
    if let Some(Segment::Key(first)) = path.first_mut() {
        *first = prefix.strip_from(first, reader.cursor.dialect()).unwrap_or(first).to_owned();
    }
    let mark = reader.report.mark();
    let outcome = merge(reader, Change::Assign(Assignment { path: &path }));
    reader.report.prefix_keys(mark, prefix.name);
    outcome
}
