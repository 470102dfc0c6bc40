//! The part of a plan that does not depend on the field's type.

use crate::data::{Access, Capacity, DefaultKind, Key, Keywords, PresenceRow, State, ValueOptions};
use crate::description::RelationKind;
use crate::errors::{Audience, Error, Failed, Report, Rewording, messages};

pub struct Declaration {
    pub key: Key,
    pub presence: PresenceRow,
    pub options: ValueOptions,
    /// For the error of a state that it rejects.
    pub rewording: &'static Rewording,
    /// Each option that names siblings, with their names.
    pub relations: &'static [(RelationKind, &'static [&'static str])],
    /// The key in JSON output, where that is another.
    pub written_key: Option<&'static Key>,
}

impl Declaration {
    #[inline]
    pub(super) const fn new(key: Key, presence: PresenceRow, options: ValueOptions) -> Self {
        Self { key, presence, options, rewording: &Rewording::NONE, relations: &[], written_key: None }
    }

    /// That of an item, which inherits the `options` of its collection.
    #[inline]
    pub(super) fn implicit(key: Key, capacity: Capacity, options: &ValueOptions) -> Self {
        let keywords = if options.like_serde { Keywords::Serde } else { Keywords::Item };
        let presence = PresenceRow::new(keywords, capacity, DefaultKind::Nothing, DefaultKind::Nothing);
        Self::new(key, presence, options.for_items())
    }

    #[inline]
    pub(super) const fn access(&self) -> Access {
        self.key.access
    }

    #[inline]
    pub(super) fn is_checked_for(&self, report: &Report<'_>) -> bool {
        self.access() != Access::Internal || report.audience == Audience::Program
    }

    /// The key that storage has: that of JSON output. `names` are those that a client sends.
    pub const fn stored_key(&self, names: &'static [&'static str]) -> Key {
        match self.written_key {
            Some(written) => self.key.renamed(written).with_aliases(names),
            None => self.key,
        }
    }

    /// Whether it is a field with `flatten`. An item or a newtype's content has no key either, but no name.
    pub(super) fn is_flattened_field(&self) -> bool {
        self.key.is_flattened() && !self.key.rust_name.is_empty()
    }

    /// Reports a state that the field does not accept.
    #[cold]
    #[inline(never)]
    pub(super) fn reject(&self, report: &mut Report<'_>, state: State) -> Failed {
        report.add(|| self.rejection(state))
    }

    fn rejection(&self, state: State) -> Error {
        self.rewording.of(messages::rejected(&self.presence, state))
    }
}
