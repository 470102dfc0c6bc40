//! The name of a field or a variant, ready to be compared in place.

use super::spelling;
use crate::errors::{Hop, Segment};
use crate::reader::{Dialect, Reader};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Seat {
    Named,
    Position,
    /// Adds nothing to a path: a flattened field, a newtype's content, an item.
    Hidden,
}

#[derive(Clone, Copy)]
pub struct Key {
    pub name: &'static str,
    pub rust_name: &'static str,
    pub aliases: &'static [&'static str],
    /// The place among the fields, or the variants.
    pub rank: usize,
    /// `"name":` padded with zeros, if that fits and needs no escapes.
    pub(crate) quoted: Option<&'static [u8; 32]>,
    /// The first half of `quoted`, and ones for those of its bytes that count.
    head: u128,
    mask: u128,
    seat: Seat,
}

const fn mask(bytes: usize) -> u128 {
    if bytes >= 16 { u128::MAX } else { (1 << (bytes * 8)) - 1 }
}

impl Key {
    /// Its head matches nothing.
    pub const NONE: Self = Self {
        name: "",
        rust_name: "",
        aliases: &[],
        rank: 0,
        quoted: None,
        head: 1,
        mask: 0,
        seat: Seat::Hidden,
    };

    pub const fn named(
        rank: usize,
        name: &'static str,
        rust_name: &'static str,
        aliases: &'static [&'static str],
        quoted: Option<&'static [u8; 32]>,
    ) -> Self {
        let (head, mask) = match quoted {
            Some(quoted) => (u128::from_le_bytes(*quoted.first_chunk().unwrap()), mask(name.len() + 3)),
            None => (Self::NONE.head, Self::NONE.mask),
        };
        Self { name, rust_name, aliases, rank, quoted, head, mask, seat: Seat::Named }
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

    /// Whether `text`, whose first bytes are `head`, starts with the quoted name and its colon.
    #[inline(always)]
    pub(super) fn starts(&self, head: u128, text: &[u8]) -> bool {
        head & self.mask == self.head && (self.quoted_len() <= 16 || self.starts_long(text))
    }

    #[inline]
    fn starts_long(&self, text: &[u8]) -> bool {
        let tail = |bytes: &[u8]| Some(u128::from_le_bytes(*bytes.get(16..)?.first_chunk()?));
        let found = tail(text).map(|found| found & mask(self.quoted_len() - 16));
        found.is_some() && found == self.quoted.and_then(|quoted| tail(quoted))
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        std::iter::once(self.name).chain(self.aliases.iter().copied())
    }

    #[inline(always)]
    pub(crate) fn is_named(&self, sent: &str) -> bool {
        self.name.len() == sent.len()
            && self.name.as_bytes().first() == sent.as_bytes().first()
            && self.name == sent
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

    #[cold]
    pub(crate) fn hop(&self) -> Hop {
        match self.seat {
            Seat::Named => Hop {
                segment: Some(Segment::Key(self.name.into())),
                rank: self.rank,
                aliases: Some(self.aliases),
            },
            Seat::Position => Hop::index(self.rank),
            Seat::Hidden => Hop::hidden(self.rank),
        }
    }
}
