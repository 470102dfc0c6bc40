//! What a call can be given beside its input: limits and a context.

use std::any::Any;

use super::storage;
use crate::contract::{Accepts, FieldValue};
use crate::data::{Coercion, Context, Extent, Faults, Limits, OutputOnlyKeys, Settings};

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

    /// Reads `output_only` and `internal` fields too, from input that the program has made. Transforms and rules run as
    /// ever: to load a stored record, use [`from_trusted_json`](crate::Attributes::from_trusted_json). Never use it on a
    /// client's input.
    pub const fn trusted(mut self) -> Self {
        self.0.output_only = OutputOnlyKeys::Trusted;
        self.0.opener = Some(storage::OPENER);
        self
    }

    /// Passes over the keys of `output_only` and `computed` fields, for clients that send back what they got.
    pub const fn ignore_output_only(mut self) -> Self {
        self.0.output_only = OutputOnlyKeys::Ignored;
        self.0.opener = None;
        self
    }

    /// Takes a patch for the whole model, as a PUT or an edit form sends it. What a client owns and did not send is
    /// as `parse` would have it. Protected values stay, and so does a `write_only` one that was not sent.
    ///
    /// ```
    /// use nullable_core::{Attributes, Options};
    ///
    /// #[derive(Attributes, Clone)]
    /// struct User {
    ///     #[attr(output_only)]
    ///     id: u32,
    ///     name: String,
    ///     bio: Option<String>,
    /// }
    ///
    /// let mut user = User { id: 7, name: "Ada".into(), bio: Some("Counts".into()) };
    /// user.patch_with(r#"{"name": "Grace"}"#, Options::new().replacing())?;
    /// assert_eq!(user.to_json_string(), r#"{"id":7,"name":"Grace"}"#);
    /// # Ok::<(), nullable_core::Errors>(())
    /// ```
    pub const fn replacing(mut self) -> Self {
        self.0.patching.extent = Extent::Whole;
        self
    }

    /// Has a patch answer only for the values that it changes, and for the rules that look at them. A fault that was
    /// stored already is not reported, and the async checks of an unchanged value are not run.
    pub const fn check_changes_only(mut self) -> Self {
        self.0.patching.faults = Faults::New;
        self
    }

    /// Turns coercion off for the whole call, as `coerce = false` does for a field. The values of a form are still
    /// read from their text.
    pub const fn strict(mut self) -> Self {
        self.0.coercion = Coercion::Never;
        self
    }

    /// For input that is all text, though it is no form.
    #[doc(hidden)]
    pub const fn __for_text(mut self) -> Self {
        self.0.coercion = Coercion::AsDeclared;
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
