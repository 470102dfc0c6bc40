//! The laws for the model in which features meet, on generated input.

use nullable_core::{Input, Object, input};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::cases::for_valid_and_invalid;
use crate::documents::{Change, with_changes};
use crate::shared::laws::crossed::{self, samples, stored};

const KEYS: [&str; 25] = [
    "by_reason",
    "BY_RO_APPROVER",
    "login",
    "ro_id",
    "RO_ID",
    "name",
    "note",
    "token",
    "level",
    "wo_pin",
    "WO_PIN",
    "ro_serial",
    "last",
    "LAST",
    "iban",
    "wo_code",
    "ro_approver",
    "reason",
    "Reason",
    "type",
    "TYPE",
    " Ada",
    "Off",
    "password",
    "junk",
];

fn value() -> impl Strategy<Value = Input> {
    let values = input!([
        null,
        null,
        null,
        undefined,
        "",
        "",
        3,
        "3",
        3.0,
        99,
        "x",
        "Cash",
        "Card",
        "Bank",
        "Staff",
        [],
        {}
    ]);
    select(values.as_array().unwrap().to_vec())
}

fn changes(most: usize) -> impl Strategy<Value = Vec<(Index, Change)>> {
    let key = || select(&KEYS).prop_map(String::from);
    let change = prop_oneof![
        4 => (key(), value()).prop_map(|(key, value)| Change::Add(key, value)),
        3 => value().prop_map(Change::Replace),
        3 => Just(Change::Remove),
        1 => Just(Change::Quote),
        1 => key().prop_map(Change::Rename),
        1 => Just(Change::ReverseSiblings),
    ];
    vec((any::<Index>(), change), 0..=most)
}

/// The merge patch of RFC 7396 that leads from one document to the other.
fn difference(before: &Input, after: &Input) -> Input {
    let (Some(old), Some(new)) = (before.as_object(), after.as_object()) else { return after.clone() };
    let removed = old.iter().filter(|(key, _)| new.get(key).is_none()).map(|(key, _)| (key, Input::Null));
    let changed = new.iter().filter(|(key, value)| old.get(key) != Some(value));
    let changed = changed.map(|(key, value)| (key, difference(old.get(key).unwrap_or(&Input::Null), value)));
    removed.chain(changed).collect::<Object>().into()
}

/// A few entries of another sample, or of the way to it, with a few changes.
fn stored_and_patch() -> impl Strategy<Value = (usize, Input)> {
    let (samples, places) = (samples(), vec((any::<Index>(), 1..4_usize), 1..3));
    (0..samples.len(), select(samples.clone()), any::<bool>(), places, changes(3)).prop_map(
        move |(from, to, is_difference, places, changes)| {
            let whole = if is_difference { difference(&samples[from], &to) } else { to };
            let entries = whole.as_object().unwrap();
            let starts: Vec<_> =
                places.iter().map(|(start, count)| (start.index(entries.len().max(1)), count)).collect();
            let is_picked =
                |at: usize| starts.iter().any(|(start, count)| (*start..start + *count).contains(&at));
            let picked =
                entries.iter().enumerate().filter(|(at, _)| is_picked(*at)).map(|(_, entry)| entry.clone());
            (from, with_changes(picked.collect::<Object>().into(), changes))
        },
    )
}

#[test]
fn a_patch_changes_nothing_that_is_read_only_or_that_it_does_not_address() {
    for_valid_and_invalid(600, stored_and_patch(), |(from, patch)| {
        crossed::patches_lawfully(&stored()[from], &patch)
    });
}

#[test]
fn output_has_no_key_twice_and_no_secret_and_reads_back_equal() {
    for_valid_and_invalid(200, (select(samples()), changes(4)), |(sample, changes)| {
        crossed::builds_lawfully(&with_changes(sample, changes))
    });
}

#[test]
fn an_untagged_enum_takes_a_variant_that_reads_the_most_keys() {
    let usual =
        input!({"ro_id": 1, "name": "a", "note": "n", "token": "t", "level": "3", "wo_pin": "p", "junk": 1});
    let entries =
        proptest::sample::subsequence(usual.as_object().unwrap().iter().cloned().collect::<Vec<_>>(), 0..=7);
    for_valid_and_invalid(1000, (entries, changes(3)), |(entries, changes)| {
        let document = with_changes(entries.into_iter().collect::<Object>().into(), changes);
        crossed::untagged_drops_no_more_than_it_must(&document)
    });
}
