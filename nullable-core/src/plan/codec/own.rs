//! A type that reads and writes itself.

use super::{Codec, Stateless};
use crate::contract::protected::Search;
use crate::contract::{Change, Conversion, FieldValue, Identity, Job, Kind, Reader, Writing};
use crate::data::{Context, KeyVisit, Record, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::wire::Writer;

pub struct Own;

impl Stateless for Own {
    const NEW: Self = Self;
}

#[diagnostic::do_not_recommend]
impl<V: FieldValue> Codec<V> for Own {
    const KIND: Kind = V::KIND;
    const LEAF: Kind = V::LEAF;
    const RECORD: Option<&'static Record> = V::RECORD;
    const WRITING: Writing = Writing::Exact;
    const CONVERSION: Conversion = V::__CONVERSION;

    #[inline(always)]
    fn read(&self, reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<V, Failed> {
        V::read(reader, job, options)
    }

    fn takes_null(&self) -> bool {
        V::takes_null()
    }

    fn takes_absence(&self) -> bool {
        V::takes_absence()
    }

    fn null_equivalent(&self) -> Option<V> {
        V::null_equivalent()
    }

    fn recompute(&self, value: &mut V, reader: &mut Reader<'_>) {
        value.__recompute(reader);
    }

    #[inline]
    fn own_error(&self, value: &V, options: &ValueOptions) -> Option<MakeError> {
        value.__own_error(options)
    }

    #[inline]
    fn check(&self, value: &V, report: &mut Report<'_>, options: &ValueOptions) {
        value.check(report, options);
    }

    fn merge(
        &self,
        value: &mut V,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        value.merge(reader, change, options)
    }

    fn copy(&self, value: &V, context: Context<'_>) -> Option<V> {
        value.__copy(context)
    }

    #[inline]
    fn identify(&self, value: &V, identity: &mut Identity) {
        value.__identify(identity);
    }

    fn protects(&self, search: &mut Search) -> bool {
        V::__protects(search)
    }

    #[inline(always)]
    fn write(&self, value: &V, writer: &mut Writer<'_>, options: &ValueOptions) {
        value.write(writer, options);
    }

    fn has_keys(&self, value: &V) -> bool {
        value.has_keys()
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        value.__keys(visit);
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        V::__describe(options)
    }
}
