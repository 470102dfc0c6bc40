#![deny(deprecated)]

use nullable_core::Attributes;
use serde::{Deserialize, Serialize};

#[derive(Attributes, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Differs {
    id: u8,
    first_name: String,
    last_name: String,
    #[serde(rename = "type", alias = "sort")]
    kind: String,
    #[serde(rename(serialize = "years"))]
    age: u8,
    #[serde(flatten)]
    rest: OneWord,
}

#[derive(Attributes, Serialize, Deserialize)]
#[serde(tag = "type", content = "data", rename_all = "snake_case", rename_all_fields = "kebab-case")]
enum Event {
    SignedUp { user_id: u8 },
    #[serde(rename = "bye", rename_all = "UPPERCASE")]
    Left { user_id: u8 },
}

#[derive(Attributes, Serialize, Deserialize)]
#[serde(transparent)]
struct Id {
    value: u8,
}

// None of the rest gets a warning.

#[derive(Attributes, Serialize, Deserialize)]
#[serde(rename = "Other", rename_all = "camelCase", deny_unknown_fields)]
struct OneWord {
    name: String,
    #[attr(rename = "zipCode")]
    zip_code: String,
    #[serde(skip)]
    #[attr(skip)]
    cached_sum: u8,
}

#[derive(Attributes, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
#[attr(tag = "type", rename_all = "snake_case", rename_all_fields = "camelCase")]
enum Alike {
    SignedUp {
        #[serde(rename = "userId", alias = "id")]
        #[attr(alias = "id")]
        user_id: u8,
    },
}

#[derive(Attributes, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[attr(rename_all = "snake_case")]
struct Meant {
    first_name: String,
    #[serde(rename = "_id")]
    #[attr(rename = "id")]
    id: u8,
}

#[derive(Attributes, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[attr(like_serde)]
struct Adopted {
    first_name: String,
}

#[derive(Attributes, Serialize, Deserialize)]
#[serde(transparent)]
struct Newtype(u8);

fn main() {}
