//! What a call can be given beside its input: limits and a context.

use std::any::Any;

use crate::types::Value;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub depth: usize,
    pub bytes: usize,
    pub errors: usize,
    pub error_bytes: usize,
}

impl Limits {
    pub const DEFAULT: Self = Self { depth: 128, bytes: 256 << 20, errors: 1000, error_bytes: 1 << 20 };
}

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

    /// How long JSON text, a form, or one line of JSON Lines may be.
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

    /// Adds the context that models declare with `#[attr(context = C)]`. Set the limits first.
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

impl<T: Value> OptionsFor<T> for Options {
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
        Settings { context: Context(Some(self.context)), ..Settings::new(self.limits) }
    }
}

/// A type that can be read and validated with a context of type `C`: the one that it declares, or
/// any if it declares none. The derive implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` needs another context than it gets here",
    note = "a model that holds one with `#[attr(context = T)]` declares the same context, and the call passes `Options::new().context(&t)`"
)]
pub trait Accepts<C> {
    /// Never called: its body makes the compiler check each field.
    #[doc(hidden)]
    fn __fields_accept() {}
}

/// The options of a call, with the context's type erased so that a model is compiled once.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub(crate) limits: Limits,
    pub(crate) context: Context<'a>,
    /// The number of the text's first line in its file.
    pub(crate) first_line: usize,
}

impl Settings<'_> {
    pub(crate) const DEFAULT: Self = Self::new(Limits::DEFAULT);

    pub(crate) const fn new(limits: Limits) -> Self {
        Self { limits, context: Context::NONE, first_line: 1 }
    }
}

#[derive(Clone, Copy)]
pub struct Context<'a>(Option<&'a dyn Any>);

impl<'a> Context<'a> {
    pub(crate) const NONE: Self = Self(None);

    pub(crate) fn is_given(self) -> bool {
        self.0.is_some()
    }

    /// `None` while a model is only described, as for a schema.
    pub fn find<C: Any>(self) -> Option<&'a C> {
        self.0?.downcast_ref()
    }

    pub fn get<C: Any>(self) -> &'a C {
        self.find().expect("`Accepts` proves that the call has the model's context")
    }
}

/// The context of a type that must not need one.
pub enum NoContext {}

pub fn accepts<T: Accepts<C>, C>() {}
