//! What a field makes of a form's blank input, and of one that was not sent.

use super::presence::{StandIn, Supplied, ValueShape};
use crate::contract::{Kind, Reader};
use crate::data::{Blanks, DefaultKind, Found, State, Storage};
use crate::plan::{Codec, Declaration, Plan};

impl Declaration {
    /// Whether it can neither be absent nor take a default.
    pub(in crate::plan) fn needs_value(&self) -> bool {
        !self.presence.can_be_absent() && self.presence.default == DefaultKind::Nothing
    }

    pub(super) fn supplied_by_form(&self, reader: &Reader<'_>, shape: &ValueShape) -> Supplied {
        reader.cursor.guide(shape.record);
        // A newtype has its own `empty`, and is asked.
        let allows_empty = self.options.empty || (shape.leaf == Kind::Object && self.needs_value());
        let is_empty_text = reader.cursor.is_browser() && shape.kind == Kind::Text && allows_empty;
        // A group of inputs that must be there is read, so that each blank one gets its own error.
        let is_patched_list = shape.kind == Kind::List && reader.null_removes();
        let is_needed_group =
            reader.cursor.found() == Found::Object && self.needs_value() && !is_patched_list;
        if is_empty_text || is_needed_group || !reader.cursor.at_blank_form_value() {
            Supplied::Value
        } else if reader.cursor.at_emptied_list() {
            Supplied::EmptiedList
        } else {
            Supplied::State(State::Missing)
        }
    }

    /// For a field that needs a value.
    pub(super) fn left_out_by_browser(&self, kind: Kind) -> StandIn {
        match kind {
            Kind::Bool => StandIn::NoInputs,
            Kind::List | Kind::Map | Kind::Object if !self.presence.is_required() => StandIn::NoInputs,
            _ => StandIn::Untransformed(State::Missing),
        }
    }

    /// What a list does with a form's blank items, if they are of this kind and have this declaration.
    pub(in crate::plan) fn blank_items(&self, kind: Kind) -> Blanks {
        match self.needs_value() {
            false if self.presence.absence_without_null().is_some() => Blanks::Dropped,
            false => Blanks::Kept,
            true if kind == Kind::Text && self.options.empty => Blanks::KeptFromBrowser,
            true => Blanks::Dropped,
        }
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Where a `Supplied::EmptiedList` stands: the empty list, if it is this field's own and a missing key would mean
    /// something else.
    pub(in crate::plan) fn emptied_list(&self, reader: &Reader<'_>) -> Option<St::Value> {
        let counts = reader.null_removes() || self.declared.presence.default != DefaultKind::Nothing;
        let is_own = C::KIND == Kind::List && reader.cursor.found() == Found::List;
        if is_own && counts { self.codec.null_equivalent() } else { None }
    }
}
