//! What a field makes of a form's blank input, and of one that was not sent.

use super::{Codec, Plan};
use crate::Field;
use crate::errors::{Failed, Found};
use crate::input::{Input, Object};
use crate::presence::{Capacity, Fill, Storage};
use crate::reader::{Blanks, Node, Reader};
use crate::types::Kind;

static NO_KEYS: Input = Input::Object(Object::new());

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    pub(super) fn needs_value(&self) -> bool {
        St::CAPACITY == Capacity::Value && self.presence.default == Fill::Nothing
    }

    pub(super) fn blank_is_missing(&self, reader: &Reader<'_>, found: Found) -> bool {
        // A newtype has its own `empty`, and is asked.
        let allows_empty = self.style.empty || (C::LEAF == Kind::Object && self.needs_value());
        let is_empty_text = reader.is_browser() && C::KIND == Kind::Text && allows_empty;
        // A group of inputs that must be there is read, so that each blank one gets its own error.
        let is_needed_group = found == Found::Object && self.needs_value();
        !is_empty_text && !is_needed_group && reader.at_blank_form_value()
    }

    /// What a list of these does with a form's blank items.
    pub(super) fn blank_items(&self) -> Blanks {
        match self.needs_value() {
            false if self.presence.absence_without_null().is_some() => Blanks::Dropped,
            false => Blanks::Kept,
            true if C::KIND == Kind::Text && self.style.empty => Blanks::KeptFromBrowser,
            true => Blanks::Dropped,
        }
    }

    /// A browser sends nothing for an unticked checkbox, an empty selection, or a group of them.
    pub(super) fn read_unsent(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let unsent = match C::KIND {
            Kind::Bool => self.codec.null_equivalent(),
            _ if self.presence.is_required() => None,
            Kind::List | Kind::Map => self.codec.null_equivalent(),
            Kind::Object => Some(reader.on_node(Node::Input(&NO_KEYS), |reader| self.read_value(reader))?),
            _ => None,
        };
        match unsent {
            Some(value) => self.finish(reader, Field::Value(value)),
            None => self.store(reader, Field::Missing),
        }
    }
}
