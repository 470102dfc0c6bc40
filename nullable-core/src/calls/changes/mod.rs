//! The merge patch from one model to another, made from the trees that they write.

mod items;
mod part;

use std::collections::HashMap;

use part::{Part, are_identical};

use crate::data::{Input, Object};
use crate::wire::{NotedTree, Remark};

/// Whether a patch merges into the value that was there, or has to build it.
#[derive(Clone, Copy, PartialEq)]
enum Target {
    Stored,
    New,
}

pub fn patch(trees: [NotedTree; 2]) -> Input {
    let [before, after] = trees.each_ref().map(Part::top);
    // Only `{}` leaves a value as it is, and only an object.
    let target = if after.value.as_object().is_some() { Target::Stored } else { Target::New };
    change(Some(&before), &after, target).unwrap_or(Input::Object(Object::new()))
}

/// `None` if the patch need not have the value.
fn change(before: Option<&Part<'_>>, after: &Part<'_>, target: Target) -> Option<Input> {
    if !after.is_indivisible() {
        return match before.filter(|before| before.value.as_object().is_some()) {
            None => changed_entries(None, after, Target::New),
            before => changed_entries(before, after, target),
        };
    }
    match after.value {
        value
            if target == Target::Stored
                && before.is_some_and(|before| are_identical(before.value, value)) =>
        {
            None
        }
        Input::Array(_) => Some(items::list(before, after)),
        value => Some(value.clone()),
    }
}

fn changed_entries(before: Option<&Part<'_>>, after: &Part<'_>, target: Target) -> Option<Input> {
    let mut old_entries = before.map(Part::entries).unwrap_or_default();
    old_entries.retain(|(_, old)| !old.value.is_undefined());
    let places: HashMap<_, _> =
        old_entries.iter().enumerate().map(|(place, (key, _))| (*key, place)).collect();
    // Another variant may not take over a value, so the patch has even the keys that it shares with the last one.
    let mut old_variants = before.map(Part::variants).unwrap_or_default().into_iter();
    let mut switched = after.variants();
    switched.retain(|(_, rank)| old_variants.next().is_none_or(|(_, old_rank)| old_rank != *rank));
    let mut changes = Vec::new();
    let mut is_kept = vec![false; old_entries.len()];
    for (position, (key, new)) in after.entries().into_iter().enumerate() {
        let is_new =
            target == Target::New || switched.iter().any(|(note, _)| note.entries.contains(&position));
        let place = places.get(key).copied();
        let old = place.map(|place| &old_entries[place].1);
        if new.value.is_undefined() && (old.is_some() || !is_new) {
            continue;
        }
        place.into_iter().for_each(|place| is_kept[place] = true);
        // An output-only value passes on to the next variant, and else takes its default.
        let comes_anyway = |remark| match remark {
            Remark::OutputOnly { is_default } => {
                old.map_or(is_new && is_default, |old| old.value == new.value)
            }
            _ => false,
        };
        if !after.remarks(position).any(comes_anyway) {
            let change = change(old, &new, if is_new { Target::New } else { Target::Stored });
            changes.extend(change.map(|change| (key.to_owned(), change)));
        }
    }
    let removed = old_entries.iter().filter(|(key, _)| !is_kept[places[key]]);
    changes.extend(removed.map(|(key, _)| ((*key).to_owned(), Input::Null)));
    (target == Target::New || !switched.is_empty() || !changes.is_empty())
        .then_some(Input::Object(Object(changes)))
}
