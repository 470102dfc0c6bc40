//! What one call runs with: its limits and its context.

use std::any::Any;
use std::fmt;
use std::panic::RefUnwindSafe;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub depth: usize,
    pub bytes: usize,
    pub errors: usize,
    pub error_bytes: usize,
    pub output_only: OutputOnlyKeys,
    pub coercion: Coercion,
    pub patching: Patching,
    /// Opens the input of a trusted call, which may have marks.
    pub opener: Option<Brought>,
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

/// Whether a reader overrules a field's `coerce`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Coercion {
    AsDeclared,
    /// For a strict call, and for an untagged enum's first round.
    Never,
    /// Where everything is text: in forms, and in keys.
    Always,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Patching {
    pub extent: Extent,
    pub faults: Faults,
}

/// How much of a value a patch speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// The keys that it has, as in RFC 7396.
    Named,
    /// All that a client owns.
    Whole,
}

/// Which faults of its outcome a patch answers for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Faults {
    All,
    New,
}

/// Code of a later layer that an option brings, so that only a program which names the option links it.
#[derive(Clone, Copy)]
pub struct Brought(pub &'static (dyn Any + Send + Sync + RefUnwindSafe));

/// An option always brings the same.
impl PartialEq for Brought {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Brought {}

impl fmt::Debug for Brought {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl Limits {
    pub const DEFAULT: Self = Self {
        depth: 128,
        bytes: 256 << 20,
        errors: 1000,
        error_bytes: 1 << 20,
        output_only: OutputOnlyKeys::Refused,
        coercion: Coercion::AsDeclared,
        patching: Patching { extent: Extent::Named, faults: Faults::All },
        opener: None,
        #[cfg(feature = "multipart")]
        parts: 1000,
    };

    /// Takes from `preset` each one that is left at its default here.
    pub(crate) fn or(mut self, preset: Self) -> Self {
        macro_rules! fill {
            ($($($member:ident).+),*) => {$(
                if self.$($member).+ == Self::DEFAULT.$($member).+ {
                    self.$($member).+ = preset.$($member).+;
                }
            )*};
        }
        fill!(depth, bytes, errors, error_bytes, output_only, coercion, patching.extent, patching.faults);
        self
    }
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
