//! `other`, and the variant for a missing tag.

use std::collections::BTreeMap;

use nullable_core::Attributes;
use serde_json::{Value, json};

use crate::support::faults;
use crate::{patched, rewritten, round_trips, survives_a_form};

models! {
    enum Plain { Cash, Card(u8), #[attr(other)] Unknown }
    #[derive(Eq, PartialOrd, Ord)]
    enum Named { Cash, #[attr(other)] Other(#[attr(max_length = 6)] String) }
    enum Whole { Cash, Card(u8), #[attr(other)] Other(Value) }

    #[attr(tag = "type", unknown = deny)]
    enum Tagged { Card { last: u8 }, #[attr(other)] Unknown }
    #[attr(tag = "type")]
    enum TaggedName { Card { last: u8 }, #[attr(other)] Other(String) }
    #[attr(tag = "type")]
    enum Event { Card { #[attr(read_only)] serial: Option<u8>, last: u8 }, #[attr(other)] Other(Value) }
    #[attr(tag = "t", content = "c")]
    enum Adjacent { Card(u8), #[attr(other)] Other(BTreeMap<String, Value>) }

    #[attr(tag = "version")]
    enum Config { #[attr(default, rename = 1)] Old { host: String }, #[attr(rename = 2)] New { hosts: Vec<String> } }
}

#[test]
fn a_unit_variant_takes_every_other_name_and_writes_its_own() {
    assert_eq!(
        rewritten::<Vec<Plain>>(r#"["Cash","Gold",{"Gold":[1]},7]"#),
        r#"["Cash","Unknown","Unknown","Unknown"]"#
    );
    assert_eq!(rewritten::<Tagged>(r#"{"carats":2,"type":"Gold"}"#), r#"{"type":"Unknown"}"#);
}

#[test]
fn what_it_holds_is_written_back() {
    round_trips::<Vec<Named>>(r#"["Cash","Gold","Other"]"#);
    round_trips::<Vec<Whole>>(r#"[{"Card":1},"Gold",{"Gold":[1]}]"#);
    round_trips::<Event>(r#"{"carats":2,"type":"Gold"}"#);
    round_trips::<Adjacent>(r#"{"c":[1],"t":"Gold"}"#);
    round_trips::<BTreeMap<Named, Named>>(r#"{"Cash":"Gold","Gold":"Cash"}"#);
    assert_eq!(rewritten::<TaggedName>(r#"{"carats":2,"type":"Gold"}"#), r#"{"type":"Gold"}"#);
}

#[test]
fn it_hides_no_fault_of_a_known_variant_and_takes_only_names() {
    assert_eq!(
        faults(Vec::<Whole>::parse(r#"[{"Card":"x"},"Card",[],{"a":1,"b":2}]"#)),
        ["[0].Card type", "[1].Card required", "[2] type", "[3] variant"]
    );
    assert_eq!(
        faults(Vec::<Event>::parse(r#"[{"type":"Card"},{},{"type":[]}]"#)),
        ["[0].last required", "[1].type required", "[2].type type"]
    );
    assert_eq!(faults(Tagged::parse(r#"{"type":"Gold","type":"Card"}"#)), ["type duplicate_field"]);
}

#[test]
fn the_name_has_its_rules_and_its_path() {
    assert_eq!(faults(Named::parse(r#""Platinum""#)), ["max_length"]);
    assert_eq!(faults(TaggedName::parse(r#"{"type":""}"#)), ["type empty"]);
}

#[test]
fn what_would_read_back_as_another_variant_is_invalid() {
    assert_eq!(faults(Named::Other("Cash".into()).validate()), ["variant"]);
    assert_eq!(faults(Event::Other(json!({"type": "Card"})).validate()), ["type variant"]);
    assert_eq!(faults(Event::Other(json!(1)).validate()), ["type variant"]);
}

#[test]
fn it_can_be_flattened() {
    models! {
        struct ByName { id: u8, #[attr(flatten)] kind: TaggedName, #[attr(flatten)] rest: BTreeMap<String, u8> }
        struct InWhole { id: u8, #[attr(flatten)] event: Event }
    }
    round_trips::<ByName>(r#"{"id":1,"type":"Gold","carats":2}"#);
    round_trips::<InWhole>(r#"{"id":1,"carats":2,"type":"Gold"}"#);
    assert_eq!(
        InWhole::parse(r#"{"id":1,"type":"Gold"}"#).unwrap().event,
        Event::Other(json!({"type": "Gold"}))
    );
    assert_eq!(InWhole { id: 1, event: Event::Other(json!(5)) }.to_json_string(), r#"{"id":1}"#);
}

#[test]
fn a_patch_goes_to_it_from_it_and_into_it() {
    let (gold, card) = (r#"{"carats":2,"type":"Gold"}"#, r#"{"type":"Card","last":1}"#);
    assert_eq!(patched::<Event>(gold, r#"{"carats":3}"#), r#"{"carats":3,"type":"Gold"}"#);
    assert_eq!(patched::<Event>(gold, r#"{"type":"Iron"}"#), r#"{"carats":2,"type":"Iron"}"#);
    assert_eq!(patched::<Event>(gold, card), card);
    assert_eq!(patched::<Event>(card, gold), gold);
    assert_eq!(
        patched::<Event>(r#"{"type":"Card","serial":1,"last":1}"#, r#"{"type":"Gold","serial":2}"#),
        "serial read_only"
    );
    assert_eq!(patched::<TaggedName>(gold, r#"{"type":"Iron"}"#), r#"{"type":"Iron"}"#);
    assert_eq!(patched::<TaggedName>(gold, "{}"), r#"{"type":"Gold"}"#);
    assert_eq!(patched::<Named>(r#""Gold""#, r#""Iron""#), r#""Iron""#);
    assert_eq!(patched::<Plain>(r#"{"Card":1}"#, r#"{"Card":null,"Gold":1}"#), r#""Unknown""#);
}

#[test]
fn forms_keep_the_name() {
    models! {
        struct Till { named: Named, tagged: TaggedName, event: Event, config: Config }
    }
    survives_a_form::<Till>(
        r#"{"named":"Gold","tagged":{"type":"Gold"},"event":{"type":"Gold","by":"a"},"config":{"host":"a"}}"#,
    );
}

#[test]
fn a_missing_tag_means_the_default_variant() {
    let written = r#"[{"version":1,"host":"a"},{"version":1,"host":"a"},{"version":2,"hosts":[]}]"#;
    assert_eq!(
        rewritten::<Vec<Config>>(r#"[{"host":"a"},{"version":null,"host":"a"},{"version":2,"hosts":[]}]"#),
        written
    );
    assert_eq!(
        faults(Vec::<Config>::parse(r#"[{},{"version":3}]"#)),
        ["[0].host required", "[1].version variant"]
    );
}

#[test]
fn a_patch_with_no_tag_stays_with_the_stored_variant() {
    let new = r#"{"version":2,"hosts":[]}"#;
    assert_eq!(patched::<Config>(new, r#"{"hosts":["a"]}"#), r#"{"version":2,"hosts":["a"]}"#);
}

#[test]
fn a_misspelled_tag_is_not_a_missing_one_and_a_patch_cannot_clear_it() {
    assert_eq!(faults(Config::parse(r#"{"Version":2,"host":"a"}"#)), ["Version misspelled_field"]);
    assert_eq!(
        patched::<Config>(r#"{"version":2,"hosts":[]}"#, r#"{"version":null,"host":"a"}"#),
        "version required"
    );
}

#[test]
fn a_blank_input_changes_nothing_in_what_it_holds() {
    let stored = Event::parse(r#"{"by":"a","carats":2,"type":"Gold"}"#).unwrap();
    let after = stored.patched(nullable_core::Form::urlencoded("type=&carats=&by=b&more.a=")).unwrap();
    assert_eq!(after.to_json(), json!({"by": "b", "carats": 2, "type": "Gold"}));
}
