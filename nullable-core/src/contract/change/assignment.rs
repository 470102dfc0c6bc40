//! `set_attr`: a path to follow through the stored value, and a reader that stands on the value for its end.

use crate::contract::Reader;
use crate::data::Segment;
use crate::errors::{Failed, PathLevel, messages};

/// It changes the stored value itself, so nothing may be changed before all is known to succeed.
#[derive(Clone, Copy)]
pub struct Assignment<'a> {
    /// What is left of the path.
    pub(crate) path: &'a [Segment],
}

/// Reports that the path leads to nothing.
pub fn no_such_path(reader: &mut Reader<'_>) -> Failed {
    reader.report.add(messages::no_such_path)
}

impl<'a> Assignment<'a> {
    /// One whose path has come to its end.
    pub(crate) const HERE: Self = Self { path: &[] };

    /// The next segment, and the assignment that goes on after it. `None` at the end of the path.
    pub(crate) fn split(self) -> Option<(&'a Segment, Self)> {
        let (segment, path) = self.path.split_first()?;
        Some((segment, Self { path }))
    }

    /// Has `step` follow the next segment, under which its errors go. `None` at the end of the path.
    pub(crate) fn descend(
        self,
        reader: &mut Reader<'_>,
        step: impl FnOnce(&mut Reader<'_>, &'a Segment, Self) -> Result<(), Failed>,
    ) -> Option<Result<(), Failed>> {
        let (segment, rest) = self.split()?;
        let stepped = reader.within(|| PathLevel::of(segment), |reader| step(reader, segment, rest));
        Some(stepped.and_then(|stepped| stepped.ok_or(Failed)))
    }

    /// Reads the value to assign. It fails if the path goes on, or if the value has any fault at all.
    pub(crate) fn read<T>(
        self,
        reader: &mut Reader<'_>,
        read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        if !self.path.is_empty() {
            return Err(no_such_path(reader));
        }
        let value = read(reader)?;
        if reader.report.is_clean() { Ok(value) } else { Err(Failed) }
    }

    pub(crate) fn replace<T>(
        self,
        stored: &mut T,
        reader: &mut Reader<'_>,
        read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Result<(), Failed> {
        self.read(reader, read).map(|value| *stored = value)
    }
}
