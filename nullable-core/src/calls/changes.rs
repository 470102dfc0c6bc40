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

    fn entries(&self) -> &'t [(String, Input)] {
        self.value.as_object().map_or(&[], |object| &object.0)
    }

    /// The variants that stand in this object, with their ranks, in the order of their enums.
    fn variants(&self) -> Vec<(&'t Note, usize)> {
        let mut variants = Vec::new();
        for note in self.notes() {
            if let Remark::Variant(rank) = note.remark {
                variants.push((note, rank));
            }
        }
        variants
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
    let old_entries = before.map_or(&[][..], Part::entries);
    let mut old_positions = HashMap::with_capacity(old_entries.len());
    for (position, (key, value)) in old_entries.iter().enumerate() {
        if !value.is_undefined() {
            old_positions.insert(key.as_str(), position);
        }
    }
    // A variant is built from the patch alone, so the patch has even the keys that it shares with the last one.
    let mut old_variants = before.map(Part::variants).unwrap_or_default().into_iter();
    let mut switched = after.variants();
    switched.retain(|(_, rank)| old_variants.next().is_none_or(|(_, old_rank)| old_rank != *rank));
    let mut changes = Vec::new();
    let mut kept = HashSet::new();
    for (position, (key, value)) in after.entries().iter().enumerate() {
        let is_new =
            target == Target::New || switched.iter().any(|(note, _)| note.entries.contains(&position));
        let old = before
            .zip(old_positions.get(key.as_str()))
            .map(|(before, at)| before.child(*at, &old_entries[*at].1));
        if value.is_undefined() && (old.is_some() || !is_new) {
            continue;
        }
        kept.insert(key.as_str());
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
    for (key, value) in old_entries {
        if !value.is_undefined() && !kept.contains(key.as_str()) {
            changes.push((key.clone(), Input::Null));
        }
    }
    (target == Target::New || !switched.is_empty() || !changes.is_empty())
        .then_some(Input::Object(Object(changes)))
}
