//! One guard for each way in which a patch can reach a protected value. None of them changes a stored value.

use std::collections::BTreeSet;

use super::snapshot::Counterpart;
use super::{Snapshot, echoes, output_for};
use crate::contract::{Addressed, Patch, Reader, peek_tree};
use crate::data::{Input, Key, Output, Path, Record, Segment, differences};
use crate::errors::{Failed, PendingError, messages};
use crate::wire::{Position, Writer};

/// Reports `read_only` at each of `paths`. Like a rule, it rules out no variant.
pub fn refuse(reader: &mut Reader<'_>, paths: impl IntoIterator<Item = Path>) -> Failed {
    reader.report.enforce(|report| {
        for path in paths {
            report.add(|| messages::read_only().at_path(path));
        }
    });
    Failed
}

fn refuse_any(reader: &mut Reader<'_>, paths: BTreeSet<Path>) -> Result<(), Failed> {
    if paths.is_empty() { Ok(()) } else { Err(refuse(reader, paths)) }
}

/// A read-only field with its value, whatever its type.
pub trait StoredField {
    fn key(&self) -> &Key;

    /// Its keys, if it is flattened.
    fn part(&self) -> Option<&'static Record>;

    /// An object with the entries that the field writes.
    fn entries(&self, output: Output) -> Input;

    /// Its value, as a client sees it.
    fn shown(&self) -> Input;

    /// The same for a copy that the patch here was applied to.
    fn shown_if_patched(&self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Result<Input, Failed>;
}

/// Moves past what the patch has for a read-only field. It fails unless that leaves all that a client can see as it
/// is, and names nothing write-only. That way the answer says nothing about a secret.
pub fn guard_field(reader: &mut Reader<'_>, patch: Patch<'_>, field: &dyn StoredField) -> Result<(), Failed> {
    let suspects = paths_that_are_no_echo(reader, field)?;
    if suspects.is_empty() {
        let Some(part) = field.part() else { return reader.skip() };
        part.claim_unread(reader);
        return Ok(());
    }

    let start = reader.cursor.position();
    let outer = reader.report.begin_capture();
    let (after, addressed) = patch.watch(|patch| field.shown_if_patched(reader, patch));
    let errors = reader.report.end_capture(outer);
    reader.report.proceed()?;
    reader.cursor.go_to(start);
    if !field.key().is_flattened() {
        reader.skip()?;
    }
    if addressed == Addressed::Secret {
        return Err(refuse(reader, suspects));
    }

    let changes = after.ok().map(|after| differences(&field.shown(), &after));
    if changes.as_ref().is_some_and(Vec::is_empty) {
        // The value is the same, though the input may have other faults, such as an unknown key.
        errors.into_iter().for_each(|entry| reader.report.add_entry(entry));
        return Ok(());
    }
    // A flattened field has no path of its own, so its keys answer for it.
    let keys: Vec<_> = errors.iter().map(PendingError::path).chain(changes.into_iter().flatten()).collect();
    Err(refuse(reader, if field.part().is_some() && !keys.is_empty() { keys } else { suspects }))
}

/// Where the patch has something other than what the field writes: here, or at the keys of a flattened one.
fn paths_that_are_no_echo(reader: &mut Reader<'_>, field: &dyn StoredField) -> Result<Vec<Path>, Failed> {
    let written = field.entries(output_for(reader));
    let written = written.by_key();
    let is_echo = |reader: &mut Reader<'_>, key: &str| {
        let Some(written) = written.get(key) else { return false };
        peek_tree(reader).is_some_and(|sent| echoes(&sent, written, reader.cursor.dialect()))
    };
    if let Some(part) = field.part() {
        return part.mentions(reader, &|reader, sent| !is_echo(reader, sent));
    }
    let paths = if is_echo(reader, field.key().name) { Vec::new() } else { vec![Path::default()] };
    reader.report.proceed().map(|()| paths)
}

/// Fails if the variant that `write` writes has another value under a key that the replaced one protected: in a map,
/// or in a field of another type.
///
/// `under` is the key of the variants' content. If they have none and share their object, `shared` is where the patch
/// has that.
pub fn guard_replaced_variant<'a>(
    reader: &mut Reader<'a>,
    replaced: &Snapshot,
    write: &dyn Fn(&mut Writer<'_>),
    under: Option<&str>,
    shared: Option<Position<'a>>,
) -> Result<(), Failed> {
    let shown = Writer::tree(Output::Visible, write);
    let content = under.map_or(Some(&shown), |key| shown.get(key));
    let mut changed = BTreeSet::new();
    for Counterpart { mut path, protected, other } in replaced.beside(content) {
        if protected.is_guarded_from(reader)
            && other.flatten().is_some_and(|other| !protected.is_kept_by(other))
        {
            path.0.splice(..0, under.map(|key| Segment::Key(key.into())));
            changed.insert(path);
        }
    }
    // A key that the new variant does not have may fall to a field or a map beside the enum.
    if let Some(object) = shared {
        reader.cursor.go_to(object);
        reader.find(&mut |reader, sent| {
            if let Some(protected) = replaced.get(sent)
                && protected.is_guarded_from(reader)
                && shown.get(sent).is_none()
                && !reader.at_nothing()
                && !peek_tree(reader).is_some_and(|value| protected.is_kept_by(&value))
            {
                changed.insert(Path(vec![Segment::Key(sent.to_owned())]));
            }
            false
        })?;
    }
    refuse_any(reader, changed)
}

/// A value, and the one that its type has read in its place.
pub struct Rewrite<'r> {
    pub old: &'r dyn Fn(&mut Writer<'_>),
    pub new: &'r dyn Fn(&mut Writer<'_>),
    /// What the new one was read from.
    pub input: &'r Input,
}

/// Fails unless the new value has the protected values of the old one, and no others that the input has set.
pub fn guard_rewritten(reader: &mut Reader<'_>, rewrite: Rewrite<'_>) -> Result<(), Failed> {
    let (old, old_tree) = Snapshot::with_tree(rewrite.old, None);
    let (new, new_tree) = Snapshot::with_tree(rewrite.new, None);
    let mut changed = BTreeSet::new();
    // The new value is stored, so even what a client cannot see of it must be the same.
    for Counterpart { path, protected, other } in old.beside(Some(&new_tree)) {
        // A protected value goes with the object that holds it.
        if other.is_some_and(|after| after != Some(&protected.stored)) {
            changed.insert(path);
        }
    }
    let in_input = new.beside(Some(rewrite.input));
    for (Counterpart { path, protected, other }, sent) in
        new.beside(Some(&old_tree)).into_iter().zip(in_input)
    {
        debug_assert!(path == sent.path, "a snapshot gives its values in one order");
        let is_changed = match other {
            Some(before) => before != Some(&protected.stored),
            // Its object is new, so it may have its default.
            None => sent.other.flatten().is_some(),
        };
        // A change within a value that has been refused is not reported again.
        if is_changed && !(0..path.0.len()).any(|length| changed.contains(&Path(path.0[..length].to_vec()))) {
            changed.insert(path);
        }
    }
    refuse_any(reader, changed)
}
