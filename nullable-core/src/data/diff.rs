//! Looking things up in what a model stores, comparing two of them, and merging them.

use std::collections::{BTreeMap, HashMap};

use super::{Dialect, Input, Object, Path, Segment};

pub fn value_at(tree: Input, path: &Path) -> Option<Input> {
    path.segments().iter().try_fold(tree, |tree, segment| match tree {
        Input::Array(items) => items.into_iter().nth(segment.to_index()?),
        Input::Object(mut entries) => entries.remove(&segment.to_key()),
        _ => None,
    })
}

/// Whether `sent` is what was `written`, or a part of it that a merge patch may name.
pub fn echoes(sent: &Input, written: &Input, dialect: Dialect) -> bool {
    match (sent, written) {
        (Input::Object(sent), Input::Object(written)) => {
            let written: BTreeMap<_, _> = written.iter().map(|(key, value)| (key, value)).collect();
            sent.iter()
                .all(|(key, sent)| written.get(key).is_some_and(|written| echoes(sent, written, dialect)))
        }
        (Input::String(sent), Input::String(written)) if dialect == Dialect::Browser => {
            *sent == written.replace("\r\n", "\n")
        }
        _ if dialect != Dialect::Json => as_inputs(written).is_some_and(|written| written == *sent),
        // `to_json` may have rounded a number.
        _ => sent == written || *sent == serde_json::Value::from(written.clone()).into(),
    }
}

/// What a form that was filled from `tree` sends back, if anything.
fn as_inputs(tree: &Input) -> Option<Input> {
    let entries: Object = match tree {
        Input::Array(items) => (0..)
            .zip(items)
            .filter_map(|(at, item): (usize, _)| Some((at.to_string(), as_inputs(item)?)))
            .collect(),
        Input::Object(entries) => {
            entries.iter().filter_map(|(key, value)| Some((key, as_inputs(value)?))).collect()
        }
        Input::Undefined | Input::Null => return Some("".into()),
        Input::String(_) => return Some(tree.clone()),
        Input::Bool(_) | Input::Number(_) => return Some(tree.to_string().into()),
    };
    (!entries.is_empty()).then(|| entries.into())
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
