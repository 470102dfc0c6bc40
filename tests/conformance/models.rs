//! A derived struct for each field that the cases declare.

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Field};

use crate::{Case, check};

fn squeezed(code: &str) -> String {
    code.split_whitespace().collect()
}

macro_rules! models {
    ($({ $($field:tt)* })*) => {
        pub fn run(case: &Case) {
            $(if squeezed(stringify!($($field)*)) == squeezed(&case.field) {
                #[derive(Attributes, Debug)]
                struct Model { $($field)* }
                return check::<Model>(case);
            })*
            panic!("no struct declares `{}`", case.field);
        }
    };
}

models! {
    { v: Field<String> }
    { #[attr(empty)] v: Field<String> }
    { #[attr(default = "dflt")] v: Field<String> }
    { #[attr(empty, default = "dflt")] v: Field<String> }
    { #[attr(required)] v: Field<String> }
    { #[attr(required, empty)] v: Field<String> }
    { #[attr(required, default = "dflt")] v: Field<String> }
    { #[attr(required, empty, default = "dflt")] v: Field<String> }
    { #[attr(nullable)] v: Field<String> }
    { #[attr(nullable, empty)] v: Field<String> }
    { #[attr(nullable, default = "dflt")] v: Field<String> }
    { #[attr(nullable, empty, default = "dflt")] v: Field<String> }
    { #[attr(nullable, required)] v: Field<String> }
    { #[attr(nullable, required, empty)] v: Field<String> }
    { #[attr(nullable, required, default = "dflt")] v: Field<String> }
    { #[attr(nullable, required, empty, default = "dflt")] v: Field<String> }
    { #[attr(optional)] v: Field<String> }
    { #[attr(optional, default = "dflt")] v: Field<String> }
    { #[attr(optional, default = undefined)] v: Field<String> }
    { #[attr(exact_optional)] v: Field<String> }
    { #[attr(exact_optional, default = "dflt")] v: Field<String> }
    { #[attr(undefinedable)] v: Field<String> }
    { #[attr(undefinedable, default = "dflt")] v: Field<String> }
    { #[attr(required, nullable)] v: Field<String> }
    { #[attr(required, nullable, null_default = "dflt")] v: Field<String> }
    { #[attr(nullish)] v: Field<String> }
    { #[attr(nullish, default = "dflt")] v: Field<String> }
    { #[attr(nullish, default = undefined)] v: Field<String> }
    { v: Field<i64> }
    { #[attr(default = 7)] v: Field<i64> }
    { #[attr(required)] v: Field<i64> }
    { #[attr(required, default = 7)] v: Field<i64> }
    { #[attr(nullable)] v: Field<i64> }
    { #[attr(nullable, default = 7)] v: Field<i64> }
    { #[attr(nullable, required)] v: Field<i64> }
    { #[attr(nullable, required, default = 7)] v: Field<i64> }
    { #[attr(optional)] v: Field<i64> }
    { #[attr(optional, default = 7)] v: Field<i64> }
    { #[attr(optional, default = undefined)] v: Field<i64> }
    { #[attr(exact_optional)] v: Field<i64> }
    { #[attr(exact_optional, default = 7)] v: Field<i64> }
    { #[attr(undefinedable)] v: Field<i64> }
    { #[attr(undefinedable, default = 7)] v: Field<i64> }
    { #[attr(required, nullable)] v: Field<i64> }
    { #[attr(required, nullable, null_default = 7)] v: Field<i64> }
    { #[attr(nullish)] v: Field<i64> }
    { #[attr(nullish, default = 7)] v: Field<i64> }
    { #[attr(nullish, default = undefined)] v: Field<i64> }
    { #[attr(required, blank_as_missing)] v: Field<String> }
    { #[attr(missing = "dflt", blank_as_missing)] v: Field<String> }
    { #[attr(missing = null, blank_as_missing)] v: Field<String> }
    { #[attr(missing = undefined, blank_as_missing)] v: Field<String> }
    { #[attr(missing = drop, blank_as_missing)] v: Field<String> }
    { #[attr(required, blank_as_missing)] v: Field<i64> }
    { #[attr(missing = 7, blank_as_missing)] v: Field<i64> }
    { #[attr(missing = null, blank_as_missing)] v: Field<i64> }
    { #[attr(missing = undefined, blank_as_missing)] v: Field<i64> }
    { #[attr(missing = drop, blank_as_missing)] v: Field<i64> }
    { #[attr(missing = -1, min = 0, max = 200)] v: Field<i64> }
    { #[attr(min_length = 3)] v: Field<String> }
    { #[attr(max_length = 3)] v: Field<String> }
    { #[attr(length = 2)] v: Field<String> }
    { #[attr(regex = r"^[a-z]+[0-9]$")] v: Field<String> }
    { #[attr(alphanumeric)] v: Field<String> }
    { #[attr(lowercase)] v: Field<String> }
    { #[attr(uppercase)] v: Field<String> }
    { #[attr(email)] v: Field<String> }
    { #[attr(uuid)] v: Field<String> }
    { #[attr(one_of = ["Mr", "Ms"])] v: Field<String> }
    { #[attr(coerce = false)] v: Field<String> }
    { #[attr(min = 2.0)] v: Field<f64> }
    { #[attr(max = 2.0)] v: Field<f64> }
    { #[attr(greater = 2.0)] v: Field<f64> }
    { #[attr(less = 2.0)] v: Field<f64> }
    { #[attr(positive)] v: Field<f64> }
    { #[attr(negative)] v: Field<f64> }
    { #[attr(integer)] v: Field<f64> }
    { #[attr(precision = 2)] v: Field<f64> }
    { #[attr(multiple_of = 3)] v: Field<i64> }
    { v: Field<f64> }
    { #[attr(coerce = false)] v: Field<i64> }
    { v: Field<bool> }
    { #[attr(equal = true)] v: Field<bool> }
    { v: Field<DateTime<Utc>> }
    { v: Field<Vec<String>> }
    { #[attr(unique)] v: Field<Vec<String>> }
    { #[attr(min_length = 1, max_length = 2)] v: Field<Vec<String>> }
    { #[attr(serialize_default = "dflt")] v: Field<String> }
    { #[attr(serialize_default = drop)] v: Field<String> }
    { #[attr(serialize_default = 7)] v: Field<i64> }
    { #[attr(serialize_default = drop)] v: Field<i64> }
}
