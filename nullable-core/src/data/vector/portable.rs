//! The vectors of the `wide` crate, which has a plain fallback for any CPU.

#[allow(deprecated, unused_imports, reason = "older versions have `simd_eq` only in this trait")]
use wide::CmpEq;
pub use wide::{u8x16 as Bytes16, u8x32 as Bytes32};

use super::Vector;

macro_rules! vectors {
    ($($vector:ident of $width:literal),*) => {$(
        impl Vector<$width> for $vector {
            #[inline]
            fn load(bytes: &[u8; $width]) -> Self {
                Self::from(*bytes)
            }

            #[inline]
            fn least(self, other: Self) -> Self {
                self.min(other)
            }

            #[inline]
            fn greatest(self, other: Self) -> Self {
                self.max(other)
            }

            #[inline]
            fn equals(self, other: Self) -> Self {
                self.simd_eq(other)
            }

            #[inline]
            fn bits(self) -> u32 {
                self.to_bitmask()
            }

            #[inline]
            fn filled_with(byte: u8) -> Self {
                Self::splat(byte)
            }
        }
    )*};
}

vectors!(Bytes16 of 16, Bytes32 of 32);
