//! The reader's part in changing a stored value.

use super::{Coercion, Dialect, Node, Purpose, Reader};
use crate::errors::{Error, Failed, Segment};
use crate::options::Settings;

impl<'a> Reader<'a> {
    /// Takes the next step of the route.
    pub(crate) fn turn(&mut self) -> Option<&'a Segment> {
        self.route.split_off_first()
    }

    /// Reports that the route leads to nothing.
    pub(crate) fn dead_end(&mut self) -> Failed {
        self.report.add(|| Error::new("unknown_field", "has no value or field at this path"))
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
        self.touched += 1;
        Ok(())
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
