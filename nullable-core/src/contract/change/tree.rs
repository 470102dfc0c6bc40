//! Changing a tree that no model directs.

use super::{Assignment, Change, no_such_path};
use crate::contract::{Reader, read_tree};
use crate::data::{Input, Segment, merge_patch};
use crate::errors::Failed;

impl Change<'_> {
    /// Applies the input here to `tree`.
    pub(crate) fn apply_to_tree(self, reader: &mut Reader<'_>, tree: &mut Input) -> Result<(), Failed> {
        match self {
            Self::Patch(patch) if patch.is_whole() => read_tree(reader).map(|sent| *tree = sent),
            Self::Patch(_) => {
                let patch = read_tree(reader)?;
                *tree = merge_patch(std::mem::take(tree), without_blanks(reader, patch));
                Ok(())
            }
            Self::Assign(assignment) => assign(reader, assignment, tree),
        }
    }
}

/// A blank input of a form changes nothing.
pub fn without_blanks(reader: &Reader<'_>, patch: Input) -> Input {
    match patch {
        Input::Object(entries) if reader.cursor.is_form() => {
            let said = entries.into_iter().filter(|(_, value)| !value.is_blank());
            Input::Object(said.map(|(key, value)| (key, without_blanks(reader, value))).collect())
        }
        patch => patch,
    }
}

fn assign(reader: &mut Reader<'_>, assignment: Assignment<'_>, tree: &mut Input) -> Result<(), Failed> {
    assignment
        .descend(reader, |reader, segment, rest| assign_below(reader, segment, rest, tree))
        .unwrap_or_else(|| assignment.replace(tree, reader, read_tree))
}

/// Only the last segment of a path may add a key.
fn assign_below(
    reader: &mut Reader<'_>,
    segment: &Segment,
    rest: Assignment<'_>,
    tree: &mut Input,
) -> Result<(), Failed> {
    match (tree, segment.to_index()) {
        (Input::Array(items), Some(index)) if index < items.len() => assign(reader, rest, &mut items[index]),
        (Input::Object(entries), _) => match entries.get_mut(&segment.to_key()) {
            Some(value) => assign(reader, rest, value),
            None if rest.path.is_empty() => {
                entries.insert(segment.to_key(), read_tree::<Input>(reader)?);
                Ok(())
            }
            None => Err(no_such_path(reader)),
        },
        _ => Err(no_such_path(reader)),
    }
}
