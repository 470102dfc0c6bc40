//! What a value is written for. Patches and rules compare values by writing them.

/// What is being written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Output {
    Json,
    /// What is stored, null and undefined included.
    Attributes,
    /// The same with write-only fields and no computed ones, to be read back and never shown.
    Stored,
    /// `Stored` with no output-only fields: what a client has supplied.
    Supplied,
    /// `Supplied` with no read-only fields, to find out where those are.
    Writable,
    /// Colander's text form.
    Cstruct,
    /// For comparing values, never shown: write-only fields too, and dates with all their digits.
    Identity,
    /// For comparing what a client can see of values: no write-only fields, and dates as declared.
    Visible,
    /// For a patch between two values: `Attributes` with no computed fields, and with sorted sets.
    Changes,
}

impl Output {
    /// Whether equal values must be written alike, whatever a set's order or a decimal's scale.
    pub(crate) fn is_for_comparing(self) -> bool {
        matches!(self, Self::Identity | Self::Visible)
    }

    pub(crate) fn is_for_copying(self) -> bool {
        matches!(self, Self::Stored | Self::Supplied | Self::Writable)
    }
}
