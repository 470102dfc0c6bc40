//! Looking things up in what a model stores, and comparing two of them.

use std::collections::BTreeMap;

use crate::errors::{Path, Segment};
use crate::input::Input;

pub fn value_at(tree: Input, path: &Path) -> Option<Input> {
    path.segments().iter().try_fold(tree, |tree, segment| match tree {
        Input::Array(items) => items.into_iter().nth(segment.to_index()?),
        Input::Object(mut entries) => entries.remove(&segment.to_key()),
        _ => None,
    })
}

/// Goes into objects, as a merge patch does. Anything else differs as a whole. The paths come
/// sorted, so that the same change always gives the same list, whatever a `HashMap` does.
pub fn differences(before: Option<&Input>, after: Option<&Input>, path: &mut Path, found: &mut Vec<Path>) {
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
        differences(before, after, path, found);
        path.0.pop();
    }
}
