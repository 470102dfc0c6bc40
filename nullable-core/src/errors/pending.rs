//! An error while its path is still being put together.

use std::cmp::Ordering;

use super::Error;
use crate::data::{Blanks, Key, Path, Placement, Segment};

/// One level of an error's path, with what is needed to sort and to rename it.
#[derive(Clone)]
pub struct PathLevel {
    /// `None` for a level that the input does not have, such as a flattened struct.
    pub segment: Option<Segment>,
    pub rank: usize,
    /// `Some` for a declared field, which the client may have sent under another name.
    pub aliases: Option<&'static [&'static str]>,
    /// Whether that name may be in any case.
    pub any_case: bool,
    /// For an index, whether it counts a form's blank items.
    pub blanks: Blanks,
    /// Whether it is a field whose value no client sees.
    pub is_secret: bool,
}

/// Keys are cut to this many bytes, so that a huge one is not repeated in a thousand errors.
const LONGEST_KEY: usize = 256;

pub fn cut_key(key: &str) -> String {
    if key.len() <= LONGEST_KEY {
        return key.to_owned();
    }
    let end = (0..=LONGEST_KEY).rfind(|end| key.is_char_boundary(*end)).unwrap_or(0);
    format!("{}…", &key[..end])
}

impl PathLevel {
    /// The rank of what is listed after all declared fields.
    pub const LAST: usize = usize::MAX;

    pub fn index(index: usize) -> Self {
        Self::item(index, Blanks::Placed)
    }

    pub fn item(index: usize, blanks: Blanks) -> Self {
        Self { segment: Some(Segment::Index(index)), blanks, ..Self::hidden(index) }
    }

    pub fn key(key: &str, rank: usize) -> Self {
        Self { segment: Some(Segment::Key(cut_key(key))), ..Self::hidden(rank) }
    }

    pub fn hidden(rank: usize) -> Self {
        Self { segment: None, rank, aliases: None, any_case: false, blanks: Blanks::Kept, is_secret: false }
    }

    #[cold]
    pub fn declared(key: &Key) -> Self {
        match key.placement {
            Placement::Named => Self {
                segment: Some(Segment::Key(key.name.into())),
                aliases: Some(key.aliases),
                any_case: key.any_case,
                is_secret: key.access.is_secret(),
                ..Self::hidden(key.rank)
            },
            Placement::Position => Self::index(key.rank),
            Placement::Hidden => Self { is_secret: key.access.is_secret(), ..Self::hidden(key.rank) },
        }
    }

    pub fn of(segment: &Segment) -> Self {
        match segment {
            Segment::Key(key) => Self::key(key, 0),
            Segment::Index(index) => Self::index(*index),
        }
    }
}

#[derive(Clone)]
pub struct PendingError {
    pub error: Error,
    /// From the fault up to the top.
    pub levels: Vec<PathLevel>,
    pub fault: Fault,
}

/// What is wrong, as far as the library itself acts on that.
#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    /// A client has sent the key of an `output_only` or a `computed` field.
    OutputOnlyKey,
    Other,
}

impl PendingError {
    /// An error of the value that is being worked on.
    pub fn here(error: Error) -> Self {
        Self { error, levels: Vec::new(), fault: Fault::Other }
    }

    /// An error whose own path leads to it from that value.
    pub fn below(mut error: Error) -> Self {
        let Path(path) = std::mem::take(&mut error.0.path);
        Self { levels: path.iter().rev().map(PathLevel::of).collect(), ..Self::here(error) }
    }

    /// From the top down.
    fn places(&self) -> impl Iterator<Item = (usize, bool, &Option<Segment>)> {
        self.levels.iter().rev().map(|level| (level.rank, level.segment.is_none(), &level.segment))
    }

    fn order(&self, other: &Self) -> Ordering {
        self.places().cmp(other.places())
    }

    /// Sorts them into declaration order, and keeps the order of those at one place.
    ///
    /// They nearly always are sorted already. std's sort would be a twentieth of a small program.
    pub(super) fn sort(entries: &mut Vec<Self>) {
        if entries.is_sorted_by(|earlier, later| earlier.order(later).is_le()) {
            return;
        }
        let mut second = entries.split_off(entries.len() / 2);
        Self::sort(entries);
        Self::sort(&mut second);
        let mut merged = Vec::with_capacity(entries.len() + second.len());
        let mut second = second.into_iter().peekable();
        for entry in entries.drain(..) {
            while let Some(earlier) = second.next_if(|other| other.order(&entry).is_lt()) {
                merged.push(earlier);
            }
            merged.push(entry);
        }
        merged.extend(second);
        *entries = merged;
    }

    /// The topmost key or index of its path.
    pub(super) fn first_segment(&mut self) -> Option<&mut Segment> {
        self.levels.iter_mut().rev().find_map(|level| level.segment.as_mut())
    }

    pub fn path(&self) -> Path {
        self.levels.iter().rev().filter_map(|level| level.segment.clone()).collect()
    }

    /// Gives it another path, and keeps its place in the list.
    pub fn show_as(&mut self, Path(path): Path) {
        self.levels.iter_mut().for_each(|level| level.segment = None);
        self.levels.splice(..0, path.iter().rev().map(PathLevel::of));
    }

    pub fn into_error(mut self) -> Error {
        if self.levels.iter().any(|level| level.is_secret) {
            self.error.conceal();
        }
        self.error.0.path = self.levels.into_iter().rev().filter_map(|level| level.segment).collect();
        self.error
    }
}
