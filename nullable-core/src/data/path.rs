//! Where in the input something is.

use std::fmt::{self, Write};

use serde::{Serialize, Serializer};

/// The keys and indexes that lead to a value.
///
/// It prints as `books[0].name`, and is read from the same form. A key that is empty, or has
/// punctuation of that form or unprintable characters, is quoted as in JSON: `tags["a.b"]`.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Path(pub(crate) Vec<Segment>);

/// One step of a [`Path`].
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Segment {
    /// Into an object.
    Key(String),
    /// Into a list.
    Index(usize),
}

impl Segment {
    pub(crate) fn to_key(&self) -> String {
        match self {
            Self::Key(key) => key.clone(),
            Self::Index(index) => index.to_string(),
        }
    }

    pub(crate) fn to_index(&self) -> Option<usize> {
        match self {
            Self::Key(key) => key.parse().ok(),
            Self::Index(index) => Some(*index),
        }
    }
}

impl Path {
    /// The steps, from the top down.
    pub fn segments(&self) -> &[Segment] {
        &self.0
    }

    /// `None` unless `text` is a path as it prints.
    pub(crate) fn from_printed(mut text: &str) -> Option<Self> {
        let mut segments = Vec::new();
        while !text.is_empty() {
            let (segment, rest) = split_segment(text, segments.is_empty())?;
            segments.push(segment);
            text = rest;
        }
        Some(Self(segments))
    }

    /// Whether this is the path of the whole input.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The path as an RFC 6901 JSON Pointer: `/books/0/name`.
    pub fn pointer(&self) -> String {
        let escaped = |segment: &Segment| segment.to_key().replace('~', "~0").replace('/', "~1");
        self.0.iter().flat_map(|segment| ["/".to_owned(), escaped(segment)]).collect()
    }
}

/// Whether a terminal or a log would act on `c` rather than show it.
fn is_active(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}')
}

/// Text that prints on one line, and sends no commands to a terminal.
pub(crate) struct Inert<'a>(pub &'a str);

impl fmt::Display for Inert<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '\n' => f.write_str("\\n"),
            '\r' => f.write_str("\\r"),
            '\t' => f.write_str("\\t"),
            c if is_active(c) => write!(f, "\\u{:04x}", u32::from(c)),
            c => f.write_char(c),
        })
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let needs_quotes = |key: &str| {
            key.is_empty()
                || key.trim() != key
                || key.chars().any(|c| is_active(c) || matches!(c, '.' | '[' | ']' | '"' | '\\'))
        };
        self.0.iter().enumerate().try_for_each(|(position, segment)| match segment {
            Segment::Index(index) => write!(f, "[{index}]"),
            Segment::Key(key) if needs_quotes(key) => {
                write!(f, "[\"{}\"]", Inert(&key.replace('\\', "\\\\").replace('"', "\\\"")))
            }
            Segment::Key(key) if position == 0 => f.write_str(key),
            Segment::Key(key) => write!(f, ".{key}"),
        })
    }
}

impl fmt::Debug for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_string().fmt(f)
    }
}

/// Splits `"key"]` off the front of `text`.
pub(crate) fn split_quoted(text: &str) -> Option<(String, &str)> {
    let mut quoted = serde_json::Deserializer::from_str(text).into_iter();
    let key = quoted.next()?.ok()?;
    Some((key, text[quoted.byte_offset()..].strip_prefix(']')?))
}

/// Splits `.key`, `[0]` or `["key"]` off the front of `text`. The first key has no dot.
fn split_segment(text: &str, first: bool) -> Option<(Segment, &str)> {
    let Some(inner) = text.strip_prefix('[') else {
        let text = if first { text } else { text.strip_prefix('.')? };
        let (key, rest) = text.split_at(text.find(['.', '[', ']']).unwrap_or(text.len()));
        return (!key.is_empty()).then(|| (Segment::Key(key.to_owned()), rest));
    };
    if inner.starts_with('"') {
        return split_quoted(inner).map(|(key, rest)| (Segment::Key(key), rest));
    }
    let (index, rest) = inner.split_once(']')?;
    let index = index.parse().ok().filter(|_| !index.starts_with('+'))?;
    Some((Segment::Index(index), rest))
}

impl FromIterator<Segment> for Path {
    fn from_iter<I: IntoIterator<Item = Segment>>(segments: I) -> Self {
        Self(segments.into_iter().collect())
    }
}

/// Compares with the printed form.
impl PartialEq<str> for Path {
    fn eq(&self, printed: &str) -> bool {
        self.to_string().as_str() == printed
    }
}

/// Compares with the printed form.
impl PartialEq<&str> for Path {
    fn eq(&self, printed: &&str) -> bool {
        self == *printed
    }
}

/// As a list of keys and indexes.
impl Serialize for Path {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(&self.0)
    }
}

impl Serialize for Segment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Key(key) => key.serialize(serializer),
            Self::Index(index) => index.serialize(serializer),
        }
    }
}
