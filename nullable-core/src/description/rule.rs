//! Rules and transforms.

use crate::data::Input;

/// What a rule asks of a value. Operands are JSON. A date among them is in ISO 8601, whatever form its
/// field is written in, and a float that is not finite is null.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// `min_length` or `length`, in characters or items.
    MinLength(usize),
    /// `max_length` or `length`, in characters or items.
    MaxLength(usize),
    /// `min_bytes`.
    MinBytes(usize),
    /// `max_bytes`.
    MaxBytes(usize),
    /// `regex`, in the syntax of the `regex` crate.
    Regex(String),
    /// `alphanumeric`.
    Alphanumeric,
    /// `ascii`.
    Ascii,
    /// `lowercase`.
    Lowercase,
    /// `uppercase`.
    Uppercase,
    /// `starts_with`.
    StartsWith(String),
    /// `ends_with`.
    EndsWith(String),
    /// `contains`.
    Contains(String),
    /// `email`.
    Email,
    /// `url`.
    #[non_exhaustive]
    Url {
        /// In lower case.
        schemes: Vec<String>,
    },
    /// `uuid`.
    #[non_exhaustive]
    Uuid {
        /// The version that it must have.
        version: Option<u8>,
    },
    /// `ip`.
    Ip,
    /// `ipv4`.
    Ipv4,
    /// `ipv6`.
    Ipv6,
    /// `luhn`.
    Luhn,
    /// `min`.
    Min(Input),
    /// `max`.
    Max(Input),
    /// `greater`, or `positive`.
    Greater(Input),
    /// `less`, or `negative`.
    Less(Input),
    /// `multiple_of`.
    MultipleOf(Input),
    /// `precision`, or `integer`.
    Precision(u32),
    /// `unique`.
    Unique,
    /// `one_of`, or `equal`.
    OneOf(Vec<Input>),
    /// `none_of`.
    NoneOf(Vec<Input>),
    /// A `check` or a `check_async`, a rule that needs the context, or one that looks at something else than what is written.
    Custom,
    /// `media_type`, in lower case. One may end in `/*`.
    MediaType(Vec<String>),
    /// `excludes`.
    Excludes(String),
    /// `hostname`.
    Hostname,
    /// `slug`.
    Slug,
    /// `base64`.
    Base64,
    /// `hex`.
    Hex,
    /// `ulid`.
    Ulid,
    /// `mac`.
    Mac,
    /// `cidr`.
    Cidr,
    /// `phone`.
    Phone,
    /// `any_of`: all the rules of at least one of these.
    AnyOf(Vec<Vec<Rule>>),
}

/// A transform that has a keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Transform {
    /// `trim`.
    Trim,
    /// `to_lowercase`.
    ToLowercase,
    /// `to_uppercase`.
    ToUppercase,
}
