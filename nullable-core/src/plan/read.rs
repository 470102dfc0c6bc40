//! From the input to a field: presence, coercion, transforms.

use super::{Codec, DefaultSource, Plan};
use crate::contract::{Coercion, Kind, Purpose, Reader};
use crate::data::{Action, Capacity, Field, Found, OutputOnlyKeys, PresenceRow, State, Storage};
use crate::errors::{Error, Failed, messages};
use crate::rules::RuleRunner;
use crate::wire::Node;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn read_slot(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        if self.steps.is_none() && reader.cursor.at_plain_value() {
            return self.read_value(reader).map(St::wrap);
        }
        self.read_indirectly(reader)
    }

    #[inline]
    pub(super) fn read_indirectly(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        self.kept_state(reader).map_or_else(|| self.read_in_full(reader), Ok)
    }

    /// As `read_slot`, for the rare paths. They are compiled for each type of field, so they stay small.
    #[inline(never)]
    pub(super) fn read_slot_outlined(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        self.read_slot(reader)
    }

    #[inline(never)]
    pub(super) fn read_value_outlined(&self, reader: &mut Reader<'_>) -> Result<St::Value, Failed> {
        self.read_value(reader)
    }

    /// The common states, null and a missing key, where they are simply kept.
    #[inline]
    fn kept_state(&self, reader: &mut Reader<'_>) -> Option<S> {
        if St::CAPACITY == Capacity::Plain || self.steps.is_some() {
            return None;
        }
        if matches!(reader.cursor.node(), Node::Missing) {
            return St::store(State::Missing)
                .filter(|_| self.presence.action(State::Missing) == Action::Keep);
        }
        let is_kept = self.presence.action(State::Null) == Action::Keep;
        if is_kept && reader.cursor.plain_null() { St::store(State::Null) } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read_value(&self, reader: &mut Reader<'_>) -> Result<St::Value, Failed> {
        let value = self.enter(
            reader,
            #[inline(always)]
            |reader| self.codec.read(reader, &self.options),
        );
        self.after_failure(reader, value)
    }

    #[inline]
    pub(super) fn enter<T>(&self, reader: &mut Reader<'_>, work: impl FnOnce(&mut Reader<'_>) -> T) -> T {
        let outer = reader.coercion;
        if C::LEAF == Kind::Object && self.options.strict_within && outer == Coercion::AsDeclared {
            reader.coercion = Coercion::Never;
        }
        let outcome = work(reader);
        if C::LEAF == Kind::Object {
            reader.coercion = outer;
        }
        outcome
    }

    #[inline]
    pub(super) fn after_failure<T>(
        &self,
        reader: &mut Reader<'_>,
        outcome: Result<T, Failed>,
    ) -> Result<T, Failed> {
        if matches!(C::KIND, Kind::List | Kind::Map) && outcome.is_err() {
            self.check_failed_size(reader);
        }
        outcome
    }

    /// Holds a collection that failed for its items to its length rules all the same.
    #[cold]
    fn check_failed_size(&self, reader: &mut Reader<'_>) {
        if let (Some(size), Some(rules)) = (reader.report.failed_size.take(), self.rules)
            && reader.checks_built_parts()
        {
            rules(&mut RuleRunner::on_size(size, C::CONVERSION, &mut reader.report));
        }
    }

    /// The state that the input has here, or `None` for a value.
    pub(super) fn state_here(&self, reader: &Reader<'_>) -> Option<State> {
        reader.cursor.guide(C::RECORD);
        match reader.cursor.found() {
            Found::Missing => Some(State::Missing),
            Found::Undefined => Some(State::Undefined),
            Found::Null => Some(State::Null),
            _ if self.steps().blank_as_missing && reader.cursor.at_empty_text() => Some(State::Missing),
            found if reader.cursor.is_form() && self.blank_is_missing(reader, found) => Some(State::Missing),
            _ => None,
        }
    }

    pub(super) fn is_void(&self, reader: &Reader<'_>) -> bool {
        match self.state_here(reader) {
            Some(State::Missing) => self.presence.action(State::Missing) == Action::Keep,
            Some(State::Undefined) => {
                self.presence.action(State::Undefined) == Action::Keep && St::CAPACITY != Capacity::InField
            }
            Some(State::Null) | None => false,
        }
    }

    #[inline(never)]
    pub(super) fn read_in_full(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let has_fallback = !matches!(self.steps().fallback, DefaultSource::Nothing)
            && matches!(reader.purpose, Purpose::New | Purpose::Parse | Purpose::Replace);
        if has_fallback && self.state_here(reader) != Some(State::Missing) {
            return self.read_or_fall_back(reader);
        }
        self.read_with(reader, &self.presence)
    }

    #[inline(never)]
    pub(super) fn read_with(&self, reader: &mut Reader<'_>, presence: &PresenceRow) -> Result<S, Failed> {
        let is_patch = reader.purpose == Purpose::Patch;
        if let Some(empty) = self.emptied_list(reader) {
            return self.finish(reader, Field::Value(empty));
        }
        match self.state_here(reader) {
            None => self.read_supplied(reader),
            Some(State::Null) if self.is_read_by_type(presence, State::Null, is_patch) => {
                self.read_supplied(reader)
            }
            Some(State::Null) if is_patch => self.read_patched_null(reader),
            Some(state) if self.is_read_by_type(presence, state, is_patch) => {
                reader.skip()?;
                reader.on_missing(|reader| self.read_supplied(reader))
            }
            Some(state) => {
                // A variant that would make a 0 of a null has no better claim to its key than one without.
                let is_stood_in_for =
                    state == State::Null && presence.action(state) == Action::NullEquivalent;
                if is_stood_in_for && matches!(St::CAPACITY, Capacity::Plain | Capacity::InField) {
                    reader.note_unread_key();
                }
                reader.skip()?;
                self.read_state(reader, presence, state)
            }
        }
    }

    /// Whether the field leaves this state to its type, and that makes a value of it.
    pub(super) fn is_read_by_type(&self, presence: &PresenceRow, state: State, is_patch: bool) -> bool {
        presence.leaves_to_type(state, is_patch)
            && if state == State::Null { self.codec.takes_null() } else { self.codec.takes_absence() }
    }

    /// Whether a newtype around this plan makes a value of null.
    pub fn takes_null(&self) -> bool {
        match self.presence.action(State::Null) {
            Action::Keep => self.presence.can_be_absent() || self.codec.takes_null(),
            Action::Default | Action::NullDefault | Action::AsMissing => true,
            Action::Reject | Action::NullEquivalent => false,
        }
    }

    /// Whether a newtype around this plan makes a value of a missing key.
    pub fn takes_absence(&self) -> bool {
        match self.presence.action(State::Missing) {
            Action::Keep => self.presence.can_be_absent() || self.codec.takes_absence(),
            action => action == Action::Default,
        }
    }

    /// What a field that is never read takes.
    pub fn unread(&self, reader: &mut Reader<'_>) -> Option<S> {
        let default = self.default.get(reader.report.context).unwrap_or_default();
        self.supply(reader, default).ok()
    }

    /// The null-equivalent of a newtype around this plan.
    pub fn null_equivalent(&self) -> Option<S> {
        let is_allowed = self.options.coerce && self.presence.action(State::Null) != Action::Reject;
        self.codec.null_equivalent().filter(|_| is_allowed).map(St::wrap)
    }

    pub(super) fn read_supplied(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let value = match self.separator_here(reader) {
            Some(separator) if Self::HAS_ITEMS => self.read_separated(reader, separator)?,
            _ => self.read_value(reader)?,
        };
        let slot = self.finish(reader, Field::Value(value))?;
        // Validation lets the value of `missing` pass, since it cannot know where that came from.
        if reader.checks_rules()
            && let Field::Value(value) = St::state(&slot)
            && !self.access.is_output_only()
            && reader.output_only != OutputOnlyKeys::Trusted
            && (self.steps().unchecked_default || reader.purpose == Purpose::Patch && self.steps.is_some())
            && !reader.report.passes(|report| self.check_value(report, value))
            && self.is_exempt(value, reader.report.context)
        {
            reader.report.enforce(|report| self.check_value(report, value));
        }
        Ok(slot)
    }

    fn read_or_fall_back(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let fitting = reader.attempt(|reader| {
            let slot = self.read_with(reader, &self.presence)?;
            reader.report.enforce(|report| match St::state(&slot) {
                Field::Value(value) => self.check_value(report, value),
                _ => self.check_slot(report, &slot),
            });
            Ok(slot)
        });
        if let Some(slot) = fitting {
            return Ok(slot);
        }
        reader.report.proceed()?;
        reader.skip()?;
        let fallback = self.steps().fallback.get(reader.report.context).unwrap_or_default();
        self.store(reader, fallback)
    }

    fn read_patched_null(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        reader.skip()?;
        match self.presence.patched_null() {
            Some(state) => self.finish(reader, state.field()),
            None => Err(reader.report.add(|| self.rejection(State::Null))),
        }
    }

    fn read_state(&self, reader: &mut Reader<'_>, presence: &PresenceRow, state: State) -> Result<S, Failed> {
        if state == State::Missing && reader.cursor.is_browser() && self.needs_value() {
            return self.read_unsent(reader);
        }
        let context = reader.report.context;
        match presence.action(state) {
            Action::Keep if state == State::Missing => self.store(reader, Field::Missing),
            Action::Keep => self.finish(reader, state.field()),
            Action::AsMissing => self.finish(reader, Field::Missing),
            Action::Reject => self.store_rejected(reader, state),
            Action::Default if matches!(self.default, DefaultSource::EmptyObject) => {
                let value = self.read_no_keys(reader)?;
                self.finish(reader, Field::Value(value))
            }
            Action::Default => self.store_default(reader, self.default.get(context).unwrap_or_default()),
            Action::NullDefault => self.finish(reader, self.null_default.get(context).unwrap_or_default()),
            Action::NullEquivalent => {
                let equivalent = match St::CAPACITY {
                    Capacity::InOption => Field::Missing,
                    Capacity::InNestedOption => Field::Null,
                    _ if !reader.coerces(&self.options) => return self.store_rejected(reader, state),
                    _ => self.codec.null_equivalent().map_or(Field::Undefined, Field::Value),
                };
                self.transform_field(reader, equivalent)
            }
        }
    }

    pub(super) fn store_default(
        &self,
        reader: &mut Reader<'_>,
        default: Field<St::Value>,
    ) -> Result<S, Failed> {
        if self.steps().unchecked_default {
            self.store(reader, default)
        } else {
            self.finish(reader, default)
        }
    }

    /// Runs the transforms, and stores the outcome.
    pub(crate) fn finish(&self, reader: &mut Reader<'_>, mut field: Field<St::Value>) -> Result<S, Failed> {
        if let Some(transform) = self.steps().transform.filter(|_| reader.transforms()) {
            field = self.recomputed(field.map(|value| transform(value, reader.report.context)), reader);
        }
        self.transform_field(reader, field)
    }

    fn transform_field(&self, reader: &mut Reader<'_>, mut field: Field<St::Value>) -> Result<S, Failed> {
        if let Some(transform) = self.steps().transform_field.filter(|_| reader.transforms()) {
            field = self.recomputed(transform(field, reader.report.context), reader);
        }
        self.store(reader, field)
    }

    pub(super) fn store(&self, reader: &mut Reader<'_>, field: Field<St::Value>) -> Result<S, Failed> {
        match State::of(field) {
            Ok(value) => Ok(St::wrap(value)),
            Err(state) => St::store(state).ok_or_else(|| reader.report.add(|| self.rejection(state))),
        }
    }

    /// Stores a rejected state where validation will find it again, and else reports it now.
    fn store_rejected(&self, reader: &mut Reader<'_>, state: State) -> Result<S, Failed> {
        let keeps_its_code = self.presence.is_required() || self.presence.culprit(state) == state;
        if self.presence.can_store_rejected(state) && (keeps_its_code || !reader.checks_rules()) {
            return self.store(reader, state.field());
        }
        Err(reader.report.add(|| self.rejection(state)))
    }

    #[cold]
    pub(super) fn rejection(&self, state: State) -> Error {
        self.rewording.of(messages::rejected(&self.presence, state))
    }
}
