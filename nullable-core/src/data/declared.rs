//! Options of a field that several layers act on.

/// Which ways a field's value may travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Access {
    /// It is read, patched and written.
    ReadWrite,
    /// `read_only`: a patch may not change it.
    ReadOnly,
    /// `write_only`: it is in no output.
    WriteOnly,
    /// serde's `skip_deserializing`: it is written, and its key is an unknown one in the input.
    Unread,
    /// `output_only`: only trusted input may have it.
    OutputOnly,
    /// `computed`: it is worked out from its siblings, and no input sets it.
    Computed,
    /// `internal`. No description has such a field.
    #[doc(hidden)]
    Internal,
}

impl Access {
    /// Whether it is `output_only` or `computed`, so that a client's input must not have its key.
    pub const fn is_output_only(self) -> bool {
        matches!(self, Self::OutputOnly | Self::Computed)
    }

    /// Whether the program gives it its values, and trusted input may.
    pub(crate) const fn is_servers(self) -> bool {
        matches!(self, Self::OutputOnly | Self::Internal)
    }

    /// Whether a patch is kept from its value.
    pub(crate) const fn is_protected(self) -> bool {
        matches!(self, Self::ReadOnly | Self::Computed) || self.is_servers()
    }

    /// Whether no client sees its value.
    pub(crate) const fn is_secret(self) -> bool {
        matches!(self, Self::WriteOnly | Self::Internal)
    }
}

/// How a date is spelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DateForm {
    /// ISO 8601, written as RFC 3339.
    Iso,
    /// Text in a `format` of chrono's specifiers.
    Format(&'static str),
    /// A `timestamp` in seconds.
    Seconds,
    /// A `timestamp` in milliseconds.
    Millis,
}

impl DateForm {
    /// The decimal places from the unit of a timestamp down to a nanosecond.
    pub(crate) fn places(self) -> u32 {
        if self == Self::Seconds { 9 } else { 6 }
    }
}

/// The options of a field that its type acts on. Items with no options of their own inherit them.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "no public API")]
pub struct ValueOptions {
    pub coerce: bool,
    /// Set by `coerce = false` on the field itself, which reaches into the models that it holds.
    pub strict_within: bool,
    pub empty: bool,
    /// Set where the default of text is `""`, which is then valid. A form's blank is still missing.
    pub empty_default: bool,
    pub accept_scalar: bool,
    pub date: DateForm,
    /// Whether it is read as serde_json would read it, where that differs.
    pub like_serde: bool,
}

#[allow(missing_docs, reason = "no public API")]
impl ValueOptions {
    pub const DEFAULT: Self = Self {
        coerce: true,
        strict_within: false,
        empty: false,
        empty_default: false,
        accept_scalar: false,
        date: DateForm::Iso,
        like_serde: false,
    };

    pub const LIKE_SERDE: Self = Self { coerce: false, empty: true, like_serde: true, ..Self::DEFAULT };

    #[inline]
    pub(crate) fn allows_empty(&self) -> bool {
        self.empty || self.empty_default
    }

    /// Those of the type that another is converted from. Whether that may be empty is for the conversion to say.
    #[inline]
    pub(crate) fn for_repr(&self) -> Self {
        Self { empty: true, ..*self }
    }

    #[inline]
    pub(crate) fn for_keys(&self) -> Self {
        Self { empty: true, coerce: !self.like_serde, like_serde: self.like_serde, ..Self::DEFAULT }
    }

    #[inline]
    pub(crate) fn for_items(&self) -> Self {
        Self { empty_default: false, accept_scalar: false, ..*self }
    }
}
