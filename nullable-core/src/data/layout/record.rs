//! The keys that a type reads from an object.

use super::index::KeyIndex;
use super::{Key, Positions, Shape};
use crate::data::{Access, Dialect, spelling};

/// What happens to a key that no field reads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnknownPolicy {
    /// It is ignored, unless it looks like the name of an absent field.
    Misspelled,
    Ignore,
    Deny,
    /// The type is a map, and keeps it.
    Keep,
}

pub struct Record {
    pub keys: &'static [Key],
    /// The flattened fields. For an enum, what its variants read.
    pub parts: &'static [Part],
    pub unknown: UnknownPolicy,
    /// What stands before each key of its one part. Such a record has no keys of its own.
    pub prefix: Option<&'static Key>,
    /// What the values of a map are.
    pub value_shape: Shape,
    pub index: KeyIndex,
    /// The keys whose fields the struct's own code fills, if they do not come.
    pub(crate) implied: Positions,
    /// The other keys.
    pub(crate) offered: Positions,
    free_keys: FreeKeys,
    has_secret_key: bool,
}

/// Which keys go to a map.
#[derive(Clone, Copy, PartialEq)]
enum FreeKeys {
    None,
    BehindPrefix,
    /// All that nothing else reads.
    Rest,
}

pub struct Part {
    pub key: Key,
    pub record: Option<&'static Record>,
}

/// A key that a value has in its object.
#[derive(Clone, Copy)]
pub enum ObjectKey<'k> {
    /// Those of a record's own fields or tags, whether or not they are written. With a prefix, all those of its part.
    Declared(&'static Record),
    /// That of a map's entry.
    Free(&'k str),
}

pub type KeyVisit<'v> = dyn FnMut(ObjectKey<'_>) + 'v;

/// Whether `$test` holds for any `$item` of a slice, in a `const fn`.
macro_rules! any {
    ($item:ident in $slice:expr, $test:expr) => {{
        let mut rest: &[_] = $slice;
        loop {
            let [$item, tail @ ..] = rest else { break false };
            if $test {
                break true;
            }
            rest = tail;
        }
    }};
}

const fn strip<'n>(mut name: &'n [u8], prefix: &str) -> Option<&'n [u8]> {
    let mut prefix = prefix.as_bytes();
    while let ([l, name_rest @ ..], [r, prefix_rest @ ..]) = (name, prefix)
        && *l == *r
    {
        name = name_rest;
        prefix = prefix_rest;
    }
    if prefix.is_empty() { Some(name) } else { None }
}

const fn same(left: &[u8], right: &str) -> bool {
    matches!(strip(left, right), Some([]))
}

impl Part {
    const fn record(&self) -> &'static Record {
        if let Some(record) = self.record { record } else { &Record::NOTHING }
    }
}

impl Record {
    pub const OPEN: Self = Self::new(&[], &[], UnknownPolicy::Keep);
    pub const NOTHING: Self = Self::new(&[], &[], UnknownPolicy::Ignore);
    pub const CLOSED: Self = Self::new(&[], &[], UnknownPolicy::Deny);

    pub const fn new(keys: &'static [Key], parts: &'static [Part], unknown: UnknownPolicy) -> Self {
        let index = KeyIndex::of(keys);
        let mut free_keys =
            if matches!(unknown, UnknownPolicy::Keep) { FreeKeys::Rest } else { FreeKeys::None };
        let mut has_secret_key = index.has_secret;
        let mut rest = parts;
        while let [part, tail @ ..] = rest {
            has_secret_key |= part.key.access.is_secret();
            if let Some(record) = part.record {
                has_secret_key |= record.has_secret_key;
                if record.free_keys as u8 > free_keys as u8 {
                    free_keys = record.free_keys;
                }
            }
            rest = tail;
        }
        Self {
            keys,
            parts,
            unknown,
            prefix: None,
            value_shape: Shape::ANY,
            index,
            implied: Positions::NONE,
            offered: Positions::first(keys.len()),
            free_keys,
            has_secret_key,
        }
    }

    /// That of a map, whose values have this shape.
    pub(crate) const fn of_map(value_shape: Shape) -> Self {
        Self { value_shape, ..Self::OPEN }
    }

    /// That of one part, whose keys stand behind `prefix`.
    pub(crate) const fn prefixed(prefix: &'static Key, part: &'static [Part; 1]) -> Self {
        let record = Self::new(&[], part, UnknownPolicy::Ignore);
        let free_keys = if record.has_free_keys() { FreeKeys::BehindPrefix } else { FreeKeys::None };
        Self { prefix: Some(prefix), free_keys, ..record }
    }

    /// `fillable` has a bit for each key whose field the struct's code can fill by itself. The derive goes by the spelling
    /// of a type for that, so the presence table has the last word.
    pub const fn implying(mut self, fillable: u128) -> Self {
        let mut implied = fillable;
        let mut keys = self.keys;
        let mut bit = 1;
        while let [key, rest @ ..] = keys {
            if !key.may_be_left_out {
                implied &= !bit;
            }
            bit <<= 1;
            keys = rest;
        }
        self.implied = Positions::of_bits(implied);
        self.offered = self.offered.without(self.implied);
        self
    }

