//! The format rules and the date types, against json-schema-org/JSON-Schema-Test-Suite.

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveTime};
use nullable_core::Attributes;
use serde_json::Value;

#[derive(Attributes)]
struct Email(#[attr(email)] String);

#[derive(Attributes)]
struct Ipv4(#[attr(ipv4)] String);

#[derive(Attributes)]
struct Ipv6(#[attr(ipv6)] String);

#[derive(Attributes)]
struct Uuid(#[attr(uuid)] String);

#[derive(Attributes)]
struct Strict<T>(#[attr(coerce = false)] T);

/// A reason, the suite's verdict that it overturns, the texts it covers, and how many those are.
struct Difference {
    reason: &'static str,
    suite_accepts: bool,
    covers: fn(&str) -> bool,
    count: usize,
}

/// Each text case of `file`, and whether the suite calls it valid.
fn text_cases(file: &str) -> Vec<(String, bool)> {
    let groups: Vec<Value> = serde_json::from_str(&crate::text(&format!("formats/{file}.json"))).unwrap();
    let cases = groups.iter().flat_map(|group| group["tests"].as_array().unwrap());
    cases.filter_map(|case| Some((case["data"].as_str()?.to_owned(), case["valid"] == true))).collect()
}

fn assert_agreement<T: Attributes>(file: &str, count: usize, differences: &[Difference]) {
    let mut cases = text_cases(file);
    assert_eq!(cases.len(), count);
    cases.retain(|(text, valid)| T::parse(Value::from(text.as_str())).is_ok() != *valid);
    for Difference { reason, suite_accepts, covers, count } in differences {
        let covered: Vec<_> =
            cases.extract_if(.., |(text, valid)| valid == suite_accepts && covers(text)).collect();
        assert_eq!(covered.len(), *count, "{reason}: {covered:?}");
    }
    assert_eq!(cases, [], "these differ for no stated reason");
}

fn has_zone(time: &str) -> bool {
    time.contains(['Z', 'z', '+', '-'])
}

#[test]
#[ignore = "needs ../shared/data"]
fn email_agrees() {
    assert_agreement::<Email>("email", 21, &[]);
}

#[test]
#[ignore = "needs ../shared/data"]
fn ipv4_agrees() {
    assert_agreement::<Ipv4>("ipv4", 35, &[]);
}

#[test]
#[ignore = "needs ../shared/data"]
fn ipv6_agrees() {
    assert_agreement::<Ipv6>("ipv6", 36, &[]);
}

#[test]
#[ignore = "needs ../shared/data"]
fn uuid_agrees() {
    assert_agreement::<Uuid>("uuid", 22, &[]);
}

#[test]
#[ignore = "needs ../shared/data"]
fn date_agrees() {
    assert_agreement::<Strict<NaiveDate>>("date", 75, &[]);
}

#[test]
#[ignore = "needs ../shared/data"]
fn date_time_agrees() {
    assert_agreement::<Strict<DateTime<FixedOffset>>>("date-time", 27, &[]);
}

#[test]
#[ignore = "needs ../shared/data"]
fn time_agrees_but_for_the_zone() {
    let zoned = Difference {
        reason: "a `NaiveTime` has no place for a zone, and without coercion not even `Z` is dropped",
        suite_accepts: true,
        covers: has_zone,
        count: 13,
    };
    let bare = Difference {
        reason: "a time with no zone is what a `NaiveTime` writes, so it has to be read",
        suite_accepts: false,
        covers: |text| !has_zone(text),
        count: 2,
    };
    assert_agreement::<Strict<NaiveTime>>("time", 41, &[zoned, bare]);
}
