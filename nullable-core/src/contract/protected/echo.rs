//! Input that only sends back what the client was given. It asks for no change, though it may not read as what is stored.

use crate::contract::{Reader, peek_tree};
use crate::data::{Dialect, Fingerprint, Input, Object, Output};

/// What a client is given, to send it back from the source of `reader`.
pub fn output_for(reader: &Reader<'_>) -> Output {
    if reader.cursor.is_form() { Output::Inputs } else { Output::Json }
}

/// That of the value here. The reader does not move.
pub fn sent_here(reader: &mut Reader<'_>) -> Option<Fingerprint> {
    peek_tree(reader).map(|sent| Fingerprint::of(&sent, reader.cursor.dialect()))
}

/// What may come back for all of `written`.
pub fn whole_echoes(written: &Input, dialect: Dialect) -> impl Iterator<Item = Fingerprint> + use<> {
    let rounded = has_long_number(written).then(|| serde_json::Value::from(written.clone()).into());
    let rounded = rounded.map(|rounded| Fingerprint::of(&rounded, dialect));
    [Fingerprint::of(written, dialect)].into_iter().chain(rounded)
}

fn has_long_number(tree: &Input) -> bool {
    match tree {
        Input::Number(number) => !number.0.fits_json(),
        Input::Array(items) => items.iter().any(has_long_number),
        Input::Object(entries) => entries.iter().any(|(_, value)| has_long_number(value)),
        _ => false,
    }
}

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
