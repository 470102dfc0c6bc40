//! Some of a record's keys, by their positions.

/// A set of the first [`Positions::COUNT`] positions. It has none of the later ones.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Positions([u64; 2]);

impl Positions {
    pub const COUNT: usize = 128;
    pub const NONE: Self = Self([0; 2]);

    #[inline]
    pub const fn of_bits(bits: u128) -> Self {
        Self([bits as u64, (bits >> 64) as u64])
    }

    /// The first `count`, or as many of them as it can hold.
    pub const fn first(count: usize) -> Self {
        Self::of_bits(if count < Self::COUNT { (1 << count) - 1 } else { u128::MAX })
    }

    #[inline]
    pub fn has(&self, position: usize) -> bool {
        self.0.get(position / 64).is_some_and(|word| word >> (position % 64) & 1 == 1)
    }

    /// Says whether it has room for `position`.
    #[inline]
    pub fn add(&mut self, position: usize) -> bool {
        self.0.get_mut(position / 64).map(|word| *word |= 1 << (position % 64)).is_some()
    }

    #[inline]
    pub const fn without(self, other: Self) -> Self {
        Self([self.0[0] & !other.0[0], self.0[1] & !other.0[1]])
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.0[0] | self.0[1] == 0
    }
}

impl Iterator for Positions {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let bits = u128::from(self.0[1]) << 64 | u128::from(self.0[0]);
        *self = Self::of_bits(bits & bits.checked_sub(1)?);
        Some(bits.trailing_zeros() as usize)
    }
}
