//! From the input to a field.
//!
//! A value is read by the codec, transformed, and stored. For a missing key, undefined or null, `presence.rs` says what
//! stands in. Each function is handed the reader on the field's value, and leaves it after that, with any fault in its
//! report. None changes the plan, or anything that was stored before.

mod dependent;
mod fill;
mod flatten;
mod form;
mod newtype;
mod output_only;
mod presence;
mod steps;
mod stored;

pub(super) use presence::Supplied;
use presence::{StandIn, ValueShape};

use super::{Codec, DefaultSource, Plan};
use crate::contract::{Coercion, Job, Kind, Reader};
use crate::data::{Action, Capacity, Field, PresenceRow, State, Storage};
use crate::errors::Failed;
use crate::rules::RuleRunner;
use crate::wire::Node;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    const SHAPE: &'static ValueShape = &ValueShape { kind: C::KIND, leaf: C::LEAF, record: C::RECORD };

    /// Reads what stands here, be it a value or a state.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn read_slot(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        if !STEPS && reader.cursor.at_plain_value() {
            return self.read_value(reader, job).map(St::wrap);
        }
        self.read_indirectly(reader, job)
    }

    /// As `read_slot`, with no shortcut for a plain value. The rare paths call it, and so stay small.
    #[inline]
    pub(super) fn read_indirectly(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        match self.kept_state(reader) {
            Some(slot) => Ok(slot),
            None if STEPS => self.read_or_fall_back(reader, job),
            None => self.read_by_row(reader, job, &self.declared.presence),
        }
    }

    /// The shortcut for the common states, null and a missing key, where they are simply kept.
    #[inline]
    fn kept_state(&self, reader: &mut Reader<'_>) -> Option<S> {
        if St::CAPACITY == Capacity::Plain || STEPS {
            return None;
        }
        let keeps = |state| self.declared.presence.action(state) == Action::Keep;
        if matches!(reader.cursor.node(), Node::Missing) {
            return St::store(State::Missing).filter(|_| keeps(State::Missing));
        }
        if keeps(State::Null) && reader.cursor.plain_null() { St::store(State::Null) } else { None }
    }

    /// Reads what stands here. `row` says what becomes of a state.
    #[inline(never)]
    pub(super) fn read_by_row(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        row: &PresenceRow,
    ) -> Result<S, Failed> {
        let state = match self.supplied(reader) {
            Supplied::Value => return self.read_supplied(reader, job),
            Supplied::State(state) => state,
            Supplied::EmptiedList => match self.emptied_list(reader) {
                Some(empty) => return self.finish(reader, Field::Value(empty)),
                None => State::Missing,
            },
        };
        if !self.is_read_by_type(row, state, reader.null_removes()) {
            let stand_in = self.declared.pass_state(reader, row, state, C::KIND, self.codec.takes_null())?;
            return self.store_stand_in(reader, job, stand_in);
        }
        if state == State::Null {
            return self.read_supplied(reader, job);
        }
        reader.skip()?;
        reader.on_missing(|reader| self.read_supplied(reader, job))
    }

    /// What the input has here. The reader does not move.
    #[inline]
    pub(super) fn supplied(&self, reader: &Reader<'_>) -> Supplied {
        if STEPS && self.steps().blank_as_missing && reader.cursor.at_empty_text() && reader.transforms() {
            return Supplied::State(State::Missing);
        }
        self.declared.supplied(reader, Self::SHAPE)
    }

    /// Whether the field leaves this state to its type, and that makes a value of it.
    pub(super) fn is_read_by_type(&self, row: &PresenceRow, state: State, null_removes: bool) -> bool {
        row.leaves_to_type(state, null_removes)
            && if state == State::Null { self.codec.takes_null() } else { self.codec.takes_absence() }
    }

    /// Whether a map has no entry to make of what stands here.
    pub(super) fn finds_nothing(&self, reader: &Reader<'_>) -> bool {
        let keeps = |state| self.declared.presence.action(state) == Action::Keep;
        match self.supplied(reader).state() {
            _ if reader.mark().is_some() => false,
            Some(State::Missing) => keeps(State::Missing),
            Some(State::Undefined) => keeps(State::Undefined) && St::CAPACITY != Capacity::InField,
            Some(State::Null) | None => false,
        }
    }

    /// Has the codec read what stands here, and takes that through the steps.
    #[inline]
    pub(super) fn read_supplied(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        if STEPS {
            self.read_through_steps(reader, job)
        } else {
            self.read_value_outlined(reader, job).map(St::wrap)
        }
    }

    /// Has the codec read what stands here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read_value(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<St::Value, Failed> {
        self.in_codec(
            reader,
            #[inline(always)]
            |reader| self.codec.read(reader, job, &self.declared.options),
        )
    }

    #[inline(never)]
    pub(super) fn read_value_outlined(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
    ) -> Result<St::Value, Failed> {
        self.read_value(reader, job)
    }

    /// Runs `work`, in which the codec reads, under the field's options for all that it holds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn in_codec<T>(
        &self,
        reader: &mut Reader<'_>,
        work: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        let outcome = if const { C::LEAF.is(Kind::Object) } {
            let outer = reader.coercion();
            let is_strict = self.declared.options.strict_within && outer == Coercion::AsDeclared;
            reader.with_coercion(if is_strict { Coercion::Never } else { outer }, work)
        } else {
            work(reader)
        };
        if const { matches!(C::KIND, Kind::List | Kind::Map) } && outcome.is_err() {
            self.check_failed_size(reader);
        }
        outcome
    }

    /// Holds a collection that failed for its items to its length rules all the same.
    #[cold]
    fn check_failed_size(&self, reader: &mut Reader<'_>) {
        if let Some(size) = reader.report.collections.take_failed_size()
            && let Some(rules) = self.rules
            && reader.checks_built_parts()
        {
            rules(&mut RuleRunner::on_size(size, C::CONVERSION, &mut reader.report));
        }
    }

    /// The reader has passed the state that `stand_in` is for.
    fn store_stand_in(&self, reader: &mut Reader<'_>, job: impl Job, stand_in: StandIn) -> Result<S, Failed> {
        let field = match stand_in {
            StandIn::Untransformed(state) => return self.store(reader, state.field()),
            StandIn::Value => return self.read_supplied(reader, job),
            StandIn::State(state) => state.field(),
            StandIn::Default => return self.read_default(reader, job),
            StandIn::NullDefault => self.null_default.get(reader.report.context).unwrap_or_default(),
            StandIn::NullEquivalent => {
                let equivalent = self.codec.null_equivalent().map_or(Field::Undefined, Field::Value);
                let field = if STEPS { self.transform_field(reader, equivalent) } else { equivalent };
                return self.store(reader, field);
            }
            StandIn::NoInputs if const { C::KIND.is(Kind::Object) } => {
                return self.read_empty_object(reader, job);
            }
            StandIn::NoInputs => match self.codec.null_equivalent() {
                Some(empty) => Field::Value(empty),
                None => return self.store(reader, Field::Missing),
            },
        };
        self.finish(reader, field)
    }

    /// Whether the field makes of `state` what it would of an object with no keys.
    pub(super) fn is_read_from_no_keys(&self, reader: &Reader<'_>, state: State) -> bool {
        if state == State::Missing && reader.cursor.is_browser() && self.declared.needs_value() {
            return C::KIND == Kind::Object
                && matches!(self.declared.left_out_by_browser(C::KIND), StandIn::NoInputs);
        }
        self.declared.presence.action(state) == Action::Default
            && matches!(self.default, DefaultSource::EmptyObject)
    }

    /// Works out the default. The reader does not move.
    fn read_default(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        match &self.default {
            DefaultSource::EmptyObject => self.read_empty_object(reader, job),
            default => self.store_default(reader, default.get(reader.report.context).unwrap_or_default()),
        }
    }

    fn read_empty_object(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        let value = reader.on_no_keys(|reader| self.read_value_outlined(reader, job))?;
        self.finish(reader, Field::Value(value))
    }

    #[inline]
    fn store_default(&self, reader: &mut Reader<'_>, default: Field<St::Value>) -> Result<S, Failed> {
        if STEPS && !self.steps().unchecked_default {
            self.finish(reader, default)
        } else {
            self.store(reader, default)
        }
    }

    /// Runs the transforms, and stores the outcome.
    #[inline]
    pub(crate) fn finish(&self, reader: &mut Reader<'_>, field: Field<St::Value>) -> Result<S, Failed> {
        let field = if STEPS { self.transform(reader, field) } else { field };
        self.store(reader, field)
    }

    /// It fails for a state that the slot has no place for.
    #[inline]
    fn store(&self, reader: &mut Reader<'_>, field: Field<St::Value>) -> Result<S, Failed> {
        match State::of(field) {
            Ok(value) => Ok(St::wrap(value)),
            Err(state) => match St::store(state) {
                Some(slot) => Ok(slot),
                None => Err(self.declared.reject(&mut reader.report, state)),
            },
        }
    }
}
