//! The laws, on generated input.

use nullable_core::Attributes;
use proptest::collection::vec;
use proptest::prelude::{Strategy, prop_oneof};
use url::form_urlencoded;

use crate::cases::{for_all, for_valid_and_invalid};
use crate::documents::{self, document};
use crate::json::{damaged, tree, written};
use crate::shared::laws::model::stored;
use crate::shared::laws::{form, json, model, path};
use crate::shared::model::Everything;

#[test]
fn the_reader_accepts_what_serde_json_accepts_and_reads_equal_values() {
    for_valid_and_invalid(1000, damaged(written(tree())), |bytes| json::reads_as_serde_json_does(&bytes));
}

#[test]
fn a_skipped_value_is_checked_like_one_that_is_read() {
    for_all(500, damaged(written(tree())), |bytes| json::skips_as_it_reads(&bytes));
}

#[test]
fn text_value_and_input_give_the_same_model_and_the_same_errors() {
    for_valid_and_invalid(150, written(document()), |text| {
        model::sources_agree(&text, |source| Everything::parse(source));
        model::sources_agree(&text, |source| Everything::new(source));
        Everything::parse(&text).is_ok()
    });
}

#[test]
fn text_value_and_input_are_the_same_patch() {
    for_valid_and_invalid(150, written(document()), |text| {
        model::sources_agree(&text, |source| stored().patched(source));
        stored().patched(&text).is_ok()
    });
}

#[test]
fn bad_syntax_is_the_same_error_whatever_the_model() {
    for_all(200, damaged(written(document())), |bytes| {
        model::sources_agree(&String::from_utf8_lossy(&bytes), |source| Everything::parse(source));
    });
}

#[test]
fn parse_succeeds_exactly_when_new_and_validate_do() {
    for_valid_and_invalid(500, document(), |input| model::parse_is_new_and_validate(&input).is_some());
}

#[test]
fn written_output_reads_back_equal() {
    for_valid_and_invalid(250, written(document()), |text| {
        Everything::parse(text).map(model::reads_back_equal).is_ok()
    });
}

#[test]
fn a_failed_patch_changes_nothing_and_another_leaves_a_valid_model() {
    for_valid_and_invalid(300, (document(), document()), |(before, patch)| {
        model::patch_is_all_or_nothing(Everything::parse(before).as_ref().unwrap_or(stored()), &patch)
    });
}

#[test]
fn an_encoded_form_reads_as_its_decoded_pairs() {
    let body = document()
        .prop_map(|input| {
            form_urlencoded::Serializer::new(String::new()).extend_pairs(input.to_pairs()).finish()
        })
        .boxed();
    let bodies = prop_oneof![body.clone().prop_map(String::into_bytes), damaged(body)];
    for_valid_and_invalid(100, bodies, |body| form::reads_as_its_decoded_pairs(&body));
}

#[test]
fn any_path_reads_back_from_its_printed_form() {
    for_all(300, vec(documents::segment(), 0..5), |route| {
        path::prints_and_reads_back(&route.into_iter().collect());
    });
}

#[test]
fn get_attr_finds_what_a_json_pointer_finds() {
    for_all(200, documents::path(), |route| path::finds_what_its_pointer_finds(&route.to_string()));
}

#[test]
fn a_failed_assignment_changes_nothing() {
    for_valid_and_invalid(500, (documents::path(), documents::value()), |(route, value)| {
        path::assignment_is_all_or_nothing(&route.to_string(), &value)
    });
}
