//! Changing a stored field: by a patch, or by `set_attr`.

use super::{Access, Codec, Plan};
use crate::Field;
use crate::changes::differences;
use crate::errors::{Entry, Failed, Path, faults};
use crate::input::{Input, Object};
use crate::presence::{State, Storage};
use crate::reader::{Purpose, Reader};
use crate::writer::{Output, Writer};

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    pub fn merge_slot(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        if reader.purpose == Purpose::Assign {
            return self.assign(reader, slot);
        }
        let state = self.state_here(reader);
        if let Some(State::Missing | State::Undefined) = state {
            return reader.skip();
        }
        reader.touched += 1;
        self.guard(reader, slot, |reader, slot| match state {
            None if St::value_mut(slot).is_some() && !C::KIND.is_scalar() => self.merge_value(reader, slot),
            _ => reader.replace(slot, |reader| self.read_with(reader, &self.presence)),
        })
    }

    /// Runs `change`, which may restate a read-only field but not change it.
    pub(super) fn guard(
        &self,
        reader: &mut Reader<'_>,
        slot: &mut S,
        change: impl FnOnce(&mut Reader<'_>, &mut S) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        if self.access != Access::ReadOnly {
            return change(reader, slot);
        }
        let (before, mark) = (self.identity(slot), reader.report.mark());
        let outcome = change(reader, slot);
        reader.report.proceed()?;
        let after = self.identity(slot);
        if outcome.is_ok() && after == before {
            return Ok(());
        }
        // A flattened field has no path of its own, so its keys answer for it.
        let mut paths = Vec::new();
        if self.key.is_flattened() {
            paths.extend(reader.report.since(mark).iter().map(Entry::path));
            let [before, after] = [before, after]
                .map(|tree| if tree.is_undefined() || tree.is_null() { Object::new().into() } else { tree });
            differences(Some(&before), Some(&after), &mut Path::default(), &mut paths);
        }
        reader.report.forget(mark);
        if paths.is_empty() {
            paths.push(Path::default());
        }
        for path in paths {
            reader.report.add(|| faults::read_only().at(path.to_string()));
        }
        Err(Failed)
    }

    fn identity(&self, slot: &S) -> Input {
        Writer::tree(Output::Identity, |writer| self.write_slot(writer, slot))
    }

    /// Merges into the value that the slot holds, and transforms the outcome.
    pub(super) fn merge_value(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        let value = St::value_mut(slot).ok_or(Failed)?;
        let merged = self.enter(reader, |reader| self.codec.merge(value, reader, &self.style));
        self.after_failure(reader, merged)?;
        if let Some(copy) = (self.steps().copy)(value) {
            *slot = self.finish(reader, Field::Value(copy))?;
        }
        Ok(())
    }

    fn assign(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        if !reader.route.is_empty() {
            let value = St::value_mut(slot).ok_or_else(|| reader.dead_end())?;
            return self.enter(reader, |reader| self.codec.merge(value, reader, &self.style));
        }
        reader.replace(slot, |reader| match self.state_here(reader) {
            None => self.read_value(reader).and_then(|value| self.finish(reader, Field::Value(value))),
            Some(_) => self.read_with(reader, &self.presence.without_defaults()),
        })
    }
}
