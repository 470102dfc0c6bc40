//! What a value is written for. Patches and rules compare values by writing them.

use super::Access;

/// What is being written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Output {
    /// What a client gets.
    Json,
    /// Every field as it is, for the program's own storage. It has [marks](super::marks) where a value surely needs one.
    TrustedJson,
    /// The same, with a mark wherever a value may need one.
    Marked,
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
    /// `Identity` with each set in its own order, where that has one.
    Ordered,
    /// For comparing what a client can see of values: no write-only fields, and dates as declared.
    Visible,
    /// For a patch between two values: `Attributes` with no computed fields, and with each set in one order.
    Changes,
}

impl Output {
    /// Whether it has only what JSON can say, under the names for output.
    #[inline]
    pub(crate) fn is_json(self) -> bool {
        self == Self::Json || self.is_for_storage()
    }

    #[inline]
    pub(crate) fn is_for_storage(self) -> bool {
        matches!(self, Self::TrustedJson | Self::Marked)
    }

    /// Whether every scalar is text.
    #[inline]
    pub(crate) fn is_cstruct(self) -> bool {
        matches!(self, Self::Cstruct | Self::Inputs)
    }

    /// Whether equal values must be written alike, whatever a set's order or a decimal's scale.
    #[cfg(any(feature = "chrono", feature = "decimal"))]
    pub(crate) fn is_for_comparing(self) -> bool {
        matches!(self, Self::Identity | Self::Ordered | Self::Visible)
    }

    pub(crate) fn is_for_copying(self) -> bool {
        matches!(self, Self::Stored | Self::Supplied | Self::Writable)
    }

    /// Whether it has all that a value holds, whatever the options for display.
    pub(crate) fn is_exact(self) -> bool {
        self.is_for_storage() || self.is_for_copying() || matches!(self, Self::Identity | Self::Ordered)
    }

    /// Whether it has the fields of this access.
    #[inline]
    pub(crate) fn includes(self, access: Access) -> bool {
        match access {
            Access::ReadWrite => true,
            Access::ReadOnly => self != Self::Writable,
            Access::OutputOnly | Access::Unread => !matches!(self, Self::Supplied | Self::Writable),
            Access::Computed => !self.is_for_copying() && self != Self::Changes,
            Access::WriteOnly => self.is_exact(),
            Access::Internal => self.is_exact() && self.includes(Access::OutputOnly),
        }
    }
}
