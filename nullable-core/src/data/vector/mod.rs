//! Vectors of 16 and of 32 bytes, with the few operations that scanning text needs.
//!
//! The `wide` crate has them for any CPU, but takes as long to build as all our other dependencies together. So on
//! x86-64 they come from `safe_arch`, which `wide` itself uses there. A test holds the two to the same results.

#[cfg(any(not(target_arch = "x86_64"), test))]
mod portable;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::ops::{BitOr, BitXor, Sub};

#[cfg(not(target_arch = "x86_64"))]
pub use portable::{Bytes16, Bytes32};
#[cfg(target_arch = "x86_64")]
pub use x86::{Bytes16, Bytes32};

/// `N` bytes. Each operation acts on each of them by itself, and subtraction wraps.
pub trait Vector<const N: usize>:
    Copy + BitOr<Output = Self> + BitXor<Output = Self> + Sub<Output = Self>
{
    fn load(bytes: &[u8; N]) -> Self;

    fn least(self, other: Self) -> Self;

    fn greatest(self, other: Self) -> Self;

    /// All ones in each byte that is the same in both, and else zeros.
    fn equals(self, other: Self) -> Self;

    /// The top bit of each byte, with that of the first byte lowest.
    fn bits(self) -> u32;

    fn filled_with(byte: u8) -> Self;
}

/// The place of each bit, from the lowest on.
#[inline]
pub fn places(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(place)
    })
}

#[cfg(all(test, target_arch = "x86_64"))]
mod tests {
    use super::{Vector, portable, x86};

    /// Each bit of each operation's result.
    fn results<const N: usize, V: Vector<N>>(left: &[u8; N], right: &[u8; N]) -> Vec<u32> {
        let left = V::load(left);
        let right = V::load(right);
        let outcomes = [
            left | right,
            left ^ right,
            left - right,
            left.least(right),
            left.greatest(right),
            left.equals(right),
        ];
        let bytes = |outcome: V| (0..=u8::MAX).map(move |byte| outcome.equals(V::filled_with(byte)).bits());
        outcomes.into_iter().flat_map(|outcome| bytes(outcome).chain([outcome.bits()])).collect()
    }

    fn compare<const N: usize, Own: Vector<N>, Portable: Vector<N>>() {
        for start in 0..=u8::MAX {
            let left: [u8; N] = std::array::from_fn(|at| start.wrapping_add(at as u8 * 7));
            let right: [u8; N] = std::array::from_fn(|at| start.wrapping_mul(at as u8));
            assert_eq!(results::<N, Own>(&left, &right), results::<N, Portable>(&left, &right));
        }
    }

    #[test]
    fn the_vectors_of_x86_agree_with_those_of_any_cpu() {
        compare::<16, x86::Bytes16, portable::Bytes16>();
        compare::<32, x86::Bytes32, portable::Bytes32>();
    }
}
