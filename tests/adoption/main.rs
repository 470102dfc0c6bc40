//! Coming from serde: `like_serde`, the same powers without it, more types, and the bridge.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

/// The same, with serde's derives and `like_serde`.
macro_rules! adopted {
    ($($model:item)*) => {$(
        #[derive(nullable_core::Attributes, serde::Serialize, serde::Deserialize, Debug, Clone, PartialEq)]
        #[attr(like_serde)]
        $model
    )*};
}

mod any_case;
mod bridge;
mod bytes;
mod differences;
mod like_serde;
mod like_serde_patches;
mod omitted;
mod other;
mod prefix;
mod tags;
mod types;
mod with_serde;

use std::fmt::Debug;

use nullable_core::{Attributes, Form, Input};

/// What `text` is written as once it is parsed. Each source must give the same model.
#[track_caller]
fn rewritten<T: Attributes + PartialEq + Debug>(text: &str) -> String {
    let model = T::parse(text).unwrap();
    assert_eq!(T::parse(text.parse::<Input>().unwrap()).as_ref(), Ok(&model));
    assert_eq!(T::parse(text.parse::<serde_json::Value>().unwrap()).as_ref(), Ok(&model));
    assert_eq!(model.to_json(), model.to_json_string().parse::<serde_json::Value>().unwrap());
    model.to_json_string()
}

#[track_caller]
fn round_trips<T: Attributes + PartialEq + Debug>(text: &str) {
    assert_eq!(rewritten::<T>(text), text);
}

/// It comes back from the inputs of a form, and that form can be filled again.
#[track_caller]
fn survives_a_form<T: Attributes + PartialEq + Debug>(text: &str) {
    let model = T::parse(text).unwrap();
    let form = Form::from_inputs(model.to_pairs());
    assert_eq!(T::parse(&form).as_ref(), Ok(&model));
    assert_eq!(T::parse(Form::from_inputs(T::partial_cstruct(&form).unwrap().to_pairs())), Ok(model));
}

/// The output after a patch, or else its faults.
#[track_caller]
fn patched<T: Attributes + Clone>(stored: &str, patch: &str) -> String {
    match T::parse(stored).unwrap().patched(patch) {
        Ok(model) => model.to_json_string(),
        errors => support::faults(errors).join(", "),
    }
}
