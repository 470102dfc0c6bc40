//! The name of a field or a variant, ready to be compared in place.

use super::Record;
use crate::data::{Access, Dialect, spelling};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    Named,
    Position,
    /// Adds nothing to a path: a flattened field, a newtype's content, an item.
    Hidden,
}

/// What a key holds, as far as it matters for the names of a form.
#[derive(Clone, Copy)]
pub enum Shape {
    /// A boolean.
    Flag,
    Scalar,
    /// A list or a tuple.
    List,
    /// With the keys that it reads, if they are known. A function, since it may hold its own holder.
    Nested(fn() -> Option<&'static Record>),
}

impl Shape {
    pub const ANY: Self = Self::Nested(|| None);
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
    /// The start of `quoted_text`, or else `UNQUOTED`.
    pub(crate) quoted: [u8; 32],
    /// `"name":` padded with zeros to 32 bytes at least. It is empty if the name needs escapes.
    pub(crate) quoted_text: &'static str,
    /// Ones for those of the first 16 bytes of `quoted` that count.
    pub(crate) mask: u128,
    /// That of all its names.
    pub(crate) sketch: u64,
    pub(crate) placement: Placement,
    /// Whether it is read whatever its case, `_`, `-` or spaces.
    pub(crate) any_case: bool,
    pub(crate) shape: Shape,
    /// That of its field.
    pub(crate) access: Access,
    pub(crate) is_identity: bool,
    /// Whether its field needs no input: the presence table keeps a missing key, or gives it the default.
    pub(crate) may_be_left_out: bool,
}

/// No UTF-8 has these bytes, so it matches no text.
const UNQUOTED: [u8; 32] = [0xff; 32];

/// The first and the last bytes of a name. With its length they tell all of one up to twice as long.
#[cfg_attr(not(debug_assertions), inline(always))]
fn ends<const N: usize>(name: &[u8]) -> Option<(&[u8; N], &[u8; N])> {
    name.first_chunk().zip(name.last_chunk())
}

impl Key {
    pub const NONE: Self = Self {
        name: "",
        rust_name: "",
        aliases: &[],
        rank: 0,
        quoted: UNQUOTED,
        quoted_text: "",
        mask: u128::MAX,
        sketch: 0,
        placement: Placement::Hidden,
        any_case: false,
        shape: Shape::ANY,
        access: Access::ReadWrite,
        is_identity: false,
        may_be_left_out: false,
    };

    pub const fn named(
        rank: usize,
        name: &'static str,
        rust_name: &'static str,
        quoted_text: &'static str,
    ) -> Self {
        let length = name.len() + 3;
        Self {
            name,
            rust_name,
            aliases: &[],
            rank,
            quoted: if let Some(quoted) = quoted_text.as_bytes().first_chunk() { *quoted } else { UNQUOTED },
            quoted_text,
            mask: if length >= 16 { u128::MAX } else { (1 << (length * 8)) - 1 },
            sketch: spelling::sketch(name),
            placement: Placement::Named,
            any_case: false,
            shape: Shape::ANY,
            access: Access::ReadWrite,
            is_identity: false,
            may_be_left_out: false,
        }
    }

    pub const fn with_aliases(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, sketch: u64::MAX, ..self }
    }

    pub const fn renamed(self, other: &Self) -> Self {
        Self { any_case: self.any_case, shape: self.shape, access: self.access, ..*other }
    }

    pub const fn in_any_case(self) -> Self {
        Self { any_case: true, ..self }
    }

    /// For the key of a variant, whose content has this record.
    pub const fn holding(self, record: fn() -> Option<&'static Record>) -> Self {
        Self { shape: Shape::Nested(record), ..self }
    }

    pub const fn position(rank: usize) -> Self {
        Self { rank, placement: Placement::Position, ..Self::NONE }
    }

    pub const fn hidden(rank: usize, rust_name: &'static str) -> Self {
        Self { rank, rust_name, ..Self::NONE }
    }

