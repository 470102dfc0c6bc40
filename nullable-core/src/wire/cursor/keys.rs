//! Declared keys, compared with JSON text where it stands.

use super::Cursor;
use crate::data::Key;
use crate::wire::scan::chunk_at;

impl Cursor<'_> {
    /// Whether the quoted name of `key` and its colon stand here.
    #[inline]
    pub fn is_at_key(&self, key: &Key) -> bool {
        let Some(head) = chunk_at(self.bytes(), self.offset) else { return self.is_at_whole_key(key) };
        let own = key.quoted.first_chunk().unwrap_or(head);
        (u128::from_le_bytes(*head) ^ u128::from_le_bytes(*own)) & key.mask == 0
            && (key.quoted_len() <= 16 || self.is_at_whole_key(key))
    }

    /// The four bytes that follow the quote of the key here, or else zeros.
    #[inline]
    pub fn key_lead(&self) -> u32 {
        chunk_at(self.bytes(), self.offset + 1).map_or(0, |lead| u32::from_le_bytes(*lead))
    }

    /// Moves past a comma that a key follows at once, and gives the `key_lead` of that.
    #[inline]
    pub fn pass_comma(&mut self) -> Option<u32> {
        let [comma, quote, lead @ ..] = chunk_at::<6>(self.bytes(), self.offset)?;
        ([*comma, *quote] == *b",\"").then(|| {
            self.offset += 1;
            u32::from_le_bytes(*lead)
        })
    }

    #[inline(never)]
    fn is_at_whole_key(&self, key: &Key) -> bool {
        let quoted = key.quoted_text.as_bytes();
        let length = key.quoted_len();
        let bytes = self.bytes();
        let at = self.offset;
        match length.checked_sub(16) {
            _ if quoted.is_empty() => false,
            Some(last @ ..=16) => {
                chunk_at::<16>(bytes, at) == chunk_at(quoted, 0)
                    && chunk_at::<16>(bytes, at + last) == chunk_at(quoted, last)
            }
            _ => bytes.get(at..at + length) == Some(&quoted[..length]),
        }
    }

    /// Moves from the key that stands here to its value.
    #[inline]
    pub fn pass_key(&mut self, key: &Key) {
        self.seek(self.offset + key.quoted_len());
    }
}
