//! For `Vec<u8>`, `[u8; N]` and their kin, as base64 with padding (RFC 4648).
//!
//! Coercion also reads the alphabet for URLs, text with no padding, and line breaks.

use super::bytes::{Encoded, Encoding};
use crate::description::TextFormat;
use crate::errors::{Error, Expected};

/// The value is text.
pub type Repr = Encoded<Base64>;

/// Fails if the type holds another number of bytes.
pub fn from_repr<T: TryFrom<Vec<u8>>>(repr: Repr) -> Result<T, Error> {
    repr.into_bytes()
}

/// Takes the bytes of the value.
pub fn to_repr<T: AsRef<[u8]>>(value: &T) -> Repr {
    Encoded::of(value.as_ref())
}

#[doc(hidden)]
#[derive(Debug)]
pub struct Base64;

const ALPHABET: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

fn sextet(symbol: u8, is_lax: bool) -> Option<u8> {
    Some(match symbol {
        b'A'..=b'Z' => symbol - b'A',
        b'a'..=b'z' => symbol - b'a' + 26,
        b'0'..=b'9' => symbol - b'0' + 52,
        b'+' => 62,
        b'/' => 63,
        b'-' if is_lax => 62,
        b'_' if is_lax => 63,
        _ => return None,
    })
}

impl Encoding for Base64 {
    const FORMAT: TextFormat = TextFormat::Base64;
    const EXPECTED: Expected<'static> = Expected("base64", "bytes in base64");
    const ADVICE: &'static str = "write letters, digits, + and /, padded with = to a multiple of four";

    fn decode(text: &str, is_lax: bool) -> Option<Vec<u8>> {
        let mut symbols =
            text.bytes().filter(|symbol| !(is_lax && matches!(symbol, b'\r' | b'\n'))).peekable();
        let mut bytes = Vec::with_capacity(text.len() / 4 * 3);
        let mut bits = 0_u32;
        let mut count = 0;
        while let Some(symbol) = symbols.next_if(|symbol| *symbol != b'=') {
            bits = bits << 6 | u32::from(sextet(symbol, is_lax)?);
            count += 6;
            if count >= 8 {
                count -= 8;
                bytes.push((bits >> count) as u8);
                bits &= (1 << count) - 1;
            }
        }
        // Each `=` stands for two bits that are left over, and those are zero.
        let padding =
            symbols.try_fold(0, |padding, symbol| (symbol == b'=' && padding < 2).then_some(padding + 1))?;
        (bits == 0 && count < 6 && (padding * 2 == count || (is_lax && padding == 0))).then_some(bytes)
    }

    fn encode(bytes: &[u8]) -> String {
        let group = |group: &[u8]| {
            let bits =
                group.iter().chain(&[0; 2]).take(3).fold(0, |bits, byte| bits << 8 | usize::from(*byte));
            let length = group.len();
            [0, 1, 2, 3]
                .map(|at| if at <= length { char::from(ALPHABET[bits >> (18 - 6 * at) & 63]) } else { '=' })
        };
        bytes.chunks(3).flat_map(group).collect()
    }
}
