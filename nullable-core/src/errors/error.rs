//! One thing that is wrong.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Map, Value};

use super::params::{self, Param, Params};
use super::{Location, cut_key, messages};
use crate::data::{Inert, Path, Segment};

/// One fault: where it is, a stable code, a message, and the figures behind the message.
///
/// The library's own errors never hold a value of the input.
///
/// ```
/// use nullable_core::Error;
///
/// let error = Error::new("sold_out", "has only 2 seats left").with_param("left", 2).at("seats");
/// assert_eq!(error.to_string(), "seats: has only 2 seats left");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(pub(crate) Box<Parts>);

#[derive(Clone)]
pub(crate) struct Parts {
    pub path: Path,
    pub code: Cow<'static, str>,
    pub message: Cow<'static, str>,
    pub params: Params,
    pub location: Option<Location>,
    pub message_id: Option<Cow<'static, str>>,
    pub reasons: Vec<Error>,
}

/// The id and the reasons say nothing that the message and the params do not.
impl PartialEq for Parts {
    fn eq(&self, other: &Self) -> bool {
        (&self.path, &self.code, &self.message, &self.params, self.location)
            == (&other.path, &other.code, &other.message, &other.params, other.location)
    }
}

impl Eq for Parts {}

impl Error {
    /// An error of your own, for a `check` or a conversion.
    pub fn new(code: impl Into<Cow<'static, str>>, message: impl Into<Cow<'static, str>>) -> Self {
        Self(Box::new(Parts {
            path: Path::default(),
            code: code.into(),
            message: message.into(),
            params: Params::default(),
            location: None,
            message_id: None,
            reasons: Vec::new(),
        }))
    }

    /// An error of the library's. The id of its message is its code, or that with a dash and more.
    pub(crate) fn builtin(id: &'static str, message: impl Into<Cow<'static, str>>) -> Self {
        let code = id.bytes().position(|byte| byte == b'-').map_or(id, |dash| &id[..dash]);
        Self::new(code, message).with_message_id(id)
    }

    /// Puts it at one key, whatever that looks like.
    pub(crate) fn at_key(mut self, key: &str) -> Self {
        self.0.path = Path(vec![Segment::Key(cut_key(key))]);
        self
    }

    /// Takes out the values that it says a secret must have. A message of the user's own stays.
    #[cold]
    pub(super) fn conceal(&mut self) {
        if self.names_valid_values() {
            let own = std::mem::replace(self, messages::not_expected());
            self.0.code = own.0.code;
            if own.0.message_id.is_none() {
                (self.0.message, self.0.message_id) = (own.0.message, None);
            }
        }
    }

    fn names_valid_values(&self) -> bool {
        self.0.params.listed().iter().any(|(name, _)| name == "equal" || name == "one_of")
            || self.0.reasons.iter().any(Self::names_valid_values)
    }

    pub(crate) fn at_path(mut self, path: Path) -> Self {
        self.0.path = path;
        self
    }

    /// Aims the error at a part of the value that was checked: `"end"`, or `"items[2].sku"`.
    ///
    /// In a struct's `check`, the first key may be a field's Rust name, and is reported under the
    /// name that clients use. Text that is no [`Path`] counts as one key.
    #[must_use]
    pub fn at(mut self, path: impl AsRef<str>) -> Self {
        match path.as_ref().parse::<Path>() {
            Ok(path) => self.0.path.0.extend(path.0),
            Err(_) => self.0.path.0.push(Segment::Key(path.as_ref().to_owned())),
        }
        self
    }

    /// Adds a figure that a translated message would need.
    #[must_use]
    pub fn with_param(mut self, name: impl Into<String>, value: impl Into<Value>) -> Self {
        self.0.params.add(name.into().into(), Param::Json(Arc::new(value.into())));
        self
    }

    /// As `with_param`, for a figure that needs no `Value`.
    pub(crate) fn with_figure(mut self, name: &'static str, figure: impl Into<Param>) -> Self {
        self.0.params.add(name.into(), figure.into());
        self
    }

    /// Replaces the message, as for a translation. The error then has no [`message_id`](Self::message_id).
    #[must_use]
    pub fn with_message(mut self, message: impl Into<Cow<'static, str>>) -> Self {
        self.0.message = message.into();
        self.0.message_id = None;
        self
    }

    /// Says which message of a catalogue of translations it has.
    #[must_use]
    pub fn with_message_id(mut self, id: impl Into<Cow<'static, str>>) -> Self {
        self.0.message_id = Some(id.into());
        self
    }

    /// Replaces its [`reasons`](Self::reasons), as for a translation.
    #[must_use]
    pub fn with_reasons(mut self, reasons: Vec<Self>) -> Self {
        self.0.reasons = reasons;
        self
    }

    /// Where the fault is, in the names that the client sent.
    pub fn path(&self) -> &Path {
        &self.0.path
    }

    /// The path as an RFC 6901 JSON Pointer.
    pub fn pointer(&self) -> String {
        self.0.path.pointer()
    }

    /// What kind of fault this is: `required`, `type`, a rule's name, and so on.
    pub fn code(&self) -> &str {
        &self.0.code
    }

    /// The fault in English, without its path. The wording may change; the code does not.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What it takes, with the code, to write the message in another language.
    pub fn params(&self) -> &Map<String, Value> {
        self.0.params.map()
    }

    /// A param as a message would have it: text with no quotes, and a list with commas.
    pub fn param_text(&self, name: &str) -> Option<String> {
        self.params().get(name).map(params::printed)
    }

    /// Which message it has, such as `min_length-items`. One code may have several. `None` for a message of
    /// your own.
    pub fn message_id(&self) -> Option<&str> {
        self.0.message_id.as_deref()
    }

    /// The errors that its params list: those of each variant of an untagged enum, or of each rule of `any_of`.
    pub fn reasons(&self) -> &[Self] {
        &self.0.reasons
    }

    /// The place in the text: known for bad JSON, and after [`Errors::locate`](super::Errors::locate).
    pub fn location(&self) -> Option<Location> {
        self.0.location
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path().is_empty() {
            write!(f, "{}: ", self.path())?;
        }
        Inert(self.message()).fmt(f)?;
        match self.location() {
            // A syntax error's message has its place already.
            Some(location) if self.code() != "syntax" => write!(f, " ({location})"),
            _ => Ok(()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Error");
        fields.field("path", self.path()).field("code", &self.code());
        fields.field("message", &self.message());
        if !self.params().is_empty() {
            fields.field("params", self.params());
        }
        if let Some(location) = self.location() {
            fields.field("location", &location);
        }
        fields.finish()
    }
}

impl std::error::Error for Error {}

/// As `{"path": [...], "code": "...", "message": "...", "params": {...}}`.
impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(4))?;
        map.serialize_entry("path", self.path())?;
        map.serialize_entry("code", self.code())?;
        map.serialize_entry("message", self.message())?;
        map.serialize_entry("params", self.params())?;
        map.end()
    }
}

/// An error that is made only if it is listed.
pub type MakeError = fn() -> Error;
