//! Text of a fixed form. To most validators `format` is only a hint, so input gets a pattern too.

use super::View;
use super::draft::Draft;
use super::text::literal;
use crate::describe::{Rule, TextFormat};

const OCTET: &str = "(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
const PORT: &str = "(6553[0-5]|655[0-2][0-9]|65[0-4][0-9]{2}|6[0-4][0-9]{3}|[1-5][0-9]{4}|[0-9]{1,4})";
const HEX: &str = "[0-9A-Fa-f]";
const URL_TEXT: &str = "[-A-Za-z0-9._~:/?#@!$&'()*+,;=%]*";

/// A form of text, whether a rule asks for it or a type has it.
#[derive(Clone, Copy)]
pub enum Format<'r> {
    Email,
    Url { schemes: &'r [String] },
    Uuid { version: Option<u8> },
    Ip,
    Ipv4,
    Ipv6,
}

impl<'r> Format<'r> {
    pub fn of(rule: &'r Rule) -> Option<Self> {
        Some(match rule {
            Rule::Email => Self::Email,
            Rule::Url { schemes, .. } => Self::Url { schemes },
            Rule::Uuid { version, .. } => Self::Uuid { version: *version },
            Rule::Ip => Self::Ip,
            Rule::Ipv4 => Self::Ipv4,
            Rule::Ipv6 => Self::Ipv6,
            _ => return None,
        })
    }
}

#[deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
pub fn of_type(format: TextFormat, view: View) -> Draft {
    let text = Draft::of_type("string");
    let format = match format {
        TextFormat::Char => return text.and("minLength", 1).and("maxLength", 1),
        TextFormat::Socket if view.reads() => {
            return text.pattern(format!(r"^({}|\[({})\]):{PORT}$", ipv4(), ipv6()));
        }
        TextFormat::Socket => return text,
        TextFormat::Url if view.reads() => {
            let any = url("[a-z][a-z0-9+.-]*", Some("mailto|tel|urn|data"), true);
            return text.and("format", "uri").pattern(any).not(Draft::matching("^file://[^/]"));
        }
        TextFormat::Url => return text.and("format", "uri"),
        TextFormat::Ip => Format::Ip,
        TextFormat::Ipv4 => Format::Ipv4,
        TextFormat::Ipv6 => Format::Ipv6,
        TextFormat::Uuid => Format::Uuid { version: None },
        _ => return text,
    };
    add(text, format, view)
}

pub fn add(draft: Draft, format: Format<'_>, view: View) -> Draft {
    let (name, pattern) = match format {
        Format::Email => ("email", email()),
        Format::Url { schemes } => ("uri", url_with(schemes)),
        Format::Uuid { version } => ("uuid", uuid(version)),
        Format::Ip => ("ip", format!("^({}|{})$", ipv4(), ipv6())),
        Format::Ipv4 => ("ipv4", format!("^{}$", ipv4())),
        Format::Ipv6 => ("ipv6", format!("^({})$", ipv6())),
    };
    let draft = draft.and("format", name);
    match format {
        _ if !view.reads() => draft,
        Format::Email => draft.pattern(pattern).not(Draft::matching("^[^@]{65}")),
        _ => draft.pattern(pattern),
    }
}

fn email() -> String {
    let (word, end) = ("[-A-Za-z0-9!#$%&'*+/=?^_`{|}~]+", "([-A-Za-z0-9]{0,61}[A-Za-z0-9])?");
    format!(r"^{word}(\.{word})*@([A-Za-z0-9]{end}\.)+[A-Za-z]{end}$")
}

fn uuid(version: Option<u8>) -> String {
    let middle = match version {
        Some(version) => format!("{version}{HEX}{{3}}-[89ABab]{HEX}{{3}}"),
        None => format!("{HEX}{{4}}-{HEX}{{4}}"),
    };
    format!("^{HEX}{{8}}-{HEX}{{4}}-{middle}-{HEX}{{12}}$")
}

fn ipv4() -> String {
    format!(r"({OCTET}\.){{3}}{OCTET}")
}

/// Eight groups, or at most seven around `::`.
fn ipv6() -> String {
    let group = format!("{HEX}{{1,4}}");
    let up_to = |count: usize| match count {
        0 => String::new(),
        _ => format!("({group}(:{group}){{0,{}}})?", count - 1),
    };
    let shortened = (0..=7).map(|before| format!("|{}::{}", up_to(before), up_to(7 - before)));
    format!("{group}(:{group}){{7}}{}", String::from_iter(shortened))
}

fn url_with(schemes: &[String]) -> String {
    let joined = |keeps: fn(&str) -> bool| {
        let kept: Vec<_> =
            schemes.iter().filter(|scheme| keeps(scheme)).map(|scheme| literal(scheme)).collect();
        Some(kept.join("|")).filter(|kept| !kept.is_empty())
    };
    let opaque = joined(|scheme| !matches!(scheme, "http" | "https" | "ws" | "wss" | "ftp" | "file"));
    let hosted = joined(|scheme| scheme != "file").unwrap_or_else(|| r"[^\s\S]".to_owned());
    url(&hosted, opaque.as_deref(), schemes.iter().any(|scheme| scheme == "file"))
}

/// A host has no `--`, which may be bad Punycode, and ends in no number unless it is an address.
fn url(hosted: &str, opaque: Option<&str>, has_files: bool) -> String {
    let tail = "[A-Za-z0-9]*(-[A-Za-z0-9]+)*";
    let host = format!(r"(([A-Za-z0-9]{tail}\.)*[A-Za-z]{tail}|{})", ipv4());
    let forms = [
        Some(format!("({hosted})://([-A-Za-z0-9._~:%]+@)?{host}(:{PORT})?([/?#]{URL_TEXT})?")),
        opaque.map(|schemes| format!("({schemes}):[A-Za-z0-9+]{URL_TEXT}")),
        has_files.then(|| format!("file:///{URL_TEXT}")),
    ];
    format!("^({})$", forms.into_iter().flatten().collect::<Vec<_>>().join("|"))
}
