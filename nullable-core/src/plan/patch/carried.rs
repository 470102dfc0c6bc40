//! A patch that names another variant leaves the other keys of the object as they are, as RFC 7396 has it. So a field of
//! the new variant starts with the value that its key had.
//!
//! It starts anew if it cannot hold that value, or if that would show a secret, make one, or set a protected field.

use crate::contract::protected::{Snapshot, Unprotected};
use crate::contract::{Change, Patch, Reader};
use crate::data::{Access, Dialect, Input, Object, Output, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// The value that the `replaced` object had under the field's key.
    pub(super) fn carried(&self, reader: &Reader<'_>, replaced: &Snapshot) -> Option<S> {
        let Unprotected { stored, shown, .. } = replaced.unprotected().get(self.declared.key.name)?;
        self.carrying(reader, stored, shown.as_ref())
    }

    fn carrying(&self, reader: &Reader<'_>, stored: &Input, shown: Option<&Input>) -> Option<S> {
        match (self.declared.access(), shown) {
            (Access::ReadWrite, Some(_)) | (Access::WriteOnly, None) => {}
            // The patch could set it too.
            (Access::ReadOnly, Some(_)) if self.declared.needs_value() => {}
            _ => return None,
        }
        let slot = self.load(reader, stored)?;
        let [now_stored, now_shown, writable] =
            [Output::Stored, Output::Visible, Output::Writable].map(|output| self.slot_tree(output, &slot));
        let shows_the_same =
            shown.is_none_or(|shown| *shown == now_shown || (shown == stored && now_shown == now_stored));
        (shows_the_same && writable == now_stored).then_some(slot)
    }

    /// As `build_field`, for a part whose fields would not be asked one by one: a map, a secret, or one that may be
    /// left out. `None` if the replaced object leaves it nothing.
    pub(super) fn build_carried_part(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
    ) -> Option<Result<S, Failed>> {
        let is_taken_whole =
            self.may_be_left_out() || Self::KEYS.has_free_keys() || self.declared.access().is_secret();
        let replaced = patch.replaced_here(reader).filter(|_| is_taken_whole)?;
        let is_own = |key: &str, is_free: bool| {
            !reader.is_claimed(key)
                && (Self::KEYS.reads(key, Dialect::Json) || (is_free && Self::KEYS.is_open()))
        };
        let mut values: Vec<_> =
            replaced.unprotected().iter().filter(|(key, value)| is_own(key, value.is_free)).collect();
        if values.is_empty() || replaced.iter().any(|(key, _)| is_own(key, false)) {
            return None;
        }
        values.sort_by_key(|(_, value)| value.position);
        let stored: Object = values.iter().map(|(key, value)| (*key, &value.stored)).collect();
        let shown: Object =
            values.iter().filter_map(|(key, value)| Some((*key, value.shown.as_ref()?))).collect();
        let shown = (!shown.is_empty() || !self.declared.access().is_secret()).then(|| Input::from(shown));
        let mut start = self.carrying(reader, &stored.into(), shown.as_ref())?;
        Some(self.merge_part(reader, Change::Patch(patch), &mut start).map(|()| start))
    }
}
