//! `email`: an RFC 5321 mailbox whose domain has a dot, or is an address in brackets.

use std::net::{Ipv4Addr, Ipv6Addr};

use super::RuleRunner;
use crate::contract::Text;
use crate::description::Rule;
use crate::errors::Error;

const LONGEST: usize = 254;
const LONGEST_LOCAL: usize = 64;
const LONGEST_LABEL: usize = 63;

/// Where a byte may stand.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Class {
    Nowhere,
    LocalPart,
    Anywhere,
}

const CLASSES: [Class; 256] = {
    let mut classes = [Class::Nowhere; 256];
    let mut byte = 0u8;
    while byte < 128 {
        classes[byte as usize] = match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' => Class::Anywhere,
            b'!' | b'#'..=b'\'' | b'*' | b'+' | b'/' | b'=' | b'?' | b'^'..=b'`' | b'{'..=b'~' => {
                Class::LocalPart
            }
            _ => Class::Nowhere,
        };
        byte += 1;
    }
    classes
};

/// Splits off the leading bytes that `fits` takes.
#[inline]
fn split_run(bytes: &[u8], fits: impl Fn(Class) -> bool) -> (&[u8], &[u8]) {
    bytes.split_at(bytes.iter().position(|byte| !fits(CLASSES[usize::from(*byte)])).unwrap_or(bytes.len()))
}

/// What follows the `@` after dotted words.
#[inline]
fn after_words(mut rest: &[u8]) -> Option<&[u8]> {
    loop {
        rest = match split_run(rest, |class| class != Class::Nowhere) {
            ([_, ..], [b'@', domain @ ..]) => return Some(domain),
            ([_, ..], [b'.', rest @ ..]) => rest,
            _ => return None,
        };
    }
}

/// What follows the `@` after a quoted string, whose first quote is taken.
fn after_quoted(mut rest: &[u8]) -> Option<&[u8]> {
    loop {
        rest = match rest {
            [b'"', b'@', domain @ ..] => return Some(domain),
            [b'\\', b' '..=b'~', rest @ ..] | [b' ' | b'!' | b'#'..=b'[' | b']'..=b'~', rest @ ..] => rest,
            _ => return None,
        };
    }
}

#[inline]
fn is_dotted_domain(mut rest: &[u8]) -> bool {
    let mut is_dotted = false;
    loop {
        let (label, after) = split_run(rest, |class| class == Class::Anywhere);
        if matches!(label, [] | [b'-', ..] | [.., b'-']) || label.len() > LONGEST_LABEL {
            return false;
        }
        match after {
            [] => return is_dotted && !label.iter().all(u8::is_ascii_digit),
            [b'.', after @ ..] => (rest, is_dotted) = (after, true),
            _ => return false,
        }
    }
}

fn is_address(address: &[u8]) -> bool {
    str::from_utf8(address).is_ok_and(|address| match address.strip_prefix("IPv6:") {
        Some(address) => address.parse::<Ipv6Addr>().is_ok(),
        None => address.parse::<Ipv4Addr>().is_ok(),
    })
}

/// Where a short address has got to. Each is the place of its successor in a row of [`STEPS`],
/// and 0 is a dead end.
#[derive(Clone, Copy)]
enum Stage {
    BeforeWord = 6,
    Word = 12,
    BeforeDomain = 18,
    FirstLabel = 24,
    FirstHyphen = 30,
    BeforeLabel = 36,
    Digits = 42,
    Label = 48,
    Hyphen = 54,
}

/// For each byte, the stage that follows each stage. A step is then one shift, and has no branch.
const STEPS: [u64; 256] = {
    use Stage::*;
    let mut steps = [0; 256];
    let mut byte = 0;
    while byte < 256 {
        let mut moves: &[(Stage, Stage)] = match (byte as u8, CLASSES[byte]) {
            (b'.', _) => {
                &[(Word, BeforeWord), (FirstLabel, BeforeLabel), (Digits, BeforeLabel), (Label, BeforeLabel)]
            }
            (b'@', _) => &[(Word, BeforeDomain)],
            (b'-', _) => &[
                (FirstLabel, FirstHyphen),
                (FirstHyphen, FirstHyphen),
                (Digits, Hyphen),
                (Label, Hyphen),
                (Hyphen, Hyphen),
            ],
            (b'0'..=b'9', _) => &[(BeforeLabel, Digits), (Digits, Digits), (Label, Label), (Hyphen, Label)],
            (_, Class::Anywhere) => &[(BeforeLabel, Label), (Digits, Label), (Label, Label), (Hyphen, Label)],
            _ => &[],
        };
        while let [(from, to), rest @ ..] = moves {
            steps[byte] |= (*to as u64) << *from as u64;
            moves = rest;
        }
        if !matches!(CLASSES[byte], Class::Nowhere) {
            steps[byte] |= Word as u64 * (1 << BeforeWord as u64 | 1 << Word as u64);
        }
        if (byte as u8).is_ascii_alphanumeric() {
            steps[byte] |= FirstLabel as u64
                * (1 << BeforeDomain as u64 | 1 << FirstLabel as u64 | 1 << FirstHyphen as u64);
        }
        byte += 1;
    }
    steps
};

/// Whether it is an ordinary address, too short to pass any limit. `false` leaves the question open.
#[inline]
fn is_short_email(text: &[u8]) -> bool {
    let step = |stage: u64, byte: &u8| STEPS[usize::from(*byte)].wrapping_shr(stage as u32);
    text.len() <= LONGEST_LABEL
        && text.iter().fold(Stage::BeforeWord as u64, step) % 64 == Stage::Label as u64
}

#[inline(never)]
fn is_email(text: &[u8]) -> bool {
    is_short_email(text) || is_any_email(text)
}

#[cold]
fn is_any_email(text: &[u8]) -> bool {
    let domain = match text {
        _ if text.len() > LONGEST => None,
        [b'"', rest @ ..] => after_quoted(rest),
        _ => after_words(text),
    };
    match domain.filter(|domain| text.len() - domain.len() - 1 <= LONGEST_LOCAL) {
        Some([b'[', address @ .., b']']) => is_address(address),
        domain => domain.is_some_and(is_dotted_domain),
    }
}

#[inline]
pub fn email<V: Text>(rules: &mut RuleRunner<'_, '_, V>) {
    rules.require(
        |value| is_email(value.text().as_bytes()),
        || Error::builtin("email", "must be an email address"),
        || Rule::Email,
    );
}
