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
    /// `"name":` padded with zeros, if that fits and needs no escapes.
    pub(crate) quoted: Option<[u8; 32]>,
    /// Ones for those of the first 16 bytes of `quoted` that count.
    mask: u128,
    seat: Seat,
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
    keys.position(|Key { name, .. }| {
        name.len() == sent.len()
            && ends(name.as_bytes()) == ends(sent.as_bytes())
            && (sent.len() <= 16 || *name == sent)
    })
}

impl Key {
    pub const NONE: Self =
        Self { name: "", rust_name: "", aliases: &[], rank: 0, quoted: None, mask: 0, seat: Seat::Hidden };

    pub const fn named(
        rank: usize,
        name: &'static str,
        rust_name: &'static str,
        aliases: &'static [&'static str],
        quoted: Option<[u8; 32]>,
    ) -> Self {
        let length = name.len() + 3;
        let mask = if length >= 16 { u128::MAX } else { (1 << (length * 8)) - 1 };
        Self { name, rust_name, aliases, rank, quoted, mask, seat: Seat::Named }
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

    /// Whether the quoted name and its colon stand at `at`.
    #[inline(always)]
    pub(super) fn stands_at(&self, bytes: &[u8], at: usize) -> bool {
        match chunk_at(bytes, at) {
            Some(head) => self.starts(head, bytes, at),
            None => self.stands_in_tail(bytes, at),
        }
    }

    #[inline(never)]
    fn stands_in_tail(&self, bytes: &[u8], at: usize) -> bool {
        self.quoted
            .is_some_and(|quoted| bytes.get(at..at + self.quoted_len()) == Some(&quoted[..self.quoted_len()]))
    }

    /// The same, given the first 16 bytes there.
    #[inline(always)]
    pub(super) fn starts(&self, head: &[u8; 16], bytes: &[u8], at: usize) -> bool {
        let differences =
            |own: &[u8; 16]| (u128::from_le_bytes(*head) ^ u128::from_le_bytes(*own)) & self.mask;
        self.quoted.as_ref().and_then(|quoted| quoted.first_chunk()).is_some_and(|own| differences(own) == 0)
            && (self.quoted_len() <= 16 || self.starts_long(bytes, at))
    }

    #[inline(never)]
    fn starts_long(&self, bytes: &[u8], at: usize) -> bool {
        let last = |bytes, start: usize| chunk_at::<16>(bytes, start + self.quoted_len() - 16);
        self.quoted.as_ref().is_some_and(|quoted| last(bytes, at) == last(quoted, 0))
    }

    /// The sketch of its names.
    pub(super) fn sketch(&self) -> u64 {
        if self.aliases.is_empty() { spelling::sketch(self.name) } else { u64::MAX }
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
