//! No client sets an `output_only` field.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Field, Form, Input, input};
use serde_json::{Value, json};

use crate::support::faults;
use crate::{IGNORING, TRUSTED, shown, stored};

models! {
    #[attr(serde)]
    struct User {
        #[attr(output_only, min = 1)]
        id: u64,
        name: String,
        #[attr(output_only, default, alias = "root")]
        admin: bool,
        #[attr(write_only)]
        password: Option<String>,
    }

    struct Team {
        lead: Option<User>,
        #[attr(default)]
        members: Vec<User>,
        #[attr(default)]
        by_role: BTreeMap<String, User>,
        pair: Option<(u8, Box<User>)>,
    }

    #[derive(Default)]
    struct Stamps {
        created: u32,
    }

    struct Post {
        title: String,
        #[attr(flatten, output_only, prefix = "meta_")]
        stamps: Stamps,
    }

    #[attr(tag = "type")]
    enum Account {
        Free { #[attr(output_only)] credit: u32 },
        Paid { #[attr(output_only)] credit: u32, card: String },
        Imported { #[attr(read_only)] credit: u32 },
        Closed,
    }
}

const ADA: &str = r#"{"id":7,"name":"Ada","admin":true}"#;

#[test]
fn a_client_gets_the_default_and_may_not_send_the_key() {
    assert_eq!(shown(User::parse(r#"{"name":"Ada"}"#)), r#"{"id":0,"name":"Ada","admin":false}"#);
    let tree: Value = ADA.parse().unwrap();
    for outcome in [
        User::parse(ADA),
        User::new(ADA),
        User::parse(&tree),
        User::parse(Input::from(&tree)),
        User::parse(r#"{"id":null,"name":"Ada","admin":false}"#),
        User::parse(Form::urlencoded("id=7&name=Ada&admin=on")),
        User::parse(Form::from_pairs([("id", "7"), ("name", "Ada"), ("admin", "true")])),
    ] {
        assert_eq!(faults(outcome), ["id read_only", "admin read_only"]);
    }
    assert_eq!(faults(User::parse(r#"{"root":true,"name":""}"#)), ["name empty", "root read_only"]);
    assert_eq!(User::parse(ADA).unwrap_err().first().message(), "is read-only");
    assert!(serde_json::from_str::<User>(ADA).is_err());
    assert!(User::parse_lines(ADA.as_bytes()).all(|line| line.is_err()));
}

#[test]
fn undefined_and_a_blank_input_say_nothing() {
    assert!(User::parse(input!({"id": undefined, "name": "Ada"})).is_ok());
    assert!(User::parse(Form::urlencoded("id=&name=Ada")).is_ok());
}

#[test]
fn trusted_input_is_read_and_held_to_the_rules() {
    assert_eq!(stored::<User>(ADA).to_json_string(), ADA);
    assert_eq!(faults(User::parse_with(r#"{"name":"Ada"}"#, TRUSTED)), ["id required"]);
    assert_eq!(faults(User::parse_with(r#"{"id":-1,"name":"Ada"}"#, TRUSTED)), ["id type"]);
    let fresh = User::parse(r#"{"name":"Ada"}"#).unwrap();
    assert_eq!(User::parse_with(fresh.to_json(), TRUSTED), Ok(fresh));
}

#[test]
fn the_keys_can_be_passed_over() {
    assert_eq!(shown(User::parse_with(ADA, IGNORING)), r#"{"id":0,"name":"Ada","admin":false}"#);
    let patched = stored::<User>(ADA).patched_with(r#"{"id":8,"name":"Eve","admin":[]}"#, IGNORING);
    assert_eq!(shown(patched), r#"{"id":7,"name":"Eve","admin":true}"#);
}

#[test]
fn trusted_json_has_the_secrets_and_reads_back() {
    let text = r#"{"members":[{"id":7,"name":"Ada","admin":true,"password":"s3cret"}],"by_role":{}}"#;
    let team: Team = stored(text);
    assert_eq!(team.to_trusted_json_string(), text);
    assert_eq!(Team::parse_with(team.to_trusted_json(), TRUSTED).as_ref(), Ok(&team));
    assert!(!team.to_json_string().contains("s3cret"));
}

#[test]
fn it_holds_at_every_depth_in_reading_patching_and_assigning() {
    let eve = json!({"name": "Eve", "admin": true});
    let full: Team =
        stored(&format!(r#"{{"lead":{ADA},"members":[{ADA}],"by_role":{{"a":{ADA}}},"pair":[1,{ADA}]}}"#));
    for (key, value, path) in [
        ("lead", eve.clone(), "lead"),
        ("members", json!([eve]), "members[0]"),
        ("by_role", json!({"a": eve}), "by_role.a"),
        ("pair", json!([1, eve]), "pair[1]"),
    ] {
        let (input, expected) = (json!({key: value}), [format!("{path}.admin read_only")]);
        assert_eq!(faults(Team::parse(&input)), expected);
        for mut team in [full.clone(), stored("{}")] {
            assert_eq!(faults(team.patched(&input)), expected);
            assert_eq!(faults(team.set_attr(key, &value)), expected);
            assert!(team.patched_with(&input, IGNORING).is_ok());
        }
    }
    let numbered = Form::from_pairs([("MEMBERS__1__NAME", "Eve"), ("MEMBERS__1__ADMIN", "1")]);
    assert_eq!(faults(full.patched(numbered)), ["MEMBERS[1].ADMIN read_only"]);
}

#[test]
fn only_a_trusted_patch_or_assignment_changes_it() {
    let mut user: User = stored(ADA);
    assert_eq!(faults(user.patch(r#"{"admin":true}"#)), ["admin read_only"]);
    assert_eq!(faults(user.set_attr("id", 8)), ["id read_only"]);
    user.patch_with(r#"{"admin":false}"#, TRUSTED).unwrap();
    user.set_attr_with("id", 8, TRUSTED).unwrap();
    assert_eq!((user.id, user.admin), (8, false));
}

#[test]
fn a_flattened_part_may_be_output_only_as_a_whole() {
    let text = r#"{"title":"a","meta_created":5}"#;
    assert_eq!(faults(Post::parse(text)), ["meta_created read_only"]);
    assert_eq!(shown(Post::parse_with(text, IGNORING)), r#"{"title":"a","meta_created":0}"#);
    assert_eq!(faults(stored::<Post>(text).patched(r#"{"meta_created":6}"#)), ["meta_created read_only"]);
    assert_eq!(shown(stored::<Post>(text).patched(r#"{"title":"b"}"#)), r#"{"title":"b","meta_created":5}"#);
}

#[test]
fn the_value_passes_to_the_next_variant_unless_a_client_gave_it() {
    let free: Account = stored(r#"{"type":"Free","credit":9}"#);
    assert_eq!(
        shown(free.patched(r#"{"type":"Paid","card":"c"}"#)),
        r#"{"type":"Paid","credit":9,"card":"c"}"#
    );
    assert_eq!(faults(free.patched(r#"{"type":"Paid","card":"c","credit":99}"#)), ["credit read_only"]);
    assert_eq!(faults(Account::Closed.patched(r#"{"type":"Free","credit":99}"#)), ["credit read_only"]);
    let imported = Account::parse(r#"{"type":"Imported","credit":99}"#).unwrap();
    assert_eq!(faults(imported.patched(r#"{"type":"Free"}"#)), ["credit read_only"]);
}

#[test]
fn the_key_does_not_fall_to_another_variant_of_an_untagged_enum() {
    models! {
        #[attr(untagged)]
        enum Member { Known(User), Other(BTreeMap<String, Value>) }

        #[attr(like_serde)]
        #[serde(untagged)]
        enum InTurn { Known(User), Other(BTreeMap<String, Value>) }

        #[attr(untagged)]
        enum Outer { Count(u8), Members(Vec<Member>) }
    }
    let forged = r#"{"name":"Eve","admin":true}"#;
    assert_eq!(faults(Member::parse(forged)), ["admin read_only"]);
    assert_eq!(faults(InTurn::parse(forged)), ["admin read_only"]);
    assert_eq!(faults(Outer::parse(format!("[{forged}]"))), ["[0].admin read_only"]);
    assert!(matches!(Member::parse_with(forged, IGNORING), Ok(Member::Known(User { admin: false, .. }))));
}

#[test]
fn a_type_that_is_converted_by_serde_keeps_it_through_a_patch() {
    models! {
        #[attr(like_serde)]
        #[serde(from = "Team", into = "Team")]
        #[attr(serde)]
        struct Wrapped(Team);
    }
    impl From<Team> for Wrapped {
        fn from(team: Team) -> Self {
            Self(team)
        }
    }
    impl From<Wrapped> for Team {
        fn from(wrapped: Wrapped) -> Self {
            wrapped.0
        }
    }
    let team = Wrapped(stored(&format!(r#"{{"lead":{ADA}}}"#)));
    let lead = team.patched(r#"{"lead":{"name":"Eve"}}"#).unwrap().0.lead;
    assert_eq!(lead, Some(User { name: "Eve".into(), ..stored(ADA) }));
    assert_eq!(
        faults(team.patched(r#"{"members":[{"name":"Eve","admin":true}]}"#)),
        ["members[0].admin read_only"]
    );
}

#[test]
fn every_kind_of_default_serves() {
    models! {
        struct Defaults<T> {
            name: String,
            #[attr(output_only, default = |name| name.to_lowercase())]
            slug: String,
            #[attr(output_only)]
            token: String,
            #[attr(output_only)]
            seen: Field<u8>,
            #[attr(output_only, default = true)]
            active: bool,
            #[attr(output_only)]
            extra: Vec<T>,
        }
    }
    let written = r#"{"name":"Ada","slug":"ada","token":"","active":true,"extra":[]}"#;
    assert_eq!(shown(Defaults::<u8>::parse(Form::urlencoded("name=Ada"))), written);
    assert_eq!(stored::<Defaults<u8>>(&written.replace("ada", "x")).slug, "x");
}

#[cfg(feature = "csv")]
#[test]
fn a_table_needs_no_column_for_it() {
    assert!(User::parse_csv("name\nAda\n".as_bytes()).next().unwrap().is_ok());
    let error = User::parse_csv("Name,Admin\nAda,yes\n".as_bytes()).next().unwrap().unwrap_err();
    assert_eq!(faults::<()>(Err(error.errors().unwrap().clone())), ["Admin read_only"]);
}

#[test]
fn a_variant_that_keeps_any_key_cannot_be_patched_into_one_that_has_it() {
    #[derive(Attributes, Clone)]
    #[attr(untagged)]
    enum Person {
        Known {
            #[attr(output_only, default)]
            admin: bool,
            name: String,
        },
        Other(Value),
    }
    let other = Person::parse(r#"{"admin": true}"#).unwrap();
    assert_eq!(shown(other.patched(r#"{"name": "Eve"}"#)), "admin read_only");
    assert_eq!(shown(other.patched_with(r#"{"name": "Eve"}"#, IGNORING)), "admin read_only");
    assert_eq!(shown(other.patched(r#"{"age": 1}"#)), r#"{"admin":true,"age":1}"#);
}

#[test]
fn a_trusted_patch_changes_it_with_the_variant_and_clears_the_part_that_holds_it() {
    #[derive(Attributes, Clone)]
    #[attr(tag = "t")]
    enum Stage {
        A {
            #[attr(output_only)]
            k: u8,
        },
        B {
            #[attr(output_only)]
            k: u8,
        },
    }
    #[derive(Attributes, Clone)]
    struct Job {
        #[attr(flatten)]
        stage: Option<Stage>,
    }
    let (job, next) = (stored::<Job>(r#"{"t": "A", "k": 1}"#), r#"{"t":"B","k":2}"#);
    assert_eq!([shown(job.patched_with(next, TRUSTED)), shown(job.patched(next))], [next, "k read_only"]);
    assert_eq!(shown(job.patched_with(r#"{"t": null, "k": null}"#, TRUSTED)), "{}");
}

#[test]
fn the_value_of_missing_reads_back_from_storage() {
    #[derive(Attributes)]
    struct Score {
        #[attr(missing = -1, min = 0)]
        points: i8,
    }
    let record = Score::parse("{}").unwrap().to_trusted_json_string();
    assert_eq!(
        [shown(Score::parse_with(&record, TRUSTED)), shown(Score::parse(&record))],
        [&record, "points min"]
    );
}
