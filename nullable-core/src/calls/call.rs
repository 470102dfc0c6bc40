//! One call on one input: opens a reader on it, and turns that reader's report into the outcome.
//!
//! Only JSON text is known here. Any other source brings the code that opens it, so a program links the sources that
//! it names, and no others.

use std::any::Any;
use std::borrow::Cow;
use std::panic::RefUnwindSafe;

use super::work::Work;
use crate::contract::record::{ObjectWalk, through_no_keys, through_tree};
use crate::contract::{Aliases, Purpose, Reader};
use crate::data::{Brought, Input, Record, Settings};
use crate::errors::{Error, Errors, Findings, messages};
use crate::wire::{Cursor, Node, Position, encoding};

/// From bytes to text, given the number of the first line.
type Decode = fn(&[u8], usize) -> Result<Cow<'_, str>, Error>;

#[derive(Clone, Copy)]
pub enum Raw<'a> {
    Text(&'a str),
    Bytes(&'a [u8], Decode),
    Tree(&'a dyn TreeSource),
}

impl<'a> Raw<'a> {
    #[inline]
    pub fn bytes(bytes: &'a [u8]) -> Self {
        Self::Bytes(bytes, encoding::decode)
    }
}

/// A source that is in memory as keys and values.
pub trait TreeSource: Sync + RefUnwindSafe {
    /// Runs `work` with a reader on the whole of it.
    fn run(&self, call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings>;

    /// What it is underneath, as far as anyone but a reader needs to know.
    fn content(&self) -> Content<'_> {
        Content::Other
    }
}

pub enum Content<'s> {
    Tree(Node<'s>),
    /// It only adds options to this.
    Source(Raw<'s>),
    Other,
}

/// Runs a call in its own way. An option brings it.
pub struct Opener(pub fn(&Call<'_>, &mut dyn Work) -> Result<(), Findings>);

impl TreeSource for Input {
    fn run(&self, call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings> {
        call.on_cursor(Cursor::on_tree(Node::Input(self), &call.settings), through_tree, work)
    }

    fn content(&self) -> Content<'_> {
        Content::Tree(Node::Input(self))
    }
}

impl TreeSource for serde_json::Value {
    fn run(&self, call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings> {
        call.on_cursor(Cursor::on_tree(Node::Json(self), &call.settings), through_tree, work)
    }

    fn content(&self) -> Content<'_> {
        Content::Tree(Node::Json(self))
    }
}

pub struct Call<'a> {
    pub raw: Raw<'a>,
    pub settings: Settings<'a>,
    pub purpose: Purpose,
    /// The keys of the model, by which the names of a form are cut.
    pub record: Option<&'static Record>,
}

impl<'a> Call<'a> {
    /// Runs `work` on the input, and gives the errors that it reported.
    #[inline(never)]
    pub(crate) fn run(&self, work: &mut dyn Work) -> Result<(), Errors> {
        self.on_source(work).map_err(Findings::into_errors)
    }

    /// As `run`, and gives the async checks too.
    #[inline(never)]
    pub(crate) fn find(&self, work: &mut dyn Work) -> Result<(), Findings> {
        self.on_source(work)
    }

    #[inline(always)]
    fn on_source(&self, work: &mut dyn Work) -> Result<(), Findings> {
        if let Some(Brought(opener)) = self.settings.limits.opener
            && let Some(Opener(open)) = (opener as &dyn Any).downcast_ref()
        {
            return open(self, work);
        }
        let decoded;
        let text = match self.raw {
            Raw::Text(text) => self.fitting(text)?.strip_prefix('\u{feff}').unwrap_or(text),
            Raw::Bytes(bytes, decode) => {
                decoded = decode(self.fitting(bytes)?, self.settings.first_line)?;
                &decoded
            }
            Raw::Tree(tree) => return tree.run(self, work),
        };
        self.on_cursor(Cursor::on_text(text, &self.settings), through_no_keys, work)
    }

    #[inline(always)]
    pub(super) fn on_cursor<'c>(
        &self,
        cursor: Cursor<'c>,
        walk: ObjectWalk,
        work: &mut dyn Work,
    ) -> Result<(), Findings>
    where
        'a: 'c,
    {
        on_reader(&mut Reader::new(cursor, walk, self.purpose, &self.settings), work)
    }

    fn fitting<'t, T: AsRef<[u8]> + ?Sized>(&self, text: &'t T) -> Result<&'t T, Error> {
        let max = self.settings.limits.bytes;
        if text.as_ref().len() > max { Err(messages::too_large(max)) } else { Ok(text) }
    }
}

#[inline(always)]
pub(super) fn on_reader(reader: &mut Reader<'_>, work: &mut dyn Work) -> Result<(), Findings> {
    let start = reader.cursor.position();
    work.run(reader);
    if reader.report.is_clean() { Ok(()) } else { Err(findings(reader, start)) }
}

/// What the reader has found in the input at `start`, under the names that were sent.
#[cold]
fn findings<'r>(reader: &mut Reader<'r>, start: Position<'r>) -> Findings {
    if let Aliases::Met(use_sent_names) = reader.aliases
        && !reader.report.is_halted()
    {
        reader.cursor.go_to(start);
        use_sent_names(reader);
    }
    reader.report.take_findings()
}
