//! Changing a stored enum: merging into its variant, or building another in its place.

use std::rc::Rc;

use super::variants::Build;
use super::{Enum, Key, Pick, Tagging, Variant};
use crate::errors::{Failed, Found, Hop, Path, Segment, faults};
use crate::input::Input;
use crate::reader::{Claim, Dialect, Former, Purpose, Reader};
use crate::types::{Style, Value, peek_tree};
use crate::writer::{Output, Writer};

/// Merges into the content of the stored variant.
type Merge<T> = fn(&mut T, &mut Reader<'_>) -> Result<(), Failed>;

/// The read-only keys that a flattened enum has given up, and that the patch sets for whoever takes them next.
fn forged_beside(reader: &mut Reader<'_>, former: &Former, shown: &Input) -> Result<Vec<Path>, Failed> {
    let mut forged = Vec::new();
    reader.find(&mut |reader, sent| {
        if let Some(kept) =
            former.kept.get(sent).filter(|kept| kept.is_read_only() && shown.get(sent).is_none())
            && !reader.at_nothing()
            && !peek_tree(reader).is_some_and(|value| kept.shows_as(&value))
        {
            forged.push(Path(vec![Segment::Key(sent.to_owned())]));
        }
        false
    })?;
    Ok(forged)
}

impl Enum {
    /// Merges into the stored variant, of rank `current`, or builds the other that the patch names.
    pub fn merge<T: Value>(
        &'static self,
        reader: &mut Reader<'_>,
        style: &Style,
        (stored, current): (&mut T, usize),
        build: Build<T>,
        merge: Merge<T>,
    ) -> Result<(), Failed> {
        if reader.purpose == Purpose::Assign {
            return self.assign(reader, current, &mut |reader, _| merge(stored, reader));
        }
        let (start, mark, is_shared) = (reader.spot(), reader.report.mark(), reader.is_shared());
        let former = match self.tagging {
            Tagging::Untagged => self.merge_untagged(reader, style, (stored, current), build, merge)?,
            _ => self.merge_tagged(reader, style, (stored, current), build, merge)?,
        };
        let Some(former) = former.filter(|former| !former.kept.is_empty() && !reader.report.grew(mark))
        else {
            return Ok(());
        };
        // The new variant may have another use for a read-only key: in a map, or as another type.
        let shown = Writer::tree(Output::Visible, |writer| stored.write(writer, style));
        let under = self.content_key(current).map(|key| key.name);
        let mut forged = former.changes_in(under.map_or(Some(&shown), |key| shown.get(key)));
        forged
            .iter_mut()
            .for_each(|path| drop(path.0.splice(..0, under.map(|key| Segment::Key(key.into())))));
        if is_shared && under.is_none() {
            reader.go_to(start);
            forged.extend(forged_beside(reader, &former, &shown)?);
        }
        if forged.is_empty() { Ok(()) } else { Err(reader.refuse_read_only(forged)) }
    }

    /// Gives what the stored variant held, if another has taken its place.
    fn merge_tagged<T: Value>(
        &'static self,
        reader: &mut Reader<'_>,
        style: &Style,
        (stored, current): (&mut T, usize),
        build: Build<T>,
        merge: Merge<T>,
    ) -> Result<Option<Rc<Former>>, Failed> {
        if reader.is_shared() {
            reader.sharing.claim(Claim::Removed(self), 0);
        }
        let mut former = None;
        self.select(reader, style, Some(current), &mut |reader, rank| {
            self.patch_content(reader, rank, |reader| {
                if rank == current {
                    return merge(stored, reader);
                }
                let former = former.insert(self.former(current, &|writer| stored.write(writer, style)));
                reader.succeeding(former, |reader| reader.replace(stored, |reader| build(reader, rank)))
            })
        })?;
        Ok(former)
    }

    fn merge_untagged<T: Value>(
        &'static self,
        reader: &mut Reader<'_>,
        style: &Style,
        (stored, current): (&mut T, usize),
        build: Build<T>,
        merge: Merge<T>,
    ) -> Result<Option<Rc<Former>>, Failed> {
        let foreign = self.foreign_keys(reader, current)?;
        if foreign.as_ref().is_none_or(|keys| !keys.is_empty()) {
            let former = self.former(current, &|writer| stored.write(writer, style));
            let mergeable = (reader.found() == Found::Object).then_some(current);
            let built = self.read_untagged(reader, style, mergeable, &mut |reader, rank| {
                if rank == current {
                    return self.patch_content(reader, rank, |reader| build(reader, rank));
                }
                self.require_one_of(reader, rank, foreign.as_deref().unwrap_or_default())?;
                self.patch_content(reader, rank, |reader| {
                    reader.succeeding(&former, |reader| build(reader, rank))
                })
            })?;
            if let Some(built) = built {
                return reader.replace(stored, |_| Ok(built)).map(|()| Some(former));
            }
        }
        self.patch_content(reader, current, |reader| merge(stored, reader)).map(|()| None)
    }

    /// Externally tagged variants each have an object of their own, and so take over nothing.
    fn former(&self, current: usize, write: &dyn Fn(&mut Writer)) -> Rc<Former> {
        Rc::new(match self.tagging {
            Tagging::External => Former { allows_creation: true, ..Former::default() },
            _ => Former::of(write, self.content_key(current).map(|key| key.name)),
        })
    }

    /// Whether some variant has this key, in the object of its content or as its name.
    pub(super) fn has_key(&self, sent: &str, dialect: Dialect) -> bool {
        self.variants.iter().any(|variant| match self.tagging {
            Tagging::External => variant.key.answers_to(sent, dialect),
            _ => variant.record().is_some_and(|record| record.takes(sent, dialect)),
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
            (Tagging::Internal { .. }, _) => true,
            (Tagging::External, _) | (_, None) => false,
            _ if reader.found() != Found::Object => false,
            (_, Some(own)) => {
                let removal = reader.find(&mut |reader, sent| {
                    reader.at_nothing()
                        && !own.reads(sent, reader.dialect)
                        && self.has_key(sent, reader.dialect)
                });
                removal?.is_some()
            }
        };
        if !removes_a_key {
            return patch(reader);
        }
        reader.share_with(|reader| {
            reader.sharing.claim(Claim::Removed(self), 0);
            patch(reader)
        })
    }

    /// The keys that a patch sets and that only other variants of an untagged enum read. `None` unless
    /// both the patch and the stored variant are objects.
    fn foreign_keys(&self, reader: &mut Reader<'_>, current: usize) -> Result<Option<Vec<String>>, Failed> {
        let Some(own) = self.fields_of(current).filter(|_| reader.found() == Found::Object) else {
            return Ok(None);
        };
        let (is_shared, mut keys) = (reader.is_shared(), Vec::new());
        reader.find(&mut |reader, sent| {
            let is_foreign = !own.takes(sent, reader.dialect)
                && self
                    .variants
                    .iter()
                    .filter_map(Variant::record)
                    .any(|record| record.reads(sent, reader.dialect));
            let is_set = !(reader.at_nothing() || is_shared && reader.is_claimed(sent));
            keys.extend((is_foreign && is_set).then(|| sent.to_owned()));
            false
        })?;
        Ok(Some(keys))
    }

    /// A variant that has none of the keys which ask for a change does not displace the stored one.
    fn require_one_of(&self, reader: &mut Reader<'_>, rank: usize, foreign: &[String]) -> Result<(), Failed> {
        match (self.variants[rank].record(), foreign.iter().min()) {
            (Some(record), Some(first)) if !foreign.iter().any(|key| record.takes(key, reader.dialect)) => {
                Err(reader.report.add_at(|| Hop::key(first, Hop::LAST), faults::unknown_field))
            }
            _ => Ok(()),
        }
    }

    fn assign(&self, reader: &mut Reader<'_>, current: usize, assign: &mut Pick<'_>) -> Result<(), Failed> {
        let key = self.content_key(current);
        let is_on_route =
            key.is_none_or(|key| reader.turn().is_some_and(|segment| segment.to_key() == key.name));
        if !is_on_route || self.variants[current].is_unit() {
            return Err(reader.dead_end());
        }
        reader.within(|| key.unwrap_or(&Key::NONE).hop(), |reader| assign(reader, current))?.ok_or(Failed)
    }
}
