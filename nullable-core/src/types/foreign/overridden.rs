//! A field with serde's `with`, `deserialize_with` or `serialize_with`.
//!
//! Those functions take the field's whole type, an `Option` included. So that type is the value of the
//! field's plan, and a plan inside has the rules, and does what no function is given for.

use super::{member_of, opaque};
use crate::contract::{
    Conversion, Deserializer, Kind, Purpose, Reader, Refused, Strictness, merge_rewritten,
};
use crate::data::{Context, Found, KeyVisit, Record, Storage, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::plan::{Codec, Plan};
use crate::wire::{Serializer, Unwritable, Writer};

type Deserialize<S> = for<'r, 'a> fn(Deserializer<'r, 'a>) -> Result<S, Refused>;
type Serialize<S> = fn(&S, Serializer<'_>) -> Result<(), Unwritable>;

/// `READS` says whether there is a function to read with.
pub struct Overridden<S, St: Storage<S>, C, const READS: bool> {
    pub inner: Plan<S, St, C>,
    pub deserialize: Option<Deserialize<S>>,
    pub serialize: Option<Serialize<S>>,
    /// What `skip_serializing_if` leaves out never reaches the function, which may count on that.
    pub omit: Option<fn(&S) -> bool>,
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const READS: bool> Overridden<S, St, C, READS> {
    fn read_whole(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let Some(deserialize) = self.deserialize else {
            return if reader.is_shared() {
                self.inner.read_flat(reader)
            } else {
                self.inner.read_slot(reader)
            };
        };
        let slot = reader.deserialize(Strictness::LikeSerde, deserialize)?;
        self.inner.finish(reader, St::into_state(slot))
    }
    fn is_cleared(&self, reader: &Reader<'_>) -> bool {
        READS
            && reader.purpose == Purpose::Patch
            && reader.cursor.found() == Found::Null
            && self.inner.presence.can_be_absent()
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const READS: bool> Codec<S> for Overridden<S, St, C, READS> {
    const KIND: Kind = if READS { Kind::Foreign } else { C::KIND };
    const LEAF: Kind = if READS { Kind::Foreign } else { C::LEAF };
    const RECORD: Option<&'static Record> = if READS { Some(&Record::OPEN) } else { C::RECORD };
    const CONVERSION: Conversion = Conversion::ByModule;

    fn read(&self, reader: &mut Reader<'_>, _: &ValueOptions) -> Result<S, Failed> {
        // A patch's null clears a field that can be absent, though its function may know no null.
        if self.is_cleared(reader) {
            let read = reader
                .attempt(|reader| reader.with_purpose(Purpose::Replace, |reader| self.read_whole(reader)));
            return read.map_or_else(|| self.inner.read_slot(reader), Ok);
        }
        self.read_whole(reader)
    }

    fn write(&self, slot: &S, writer: &mut Writer, _: &ValueOptions) {
        match self.serialize {
            None if writer.is_inlining() && !St::state(slot).is_value() => {}
            None => self.inner.write_slot(writer, slot),
            Some(_) if self.omit.is_some_and(|omit| omit(slot)) => writer.undefined_unless_inlining(),
            Some(serialize) => writer
                .serialized(&|serializer| serialize(slot, serializer))
                .unwrap_or_else(|Unwritable| writer.gap()),
        }
    }

    fn describe(&self, _: &ValueOptions) -> Type {
        let member =
            |is_overridden| if is_overridden { member_of(opaque::<S>()) } else { self.inner.describe("") };
        Type::Split { read: member(READS).into(), written: member(self.serialize.is_some()).into() }
    }

    fn takes_null(&self) -> bool {
        true
    }

    fn takes_absence(&self) -> bool {
        !READS && self.inner.takes_absence()
    }

    fn has_keys(&self, slot: &S) -> bool {
        self.serialize.is_some() || self.inner.has_keys(slot)
    }

    fn visit_keys(&self, slot: &S, visit: &mut KeyVisit<'_>) {
        if !READS {
            self.inner.visit_keys(slot, visit);
        }
    }

    fn copy(&self, slot: &S, context: Context<'_>) -> Option<S> {
        self.inner.copy(slot, context)
    }

    fn null_equivalent(&self) -> Option<S> {
        self.inner.codec.null_equivalent().filter(|_| !READS).map(St::wrap)
    }

    fn own_error(&self, _: &S, _: &ValueOptions) -> Option<MakeError> {
        None
    }

    fn check(&self, slot: &S, report: &mut Report<'_>, _: &ValueOptions) {
        self.inner.check_slot(report, slot);
    }

    fn merge(&self, slot: &mut S, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<(), Failed> {
        if !READS {
            return if reader.is_shared() {
                self.inner.merge_flat(reader, slot)
            } else {
                self.inner.merge_slot(reader, slot)
            };
        }
        if self.is_cleared(reader) {
            return reader.replace(slot, |reader| self.read(reader, options));
        }
        merge_rewritten(
            slot,
            reader,
            &|slot, writer| self.write(slot, writer, options),
            &|slot, writer| self.inner.write_slot(writer, slot),
            &|reader| self.read(reader, options),
        )
    }
}
