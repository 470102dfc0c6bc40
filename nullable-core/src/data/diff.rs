//! Looking things up in what a model stores, comparing two of them, and merging them.

use std::collections::{BTreeMap, HashMap};

use super::{Input, Object, Path, Segment};

pub fn value_at(tree: Input, path: &Path) -> Option<Input> {
    path.segments().iter().try_fold(tree, |tree, segment| match tree {
        Input::Array(items) => items.into_iter().nth(segment.to_index()?),
        Input::Object(mut entries) => entries.remove(&segment.to_key()),
        _ => None,
    })
}

/// Goes into objects, as a merge patch does. Anything else differs as a whole. The paths come
/// sorted, so that the same change always gives the same list, whatever a `HashMap` does.
pub fn differences(before: &Input, after: &Input) -> Vec<Path> {
    let mut found = Vec::new();
    find_differences(Some(before), Some(after), &mut Path::default(), &mut found);
    found
}

fn find_differences(before: Option<&Input>, after: Option<&Input>, path: &mut Path, found: &mut Vec<Path>) {
    let (Some(Input::Object(before)), Some(Input::Object(after))) = (before, after) else {
        return found.extend((before != after).then(|| path.clone()));
    };
    let mut pairs = BTreeMap::<_, [_; 2]>::new();
    for (side, entries) in [before, after].into_iter().enumerate() {
        for (key, value) in entries {
            pairs.entry(key).or_default()[side] = Some(value);
        }
    }
    for (key, [before, after]) in pairs {
        path.0.push(Segment::Key(key.clone()));
        find_differences(before, after, path, found);
        path.0.pop();
    }
}

/// RFC 7396, on trees.
pub fn merge_patch(target: Input, patch: Input) -> Input {
    let Input::Object(changes) = patch else { return patch };
    let stored = if let Input::Object(stored) = target { stored } else { Object::new() };
    let mut entries: Vec<_> = stored.into_iter().map(|(key, value)| (key, Some(value))).collect();
    let mut positions: HashMap<_, _> = entries.iter().map(|entry| entry.0.clone()).zip(0..).collect();
    for (key, change) in changes.into_iter().filter(|(_, change)| !change.is_undefined()) {
        let position = *positions.entry(key).or_insert_with_key(|key| {
            entries.push((key.clone(), None));
            entries.len() - 1
        });
        let stored = entries[position].1.take().unwrap_or_default();
        entries[position].1 = (!change.is_null()).then(|| merge_patch(stored, change));
    }
    Input::Object(entries.into_iter().filter_map(|(key, value)| Some((key, value?))).collect())
}

/// `tree` with only the keys that `other` has too, at any depth.
pub fn within(tree: &Input, other: &Input) -> Input {
    match (tree, other) {
        (Input::Object(entries), Input::Object(_)) => {
            let others = other.by_key();
            let shared = entries
                .iter()
                .filter_map(|(key, value)| Some((key, within(value, others.get(key.as_str())?))));
            Input::Object(shared.collect())
        }
        (Input::Array(items), Input::Array(others)) if items.len() == others.len() => {
            Input::Array(items.iter().zip(others).map(|(item, other)| within(item, other)).collect())
        }
        _ => tree.clone(),
    }
}
