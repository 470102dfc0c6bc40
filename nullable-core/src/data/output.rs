//! What a value is written for. Patches and rules compare values by writing them.

/// What is being written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Output {
    Json,
    /// What is stored, null and undefined included.
    Attributes,
    /// The same with write-only fields, to be read back and never shown.
    Stored,
    /// `Stored` with no read-only fields, to find out where those are.
    Writable,
    /// Colander's text form.
    Cstruct,
    /// For comparing values, never shown: write-only fields too, and dates with all their digits.
    Identity,
    /// For comparing what a client can see of values: no write-only fields, and dates as declared.
    Visible,
}

impl Output {
    /// Whether equal values must be written alike, whatever a set's order or a decimal's scale.
    pub(crate) fn is_for_comparing(self) -> bool {
        matches!(self, Self::Identity | Self::Visible)
    }

    pub(crate) fn is_for_copying(self) -> bool {
        matches!(self, Self::Stored | Self::Writable)
    }
}
