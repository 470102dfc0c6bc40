//! The types beyond text, numbers, dates, lists and maps.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::num::{NonZeroI128, NonZeroU8};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use nullable_core::{Attributes, Field};
use serde_json::{Value, json};

use crate::outcome::{found, round_trips, written};

/// Lets any type stand at the top.
#[derive(Attributes)]
struct Just<T>(T);

/// Each of `same` is written as it was read, and each of `bad` is a `type` error.
#[track_caller]
fn reads<T>(same: Value, bad: Value)
where
    Just<T>: Attributes,
{
    round_trips::<Vec<Just<T>>>(same);
    for value in bad.as_array().unwrap() {
        assert_eq!(found::<Just<T>>(value.clone()), ["type"], "for {value}");
    }
}

#[test]
fn sets_refuse_repeats() {
    reads::<HashSet<u8>>(json!([[], [1]]), json!([1, {}]));
    assert_eq!(written::<Just<BTreeSet<u8>>>(json!([2, "1"])), json!([1, 2]));
    assert_eq!(
        found::<Just<(HashSet<u8>, BTreeSet<u8>)>>(json!([[1, "1"], [1, 2, 1]])),
        ["[0] unique", "[1] unique"]
    );
}

#[test]
fn arrays_and_tuples_have_one_length() {
    reads::<[u8; 2]>(json!([[1, 2]]), json!([[], [1], [1, 2, 3], "12"]));
    reads::<[u8; 0]>(json!([[]]), json!([[1]]));
    reads::<(u8,)>(json!([[1]]), json!([1, [1, 2]]));
    reads::<(u8, Option<String>, [bool; 1])>(json!([[1, null, [true]]]), json!([[1, "a"], {}]));
    assert_eq!(
        found::<Just<(u8, [String; 2])>>(json!(["x", ["", []]])),
        ["[0] type", "[1][0] empty", "[1][1] type"]
    );
}

#[test]
fn queues_and_pointers_are_what_they_hold() {
    reads::<VecDeque<u8>>(json!([[], [2, 1, 2]]), json!([1]));
    reads::<Rc<Vec<u8>>>(json!([[1]]), json!([1]));
    reads::<Arc<u8>>(json!([1]), json!(["x"]));
    reads::<Cow<'static, str>>(json!(["a\n"]), json!([[]]));
    assert_eq!(found::<Just<Arc<Vec<Rc<str>>>>>(json!([""])), ["[0] empty"]);
}

#[test]
fn a_char_is_one_character() {
    reads::<char>(json!(["a", "😀", "\"", "\0"]), json!(["", "ab", "e\u{301}", 10, true]));
    assert_eq!(written::<Just<char>>(json!(7)), json!("7"));
}

#[test]
fn a_path_is_text() {
    reads::<PathBuf>(json!(["../a b/", r"C:\x"]), json!([["a"]]));
    assert_eq!(found::<Just<PathBuf>>(json!("")), ["empty"]);
}

#[cfg(unix)]
#[test]
fn a_stored_path_that_is_not_unicode_is_invalid() {
    use std::os::unix::ffi::OsStrExt;
    let path = PathBuf::from(std::ffi::OsStr::from_bytes(b"\xff"));
    assert_eq!(crate::support::faults(Just(path).validate()), ["type"]);
}

#[test]
fn addresses_are_written_in_their_usual_form() {
    reads::<IpAddr>(json!(["10.0.0.1", "::1"]), json!(["", "localhost", 1]));
    reads::<Ipv4Addr>(json!(["10.0.0.1"]), json!(["::1", "10.0.0.256"]));
    reads::<SocketAddr>(json!(["10.0.0.1:80", "[::1]:80"]), json!(["10.0.0.1"]));
    assert_eq!(written::<Just<Ipv6Addr>>(json!("0:0:0:0:0:0:0:A")), json!("::a"));
}

