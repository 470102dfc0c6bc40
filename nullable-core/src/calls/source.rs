//! What a model can be read from.

use std::borrow::Cow;

use super::call::{Call, Content, Raw};
use super::trace;
use crate::contract::Purpose;
use crate::data::{Input, Settings};
use crate::errors::Errors;
use crate::wire::Form;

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
    [] [u8], Raw::bytes;
    [const N: usize] [u8; N], Raw::bytes;
    [] Vec<u8>, Raw::bytes;
    [] serde_json::Value, Raw::Tree;
    [] Input, Raw::Tree;
    [] Form, Raw::Tree;
    [S: Source + ?Sized] &S, raw::<S>;
    [S: Source + ?Sized] Box<S>, raw::<S>;
}

#[inline]
pub fn raw<S: Source + ?Sized>(source: &S) -> Raw<'_> {
    source.as_source().0
}

impl Errors {
    /// Gives each error its line and column in the JSON text that it came from, for
    /// [`Error::location`](crate::Error::location) and for printing. A missing key is placed at the object that lacks it.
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
        if let Raw::Tree(source) = raw
            && let Content::Source(raw) = source.content()
        {
            return self.locate_in(raw, settings);
        }
        if let Raw::Text(_) | Raw::Bytes(..) = raw {
            let mut locate = trace::Locate { errors: &mut self, first_line: settings.first_line };
            Call { raw, settings, purpose: Purpose::New, record: None }.run(&mut locate).ok();
        }
        self
    }
}
