//! A field whose keys stand among those of the struct that holds it.

use super::{Codec, Plan};
use crate::Field;
use crate::errors::faults::{self, Expected};
use crate::errors::{Failed, Report};
use crate::model::{Record, Step};
use crate::presence::{Action, Capacity, Fill, State, Storage};
use crate::reader::{Node, Purpose, Reader};
use crate::types::Kind;
use crate::writer::{Output, Writer};

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    const KEYS: &'static Record = if let Some(record) = C::RECORD { record } else { &Record::OPEN };

    /// As `fill`. A part that can do without a value is missing when none of its keys is there.
    pub fn fill_flat(&self, reader: &mut Reader<'_>, step: Step, slot: &mut Option<S>) -> Result<(), Failed> {
        if step == Step::Salvage {
            slot.iter().for_each(|slot| self.check_flat(&mut reader.report, slot));
            return Ok(());
        }
        *slot = Some(self.read_flat(reader)?);
        Ok(())
    }

    fn read_flat(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        let has_default = self.presence.default != Fill::Nothing;
        let may_be_absent =
            St::CAPACITY != Capacity::Value && self.presence.action(State::Missing) != Action::Reject;
        if (has_default || may_be_absent) && !Self::KEYS.is_mentioned(reader)? {
            return reader.on_node(Node::Missing, |reader| self.read_with(reader, &self.presence));
        }
        let value = self.read_value(reader)?;
        self.finish(reader, Field::Value(value))
    }

    pub fn merge_flat(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        if reader.purpose == Purpose::Assign {
            return self.merge_slot(reader, slot);
        }
        if !Self::KEYS.is_mentioned(reader)? {
            return Ok(());
        }
        self.guard(reader, slot, |reader, slot| match St::value_mut(slot) {
            Some(_) => self.merge_value(reader, slot),
            None => reader.replace(slot, |reader| self.read_flat(reader)),
        })
    }

    pub fn has_keys(&self, slot: &S) -> bool {
        St::state(slot).is_value_and(|value| self.codec.has_keys(value))
    }

    /// An untagged enum or any JSON may hold what has no keys, and so cannot be written here.
    fn is_keyless(&self, value: &St::Value) -> bool {
        matches!(C::KIND, Kind::Mixed | Kind::Any) && !self.codec.has_keys(value)
    }

    pub fn check_flat(&self, report: &mut Report<'_>, slot: &S) {
        self.check_field(report, slot);
        if let Some(value) = St::state(slot).into_option().filter(|value| self.is_keyless(value)) {
            let found = Node::Input(&self.tree(Output::Json, value)).found();
            report.add_at(|| self.key.hop(), || faults::wrong_type(Expected::OBJECT, found));
        }
    }

    pub fn write_flat(&self, writer: &mut Writer, slot: &S) {
        if let Field::Value(value) = St::state(slot)
            && !self.is_hidden(writer)
            && !self.is_keyless(value)
        {
            writer.inlined(|writer| self.codec.write(value, writer, &self.style));
        }
    }
}