#[test]
fn a_nonzero_integer_refuses_zero() {
    reads::<NonZeroU8>(json!([1, 255]), json!([0, "0", false, 256, -1]));
    assert_eq!(written::<Just<NonZeroI128>>(json!("-1")), json!(-1));
}

#[test]
fn null_is_never_turned_into_a_value_that_the_type_lacks() {
    #[derive(Attributes)]
    struct Nulls {
        count: NonZeroU8,
        letter: char,
        pair: [u8; 2],
        address: Field<IpAddr>,
        set: BTreeSet<u8>,
        shared: Arc<u8>,
    }
    let mut input =
        json!({"count": null, "letter": null, "pair": null, "address": null, "set": null, "shared": null});
    assert_eq!(found::<Nulls>(input.clone()), ["count required", "letter required", "pair required"]);
    (input["count"], input["letter"], input["pair"]) = (json!(1), json!("a"), json!([1, 2]));
    assert_eq!(
        written::<Nulls>(input),
        json!({"count": 1, "letter": "a", "pair": [1, 2], "set": [], "shared": 0})
    );
}

#[cfg(feature = "uuid")]
#[test]
fn a_uuid_is_written_in_lower_case_with_hyphens() {
    let id = "9b2f4c1e-7a3d-4e58-b6c0-1d2e3f405a6b";
    reads::<uuid::Uuid>(json!([id]), json!(["", id[1..], 1]));
    assert_eq!(written::<Just<uuid::Uuid>>(json!(id.replace('-', "").to_uppercase())), json!(id));
}

#[cfg(feature = "url")]
#[test]
fn a_url_is_absolute_and_normalized() {
    reads::<url::Url>(
        json!(["https://example.com/a?b", "mailto:a@example.com"]),
        json!(["", "/a", "http://"]),
    );
    assert_eq!(written::<Just<url::Url>>(json!("HTTP://Example.com:80")), json!("http://example.com/"));
}

#[cfg(feature = "decimal")]
mod decimal {
    use rust_decimal::Decimal;

    use super::*;
    use crate::outcome::rule;
    use crate::support::faults;

    #[test]
    fn a_decimal_is_read_from_the_digits_of_the_text() {
        let read = |text: &str| Just::<Decimal>::parse(text).map(|Just(decimal)| decimal.to_string());
        for exact in ["0.1000000000000000000000000001", "79228162514264337593543950335", "1.50", "-0.01"] {
            assert_eq!(read(exact).unwrap(), exact);
        }
        assert_eq!(read("15e-1").unwrap(), "1.5");
        for too_long in ["0.10000000000000000000000000001", "79228162514264337593543950336", "1e-29", "1e99"]
        {
            assert_eq!(faults(read(too_long)), ["type"], "for {too_long}");
        }
        reads::<Decimal>(json!(["19.90", "0"]), json!(["", "1,5", "NaN", []]));
    }

    #[test]
    fn a_decimal_takes_the_rules_and_literals_of_a_number() {
        #[derive(Attributes)]
        struct Price {
            #[attr(default = 0.05, min = 0, max = 99.99, precision = 2)]
            net: Decimal,
            #[attr(multiple_of = 0.05)]
            cash: Option<Decimal>,
        }
        assert_eq!(written::<Price>(json!({})), json!({"net": "0.05"}));
        rule::<Price>("net", json!([99.99, "1.500"]), json!(["1.005"]), "precision", json!({"precision": 2}));
        rule::<Price>("net", json!([]), json!([100]), "max", json!({"max": "99.99"}));
        rule::<Price>("cash", json!([1.15]), json!([1.16]), "multiple_of", json!({"multiple_of": "0.05"}));
    }
}

#[test]
fn a_value_keeps_the_sign_of_zero() {
    #[derive(Attributes)]
    struct Any(serde_json::Value);
    let written = Any::parse("[-0, 0]").unwrap().to_json_string();
    assert!(written.starts_with("[-0") && written.ends_with(",0]"), "{written}");
}
