//! What `message` and `code` make of an error.

use super::Error;

#[derive(Clone, Copy)]
pub struct Rewording {
    /// In it, `{name}` stands for that param.
    pub(crate) message: Option<&'static str>,
    code: Option<&'static str>,
    /// Only a model that has a message of its own links this.
    fill: Option<fn(&str, &Error) -> String>,
}

impl Rewording {
    pub const NONE: Self = Self { message: None, code: None, fill: None };

    pub const fn new(message: Option<&'static str>, code: Option<&'static str>) -> Self {
        Self { message, code, fill: if message.is_some() { Some(filled) } else { None } }
    }

    pub(crate) fn change(self, error: &mut Error) {
        if let Some((message, fill)) = self.message.zip(self.fill) {
            error.0.message = fill(message, error).into();
            error.0.message_id = None;
        }
        if let Some(code) = self.code {
            error.0.code = code.into();
        }
    }

    pub(crate) fn of(self, mut error: Error) -> Error {
        self.change(&mut error);
        error
    }
}

/// Braces around anything but the name of a param are text.
fn filled(message: &str, error: &Error) -> String {
    let mut pieces = message.split('{');
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |filled, piece| {
        match piece.split_once('}').and_then(|(name, rest)| Some((error.param_text(name)?, rest))) {
            Some((param, rest)) => filled + &param + rest,
            None => filled + "{" + piece,
        }
    })
}
