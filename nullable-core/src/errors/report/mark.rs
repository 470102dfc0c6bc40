//! How many errors, and how many async checks, a report has.

/// Both counts in one number, so that a container sees a change of either in one comparison.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Mark(u64);

impl Mark {
    pub(super) const START: Self = Self(0);

    /// A count of errors that is past every limit, with room to go on counting.
    pub(super) const HALTED: usize = 1 << 31;

    #[inline]
    pub(super) fn new(errors: usize, checks: usize) -> Self {
        Self((errors as u64) << 32 | checks as u64)
    }

    /// The greatest one with so many errors.
    #[inline]
    pub(super) fn last_with(errors: usize) -> Self {
        Self::new(errors, u32::MAX as usize)
    }

    #[inline]
    pub(super) fn errors(self) -> usize {
        (self.0 >> 32) as usize
    }

    #[inline]
    pub(super) fn checks(self) -> usize {
        self.0 as u32 as usize
    }

    #[inline]
    pub(super) fn count_error(&mut self) {
        self.0 += 1 << 32;
    }

    pub(super) fn count_check(&mut self) {
        self.0 += 1;
    }
}
