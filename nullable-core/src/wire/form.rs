//! Forms: names and values, all text.

use std::borrow::Cow;
use std::fmt;

use percent_encoding::percent_decode;

use super::pairs::FormTree;
use super::syntax::Cause;
use crate::data::{Dialect, Input, Limits, Record};
use crate::errors::{Error, Location, messages};

/// A source whose values are all text: an HTML form, a query string, a CSV row, the environment.
///
/// Values are coerced whatever `coerce` says, a blank one counts as missing, and a name such as
/// `address.zip`, `address[zip]` or `items[0][sku]` leads into a nested value.
///
/// ```
/// use nullable_core::{Attributes, Form};
///
/// #[derive(Attributes)]
/// struct Search {
///     zip: String,
///     page: Option<u32>,
///     tags: Vec<String>,
///     in_stock: bool,
/// }
///
/// let search = Search::parse(Form::urlencoded("zip=00501&page=&tags=new"))?;
/// assert_eq!(search.to_json_string(), r#"{"zip":"00501","tags":["new"],"in_stock":false}"#);
/// # Ok::<(), nullable_core::Errors>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Form(Content);

#[derive(Clone, PartialEq, Eq)]
enum Content {
    Encoded(Vec<u8>),
    Decoded(Vec<(String, String)>, Dialect),
}

const NOT_UTF8: Cause =
    Cause("encoding", "the form is not UTF-8: serve its page as UTF-8, or set accept-charset");

impl Form {
    /// An `application/x-www-form-urlencoded` body, or a query string with or without its `?`.
    ///
    /// It is read as browsers mean it. A repeated name and `tags[]` make lists. What a browser
    /// does not send, an unticked checkbox or an empty selection, is `false` for a plain `bool`
    /// and empty for a plain list, unless the field has a default. A blank input is missing,
    /// except for text that allows `empty`.
    pub fn urlencoded(text: impl AsRef<[u8]>) -> Self {
        Self(Content::Encoded(text.as_ref().to_owned()))
    }

    /// A browser's form whose names and values are decoded already, such as the text parts of a
    /// multipart body, or [`Attributes::to_pairs`](crate::Attributes::to_pairs).
    pub fn from_inputs(inputs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        Self::decoded(inputs, Dialect::Browser)
    }

    /// A CSV row with its headers, or environment variables.
    ///
    /// Names match whatever their case, spaces, `_` or `-`. A blank value is always missing, and
    /// nothing is assumed about a name that is not there. Two underscores lead into a nested value
    /// as a dot does, so that a shell can set `DB__HOST`.
    pub fn from_pairs(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        Self::decoded(pairs, Dialect::Pairs)
    }

    fn decoded(
        pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
        dialect: Dialect,
    ) -> Self {
        let pairs = pairs.into_iter().map(|(name, value)| {
            // The first header of a spreadsheet's export often has the file's byte-order mark.
            (name.as_ref().trim_start_matches('\u{feff}').to_owned(), value.as_ref().to_owned())
        });
        Self(Content::Decoded(pairs.collect(), dialect))
    }

    pub(crate) fn dialect(&self) -> Dialect {
        match self.0 {
            Content::Encoded(_) => Dialect::Browser,
            Content::Decoded(_, dialect) => dialect,
        }
    }

    fn size(&self) -> usize {
        match &self.0 {
            Content::Encoded(text) => text.len(),
            Content::Decoded(pairs, _) => pairs.iter().map(|(name, value)| name.len() + value.len()).sum(),
        }
    }

    pub(crate) fn tree(&self, limits: &Limits, record: Option<&'static Record>) -> Result<Input, Error> {
        if self.size() > limits.bytes {
            return Err(messages::too_large(limits.bytes));
        }
        let mut nest = FormTree::new(limits.depth, record, self.dialect());
        match &self.0 {
            Content::Decoded(pairs, _) => {
                pairs.iter().try_for_each(|(name, value)| nest.add(name, value.clone()))?
            }
            Content::Encoded(text) => {
                let body = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
                let body = body.strip_prefix(b"?").unwrap_or(body);
                let mut offset = text.len() - body.len();
                // A body that was kept in a file ends in a line break, which no browser sends unescaped.
                for pair in body.trim_ascii_end().split(|byte| *byte == b'&') {
                    let fault = || NOT_UTF8.at(Location::start_of(1).after(&text[..offset]));
                    let mut halves =
                        pair.splitn(2, |byte| *byte == b'=').map(|half| decode(half).ok_or_else(fault));
                    if let Some(name) = halves.next().filter(|_| !pair.is_empty()) {
                        nest.add(&name?, halves.next().transpose()?.unwrap_or_default())?;
                    }
                    offset += pair.len() + 1;
                }
            }
        }
        Ok(nest.finish())
    }
}

fn decode(encoded: &[u8]) -> Option<String> {
    let spaced: Vec<u8> = encoded.iter().map(|byte| if *byte == b'+' { b' ' } else { *byte }).collect();
    percent_decode(&spaced).decode_utf8().ok().map(Cow::into_owned)
}

/// Shows no values, since a form may hold a password.
impl fmt::Debug for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Form").field("bytes", &self.size()).finish_non_exhaustive()
    }
}
