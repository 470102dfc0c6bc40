//! `alphanumeric`, `ascii`, `lowercase` and `uppercase`.

use super::text_rules;

/// Letters and digits alternate as they like, so a test with branches would often be mispredicted.
static IS_ALPHANUMERIC: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0_u8;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric();
        byte += 1;
    }
    table
};

text_rules! {
    alphanumeric, |text| text.bytes().fold(true, |all, byte| all & IS_ALPHANUMERIC[usize::from(byte)]),
        "must have only the letters a to z and digits", Alphanumeric;
    ascii, str::is_ascii, "must have only ASCII characters", Ascii;
    lowercase, |text| text.chars().all(|c| if c.is_ascii() { !c.is_ascii_uppercase() } else { c.to_lowercase().eq([c]) }),
        "must be in lower case", Lowercase;
    uppercase, |text| text.chars().all(|c| if c.is_ascii() { !c.is_ascii_lowercase() } else { c.to_uppercase().eq([c]) }),
        "must be in upper case", Uppercase;
}
