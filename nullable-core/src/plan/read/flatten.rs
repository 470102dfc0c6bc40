//! Reading a *part*: a field whose keys stand among those of the struct that holds it.
//!
//! The reader stands on the shared object, and may be left anywhere in it.

use crate::contract::record::Phase;
use crate::contract::{Conversion, Job, Kind, Reader};
use crate::data::{Access, Action, DefaultKind, Field, State, Storage};
use crate::errors::{Failed, Fit};
use crate::plan::{Codec, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// As `fill`, for a part.
    pub fn fill_part<J: Job>(
        &self,
        reader: &mut Reader<'_>,
        job: J,
        phase: Phase,
        slot: &mut Option<S>,
    ) -> Result<(), Failed> {
        if phase == Phase::CheckBuilt {
            slot.iter().for_each(|slot| self.check_part(&mut reader.report, slot));
            return Ok(());
        }
        // The usual part is read where its slot is, and so is not moved about.
        if J::READS_IN_RUNS && !STEPS && slot.is_none() && self.is_plain_part(reader) {
            *slot = Some(St::wrap(self.read_value(reader, job)?));
            return Ok(());
        }
        self.fill_any_part(reader, job, slot)
    }

    /// Whether it is always there, and read by its codec alone.
    #[inline]
    fn is_plain_part(&self, reader: &Reader<'_>) -> bool {
        let may_deny =
            self.declared.options.like_serde && const { Self::KEYS.denies() || C::KIND.is(Kind::Foreign) };
        self.declared.access() == Access::ReadWrite
            && !self.may_be_left_out()
            && !may_deny
            && reader.marks.is_none()
    }

    #[inline(never)]
    fn fill_any_part(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        slot: &mut Option<S>,
    ) -> Result<(), Failed> {
        *slot = Some(match self.read_part_apart(reader, job).or_else(|| job.build_part(reader, self)) {
            Some(built) => built?,
            None if reader.is_barred_from(self.declared.access()) => {
                self.pass_over_part(reader)?;
                self.initial_value(reader, job)?
            }
            None => self.read_part(reader, job)?,
        });
        Ok(())
    }

    /// Fills the slot of a plain map, for an object that has no key left for it, and says whether it has.
    #[inline]
    pub fn fill_empty_map(&self, slot: &mut Option<S>) -> bool {
        let is_plain_map =
            const { !STEPS && C::KIND.is(Kind::Map) && matches!(C::CONVERSION, Conversion::None) };
        if is_plain_map && !self.may_be_left_out() && self.declared.access() == Access::ReadWrite {
            *slot = self.codec.null_equivalent().map(St::wrap);
            return slot.is_some();
        }
        false
    }

    /// A part that can do without a value is missing when none of its keys is there.
    pub(crate) fn read_part(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        if self.declared.options.like_serde && self.declared.is_flattened_field() {
            return self.read_part_like_serde(reader, job);
        }
        if self.may_be_left_out() && !Self::KEYS.is_mentioned(reader)? {
            return self.read_left_out(reader, job);
        }
        let value = self.read_value(reader, job)?;
        self.finish(reader, Field::Value(value))
    }

    fn read_part_like_serde(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        let read = |reader: &mut Reader<'_>| {
            let before = reader.claims.save();
            let value = self.read_value_outlined(reader, job);
            reader.claims.allow_unknown_keys_of_struct(before);
            self.finish(reader, Field::Value(value?))
        };
        if !self.may_be_left_out() {
            return read(reader);
        }
        if self.declared.presence.default != DefaultKind::Nothing || reader.null_removes() {
            return if Self::KEYS.is_mentioned(reader)? {
                read(reader)
            } else {
                self.read_left_out(reader, job)
            };
        }
        // serde has an optional part be absent if it does not read. A rule of ours is no cause that it knows.
        let start = reader.checkpoint();
        let postponed = reader.report.postponed();
        let fitting = reader.report.begin_fitting();
        let built = read(reader);
        let fit = reader.report.end_fitting(fitting, built.is_ok());
        reader.report.proceed()?;
        if fit == Some(Fit::Valid) && reader.report.postponed() == postponed {
            return built;
        }
        reader.rewind(start);
        if fit.is_some() {
            return read(reader);
        }
        // It has used up its keys all the same.
        let before = reader.claims.save();
        Self::KEYS.claim_unread(reader);
        reader.claims.allow_unknown_keys_of_struct(before);
        self.read_left_out(reader, job)
    }

    #[inline]
    pub(in crate::plan) fn may_be_left_out(&self) -> bool {
        let row = &self.declared.presence;
        row.default != DefaultKind::Nothing
            || (row.can_be_absent() && row.action(State::Missing) != Action::Reject)
    }

    /// What the field is with no key. The reader does not move.
    pub(in crate::plan) fn read_left_out(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        reader.on_missing(|reader| self.read_by_row(reader, job, &self.declared.presence))
    }
}
