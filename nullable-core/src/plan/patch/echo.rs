//! What a client sends back for a field may not read as what is stored: a date has lost its time, a number is masked, a
//! transform would run again. It asks for no change, so the stored value stays.

use crate::contract::protected::{Search, output_for, sent_here, whole_echoes};
use crate::contract::{Conversion, Kind, Patch, Reader};
use crate::data::{Found, Input, Output, Placement, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, Plan};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Whether all that it writes for a value is sure to be read from the source of `reader` as that value.
    pub(in crate::plan) fn reads_back(&self, reader: &Reader<'_>) -> bool {
        let is_verbatim = match C::KIND {
            Kind::Text | Kind::Any => !reader.cursor.is_form(),
            Kind::Number => !reader.cursor.is_json_value(),
            kind => matches!(kind, Kind::Bool | Kind::Integer | Kind::Formatted),
        };
        is_verbatim && !STEPS && C::CONVERSION == Conversion::None
    }

    /// Whether the input here is all that the field writes. The reader does not move.
    #[inline]
    pub(super) fn is_echo(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        slot: &S,
    ) -> Result<bool, Failed> {
        if self.declared.access().is_secret() || !self.may_be_misread(reader, patch, slot) {
            return Ok(false);
        }
        self.is_as_written(reader, slot)
    }

    #[inline(never)]
    fn is_as_written(&self, reader: &mut Reader<'_>, slot: &S) -> Result<bool, Failed> {
        let sent = sent_here(reader);
        reader.report.proceed()?;
        let written = self.written(output_for(reader), slot);
        Ok(sent.is_some_and(|sent| whole_echoes(&written, reader.cursor.dialect()).any(|echo| echo == sent)))
    }

    /// Whether the input here could be an echo that reading would make something else of.
    #[inline]
    fn may_be_misread(&self, reader: &Reader<'_>, patch: Patch<'_>, slot: &S) -> bool {
        let is_own_form = matches!(C::CONVERSION, Conversion::None | Conversion::ByDerive);
        match reader.cursor.found() {
            _ if !St::state(slot).is_value() => patch.is_whole() || self.serialize_default.is_some(),
            Found::Missing | Found::Undefined => true,
            // In a merge patch, a null clears what can be cleared.
            Found::Null => patch.is_whole() || !self.declared.presence.can_be_absent(),
            // The fields and the items answer for themselves, also for the keys that a client may not send.
            Found::List | Found::Object if self.codec.protects(&mut Search::default()) => false,
            Found::List if C::KIND == Kind::List && is_own_form => false,
            Found::Object if is_own_form && !reader.cursor.is_form() => {
                patch.is_whole() && C::KIND == Kind::Mixed
            }
            _ => !self.reads_back(reader),
        }
    }

    /// What the field has in `output`. Undefined if its key is left out.
    fn written(&self, output: Output, slot: &S) -> Input {
        if self.declared.key.placement != Placement::Named {
            return Writer::tree(output, |writer| self.write_slot(writer, slot));
        }
        self.entry_tree(output, slot).into_entries().next().map(|(_, value)| value).unwrap_or_default()
    }

    /// An object with the field's entry, if it writes one.
    pub(super) fn entry_tree(&self, output: Output, slot: &S) -> Input {
        Writer::tree(output, |writer| {
            let braces = writer.begin_object();
            self.write_omissible_field(writer, output, slot);
            writer.end_object(braces);
        })
    }
}
