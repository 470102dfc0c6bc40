//! Looking things up in what a model stores, and comparing two of them.

use std::collections::HashMap;

use crate::errors::{Path, Segment};
use crate::input::Input;

pub fn value_at(tree: Input, path: &Path) -> Option<Input> {
    path.segments().iter().try_fold(tree, |tree, segment| match tree {
        Input::Array(items) => items.into_iter().nth(segment.to_index()?),
        Input::Object(mut entries) => entries.remove(&segment.to_key()),
        _ => None,
    })
}

/// Goes into objects, as a merge patch does. Anything else differs as a whole.
pub fn differences(before: Option<&Input>, after: Option<&Input>, path: &mut Path, found: &mut Vec<Path>) {
    let (Some(Input::Object(before)), Some(Input::Object(after))) = (before, after) else {
        return found.extend((before != after).then(|| path.clone()));
    };
    let mut unmatched: HashMap<_, _> = before.iter().map(|(key, value)| (key, value)).collect();
    let mut compare = |key: &String, before, after| {
        path.0.push(Segment::Key(key.clone()));
        differences(before, after, path, found);
        path.0.pop();
    };
    for (key, value) in after {
        compare(key, unmatched.remove(key), Some(value));
    }
    for (key, value) in before.iter().filter(|(key, _)| unmatched.contains_key(key)) {
        compare(key, Some(value), None);
    }
}
