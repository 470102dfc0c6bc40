//! What a value is written for. Patches and rules compare values by writing them.

use super::Access;

/// What is being written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Output {
    /// What a client gets.
    Json,
    /// `Json` with the write-only fields, for the program's own storage.
    TrustedJson,
    /// Colander's text form.
    Cstruct,
    /// `Cstruct` for the inputs of a page, which hold no file, and a time only to the millisecond.
    Inputs,
    /// What is stored, null and undefined included.
    Attributes,
    /// The same with write-only fields and no computed ones, to be read back and never shown.
    Stored,
    /// `Stored` with no output-only fields: what a client has supplied.
    Supplied,
    /// `Supplied` with no read-only fields, to find out where those are.
    Writable,
    /// For comparing values, never shown: write-only fields too, and dates with all their digits.
    Identity,
    /// For comparing what a client can see of values: no write-only fields, and dates as declared.
    Visible,
    /// For a patch between two values: `Attributes` with no computed fields, and with sorted sets.
    Changes,
}

impl Output {
    /// Whether it has no undefined, and follows the options for output, such as `omit_if`.
    #[inline]
    pub(crate) fn is_json(self) -> bool {
        matches!(self, Self::Json | Self::TrustedJson)
    }

    /// Whether every scalar is text.
    #[inline]
    pub(crate) fn is_cstruct(self) -> bool {
        matches!(self, Self::Cstruct | Self::Inputs)
    }

    /// Whether equal values must be written alike, whatever a set's order or a decimal's scale.
    pub(crate) fn is_for_comparing(self) -> bool {
        matches!(self, Self::Identity | Self::Visible)
    }

    pub(crate) fn is_for_copying(self) -> bool {
        matches!(self, Self::Stored | Self::Supplied | Self::Writable)
    }

    /// Whether it has the fields of this access.
    #[inline]
    pub(crate) fn includes(self, access: Access) -> bool {
        match access {
            Access::ReadWrite | Access::Unread => true,
            Access::ReadOnly => self != Self::Writable,
            Access::OutputOnly => !matches!(self, Self::Supplied | Self::Writable),
            Access::Computed => !self.is_for_copying() && self != Self::Changes,
            Access::WriteOnly => self.is_for_copying() || matches!(self, Self::Identity | Self::TrustedJson),
        }
    }
}
