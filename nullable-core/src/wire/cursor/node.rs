//! The kinds of tree, and forms, seen as one.

use std::borrow::Cow;

use serde_json::Value;

use super::FormAnswers;
use super::tape::{self, Piece, Pieces};
use crate::data::{Found, Input, Numeral};
use crate::wire::form::{Flat, FormNode, Group};

/// A scalar, or the kind of container that was skipped in its place.
pub enum Token<'a> {
    Missing,
    Undefined,
    Null,
    Bool(bool),
    Number(Numeral<'a>),
    Text(Cow<'a, str>),
    List,
    Object,
}

/// What the cursor stands on.
#[derive(Clone, Copy)]
pub enum Node<'a> {
    /// The token at the reader's offset.
    Text,
    /// The value of a key that is not there.
    Missing,
    Input(&'a Input),
    Json(&'a Value),
    /// A key of a tree, read as a value, or text of a tape.
    Key(&'a str),
    /// The text of one input of a form.
    Cell(&'a str),
    Form(FormNode<'a>),
    /// A number of a tape, or all that is inside one of its lists or objects.
    Tape(Found, &'a [Piece<'a>]),
}

impl<'a> Node<'a> {
    #[inline]
    pub fn token(self) -> Token<'a> {
        match self {
            Self::Text | Self::Missing => Token::Missing,
            Self::Input(Input::Undefined) => Token::Undefined,
            Self::Input(Input::Null) | Self::Json(Value::Null) => Token::Null,
            Self::Input(Input::Bool(flag)) | Self::Json(Value::Bool(flag)) => Token::Bool(*flag),
            Self::Input(Input::Number(number)) => Token::Number(number.0.borrowed()),
            Self::Json(Value::Number(number)) => Token::Number(Numeral::of_json(number)),
            Self::Input(Input::String(text)) | Self::Json(Value::String(text)) => {
                Token::Text(Cow::Borrowed(text))
            }
            Self::Key(text) | Self::Cell(text) => Token::Text(Cow::Borrowed(text)),
            Self::Form(FormNode::Several(..)) => Token::List,
            Self::Form(_) => Token::Object,
            Self::Tape(found, pieces) => tape::token(found, pieces),
            Self::Input(Input::Array(_)) | Self::Json(Value::Array(_)) => Token::List,
            Self::Input(Input::Object(_)) | Self::Json(Value::Object(_)) => Token::Object,
        }
    }

    #[inline]
    pub fn found(self) -> Found {
        match self {
            Self::Text | Self::Missing => Found::Missing,
            Self::Input(Input::Undefined) => Found::Undefined,
            Self::Input(Input::Null) | Self::Json(Value::Null) => Found::Null,
            Self::Input(Input::Bool(_)) | Self::Json(Value::Bool(_)) => Found::Bool,
            Self::Input(Input::Number(_)) | Self::Json(Value::Number(_)) => Found::Number,
            Self::Input(Input::String(_)) | Self::Json(Value::String(_)) | Self::Key(_) | Self::Cell(_) => {
                Found::Text
            }
            Self::Form(node) => node.found(),
            Self::Tape(found, _) => found,
            Self::Input(Input::Array(_)) | Self::Json(Value::Array(_)) => Found::List,
            Self::Input(Input::Object(_)) | Self::Json(Value::Object(_)) => Found::Object,
        }
    }

    #[inline]
    pub fn as_str(self) -> Option<&'a str> {
        match self {
            Self::Input(Input::String(text)) | Self::Json(Value::String(text)) => Some(text),
            Self::Key(text) | Self::Cell(text) => Some(text),
            _ => None,
        }
    }

    /// Tells the nodes of one tree apart.
    pub fn address(self) -> usize {
        match self {
            Self::Input(input) => std::ptr::from_ref(input).addr(),
            Self::Json(value) => std::ptr::from_ref(value).addr(),
            // An empty cell has no place of its own.
            Self::Cell("") => 1,
            Self::Key(text) | Self::Cell(text) => text.as_ptr().addr(),
            Self::Form(node) => node.address(),
            // A container is known by the piece before its content, since an empty one has no content.
            Self::Tape(Found::Number, pieces) => pieces.as_ptr().addr(),
            Self::Tape(_, inside) => inside.as_ptr().addr() - size_of::<Piece<'_>>(),
            Self::Text | Self::Missing => 0,
        }
    }

    /// The items of a list in a tree. Anything else has none.
    pub fn items(self) -> Items<'a> {
        match self {
            Self::Json(Value::Array(items)) => Items::Json(items.iter()),
            Self::Input(Input::Array(items)) => Items::Input(items.iter()),
            Self::Tape(Found::List, inside) => Items::Tape(Pieces(inside)),
            _ => Items::Input([].iter()),
        }
    }

    pub fn unsigned<T: TryFrom<u64>>(self) -> Option<T> {
        let Token::Number(number) = self.token() else { return None };
        number.into_number().as_u64()?.try_into().ok()
    }

    /// The bytes of a binary format, which come as a list.
    pub fn bytes(self) -> Option<Vec<u8>> {
        let is_list = matches!(self, Self::Input(_) | Self::Tape(..)) && self.found() == Found::List;
        is_list.then(|| self.items().map(Self::unsigned).collect())?
    }

    /// The entries of an object in a tree. Anything else has none.
    pub fn entries(self) -> Entries<'a> {
        match self {
            Self::Json(Value::Object(entries)) => Entries::Json(entries.iter()),
            Self::Input(Input::Object(entries)) => Entries::Input(entries.iter()),
            Self::Tape(Found::Object, inside) => Entries::Tape(Pieces(inside)),
            _ => Entries::Input([].iter()),
        }
    }
}

pub enum Items<'a> {
    Input(std::slice::Iter<'a, Input>),
    Json(std::slice::Iter<'a, Value>),
    Tape(Pieces<'a>),
    /// A form's items, with their numbers.
    Numbered(std::vec::IntoIter<(usize, Node<'a>)>),
    /// The pairs of a name that a form repeats.
    Repeated(&'a Flat<'a>, std::slice::Iter<'a, u32>),
}

impl<'a> Iterator for Items<'a> {
    type Item = Node<'a>;

    #[inline]
    fn next(&mut self) -> Option<Node<'a>> {
        match self {
            Self::Input(items) => items.next().map(Node::Input),
            Self::Json(items) => items.next().map(Node::Json),
            Self::Tape(pieces) => pieces.next_value_apart(),
            Self::Numbered(items) => items.next().map(|(_, node)| node),
            Self::Repeated(flat, pairs) => pairs.next().map(|pair| flat.value(*pair)),
        }
    }
}

pub enum Entries<'a> {
    Input(std::slice::Iter<'a, (String, Input)>),
    Json(serde_json::map::Iter<'a>),
    Tape(Pieces<'a>),
    Form { form: &'a dyn FormAnswers, group: &'a Group, next: usize },
}

impl<'a> Iterator for Entries<'a> {
    type Item = (&'a str, Node<'a>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match self {
            Self::Input(entries) => entries.next().map(|(key, value)| (&**key, Node::Input(value))),
            Self::Json(entries) => entries.next().map(|(key, value)| (&**key, Node::Json(value))),
            Self::Tape(pieces) => pieces.next_entry_apart(),
            Self::Form { form, group, next } => form.next_entry(group, next),
        }
    }
}
