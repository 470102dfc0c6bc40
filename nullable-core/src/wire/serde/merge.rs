//! YAML's key that merges other objects in.

use std::collections::HashSet;

use crate::data::{Input, Object};

pub const MERGE: &str = "<<";

/// An object's own keys win, then those of the first object that is merged in.
pub fn merged(entries: Vec<(String, Input)>) -> Object {
    let is_merge = |(key, value): &(String, Input)| {
        key == MERGE
            && value
                .as_array()
                .unwrap_or(std::slice::from_ref(value))
                .iter()
                .all(|item| item.as_object().is_some())
    };
    let (merges, mut own): (Vec<_>, Vec<_>) = entries.into_iter().partition(is_merge);
    let mut taken: HashSet<_> = own.iter().map(|(key, _)| key.clone()).collect();
    for (_, value) in merges {
        let sources = if let Input::Array(objects) = value { objects } else { vec![value] };
        for source in sources {
            own.extend(source.into_entries().filter(|(key, _)| taken.insert(key.clone())));
        }
    }
    Object(own)
}
