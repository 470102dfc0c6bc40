//! Where input comes from, and the opening of a reader on it.

mod encoding;
mod form;
mod lines;
mod pairs;
mod splitter;

use std::borrow::Cow;

pub use form::Form;
pub use lines::{LineError, Lines};

use crate::errors::{Error, Errors, faults};
use crate::input::Input;
use crate::model::Record;
use crate::options::Settings;
use crate::reader::{Dialect, Node, Purpose, Reader};

/// What a model can be read from: JSON text as `str` or bytes, a `serde_json::Value`, an
/// [`Input`] or a [`Form`], each also by reference. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "a model cannot be read from `{Self}`",
    note = "pass JSON text, a `serde_json::Value`, an `Input` or a `Form`; any other serde format deserializes into an `Input`"
)]
pub trait Source {
    #[doc(hidden)]
    fn __raw(&self) -> Raw<'_>;
}

#[derive(Clone, Copy)]
pub enum Raw<'a> {
    Text(&'a str),
    Bytes(&'a [u8]),
    Json(&'a serde_json::Value),
    Input(&'a Input),
    Form(&'a Form),
}

macro_rules! sources {
    ($([$($generics:tt)*] $source:ty, $raw:expr;)*) => {$(
        impl<$($generics)*> Source for $source {
            #[inline]
            fn __raw(&self) -> Raw<'_> {
                $raw(self)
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
    [S: Source + ?Sized] &S, S::__raw;
    [S: Source + ?Sized] Box<S>, S::__raw;
}

/// One call on one input.
pub(crate) struct Call<'a> {
    pub raw: Raw<'a>,
    pub settings: Settings<'a>,
    pub purpose: Purpose,
    /// The keys of the model, which a form takes as they are even if they look nested.
    pub record: Option<&'static Record>,
}

impl Call<'_> {
    /// Runs `work` on the input, and gives the errors that it reported.
    #[inline(never)]
    pub(crate) fn run(&self, work: &mut dyn FnMut(&mut Reader<'_>)) -> Result<(), Errors> {
        let (text, tree);
        let (text, node, dialect) = match self.raw {
            Raw::Text(text) => {
                (self.fitting(text)?.strip_prefix('\u{feff}').unwrap_or(text), Node::Text, Dialect::Json)
            }
            Raw::Bytes(bytes) => {
                text = encoding::decode(self.fitting(bytes)?, self.settings.first_line)?;
                (&*text, Node::Text, Dialect::Json)
            }
            Raw::Json(value) => ("", Node::Json(value), Dialect::Json),
            Raw::Input(input) => ("", Node::Input(input), Dialect::Json),
            Raw::Form(form) => {
                tree = form.tree(&self.settings.limits, self.record)?;
                ("", Node::Input(&tree), form.dialect())
            }
        };
        let mut reader = Reader::new(text, node, dialect, &self.settings);
        reader.purpose = self.purpose;
        let start = reader.spot();
        work(&mut reader);
        if reader.report.is_clean() {
            return Ok(());
        }
        if (reader.met_alias || reader.is_form())
            && self.purpose != Purpose::Assign
            && !reader.report.is_halted()
        {
            reader.go_to(start);
            reader.use_sent_names();
        }
        Err(reader.report.take_errors())
    }

    fn fitting<'t, T: AsRef<[u8]> + ?Sized>(&self, text: &'t T) -> Result<&'t T, Error> {
        let max = self.settings.limits.bytes;
        if text.as_ref().len() > max { Err(faults::too_large(max)) } else { Ok(text) }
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
        self.locate_in(text.__raw(), settings)
    }

    fn locate_in(mut self, raw: Raw<'_>, settings: Settings<'_>) -> Self {
        if let Raw::Text(_) | Raw::Bytes(_) = raw {
            Call { raw, settings, purpose: Purpose::New, record: None }
                .run(&mut |reader| reader.locate(&mut self))
                .ok();
        }
        self
    }
}
