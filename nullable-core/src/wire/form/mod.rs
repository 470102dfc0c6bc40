//! Forms: names and values, all text.

mod encoded;
mod flat;
mod group;
mod inputs;
mod matched;
mod node;
mod route;
mod source;
mod spelled;

use std::ffi::OsStr;
use std::fmt;

use smallvec::SmallVec;

pub use flat::{Flat, Pair, Sent, Span};
#[cfg(feature = "csv")]
pub use group::{Content, SortedNames};
pub use group::{Entry, Group};
#[cfg(feature = "csv")]
pub use matched::Columns;
pub use matched::PlainNames;
pub use node::FormNode;

use crate::data::{Dialect, Limits};
use crate::errors::{Error, messages};

/// A source whose values are all text: an HTML form, a query string, a CSV row, the environment.
///
/// Values are coerced whatever `coerce` says, a blank one counts as missing, and a name such as
/// `address.zip`, `address[zip]` or `items[0][sku]` leads into a nested value, where the model has one.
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
pub struct Form {
    /// The names and the values, decoded.
    text: String,
    pairs: Pairs,
    dialect: Dialect,
    /// That of the environment.
    prefix: Option<Box<str>>,
    /// The bytes that were given. Past [`Span::MOST_BYTES`] they are only counted.
    size: usize,
    #[cfg(feature = "multipart")]
    files: Vec<crate::data::Upload>,
}

/// Those of a short query take no allocation. More of them would make a form slow to move.
type Pairs = SmallVec<[Pair; 6]>;

/// The first allocation has room for those of most forms.
#[inline(always)]
fn add(pairs: &mut Pairs, pair: Pair) {
    if pairs.len() == pairs.inline_size() {
        pairs.grow(16);
    }
    pairs.push(pair);
}

/// What has no place in a text.
const UNDECODABLE: Sent = Sent::Undecodable { line: 0, column: 0 };

impl Form {
    /// An `application/x-www-form-urlencoded` body, or a query string with or without its `?`.
    ///
    /// It is read as browsers mean it. A repeated name and `tags[]` make lists. What a browser
    /// does not send, an unticked checkbox or an empty selection, is `false` for a plain `bool`
    /// and empty for a plain list, unless the field has a default. A blank input is missing,
    /// except for text that allows `empty`. CRLF is read as LF, as the page counted it.
    pub fn urlencoded(text: impl AsRef<[u8]>) -> Self {
        let text = text.as_ref();
        let mut form = Self { size: text.len(), ..Self::empty(Dialect::Browser) };
        if form.size <= Span::MOST_BYTES {
            form.text = encoded::split(text, &mut form.pairs);
        }
        form
    }

    /// A browser's form whose names and values are decoded already, such as the text parts of a
    /// multipart body, or [`Attributes::to_pairs`](crate::Attributes::to_pairs).
    pub fn from_inputs(inputs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        Self::decoded(inputs, Dialect::Browser)
    }

    /// A CSV row with its headers, or environment variables.
    ///
    /// Names match whatever their case, spaces, `_` or `-`. A blank value is always missing, and
    /// nothing is assumed about a name that is not there. `DB__HOST` and `DB_HOST` lead into a nested
    /// value as `db.host` does.
    pub fn from_pairs(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        Self::decoded(pairs, Dialect::Pairs)
    }

    /// The variables of this process whose names start with `prefix`, in any case. `"APP"` and `"APP_"` both
    /// take `APP_PORT` for `port`, and `""` takes every variable.
    ///
    /// They are read as by [`from_pairs`](Self::from_pairs). An error's path is the name of the variable, and
    /// one with the prefix that is near the name of an unset field is `misspelled_field`.
    pub fn from_env(prefix: &str) -> Self {
        Self::from_vars(prefix, std::env::vars_os())
    }

