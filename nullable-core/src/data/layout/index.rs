//! Finds a record's key by its name.

use super::Key;
use crate::data::Access;

const SLOTS: usize = 256;
/// The keys after these are tried one by one. So half of the slots stay free.
const INDEXED: usize = SLOTS / 2;

pub struct KeyIndex {
    /// A table with open addressing. A slot has one more than the position of a key, or 0.
    slots: [u8; SLOTS],
    /// Has the `lead_bit` of each key.
    leads: u64,
    /// That of all the keys.
    pub(crate) sketch: u64,
    /// Whether any key has an alias, or is read in any case.
    pub(crate) has_other_spellings: bool,
    /// Whether no client sees the value of some key.
    pub(super) has_secret: bool,
}

/// Where the search for a name starts. In a constant, a call of `wrapping_mul` would take longer than all the rest.
#[inline]
const fn slot_of(name: &str) -> u8 {
    match name.as_bytes() {
        [first, .., last] => (*first as usize * 37 + *last as usize * 5 + name.len() * 9) as u8,
        _ => 0,
    }
}

/// For the first two bytes after the opening quote of a key.
#[inline]
const fn lead_bit(first: u8, second: u8) -> u64 {
    1 << ((first as u32 * 9 + second as u32) % 64)
}

impl KeyIndex {
    pub(super) const fn of(mut keys: &[Key]) -> Self {
        let mut index =
            Self { slots: [0; SLOTS], leads: 0, sketch: 0, has_other_spellings: false, has_secret: false };
        let mut count = 0;
        while let [key, rest @ ..] = keys {
            count += 1;
            if count <= INDEXED {
                let mut slot = slot_of(key.name) as usize;
                while index.slots[slot] != 0 {
                    slot = (slot + 1) % SLOTS;
                }
                index.slots[slot] = count as u8;
            }
            index.leads |= lead_bit(key.quoted[1], key.quoted[2]);
            index.sketch |= key.sketch;
            // In a constant, these patterns take less time than calls would.
            if !matches!(key, Key { any_case: false, aliases: [], access: Access::ReadWrite, .. }) {
                index.has_other_spellings |= key.has_other_spellings();
                index.has_secret |= key.access.is_secret();
            }
            keys = rest;
        }
        index
    }

    /// Whether a key is likely to start with these bytes of JSON text, which follow a quote.
    #[inline]
    pub(crate) fn is_likely_lead(&self, lead: u32) -> bool {
        let [first, second, ..] = lead.to_le_bytes();
        self.leads & lead_bit(first, second) != 0
    }

    /// The position of the one of `keys` whose name is `sent`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(&self, keys: &[Key], sent: &str) -> Option<usize> {
        let mut slot = slot_of(sent);
        loop {
            let position = usize::from(self.slots[usize::from(slot)]).wrapping_sub(1);
            match keys.get(position) {
                Some(key) if key.is_named(sent) => return Some(position),
                Some(_) => slot = slot.wrapping_add(1),
                None if keys.len() > INDEXED => return find_late(keys, sent),
                None => return None,
            }
        }
    }
}

#[cold]
#[inline(never)]
fn find_late(keys: &[Key], sent: &str) -> Option<usize> {
    (INDEXED..keys.len()).find(|position| keys[*position].name == sent)
}
