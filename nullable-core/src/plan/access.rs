//! What a patch may do with a read-only field: restate it, give it a first value where a new model
//! cannot do without one, and carry its value over to the next variant. The stored value is never
//! handed to the patch.

use std::collections::HashMap;

use super::{Codec, DefaultSource, Plan};
use crate::contract::{CarriedValue, Purpose, Reader, output_only_paths, peek_tree};
use crate::data::{Access, Input, Output, Path, Segment, Storage, differences, echoes};
use crate::errors::{Failed, PendingError};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    /// Fails unless the patch leaves all that a client can see of `slot` as it is, and names nothing
    /// write-only. That way the answer says nothing about a secret.
    pub(super) fn restate(&self, reader: &mut Reader<'_>, slot: &S) -> Result<(), Failed> {
        let suspects = self.unlike_output(reader, slot)?;
        if Self::HAS_KEYS && suspects.is_empty() && self.key.is_flattened() {
            Self::KEYS.claim_unread(reader);
            return Ok(());
        }
        if suspects.is_empty() {
            return reader.skip();
        }
        let (start, secrets) = (reader.cursor.position(), reader.patch.secrets);
        let outer = reader.report.begin_capture();
        let changed = self.changed_copy(reader, slot);
        let errors = reader.report.end_capture(outer);
        reader.report.proceed()?;
        reader.cursor.go_to(start);
        if !self.key.is_flattened() {
            reader.skip()?;
        }
        let before = self.slot_tree(Output::Visible, slot);
        let after = changed.map(|changed| self.slot_tree(Output::Visible, &changed));
        if after.as_ref().is_ok_and(|after| *after == before) && reader.patch.secrets == secrets {
            errors.into_iter().for_each(|entry| reader.report.add_entry(entry));
            return Ok(());
        }
        // A flattened field has no path of its own, so its keys answer for it.
        let mut paths = Vec::new();
        if Self::HAS_KEYS && self.key.is_flattened() && reader.patch.secrets == secrets {
            paths.extend(errors.iter().map(PendingError::path));
            if let Ok(after) = after {
                differences(Some(&before), Some(&after), &mut Path::default(), &mut paths);
            }
        }
        Err(reader.refuse_read_only(if paths.is_empty() { suspects } else { paths }))
    }

    /// Where the patch has something other than what the field writes: here, or at keys of a
    /// flattened one. Its own output is always accepted, though it may not read as what is stored.
    fn unlike_output(&self, reader: &mut Reader<'_>, slot: &S) -> Result<Vec<Path>, Failed> {
        let output = if reader.cursor.is_form() { Output::Cstruct } else { Output::Json };
        let is_echo = |reader: &mut Reader<'_>, written: Option<&Input>| {
            written.is_some_and(|written| {
                peek_tree(reader).is_some_and(|sent| echoes(&sent, written, reader.cursor.dialect()))
            })
        };
        if Self::HAS_KEYS && self.key.is_flattened() {
            let written = Writer::tree(output, |writer| {
                writer.fills_inputs = output == Output::Cstruct;
                self.write_apart(writer, slot);
            });
            let entries = written.as_object().into_iter().flatten();
            let written: HashMap<_, _> = entries.map(|(key, value)| (&**key, value)).collect();
            return Self::mentions(reader, &|reader, sent| !is_echo(reader, written.get(sent).copied()));
        }
        let written = Writer::tree(output, |writer| {
            writer.fills_inputs = output == Output::Cstruct;
            let braces = writer.begin_object();
            self.write_field(writer, slot);
            writer.end_object(braces);
        });
        let unlike = (!is_echo(reader, written.get(self.key.name))).then(Path::default);
        reader.report.proceed().map(|()| Vec::from_iter(unlike))
    }

    /// The keys that the patch has for this flattened field, and that pass `test`.
    pub(super) fn mentions(
        reader: &mut Reader<'_>,
        test: &dyn Fn(&mut Reader<'_>, &str) -> bool,
    ) -> Result<Vec<Path>, Failed> {
        let mut paths = Vec::new();
        Self::KEYS.find_mention(reader, &mut |reader, sent| {
            paths.extend(test(reader, sent).then(|| Path(vec![Segment::Key(sent.to_owned())])));
            false
        })?;
        Ok(paths)
    }

    /// What the patch would make of the field.
    fn changed_copy(&self, reader: &mut Reader<'_>, slot: &S) -> Result<S, Failed> {
        let copy = self.copy(slot, reader.report.context);
        if Self::HAS_KEYS && self.key.is_flattened() {
            let Some(mut copy) = copy else { return self.read_flat(reader) };
            return self.change_flat(reader, &mut copy).map(|()| copy);
        }
        let Some(mut copy) = copy else { return self.read_with(reader, &self.presence) };
        self.change(reader, &mut copy).map(|()| copy)
    }

    /// Reads a field of a model that a patch builds.
    #[cold]
    #[inline(never)]
    pub(super) fn fill_in_patch(&self, reader: &mut Reader<'_>, slot: &mut Option<S>) -> Result<(), Failed> {
        let is_addressed = self.is_addressed(reader);
        if is_addressed {
            self.note_addressed(reader);
        }
        let previous = reader.previous_parent();
        let carried = previous.as_ref().and_then(|previous| previous.carried.get(self.key.name));
        let is_guarded = self.access == Access::ReadOnly && reader.purpose == Purpose::Patch;
        let is_read_only =
            is_guarded || carried.is_some_and(|carried| carried.is_guarded(reader.output_only));
        let start = match carried.and_then(|carried| self.carried_over(reader, carried)) {
            None if is_guarded && is_addressed && carried.is_none() => self.left_out(reader),
            start => start,
        };
        let may_be_set = previous.as_ref().is_none_or(|previous| previous.allows_creation)
            && !matches!(self.default, DefaultSource::FromSiblings);
        *slot = Some(match start {
            Some(mut start) if is_addressed && !is_read_only => {
                self.change(reader, &mut start).map(|()| start)?
            }
            Some(start) if is_addressed => {
                // The value is whole whatever the patch wanted, so the rest of the model is still built.
                self.restate(reader, &start).or_else(|Failed| reader.report.proceed())?;
                start
            }
            Some(start) => reader.skip().map(|()| start)?,
            None if is_guarded && (carried.is_some() || (is_addressed && !may_be_set)) => {
                reader.skip()?;
                return Err(reader.refuse_read_only(vec![Path::default()]));
            }
            None => match carried.and_then(|carried| carried.within.as_ref()) {
                Some(within) => reader.with_previous(within, |reader| self.read_slot_outlined(reader))?,
                None => self.read_slot_outlined(reader)?,
            },
        });
        Ok(())
    }

    /// Refuses each key that the patch has for this flattened field.
    pub(super) fn refuse_mentions(&self, reader: &mut Reader<'_>) -> Failed {
        let Ok(paths) = Self::mentions(reader, &|_, _| true) else { return Failed };
        Self::KEYS.claim_unread(reader);
        reader.refuse_read_only(paths)
    }

    /// The value that the field takes over from the variant that was there before.
    pub(super) fn carried(&self, reader: &Reader<'_>) -> Option<S> {
        self.carried_over(reader, reader.previous_parent()?.carried.get(self.key.name)?)
    }

    /// Whether a client has supplied something of `carried` that would be output-only in `slot`.
    fn would_be_forged(&self, slot: &S, carried: &CarriedValue) -> bool {
        let [stored, supplied] =
            [Output::Stored, Output::Supplied].map(|output| self.slot_tree(output, slot));
        let supplied = (self.access != Access::OutputOnly).then_some(&supplied);
        !carried.is_wholly_output_only()
            && output_only_paths(&stored, supplied).iter().any(|path| !carried.output_only.contains(path))
    }

    /// The previous value in this field, if it shows no more and no less there.
    fn carried_over(&self, reader: &Reader<'_>, carried: &CarriedValue) -> Option<S> {
        let original = carried.original.as_ref().and_then(|original| (self.clone)(original.downcast_ref()?));
        let copy = || {
            Reader::read_copy(&carried.stored, reader.report.context, |reader| {
                self.read_slot_outlined(reader)
            })
        };
        let slot = original.map(St::wrap).or_else(copy)?;
        let shown = (self.access != Access::WriteOnly).then(|| self.slot_tree(Output::Visible, &slot));
        (shown == carried.shown && !self.would_be_forged(&slot, carried)).then_some(slot)
    }

    /// What the field is with no key, if it can do without one.
    fn left_out(&self, reader: &mut Reader<'_>) -> Option<S> {
        let slot = reader.attempt(|reader| reader.on_missing(|reader| self.read_in_full(reader)));
        slot.filter(|slot| {
            self.accepted(Some(slot)).is_some() && !matches!(self.default, DefaultSource::FromSiblings)
        })
    }
}
