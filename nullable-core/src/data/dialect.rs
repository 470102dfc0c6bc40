//! What input can hold, and the conventions of its source.

/// What kind of thing the input has at some place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Found {
    Missing,
    Undefined,
    Null,
    Bool,
    Number,
    Text,
    List,
    Object,
}

/// The conventions of the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Json,
    /// An HTML form or a query string.
    Browser,
    /// A CSV row, or environment variables.
    Pairs,
}

/// What a list does with the items that a form left blank.
#[derive(Clone, Copy, PartialEq)]
pub enum Blanks {
    /// They keep their places, as absent items or as defaults.
    Kept,
    /// They are empty text, where the source can say that.
    KeptFromBrowser,
    Dropped,
}
