//! Lists, tuples and maps.

use super::draft::Draft;
use super::member::{Requirements, Standing, has_one_spelling, may_be_missing, reads_null_as_state};
use super::{SchemaWriter, View};
use crate::describe::{Capacity, ListKind, Member, Outcome, Rule};

/// The keys and the values of a map.
#[derive(Clone)]
pub struct Entries {
    /// `None` if any text will do.
    pub keys: Option<Draft>,
    pub values: Draft,
}

impl SchemaWriter<'_> {
    pub(super) fn list(&mut self, kind: ListKind, items: &Member, asked: Requirements<'_>) -> Draft {
        let is_unique = kind == ListKind::Set || asked.rules.iter().any(|rule| matches!(rule, Rule::Unique));
        // Items that differ can be written alike, as when they differ in a write-only field.
        let shows_it =
            self.view.reads() || (items.presence.capacity == Capacity::Plain && has_one_spelling(&items.ty));
        let fixed = if let ListKind::Fixed(length) = kind { Some(length) } else { None };
        Draft::of_type("array")
            .and("items", self.slot(items, if is_unique { Standing::Distinct } else { Standing::Alone }))
            .and_some("minItems", asked.min_length().max(fixed))
            .and_some("maxItems", asked.max_length().into_iter().chain(fixed).min())
            .and_some("uniqueItems", (is_unique && shows_it).then_some(true))
    }

    /// The rules of a collection that is described elsewhere. What is written may have fewer entries.
    pub(super) fn counts(&self, asked: Requirements<'_>) -> Draft {
        let least = asked.min_length().filter(|_| self.view.reads());
        let is_unique = self.view.reads() && asked.rules.contains(&Rule::Unique);
        Draft::any()
            .and_some("minItems", least)
            .and_some("minProperties", least)
            .and_some("maxItems", asked.max_length())
            .and_some("maxProperties", asked.max_length())
            .and_some("uniqueItems", is_unique.then_some(true))
    }

    pub(super) fn tuple(&mut self, members: &[Member]) -> Draft {
        let may_be_left_off = |member: &&Member| {
            member.presence.missing == Outcome::Default && may_be_missing(member, View::Input)
        };
        let left_off =
            if self.view.reads() { members.iter().rev().take_while(may_be_left_off).count() } else { 0 };
        let items: Vec<_> = members.iter().map(|member| self.slot(member, Standing::Alone)).collect();
        Draft::of_type("array")
            .and_some("prefixItems", Some(items).filter(|items| !items.is_empty()))
            .and("minItems", members.len() - left_off)
            .and("maxItems", members.len())
    }

    pub(super) fn map(&mut self, keys: &Member, values: &Member, asked: Requirements<'_>) -> Draft {
        let entries = self.entries(keys, values);
        let draft = Draft::of_type("object")
            .and_some("propertyNames", entries.keys)
            .and("additionalProperties", entries.values);
        let omits_some = self.view == View::Output && values.presence.may_be_left_out;
        match self.view {
            // The size that counts is that of the outcome.
            View::Patch => draft,
            _ => draft
                .and_some("minProperties", asked.min_length().filter(|_| !omits_some))
                .and_some("maxProperties", asked.max_length()),
        }
    }

    pub(super) fn entries(&mut self, keys: &Member, values: &Member) -> Entries {
        let keys =
            Some(self.whole().slot(keys, Standing::Key)).filter(|keys| *keys != Draft::of_type("string"));
        let is_removable = self.view == View::Patch && !reads_null_as_state(values, View::Patch);
        let values = self.entry(values);
        Entries { keys, values: if is_removable { values.or_null() } else { values } }
    }
}
