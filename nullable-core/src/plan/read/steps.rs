//! Reading a field that has [`Steps`](crate::plan::Steps): a separator, transforms, a fallback.

use crate::contract::{Job, Kind, Reader};
use crate::data::{Access, Field, State, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, DefaultSource, Plan, Separator};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Reads what stands here. If that has any fault and the field has a fallback, it takes that.
    #[inline(never)]
    pub(super) fn read_or_fall_back(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        let fallback = &self.steps().fallback;
        // A patch that names a field is told of its faults.
        let may_fall_back = !matches!(fallback, DefaultSource::Nothing)
            && reader.transforms()
            && !reader.null_removes()
            && self.supplied(reader).state() != Some(State::Missing);
        if !may_fall_back {
            return self.read_by_row(reader, job, &self.declared.presence);
        }
        let sound = reader.attempt(|reader| {
            let slot = self.read_by_row(reader, job, &self.declared.presence)?;
            reader.report.enforce(|report| match St::state(&slot) {
                Field::Value(value) => self.check_value(report, value),
                _ => self.check_slot(report, &slot),
            });
            Ok(slot)
        });
        if let Some(slot) = sound {
            return Ok(slot);
        }
        reader.report.proceed()?;
        reader.skip()?;
        self.store(reader, fallback.get(reader.report.context).unwrap_or_default())
    }

    pub(super) fn read_through_steps(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        let value = match self.separator_here(reader) {
            Some(separator) => {
                let mut list = None;
                separator.read(reader, &mut |reader| {
                    self.read_value_outlined(reader, job).map(|read| list = Some(read))
                })?;
                list.ok_or(Failed)?
            }
            None => self.read_value(reader, job)?,
        };
        let slot = self.finish(reader, Field::Value(value))?;
        if self.steps().is_exempt_value.is_some()
            && let Field::Value(value) = St::state(&slot)
        {
            self.check_if_exempt(reader, value);
        }
        Ok(slot)
    }

    /// The field's separator, if the list here comes as one text.
    #[inline]
    pub(in crate::plan) fn separator_here(&self, reader: &Reader<'_>) -> Option<&Separator> {
        let separator = self.steps().separator.as_ref();
        separator.filter(|separator| matches!(C::KIND, Kind::List | Kind::Tuple) && separator.applies(reader))
    }

    /// Validation lets a value of `missing` or `fallback` pass, since it cannot know where that came from. So one that
    /// a client has sent is held to the rules here.
    #[inline(never)]
    fn check_if_exempt(&self, reader: &mut Reader<'_>, value: &St::Value) {
        let is_from_client = self.declared.access() != Access::Computed && !reader.is_trusted();
        // Outside a patch, a fallback has taken the place of any value that breaks a rule.
        let is_unchecked = self.steps().unchecked_default || reader.null_removes();
        if reader.checks_rules()
            && is_from_client
            && is_unchecked
            && !reader.report.passes(|report| self.check_value(report, value))
            && self.is_exempt(value, reader.report.context)
        {
            reader.report.enforce(|report| self.check_value(report, value));
        }
    }

    /// Runs `transform` and its kin on a value, and then `transform_field`.
    pub(super) fn transform(&self, reader: &mut Reader<'_>, mut field: Field<St::Value>) -> Field<St::Value> {
        if let Some(transform) = self.steps().transform.filter(|_| reader.transforms()) {
            field = field.map(|value| transform(value, reader.report.context));
            self.recompute_within(reader, &mut field);
        }
        self.transform_field(reader, field)
    }

    pub(super) fn transform_field(
        &self,
        reader: &mut Reader<'_>,
        mut field: Field<St::Value>,
    ) -> Field<St::Value> {
        if let Some(transform) = self.steps().transform_field.filter(|_| reader.transforms()) {
            field = transform(field, reader.report.context);
            self.recompute_within(reader, &mut field);
        }
        field
    }

    /// A transform may have changed what the computed fields of a model are worked out from.
    #[inline]
    fn recompute_within(&self, reader: &mut Reader<'_>, field: &mut Field<St::Value>) {
        if let Field::Value(value) = field {
            self.codec.recompute(value, reader);
        }
    }
}
