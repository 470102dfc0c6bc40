//! The merge patch from one model to another, made from the trees that they write.

use std::collections::{HashMap, HashSet};

use crate::data::{Input, Object};
use crate::wire::{Note, NotedTree, Place, Remark};

/// A value in one of the two trees.
struct Part<'t> {
    value: &'t Input,
    place: Place,
    tree: &'t NotedTree,
}

/// Whether a patch merges into the value that was there, or has to build it.
#[derive(Clone, Copy, PartialEq)]
enum Target {
    Stored,
    New,
}

impl<'t> Part<'t> {
    fn child(&self, position: usize, value: &'t Input) -> Self {
        Self { value, place: [&self.place[..], &[position]].concat(), tree: self.tree }
    }

    fn notes(&self) -> &'t [Note] {
        self.tree.notes.get(&self.place).map_or(&[], Vec::as_slice)
    }

    fn entries(&self) -> impl Iterator<Item = (usize, &'t (String, Input))> + use<'t> {
        self.value.as_object().into_iter().flatten().enumerate()
    }

    /// The ranks of the variants that stand in this object, in the order of their enums.
    fn variants(&self) -> impl Iterator<Item = (&'t Note, usize)> + use<'t> {
        self.notes().iter().filter_map(|note| match note.remark {
            Remark::Variant(rank) => Some((note, rank)),
            Remark::OutputOnly { .. } => None,
        })
    }
}

pub fn patch(trees: [NotedTree; 2]) -> Input {
    let [before, after] = trees.each_ref().map(|tree| Part { value: &tree.tree, place: Place::new(), tree });
    // Only `{}` leaves a value as it is, and only an object.
    let target = if after.value.as_object().is_some() { Target::Stored } else { Target::New };
    change(Some(&before), &after, target).unwrap_or(Input::Object(Object::new()))
}

/// `None` if the patch need not have the value.
fn change(before: Option<&Part<'_>>, after: &Part<'_>, target: Target) -> Option<Input> {
    match after.value {
        Input::Object(_) => match before.filter(|before| before.value.as_object().is_some()) {
            None => changed_entries(None, after, Target::New),
            before => changed_entries(before, after, target),
        },
        value if target == Target::Stored && before.is_some_and(|before| before.value == value) => None,
        Input::Array(items) => {
            let whole = |(position, item)| change(None, &after.child(position, item), Target::New);
            Some(Input::Array(items.iter().enumerate().filter_map(whole).collect()))
        }
        value => Some(value.clone()),
    }
}

fn changed_entries(before: Option<&Part<'_>>, after: &Part<'_>, target: Target) -> Option<Input> {
    let old_entries =
        || before.into_iter().flat_map(Part::entries).filter(|(_, entry)| !entry.1.is_undefined());
    let old: HashMap<_, _> = old_entries().map(|(position, (key, value))| (key, (position, value))).collect();
    // A variant is built from the patch alone, so the patch has even the keys that it shares with the last one.
    let mut old_ranks = before.into_iter().flat_map(Part::variants).map(|(_, rank)| rank);
    let switched: Vec<_> = after.variants().filter(|(_, rank)| old_ranks.next() != Some(*rank)).collect();
    let mut changes = Vec::new();
    let mut kept = HashSet::new();
    for (position, (key, value)) in after.entries() {
        let is_new =
            target == Target::New || switched.iter().any(|(note, _)| note.entries.contains(&position));
        let old = before.zip(old.get(key)).map(|(before, (position, value))| before.child(*position, value));
        if value.is_undefined() && (old.is_some() || !is_new) {
            continue;
        }
        kept.insert(key);
        // An output-only value passes on to the next variant, and else takes its default.
        let comes_anyway = |note: &Note| match note.remark {
            Remark::OutputOnly { is_default } if note.entries.contains(&position) => {
                old.as_ref().map_or(is_new && is_default, |old| old.value == value)
            }
            _ => false,
        };
        if !after.notes().iter().any(comes_anyway) {
            let change = change(
                old.as_ref(),
                &after.child(position, value),
                if is_new { Target::New } else { Target::Stored },
            );
            changes.extend(change.map(|change| (key.clone(), change)));
        }
    }
    changes.extend(
        old_entries()
            .filter(|(_, (key, _))| !kept.contains(key))
            .map(|(_, (key, _))| (key.clone(), Input::Null)),
    );
    (target == Target::New || !switched.is_empty() || !changes.is_empty())
        .then_some(Input::Object(Object(changes)))
}
