//! Names the cause of a syntax error. Runs only once the text is known to be bad.

use crate::errors::{Error, Location, messages};

/// What the reader needed at the place where it stopped.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Value,
    Key,
    Colon,
    ListComma,
    ObjectComma,
    End,
    Digit,
    NoLeadingZero,
    StringEnd,
    Escape,
    Surrogate,
}

/// A stable name for params, and the message.
pub struct Cause(pub &'static str, pub &'static str);

impl Cause {
    pub fn at(self, location: Location) -> Error {
        let mut error = messages::syntax(self.0, format!("{} ({location})", self.1))
            .with_figure("line", location.line)
            .with_figure("column", location.column);
        error.0.location = Some(location);
        error
    }
}

const CUT_OFF: Cause = Cause("cut_off", "the JSON is cut off: it ends before it is complete");

pub fn diagnose(text: &[u8], offset: usize, wanted: Wanted, first_line: usize) -> Error {
    let (before, rest) = text.split_at(offset.min(text.len()));
    let before_space = before.trim_ascii_end();
    let (cause, before) = match (wanted, before_space, rest) {
        (Wanted::Value, [], []) => (Cause("empty", "the input is empty: expected JSON"), before),
        (_, _, []) => (CUT_OFF, before),
        (Wanted::Value | Wanted::Key, [start @ .., b','], [b']' | b'}', ..]) => {
            (Cause("trailing_comma", "JSON allows no trailing comma"), start)
        }
        _ => (cause(wanted, rest, before_space.is_empty()), before),
    };
    cause.at(Location::start_of(first_line).after(before))
}

fn cause(wanted: Wanted, rest: &[u8], at_start: bool) -> Cause {
    let starts = |words: &[&str]| words.iter().any(|word| rest.starts_with(word.as_bytes()));
    match wanted {
        _ if rest[0] == 0 && wanted != Wanted::StringEnd => Cause(
            "encoding",
            "unexpected NUL byte: if the text is UTF-16, save it as UTF-8 or with a byte-order mark",
        ),
        Wanted::StringEnd if matches!(rest[0], b'\n' | b'\r') => Cause(
            "control_character",
            "a string runs past the end of its line: close it, or write the line break as \\n",
        ),
        Wanted::StringEnd => {
            Cause("control_character", "a control character, such as a tab, must be escaped in a string")
        }
        Wanted::Escape if is_cut_escape(rest) => CUT_OFF,
        Wanted::Escape => Cause("escape", "invalid escape in a string: write a backslash as \\\\"),
        Wanted::Surrogate => Cause("surrogate", "a \\u escape is half of a surrogate pair"),
        Wanted::NoLeadingZero => Cause("number", "a JSON number has no leading zeros"),
        Wanted::Value | Wanted::Digit if starts(&["NaN", "nan", "Inf", "inf"]) => {
            Cause("not_finite", "JSON has no NaN or Infinity: write null or a number")
        }
        Wanted::Digit => Cause("number", "expected a digit in a number"),
        _ if starts(&["//", "/*", "#"]) => Cause("comment", "JSON allows no comments"),
        _ if starts(&["\u{a0}", "\u{200b}", "\u{feff}", "\u{3000}"]) => {
            Cause("space", "an invisible character, such as a no-break space, stands outside a string")
        }
        Wanted::Value | Wanted::Key if starts(&["'"]) => {
            Cause("single_quotes", "JSON strings take double quotes, not single quotes")
        }
        Wanted::Value | Wanted::Key if starts(&["“", "”", "‘", "’", "„"]) => {
            Cause("curly_quotes", "JSON strings take straight double quotes, not curly quotes")
        }
        Wanted::Value if starts(&["None", "True", "False", "NULL", "TRUE", "FALSE", "Null"]) => {
            Cause("literal", "JSON has no None, True or False: write null, true or false, in lower case")
        }
        Wanted::Value if starts(&["undefined"]) => {
            Cause("literal", "JSON has no undefined: write null, or leave the key out")
        }
        Wanted::Value if [&b"null"[..], b"true", b"false"].iter().any(|w| w.starts_with(rest)) => CUT_OFF,
        Wanted::Value if starts(&["+", "."]) => {
            Cause("number", "a JSON number starts with a digit or a minus sign")
        }
        Wanted::Value if at_start && starts(&["<"]) => Cause("markup", "expected JSON, got HTML or XML"),
        Wanted::Value if at_start && starts(&["```"]) => {
            Cause("markup", "expected JSON, got a Markdown code fence: remove it")
        }
        Wanted::Value => Cause("value", "expected a JSON value"),
        Wanted::Key => Cause("key", "expected a key in double quotes"),
        Wanted::Colon => Cause("colon", "expected `:` after the key"),
        Wanted::ListComma => Cause("comma", "expected `,` or `]`"),
        Wanted::ObjectComma => Cause("comma", "expected `,` or `}`"),
        Wanted::End
            if starts(&["{", "[", "\"", "true", "false", "null", "-"]) || rest[0].is_ascii_digit() =>
        {
            Cause("second_document", "a second document follows the first: is this JSON Lines?")
        }
        Wanted::End => Cause("trailing_text", "unexpected text after the end of the JSON"),
    }
}

fn is_cut_escape(rest: &[u8]) -> bool {
    match rest {
        [_] => true,
        [_, b'u', digits @ ..] => digits.len() < 4 && digits.iter().all(u8::is_ascii_hexdigit),
        _ => false,
    }
}
