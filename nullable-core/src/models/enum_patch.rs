//! Changing a stored enum: merging into its variant, or building another in its place.

use std::mem::replace;
use std::rc::Rc;

use super::enums::Build;
use super::{CodeByRank, Naming};
use crate::contract::{Claim, FieldValue, PreviousObject, Purpose, Reader, peek_tree};
use crate::data::{
    EnumLayout, Found, Input, Key, Output, OutputOnlyKeys, Path, Segment, TagLayout, ValueOptions,
    VariantLayout,
};
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::{Node, Writer};

/// Merges into the content of the stored variant.
type Merge<T> = fn(&mut T, &mut Reader<'_>) -> Result<(), Failed>;

/// When a flattened enum changes its variant, a key that was read-only may fall to another field or to a
/// map. Gives those of them that the patch sets.
fn reused_read_only_keys(
    reader: &mut Reader<'_>,
    previous: &PreviousObject,
    shown: &Input,
) -> Result<Vec<Path>, Failed> {
    let mut forged = Vec::new();
    reader.find(&mut |reader, sent| {
        if let Some(carried) = previous
            .carried
            .get(sent)
            .filter(|carried| carried.is_guarded(reader.output_only) && shown.get(sent).is_none())
            && !reader.at_nothing()
            && !peek_tree(reader).is_some_and(|value| carried.shows_as(&value))
        {
            forged.push(Path(vec![Segment::Key(sent.to_owned())]));
        }
        false
    })?;
    Ok(forged)
}

impl EnumLayout {
    /// Merges into the stored variant, of rank `current`, or builds the other that the patch names.
    pub fn merge<T: FieldValue>(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        (stored, current): (&mut T, usize),
        build: Build<T>,
        merge: Merge<T>,
    ) -> Result<(), Failed> {
        if reader.purpose == Purpose::Assign {
            return self.assign(reader, current, &mut |reader, _| merge(stored, reader));
        }
        let (start, mark, is_shared) = (reader.cursor.position(), reader.report.mark(), reader.is_shared());
        let previous = match self.tagging {
            TagLayout::Untagged => self.merge_untagged(reader, options, (stored, current), build, merge)?,
            _ if self.is_mixed() => self.merge_mixed(reader, options, (stored, current), build, merge)?,
            _ => self.merge_tagged(reader, options, (stored, current), build, merge)?,
        };
        let Some(previous) =
            previous.filter(|previous| !previous.carried.is_empty() && !reader.report.grew(mark))
        else {
            return Ok(());
        };
        // The new variant may have another use for a read-only key: in a map, or as another type.
        let shown = Writer::tree(Output::Visible, |writer| stored.write(writer, options));
        let under = self.content_key(current).map(|key| key.name);
        let mut forged =
            previous.changes_in(under.map_or(Some(&shown), |key| shown.get(key)), reader.output_only);
        forged
            .iter_mut()
            .for_each(|path| drop(path.0.splice(..0, under.map(|key| Segment::Key(key.into())))));
        if is_shared && under.is_none() {
            reader.cursor.go_to(start);
            forged.extend(reused_read_only_keys(reader, &previous, &shown)?);
        }
        if forged.is_empty() { Ok(()) } else { Err(reader.refuse_read_only(forged)) }
    }

    /// Merges into the stored variant, or builds the one that the patch names in its place. In that case
    /// it gives what the stored one held.
    fn merge_tagged<T: FieldValue>(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        (stored, current): (&mut T, usize),
        build: Build<T>,
        merge: Merge<T>,
    ) -> Result<Option<Rc<PreviousObject>>, Failed> {
        if reader.is_shared() {
            reader.claims.claim(Claim::Removed(self), 0);
        }
        let mut previous = None;
        self.select(reader, options, Some(current), &mut |reader, rank| {
            self.patch_content(reader, rank, |reader| {
                if rank == current {
                    return merge(stored, reader);
                }
                let previous =
                    previous.insert(self.previous(current, &|writer| stored.write(writer, options)));
                reader.with_previous(previous, |reader| reader.replace(stored, |reader| build(reader, rank)))
            })
        })?;
        Ok(previous)
    }

    /// A patch that names a variant goes to that one. One that says nothing of it goes to the stored one.
    fn merge_mixed<T: FieldValue>(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        (stored, current): (&mut T, usize),
        build: Build<T>,
        merge: Merge<T>,
    ) -> Result<Option<Rc<PreviousObject>>, Failed> {
        match (self.naming(reader, options)?, self.is_untagged(&self.variants[current])) {
            (Naming::Known, _) | (Naming::Absent, false) => {
                self.merge_tagged(reader, options, (stored, current), build, merge)
            }
            (_, true) => self.merge_untagged(reader, options, (stored, current), build, merge),
            (_, false) => {
                let previous = self.previous(current, &|writer| stored.write(writer, options));
                reader.with_previous(&previous, |reader| {
                    reader.replace(stored, |reader| self.read(reader, options, build))
                })?;
                Ok(Some(previous))
            }
        }
    }

    fn merge_untagged<T: FieldValue>(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        (stored, current): (&mut T, usize),
        build: Build<T>,
        merge: Merge<T>,
    ) -> Result<Option<Rc<PreviousObject>>, Failed> {
        let foreign = self.foreign_keys(reader, current)?;
        if foreign.as_ref().is_none_or(|keys| !keys.is_empty()) {
            let previous = self.previous(current, &|writer| stored.write(writer, options));
            let mergeable = (reader.cursor.found() == Found::Object).then_some(current);
            let built = self.read_untagged(reader, options, mergeable, &mut |reader, rank| {
                if rank == current {
                    return self.patch_content(reader, rank, |reader| build(reader, rank));
                }
                self.require_one_of(reader, rank, foreign.as_deref().unwrap_or_default())?;
                self.patch_content(reader, rank, |reader| {
                    reader.with_previous(&previous, |reader| build(reader, rank))
                })
            })?;
            if let Some(built) = built {
                return reader.replace(stored, |_| Ok(built)).map(|()| Some(previous));
            }
        }
        let touched = reader.patch.touched;
        self.patch_content(reader, current, |reader| merge(stored, reader))?;
        if reader.patch.touched > touched && reader.output_only != OutputOnlyKeys::Trusted {
            self.refuse_disguised(reader, options, stored, build)?;
        }
        Ok(None)
    }

    /// A variant that keeps any key, such as a `Value`, can be patched into the shape of another. Once stored and read
    /// back, a key of the client's would then be that one's output-only field.
    fn refuse_disguised<T: FieldValue>(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        patched: &T,
        build: Build<T>,
    ) -> Result<(), Failed> {
        let supplied = Writer::tree(Output::Supplied, |writer| patched.write(writer, options));
        let (trust, outer) =
            (replace(&mut reader.output_only, OutputOnlyKeys::Refused), reader.report.begin_capture());
        reader.apart(Node::Input(&supplied), Purpose::Copy, |reader| self.read(reader, options, build)).ok();
        reader.output_only = trust;
        let mut errors = reader.report.end_capture(outer);
        errors.retain(|entry| entry.error.message_id() == messages::output_only().message_id());
        let is_clean = errors.is_empty();
        errors.into_iter().for_each(|entry| reader.report.add_entry(entry));
        if is_clean { reader.report.proceed() } else { Err(Failed) }
    }

    /// Externally tagged variants each have an object of their own, and so take over nothing.
    fn previous(&self, current: usize, write: &dyn Fn(&mut Writer)) -> Rc<PreviousObject> {
        Rc::new(match self.tagging {
            TagLayout::External => PreviousObject { allows_creation: true, ..PreviousObject::default() },
            _ => PreviousObject::of(write, self.content_key(current).map(|key| key.name)),
        })
    }

    /// Runs `patch` on a variant's content, where a null for another variant's key is not unknown.
    fn patch_content<T>(
        &'static self,
        reader: &mut Reader<'_>,
        rank: usize,
        patch: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        let removes_a_key = match (&self.tagging, self.variants[rank].record()) {
            _ if reader.cursor.found() != Found::Object || !self.variants[rank].is_named() => false,
            (TagLayout::Internal { .. }, _) => true,
            (TagLayout::External, _) | (_, None) => false,

            (_, Some(own)) => {
                let removal = reader.find(&mut |reader, sent| {
                    reader.at_nothing()
                        && !own.reads(sent, reader.cursor.dialect())
                        && self.has_key(sent, reader.cursor.dialect())
                });
                removal?.is_some()
            }
        };
        if !removes_a_key {
            return patch(reader);
        }
        reader.share_with(|reader| {
            reader.claims.claim(Claim::Removed(self), 0);
            patch(reader)
        })
    }

    /// The keys that a patch sets and that only other variants of an untagged enum read. `None` unless
    /// both the patch and the stored variant are objects.
    fn foreign_keys(&self, reader: &mut Reader<'_>, current: usize) -> Result<Option<Vec<String>>, Failed> {
        let Some(own) = self.fields_of(current).filter(|_| reader.cursor.found() == Found::Object) else {
            return Ok(None);
        };
        let (is_shared, mut keys) = (reader.is_shared(), Vec::new());
        reader.find(&mut |reader, sent| {
            let is_foreign = !own.takes(sent, reader.cursor.dialect())
                && self
                    .variants
                    .iter()
                    .filter_map(VariantLayout::record)
                    .any(|record| record.reads(sent, reader.cursor.dialect()));
            let is_set = !(reader.at_nothing() || is_shared && reader.is_claimed(sent));
            keys.extend((is_foreign && is_set).then(|| sent.to_owned()));
            false
        })?;
        Ok(Some(keys))
    }

    /// A variant that has none of the keys which ask for a change does not displace the stored one.
    fn require_one_of(&self, reader: &mut Reader<'_>, rank: usize, foreign: &[String]) -> Result<(), Failed> {
        match (self.variants[rank].record(), foreign.iter().min()) {
            (Some(record), Some(first))
                if !foreign.iter().any(|key| record.takes(key, reader.cursor.dialect())) =>
            {
                Err(reader.report.add_at(|| PathLevel::key(first, PathLevel::LAST), messages::unknown_field))
            }
            _ => Ok(()),
        }
    }

    fn assign(
        &self,
        reader: &mut Reader<'_>,
        current: usize,
        assign: &mut CodeByRank<'_>,
    ) -> Result<(), Failed> {
        let key = self.content_key(current);
        let is_on_path = key.is_none_or(|key| {
            reader.patch.next_segment().is_some_and(|segment| segment.to_key() == key.name)
        });
        if !is_on_path || self.variants[current].is_unit() {
            return Err(reader.no_such_path());
        }
        reader
            .within(|| PathLevel::declared(key.unwrap_or(&Key::NONE)), |reader| assign(reader, current))?
            .ok_or(Failed)
    }
}