    /// Whether it may be the key that has these four bytes after its opening quote, in JSON text.
    #[inline]
    pub(crate) fn has_lead(&self, lead: u32) -> bool {
        let [_, first, second, third, fourth, ..] = self.quoted;
        (lead ^ u32::from_le_bytes([first, second, third, fourth])) & (self.mask >> 8) as u32 == 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_named(&self, sent: &str) -> bool {
        let (own, sent) = (self.name.as_bytes(), sent.as_bytes());
        own.len() == sent.len()
            && match sent.len() {
                4..8 => ends::<4>(own) == ends(sent),
                8..=16 => ends::<8>(own) == ends(sent),
                2..4 => ends::<2>(own) == ends(sent),
                _ => own == sent,
            }
    }

    pub(crate) fn is_flattened(&self) -> bool {
        self.placement == Placement::Hidden
    }

    #[inline]
    pub(crate) fn quoted_len(&self) -> usize {
        self.name.len() + 3
    }

    /// Whether both have one name. It may say no for a name that is long or needs escapes.
    #[inline]
    pub(crate) fn is_surely(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
            || (self.quoted == other.quoted && self.quoted_text.len() == 32 && other.quoted_text.len() == 32)
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        std::iter::once(self.name).chain(self.aliases.iter().copied())
    }

    /// Whether `sent` is its name or an alias, in the source's manner.
    #[inline]
    pub(crate) fn answers_to(&self, sent: &str, dialect: Dialect) -> bool {
        let has_other_names = self.is_loose(dialect) || !self.aliases.is_empty();
        self.name == sent || (has_other_names && self.answers_otherwise(sent, dialect))
    }

    #[inline(never)]
    fn answers_otherwise(&self, sent: &str, dialect: Dialect) -> bool {
        self.aliases.contains(&sent)
            || (self.is_loose(dialect) && self.is_alike(sent) && !self.is_unlike_marked(sent, dialect))
    }

    fn is_loose(&self, dialect: Dialect) -> bool {
        self.any_case || dialect == Dialect::Pairs
    }

    #[inline]
    pub(crate) const fn has_other_spellings(&self) -> bool {
        self.any_case || !self.aliases.is_empty()
    }

    /// Calls `visit` with what follows each of its names that `sent` starts with.
    pub(crate) fn visit_leads<'s>(&self, sent: &'s str, dialect: Dialect, mut visit: impl FnMut(&'s str)) {
        let is_loose = self.is_loose(dialect) && !self.is_unlike_marked(sent, dialect);
        for name in self.names() {
            let loosely = || spelling::after_alike(sent, name).filter(|_| is_loose);
            if let Some(after) = sent
                .strip_prefix(name)
                .or_else(loosely)
                .filter(|after| after.len() < sent.len() || sent == name)
            {
                visit(if is_loose && after.chars().all(spelling::is_gap) { "" } else { after });
            }
        }
    }

    /// Web frameworks mark their own inputs, such as `_method` and `_token`, with an underscore.
    #[inline]
    fn is_unlike_marked(&self, sent: &str, dialect: Dialect) -> bool {
        dialect == Dialect::Browser && sent.starts_with('_') && !self.name.starts_with('_')
    }

    /// As `resembles`, where `sent` could be meant for it.
    #[inline]
    pub(crate) fn resembles_in(&self, sent: &str, dialect: Dialect) -> bool {
        self.resembles(sent) && !self.is_unlike_marked(sent, dialect)
    }

    /// What follows its name in `sent`, if that starts with it.
    pub(crate) fn strip_from<'s>(&self, sent: &'s str, dialect: Dialect) -> Option<&'s str> {
        let ends_word = |after: &&str| {
            let is_hump = after.starts_with(char::is_uppercase)
                && sent[..sent.len() - after.len()].ends_with(char::is_lowercase);
            is_hump || after.starts_with(spelling::is_gap) || !self.name.ends_with(spelling::is_gap)
        };
        let loosely = || {
            let after = spelling::after_alike(sent, self.name).filter(|_| self.is_loose(dialect));
            after.filter(ends_word).map(|after| after.trim_start_matches(spelling::is_gap))
        };
        sent.strip_prefix(self.name).or_else(loosely)
    }

    /// Whether an error may name it as what `sent` was meant to be.
    #[inline]
    pub(crate) fn resembles(&self, sent: &str) -> bool {
        self.access != Access::Internal && self.is_alike(sent)
    }

    #[inline]
    fn is_alike(&self, sent: &str) -> bool {
        spelling::alike(self.name, sent) || self.aliases.iter().any(|alias| spelling::alike(alias, sent))
    }
}
