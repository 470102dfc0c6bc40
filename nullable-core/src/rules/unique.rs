//! `unique`.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use super::RuleRunner;
use crate::contract::{FieldValue, Sequence, Slot};
use crate::data::{Input, Output, Storage, ValueOptions};
use crate::description::Rule;
use crate::errors::messages;
use crate::wire::Writer;

/// Items are compared by what they hold, so they need neither `Hash` nor `Eq`. Only hashes are kept.
fn first_repeat<'a, S: Slot>(items: impl ExactSizeIterator<Item = &'a S> + Clone) -> Option<(usize, usize)> {
    let identity = |item: &S| {
        let tree = |value: &S::Value| {
            Writer::tree(Output::Identity, |writer| value.write(writer, &ValueOptions::DEFAULT))
        };
        Input::from(S::Storage::state(item).map(tree))
    };
    let hasher = RandomState::new();
    let mut seen = HashSet::with_capacity(items.len());
    items.clone().enumerate().find_map(|(second, item)| {
        let item = identity(item);
        // The keyed hash makes a collision too rare for the search after it to matter.
        seen.replace(hasher.hash_one(&item))?;
        items.clone().take(second).position(|earlier| identity(earlier) == item).map(|first| (first, second))
    })
}

pub fn unique<V: Sequence<Item: Slot>>(rules: &mut RuleRunner<'_, '_, V>) {
    match rules.value.map(V::items) {
        Some(items) if items.len() < 2 => {}
        Some(items) => {
            if let Some((first, second)) = first_repeat(items) {
                rules.report.add(|| messages::repeated_item(first, second));
            }
        }
        None => rules.list(|| Rule::Unique),
    }
}
