//! Patching a value that only code of its own can read: what it writes is patched, and read anew.

use std::collections::{HashMap, HashSet};

use super::{Purpose, Reader, read_tree};
use crate::data::{Input, Output, OutputOnlyKeys, Path, Segment, differences, merge_patch};
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::{Node, Writer};

/// `write` gives the form that `read` takes. `parts` writes the models that the value holds, whose read-only
/// fields must stay as they are.
pub fn merge_rewritten<T>(
    stored: &mut T,
    reader: &mut Reader<'_>,
    write: &dyn Fn(&T, &mut Writer),
    parts: &dyn Fn(&T, &mut Writer),
    read: &dyn Fn(&mut Reader<'_>) -> Result<T, Failed>,
) -> Result<(), Failed> {
    let before = Writer::tree(Output::Stored, |writer| write(stored, writer));
    let (mut after, start, path) = (before.clone(), reader.cursor.position(), reader.patch.path);
    reader.merge_tree(&mut after)?;
    // The stored value may have state that it does not write, so it stays unless something has changed.
    if after == before && !before.is_undefined() {
        return Ok(());
    }
    let (mark, is_patch) = (reader.report.mark(), reader.purpose == Purpose::Patch);
    let (purpose, trust) = (if is_patch { Purpose::Replace } else { Purpose::New }, reader.output_only);
    let mut supplied = Writer::tree(Output::Supplied, |writer| write(stored, writer));
    // The stored output-only values must be trusted, so first the patch is tried on the value without them.
    if supplied != before && trust != OutputOnlyKeys::Trusted {
        reader.cursor.go_to(start);
        reader.patch.path = path;
        reader.merge_tree(&mut supplied)?;
        reader.output_only = OutputOnlyKeys::Refused;
        let tried = reader.apart(Node::Input(&supplied), purpose, read);
        reader.output_only = trust;
        if tried.is_err() || reader.report.grew(mark) {
            return Err(Failed);
        }
        reader.report.forget(mark);
        reader.output_only = OutputOnlyKeys::Trusted;
    }
    let value = reader.apart(Node::Input(&after), purpose, read);
    reader.output_only = trust;
    let value = value?;
    let lost = lost_on_the_way(&before, &value, reader, write, read);
    if !lost.is_empty() {
        lost.into_iter().for_each(|path| _ = reader.report.add(|| messages::would_be_lost(path)));
        return Err(Failed);
    }
    let mut forged = Vec::new();
    if is_patch {
        let [old, new] = [&*stored, &value].map(|value| {
            [Output::Stored, Output::Writable]
                .map(|output| Writer::tree(output, |writer| parts(value, writer)))
        });
        read_only_changes(
            [&old[0], &old[1], &new[0], &new[1], &after].map(Some),
            &mut Path::default(),
            &mut forged,
        );
    }
    if !forged.is_empty() {
        return Err(reader.refuse_read_only(forged));
    }
    if !is_patch && reader.report.grew(mark) {
        return Err(Failed);
    }
    *stored = value;
    reader.patch.touched += 1;
    Ok(())
}

/// Where the type does not read back what it wrote, and the patch has not made up for that.
fn lost_on_the_way<T>(
    before: &Input,
    value: &T,
    reader: &Reader<'_>,
    write: &dyn Fn(&T, &mut Writer),
    read: &dyn Fn(&mut Reader<'_>) -> Result<T, Failed>,
) -> Vec<Path> {
    let (tree, mut paths) =
        (|value: &T| Writer::tree(Output::Stored, |writer| write(value, writer)), Vec::new());
    let again = before.as_object().and_then(|_| Reader::read_copy(before, reader.report.context, read));
    if let Some(again) = again.as_ref().map(tree) {
        let mut changed = Vec::new();
        differences(Some(before), Some(&again), &mut Path::default(), &mut paths);
        differences(Some(&again), Some(&tree(value)), &mut Path::default(), &mut changed);
        let changed: HashSet<_> = changed.iter().map(Path::segments).collect();
        paths.retain(|path| (0..=path.0.len()).all(|length| !changed.contains(&path.0[..length])));
    }
    paths
}

/// The trees are the old value with its read-only fields and without, the new one likewise, and the input that
/// this was read from. In a model that is new, the input must have no read-only key.
fn read_only_changes(trees: [Option<&Input>; 5], path: &mut Path, found: &mut Vec<Path>) {
    let [old, _, Some(new), ..] = trees.map(|tree| tree?.as_object()) else { return };
    let entries = trees.map(|tree| {
        tree.and_then(Input::as_object)
            .into_iter()
            .flatten()
            .map(|(key, value)| (&**key, value))
            .collect::<HashMap<_, _>>()
    });
    for (key, _) in
        new.iter().chain(old.into_iter().flatten().filter(|(key, _)| !entries[2].contains_key(&**key)))
    {
        path.0.push(Segment::Key(key.clone()));
        match entries.each_ref().map(|entries| entries.get(&**key).copied()) {
            [.., None] if old.is_none() => {}
            [before @ Some(_), None, after, ..] | [before, _, after @ Some(_), None, _]
                if before != after =>
            {
                found.push(path.clone())
            }
            below => read_only_changes(below, path, found),
        }
        path.0.pop();
    }
}

impl Reader<'_> {
    /// A blank input of a form changes nothing.
    pub(crate) fn without_blanks(&self, patch: Input) -> Input {
        match patch {
            Input::Object(entries) if self.cursor.is_form() => {
                let said = entries.into_iter().filter(|(_, value)| !value.is_blank());
                Input::Object(said.map(|(key, value)| (key, self.without_blanks(value))).collect())
            }
            patch => patch,
        }
    }

    /// Applies the patch here to a tree, or follows the path of `set_attr` into it.
    pub(crate) fn merge_tree(&mut self, target: &mut Input) -> Result<(), Failed> {
        if self.purpose != Purpose::Assign {
            let patch = read_tree(self).map(|patch| self.without_blanks(patch))?;
            *target = merge_patch(std::mem::take(target), patch);
            return Ok(());
        }
        let Some(segment) = self.patch.next_segment() else { return self.replace(target, read_tree) };
        let step = |reader: &mut Self| match (target, segment.to_index()) {
            (Input::Array(items), Some(index)) if index < items.len() => reader.merge_tree(&mut items[index]),
            (Input::Object(entries), _) => match entries.get_mut(&segment.to_key()) {
                Some(value) => reader.merge_tree(value),
                None if reader.patch.path.is_empty() => {
                    entries.insert(segment.to_key(), read_tree::<Input>(reader)?);
                    Ok(())
                }
                None => Err(reader.no_such_path()),
            },
            _ => Err(reader.no_such_path()),
        };
        self.within(|| PathLevel::of(segment), step)?.ok_or(Failed)
    }
}
