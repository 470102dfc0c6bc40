//! Tables as spreadsheets save them: their bytes, their rows and their numbers.

mod plain;
mod records;
mod window;

use std::borrow::Cow;

pub use records::{Cells, Records};
pub use window::Window;

use crate::data::Decimals;

/// `text` with a decimal point, or else what to do about it.
#[inline]
pub fn with_point(text: Cow<'_, str>, decimals: Decimals) -> Result<Cow<'_, str>, &'static str> {
    let has = |sign: u8| text.bytes().any(|byte| byte == sign);
    match decimals {
        Decimals::Comma if has(b'.') => {
            Err("the decimal sign is a comma here: write it as in 1000,5, with no separators")
        }
        Decimals::Comma if has(b',') => Ok(text.replace(',', ".").into()),
        Decimals::Unstated | Decimals::Doubtful if has(b',') && is_numeral(&text) => Err(
            "it has a comma: if that is a decimal comma, state it with `decimal_sign`; thousands take no separator",
        ),
        Decimals::Doubtful if is_grouped(text.trim()) => {
            Err("a point before three digits may mark thousands in such a file: state its `decimal_sign`")
        }
        _ => Ok(text),
    }
}

fn is_numeral(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || "+-,.eE".contains(c))
}

/// As `1.250`.
fn is_grouped(text: &str) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    text.trim_start_matches(['-', '+']).split_once('.').is_some_and(|(whole, rest)| {
        (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && rest.len() == 3
            && is_digits(whole)
            && is_digits(rest)
    })
}
