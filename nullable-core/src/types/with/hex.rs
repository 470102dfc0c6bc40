//! For `Vec<u8>`, `[u8; N]` and their kin, as two hexadecimal digits a byte. Either case is read, and lower case written.

use super::bytes::{Encoded, Encoding};
use crate::description::TextFormat;
use crate::errors::{Error, Expected};

/// The value is text.
pub type Repr = Encoded<Hex>;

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
pub struct Hex;

impl Encoding for Hex {
    const FORMAT: TextFormat = TextFormat::Hex;
    const EXPECTED: Expected<'static> = Expected("hex", "bytes in hexadecimal");
    const ADVICE: &'static str = "write two digits for each byte, with nothing before or between them";

    fn decode(text: &str, _: bool) -> Option<Vec<u8>> {
        let (pairs, []) = text.as_bytes().as_chunks() else { return None };
        let digit = |symbol: &u8| char::from(*symbol).to_digit(16);
        pairs.iter().map(|[high, low]| Some((digit(high)? << 4 | digit(low)?) as u8)).collect()
    }

    fn encode(bytes: &[u8]) -> String {
        bytes
            .iter()
            .flat_map(|byte| [byte >> 4, byte & 15])
            .filter_map(|digit| char::from_digit(digit.into(), 16))
            .collect()
    }
}
