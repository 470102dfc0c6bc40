//! Where input comes from, and the opening of a reader on it.

use std::borrow::Cow;

use super::trace;
use crate::contract::{Purpose, Reader};
use crate::data::{Dialect, Input, Record, Settings};
use crate::errors::{Error, Errors, Findings, messages};
#[cfg(feature = "csv")]
use crate::wire::form::Flat;
use crate::wire::form::{FormNode, Group};
use crate::wire::{Cursor, Form, Node, Position, encoding};

/// What a model can be read from: JSON text as `str` or bytes, a `serde_json::Value`, an
/// [`Input`] or a [`Form`], each also by reference.
///
/// A type that holds one of those can be a source too:
///
/// ```
/// use nullable_core::{Source, SourceRef};
///
/// struct Body(Vec<u8>);
///
/// impl Source for Body {
///     fn as_source(&self) -> SourceRef<'_> {
///         self.0.as_source()
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "a model cannot be read from `{Self}`",
    note = "pass JSON text, a `serde_json::Value`, an `Input` or a `Form`; any other serde format deserializes into an `Input`"
)]
pub trait Source {
    /// The input, borrowed.
    fn as_source(&self) -> SourceRef<'_>;
}

/// A borrowed input, which only [`Source::as_source`] makes.
#[derive(Clone, Copy)]
pub struct SourceRef<'a>(pub(super) Raw<'a>);

/// Shows no values, since the input may hold a password.
impl std::fmt::Debug for SourceRef<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("SourceRef").finish_non_exhaustive()
    }
}

#[derive(Clone, Copy)]
pub enum Raw<'a> {
    Text(&'a str),
    Bytes(&'a [u8]),
    Json(&'a serde_json::Value),
    Input(&'a Input),
    Form(&'a Form),
    /// A row of a table, with the group of its header.
    #[cfg(feature = "csv")]
    Row(&'a Flat<'a>, &'a Group, crate::data::Decimals),
}

macro_rules! sources {
    ($([$($generics:tt)*] $source:ty, $raw:expr;)*) => {$(
        impl<$($generics)*> Source for $source {
            #[inline]
            fn as_source(&self) -> SourceRef<'_> {
                SourceRef($raw(self))
            }
        }
    )*};
}

sources! {
    [] str, Raw::Text;
    [] String, Raw::Text;
    [] Cow<'_, str>, Raw::Text;
    [] [u8], Raw::Bytes;
    [const N: usize] [u8; N], Raw::Bytes;
    [] Vec<u8>, Raw::Bytes;
    [] serde_json::Value, Raw::Json;
    [] Input, Raw::Input;
    [] Form, Raw::Form;
    [S: Source + ?Sized] &S, raw::<S>;
    [S: Source + ?Sized] Box<S>, raw::<S>;
}

#[inline]
pub fn raw<S: Source + ?Sized>(source: &S) -> Raw<'_> {
    source.as_source().0
}

/// One call on one input.
pub(crate) struct Call<'a> {
    pub raw: Raw<'a>,
    pub settings: Settings<'a>,
    pub purpose: Purpose,
    /// The keys of the model, by which the names of a form are cut.
    pub record: Option<&'static Record>,
}

impl Call<'_> {
    /// Runs `work` on the input, and gives the errors that it reported.
    #[inline(never)]
    pub(crate) fn run(&self, work: &mut dyn FnMut(&mut Reader<'_>)) -> Result<(), Errors> {
        self.on_reader(work).map_err(Findings::into_errors)
    }

    /// As `run`, and gives the async checks too.
    #[inline(never)]
    pub(crate) fn find(&self, work: &mut dyn FnMut(&mut Reader<'_>)) -> Result<(), Findings> {
        self.on_reader(work)
    }

    #[inline(always)]
    fn on_reader(&self, work: &mut dyn FnMut(&mut Reader<'_>)) -> Result<(), Findings> {
        let (text, form, top);
        let settings = &self.settings;
        let cursor = match self.raw {
            Raw::Text(text) => {
                Cursor::on_text(self.fitting(text)?.strip_prefix('\u{feff}').unwrap_or(text), settings)
            }
            Raw::Bytes(bytes) => {
                text = encoding::decode(self.fitting(bytes)?, settings.first_line)?;
                Cursor::on_text(&text, settings)
            }
            Raw::Json(value) => Cursor::on_tree(Node::Json(value), Dialect::Json, settings),
            Raw::Input(input) => Cursor::on_tree(Node::Input(input), Dialect::Json, settings),
            Raw::Form(sent) => {
                (form, top) = (sent.flat(&settings.limits)?, Group::default());
                if form.is_deeper_than(settings.limits.depth, self.record) {
                    return Err(messages::too_deep(settings.limits.depth).into());
                }
                Cursor::on_tree(Node::Form(FormNode::Group(&form, &top)), form.dialect, settings)
            }
            #[cfg(feature = "csv")]
            Raw::Row(row, header, decimals) => {
                let mut cursor =
                    Cursor::on_tree(Node::Form(FormNode::Group(row, header)), row.dialect, settings);
                cursor.decimals = decimals;
                cursor
            }
        };
        let mut reader = Reader::new(cursor, self.purpose, settings);
        let (start, root) = (reader.cursor.position(), reader.cursor.node());
        reader.cursor.guide(self.record);
        work(&mut reader);
        match root {
            Node::Form(FormNode::Group(flat, top)) if flat.prefix.is_some() => {
                trace::name_variables(&mut reader, start, flat, top)
            }
            _ if reader.report.is_clean() => Ok(()),
            _ => Err(self.findings(&mut reader, start)),
        }
    }

    #[cold]
    fn findings<'r>(&self, reader: &mut Reader<'r>, start: Position<'r>) -> Findings {
        if (reader.report.met_alias || reader.cursor.is_form())
            && self.purpose != Purpose::Assign
            && !reader.report.is_halted()
        {
            reader.cursor.go_to(start);
            trace::use_sent_names(reader);
        }
        reader.report.take_findings()
    }

    fn fitting<'t, T: AsRef<[u8]> + ?Sized>(&self, text: &'t T) -> Result<&'t T, Error> {
        let max = self.settings.limits.bytes;
        if text.as_ref().len() > max { Err(messages::too_large(max)) } else { Ok(text) }
    }
}

impl Errors {
    /// Gives each error its line and column in the JSON text that it came from, for
    /// [`Error::location`] and for printing. A missing key is placed at the object that lacks it.
    ///
    /// This reads the text once more, so valid input pays nothing. Any source but text is left as it is.
    ///
    /// ```
    /// use nullable_core::Attributes;
    ///
    /// #[derive(Attributes, Debug)]
    /// struct Seat {
    ///     #[attr(max = 30)]
    ///     row: u8,
    /// }
    ///
    /// let text = "{\n  \"row\": 31\n}";
    /// let errors = Seat::parse(text).unwrap_err().locate(text);
    /// assert_eq!(errors.to_string(), "row: must be at most 30 (line 2, column 10)");
    /// ```
    #[must_use]
    pub fn locate(self, text: impl Source) -> Self {
        let mut settings = Settings::DEFAULT;
        settings.limits.bytes = usize::MAX;
        self.locate_in(raw(&text), settings)
    }

    pub(super) fn locate_in(mut self, raw: Raw<'_>, settings: Settings<'_>) -> Self {
        if let Raw::Text(_) | Raw::Bytes(_) = raw {
            Call { raw, settings, purpose: Purpose::New, record: None }
                .run(&mut |reader| trace::locate(reader, &mut self, settings.first_line))
                .ok();
        }
        self
    }
}
