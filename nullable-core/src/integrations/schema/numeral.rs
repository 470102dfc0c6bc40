//! Bounds on numbers that travel as text: decimals, and the keys of maps.
//!
//! The patterns take for granted that the text is a numeral with no leading zeros and no exponent.

use super::View;
use super::draft::Draft;
use crate::Input;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bound {
    Min,
    Max,
    Greater,
    Less,
}

impl Bound {
    pub fn is_lower(self) -> bool {
        matches!(self, Self::Min | Self::Greater)
    }

    pub fn keyword(self) -> &'static str {
        match self {
            Self::Min => "minimum",
            Self::Max => "maximum",
            Self::Greater => "exclusiveMinimum",
            Self::Less => "exclusiveMaximum",
        }
    }
}

struct Numeral {
    is_negative: bool,
    whole: String,
    /// With no trailing zeros.
    fraction: String,
}

impl Numeral {
    fn of(value: &Input) -> Self {
        let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let size = text.trim_start_matches('-');
        let (whole, fraction) = size.split_once('.').unwrap_or((size, ""));
        let whole = whole.to_owned();
        let fraction = fraction.trim_end_matches('0').to_owned();
        Self { is_negative: text.starts_with('-'), whole, fraction }
    }

    fn is_zero(&self) -> bool {
        self.whole == "0" && self.fraction.is_empty()
    }

    /// Matches the unsigned numerals of the same size.
    fn same(&self) -> String {
        match self.fraction.as_str() {
            "" => format!(r"{}(\.0+)?$", self.whole),
            fraction => format!(r"{}\.{fraction}0*$", self.whole),
        }
    }

    /// Matches the start of the larger ones: they are longer, or have the first larger digit.
    fn larger(&self) -> String {
        let or_larger_digit = |digit: u8, rest: &str, on_a_tie: String| match digit {
            b'9' => format!("9{on_a_tie}"),
            _ => format!("([{}-9]{rest}|{}{on_a_tie})", char::from(digit + 1), char::from(digit)),
        };
        let fraction =
            self.fraction.bytes().rfold("0*[1-9]".to_owned(), |tie, digit| or_larger_digit(digit, "", tie));
        let whole =
            self.whole.bytes().rev().enumerate().fold(format!(r"\.{fraction}"), |tie, (after, digit)| {
                or_larger_digit(
                    digit,
                    &if after == 0 { String::new() } else { format!("[0-9]{{{after}}}") },
                    tie,
                )
            });
        format!("[0-9]{{{}}}|{whole}", self.whole.len() + 1)
    }
}

pub fn bounded(draft: Draft, bound: Bound, value: &Input) -> Draft {
    let value = Numeral::of(value);
    let is_inclusive = matches!(bound, Bound::Min | Bound::Max);
    // Either zero is within the bound, and what is too far from it is refused; or it is not, and
    // only what is far enough passes.
    let holds_zero = if value.is_zero() { is_inclusive } else { value.is_negative == bound.is_lower() };
    let sign = if bound.is_lower() == holds_zero { "-" } else { "" };
    let far = match is_inclusive == holds_zero {
        true => format!("^{sign}({})", value.larger()),
        false => format!("^{sign}({}|{})", value.larger(), value.same()),
    };
    if holds_zero { draft.not(Draft::matching(far)) } else { draft.pattern(far) }
}

pub fn equal(value: &Input) -> Draft {
    let value = Numeral::of(value);
    let sign = if value.is_zero() {
        "-?"
    } else if value.is_negative {
        "-"
    } else {
        ""
    };
    Draft::matching(format!("^{sign}{}", value.same()))
}

/// An integer as the key of a map, in its one spelling, so that no two keys are the same number.
pub fn integer(bounds: &[(Bound, Input)], view: View) -> Draft {
    let draft = Draft::of_type("string").pattern("^(0|-?[1-9][0-9]*)$");
    bounds.iter().filter(|_| view.reads()).fold(draft, |draft, (bound, value)| bounded(draft, *bound, value))
}

/// The decimal places of 1, 0.1, 0.01 and so on.
pub fn places_of_unit(step: &str) -> Option<u32> {
    let step = Numeral::of(&step.into());
    let is_unit = format!("{}{}", step.whole, step.fraction).trim_start_matches('0') == "1";
    u32::try_from(step.fraction.len()).ok().filter(|_| is_unit)
}
