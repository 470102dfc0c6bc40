//! Changing a stored enum: merging into its variant, or building another in its place.

use crate::contract::protected::{FirstValues, Snapshot, guard_replaced_variant};
use crate::contract::{Assignment, Change, Claim, Job, Patch, Reader, no_such_path};
use crate::data::{EnumLayout, Found, Input, Key, Output, TagLayout, ValueOptions};
use crate::errors::{Failed, PathLevel};
use crate::models::{Build, Naming, Start};
use crate::wire::{Node, Position, Writer};

/// Generated code that merges into the content of the stored variant.
type MergeContent<'m, T> = &'m dyn Fn(&mut T, &mut Reader<'_>, Change<'_>) -> Result<(), Failed>;

/// A stored enum that is being changed.
pub(super) struct StoredEnum<'e, T> {
    pub layout: &'static EnumLayout,
    pub options: &'e ValueOptions,
    pub value: &'e mut T,
    /// That of the variant which was stored when the change began.
    pub rank: usize,
    pub merge_content: MergeContent<'e, T>,
}

/// What a patch has done to an enum.
pub(super) enum Outcome {
    Merged,
    /// With the values of the variant that was there. They are boxed, as each level of a deep patch has an outcome on
    /// the stack.
    Replaced(Box<Snapshot>),
}

impl EnumLayout {
    /// Merges into the stored variant, which has this `rank`, or builds the other that a patch names.
    pub fn merge<T: Build>(
        &'static self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
        value: &mut T,
        rank: usize,
        merge_content: MergeContent<'_, T>,
    ) -> Result<(), Failed> {
        let mut stored = StoredEnum { layout: self, options, value, rank, merge_content };
        match change {
            Change::Patch(patch) => stored.patch(reader, patch),
            Change::Assign(assignment) => stored.assign(reader, assignment),
        }
    }

    /// Runs `patch` on the content of the variant of `rank`, where a null for another variant's key is not unknown.
    pub(super) fn in_content<R>(
        &'static self,
        reader: &mut Reader<'_>,
        rank: usize,
        patch: impl FnOnce(&mut Reader<'_>) -> Result<R, Failed>,
    ) -> Result<R, Failed> {
        if !self.may_remove_a_key(reader, rank)? {
            return patch(reader);
        }
        reader.share_with(|reader| {
            reader.claims.claim(Claim::Removed(self), 0);
            patch(reader)
        })
    }

    /// Whether the object here, which is for the variant of `rank`, may remove a key that only another one has.
    fn may_remove_a_key(&self, reader: &mut Reader<'_>, rank: usize) -> Result<bool, Failed> {
        let variant = &self.variants[rank];
        if reader.cursor.found() != Found::Object || !variant.is_named() {
            return Ok(false);
        }
        match (&self.tagging, variant.record()) {
            (TagLayout::Internal { .. }, _) => Ok(true),
            (TagLayout::External, _) | (_, None) => Ok(false),
            (_, Some(own)) => {
                let dialect = reader.cursor.dialect();
                let removal = reader.find(&mut |reader, sent| {
                    reader.at_nothing() && !own.reads(sent, dialect) && self.has_key(sent, dialect)
                });
                Ok(removal?.is_some())
            }
        }
    }
}

impl<T: Build> StoredEnum<'_, T> {
    fn patch(&mut self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Result<(), Failed> {
        let mark = reader.report.mark();
        let start = reader.cursor.position();
        let shared = reader.is_shared().then_some(start);
        let outcome = match self.layout.tagging {
            TagLayout::Untagged => self.patch_untagged(reader, patch),
            _ if self.layout.is_mixed() => self.patch_mixed(reader, patch),
            _ => self.patch_tagged(reader, patch),
        };
        match outcome {
            Ok(Outcome::Replaced(replaced)) if !reader.report.has_errors_since(mark) => {
                self.guard(reader, &replaced, shared)
            }
            outcome => outcome.map(drop),
        }
    }

    /// Holds the new variant to the protected values of the `replaced` one. `shared` is where the patch has the enum's
    /// object, if others read that too.
    fn guard<'a>(
        &self,
        reader: &mut Reader<'a>,
        replaced: &Snapshot,
        shared: Option<Position<'a>>,
    ) -> Result<(), Failed> {
        if replaced.is_empty() {
            return Ok(());
        }
        let under = self.content_key();
        let write = |writer: &mut Writer<'_>| self.value.write(writer, self.options);
        guard_replaced_variant(reader, replaced, &write, under, shared.filter(|_| under.is_none()))
    }

