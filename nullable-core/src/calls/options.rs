//! What a call can be given beside its input: limits and a context.

use std::any::Any;

use crate::contract::{Accepts, FieldValue};
use crate::data::{Context, Limits, OutputOnlyKeys, Settings};

/// The limits of one call, and the way to give it a context.
///
/// ```
/// use nullable_core::{Attributes, Options};
///
/// #[derive(Attributes, Debug)]
/// struct Note {
///     text: String,
/// }
///
/// let errors = Note::parse_with(r#"{"text": "hello"}"#, Options::new().max_bytes(8)).unwrap_err();
/// assert_eq!(errors.first().code(), "limit");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options(pub(crate) Limits);

impl Options {
    /// A depth of 128, 256 MiB of input, and 1,000 errors in 1 MiB.
    pub const fn new() -> Self {
        Self(Limits::DEFAULT)
    }

    /// How deep lists and objects may nest. Reading recurses, so a limit far above the default
    /// needs a thread with a stack to match.
    pub const fn max_depth(mut self, depth: usize) -> Self {
        self.0.depth = depth;
        self
    }

    /// How long JSON text, a form, one line of JSON Lines or one row of CSV may be.
    pub const fn max_bytes(mut self, bytes: usize) -> Self {
        self.0.bytes = bytes;
        self
    }

    /// How many errors are listed, before one that says that the list was cut.
    pub const fn max_errors(mut self, errors: usize) -> Self {
        self.0.errors = errors;
        self
    }

    /// How large the list of errors may be, printed or as JSON. One that would be larger is cut, and
    /// ends with an error that says so.
    pub const fn max_error_bytes(mut self, bytes: usize) -> Self {
        self.0.error_bytes = bytes;
        self
    }

    /// How many parts a multipart body may have. The default is 1,000.
    #[cfg(feature = "multipart")]
    pub const fn max_parts(mut self, parts: usize) -> Self {
        self.0.parts = parts;
        self
    }

    /// Reads `output_only` fields too, as from the program's own storage. Never use it on a client's input.
    pub const fn trusted(mut self) -> Self {
        self.0.output_only = OutputOnlyKeys::Trusted;
        self
    }

    /// Passes over the keys of `output_only` and `computed` fields, for clients that send back what they got.
    pub const fn ignore_output_only(mut self) -> Self {
        self.0.output_only = OutputOnlyKeys::Ignored;
        self
    }

    /// The limit that [`max_bytes`](Self::max_bytes) sets, for code that gathers the input.
    pub const fn byte_limit(&self) -> usize {
        self.0.bytes
    }

    /// Adds the context that models declare with `#[attr(context = C)]`. Set the other options first.
    pub const fn context<C: Any>(self, context: &C) -> WithContext<'_, C> {
        WithContext { limits: self.0, context }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

/// [`Options`] with a context, made by [`Options::context`].
#[derive(Debug)]
#[must_use]
pub struct WithContext<'a, C> {
    limits: Limits,
    context: &'a C,
}

impl<C> Clone for WithContext<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for WithContext<'_, C> {}

/// Options that suit the model `T`: [`Options`] if it needs no context, else a [`WithContext`] of
/// the type that it declares. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the options of a call on `{T}`",
    note = "pass `Options::new()`, or `Options::new().context(&context)`"
)]
pub trait OptionsFor<T>: Copy {
    #[doc(hidden)]
    fn settings(&self) -> Settings<'_>;
}

impl<T: FieldValue> OptionsFor<T> for Options {
    #[inline]
    fn settings(&self) -> Settings<'_> {
        const {
            assert!(
                !T::NEEDS_CONTEXT,
                "this model needs a context: call the `_with` method, with `Options::new().context(&context)`"
            );
        }
        Settings::new(self.0)
    }
}

impl<T: Accepts<C>, C: Any> OptionsFor<T> for WithContext<'_, C> {
    #[inline]
    fn settings(&self) -> Settings<'_> {
        Settings { context: Context::of(self.context), ..Settings::new(self.limits) }
    }
}
