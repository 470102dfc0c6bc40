use nullable_core::Attributes;

#[derive(Attributes)]
#[attr(renameAll = "camelCase", deny_unknown_fields, unknown = denny)]
struct Misspelled {
    #[attr(min_lenght = 2, message = "is short", nulable, sparkle)]
    name: String,
    #[attr(each(emial))]
    copies: Vec<String>,
}

#[derive(Attributes)]
#[attr(rename_all = "camelcase")]
struct FromOtherCrates {
    #[attr(length(min = 1), email(message = "is no address"), custom = check, check = "check")]
    name: String,
    #[attr(range(min = 1), skip_serializing_if = "Option::is_none")]
    age: Option<u8>,
}

#[derive(Attributes)]
#[attr = "serde"]
#[attr(context, crate = 1)]
struct Malformed {
    #[attr(min = , max 5, "required", less, optional = true, nullable = 1)]
    a: Option<u8>,
    #[attr(rename = b, min = "1", each, timestamp = nanos)]
    b: u8,
    #[attr(min = 1, min = 2, default, message = "is odd")]
    c: u8,
    #[attr(regex = "(a", one_of = [], uuid(version = 9))]
    d: String,
    #[attr(one_of = 1..=5, multiple_of = 0, default = drop, required_if = is_needed)]
    e: Option<u8>,
    #[attr(uuid(release = 4), with = |text| text)]
    f: String,
}

// The uses of a model with mistakes add no error.
#[derive(Attributes)]
struct Holder {
    #[attr(flatten)]
    inner: Misspelled,
    list: Vec<Malformed>,
}

fn main() {
    let _ = Malformed::parse("{}").map(|model| model.to_json());
}
