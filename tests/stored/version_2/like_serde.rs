//! Models under `like_serde`, with the attributes of serde's that shape what is stored.

use std::collections::BTreeMap;
use std::net::SocketAddrV4;
use std::time::{Duration, SystemTime};

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::Visitor;

macro_rules! adopted {
    ($($model:item)*) => {
        models! {$(
            #[derive(Serialize, Deserialize)]
            #[attr(like_serde)]
            $model
        )*}
    };
}

#[derive(Serialize, Deserialize, Debug, Clone, PartialEq)]
enum SerdeOnly {
    Stay,
    Go { steps: u8 },
}

adopted! {
    #[serde(rename_all = "camelCase", deny_unknown_fields)]
    struct Fields {
        #[serde(rename = "ID", alias = "key")]
        id: u128,
        empty_text: String,
        none: Option<u8>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        omitted: Vec<u8>,
        #[serde(skip_serializing)]
        secret: String,
        #[serde(skip)]
        cache: u8,
        #[serde(with = "chrono::serde::ts_seconds")]
        stamp: DateTime<Utc>,
        #[attr(output_only)]
        revision: u8,
    }

    struct Foreign {
        steps: Vec<Option<SerdeOnly>>,
        by_number: BTreeMap<u8, SocketAddrV4>,
        pause: Duration,
        since: SystemTime,
        at: DateTime<Utc>,
    }

    struct Nothing;
    struct Row(u8, Option<u8>);

    #[serde(transparent)]
    struct Id { value: u8 }

    #[serde(tag = "kind", rename = "tagged")]
    struct TaggedStruct { id: Id }

    #[serde(from = "u8", into = "u8")]
    struct Converted { half: u8 }

    struct Shapes { nothing: Nothing, row: Row, tagged: TaggedStruct, converted: Converted }

    #[serde(rename_all = "snake_case", rename_all_fields = "UPPERCASE")]
    enum External { UnitVariant, One(Option<u8>), Two(u8, bool), Named { side: u8 } }

    #[serde(tag = "type")]
    enum Internal { Unit, Named { side: u8 }, #[serde(other)] Other }

    #[serde(tag = "t", content = "c")]
    enum Adjacent { Unit, One(u8), Named { side: u8 } }

    #[serde(untagged)]
    enum Untagged { Null, Number(u8), Named { side: u8 }, Text(String) }

    enum Word { Yes, #[serde(untagged)] Else(String) }

    struct Enums {
        external: Vec<External>,
        internal: Vec<Internal>,
        adjacent: Vec<Adjacent>,
        untagged: Vec<Untagged>,
        words: Vec<Word>,
    }

    struct Owner { owner: String }

    struct Flat {
        #[serde(flatten)]
        owner: Option<Owner>,
        #[serde(flatten)]
        shape: Internal,
        #[serde(flatten)]
        rest: BTreeMap<String, Value>,
    }

    struct Unread { #[serde(skip_deserializing)] id: u8 }

    #[serde(rename_all(serialize = "camelCase"))]
    struct RenamedInOutput { user_name: Option<String> }
}

impl From<u8> for Converted {
    fn from(whole: u8) -> Self {
        Self { half: whole / 2 }
    }
}

impl From<Converted> for u8 {
    fn from(converted: Converted) -> Self {
        converted.half * 2
    }
}

pub fn each(visitor: &mut impl Visitor) {
    structs(visitor);
    enums(visitor);
    visitor.visit("serde_skip_deserializing", Unread { id: 7 });
    visitor.visit("serde_renamed_in_output", RenamedInOutput { user_name: Some("ada".into()) });
}

fn structs(visitor: &mut impl Visitor) {
    let noon = DateTime::from_timestamp(1_709_296_200, 0).unwrap();
    let fields = Fields {
        id: u64::MAX.into(),
        empty_text: String::new(),
        none: None,
        omitted: Vec::new(),
        secret: "s3cret".into(),
        cache: 0,
        stamp: noon,
        revision: 3,
    };
    visitor.visit("serde_fields", fields);
    let foreign = Foreign {
        steps: vec![Some(SerdeOnly::Stay), None, Some(SerdeOnly::Go { steps: 2 })],
        by_number: [(1, SocketAddrV4::new([192, 0, 2, 1].into(), 80))].into(),
        pause: Duration::new(5, 1),
        since: noon.into(),
        at: noon,
    };
    visitor.visit("serde_foreign", foreign);
    let shapes = Shapes {
        nothing: Nothing,
        row: Row(1, None),
        tagged: TaggedStruct { id: Id { value: 2 } },
        converted: Converted { half: 3 },
    };
    visitor.visit("serde_shapes", shapes);
    let flat = |owner| Flat {
        owner,
        shape: Internal::Named { side: 1 },
        rest: [("more".into(), json!([null]))].into(),
    };
    visitor.visit("serde_flatten", vec![flat(None), flat(Some(Owner { owner: "ada".into() }))]);
}

fn enums(visitor: &mut impl Visitor) {
    let enums = Enums {
        external: vec![
            External::UnitVariant,
            External::One(None),
            External::Two(1, true),
            External::Named { side: 2 },
        ],
        internal: vec![Internal::Unit, Internal::Named { side: 3 }, Internal::Other],
        adjacent: vec![Adjacent::Unit, Adjacent::One(4), Adjacent::Named { side: 5 }],
        untagged: vec![
            Untagged::Null,
            Untagged::Number(6),
            Untagged::Named { side: 7 },
            Untagged::Text("8".into()),
        ],
        words: vec![Word::Yes, Word::Else("maybe".into())],
    };
    visitor.visit("serde_enums", enums);
}
