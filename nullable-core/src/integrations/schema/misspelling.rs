//! The keys that would be `misspelled_field`.

use super::super::patterns::literal;
use super::draft::Draft;
use crate::describe::Name;

/// U+0085 is white space to Rust, but not to `\s`.
const GAP: &str = r"[-_\s]*";
const ODD_SPACE: &str = r"\x85";

/// The capitals that no small letter turns into, such as the Kelvin sign.
const ODD_CAPITALS: [char; 5] = ['\u{3f4}', '\u{1e9e}', '\u{2126}', '\u{212a}', '\u{212b}'];

/// Matches all text that resembles one of `names`, themselves included.
pub fn resembling(names: &[String]) -> Draft {
    let mut spellings: Vec<String> =
        names.iter().map(|name| Name::fold(name).chars().map(|c| in_any_case(c) + GAP).collect()).collect();
    spellings.sort();
    spellings.dedup();
    Draft::matching(format!("^{GAP}({})$|{ODD_SPACE}", spellings.join("|")))
}

/// Refuses every such key.
pub fn refusal(names: &[String]) -> Option<Draft> {
    let explained =
        Draft::any().described("Any other key, unless it looks like a misspelling of a known one.");
    (!names.is_empty()).then(|| explained.not(resembling(names)))
}

fn in_any_case(small: char) -> String {
    let is_capital = |capital: &char| *capital != small && capital.to_lowercase().eq([small]);
    let capitals: String = small.to_uppercase().chain(ODD_CAPITALS).filter(is_capital).collect();
    if capitals.is_empty() { literal(small.encode_utf8(&mut [0; 4])) } else { format!("[{small}{capitals}]") }
}
