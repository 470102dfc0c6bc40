//! A tree that is laid out in one list, and owns nothing.

use super::{Node, Token};
use crate::data::{Found, Input, Numeral};

/// A key, a value, or the start of a container. An object's keys and values take turns.
#[derive(Clone, Copy)]
pub enum Piece<'a> {
    /// With the count of the pieces inside it.
    List(usize),
    Object(usize),
    Text(&'a str),
    Integer(i64),
    Float(f64),
    /// Any other scalar, or a container that had to be built.
    Input(&'a Input),
    /// Text by its range in a buffer that still grows. It becomes `Text` before anything is read.
    Copied(usize, usize),
    /// By its place in a list that still grows. It becomes `Input` before anything is read.
    Built(usize),
}

impl Piece<'_> {
    /// How many of the pieces that follow it are inside it.
    #[inline]
    pub fn inside(&self) -> usize {
        if let Self::List(inside) | Self::Object(inside) = self { *inside } else { 0 }
    }
}

/// What is left of a tape, or of a container on it.
pub struct Pieces<'a>(pub &'a [Piece<'a>]);

/// Empty text has no place of its own, by which to tell it from the text that follows.
static EMPTY: Input = Input::String(String::new());

impl<'a> Pieces<'a> {
    #[inline]
    pub fn next_value(&mut self) -> Option<Node<'a>> {
        let (first, rest) = self.0.split_at_checked(1)?;
        self.0 = rest;
        Some(match first[0] {
            Piece::Text("") => Node::Input(&EMPTY),
            Piece::Text(text) => Node::Key(text),
            Piece::List(inside) => Node::Tape(Found::List, self.0.split_off(..inside)?),
            Piece::Object(inside) => Node::Tape(Found::Object, self.0.split_off(..inside)?),
            Piece::Input(input) => Node::Input(input),
            _ => Node::Tape(Found::Number, first),
        })
    }

    #[inline]
    pub fn next_entry(&mut self) -> Option<(&'a str, Node<'a>)> {
        let Piece::Text(key) = self.0.split_off_first()? else { return None };
        Some((key, self.next_value()?))
    }

    /// As `next_value`, for the code that every program links.
    #[inline(never)]
    pub(super) fn next_value_apart(&mut self) -> Option<Node<'a>> {
        self.next_value()
    }

    #[inline(never)]
    pub(super) fn next_entry_apart(&mut self) -> Option<(&'a str, Node<'a>)> {
        let Piece::Text(key) = self.0.split_off_first()? else { return None };
        Some((key, self.next_value_apart()?))
    }
}

/// That of a `Node::Tape`.
#[inline(never)]
pub(super) fn token<'a>(found: Found, pieces: &[Piece<'_>]) -> Token<'a> {
    match (found, pieces) {
        (Found::Number, [Piece::Integer(integer)]) => Token::Number(Numeral::Integer(*integer)),
        (Found::Number, [Piece::Float(float)]) => Token::Number(Numeral::Float(*float)),
        (Found::List, _) => Token::List,
        _ => Token::Object,
    }
}
