//! `unique`.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use super::subjects::Sequence;
use super::{Constraint, Rules};
use crate::errors::faults;
use crate::input::Input;
use crate::plan::OwnPlan;
use crate::presence::Slot;
use crate::types::Style;
use crate::writer::{Output, Writer};

/// Items are compared by what they hold, so they need neither `Hash` nor `Eq`. Only hashes are kept.
fn first_repeat<'a, S: Slot>(items: impl ExactSizeIterator<Item = &'a S> + Clone) -> Option<(usize, usize)> {
    let plan = OwnPlan::<S>::implicit(&Style::DEFAULT);
    let identity =
        |item: &S| -> Input { Writer::tree(Output::Identity, |writer| plan.write_slot(writer, item)) };
    let (hasher, mut seen) = (RandomState::new(), HashSet::with_capacity(items.len()));
    items.clone().enumerate().find_map(|(second, item)| {
        let item = identity(item);
        // The keyed hash makes a collision too rare for the search after it to matter.
        seen.replace(hasher.hash_one(&item))?;
        items.clone().take(second).position(|earlier| identity(earlier) == item).map(|first| (first, second))
    })
}

pub fn unique<V: Sequence<Item: Slot>>(rules: &mut Rules<'_, '_, V>) {
    match rules.value.map(V::items) {
        Some(items) if items.len() < 2 => {}
        Some(items) => {
            if let Some((first, second)) = first_repeat(items) {
                rules.report.add(|| faults::repeated_item(first, second));
            }
        }
        None => rules.list(|| Constraint::Unique),
    }
}
