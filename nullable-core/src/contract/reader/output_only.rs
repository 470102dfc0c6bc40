//! The keys of `output_only` and `computed` fields, which a client's input must not have.

use super::{Purpose, Reader};
use crate::data::{Access, Key, OutputOnlyKeys, Path};
use crate::errors::Failed;

impl Reader<'_> {
    /// Whether the input is the program's own.
    #[inline]
    pub(crate) fn is_trusted(&self) -> bool {
        self.output_only == OutputOnlyKeys::Trusted
    }

    /// Whether the input may not set a field of this access.
    #[inline]
    pub(crate) fn is_barred_from(&self, access: Access) -> bool {
        match access {
            Access::Computed => self.purpose != Purpose::Load,
            _ => access.is_servers() && !self.is_trusted(),
        }
    }

    /// Whether the keys of this access are passed over, as if they had not come.
    pub(crate) fn passes_over(&self, access: Access) -> bool {
        self.is_barred_from(access)
            && (access == Access::Internal || self.output_only != OutputOnlyKeys::Refused)
    }

    /// Whether the input has to take `key` for an unknown one.
    #[inline]
    pub(crate) fn is_hidden(&self, key: &Key) -> bool {
        key.access == Access::Internal && !self.is_trusted()
    }

    pub(crate) fn with_output_only<T>(
        &mut self,
        keys: OutputOnlyKeys,
        read: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::replace(&mut self.output_only, keys);
        let result = read(self);
        self.output_only = outer;
        result
    }

    /// Reports the keys at `paths`, unless the call passes over such.
    pub(crate) fn refuse_output_only(&mut self, paths: Vec<Path>) -> Result<(), Failed> {
        if self.output_only == OutputOnlyKeys::Refused {
            paths.into_iter().for_each(|path| self.report.add_output_only_key(path));
        }
        self.report.proceed()
    }

    /// Moves past the value of a field that the input may not set.
    #[inline(never)]
    pub(crate) fn pass_over_output_only(&mut self) -> Result<(), Failed> {
        if !self.at_absent_value() {
            self.refuse_output_only(vec![Path::default()])?;
        }
        self.skip()
    }
}
