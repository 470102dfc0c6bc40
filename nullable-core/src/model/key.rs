//! The name of a field or a variant, ready to be compared in place.

use super::spelling;
use crate::errors::{Hop, Mark, Report, Segment};
use crate::reader::scan::chunk_at;
use crate::reader::{Dialect, Reader};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Seat {
    Named,
    Position,
    /// Adds nothing to a path: a flattened field, a newtype's content, an item.
    Hidden,
}

/// One is made for each field at compile time, where every step is slow, so it holds little that
/// has to be worked out.
#[derive(Clone, Copy)]
pub struct Key {
    pub name: &'static str,
    pub rust_name: &'static str,
    pub aliases: &'static [&'static str],
    /// The place among the fields, or the variants.
    pub rank: usize,
    /// `"name":` padded with zeros, if that fits and needs no escapes. Else `UNQUOTED`.
    quoted: [u8; 32],
    /// Ones for those of the first 16 bytes of `quoted` that count.
    mask: u128,
    outline: u32,
    /// That of all its names.
    pub(super) sketch: u64,
    seat: Seat,
}

/// No UTF-8 has these bytes, so it matches no text.
const UNQUOTED: [u8; 32] = [0xff; 32];

/// A name's length, and its first and last byte: enough to tell most names apart.
#[inline(always)]
const fn outline(name: &str) -> u32 {
    match name.as_bytes() {
        [first, .., last] => (name.len() as u32) << 16 | (*first as u32) << 8 | *last as u32,
        _ => 0,
    }
}

/// The first and the last bytes of a name. With its length they tell all of one up to 16 bytes long.
#[inline(always)]
fn ends(name: &[u8]) -> [u64; 2] {
    if let (Some(first), Some(last)) = (name.first_chunk(), name.last_chunk()) {
        return [u64::from_le_bytes(*first), u64::from_le_bytes(*last)];
    }
    if let (Some(first), Some(last)) = (name.first_chunk(), name.last_chunk()) {
        return [u32::from_le_bytes(*first).into(), u32::from_le_bytes(*last).into()];
    }
    match name {
        [] => [0; 2],
        [first, ..] => {
            [(*first).into(), u64::from(name[name.len() / 2]) << 8 | u64::from(name[name.len() - 1])]
        }
    }
}

/// The position of the key whose name is exactly `sent`.
#[inline(always)]
pub(super) fn position<'k>(mut keys: impl Iterator<Item = &'k Key>, sent: &str) -> Option<usize> {
    let wanted = outline(sent);
    keys.position(|Key { name, outline, .. }| {
        *outline == wanted
            && name.len() == sent.len()
            && ends(name.as_bytes()) == ends(sent.as_bytes())
            && (sent.len() <= 16 || *name == sent)
    })
}

/// The position of the key whose quoted name and colon stand at `at`.
#[inline(always)]
pub(super) fn position_in_text(keys: &[Key], bytes: &[u8], at: usize) -> Option<usize> {
    let lead = chunk_at::<4>(bytes, at)?;
    keys.iter().position(|key| key.quoted.first_chunk() == Some(lead) && key.stands_at(bytes, at))
}

impl Key {
    pub const NONE: Self = Self {
        name: "",
        rust_name: "",
        aliases: &[],
        rank: 0,
        quoted: UNQUOTED,
        mask: u128::MAX,
        outline: 0,
        sketch: 0,
        seat: Seat::Hidden,
    };

    pub const fn named(
        rank: usize,
        name: &'static str,
        rust_name: &'static str,
        aliases: &'static [&'static str],
        quoted: Option<[u8; 32]>,
    ) -> Self {
        let length = name.len() + 3;
        let mask = if length >= 16 { u128::MAX } else { (1 << (length * 8)) - 1 };
        let quoted = if let Some(quoted) = quoted { quoted } else { UNQUOTED };
        let sketch = if aliases.is_empty() { spelling::sketch(name) } else { u64::MAX };
        Self {
            name,
            rust_name,
            aliases,
            rank,
            quoted,
            mask,
            outline: outline(name),
            sketch,
            seat: Seat::Named,
        }
    }

    pub const fn position(rank: usize) -> Self {
        Self { rank, seat: Seat::Position, ..Self::NONE }
    }

    pub const fn hidden(rank: usize, rust_name: &'static str) -> Self {
        Self { rank, rust_name, ..Self::NONE }
    }

    pub(crate) fn is_flattened(&self) -> bool {
        self.seat == Seat::Hidden
    }

    #[inline(always)]
    pub(crate) fn quoted_len(&self) -> usize {
        self.name.len() + 3
    }

    /// `quoted`, if it is there.
    #[inline(always)]
    pub(crate) fn quoted(&self) -> Option<&[u8; 32]> {
        (self.quoted[0] == b'"').then_some(&self.quoted)
    }

    /// Whether the quoted name and its colon stand at `at`.
    #[inline(always)]
    pub(super) fn stands_at(&self, bytes: &[u8], at: usize) -> bool {
        let Some(head) = chunk_at(bytes, at) else { return self.stands_whole_at(bytes, at) };
        let own = self.quoted.first_chunk().unwrap_or(head);
        (u128::from_le_bytes(*head) ^ u128::from_le_bytes(*own)) & self.mask == 0
            && (self.quoted_len() <= 16 || self.stands_whole_at(bytes, at))
    }

    #[inline(never)]
    fn stands_whole_at(&self, bytes: &[u8], at: usize) -> bool {
        let (Some(quoted), length) = (self.quoted(), self.quoted_len()) else { return false };
        match length.checked_sub(16) {
            Some(last) => {
                chunk_at::<16>(bytes, at) == chunk_at(quoted, 0)
                    && chunk_at::<16>(bytes, at + last) == chunk_at(quoted, last)
            }
            None => bytes.get(at..at + length) == Some(&quoted[..length]),
        }
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        std::iter::once(self.name).chain(self.aliases.iter().copied())
    }

    /// Whether `sent` is its name or an alias, in the source's manner.
    pub(crate) fn answers_to(&self, sent: &str, dialect: Dialect) -> bool {
        self.names().any(|name| name == sent) || (dialect == Dialect::Pairs && self.resembles(sent))
    }

    #[inline]
    pub(crate) fn resembles(&self, sent: &str) -> bool {
        spelling::alike(self.name, sent) || self.aliases.iter().any(|alias| spelling::alike(alias, sent))
    }

    /// As `answers_to`, and has the reader remember an alias for the paths of errors.
    pub(crate) fn takes(&self, sent: &str, reader: &mut Reader<'_>) -> bool {
        let answers = self.answers_to(sent, reader.dialect);
        reader.met_alias |= answers && sent != self.name;
        answers
    }

    /// Puts this key in front of the path of each error that came after `mark`.
    #[inline(always)]
    pub(crate) fn nest(&self, report: &mut Report<'_>, mark: Mark) {
        if report.grew(mark) {
            self.nest_errors(report, mark);
        }
    }

    #[cold]
    #[inline(never)]
    fn nest_errors(&self, report: &mut Report<'_>, mark: Mark) {
        report.nest(mark, || self.hop());
    }

    #[cold]
    pub(crate) fn hop(&self) -> Hop {
        match self.seat {
            Seat::Named => Hop {
                segment: Some(Segment::Key(self.name.into())),
                aliases: Some(self.aliases),
                ..Hop::hidden(self.rank)
            },
            Seat::Position => Hop::index(self.rank),
            Seat::Hidden => Hop::hidden(self.rank),
        }
    }
}
