//! The laws hold for each type, rule and keyword.

use std::collections::{BTreeMap, BTreeSet};
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::num::NonZero;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use nullable_core::Field;
use serde_json::Value;

use super::laws::fields;

fields! {
    plain_text: [] String = ["a"];
    text_lengths: [min_length = 2, max_length = 4] String = ["ab", "éé😀é"];
    text_bytes: [min_bytes = 3, max_bytes = 9] String = ["abc", "abcdefghi"];
    few_bytes: [max_bytes = 8] String = ["😀é", "abcdefgh"];
    trimmed_text: [trim, max_length = 3] String = [" a "];
    trimmed_text_with_a_least_length: [trim, min_length = 3] String = ["a c"];
    lowered_text_with_refused_values: [to_lowercase, none_of = ["root"]] String = ["rot", "roott"];
    raised_text_that_may_grow: [to_uppercase, max_length = 3] String = ["AB", "ABC"];
    blank_as_missing: [blank_as_missing, empty] String = ["a"];
    affixes: [starts_with = "a.", ends_with = "[", contains = "+"] String = ["a.x+y["];
    letter_cases: [lowercase, ascii] String = ["ab1"];
    capitals: [uppercase] String = ["AÉ"];
    alphanumeric: [alphanumeric] String = ["aB1"];
    listed_text: [one_of = ["a", "aa", "A"]] String = ["a", "A"];
    unicode_digits: [regex = r"^\d{2,4}$"] String = ["123"];
    negated_classes: [regex = r"^[^\d]\W\S.$"] String = ["a-bc"];
    words_and_spaces: [regex = r"^\w+\s\w+$"] String = ["é b"];
    regex_flags: [regex = r"(?i)\Ak[[:alpha:]&&[^z]]+(?<n>-1)?\z"] String = ["Ka", "kB-1"];
    email: [email, trim, to_lowercase] String = ["Ada.L+x@mail.example.com", "a@b.c"];
    longest_email: [email] String = [(format!("{}@{}.com", "a".repeat(64), vec!["b".repeat(61); 3].join(".")))];
    excluded_text: [excludes = "a.", slug] String = ["ab-c", "a_1"];
    host_names: [hostname] String = ["a-1.example", "1.a"];
    networks: [cidr] String = ["10.0.0.0/32", "::1/120"];
    hardware_addresses: [mac] String = ["00:1a:2b:3c:4d:5e", "001a.2b3c.4d5e"];
    base64_text: [base64] String = ["TWFuTQ==", "TWE="];
    hex_text: [hex, to_lowercase] String = ["0x1f", "ab"];
    ulids: [ulid] String = ["01ARZ3NDEKTSV4RRFFQ69G5FAV"];
    text_choices: [trim, any_of(phone, all_of(email, max_length = 9))] String = ["+4930123", "a@b.co"];
    number_choices: [any_of(max = 2, multiple_of = 10)] Option<u8> = [1, 30, null];
    uuid_text: [uuid(version = 4)] String = ["67e55044-10b1-426f-9247-bb680e5fe0c8"];
    ipv6_text: [ipv6] String = ["::1", "1:2:3:4:5:6:7:8", "1:2:3::5:6:7:f", "fe80::"];
    addresses: [] IpAddr = ["10.0.255.1", "2001:db8::1"];
    address_keys: [] BTreeMap<Ipv4Addr, bool> = [{"10.0.0.1": true}];
    sockets: [] SocketAddr = ["127.0.0.1:65535", "[::1]:80"];
    characters: [] char = ["😀"];
    #[cfg(feature = "uuid")] uuids: [] uuid::Uuid = ["67E55044-10b1-026f-0247-bb680e5fe0c8"];
    #[cfg(feature = "url")] url_text: [url] String = ["https://u:p@xn-a.example:65535/a?b#c", "http://10.0.0.1", "http://a.x1"];
    #[cfg(feature = "url")] url_schemes: [url(schemes = ["mailto", "file", "git+ssh"])] String = ["mailto:a@b.c", "file:///a", "git+ssh://a/b"];
    #[cfg(feature = "url")] urls: [] url::Url = ["https://a.example:80/", "urn:a:b", "file:///a", "filee://a:1"];

    small_integers: [] i8 = [127, -128];
    large_integers: [] u64 = [u64::MAX, 0];
    wide_integers: [] i128 = [i64::MIN, 1e38];
    wide_integers_with_bounds: [min = 5, max = u128::MAX - 1] u128 = [5, 3e38];
    integer_rules: [greater = -10, less = 200, multiple_of = 2, none_of = [4]] i32 = [-8, 2, 198];
    nonzero: [] NonZero<i8> = [1, -1];
    nonzero_unsigned: [max = 9] NonZero<u8> = [1, 9];
    strict_integers: [coerce = false] u16 = [65535];
    floats: [min = -1, less = 2.5] f64 = [-1.0, 2.375];
    single_floats: [positive] f32 = [0.125, 3.4e38];
    float_places: [precision = 2, multiple_of = 0.25] f64 = [0.25, 1236575.75];
    whole_floats: [integer, negative] f64 = [-1];
    flags: [equal = true] bool = [true];
    #[cfg(feature = "decimal")] decimals: [] rust_decimal::Decimal = ["-1.50", "9999999999999999999999999999"];
    #[cfg(feature = "decimal")] prices: [positive, max = 199.95, precision = 2] rust_decimal::Decimal = ["0.01", "199.950", "20"];
    #[cfg(feature = "decimal")] debts: [greater = -20.5, max = 0, none_of = [-1]] rust_decimal::Decimal = ["-20.49", "0.0", "-1.01"];
    #[cfg(feature = "decimal")] rates: [min = 1.25, less = 30, multiple_of = 0.01] rust_decimal::Decimal = ["1.25", "29.99"];

    dates: [] NaiveDate = ["2024-02-29", "2000-02-29", "2023-12-31", "0000-04-30"];
    instants: [] DateTime<Utc> = ["9999-12-30T23:59:59-23:59", "0000-01-02T00:00:00.123456789+01:00", "2024-03-01T12:30:00Z"];
    zoned_instants: [] DateTime<FixedOffset> = ["2024-03-01T12:30:00+01:00"];
    local_instants: [coerce = false] NaiveDateTime = ["2024-03-01T23:59:59.5"];
    times: [] NaiveTime = ["23:59:59"];
    formatted_dates: [format = "%F (%R)"] NaiveDateTime = ["2024-02-29 (23:59)"];
    timestamps: [timestamp = seconds] DateTime<Utc> = [253_402_300_799_i64, -62_167_219_200_i64];
    bounded_timestamps: [timestamp = millis, greater = DateTime::UNIX_EPOCH] DateTime<Utc> = [1];
    days_as_timestamps: [timestamp = seconds] NaiveDate = [86_400];
    times_as_timestamps: [timestamp = seconds] NaiveTime = [0, 86_399];

    plain_option: [] Option<u8> = [1, null];
    plain_field: [] Field<String> = ["a"];
    nullable: [nullable] Field<u8> = [1, null];
    required: [required] Option<u8> = [1];
    required_nullable: [required, nullable] Option<u8> = [1, null];
    optional: [optional] Option<Option<u8>> = [1];
    exact_optional: [exact_optional, default = 2] Field<u8> = [1];
    undefinedable: [undefinedable] Field<u8> = [1];
    nullish_with_default: [nullish, default = "x"] String = ["a", null];
    null_default: [optional, null_default = 3] Option<u8> = [1, null];
    default_of_null: [nullable, default = null] Field<u8> = [1, null];
    default_that_breaks_a_rule: [default = 0, min = 1] u8 = [1];
    missing_that_breaks_a_rule: [missing = "", email] String = ["a@b.co"];
    fallback_that_breaks_a_rule: [fallback = 0, min = 5] u8 = [5];
    serialize_default: [optional, serialize_default = "", min_length = 2] Option<String> = ["ab"];
    serialize_default_of_null: [optional, serialize_default = null] Option<u8> = [1];
    serialize_nothing: [optional, serialize_default = drop] Option<u8> = [1];
    write_only: [write_only] String = ["a"];
    any_json_but_null: [required] Value = [1];
    any_json: [] Value = [null, {"a": [1]}];

    lists: [min_length = 1, max_length = 3, unique] Vec<u8> = [[1, 2]];
    lists_of_options: [] Vec<Option<u8>> = [[1, null]];
    lists_of_optional_items: [each(optional)] Vec<Option<u8>> = [[1]];
    item_defaults: [each(default = 1)] Vec<u8> = [[2, null]];
    sets_of_transformed_text: [each(trim, to_lowercase)] BTreeSet<String> = [["a", "b"]];
    arrays: [] [bool; 2] = [[true, false]];
    tuples: [] (u8, Option<String>) = [[1, "a"], [2, null]];
    maps: [min_length = 1, keys(max_length = 2, trim), each(max = 9)] BTreeMap<String, u8> = [{"a": 1, "bb": 9}];
    integer_keys: [] BTreeMap<i8, bool> = [{"-128": true, "127": true, "0": false}];
    bounded_keys: [keys(greater = 9, max = 209)] BTreeMap<u64, bool> = [{"10": true, "209": true}];
    flag_keys: [] BTreeMap<bool, Option<u8>> = [{"true": 1, "false": null}];
}
