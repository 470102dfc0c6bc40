//! `email`: an RFC 5321 mailbox whose domain has a dot, or is an address in brackets.

use std::net::{Ipv4Addr, Ipv6Addr};

use super::subjects::Text;
use super::{Constraint, Format, Rules};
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
#[inline(always)]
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

fn is_email(text: &[u8]) -> bool {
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
pub fn email<V: Text>(rules: &mut Rules<'_, '_, V>) {
    rules.require(
        |value| is_email(value.text().as_bytes()),
        || Error::new("email", "must be an email address"),
        || Constraint::Format(Format::Email),
    );
}
