//! What a newtype makes of a state, which it leaves to the plan of its content.

use crate::data::{Action, State, Storage};
use crate::plan::{Codec, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Whether a newtype around this plan makes a value of null.
    pub fn takes_null(&self) -> bool {
        let row = &self.declared.presence;
        match row.action(State::Null) {
            Action::Keep => row.can_be_absent() || self.codec.takes_null(),
            Action::Default | Action::NullDefault | Action::AsMissing => true,
            Action::Reject | Action::NullEquivalent => false,
        }
    }

    /// Whether a newtype around this plan makes a value of a missing key.
    pub fn takes_absence(&self) -> bool {
        let row = &self.declared.presence;
        match row.action(State::Missing) {
            Action::Keep => row.can_be_absent() || self.codec.takes_absence(),
            action => action == Action::Default,
        }
    }

    /// The null-equivalent of a newtype around this plan.
    pub fn null_equivalent(&self) -> Option<S> {
        let is_allowed =
            self.declared.options.coerce && self.declared.presence.action(State::Null) != Action::Reject;
        self.codec.null_equivalent().filter(|_| is_allowed).map(St::wrap)
    }
}
