//! A read-only value that a patch states again.

use std::collections::HashSet;

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Form, with};
use serde::{Deserialize, Serialize};

use crate::sources::patch;
use crate::support::faults;

#[derive(Serialize, Deserialize, Debug, Clone, PartialEq)]
struct Database {
    host: String,
    #[serde(skip_serializing)]
    password: String,
}

models! {
    struct Login {
        user: String,
        #[attr(write_only)]
        password: String,
    }

    struct Service {
        #[attr(read_only, with = with::serde)]
        db: Database,
        #[attr(read_only)]
        login: Login,
        #[attr(read_only)]
        others: Vec<Login>,
        #[attr(read_only, flatten)]
        flat: Login,
        #[attr(read_only, format = "%Y-%m-%d")]
        made: DateTime<Utc>,
        #[attr(read_only, timestamp = seconds)]
        seen: DateTime<Utc>,
        #[attr(read_only, transform = |count: u32| count + 1)]
        count: u32,
        #[attr(read_only, serialize_default = "nobody")]
        owner: Option<String>,
        #[attr(read_only)]
        ports: HashSet<u8>,
        #[attr(read_only)]
        cached: Cached,
    }

    struct Cached {
        size: u8,
        #[attr(skip)]
        hits: u8,
    }
}

fn stored() -> Service {
    let login = Login { user: "u".into(), password: "right".into() };
    let moment = DateTime::from_timestamp(1_709_296_200, 123_456_789).unwrap();
    Service {
        db: Database { host: "h".into(), password: "right".into() },
        others: vec![login.clone()],
        flat: login.clone(),
        login,
        made: moment,
        seen: moment,
        count: 1,
        owner: None,
        ports: (0..9).collect(),
        cached: Cached { size: 1, hits: 5 },
    }
}

#[test]
fn a_models_own_output_is_a_patch_that_changes_nothing() {
    let stored = stored();
    assert_eq!(stored.patched(stored.to_json_string()).as_ref(), Ok(&stored));
    assert_eq!(stored.patched(stored.to_json()).as_ref(), Ok(&stored));
    assert_eq!(stored.patched(Form::from_inputs(stored.to_pairs())).as_ref(), Ok(&stored));
}

#[test]
fn the_stored_value_stays_when_an_equal_one_comes_in_another_spelling() {
    let spelled = r#"{"made":" 2024-3-1","ports":[8,7,6,5,4,3,2,1,"0"],"cached":{"size":"1"}}"#;
    assert_eq!(patch(&stored(), spelled), Ok(stored()));
    assert_eq!(faults(patch(&stored(), r#"{"made":"2024-03-02"}"#)), ["made read_only"]);
}

#[test]
fn a_part_that_serde_never_writes_is_not_replaced() {
    assert_eq!(patch(&stored(), r#"{"db":{"password":"x"}}"#), Ok(stored()));
    assert_eq!(faults(patch(&stored(), r#"{"db":{"host":"x","password":"x"}}"#)), ["db read_only"]);
}

#[test]
fn the_answer_does_not_tell_whether_a_secret_was_guessed() {
    let patches = [
        (r#"{"login":{"password":"?"}}"#, "login read_only"),
        (r#"{"others":[{"user":"u","password":"?"}]}"#, "others read_only"),
        (r#"{"password":"?"}"#, "password read_only"),
    ];
    for (text, fault) in patches {
        let [right, wrong] = ["right", "wrong"].map(|guess| patch(&stored(), &text.replace('?', guess)));
        assert_eq!(right, wrong);
        assert_eq!(faults(right), [fault]);
    }
}
