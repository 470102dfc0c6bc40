//! The name of a variant that is a number.

/// An integer as it prints, at the end of a buffer.
pub struct Printed {
    bytes: [u8; 40],
    start: usize,
}

impl Printed {
    pub const fn new(number: i128) -> Self {
        let mut bytes = [b'-'; 40];
        let mut start = 40;
        let mut rest = number.unsigned_abs();
        while rest > 0 || start == 40 {
            start -= 1;
            bytes[start] = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
        Self { bytes, start: start - (number < 0) as usize }
    }

    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.start).1) {
            Ok(digits) => digits,
            Err(_) => panic!("digits are ASCII"),
        }
    }
}
