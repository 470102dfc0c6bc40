//! What a field makes of a form's blank input, and of one that was not sent.

use super::{Codec, Plan};
use crate::contract::{Kind, Purpose, Reader};
use crate::data::{Blanks, Capacity, DefaultKind, Field, Found, Input, Object, Storage};
use crate::errors::Failed;
use crate::wire::Node;

static NO_KEYS: Input = Input::Object(Object::new());

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    pub(super) fn needs_value(&self) -> bool {
        St::CAPACITY == Capacity::Plain && self.presence.default == DefaultKind::Nothing
    }

    pub(super) fn blank_is_missing(&self, reader: &Reader<'_>, found: Found) -> bool {
        // A newtype has its own `empty`, and is asked.
        let allows_empty = self.options.empty || (C::LEAF == Kind::Object && self.needs_value());
        let is_empty_text = reader.cursor.is_browser() && C::KIND == Kind::Text && allows_empty;
        // A group of inputs that must be there is read, so that each blank one gets its own error.
        let is_patched_list = C::KIND == Kind::List && reader.purpose == Purpose::Patch;
        let is_needed_group = found == Found::Object && self.needs_value() && !is_patched_list;
        !is_empty_text && !is_needed_group && reader.cursor.at_blank_form_value()
    }

    /// The empty list, where `tags[]=` says so and a missing key would mean something else.
    pub(super) fn emptied_list(&self, reader: &Reader<'_>) -> Option<St::Value> {
        let counts = reader.purpose == Purpose::Patch || self.presence.default != DefaultKind::Nothing;
        let is_emptied = C::KIND == Kind::List
            && counts
            && reader.cursor.found() == Found::List
            && reader.cursor.at_emptied_list();
        if is_emptied { self.codec.null_equivalent() } else { None }
    }

    /// What a list of these does with a form's blank items.
    pub(super) fn blank_items(&self) -> Blanks {
        match self.needs_value() {
            false if self.presence.absence_without_null().is_some() => Blanks::Dropped,
            false => Blanks::Kept,
            true if C::KIND == Kind::Text && self.options.empty => Blanks::KeptFromBrowser,
            true => Blanks::Dropped,
        }
    }

    pub(super) fn read_no_keys(&self, reader: &mut Reader<'_>) -> Result<St::Value, Failed> {
        reader.on_node(Node::Input(&NO_KEYS), |reader| self.read_value_outlined(reader))
    }

    /// A browser sends nothing for an unticked checkbox, an empty selection, or a group of them.
    pub(super) fn read_unsent(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let unsent = match C::KIND {
            Kind::Bool => self.codec.null_equivalent(),
            _ if self.presence.is_required() => None,
            Kind::List | Kind::Map => self.codec.null_equivalent(),
            Kind::Object => Some(self.read_no_keys(reader)?),
            _ => None,
        };
        match unsent {
            Some(value) => self.finish(reader, Field::Value(value)),
            None => self.store(reader, Field::Missing),
        }
    }
}
