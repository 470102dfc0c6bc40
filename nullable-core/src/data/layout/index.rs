//! Finds a record's key by a name, or by the first two bytes of one that stands in JSON text.

use super::{Key, Positions};
use crate::data::Access;
use crate::data::vector::{Bytes32, Vector};

/// The keys after these are tried one by one.
const HASHED: usize = Positions::COUNT;
const BLOCK: usize = 32;
const SLOTS: usize = 128;
const CONTESTED: u8 = u8::MAX;

pub struct KeyIndex {
    hashes: [u8; HASHED],
    /// For each `slot_of` a name: 0 if no key has it, one more than the position of the only one, or else `CONTESTED`.
    slots: [u8; SLOTS],
    /// That of all the keys.
    pub(crate) sketch: u64,
    /// Whether any key has an alias, or is read in any case.
    pub(crate) has_other_spellings: bool,
    /// Whether no client sees the value of some key.
    pub(super) has_secret: bool,
}

/// `lead` is what follows the opening quote of a key in JSON text.
#[inline]
const fn hash([first, second]: [u8; 2]) -> u8 {
    // In a constant, a call of `wrapping_mul` would take longer than all the rest.
    (first as u32 * 27 + second as u32) as u8
}

#[inline]
const fn lead(name: &str) -> [u8; 2] {
    match name.as_bytes() {
        [first, second, ..] => [*first, *second],
        [only] => [*only, b'"'],
        [] => *b"\":",
    }
}

#[inline]
const fn slot_of(name: &str) -> usize {
    match name.as_bytes() {
        [first, .., last] => (*first as usize * 9 + *last as usize * 5 + name.len() * 3) % SLOTS,
        _ => 0,
    }
}

impl KeyIndex {
    pub(super) const fn of(mut keys: &[Key]) -> Self {
        let mut index = Self {
            hashes: [0; HASHED],
            slots: [0; SLOTS],
            sketch: 0,
            has_other_spellings: false,
            has_secret: false,
        };
        let mut position = 0;
        while let [key, rest @ ..] = keys {
            if position < HASHED {
                index.hashes[position] = hash(lead(key.name));
            }
            let slot = &mut index.slots[slot_of(key.name)];
            *slot = if *slot == 0 && position < HASHED { position as u8 + 1 } else { CONTESTED };
            index.sketch |= key.sketch;
            // In a constant, these patterns take less time than calls would.
            if !matches!(key, Key { any_case: false, aliases: [], access: Access::ReadWrite, .. }) {
                index.has_other_spellings |= key.has_other_spellings();
                index.has_secret |= key.access.is_secret();
            }
            position += 1;
            keys = rest;
        }
        index
    }

    /// Whether one of the first keys may start with these bytes of JSON text.
    #[inline]
    pub(crate) fn may_have_lead(&self, lead: u32) -> bool {
        let [first, second, ..] = lead.to_le_bytes();
        let hashes = self.hashes.first_chunk::<BLOCK>().map(Bytes32::load);
        hashes.is_some_and(|hashes| hashes.equals(Bytes32::filled_with(hash([first, second]))).bits() != 0)
    }

    /// The position of the one of `keys` whose name is `sent`.
    #[inline(always)]
    pub(crate) fn find_name(&self, keys: &[Key], sent: &str) -> Option<usize> {
        match self.slots[slot_of(sent)] {
            CONTESTED => self.search_name(keys, sent),
            slot => {
                let position = usize::from(slot).wrapping_sub(1);
                keys.get(position)?.is_named(sent).then_some(position)
            }
        }
    }

    #[inline(never)]
    fn search_name(&self, keys: &[Key], sent: &str) -> Option<usize> {
        self.find(keys, lead(sent), |key| key.is_named(sent))
    }

    /// The position of the first of `keys` that may start with `lead`, and passes `test`.
    #[inline(always)]
    pub(crate) fn find(&self, keys: &[Key], lead: [u8; 2], test: impl Fn(&Key) -> bool) -> Option<usize> {
        let wanted = Bytes32::filled_with(hash(lead));
        let mut first = 0;
        while let Some(hashes) = self.hashes.get(first..).and_then(|hashes| hashes.first_chunk::<BLOCK>()) {
            let mut candidates = Bytes32::load(hashes).equals(wanted).bits();
            while candidates != 0 {
                let position = first + candidates.trailing_zeros() as usize;
                if test(keys.get(position)?) {
                    return Some(position);
                }
                candidates &= candidates - 1;
            }
            first += BLOCK;
            if first >= keys.len() {
                return None;
            }
        }
        keys.get(HASHED..)?.iter().position(test).map(|position| HASHED + position)
    }
}