    /// Merges into the stored variant, or builds the one that the patch names in its place.
    fn patch_tagged(&mut self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Result<Outcome, Failed> {
        let layout = self.layout;
        if reader.is_shared() {
            reader.claims.claim(Claim::Removed(layout), 0);
        }
        let mut outcome = Outcome::Merged;
        let current = (!patch.is_whole()).then_some(self.rank);
        layout.select(reader, self.options, current, &mut |reader, rank| {
            layout.in_content(reader, rank, |reader| {
                if rank == self.rank {
                    return (self.merge_content)(self.value, reader, Change::Patch(patch));
                }
                self.switch_to(reader, patch, rank).map(|replaced| outcome = replaced)
            })
        })?;
        Ok(outcome)
    }

    fn switch_to(
        &mut self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        rank: usize,
    ) -> Result<Outcome, Failed> {
        let replaced = self.snapshot(patch);
        let built = patch.replacing(reader, &replaced, |reader, patch| self.build(reader, patch, rank));
        patch.replace(self.value, built).map(|()| Outcome::Replaced(replaced))
    }

    /// Builds the variant of `rank`. A patch with no content leaves the stored one under its key.
    fn build(&self, reader: &mut Reader<'_>, patch: Patch<'_>, rank: usize) -> Result<T, Failed> {
        let build = |reader: &mut Reader<'_>| T::__build(reader, patch, Start::of(rank));
        let is_adjacent = matches!(self.layout.tagging, TagLayout::Adjacent { .. });
        if !is_adjacent || patch.is_whole() || reader.cursor.found() != Found::Missing {
            return build(reader);
        }
        let shown = Writer::tree(Output::Visible, |writer| self.value.write(writer, self.options));
        let kept = match self.content_key().and_then(|key| shown.get(key)) {
            Some(Input::Object(_)) => reader.attempt(|reader| reader.on_no_keys(build)),
            Some(content) => reader.attempt(|reader| {
                reader.apart(Node::Input(content), |reader| {
                    T::__build(reader, patch.for_items(), Start::of(rank))
                })
            }),
            None => None,
        };
        kept.map_or_else(|| build(reader), Ok)
    }

    /// For an enum with both named and untagged variants. A patch that names a variant goes to that one. One that says
    /// nothing of it goes to the stored one.
    fn patch_mixed(&mut self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Result<Outcome, Failed> {
        let layout = self.layout;
        let is_stored_untagged = layout.is_untagged(&layout.variants[self.rank]);
        match layout.naming(reader, self.options)? {
            Naming::Known => self.patch_tagged(reader, patch),
            _ if is_stored_untagged => self.patch_untagged(reader, patch),
            Naming::Absent if !patch.is_whole() => self.patch_tagged(reader, patch),
            Naming::Absent | Naming::Unknown(_) | Naming::Unfit => {
                let replaced = self.snapshot(patch);
                let built = patch.replacing(reader, &replaced, |reader, patch| {
                    layout.read_untagged(reader, patch, self.options)
                });
                patch.replace(self.value, built).map(|()| Outcome::Replaced(replaced))
            }
        }
    }

    /// What the stored variant leaves to the next. Externally tagged variants each have an object of their own, and so
    /// take over nothing, unless an identity says that they are one item.
    pub(super) fn snapshot(&self, patch: Patch<'_>) -> Box<Snapshot> {
        if matches!(self.layout.tagging, TagLayout::External) && !patch.has_named_item() {
            return Box::new(Snapshot::empty(FirstValues::Allowed));
        }
        let snapshot = Snapshot::of(&|writer| self.value.write(writer, self.options), self.content_key());
        Box::new(snapshot.declared_by(self.layout.variants[self.rank].record()))
    }

    fn content_key(&self) -> Option<&'static str> {
        self.layout.content_key(self.rank).map(|key| key.name)
    }

    /// `set_attr` cannot change the variant, so its path must lead into the stored one.
    fn assign(&mut self, reader: &mut Reader<'_>, assignment: Assignment<'_>) -> Result<(), Failed> {
        let key = self.layout.content_key(self.rank);
        let onward = match key {
            Some(key) => {
                assignment.split().filter(|(segment, _)| segment.to_key() == key.name).map(|(_, rest)| rest)
            }
            None => Some(assignment),
        };
        let Some(onward) = onward.filter(|_| !self.layout.variants[self.rank].is_unit()) else {
            return Err(no_such_path(reader));
        };
        let merge =
            |reader: &mut Reader<'_>| (self.merge_content)(self.value, reader, Change::Assign(onward));
        reader.within(|| PathLevel::declared(key.unwrap_or(&Key::NONE)), merge)?.ok_or(Failed)
    }
}
