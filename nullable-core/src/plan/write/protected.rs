//! What a protected field or an `identity` tells a patch beside its value. Only such a field calls this.

use crate::data::{Access, Context, Output, Storage};
use crate::plan::{Codec, DefaultSource, Plan};
use crate::wire::{Remark, Writer};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Has `write` write the field as any other.
    #[inline]
    pub fn write_protected(&self, writer: &mut Writer<'_>, slot: &S, write: impl FnOnce(&mut Writer<'_>)) {
        match writer.output {
            Output::Writable if !self.declared.key.is_flattened() => self.hand_over_original(writer, slot),
            Output::Changes if self.declared.access() == Access::OutputOnly => writer
                .noting_entries(Remark::OutputOnly { is_default: self.has_constant_default(slot) }, write),
            _ => write(writer),
        }
    }

    /// Has `write` write an `identity` field as any other.
    #[inline]
    pub fn write_identity(&self, writer: &mut Writer<'_>, slot: &S, write: impl FnOnce(&mut Writer<'_>)) {
        if writer.output == Output::Changes && St::state(slot).is_value() {
            return writer.noting_entries(Remark::Identity, write);
        }
        write(writer);
    }

    /// `Output::Writable` leaves the field out, and takes a clone for the variant that may come in this one's place.
    #[inline(never)]
    fn hand_over_original(&self, writer: &mut Writer<'_>, slot: &S) {
        if let Some(clone) = St::state(slot).into_option().and_then(self.clone)
            && let Some(notes) = writer.notes()
        {
            notes.keep_original(self.declared.key.name, Box::new(clone));
        }
    }

    #[inline(never)]
    pub(in crate::plan) fn has_constant_default(&self, slot: &S) -> bool {
        let identity = |value: &St::Value| self.value_tree(Output::Identity, value);
        let is_constant = matches!(self.default, DefaultSource::Literal(_) | DefaultSource::Bare(_));
        let default = is_constant.then(|| self.default.get(Context::NONE)).flatten();
        default.is_some_and(|default| default.as_ref().map(identity) == St::state(slot).map(identity))
    }
}