    /// The position of the key whose name is exactly `sent`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn position_of(&self, sent: &str) -> Option<usize> {
        self.index.find(self.keys, sent)
    }

    /// The position of the key that answers to `sent`, in the source's manner.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn answering(&self, sent: &str, dialect: Dialect) -> Option<usize> {
        self.position_of(sent).or_else(|| {
            let is_loose = self.index.has_other_spellings || dialect == Dialect::Pairs;
            if is_loose { self.answering_otherwise(sent, dialect) } else { None }
        })
    }

    /// Whether a key of its own answers to `sent`, in JSON.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn has_key_for(&self, sent: &str) -> bool {
        self.answering(sent, Dialect::Json).is_some()
    }

    /// Whether `sent` shares no bit with the sketch of its own keys and of `tag`, and so resembles none of them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_unlike_keys(&self, sent: &str, tag: Option<&Key>) -> bool {
        spelling::sketch(sent) & (self.index.sketch | tag.map_or(0, |tag| tag.sketch)) == 0
    }

    #[inline(never)]
    fn answering_otherwise(&self, sent: &str, dialect: Dialect) -> Option<usize> {
        self.keys.iter().position(|key| key.answers_to(sent, dialect))
    }

    /// Whether it keeps the keys that nothing else reads.
    #[inline]
    pub const fn is_open(&self) -> bool {
        matches!(self.free_keys, FreeKeys::Rest)
    }

    /// Whether it holds a map, be that behind a prefix.
    #[inline]
    pub const fn has_free_keys(&self) -> bool {
        !matches!(self.free_keys, FreeKeys::None)
    }

    pub(crate) const fn denies(&self) -> bool {
        matches!(self.unknown, UnknownPolicy::Deny)
            || (self.prefix.is_none() && any!(part in self.parts, part.record().denies()))
    }

    const fn declares(&self, name: &[u8]) -> bool {
        let Some(name) = (if let Some(prefix) = self.prefix { strip(name, prefix.name) } else { Some(name) })
        else {
            return false;
        };
        any!(key in self.keys, same(name, key.name) || any!(alias in key.aliases, same(name, alias)))
            || any!(part in self.parts, part.record().declares(name))
    }

    const fn declares_one_of(&self, keys: &[Key]) -> bool {
        any!(key in keys, self.declares(key.name.as_bytes()) || any!(alias in key.aliases, self.declares(alias.as_bytes())))
    }

    const fn overlaps(&self, other: &Self) -> bool {
        match (self.prefix, other.prefix) {
            (_, None) => {
                self.declares_one_of(other.keys) || any!(part in other.parts, self.overlaps(part.record()))
            }
            (None, Some(_)) => other.overlaps(self),
            (Some(own), Some(others)) => {
                same(own.name.as_bytes(), others.name)
                    && self.parts[0].record().overlaps(other.parts[0].record())
            }
        }
    }

    const fn part(&self, rank: usize) -> (&'static [Part], &'static Self) {
        let mut position = 0;
        while self.parts[position].key.rank != rank {
            position += 1;
        }
        (self.parts.split_at(position).0, self.parts[position].record())
    }

    /// Whether the part of this rank has a key that the record has too, or, in a struct, an
    /// earlier part.
    pub const fn repeats_a_key(&self, rank: usize) -> bool {
        let (earlier, part) = self.part(rank);
        self.repeats_own_key(rank) || any!(other in earlier, part.overlaps(other.record()))
    }

    pub const fn repeats_own_key(&self, rank: usize) -> bool {
        self.part(rank).1.declares_one_of(self.keys)
    }

    /// Whether the part of this rank keeps unknown keys that others want to keep or to deny.
    pub const fn contests_unknown_keys(&self, rank: usize) -> bool {
        let (earlier, part) = self.part(rank);
        part.is_open() && (self.denies() || any!(other in earlier, other.record().is_open()))
    }

    /// Whether a field of its own, or of a part, answers to `sent`.
    pub(crate) fn reads(&self, sent: &str, dialect: Dialect) -> bool {
        if let Some(prefix) = self.prefix {
            return prefix
                .strip_from(sent, dialect)
                .is_some_and(|rest| self.parts[0].record().takes(rest, dialect));
        }
        self.answering(sent, dialect).is_some()
            || self.parts.iter().any(|part| part.record().reads(sent, dialect))
    }

    /// Whether a field answers to `sent` whose access passes `test`, or that stands in a part whose access does.
    pub(crate) fn reads_as(&self, sent: &str, dialect: Dialect, test: &dyn Fn(Access) -> bool) -> bool {
        let Some(sent) = self.unprefixed(sent, dialect) else { return false };
        let in_part = |part: &Part| match test(part.key.access) {
            true => part.record().reads(sent, dialect),
            false => part.record().reads_as(sent, dialect, test),
        };
        self.keys.iter().any(|key| test(key.access) && key.answers_to(sent, dialect))
            || self.parts.iter().any(in_part)
    }

    /// Whether `sent` would go to a field or a map, by way of fields whose access passes `test`.
    pub(crate) fn takes_by(&self, sent: &str, dialect: Dialect, test: &dyn Fn(Access) -> bool) -> bool {
        let Some(sent) = self.unprefixed(sent, dialect) else { return false };
        if let Some(key) = self.keys.iter().find(|key| key.answers_to(sent, dialect)) {
            return test(key.access);
        }
        self.unknown == UnknownPolicy::Keep
            || self
                .parts
                .iter()
                .any(|part| test(part.key.access) && part.record().takes_by(sent, dialect, test))
    }

    /// Whether it has a key whose value no client sees.
    #[inline]
    pub(crate) fn has_secret_key(&self) -> bool {
        self.has_secret_key
    }

    /// Calls `visit` on each key that `sent` starts with: with its place among the record's own, and what follows it.
    pub(crate) fn visit_leads<'s>(
        &self,
        sent: &'s str,
        dialect: Dialect,
        visit: &mut dyn FnMut(&'static Key, Option<u16>, &'s str),
    ) {
        for (position, key) in self.keys.iter().enumerate() {
            key.visit_leads(sent, dialect, |after| visit(key, position.try_into().ok(), after));
        }
        if let Some(sent) = self.unprefixed(sent, dialect) {
            for part in self.parts {
                part.record().visit_leads(sent, dialect, &mut |key, _, after| visit(key, None, after));
            }
        }
    }

    /// Where in `sent` the key of a map starts that would keep it, and what that map holds.
    pub(crate) fn kept(&self, sent: &str, dialect: Dialect) -> Option<(usize, Shape)> {
        if self.unknown == UnknownPolicy::Keep {
            return Some((0, self.value_shape));
        }
        let rest = self.unprefixed(sent, dialect)?;
        let (start, shape) = self.parts_in_turn().find_map(|part| part.record().kept(rest, dialect))?;
        Some((sent.len() - rest.len() + start, shape))
    }

    fn unprefixed<'s>(&self, sent: &'s str, dialect: Dialect) -> Option<&'s str> {
        self.prefix.map_or(Some(sent), |prefix| prefix.strip_from(sent, dialect))
    }

    /// The name, with its prefixes, of a field that minds misspellings and that `sent` resembles.
    pub(crate) fn resembled(&self, sent: &str) -> Option<String> {
        if let Some(prefix) = self.prefix {
            let name = self.parts[0].record().resembled(spelling::strip_alike(sent, prefix.name)?)?;
            return Some([prefix.name, &name].concat());
        }
        let own = self.keys.iter().find(|key| self.unknown != UnknownPolicy::Ignore && key.resembles(sent));
        own.map(|key| key.name.to_owned()).or_else(|| {
            let mut known = self.parts.iter().filter(|part| part.key.access != Access::Internal);
            known.find_map(|part| part.record().resembled(sent))
        })
    }

    /// Whether `sent` would go to a field, or to a map.
    pub(crate) fn takes(&self, sent: &str, dialect: Dialect) -> bool {
        self.is_open() || self.reads(sent, dialect)
    }

    pub fn visit_own_keys(&'static self, visit: &mut KeyVisit<'_>) {
        visit(ObjectKey::Declared(self));
    }

    pub(crate) fn visit_keys(&'static self, visit: &mut KeyVisit<'_>) {
        self.visit_own_keys(visit);
        if self.prefix.is_none() {
            self.parts.iter().for_each(|part| part.record().visit_keys(visit));
        }
    }

    /// The parts in the order that they read: a map comes last, and takes what is left.
    pub(crate) fn parts_in_turn(&self) -> impl Iterator<Item = &Part> {
        let turns = [FreeKeys::None, FreeKeys::BehindPrefix, FreeKeys::Rest];
        turns
            .into_iter()
            .flat_map(|turn| self.parts.iter().filter(move |part| part.record().free_keys == turn))
    }

    /// Calls `visit` on each of `parts_in_turn`, until that fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn try_parts_in_turn<E>(
        &self,
        mut visit: impl FnMut(&Part) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.parts.is_sorted_by_key(|part| part.record().free_keys as u8) {
            return self.parts.iter().try_for_each(visit);
        }
        self.parts_in_turn().try_for_each(&mut visit as &mut dyn FnMut(&Part) -> _)
    }

    /// The part that reads `sent`.
    pub(crate) fn part_for(&self, sent: &str) -> Option<&Part> {
        self.parts_in_turn().find(|part| part.record().reads(sent, Dialect::Json) || part.record().is_open())
    }
}
