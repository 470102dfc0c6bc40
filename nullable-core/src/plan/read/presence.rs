//! Whether the input has a value for a field, and what stands in if it has none. Nothing here needs the field's type.

use crate::contract::{Kind, Reader};
use crate::data::{Action, Capacity, Found, PresenceRow, Record, State};
use crate::errors::Failed;
use crate::plan::Declaration;

/// What a field's value looks like from outside.
pub(super) struct ValueShape {
    pub kind: Kind,
    pub leaf: Kind,
    pub record: Option<&'static Record>,
}

/// What the input has for a field.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::plan) enum Supplied {
    Value,
    State(State),
    /// A browser's blank inputs, one of which says by `tags[]=` that a list here or below is empty.
    EmptiedList,
}

impl Supplied {
    /// `None` for a value.
    pub fn state(self) -> Option<State> {
        match self {
            Self::Value => None,
            Self::State(state) => Some(state),
            Self::EmptiedList => Some(State::Missing),
        }
    }
}

/// What a field takes in the place of a value.
pub(super) enum StandIn {
    /// A state that `transform_field` does not see.
    Untransformed(State),
    State(State),
    Default,
    NullDefault,
    NullEquivalent,
    /// What a browser sends nothing for: an unticked checkbox, an empty selection, or a group of them.
    NoInputs,
    /// The value that the reader now stands on, which storage has told from a state.
    Value,
}

impl Declaration {
    #[inline(never)]
    pub(super) fn supplied(&self, reader: &Reader<'_>, shape: &ValueShape) -> Supplied {
        match reader.cursor.found() {
            Found::Missing => Supplied::State(State::Missing),
            Found::Undefined if self.leaves_mark_to_type(reader) => Supplied::Value,
            Found::Undefined => Supplied::State(State::Undefined),
            Found::Null => Supplied::State(State::Null),
            _ if reader.cursor.is_form() => self.supplied_by_form(reader, shape),
            _ => Supplied::Value,
        }
    }

    /// Moves past the `state` that stands here, and says what `row` has for it. It fails if that is an error to report now.
    #[inline(never)]
    pub(super) fn pass_state(
        &self,
        reader: &mut Reader<'_>,
        row: &PresenceRow,
        state: State,
        kind: Kind,
        type_has_null: bool,
    ) -> Result<StandIn, Failed> {
        if reader.is_trusted()
            && let Some(stored) = self.pass_stored_state(reader, state, kind, type_has_null)
        {
            return stored;
        }
        if reader.at_removal() {
            reader.skip()?;
            let cleared =
                self.presence.patched_null().ok_or_else(|| self.reject(&mut reader.report, state))?;
            return Ok(StandIn::State(cleared));
        }
        let action = row.action(state);
        // A variant that would make a 0 of a null has no better claim to its key than one without.
        if action == Action::NullEquivalent && !row.is_option() {
            reader.note_unread_key();
        }
        reader.skip()?;
        if state == State::Missing && reader.cursor.is_browser() && self.needs_value() {
            return Ok(self.left_out_by_browser(kind));
        }
        Ok(match action {
            Action::Keep if state == State::Missing => StandIn::Untransformed(state),
            Action::Keep => StandIn::State(state),
            Action::AsMissing => StandIn::State(State::Missing),
            Action::Default => StandIn::Default,
            Action::NullDefault => StandIn::NullDefault,
            Action::NullEquivalent if row.capacity == Capacity::InOption => StandIn::State(State::Missing),
            Action::NullEquivalent if row.capacity == Capacity::InNestedOption => StandIn::State(State::Null),
            Action::NullEquivalent if reader.coerces(&self.options) => StandIn::NullEquivalent,
            Action::NullEquivalent | Action::Reject => return self.rejected(reader, state),
        })
    }

    /// A rejected state is stored where validation will find it again, and else reported now.
    fn rejected(&self, reader: &mut Reader<'_>, state: State) -> Result<StandIn, Failed> {
        let keeps_its_code = self.presence.is_required() || self.presence.culprit(state) == state;
        if self.presence.can_store_rejected(state) && (keeps_its_code || !reader.checks_rules()) {
            return Ok(StandIn::Untransformed(state));
        }
        Err(self.reject(&mut reader.report, state))
    }
}
