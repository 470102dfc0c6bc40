//! Lists, tuples and maps.

use super::draft::Draft;
use super::member::{Demands, Seat, has_one_spelling};
use super::{Describer, View};
use crate::presence::{Fill, State};
use crate::rules::Constraint;
use crate::shape::{ListKind, Member};

/// The keys and the values of a map.
#[derive(Clone)]
pub struct Entries {
    /// `None` if any text will do.
    pub keys: Option<Draft>,
    pub values: Draft,
}

impl Describer<'_> {
    pub(super) fn list(&mut self, kind: ListKind, items: &Member, demands: Demands<'_>) -> Draft {
        let is_unique = kind == ListKind::Set
            || demands.constraints.iter().any(|rule| matches!(rule, Constraint::Unique));
        // Items that differ can be written alike, as when they differ in a write-only field.
        let shows_it =
            self.view.reads() || (!items.presence.can_be_absent() && has_one_spelling(&items.shape));
        let fixed = if let ListKind::Fixed(length) = kind { Some(length) } else { None };
        Draft::of_type("array")
            .and("items", self.slot(items, if is_unique { Seat::Distinct } else { Seat::Alone }))
            .and_some("minItems", demands.min_length().max(fixed))
            .and_some("maxItems", demands.max_length().into_iter().chain(fixed).min())
            .and_some("uniqueItems", (is_unique && shows_it).then_some(true))
    }

    pub(super) fn tuple(&mut self, members: &[Member]) -> Draft {
        let may_be_left_off =
            |member: &&Member| member.presence.default != Fill::Nothing && member.may_be_missing(View::Input);
        let left_off =
            if self.view.reads() { members.iter().rev().take_while(may_be_left_off).count() } else { 0 };
        let items: Vec<_> = members.iter().map(|member| self.slot(member, Seat::Alone)).collect();
        Draft::of_type("array")
            .and_some("prefixItems", Some(items).filter(|items| !items.is_empty()))
            .and("minItems", members.len() - left_off)
            .and("maxItems", members.len())
    }

    pub(super) fn map(&mut self, keys: &Member, values: &Member, demands: Demands<'_>) -> Draft {
        let entries = self.entries(keys, values);
        let draft = Draft::of_type("object")
            .and_some("propertyNames", entries.keys)
            .and("additionalProperties", entries.values);
        let omits_some =
            self.view == View::Output && values.written_states().any(|state| state == State::Missing);
        match self.view {
            // The size that counts is that of the outcome.
            View::Patch => draft,
            _ => draft
                .and_some("minProperties", demands.min_length().filter(|_| !omits_some))
                .and_some("maxProperties", demands.max_length()),
        }
    }

    pub(super) fn entries(&mut self, keys: &Member, values: &Member) -> Entries {
        let keys = Some(self.whole().slot(keys, Seat::Key)).filter(|keys| *keys != Draft::of_type("string"));
        let is_removable = self.view == View::Patch && values.presence.patched_null().is_none();
        let values = self.entry(values);
        Entries { keys, values: if is_removable { values.or_null() } else { values } }
    }
}
