//! A field whose keys stand among those of the struct that holds it.

use std::collections::HashSet;
use std::rc::Rc;

use super::{Codec, Phase, Plan};
use crate::contract::{PreviousObject, Purpose, Reader};
use crate::data::{
    Access, Action, Capacity, DefaultKind, Dialect, Field, Found, Input, Object, Output, OutputOnlyKeys,
    Record, State, Storage, echoes,
};
use crate::errors::{Expected, Failed, PathLevel, Report, messages};
use crate::wire::Node;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    pub(super) const KEYS: &'static Record =
        if let Some(record) = C::RECORD { record } else { &Record::OPEN };

    /// Whether it could be flattened. A branch on this constant is not compiled for any other type.
    pub(super) const HAS_KEYS: bool = C::RECORD.is_some();

    /// As `fill`. A part that can do without a value is missing when none of its keys is there.
    pub fn fill_flat(
        &self,
        reader: &mut Reader<'_>,
        step: Phase,
        slot: &mut Option<S>,
    ) -> Result<(), Failed> {
        match step {
            Phase::CheckBuilt => slot.iter().for_each(|slot| self.check_flat(&mut reader.report, slot)),
            Phase::Read if self.is_closed_to(reader) => *slot = Some(self.unsent_part(reader)?),
            Phase::Read if self.access != Access::ReadWrite && reader.is_in_patch() => {
                *slot = Some(self.read_flat_in_patch(reader)?);
            }
            Phase::Read => *slot = Some(self.read_flat(reader)?),
        }
        Ok(())
    }

    fn may_be_left_out(&self) -> bool {
        self.presence.default != DefaultKind::Nothing
            || (St::CAPACITY != Capacity::Plain && self.presence.action(State::Missing) != Action::Reject)
    }

    fn read_left_out(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        reader.on_missing(|reader| self.read_with(reader, &self.presence))
    }

    pub(crate) fn read_flat(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        if self.options.like_serde && self.is_flattened_field() {
            return self.read_flat_like_serde(reader);
        }
        if self.may_be_left_out() && !Self::KEYS.is_mentioned(reader)? {
            return self.read_left_out(reader);
        }
        let value = self.read_value(reader)?;
        self.finish(reader, Field::Value(value))
    }

    /// serde has an optional part be absent if it does not read, whatever the cause.
    fn read_flat_like_serde(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let read = |reader: &mut Reader<'_>| {
            let before = reader.claims.save();
            let value = self.read_value_outlined(reader);
            reader.claims.excuse_struct(before);
            self.finish(reader, Field::Value(value?))
        };
        match self.may_be_left_out() {
            true if self.presence.default != DefaultKind::Nothing || reader.purpose == Purpose::Patch => {
                if Self::KEYS.is_mentioned(reader)? {
                    read(reader)
                } else {
                    self.read_left_out(reader)
                }
            }
            true => reader.attempt(read).map_or_else(|| self.drop_keys(reader), Ok),
            false => read(reader),
        }
    }

    /// A part that does not read has used up its keys all the same.
    fn drop_keys(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        reader.report.proceed()?;
        let before = reader.claims.save();
        Self::KEYS.claim_unread(reader);
        reader.claims.excuse_struct(before);
        self.read_left_out(reader)
    }

    /// As `fill_in_patch`, for a part that is read-only or write-only as a whole.
    #[cold]
    fn read_flat_in_patch(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let is_mentioned = Self::KEYS.find_mention(reader, &mut |_, _| true)?;
        if is_mentioned {
            self.note_addressed(reader);
        }
        if self.access == Access::OutputOnly && !is_mentioned {
            return self.unsent_part(reader);
        }
        if self.access != Access::ReadOnly || reader.purpose != Purpose::Patch {
            return self.read_flat(reader);
        }
        let previous = reader.previous();
        let start = match previous.as_ref().and_then(|previous| self.flat_carried_over(reader, previous)) {
            Some(start) => start,
            None if self.may_be_left_out() => self.read_left_out(reader)?,
            None if is_mentioned && previous.is_some_and(|previous| !previous.allows_creation) => {
                return Err(self.refuse_mentions(reader));
            }
            None => return self.read_flat(reader),
        };
        self.restate(reader, &start).or_else(|Failed| reader.report.proceed())?;
        Ok(start)
    }

    /// An output-only part that the input does not set.
    fn unsent_part(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let carried = reader.previous().and_then(|previous| self.flat_carried_over(reader, &previous));
        self.pass_over_part(reader)?;
        carried.map_or_else(|| self.unsent(reader), Ok)
    }

    /// This part, made of the read-only values of the variant that was there before.
    fn flat_carried_over(&self, reader: &Reader<'_>, previous: &PreviousObject) -> Option<S> {
        let carried = || {
            let is_own = |key: &str| Self::KEYS.takes(key, Dialect::Json) && !reader.is_claimed(key);
            previous.carried.iter().filter(move |(key, carried)| {
                let may_pass = self.access != Access::OutputOnly || carried.is_wholly_output_only();
                carried.is_read_only() && may_pass && is_own(key)
            })
        };
        carried().next()?;
        let stored: Object = carried().map(|(key, carried)| (key, &carried.stored)).collect();
        let shown: Object =
            carried().filter_map(|(key, carried)| Some((key, carried.shown.as_ref()?))).collect();
        let slot = Reader::read_copy(&stored.into(), reader.report.context, |reader| {
            self.read_slot_outlined(reader)
        })?;
        echoes(&self.slot_tree(Output::Visible, &slot), &shown.into(), Dialect::Json).then_some(slot)
    }

    pub fn merge_flat(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        if reader.purpose == Purpose::Assign {
            return self.merge_slot(reader, slot);
        }
        if self.is_closed_to(reader) {
            return self.pass_over_part(reader);
        }
        let is_emptied = |reader: &mut Reader<'_>, sent: &str| {
            reader.cursor.at_emptied_list()
                && Self::KEYS.takes(sent, Dialect::Browser)
                && !reader.is_claimed(sent)
        };
        let has_emptied_list = reader.cursor.is_browser()
            && St::state(slot).is_value()
            && reader.find(&mut { is_emptied })?.is_some();
        if !has_emptied_list && !Self::KEYS.is_mentioned(reader)? {
            return Ok(());
        }
        self.note_addressed(reader);
        if self.access == Access::ReadOnly {
            self.restate(reader, slot)
        } else {
            self.change_flat(reader, slot)
        }
    }

    /// As `change`. A part has no key of its own to clear, so it goes when all its keys do.
    pub(super) fn change_flat(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        let cleared = self.presence.patched_null().and_then(St::store);
        let Some((cleared, nulls)) =
            cleared.and_then(|cleared| Some((cleared, self.removes_every_key(reader, slot)?)))
        else {
            return self.merge_into_present(reader, slot);
        };
        let is_merged = reader.attempt(|reader| self.merge_into_present(reader, slot)).is_some();
        reader.report.proceed()?;
        if !is_merged {
            Self::KEYS.claim_unread(reader);
        }
        // A null that a field keeps is a value.
        let stored = self.slot_tree(Output::Stored, slot);
        if !is_merged || !stored.as_object().into_iter().flatten().any(|(key, _)| nulls.contains(key)) {
            *slot = cleared;
        }
        Ok(())
    }

    fn merge_into_present(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        if St::value_mut(slot).is_some() {
            let before = reader.claims.save();
            let merged = self.merge_value(reader, slot);
            if self.options.like_serde {
                reader.claims.excuse_struct(before);
            }
            return merged;
        }
        // The object that gains these keys is a stored one, so none of them is set by its creation.
        reader.with_previous(&Rc::default(), |reader| reader.replace(slot, |reader| self.read_flat(reader)))
    }

    /// The patch's keys for this part, if each is null and they are all that it stores. A part with a
    /// read-only value stays, since that key would be changed too.
    fn removes_every_key(&self, reader: &mut Reader<'_>, slot: &S) -> Option<HashSet<String>> {
        let mut nulls = HashSet::new();
        let mut sets_a_key = |reader: &mut Reader<'_>, sent: &str| {
            nulls.insert(sent.to_owned());
            reader.cursor.found() != Found::Null
        };
        if Self::KEYS.find_mention(reader, &mut sets_a_key).ok()? {
            return None;
        }
        let closed =
            if reader.output_only == OutputOnlyKeys::Trusted { Output::Supplied } else { Output::Stored };
        let [stored, closed, writable] =
            [Output::Stored, closed, Output::Writable].map(|output| match self.slot_tree(output, slot) {
                Input::Object(object) => object,
                _ => Object::new(),
            });
        (closed.len() == writable.len() && stored.iter().all(|(key, _)| nulls.contains(key))).then_some(nulls)
    }

    pub fn has_keys(&self, slot: &S) -> bool {
        St::state(slot).is_value_and(|value| self.codec.has_keys(value))
    }

    /// An untagged enum or any JSON may hold what has no keys, and so cannot be written here.
    pub(super) fn is_keyless(&self, value: &St::Value) -> bool {
        C::KIND.varies() && !self.codec.has_keys(value)
    }

    pub fn check_flat(&self, report: &mut Report<'_>, slot: &S) {
        self.check_field(report, slot);
        if let Some(value) = St::state(slot).into_option().filter(|value| self.is_keyless(value)) {
            let found = Node::Input(&self.tree(Output::Json, value)).found();
            report
                .add_at(|| PathLevel::declared(&self.key), || messages::wrong_type(Expected::OBJECT, found));
        }
    }
}
