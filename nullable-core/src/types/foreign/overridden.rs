//! A field with serde's `with`, `deserialize_with` or `serialize_with`.
//!
//! Those functions take the field's whole type, an `Option` included. So that type is the value of the
//! field's plan, and a plan inside has the rules, and does what no function is given for.

use super::{member_of, opaque};
use crate::contract::protected::Search;
use crate::contract::{
    Change, Conversion, Deserializer, Job, Kind, Nulls, Reader, Refused, Rewritable, Strictness, Writing,
    merge_rewritten,
};
use crate::data::{Context, KeyVisit, Record, Storage, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::plan::{Codec, Plan};
use crate::wire::{Serializer, Unwritable, Writer};

type Deserialize<S> = for<'r, 'a> fn(Deserializer<'r, 'a>) -> Result<S, Refused>;
type Serialize<S> = fn(&S, Serializer<'_, '_>) -> Result<(), Unwritable>;

/// `READS` says whether there is a function to read with.
pub struct Overridden<S, St: Storage<S>, C, const STEPS: bool, const READS: bool> {
    pub inner: Plan<S, St, C, STEPS>,
    pub deserialize: Option<Deserialize<S>>,
    pub serialize: Option<Serialize<S>>,
    /// What `skip_serializing_if` leaves out never reaches the function, which may count on that.
    pub omit: Option<fn(&S) -> bool>,
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool, const READS: bool>
    Overridden<S, St, C, STEPS, READS>
{
    fn read_whole(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        match self.deserialize {
            Some(deserialize) => {
                let slot = reader.deserialize(Strictness::LikeSerde, deserialize)?;
                self.inner.finish(reader, St::into_state(slot))
            }
            None if reader.is_shared() => self.inner.read_part(reader, job),
            None => self.inner.read_slot(reader, job),
        }
    }

    /// A patch's null clears a field that can be absent, though its function may know no null.
    fn is_cleared(&self, reader: &Reader<'_>) -> bool {
        READS && reader.at_removal() && self.inner.declared.presence.can_be_absent()
    }

    fn read_or_clear(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        if !self.is_cleared(reader) {
            return self.read_whole(reader, job);
        }
        let read =
            reader.attempt(|reader| reader.with_nulls(Nulls::Values, |reader| self.read_whole(reader, job)));
        read.map_or_else(|| self.inner.read_slot(reader, job), Ok)
    }

    fn write_whole(&self, slot: &S, writer: &mut Writer<'_>) {
        match self.serialize {
            None if writer.is_inlining() && !St::state(slot).is_value() => {}
            None => self.inner.write_slot(writer, slot),
            Some(_) if self.omit.is_some_and(|omit| omit(slot)) => writer.undefined_unless_inlining(),
            Some(serialize) => writer.serialized_or_gap(&|serializer| serialize(slot, serializer)),
        }
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool, const READS: bool> Rewritable<S>
    for Overridden<S, St, C, STEPS, READS>
{
    const READS_BACK: bool = false;

    fn read(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        self.read_whole(reader, job)
    }

    fn write(&self, slot: &S, writer: &mut Writer<'_>) {
        self.write_whole(slot, writer);
    }

    fn write_models(&self, slot: &S, writer: &mut Writer<'_>) {
        self.inner.write_slot(writer, slot);
    }

    fn protects(&self, search: &mut Search) -> bool {
        self.inner.protects(search)
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool, const READS: bool> Codec<S>
    for Overridden<S, St, C, STEPS, READS>
{
    const KIND: Kind = if READS { Kind::Foreign } else { C::KIND };
    const LEAF: Kind = if READS { Kind::Foreign } else { C::LEAF };
    const RECORD: Option<&'static Record> = if READS { Some(&Record::OPEN) } else { C::RECORD };
    const WRITING: Writing = Writing::Exact;
    const CONVERSION: Conversion = Conversion::ByModule;

    fn read(&self, reader: &mut Reader<'_>, job: impl Job, _: &ValueOptions) -> Result<S, Failed> {
        self.read_or_clear(reader, job)
    }

    fn takes_null(&self) -> bool {
        true
    }

    fn takes_absence(&self) -> bool {
        !READS && self.inner.takes_absence()
    }

    fn null_equivalent(&self) -> Option<S> {
        self.inner.codec.null_equivalent().filter(|_| !READS).map(St::wrap)
    }

    fn recompute(&self, slot: &mut S, reader: &mut Reader<'_>) {
        self.inner.recompute_slot(reader, slot);
    }

    /// The plan inside finds it.
    fn own_error(&self, _: &S, _: &ValueOptions) -> Option<MakeError> {
        None
    }

    fn check(&self, slot: &S, report: &mut Report<'_>, _: &ValueOptions) {
        self.inner.check_slot(report, slot);
    }

    fn merge(
        &self,
        slot: &mut S,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        _: &ValueOptions,
    ) -> Result<(), Failed> {
        match change {
            _ if !READS && reader.is_shared() => self.inner.merge_part(reader, change, slot),
            _ if !READS => self.inner.merge_slot(reader, change, slot),
            Change::Patch(patch) if self.is_cleared(reader) => {
                patch.replace(slot, self.read_or_clear(reader, patch))
            }
            _ => merge_rewritten(slot, reader, change, self),
        }
    }

    fn copy(&self, slot: &S, context: Context<'_>) -> Option<S> {
        self.inner.copy(slot, context)
    }

    fn protects(&self, search: &mut Search) -> bool {
        self.inner.protects(search)
    }

    fn write(&self, slot: &S, writer: &mut Writer<'_>, _: &ValueOptions) {
        self.write_whole(slot, writer);
    }

    fn has_keys(&self, slot: &S) -> bool {
        self.serialize.is_some() || self.inner.has_keys(slot)
    }

    fn visit_keys(&self, slot: &S, visit: &mut KeyVisit<'_>) {
        if !READS {
            self.inner.visit_keys(slot, visit);
        }
    }

    fn describe(&self, _: &ValueOptions) -> Type {
        let member =
            |is_overridden| if is_overridden { member_of(opaque::<S>()) } else { self.inner.describe("") };
        Type::Split { read: member(READS).into(), written: member(self.serialize.is_some()).into() }
    }
}
