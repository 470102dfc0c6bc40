//! The fields that the program owns: `output_only`, which only trusted input sets, and `computed`.

use super::{Codec, DefaultSource, Phase, Plan};
use crate::contract::Reader;
use crate::data::{Access, Context, Field, Found, Output, OutputOnlyKeys, Path, Storage};
use crate::errors::{Failed, Report, messages};
use crate::wire::{Remark, Writer};

impl Reader<'_> {
    /// Reports the keys at `paths`, unless the call passes over such. A variant is chosen as if they were allowed, so
    /// that they cannot fall to another one, which keeps them in a map.
    fn refuse_output_only(&mut self, paths: Vec<Path>) -> Result<(), Failed> {
        if self.output_only == OutputOnlyKeys::Refused {
            self.report.unsettled += paths.len();
            if !self.report.is_fitting() {
                for path in paths {
                    self.report.add(|| messages::output_only().at(path.to_string()));
                }
            }
        }
        self.report.proceed()
    }

    /// Moves past the value of a field that the input may not set.
    #[inline(never)]
    pub(super) fn pass_over_output_only(&mut self) -> Result<(), Failed> {
        if !matches!(self.cursor.found(), Found::Missing | Found::Undefined)
            && !self.cursor.at_blank_form_value()
        {
            self.refuse_output_only(vec![Path::default()])?;
        }
        self.skip()
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    /// Whether the input may not set the field.
    #[inline]
    pub(super) fn is_closed_to(&self, reader: &Reader<'_>) -> bool {
        self.access.is_output_only()
            && (self.access == Access::Computed || reader.output_only != OutputOnlyKeys::Trusted)
    }

    /// As `fill_or_wait`, for an output-only field with any kind of default.
    pub fn fill_output_only(
        &self,
        reader: &mut Reader<'_>,
        step: Phase,
        slot: &mut Option<S>,
        waits: &mut bool,
    ) -> Result<(), Failed> {
        let is_dependent = matches!(self.default, DefaultSource::FromSiblings);
        // Only a whole stored record must have the key, and no patch is one.
        let is_unsent = reader.is_in_patch() && reader.cursor.found() == Found::Missing;
        if step != Phase::Read || !(self.is_closed_to(reader) || is_unsent) {
            return if is_dependent {
                self.fill_or_wait(reader, step, slot, waits)
            } else {
                self.fill(reader, step, slot)
            };
        }
        reader.cursor.guide(C::RECORD);
        reader.pass_over_output_only()?;
        match self.carried(reader).filter(|_| self.access == Access::OutputOnly) {
            None if is_dependent => *waits = true,
            None => *slot = Some(self.unsent(reader)?),
            carried => *slot = carried,
        }
        Ok(())
    }

    /// As `pass_over_output_only`, for a flattened field.
    pub(super) fn pass_over_part(&self, reader: &mut Reader<'_>) -> Result<(), Failed> {
        let paths = Self::mentions(reader, &|_, _| true)?;
        Self::KEYS.claim_unread(reader);
        reader.refuse_output_only(paths)
    }

    /// What it is in a model that is built from a client's input.
    pub(super) fn unsent(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        if matches!(self.default, DefaultSource::EmptyObject) {
            let value = self.read_no_keys(reader)?;
            return self.finish(reader, Field::Value(value));
        }
        match self.default.get(reader.report.context) {
            Some(default) => self.store_default(reader, default),
            None => self.store(reader, Field::Missing),
        }
    }

    /// Whether a computed field may be worked out anew from this one. Where rules run, it must obey them, and
    /// `relations`. If it does not, the validation that follows says so.
    pub fn is_sound(
        &self,
        reader: &mut Reader<'_>,
        slot: &S,
        relations: impl FnOnce(&mut Report<'_>),
    ) -> bool {
        !reader.checks_rules()
            || reader.report.passes(|report| {
                self.check_slot(report, slot);
                relations(report);
            })
    }

    /// What a transform has returned, with its computed fields worked out anew.
    #[inline]
    pub(super) fn recomputed(
        &self,
        mut field: Field<St::Value>,
        reader: &mut Reader<'_>,
    ) -> Field<St::Value> {
        if let Field::Value(value) = &mut field {
            self.codec.recompute(value, reader);
        }
        field
    }

    /// Stores what was computed anew.
    pub fn recompute(&self, reader: &mut Reader<'_>, slot: &mut S, computed: Field<St::Value>) {
        if let Ok(computed) = self.supply(reader, computed) {
            *slot = computed;
        }
    }

    /// Tells a patch between two models that the entries from `start` on are output-only.
    #[inline]
    pub(super) fn note_output_only(&self, writer: &mut Writer, start: usize, slot: &S) {
        if self.access == Access::OutputOnly && writer.output == Output::Changes {
            writer.note_entries(start, Remark::OutputOnly { is_default: self.has_constant_default(slot) });
        }
    }

    #[inline(never)]
    fn has_constant_default(&self, slot: &S) -> bool {
        let identity = |value: &St::Value| self.tree(Output::Identity, value);
        matches!(self.default, DefaultSource::Literal(_) | DefaultSource::Bare(_))
            && self
                .default
                .get(Context::NONE)
                .is_some_and(|default| default.as_ref().map(identity) == St::state(slot).map(identity))
    }
}
