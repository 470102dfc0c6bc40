//! `multipart/form-data`, read into a `Form` as it streams in.

use std::convert::Infallible;
use std::fmt;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, ready};

use futures_core::Stream;
use multer::bytes::Bytes;
use multer::{Field, Multipart};

use super::Options;
use crate::data::{Dialect, Upload};
use crate::errors::{Error, Errors, messages};
use crate::wire::Form;

/// Why [`Form::from_multipart`] gave no form.
#[derive(Debug)]
pub enum MultipartError<E> {
    /// The body could not be read. This is its stream's own error.
    Body(E),
    /// It is malformed, or past a limit.
    Invalid(Errors),
}

impl<E: fmt::Display> fmt::Display for MultipartError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Body(error) => error.fmt(f),
            Self::Invalid(errors) => errors.fmt(f),
        }
    }
}

impl<E: std::error::Error> std::error::Error for MultipartError<E> {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::Body(error) = self { error.source() } else { None }
    }
}

/// Hands the parser one chunk at a time. It would else take in all that is ready before it counts a part.
struct Paced<'p, S, E> {
    body: Pin<&'p mut S>,
    most: usize,
    taken: usize,
    has_given: bool,
    /// Why the stream was ended early.
    failure: &'p mut Option<MultipartError<E>>,
}

impl<S: Stream<Item = Result<B, E>>, B: Into<Bytes>, E> Stream for Paced<'_, S, E> {
    type Item = Result<Bytes, Infallible>;

    fn poll_next(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        if std::mem::take(&mut self.has_given) {
            context.waker().wake_by_ref();
            return Poll::Pending;
        }
        *self.failure = match ready!(self.body.as_mut().poll_next(context)).map(|chunk| chunk.map(B::into)) {
            Some(Ok(chunk)) if chunk.len() <= self.most - self.taken => {
                self.taken += chunk.len();
                self.has_given = true;
                return Poll::Ready(Some(Ok(chunk)));
            }
            Some(Ok(_)) => Some(MultipartError::Invalid(messages::too_large(self.most).into())),
            Some(Err(error)) => Some(MultipartError::Body(error)),
            None => None,
        };
        Poll::Ready(None)
    }
}

/// The parser's own messages quote the input.
fn explained(error: multer::Error) -> Error {
    match error {
        multer::Error::IncompleteStream | multer::Error::IncompleteFieldData { .. } => messages::syntax(
            "cut_off",
            "the form is cut off, or has another boundary than its content type says",
        ),
        _ => messages::syntax("part", "the headers of a part are malformed"),
    }
}

/// Browsers escape these three in a name, and nothing else.
fn unescaped(name: &str) -> String {
    name.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n")
}

async fn add_part(form: &mut Form, mut part: Field<'_>) -> Result<(), Error> {
    let name = unescaped(
        part.name()
            .ok_or_else(|| messages::syntax("part", "a part has no name, or one that is not UTF-8"))?,
    );
    let header = |name: &str| {
        part.headers().get(name).map(|value| String::from_utf8_lossy(value.as_bytes()).into_owned())
    };
    let disposition = header("content-disposition").unwrap_or_default();
    let media_type = header("content-type");
    let file_name = part.file_name().map(unescaped);
    if file_name.is_none()
        && disposition.split(';').skip(1).any(|setting| setting.trim_start().starts_with("filename"))
    {
        form.push(&name, None);
        return Ok(());
    }
    let mut content = Vec::new();
    while let Some(chunk) = part.chunk().await.map_err(explained)? {
        content.extend_from_slice(&chunk);
    }
    match file_name {
        // A file input with no file chosen sends this. It is blank, and does not say that a list is empty.
        Some(file_name) if file_name.is_empty() && content.is_empty() => {
            form.push(name.trim_end_matches("[]"), Some(""))
        }
        Some(file_name) => {
            form.push_file(&name, Upload::new(file_name, &media_type.unwrap_or_default(), content))
        }
        None => form.push(&name, str::from_utf8(&content).ok()),
    }
    Ok(())
}

async fn read_parts(mut parts: Multipart<'_>, most: usize) -> Result<Form, Error> {
    let mut form = Form::empty(Dialect::Browser);
    let mut count = 0;
    while let Some(part) = parts.next_field().await.map_err(explained)? {
        count += 1;
        if count > most {
            return Err(messages::too_many_parts(most));
        }
        add_part(&mut form, part).await?;
    }
    Ok(form)
}

impl Form {
    /// A `multipart/form-data` body, whose `Content-Type` header names its boundary. Text parts are read as by
    /// [`from_inputs`](Self::from_inputs), and files into fields of the type [`Upload`].
    ///
    /// Reading stops as soon as the body passes [`max_bytes`](Options::max_bytes), or has more than
    /// [`max_parts`](Options::max_parts). It needs no particular runtime.
    pub async fn from_multipart<B: Into<Bytes>, E: Send>(
        content_type: &str,
        body: impl Stream<Item = Result<B, E>> + Send,
        options: Options,
    ) -> Result<Self, MultipartError<E>> {
        let invalid = |error: Error| MultipartError::Invalid(error.into());
        let boundary = multer::parse_boundary(content_type).map_err(|_| {
            invalid(messages::syntax(
                "boundary",
                "the content type is not multipart/form-data with a boundary",
            ))
        })?;
        let body = pin!(body);
        let mut failure = None;
        let paced = Paced { body, most: options.0.bytes, taken: 0, has_given: false, failure: &mut failure };
        let form = read_parts(Multipart::new(paced, boundary), options.0.parts).await;
        failure.map_or_else(|| form.map_err(invalid), Err)
    }
}
