//! The reader's part in changing a stored value.

use std::rc::Rc;

use super::{Coercion, Dialect, Former, Node, Purpose, Reader};
use crate::errors::{Error, Failed, Found, Path, Segment, faults};
use crate::input::Input;
use crate::options::{Context, Limits, Settings};

/// What a patch has done so far.
#[derive(Default)]
pub struct Patching {
    /// How many fields it has addressed.
    pub touched: usize,
    /// How many of them are write-only.
    pub secrets: usize,
    /// With the depth of that object's values.
    former: Option<(usize, Rc<Former>)>,
}

impl<'a> Reader<'a> {
    /// Takes the next step of the route.
    pub(crate) fn turn(&mut self) -> Option<&'a Segment> {
        self.route.split_off_first()
    }

    /// Reports that the route leads to nothing.
    pub(crate) fn dead_end(&mut self) -> Failed {
        self.report.add(|| Error::new("unknown_field", "has no value or field at this path"))
    }

    /// Reports `read_only` at each of `paths`. Like a rule, it rules out no variant.
    pub(crate) fn refuse_read_only(&mut self, paths: Vec<Path>) -> Failed {
        self.report.enforce(|report| {
            for path in paths {
                report.add(|| faults::read_only().at(path.to_string()));
            }
        });
        Failed
    }

    /// Reads a value that has no stored one to merge into. An assignment takes only a clean one.
    pub(crate) fn fresh<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        if self.purpose != Purpose::Assign {
            return read(self);
        }
        if !self.route.is_empty() {
            return Err(self.dead_end());
        }
        let value = self.with_purpose(Purpose::New, read)?;
        if self.report.is_clean() { Ok(value) } else { Err(Failed) }
    }

    pub(crate) fn replace<T>(
        &mut self,
        stored: &mut T,
        read: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Result<(), Failed> {
        *stored = self.fresh(read)?;
        self.patching.touched += 1;
        Ok(())
    }

    /// Runs `build` on the object here, whose fields take over from those of `former`.
    pub(crate) fn succeeding<T>(&mut self, former: &Rc<Former>, build: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.patching.former.replace((self.depth + 1, Rc::clone(former)));
        let outcome = build(self);
        self.patching.former = outer;
        outcome
    }

    /// What came before the object whose values are at `depth`.
    fn former_at(&self, depth: usize) -> Option<Rc<Former>> {
        let (former_depth, former) = self.patching.former.as_ref()?;
        (self.purpose == Purpose::Patch && depth == *former_depth).then(|| Rc::clone(former))
    }

    /// What came before the object that has the value here.
    pub(crate) fn former_parent(&self) -> Option<Rc<Former>> {
        self.former_at(self.depth)
    }

    /// What came before the object here.
    pub(crate) fn former(&self) -> Option<Rc<Former>> {
        self.former_at(self.depth + 1)
    }

    /// Whether a null here may remove a key from below a field that a change of variant has done away with.
    pub(crate) fn at_former_key(&self) -> bool {
        let is_below = self.patching.former.as_ref().is_some_and(|(depth, _)| self.depth > *depth);
        is_below && self.purpose == Purpose::Patch && self.found() == Found::Null
    }

    /// Reads a tree that was written as `Output::Stored`, and so has been through its transforms.
    pub(crate) fn read_copy<T>(
        tree: &Input,
        context: Context<'_>,
        read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Option<T> {
        let limits = Limits { depth: usize::MAX, ..Limits::DEFAULT };
        let settings = Settings { context, ..Settings::new(limits) };
        Reader::on_tree(tree, &settings).with_purpose(Purpose::Copy, read).ok()
    }

    /// Reads a key that comes from the route rather than the input.
    pub(crate) fn read_apart<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        let settings = Settings { context: self.report.context, ..Settings::DEFAULT };
        let mut apart = Reader::new("", Node::Key(key), Dialect::Json, &settings);
        apart.with_coercion(Coercion::Always, read).inspect_err(|Failed| {
            for error in apart.report.take_errors() {
                self.report.add(|| error);
            }
        })
    }
}
