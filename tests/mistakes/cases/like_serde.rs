use std::collections::BTreeMap;

use nullable_core::Attributes;

#[derive(Attributes)]
#[attr(like_serde)]
struct Borrowed<'a> {
    name: &'a str,
}

#[derive(Attributes)]
#[attr(like_serde)]
#[serde(remote = "std::time::Duration")]
struct Remote {
    #[serde(getter = "std::time::Duration::as_secs")]
    secs: u64,
    #[serde(borrow, defualt)]
    name: String,
}

#[derive(Attributes)]
#[attr(like_serde)]
struct Tuple(#[serde(skip_serializing)] u8, #[serde(skip_serializing_if = "Option::is_none")] Option<u8>, u8);

#[derive(Attributes)]
#[attr(like_serde)]
enum Functions {
    #[serde(deserialize_with = "read")]
    Pair(u8, u8),
}

#[derive(Attributes)]
#[attr(like_serde)]
#[serde(from = "String")]
struct Converted {
    #[attr(trim, min_length = 1)]
    text: String,
}

impl From<String> for Converted {
    fn from(text: String) -> Self {
        Self { text }
    }
}

#[derive(Attributes)]
#[attr(like_serde)]
#[serde(deny_unknown_fields)]
struct Closed {
    #[serde(flatten)]
    rest: BTreeMap<String, u8>,
}

#[derive(Attributes)]
#[attr(like_serde)]
struct Contradictions {
    #[serde(deserialize_with = "read")]
    #[attr(fallback = 0)]
    a: u8,
    #[serde(skip_serializing)]
    #[attr(read_only)]
    b: u8,
}

#[derive(Attributes)]
#[attr(like_serde)]
#[rustfmt::serde_as]
struct Rewritten {
    a: u8,
}

fn main() {}
