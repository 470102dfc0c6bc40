//! The adopted types, each with the comparison of its two derives.

use std::panic::{AssertUnwindSafe, catch_unwind};

pub use inventory;
use nullable_core::Attributes;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub struct Adopted {
    pub name: &'static str,
    pub serde_accepts: fn(&str) -> bool,
    /// What differs on a document, if anything does.
    pub difference: fn(&str) -> Option<String>,
}

inventory::collect!(Adopted);

#[macro_export]
macro_rules! add {
    ($type:ty, $equal:expr) => {
        #[allow(deprecated, unexpected_cfgs)]
        const _: () = {
            $crate::inventory::submit!($crate::Adopted {
                name: concat!(module_path!(), "::", stringify!($type)),
                serde_accepts: $crate::serde_accepts::<$type>,
                difference: |text| $crate::difference::<$type>(text, $equal),
            });
        };
    };
}

/// Some functions of these crates panic on odd input, which counts as a refusal. `main` minds that it is theirs.
fn unless_it_panics<T, E: ToString>(run: impl FnOnce() -> Result<T, E>) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(run)).map_err(|_| "a panic".to_owned())?.map_err(|error| error.to_string())
}

pub fn serde_accepts<T: DeserializeOwned>(text: &str) -> bool {
    unless_it_panics(|| serde_json::from_str::<T>(text)).is_ok()
}

pub fn equal_as_json<T: Serialize>(left: &T, right: &T) -> bool {
    serde_json::to_value(left).ok() == serde_json::to_value(right).ok()
}

pub fn difference<T: Attributes + Serialize + DeserializeOwned>(
    text: &str,
    equal: fn(&T, &T) -> bool,
) -> Option<String> {
    let (theirs, ours) =
        match (unless_it_panics(|| serde_json::from_str::<T>(text)), unless_it_panics(|| T::parse(text))) {
            (Ok(theirs), Ok(ours)) => (theirs, ours),
            (Err(_), Err(_)) => return None,
            (Ok(_), Err(errors)) => return Some(format!("only serde_json accepts it: {errors}")),
            (Err(error), Ok(_)) => return Some(format!("only serde_json refuses it: {error}")),
        };
    if !equal(&theirs, &ours) {
        return Some("the values differ".to_owned());
    }
    // One value is written by both, so that its hash maps are in one order.
    let mut written = Vec::new();
    let written = unless_it_panics(|| ours.write_json(&mut written)).ok().map(|()| written);
    // Some functions write through a hash map of their own, so serde_json gets a few tries at the same order.
    (0..200)
        .all(|_| written != unless_it_panics(|| serde_json::to_vec(&ours)).ok())
        .then(|| "the output differs".to_owned())
}
