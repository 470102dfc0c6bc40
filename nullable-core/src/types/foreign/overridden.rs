//! A field with serde's `with`, `deserialize_with` or `serialize_with`.
//!
//! Those functions take the field's whole type, an `Option` included. So that type is the value of the
//! field's plan, and a plan inside has the rules, and does what no function is given for.

use super::{member_of, opaque};
use crate::contract::protected::Search;
use crate::contract::{
    Change, Coercion, Conversion, Deserializer, Identity, Job, Kind, Nulls, Reader, Refused, Rewritable,
    Strictness, Writing, merge_rewritten,
};
use crate::data::marks::Mark;
use crate::data::{Context, KeyVisit, Output, Record, Storage, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::plan::{Codec, Plan};
use crate::wire::{Node, Serializer, Unwritable, Writer};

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
        if let Some(Mark::Value(own)) = reader.mark().filter(|_| READS && self.serialize.is_some()) {
            return reader.on_node(Node::Input(own), |reader| self.inner.read_slot(reader, job));
        }
        if !reader.transforms()
            && let Some(slot) = self.load_own_form(reader, job)
        {
            return Ok(slot);
        }
        match self.deserialize {
            Some(deserialize) if reader.mark().is_none() || self.serialize.is_some() => {
                let slot = reader.deserialize(Strictness::LikeSerde, deserialize)?;
                self.inner.finish(reader, St::into_state(slot))
            }
            _ => self.read_own_form(reader, job),
        }
    }

    fn read_own_form(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        if reader.is_shared() { self.inner.read_part(reader, job) } else { self.inner.read_slot(reader, job) }
    }

    /// A function with no counterpart has no part in storage, unless the type cannot do without it.
    fn load_own_form(&self, reader: &mut Reader<'_>, job: impl Job) -> Option<S> {
        match self.serialize {
            Some(_) if READS => None,
            None => reader.attempt(|reader| self.read_own_form(reader, job)),
            // Format version 2 has what the function wrote, such as a number as text.
            Some(_) => reader.attempt(|reader| self.read_own_form(reader, job)).or_else(|| {
                reader.attempt(|reader| {
                    reader.with_coercion(Coercion::Always, |reader| self.read_own_form(reader, job))
                })
            }),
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
        let Some(serialize) = self.serialize else { return self.write_own_form(slot, writer) };
        if Self::wants_own_form(writer.output) && self.try_own_form(slot, writer) {
            return;
        }
        // The other function may not give back all that this one was given.
        writer.doubt();
        if self.omit.is_some_and(|omit| omit(slot)) {
            writer.undefined_unless_inlining();
        } else {
            writer.serialized_or_gap(&|serializer| serialize(slot, serializer));
        }
    }

    /// Whether `output` does without the function that writes: it is for display, unless another one reads that.
    fn wants_own_form(output: Output) -> bool {
        match output {
            Output::Identity | Output::Ordered | Output::Marked => true,
            _ => !READS && (output.is_exact() || output == Output::Changes),
        }
    }

    fn write_own_form(&self, slot: &S, writer: &mut Writer<'_>) {
        if !writer.is_inlining() || St::state(slot).is_value() {
            self.inner.write_slot(writer, slot);
        }
    }

    /// It writes nothing, and gives false, for a type that only the function can write.
    fn try_own_form(&self, slot: &S, writer: &mut Writer<'_>) -> bool {
        let probe = if writer.output.is_exact() { writer.output } else { Output::Identity };
        let (tree, written) = Writer::tree_as_written(probe, &|writer| self.inner.write_slot(writer, slot));
        match writer.output {
            _ if written.has_gap => return false,
            Output::Marked if READS => writer.mark_value(&mut |writer| writer.splice(&tree)),
            Output::Marked | Output::Identity | Output::Ordered if !writer.is_inlining() => {
                writer.splice(&tree)
            }
            _ => self.write_own_form(slot, writer),
        }
        true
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

    #[inline]
    fn identify(&self, slot: &S, identity: &mut Identity) {
        self.inner.identify_within(slot, identity);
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
