//! The laws of a record's life, on records that dice have built.

use proptest::collection::vec;
use proptest::prelude::*;

use crate::cases::{for_all, for_valid_and_invalid};
use crate::shared::dice::{Dice, Range};
use crate::shared::laws::life;
use crate::shared::record::Account;

fn bytes() -> impl Strategy<Value = Vec<u8>> {
    vec(any::<u8>(), 509).no_shrink()
}

#[test]
fn any_value_loads_as_it_was_stored() {
    for_all(1000, bytes(), |bytes| {
        life::loads_as_it_was_stored(&Dice::new(&bytes, Range::Any).roll());
        life::loads_as_it_was_stored(&Dice::new(&bytes, Range::Ordinary).roll());
    });
}

#[test]
fn sending_back_what_was_written_changes_nothing() {
    for_all(300, bytes(), |bytes| {
        life::what_was_written_changes_nothing(&Dice::new(&bytes, Range::Ordinary).roll())
    });
}

#[test]
fn no_sequence_of_requests_changes_a_protected_value_or_is_told_a_secret() {
    for_valid_and_invalid(400, bytes(), |bytes| {
        let dice = &mut Dice::new(&bytes, Range::Ordinary);
        let (mut account, mut served) = (dice.roll(), 0);
        for _ in 0..5 {
            dice.range = dice.pick(&[Range::Ordinary, Range::Ordinary, Range::Any], &[]);
            let request = life::request(dice, &account);
            if let Some(after) = life::is_served_lawfully(dice, &account, &request) {
                (account, served) = (after, served + 1);
            }
        }
        served > 2
    });
}

#[test]
fn no_secret_is_written_or_refilled() {
    for_all(500, bytes(), |bytes| {
        life::shows_no_secret(&Dice::new(&bytes, Range::Any).roll());
        life::refills_no_secret(&Dice::new(&bytes, Range::Ordinary).roll());
    });
}

#[cfg(all(feature = "schemars", feature = "typescript"))]
#[test]
fn no_secret_is_in_a_schema_or_in_generated_code() {
    use nullable_core::{schema, typescript};

    let schemas = [schema::input::<Account>(), schema::output::<Account>(), schema::patch::<Account>()];
    let code = [typescript::types::<Account>(), typescript::valibot::<Account>()];
    for text in schemas.iter().map(|schema| schema.as_value().to_string()).chain(code) {
        assert!(text.contains("login"), "{text}");
        for hidden in [crate::shared::dice::SECRET, "token", "cost", "address", "door"] {
            assert!(!text.contains(hidden), "{hidden} is in {text}");
        }
    }
}

#[test]
fn the_patch_between_two_records_leads_from_one_to_the_other() {
    for_valid_and_invalid(1500, bytes(), |bytes| {
        let dice = &mut Dice::new(&bytes, Range::Ordinary);
        let before: Account = dice.roll();
        let request = life::request(dice, &before);
        let after = life::is_served_lawfully(dice, &before, &request);
        after.inspect(|after| life::the_patch_between_leads_there(&before, after)).is_some()
    });
}

/// The fuzzer's entry, so that it cannot fail on what the properties take for granted.
#[test]
fn the_laws_hold_for_short_input() {
    for_all(100, vec(any::<u8>(), 0..6), |bytes| life::hold(&bytes, &nullable_core::input!({"bio": null})));
}
