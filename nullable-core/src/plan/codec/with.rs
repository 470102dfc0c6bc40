//! `with`: a module that converts the value from and to a type of ours, its `Repr`.

use super::{Codec, Rewritten};
use crate::contract::protected::Search;
use crate::contract::{
    Change, Conversion, FieldValue, Identity, Job, Kind, Reader, Writing, converted, describe_converted,
    merge_converted, merge_rewritten, read_converted, recompute_converted,
};
use crate::data::{Context, KeyVisit, Record, ValueOptions};
use crate::description::Type;
use crate::errors::{Error, Failed, MakeError, Report};
use crate::wire::Writer;

/// The two functions of a `with` module.
pub struct With<V, R> {
    pub from_repr: fn(R) -> Result<V, Error>,
    pub to_repr: fn(&V) -> R,
    /// A way that does what they do, with no `R` between.
    pub direct: Option<Direct<V>>,
}

pub struct Direct<V> {
    pub(crate) read: fn(&mut Reader<'_>) -> Result<V, Failed>,
    pub(crate) write: fn(&V, &mut Writer<'_>),
}

impl<V, R: FieldValue> Codec<V> for With<V, R> {
    const KIND: Kind = converted(R::KIND);
    const LEAF: Kind = converted(R::LEAF);
    const RECORD: Option<&'static Record> = R::RECORD;
    const WRITING: Writing = Writing::MayMerge;
    const CONVERSION: Conversion = R::__AS_REPR;

    fn read(&self, reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<V, Failed> {
        match &self.direct {
            // The nulls of a patch must be taken out first, which the `Repr` does.
            Some(direct) if !reader.null_removes() => (direct.read)(reader),
            _ => read_converted(reader, job, options, self.from_repr),
        }
    }

    fn takes_null(&self) -> bool {
        R::takes_null()
    }

    fn takes_absence(&self) -> bool {
        R::takes_absence()
    }

    fn null_equivalent(&self) -> Option<V> {
        None
    }

    fn recompute(&self, value: &mut V, reader: &mut Reader<'_>) {
        recompute_converted(value, reader, |value, _| Some((self.to_repr)(value)), self.from_repr);
    }

    /// Only a conversion to any JSON, such as serde's, can fail to give something to write.
    fn own_error(&self, value: &V, options: &ValueOptions) -> Option<MakeError> {
        if R::KIND == Kind::Any { (self.to_repr)(value).__own_error(options) } else { None }
    }

    /// The `Repr` was validated as it was read.
    fn check(&self, _: &V, _: &mut Report<'_>, _: &ValueOptions) {}

    fn merge(
        &self,
        value: &mut V,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        if self.direct.is_some() {
            return merge_rewritten(value, reader, change, &Rewritten(self, options));
        }
        let repr = (self.to_repr)(value);
        merge_converted(value, reader, change, options, repr, self.from_repr)
    }

    fn copy(&self, _: &V, _: Context<'_>) -> Option<V> {
        None
    }

    #[inline]
    fn identify(&self, value: &V, identity: &mut Identity) {
        if const { R::RECORD.is_some() } {
            (self.to_repr)(value).__identify(identity);
        }
    }

    fn protects(&self, search: &mut Search) -> bool {
        R::__protects(search)
    }

    fn write(&self, value: &V, writer: &mut Writer<'_>, options: &ValueOptions) {
        match &self.direct {
            Some(direct) => (direct.write)(value, writer),
            None => (self.to_repr)(value).write(writer, options),
        }
    }

    fn has_keys(&self, value: &V) -> bool {
        (self.to_repr)(value).has_keys()
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        (self.to_repr)(value).__keys(visit);
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        describe_converted::<R, V>(options)
    }
}
