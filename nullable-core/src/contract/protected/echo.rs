//! Input that only sends back what the client was given. It asks for no change, though it may not read as what is stored.

use crate::data::{Dialect, Input, Object};

/// Whether `sent` is what was `written`, or a part of it that a merge patch may name.
pub fn echoes(sent: &Input, written: &Input, dialect: Dialect) -> bool {
    match (sent, written) {
        (Input::Object(sent), Input::Object(_)) => {
            let written = written.by_key();
            sent.iter().all(|(key, sent)| {
                written.get(key.as_str()).is_some_and(|written| echoes(sent, written, dialect))
            })
        }
        (Input::String(sent), Input::String(written)) if dialect == Dialect::Browser => {
            *sent == written.replace("\r\n", "\n")
        }
        _ if dialect != Dialect::Json => as_inputs(written).is_some_and(|written| written == *sent),
        // `to_json` may have rounded a number.
        _ => sent == written || *sent == serde_json::Value::from(written.clone()).into(),
    }
}

/// What a form that was filled from `tree` sends back, if anything.
fn as_inputs(tree: &Input) -> Option<Input> {
    let entries: Object = match tree {
        Input::Array(items) => (0..)
            .zip(items)
            .filter_map(|(at, item): (usize, _)| Some((at.to_string(), as_inputs(item)?)))
            .collect(),
        Input::Object(entries) => {
            entries.iter().filter_map(|(key, value)| Some((key, as_inputs(value)?))).collect()
        }
        Input::Undefined | Input::Null => return Some("".into()),
        Input::String(_) => return Some(tree.clone()),
        Input::Bool(_) | Input::Number(_) => return Some(tree.to_string().into()),
    };
    (!entries.is_empty()).then(|| entries.into())
}