    /// As [`from_env`](Self::from_env), on variables from elsewhere, such as a `.env` file or a test.
    ///
    /// ```
    /// use nullable_core::{Attributes, Form};
    ///
    /// #[derive(Attributes, Debug)]
    /// struct Config {
    ///     #[attr(min = 1024)]
    ///     port: u16,
    /// }
    ///
    /// let errors = Config::parse(Form::from_vars("APP_", [("APP_PORT", "80"), ("PORT", "8080")])).unwrap_err();
    /// assert_eq!(errors.to_string(), "APP_PORT: must be at least 1024");
    /// ```
    pub fn from_vars(
        prefix: &str,
        variables: impl IntoIterator<Item = (impl AsRef<OsStr>, impl AsRef<OsStr>)>,
    ) -> Self {
        let mut form = Self { prefix: Some(prefix.into()), ..Self::empty(Dialect::Pairs) };
        let is_whole = prefix.is_empty() || prefix.ends_with('_');
        for (name, value) in variables {
            let is_text = name.as_ref().to_str().is_some();
            let name = name.as_ref().to_string_lossy();
            let Some((start, rest)) = name.split_at_checked(prefix.len()) else { continue };
            if start.eq_ignore_ascii_case(prefix) && (is_whole || rest.starts_with('_')) {
                form.push(&name, value.as_ref().to_str().filter(|_| is_text));
            }
        }
        form
    }

    #[inline]
    pub(crate) fn empty(dialect: Dialect) -> Self {
        Self {
            text: String::new(),
            pairs: Pairs::new(),
            dialect,
            prefix: None,
            size: 0,
            #[cfg(feature = "multipart")]
            files: Vec::new(),
        }
    }

    fn decoded(
        pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
        dialect: Dialect,
    ) -> Self {
        let mut form = Self { text: String::with_capacity(256), ..Self::empty(dialect) };
        for (name, value) in pairs {
            // The first header of a spreadsheet's export often has the file's byte-order mark.
            let name = name.as_ref();
            form.push(name.strip_prefix('\u{feff}').unwrap_or(name), Some(value.as_ref()));
        }
        form
    }

    /// `None` stands for a value that is not UTF-8.
    #[inline]
    pub(crate) fn push(&mut self, name: &str, value: Option<&str>) {
        self.size = self.size.saturating_add(name.len() + value.map_or(0, str::len));
        if self.size <= Span::MOST_BYTES {
            let name = self.keep(name);
            let value =
                value.map(|value| if self.dialect == Dialect::Pairs && is_blank(value) { "" } else { value });
            let value = value.map_or(UNDECODABLE, |value| Sent::Text(self.keep(value)));
            add(&mut self.pairs, Pair { name, value });
        }
    }

    #[cfg(feature = "multipart")]
    pub(crate) fn push_file(&mut self, name: &str, file: crate::data::Upload) {
        self.push(name, Some(""));
        self.size = self.size.saturating_add(file.content().len());
        if let Some(pair) = self.pairs.last_mut().filter(|_| self.size <= Span::MOST_BYTES) {
            pair.value = Sent::File(self.files.len() as u32);
            self.files.push(file);
        }
    }

    #[inline]
    fn keep(&mut self, piece: &str) -> Span {
        let start = self.text.len();
        match self.dialect == Dialect::Browser && piece.contains('\r') {
            true => self.text.push_str(&piece.replace("\r\n", "\n")),
            false => self.text.push_str(piece),
        }
        Span::new(start, self.text.len())
    }

    #[inline]
    pub(crate) fn flat(&self, limits: &Limits) -> Result<Flat<'_>, Error> {
        let most = limits.bytes.min(Span::MOST_BYTES);
        if self.size > most {
            return Err(messages::too_large(most));
        }
        Ok(Flat {
            names: &self.text,
            values: &self.text,
            pairs: &self.pairs,
            dialect: self.dialect,
            prefix: self.prefix.as_deref(),
            #[cfg(feature = "multipart")]
            files: &self.files,
            ..Flat::EMPTY
        })
    }
}

/// Whether a cell has nothing but white space.
#[inline]
pub fn is_blank(cell: &str) -> bool {
    cell.as_bytes().first().is_none_or(|first| !first.is_ascii_graphic() && is_all_space(cell))
}

#[inline(never)]
fn is_all_space(text: &str) -> bool {
    text.trim_start().is_empty()
}

/// Shows no values, since a form may hold a password.
impl fmt::Debug for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Form").field("bytes", &self.size).finish_non_exhaustive()
    }
}
