//! What has been collected from a deserializer.

use std::mem::take;

use crate::data::{Input, Object};
use crate::wire::Piece;
use crate::wire::roomy::push;

#[derive(Default)]
pub struct Tape<'de> {
    pub(super) pieces: Vec<Piece<'de>>,
    /// The text that the format did not lend.
    copied: String,
    built: Vec<Input>,
}

impl<'de> Tape<'de> {
    #[inline]
    pub(super) fn add(&mut self, piece: Piece<'de>) {
        push(&mut self.pieces, piece);
    }

    #[inline]
    pub(super) fn add_copy(&mut self, text: &str) {
        const FIRST_CAPACITY: usize = 512;
        let start = self.copied.len();
        if text.is_empty() {
            return self.add(Piece::Text(""));
        }
        if start == 0 {
            self.copied.reserve(FIRST_CAPACITY.max(text.len()));
        }
        self.add(Piece::Copied(start, start + text.len()));
        self.copied.push_str(text);
    }

    /// For anything but text.
    pub(super) fn add_built(&mut self, input: Input) {
        self.add(Piece::Built(self.built.len()));
        self.built.push(input);
    }

    /// `None` if the piece at `place` is no text.
    #[inline]
    pub(super) fn text_at(&self, place: usize) -> Option<&str> {
        match *self.pieces.get(place)? {
            Piece::Text(text) => Some(text),
            Piece::Copied(start, end) => self.copied.get(start..end),
            _ => None,
        }
    }

    /// Whether the last object, which starts at `place`, has `key`.
    pub(super) fn has_key(&self, place: usize, key: &str) -> bool {
        let next = |entry: &usize| Some(entry + 2 + self.pieces.get(entry + 1)?.inside());
        std::iter::successors(Some(place + 1), next).any(|entry| self.text_at(entry) == Some(key))
    }

    /// Takes off the last value, which starts at `place`.
    pub(super) fn take_input(&mut self, place: usize) -> Input {
        let input = next_input(&mut &self.pieces[place..], &self.copied, &mut |at| take(&mut self.built[at]));
        self.pieces.truncate(place);
        input.unwrap_or_default()
    }

    /// The value that starts at `place`.
    pub(super) fn input_at(&self, place: usize) -> Input {
        next_input(&mut &self.pieces[place..], &self.copied, &mut |at| self.built[at].clone())
            .unwrap_or_default()
    }

    /// Makes a list of the values of the last object, which starts at `place`.
    #[cold]
    pub(super) fn drop_keys(&mut self, place: usize) {
        self.pieces[place] = Piece::List(self.keep_of_entries(place, |_| Some(1)));
    }

    /// Leaves out the entries that are undefined, of the last object, which starts at `place`.
    pub(super) fn drop_undefined(&mut self, place: usize) {
        let is_defined = |value: Piece<'_>| !matches!(value, Piece::Input(Input::Undefined));
        self.pieces[place] =
            Piece::Object(self.keep_of_entries(place, |value| is_defined(value).then_some(0)));
    }

    /// Keeps each entry of the last object from the piece that `first_kept` names for its value, and counts what is left.
    fn keep_of_entries(&mut self, place: usize, first_kept: impl Fn(Piece<'_>) -> Option<usize>) -> usize {
        let (mut entry, mut end) = (place + 1, place + 1);
        while let Some(&value) = self.pieces.get(entry + 1) {
            let next = entry + 2 + value.inside();
            let kept = first_kept(value).map_or(next, |first| entry + first)..next;
            self.pieces.copy_within(kept.clone(), end);
            (entry, end) = (next, end + kept.len());
        }
        self.pieces.truncate(end);
        end - place - 1
    }

    pub fn into_input(mut self) -> Input {
        self.take_input(0)
    }

    /// Gives `read` the whole of it.
    #[inline]
    pub fn read<R>(self, read: impl FnOnce(&[Piece<'_>]) -> R) -> R {
        let Self { pieces, copied, built } = self;
        let mut pieces: Vec<Piece<'_>> = pieces;
        if !copied.is_empty() || !built.is_empty() {
            lend(&mut pieces, &copied, &built);
        }
        read(&pieces)
    }
}

fn lend<'a>(pieces: &mut [Piece<'a>], copied: &'a str, built: &'a [Input]) {
    for piece in pieces {
        match *piece {
            Piece::Copied(start, end) => *piece = Piece::Text(&copied[start..end]),
            Piece::Built(at) => *piece = Piece::Input(&built[at]),
            _ => {}
        }
    }
}

/// Moves past the value that `pieces` start with.
fn next_input(
    pieces: &mut &[Piece<'_>],
    copied: &str,
    built: &mut dyn FnMut(usize) -> Input,
) -> Option<Input> {
    let first = pieces.split_off_first()?;
    let mut inside = pieces.split_off(..first.inside())?;
    let mut next = || next_input(&mut inside, copied, built);
    Some(match *first {
        Piece::List(_) => Input::Array(std::iter::from_fn(next).collect()),
        Piece::Object(_) => {
            let entry = || if let Input::String(key) = next()? { Some((key, next()?)) } else { None };
            Input::Object(Object(std::iter::from_fn(entry).collect()))
        }
        Piece::Text(text) => text.into(),
        Piece::Integer(integer) => integer.into(),
        Piece::Float(float) => float.into(),
        Piece::Input(input) => input.clone(),
        Piece::Copied(start, end) => copied[start..end].into(),
        Piece::Built(at) => built(at),
    })
}
