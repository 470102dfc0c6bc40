//! Vectors on x86-64, where every CPU has SSE2. Those of 32 bytes take AVX2 if the build may use it.

use std::ops::{BitOr, BitXor, Sub};

use super::Vector;

/// A vector that is one register, from the functions of `safe_arch` for its width.
macro_rules! in_one_register {
    ($vector:ident of $width:literal in $register:ident:
        $or:ident $xor:ident $sub:ident $min:ident $max:ident $equal:ident $mask:ident $splat:ident
    ) => {
        #[derive(Clone, Copy)]
        pub struct $vector(safe_arch::$register);

        in_one_register!(operators of $vector: BitOr bitor $or, BitXor bitxor $xor, Sub sub $sub);

        impl Vector<$width> for $vector {
            #[inline]
            fn load(bytes: &[u8; $width]) -> Self {
                Self((*bytes).into())
            }

            #[inline]
            fn least(self, other: Self) -> Self {
                Self(safe_arch::$min(self.0, other.0))
            }

            #[inline]
            fn greatest(self, other: Self) -> Self {
                Self(safe_arch::$max(self.0, other.0))
            }

            #[inline]
            fn equals(self, other: Self) -> Self {
                Self(safe_arch::$equal(self.0, other.0))
            }

            #[inline]
            fn bits(self) -> u32 {
                safe_arch::$mask(self.0).cast_unsigned()
            }

            #[inline]
            fn filled_with(byte: u8) -> Self {
                Self(safe_arch::$splat(byte.cast_signed()))
            }
        }
    };
    (operators of $vector:ident: $($operator:ident $method:ident $function:ident),*) => {$(
        impl $operator for $vector {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self(safe_arch::$function(self.0, other.0))
            }
        }
    )*};
}

in_one_register! {
    Bytes16 of 16 in m128i:
    bitor_m128i bitxor_m128i sub_i8_m128i min_u8_m128i max_u8_m128i cmp_eq_mask_i8_m128i move_mask_i8_m128i set_splat_i8_m128i
}

#[cfg(target_feature = "avx2")]
in_one_register! {
    Bytes32 of 32 in m256i:
    bitor_m256i bitxor_m256i sub_i8_m256i min_u8_m256i max_u8_m256i cmp_eq_mask_i8_m256i move_mask_i8_m256i set_splat_i8_m256i
}

#[cfg(not(target_feature = "avx2"))]
pub use halves::Bytes32;

#[cfg(not(target_feature = "avx2"))]
mod halves {
    use super::{BitOr, BitXor, Bytes16, Sub, Vector};

    #[derive(Clone, Copy)]
    pub struct Bytes32 {
        low: Bytes16,
        high: Bytes16,
    }

    macro_rules! on_each_half {
        ($($method:ident)*) => {$(
            #[inline]
            fn $method(self, other: Self) -> Self {
                Self { low: self.low.$method(other.low), high: self.high.$method(other.high) }
            }
        )*};
    }

    macro_rules! operators {
        ($($operator:ident $method:ident),*) => {$(
            impl $operator for Bytes32 {
                type Output = Self;

                on_each_half!($method);
            }
        )*};
    }

    operators!(BitOr bitor, BitXor bitxor, Sub sub);

    impl Vector<32> for Bytes32 {
        on_each_half!(least greatest equals);

        #[inline]
        fn load(bytes: &[u8; 32]) -> Self {
            let halves = bytes.as_chunks().0;
            Self { low: Bytes16::load(&halves[0]), high: Bytes16::load(&halves[1]) }
        }

        #[inline]
        fn bits(self) -> u32 {
            self.high.bits() << 16 | self.low.bits()
        }

        #[inline]
        fn filled_with(byte: u8) -> Self {
            let half = Bytes16::filled_with(byte);
            Self { low: half, high: half }
        }
    }
}
