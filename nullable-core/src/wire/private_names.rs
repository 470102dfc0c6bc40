//! The names under which formats pass what serde has no type for.

/// A number's text, under serde_json's `arbitrary_precision`.
pub const JSON_NUMBER: &str = "$serde_json::private::Number";
/// A value's text, for serde_json's `RawValue`.
pub const RAW_JSON: &str = "$serde_json::private::RawValue";
pub const TOML_DATE: &str = "$__toml_private_datetime";
/// The variant as which ciborium passes a tag and its content.
pub const CBOR_TAG: &str = "@@TAGGED@@";
