//! A list in a patch. It comes whole, but for the output-only values that its items will have anyway.
//!
//! That depends on which stored item a patch takes each for, as `contract/change/items.rs` has it.

use std::collections::{HashMap, VecDeque};

use super::part::Part;
use crate::contract::Origin;
use crate::data::{Dialect, Fingerprint, Input, Object};
use crate::wire::Remark;

/// Which output-only values are left out.
#[derive(Clone, Copy)]
enum Omitting<'p, 't> {
    /// Those that this item has too.
    ThoseOf(&'p Part<'t>),
    Defaults,
    All,
    Nothing,
}

fn fingerprint(tree: &Input) -> Fingerprint {
    Fingerprint::of(tree, Dialect::Json)
}

pub fn list(before: Option<&Part<'_>>, after: &Part<'_>) -> Input {
    let stored = before.map(Part::items).unwrap_or_default();
    let mut by_identity = HashMap::new();
    let mut by_look = HashMap::<_, VecDeque<_>>::new();
    // Those whose whole identity is initial, such as the id 0.
    let mut unnumbered = Vec::new();
    for item in &stored {
        match item.identity(Origin::Given) {
            Some(identity) => _ = by_identity.entry(fingerprint(&identity)).or_insert(item),
            None => {
                by_look.entry(fingerprint(&whole(item, Omitting::All))).or_default().push_back(item);
                unnumbered.extend(item.identity(Origin::Initial).map(|_| item));
            }
        }
    }
    let items = after.items();
    let omitting = |item: &Part<'_>| {
        if let Some(identity) = item.identity(Origin::Given) {
            return Some(
                by_identity
                    .get(&fingerprint(&identity))
                    .map_or(Omitting::Defaults, |old| Omitting::ThoseOf(old)),
            );
        }
        match by_look.get_mut(&fingerprint(&whole(item, Omitting::All))) {
            Some(alike) => alike.pop_front().filter(|old| old.value == item.value).map(|_| Omitting::All),
            // One that has a value of the server's is no new item.
            None => match unnumbered[..] {
                [old] if item.identity(Origin::Initial).is_some() && has_servers_value(item) => {
                    Some(Omitting::ThoseOf(old))
                }
                _ => Some(Omitting::Defaults),
            },
        }
    };
    // If one would be taken for another that looks like it, all have to say what they are.
    let omitted: Option<Vec<_>> = items.iter().map(omitting).collect();
    let omitted = omitted.unwrap_or_else(|| vec![Omitting::Nothing; items.len()]);
    Input::Array(items.iter().zip(omitted).map(|(item, omitting)| whole(item, omitting)).collect())
}

fn has_servers_value(item: &Part<'_>) -> bool {
    whole(item, Omitting::Defaults) != whole(item, Omitting::All)
}

fn whole(part: &Part<'_>, omitting: Omitting<'_, '_>) -> Input {
    match (part.value, omitting) {
        (Input::Object(_), _) => object(part, omitting),
        (Input::Array(_), Omitting::ThoseOf(old)) => list(Some(old), part),
        (Input::Array(_), _) => Input::Array(part.items().iter().map(|item| whole(item, omitting)).collect()),
        (value, _) => value.clone(),
    }
}

fn object(part: &Part<'_>, omitting: Omitting<'_, '_>) -> Input {
    let old = if let Omitting::ThoseOf(old) = omitting { Some(old) } else { None };
    let old_entries = old.map(Part::entries).unwrap_or_default();
    let old_content = old.and_then(Part::content).map(|position| &old_entries[position].1);
    let by_key: HashMap<_, _> = old_entries.iter().map(|(key, value)| (*key, value)).collect();
    let mut entries = Vec::new();
    for (position, (key, value)) in part.entries().into_iter().enumerate() {
        let before = if part.content() == Some(position) { old_content } else { by_key.get(key).copied() };
        let inner = match (omitting, before) {
            (Omitting::ThoseOf(_), Some(before)) => Omitting::ThoseOf(before),
            (Omitting::ThoseOf(_), None) => Omitting::Defaults,
            _ => omitting,
        };
        let is_identity = part.origin(position).is_some();
        let comes_anyway = |remark| match (remark, inner) {
            (Remark::OutputOnly { .. }, Omitting::All) => true,
            (Remark::OutputOnly { .. }, Omitting::ThoseOf(before)) => {
                !is_identity && before.value == value.value
            }
            (Remark::OutputOnly { is_default }, Omitting::Defaults) => is_default,
            _ => false,
        };
        if !part.remarks(position).any(comes_anyway) {
            entries.push((key.to_owned(), whole(&value, inner)));
        }
    }
    Object(entries).into()
}
