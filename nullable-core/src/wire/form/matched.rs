//! The names at the top of a form, where each is all that one field has or is one that no field reads.
//!
//! That is what sorting the top [`Group`](super::Group) would find, in less room. A struct then reads with no sorting.

use super::flat::{Flat, Sent};
#[cfg(feature = "csv")]
use super::group::{Content, Entry, SortedNames};
use super::route::{Route, Router};
use crate::data::vector::{Bytes16, Vector, places};
use crate::data::{Access, Dialect, Record, Shape, UnknownPolicy};
use crate::wire::scan::chunk_at;

/// So many pairs, and so many of a record's keys, have a bit.
const MOST: usize = 64;

pub struct PlainNames {
    /// A bit for the position of each key that has a pair.
    pub fields: u64,
    /// For each pair that a field reads, that position.
    positions: [u8; MOST],
    /// A bit for each of those pairs, and for each that no field reads and the record may mind.
    read: u64,
    unread: u64,
}

impl PlainNames {
    pub const NONE: Self = Self { fields: 0, positions: [0; MOST], read: 0, unread: 0 };

    /// Finds the key of each name in a record with no parts, and says whether it could. It gives up at a name that is
    /// repeated, leads further, ticks a boolean or is that of an internal field.
    #[inline]
    pub fn fill(&mut self, flat: &Flat<'_>, record: &'static Record) -> bool {
        if flat.pairs.len() > MOST || flat.prefix.is_some() {
            return false;
        }
        for (index, (pair, place)) in flat.pairs.iter().zip(&mut self.positions).enumerate() {
            let name = pair.name.of(flat.names);
            let position = match record.position_of(name) {
                Some(position) => position,
                None if is_passed_over(flat, record, name, pair.name.start) => continue,
                None => match other_name(flat, record, name) {
                    Name::Of(position) => position,
                    Name::Unread => {
                        self.unread |= 1 << index;
                        continue;
                    }
                    Name::Other => return false,
                },
            };
            let key = &record.keys[position];
            let is_ticked = matches!(pair.value, Sent::Bare) && matches!(key.shape, Shape::Flag);
            if position >= MOST
                || self.fields >> position & 1 == 1
                || is_ticked
                || key.access == Access::Internal
            {
                return false;
            }
            self.fields |= 1 << position;
            self.read |= 1 << index;
            *place = position as u8;
        }
        true
    }

    /// Each pair that a field reads, with the position of its key.
    #[inline]
    pub fn read(&self) -> impl Iterator<Item = (usize, usize)> {
        places(self.read).map(|pair| (pair, self.positions[pair].into()))
    }

    #[inline]
    pub fn unread(&self) -> impl Iterator<Item = usize> {
        places(self.unread)
    }
}

/// The shortcut for a browser's short name that is one word and like no key, where the record does not mind it.
#[inline(always)]
fn is_passed_over(flat: &Flat<'_>, record: &Record, name: &str, start: u32) -> bool {
    let Some(chunk) = chunk_at(flat.names.as_bytes(), start as usize) else { return false };
    let has = |byte| Bytes16::load(chunk).equals(Bytes16::filled_with(byte));
    let word = ((has(b'.') | has(b'[')).bits() | 1 << chunk.len()).trailing_zeros();
    word as usize >= name.len()
        && chunk[0].is_ascii_alphabetic()
        && record.is_unlike_keys(name, None)
        && matches!(record.unknown, UnknownPolicy::Misspelled | UnknownPolicy::Ignore)
        && flat.dialect == Dialect::Browser
}

enum Name {
    /// The whole of it names the key of this position.
    Of(usize),
    Unread,
    Other,
}

#[inline(never)]
fn other_name(flat: &Flat<'_>, record: &'static Record, name: &str) -> Name {
    match (Router { flat, record, is_top: true }).route(name) {
        Route::Unread => Name::Unread,
        Route::Key(step) if step.name == name => step
            .declared
            .and_then(|own| own.position)
            .map_or(Name::Other, |position| Name::Of(position.into())),
        _ => Name::Other,
    }
}

/// The columns of a table that fields read.
#[cfg(feature = "csv")]
pub struct Columns {
    /// How many keys the record has.
    pub keys: usize,
    /// A bit for the position of each of those fields.
    pub fields: u64,
    /// That position, and the index of the column.
    pub columns: Vec<(u16, u32)>,
}

#[cfg(feature = "csv")]
impl Columns {
    /// `columns` has the index of each pair's.
    pub fn of(keys: &SortedNames, columns: &[usize]) -> Option<Self> {
        let column = |entry: &Entry| match entry.content {
            Content::One(pair) => {
                let position = entry.declared?.position.filter(|position| usize::from(*position) < MOST)?;
                Some((position, columns[pair as usize] as u32))
            }
            _ => None,
        };
        let columns: Vec<_> = keys.entries.iter().map(column).collect::<Option<_>>()?;
        let fields = columns.iter().fold(0_u64, |fields, (position, _)| fields | 1 << position);
        (fields.count_ones() as usize == columns.len()).then_some(Self {
            keys: keys.record.keys.len(),
            fields,
            columns,
        })
    }
}
