#![deny(deprecated)]

use nullable_core::Attributes;
use serde::{Deserialize, Serialize};

#[derive(Attributes, Serialize, Deserialize)]
struct Leaks {
    #[serde(skip_serializing)]
    password: String,
    #[serde(skip_serializing)]
    #[attr(write_only)]
    token: String,
}

#[derive(Attributes, Serialize, Deserialize)]
#[attr(like_serde)]
struct Login {
    #[attr(min_length = 8, write_only)]
    password: String,
}

#[derive(Serialize, Deserialize)]
struct Wrapper<T>(T);

#[derive(Attributes, Serialize, Deserialize)]
#[attr(like_serde)]
struct OutOfReach {
    login: Wrapper<Login>,
}

fn main() {}
