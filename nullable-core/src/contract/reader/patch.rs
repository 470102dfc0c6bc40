//! What a patch, or `set_attr`, keeps track of as it goes through a stored value.

use std::rc::Rc;

use super::{Coercion, PreviousObject, Purpose, Reader};
use crate::data::{Context, Dialect, Found, Input, Limits, OutputOnlyKeys, Path, Segment, Settings};
use crate::errors::{Failed, messages};
use crate::wire::{Cursor, Node};

/// What a patch has done so far.
#[derive(Default)]
pub struct PatchState<'a> {
    /// What is left of the path that `set_attr` assigns to.
    pub path: &'a [Segment],
    /// How many fields it has addressed.
    pub touched: usize,
    /// How many of them are write-only.
    pub secrets: usize,
    /// With the depth of that object's values.
    previous: Option<(usize, Rc<PreviousObject>)>,
}

impl<'a> PatchState<'a> {
    pub fn next_segment(&mut self) -> Option<&'a Segment> {
        self.path.split_off_first()
    }
}

impl<'a> Reader<'a> {
    /// Reports that the path leads to nothing.
    pub(crate) fn no_such_path(&mut self) -> Failed {
        self.report.add(messages::no_such_path)
    }

    /// Reports `read_only` at each of `paths`. Like a rule, it rules out no variant.
    pub(crate) fn refuse_read_only(&mut self, paths: Vec<Path>) -> Failed {
        self.report.enforce(|report| {
            for path in paths {
                report.add(|| messages::read_only().at(path.to_string()));
            }
        });
        Failed
    }

    /// Reads a value that has no stored one to merge into. An assignment takes only a clean one.
    pub(crate) fn read_new<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        if self.purpose != Purpose::Assign {
            return read(self);
        }
        if !self.patch.path.is_empty() {
            return Err(self.no_such_path());
        }
        let value = self.with_purpose(Purpose::New, read)?;
        if self.report.is_clean() { Ok(value) } else { Err(Failed) }
    }

    pub(crate) fn replace<T>(
        &mut self,
        stored: &mut T,
        read: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Result<(), Failed> {
        *stored = self.read_new(read)?;
        self.patch.touched += 1;
        Ok(())
    }

    /// Runs `build` on the object here, whose fields take over from those of `previous`.
    pub(crate) fn with_previous<T>(
        &mut self,
        previous: &Rc<PreviousObject>,
        build: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.patch.previous.replace((self.cursor.depth() + 1, Rc::clone(previous)));
        let outcome = build(self);
        self.patch.previous = outer;
        outcome
    }

    /// Runs `build` on the keys that have `prefix`, which take over from those that had it.
    pub(super) fn with_previous_behind<T>(&mut self, prefix: &str, build: impl FnOnce(&mut Self) -> T) -> T {
        match self.previous() {
            Some(previous) => self.with_previous(&Rc::new(previous.behind(prefix)), build),
            None => build(self),
        }
    }

    /// What came before the object whose values are at `depth`.
    fn previous_at(&self, depth: usize) -> Option<Rc<PreviousObject>> {
        let (previous_depth, previous) = self.patch.previous.as_ref()?;
        (self.purpose == Purpose::Patch && depth == *previous_depth).then(|| Rc::clone(previous))
    }

    /// What came before the object that has the value here.
    pub(crate) fn previous_parent(&self) -> Option<Rc<PreviousObject>> {
        self.previous_at(self.cursor.depth())
    }

    /// What came before the object here.
    pub(crate) fn previous(&self) -> Option<Rc<PreviousObject>> {
        self.previous_at(self.cursor.depth() + 1)
    }

    /// Whether a null here may remove a key from below a field that a change of variant has done away with.
    pub(crate) fn at_previous_key(&self) -> bool {
        let is_below = self.patch.previous.as_ref().is_some_and(|(depth, _)| self.cursor.depth() > *depth);
        is_below && self.purpose == Purpose::Patch && self.cursor.found() == Found::Null
    }

    /// Reads a tree that was written as `Output::Stored`, and so has been through its transforms.
    pub(crate) fn read_copy<T>(
        tree: &Input,
        context: Context<'_>,
        read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Option<T> {
        let limits = Limits { depth: usize::MAX, output_only: OutputOnlyKeys::Trusted, ..Limits::DEFAULT };
        let settings = Settings { context, ..Settings::new(limits) };
        read(&mut Reader::on_tree(tree, Purpose::Copy, &settings)).ok()
    }

    /// Reads a key that does not stand in the input as it is.
    pub(crate) fn read_key_apart<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        self.apart(Node::Key(key), Purpose::New, |reader| reader.with_coercion(Coercion::Always, read))
    }

    /// Runs `read` on a tree that is not the input, and takes over its errors.
    pub(crate) fn apart<'t, T>(
        &mut self,
        node: Node<'t>,
        purpose: Purpose,
        read: impl FnOnce(&mut Reader<'t>) -> Result<T, Failed>,
    ) -> Result<T, Failed>
    where
        'a: 't,
    {
        // A stored value is as deep as it is, and what came from the input has been held to the limit.
        let limits = Limits { depth: usize::MAX, output_only: self.output_only, ..Limits::DEFAULT };
        let settings = Settings {
            context: self.report.context,
            is_async: self.report.is_async(),
            ..Settings::new(limits)
        };
        let mut apart = Reader::new(Cursor::on_tree(node, Dialect::Json, &settings), purpose, &settings);
        apart.coercion = self.coercion;
        let value = read(&mut apart);
        self.report.absorb(apart.report);
        value
    }
}
