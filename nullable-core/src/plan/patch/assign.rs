//! `set_attr` on one field.

use crate::contract::{Assignment, Change, Reader, Reading, no_such_path};
use crate::data::Storage;
use crate::errors::{Failed, messages};
use crate::plan::read::Supplied;
use crate::plan::{Codec, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Replaces the field if the path ends here, and else follows the path into its value.
    pub(super) fn assign(
        &self,
        reader: &mut Reader<'_>,
        assignment: Assignment<'_>,
        slot: &mut S,
    ) -> Result<(), Failed> {
        if reader.is_barred_from(self.declared.access()) {
            return Err(reader.report.add(messages::output_only));
        }
        if !assignment.path.is_empty() {
            let value = St::value_mut(slot).ok_or_else(|| no_such_path(reader))?;
            return self.merge_in_codec(reader, Change::Assign(assignment), value);
        }
        assignment.replace(slot, reader, |reader| match self.supplied(reader) {
            Supplied::Value => self.read_supplied(reader, Reading),
            _ => self.read_by_row(reader, Reading, &self.declared.presence.without_defaults()),
        })
    }
}
