//! A field with `identity`, which tells its model from the other items of a list.

use super::{Codec, Plan};
use crate::contract::{Identity, Origin, Patch, Reader, SentIdentity};
use crate::data::{Field, Storage};
use crate::errors::Failed;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    pub const fn as_identity(mut self) -> Self {
        self.declared.key.is_identity = true;
        self
    }

    /// Adds the field's value, if it has one.
    pub fn identify(&self, slot: &S, identity: &mut Identity) {
        if let Field::Value(value) = St::state(slot) {
            let is_initial = self.declared.access().is_servers() && self.has_constant_default(slot);
            let origin = if is_initial { Origin::Initial } else { Origin::Given };
            identity.add(self.declared.key.name, origin, &|writer| {
                self.codec.write(value, writer, &self.declared.options)
            });
        }
    }

    /// Adds the identity of the model that the field flattens or wraps.
    #[inline]
    pub fn identify_within(&self, slot: &S, identity: &mut Identity) {
        if let Field::Value(value) = St::state(slot) {
            self.codec.identify(value, identity);
        }
    }

    /// Notes the value here if the field is an identity. It builds nothing, and so always fails.
    pub(super) fn note_identity(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        sent: &SentIdentity,
    ) -> Failed {
        let key = &self.declared.key;
        let place = reader.cursor.value_id();
        if !key.is_identity || reader.at_absent_value() {
            return reader.skip().err().unwrap_or(Failed);
        }
        match reader.attempt(|reader| self.read_by_row(reader, patch, &self.declared.presence)) {
            Some(slot) => sent.note(key, place, &|identity| self.identify(&slot, identity)),
            None => {
                // No stored item has a value that does not read.
                sent.note(key, place, &|identity| {
                    identity.add(key.name, Origin::Given, &|writer| writer.undefined())
                });
                reader.skip().ok();
            }
        }
        Failed
    }
}
