//! Changing a value that only code of its own can read, such as serde's: what it writes is changed, and read anew.

use std::collections::{HashMap, HashSet};

use super::{Change, Patch};
use crate::contract::protected::{self, Search};
use crate::contract::{Job, Reader, Reading, load};
use crate::data::{Input, Output, OutputOnlyKeys, Path, differences};
use crate::errors::{Failed, messages};
use crate::wire::{Node, Writer};

/// How a `T` is written and read.
pub trait Rewritable<T> {
    /// Whether `read` is known to give back all that `write` wrote.
    const READS_BACK: bool;

    fn read(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<T, Failed>;

    /// Writes the form that `read` takes.
    fn write(&self, value: &T, writer: &mut Writer<'_>);

    /// Writes the models that the value holds, as they write themselves.
    fn write_models(&self, value: &T, writer: &mut Writer<'_>);

    /// Whether one of those has a protected field.
    fn protects(&self, search: &mut Search) -> bool;
}

pub fn merge_rewritten<T, F: Rewritable<T>>(
    stored: &mut T,
    reader: &mut Reader<'_>,
    change: Change<'_>,
    rewritable: &F,
) -> Result<(), Failed> {
    let start = reader.cursor.position();
    let before = Writer::tree(Output::Stored, |writer| rewritable.write(stored, writer));
    let is_whole = matches!(change, Change::Patch(patch) if patch.is_whole());
    let owned = is_whole.then(|| protected::owned_by_client(&|writer| rewritable.write(stored, writer)));
    let changed = |reader: &mut Reader<'_>, tree: &Input| {
        let mut changed = tree.clone();
        change.apply_to_tree(reader, &mut changed)?;
        owned.iter().for_each(|owned| put_back(&mut changed, tree, owned));
        Ok(changed)
    };
    let after = changed(reader, &before)?;
    // The stored value may have state that it does not write, so it stays unless something has changed.
    if after == before && !before.is_undefined() {
        return Ok(());
    }

    let mark = reader.report.mark();
    let protects = rewritable.protects(&mut Search::default());
    let supplied = (protects && !reader.is_trusted())
        .then(|| Writer::tree(Output::Supplied, |writer| rewritable.write(stored, writer)))
        .filter(|supplied| *supplied != before);
    let value = match supplied {
        // The stored output-only values must be trusted, so the change is first tried on the value without them.
        Some(supplied) => {
            reader.cursor.go_to(start);
            let supplied = changed(reader, &supplied)?;
            try_untrusted(reader, change, &supplied, rewritable)?;
            reader.with_output_only(OutputOnlyKeys::Trusted, |reader| {
                read_anew(reader, change, &after, rewritable)
            })?
        }
        None => read_anew(reader, change, &after, rewritable)?,
    };
    if !F::READS_BACK && !is_whole {
        refuse_losses(reader, &before, &value, rewritable)?;
    }

    match change {
        Change::Patch(patch) => {
            if protects {
                let old = &|writer: &mut Writer<'_>| rewritable.write_models(stored, writer);
                let new = &|writer: &mut Writer<'_>| rewritable.write_models(&value, writer);
                protected::guard_rewritten(reader, protected::Rewrite { old, new, input: &after })?;
            }
            patch.replace(stored, Ok(value))
        }
        Change::Assign(_) if reader.report.has_errors_since(mark) => Err(Failed),
        Change::Assign(_) => {
            *stored = value;
            Ok(())
        }
    }
}

fn read_anew<T>(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    tree: &Input,
    rewritable: &impl Rewritable<T>,
) -> Result<T, Failed> {
    reader.apart(Node::Input(tree), |reader| match change {
        // The tree has all that was stored too, so what is read from it says nothing of what the patch addresses.
        Change::Patch(_) => Patch::begin(|patch| rewritable.read(reader, patch)),
        Change::Assign(_) => rewritable.read(reader, Reading),
    })
}

/// Gives what a client has sent for a whole value the keys of the `stored` one that are not `owned` by it.
fn put_back(sent: &mut Input, stored: &Input, owned: &Input) {
    let (Input::Object(sent), Input::Object(stored)) = (sent, stored) else { return };
    let owned = owned.by_key();
    let positions: HashMap<_, _> = sent.iter().map(|(key, _)| key.clone()).zip(0..).collect();
    for (key, value) in stored {
        match (positions.get(key), owned.get(key.as_str())) {
            (None, None) => sent.0.push((key.clone(), value.clone())),
            (Some(position), Some(owned)) => put_back(&mut sent.0[*position].1, value, owned),
            _ => {}
        }
    }
}

/// Fails unless `supplied`, which has the change applied, reads as a client's input.
///
/// Output-only keys are refused even if the call ignores them, since the read that follows trusts them.
fn try_untrusted<T>(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    supplied: &Input,
    rewritable: &impl Rewritable<T>,
) -> Result<(), Failed> {
    let mark = reader.report.mark();
    reader.with_output_only(OutputOnlyKeys::Refused, |reader| {
        read_anew(reader, change, supplied, rewritable)
    })?;
    if reader.report.has_errors_since(mark) {
        return Err(Failed);
    }
    // Its async checks are noted again when the whole value is read.
    reader.report.forget(mark);
    Ok(())
}

/// Reports each place where the type does not read back what it wrote, unless the change has set that anew.
fn refuse_losses<T>(
    reader: &mut Reader<'_>,
    before: &Input,
    changed: &T,
    rewritable: &impl Rewritable<T>,
) -> Result<(), Failed> {
    let written = |value: &T| Writer::tree(Output::Stored, |writer| rewritable.write(value, writer));
    let read_back = before
        .as_object()
        .and_then(|_| load(before, reader.report.context, |reader| rewritable.read(reader, Reading)));
    let Some(read_back) = read_back.as_ref().map(written) else { return Ok(()) };
    let mut lost = differences(before, &read_back);
    if lost.is_empty() {
        return Ok(());
    }
    let set_anew = differences(&read_back, &written(changed));
    let set_anew: HashSet<_> = set_anew.iter().map(Path::segments).collect();
    lost.retain(|path| (0..=path.0.len()).all(|length| !set_anew.contains(&path.0[..length])));
    let mut outcome = Ok(());
    for path in lost {
        outcome = Err(reader.report.add(|| messages::would_be_lost(path)));
    }
    outcome
}
