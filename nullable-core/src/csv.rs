//! CSV, as spreadsheets save it. [`Attributes::parse_csv`](crate::Attributes::parse_csv) reads it.

/// The encodings that [`Rows::encoding`] takes, such as `WINDOWS_1252`.
pub use encoding_rs;

pub use crate::calls::csv::{DecimalSign, Rows};
