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
    #[cfg(feature = "multipart")]
    File,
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
    /// It has a place for each item, so each stands at its number.
    Placed,
}

/// What a comma and a point mean in a number that comes as text.
#[derive(Clone, Copy, PartialEq)]
pub enum Decimals {
    Point,
    /// A table whose reader has not said. A point is read.
    #[cfg(feature = "csv")]
    Unstated,
    /// The same, in a table that is written where a point may mark thousands.
    #[cfg(feature = "csv")]
    Doubtful,
    #[cfg(feature = "csv")]
    Comma,
}
