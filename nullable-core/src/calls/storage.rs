//! Storing a model, and loading it as it was.
//!
//! A model is stored as plain JSON wherever that loads as the same. The writer says when it cannot be sure, as for a
//! variant with no tag. The JSON is then loaded on trial, and if that gives another value, it is written with a
//! [mark](crate::data::marks) in each doubtful place.

use super::call::{Call, Content, Opener, Raw, on_reader};
use super::run;
use super::work::{OPTIONS, Read, Work};
use crate::contract::{FieldValue, Purpose, Reader, parse_scalar};
use crate::data::marks::{self, Unmarked};
use crate::data::{Brought, Input, Limits, Output, OutputOnlyKeys, Settings};
use crate::errors::{Errors, Failed, Findings};
use crate::wire::{Node, Writer, Written};

pub const OPENER: Brought = Brought(&Opener(open));

/// How deep the JSON of a value of this `depth` may be, with its marks.
pub fn marked_depth(depth: usize) -> usize {
    depth.saturating_mul(4)
}

/// Runs a call on trusted input, with its marks set aside if it has any.
fn open(call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings> {
    let mut plain = Call { ..*call };
    plain.settings.limits.opener = None;
    if !may_have_marks(call.raw) {
        return plain.find(work);
    }
    let mut tree = Err(Failed);
    let mut whole = Call { record: None, purpose: Purpose::New, ..plain };
    whole.settings.limits.depth = marked_depth(call.settings.limits.depth);
    whole.find(&mut Read::<Input>(&mut tree))?;
    let stored = Unmarked::of(tree.expect("a failure is always reported"), parse_scalar);
    on_reader(&mut Reader::on_stored(&stored, call.purpose, &call.settings), work)
}

fn may_have_marks(raw: Raw<'_>) -> bool {
    fn in_tree(top: Node<'_>) -> bool {
        let mut nodes = vec![top];
        while let Some(node) = nodes.pop() {
            if node.entries().any(|(key, _)| marks::may_be_in(key)) {
                return true;
            }
            nodes.extend(node.items().chain(node.entries().map(|(_, value)| value)));
        }
        false
    }
    match raw {
        Raw::Text(text) => marks::may_be_in(text),
        Raw::Bytes(bytes, decode) => decode(bytes, 1).is_ok_and(|text| marks::may_be_in(&text)),
        Raw::Tree(source) => match source.content() {
            Content::Tree(node) => in_tree(node),
            Content::Source(raw) => may_have_marks(raw),
            Content::Other => false,
        },
    }
}

pub fn load<T: FieldValue>(raw: Raw<'_>, mut settings: Settings<'_>) -> Result<T, Errors> {
    settings.limits.output_only = OutputOnlyKeys::Trusted;
    settings.limits.opener = Some(OPENER);
    run::build(raw, settings, Purpose::Load)
}

/// The tree to store in the place of `plain`, if that may not load as `model`.
fn settled<T: FieldValue>(model: &T, plain: &Written) -> Option<Input> {
    if !plain.is_in_doubt {
        return None;
    }
    let marked = run::tree(model, Output::Marked);
    // Storing takes no context, and so cannot try a model that needs one.
    if T::NEEDS_CONTEXT {
        return Some(marked);
    }
    let unlimited = Settings::new(Limits { bytes: usize::MAX, depth: usize::MAX, ..Limits::DEFAULT });
    // A tree has a wide integer as text, so it is tried too.
    let loads =
        |raw| load::<T>(raw, unlimited).is_ok_and(|loaded| run::tree(&loaded, Output::Marked) == marked);
    let is_settled =
        loads(Raw::Text(&plain.text)) && loads(Raw::Tree(&run::tree(model, Output::TrustedJson)));
    (!is_settled).then_some(marked)
}

pub fn text<T: FieldValue>(model: &T) -> String {
    let plain = run::json_text(model, Output::TrustedJson);
    settled(model, &plain).map_or(plain.text, |marked| marked.to_string())
}

pub fn json<T: FieldValue>(model: &T) -> serde_json::Value {
    match settled(model, &run::json_text(model, Output::TrustedJson)) {
        Some(marked) => marked.into(),
        None => Writer::json_tree(Output::TrustedJson, &|writer| model.write(writer, OPTIONS)),
    }
}

/// It keeps the order of keys, which a `Value` may not. `None` if a part of the model cannot be written.
pub fn tree<T: FieldValue>(model: &T) -> Option<Input> {
    let plain = run::json_text(model, Output::TrustedJson);
    (!plain.has_gap).then(|| settled(model, &plain).unwrap_or_else(|| run::tree(model, Output::TrustedJson)))
}
