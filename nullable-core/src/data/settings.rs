//! What one call runs with: its limits and its context.

use std::any::Any;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub depth: usize,
    pub bytes: usize,
    pub errors: usize,
    pub error_bytes: usize,
    pub output_only: OutputOnlyKeys,
    #[cfg(feature = "multipart")]
    pub parts: usize,
}

/// What becomes of a key for an `output_only` or a `computed` field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputOnlyKeys {
    Refused,
    Ignored,
    Trusted,
}

impl Limits {
    pub const DEFAULT: Self = Self {
        depth: 128,
        bytes: 256 << 20,
        errors: 1000,
        error_bytes: 1 << 20,
        output_only: OutputOnlyKeys::Refused,
        #[cfg(feature = "multipart")]
        parts: 1000,
    };
}

/// The options of a call, with the context's type erased so that a model is compiled once.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub(crate) limits: Limits,
    pub(crate) context: Context<'a>,
    /// The number of the text's first line in its file.
    pub(crate) first_line: usize,
    pub(crate) async_checks: AsyncChecks,
}

/// What validation does with an async check.
#[derive(Clone, Copy, PartialEq)]
pub enum AsyncChecks {
    /// The call is not async. One that has a check to run does not compile.
    Absent,
    Noted,
    /// The value is only tried, or will be validated again.
    PassedOver,
}

impl AsyncChecks {
    pub(crate) fn passed_over(self) -> Self {
        if self == Self::Absent { self } else { Self::PassedOver }
    }
}

impl Settings<'_> {
    pub(crate) const DEFAULT: Self = Self::new(Limits::DEFAULT);

    pub(crate) const fn new(limits: Limits) -> Self {
        Self { limits, context: Context::NONE, first_line: 1, async_checks: AsyncChecks::Absent }
    }
}

#[derive(Clone, Copy)]
pub struct Context<'a>(Option<&'a dyn Any>);

impl<'a> Context<'a> {
    pub(crate) const NONE: Self = Self(None);

    pub(crate) fn of(context: &'a impl Any) -> Self {
        Self(Some(context))
    }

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
