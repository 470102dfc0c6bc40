//! Reading a field as it was stored. `write/stored.rs` is the other side.

use super::presence::StandIn;
use crate::contract::record::Phase;
use crate::contract::{Job, Kind, Reader};
use crate::data::marks::Mark;
use crate::data::{Action, Capacity, DefaultKind, Found, State, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, Declaration, Plan};
use crate::wire::Node;

impl Declaration {
    /// Whether a mark stands here that is about the field's value, and not about its state.
    pub(super) fn leaves_mark_to_type(&self, reader: &Reader<'_>) -> bool {
        reader.mark().is_some_and(|mark| matches!(mark, Mark::Variant(..)) || !self.presence.can_be_absent())
    }

    /// Whether storage says by what stands here which state the field has, so that no default takes its place.
    pub(super) fn has_stored_state(&self, reader: &Reader<'_>) -> bool {
        let is_null = reader.cursor.found() == Found::Null && self.presence.can_be_absent();
        reader.mark().is_some() || (is_null && !reader.transforms())
    }

    /// As `pass_state`. `None` leaves the state to the presence table.
    #[cold]
    pub(super) fn pass_stored_state(
        &self,
        reader: &mut Reader<'_>,
        state: State,
        kind: Kind,
        type_has_null: bool,
    ) -> Option<Result<StandIn, Failed>> {
        let row = &self.presence;
        let stand_in = match (reader.mark(), state) {
            (Some(Mark::State(state)), _) => StandIn::Untransformed(*state),
            (Some(Mark::Value(value)), _) => {
                reader.cursor.stand_on(Node::Input(value));
                return Some(Ok(StandIn::Value));
            }
            _ if reader.transforms() => return None,
            (_, State::Missing) if row.default != DefaultKind::Nothing => StandIn::Default,
            (_, State::Missing | State::Undefined) if row.can_be_absent() => StandIn::Untransformed(state),
            (_, State::Missing | State::Undefined) => return None,
            (_, State::Null) => match self.stored_null(type_has_null) {
                Some(state) => StandIn::Untransformed(state),
                // Format version 2 has null for a float that is not finite.
                None if type_has_null || kind == Kind::Number => return Some(Ok(StandIn::Value)),
                None if row.action(state) != Action::NullEquivalent => return None,
                None => {
                    return Some(reader.skip().and_then(|()| Err(self.reject(&mut reader.report, state))));
                }
            },
        };
        Some(reader.skip().map(|()| stand_in))
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// The part that is stored apart in the object here, if it is.
    pub(super) fn read_part_apart(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
    ) -> Option<Result<S, Failed>> {
        let Mark::Parts(parts) = reader.mark()? else { return None };
        let (_, part) = parts.iter().find(|(name, _)| name == self.declared.key.rust_name)?;
        Some(
            reader
                .on_node(Node::Input(part), |reader| self.read_by_row(reader, job, &self.declared.presence)),
        )
    }

    /// Fills a field with no default whose key trusted input lacks, if `omit_if` would have left that out: format
    /// version 2 did so. It says whether it has.
    pub fn fill_omitted(&self, reader: &mut Reader<'_>, phase: Phase, slot: &mut Option<S>) -> bool {
        let is_lacking = phase == Phase::Read && reader.cursor.found() == Found::Missing;
        if !(is_lacking && reader.is_trusted() && St::CAPACITY == Capacity::Plain) {
            return false;
        }
        let implied = self.default.get(reader.report.context).and_then(|default| default.into_option());
        let empty = implied.or_else(|| self.codec.null_equivalent()).map(St::wrap);
        *slot = empty.filter(|empty| self.omit.is_some_and(|omit| omit(empty)));
        slot.is_some()
    }

    /// As `fill`, for a field that only trusted input has a key for. Its `slot` has its default already, which stays if
    /// the field has no way to be read.
    pub fn fill_unread(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        phase: Phase,
        slot: &mut Option<S>,
    ) -> Result<(), Failed> {
        let is_part = self.declared.key.is_flattened();
        let fill = |reader: &mut Reader<'_>, slot: &mut Option<S>| match is_part {
            true => self.fill_part(reader, job, phase, slot),
            false => self.fill(reader, job, phase, slot),
        };
        if phase == Phase::CheckBuilt || !C::KIND.is(Kind::Foreign) {
            return fill(reader, slot);
        }
        let mut read = None;
        if reader.attempt(|reader| fill(reader, &mut read)).is_some() {
            *slot = read;
            return Ok(());
        }
        reader.report.proceed()?;
        if is_part { Ok(()) } else { reader.skip() }
    }
}
