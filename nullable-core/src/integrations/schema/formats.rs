//! Text of a fixed form. To most validators `format` is only a hint, so input gets a pattern too.

use super::super::patterns::literal;
use super::View;
use super::draft::Draft;
use super::member::Requirements;
use crate::describe::{Rule, TextFormat};

const OCTET: &str = "(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
const PORT: &str = "(6553[0-5]|655[0-2][0-9]|65[0-4][0-9]{2}|6[0-4][0-9]{3}|[1-5][0-9]{4}|[0-9]{1,4})";
const LABEL: &str = "[A-Za-z0-9]([-A-Za-z0-9]{0,61}[A-Za-z0-9])?";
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
    Cidr,
    Hostname,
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
            Rule::Cidr => Self::Cidr,
            Rule::Hostname => Self::Hostname,
            _ => return None,
        })
    }
}

#[deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
pub fn of_type(format: TextFormat, asked: Requirements<'_>, view: View) -> Draft {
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
        TextFormat::Base64 => return base64(asked),
        TextFormat::Hex => {
            let hex = text.and("contentEncoding", "base16").pattern(format!("^({HEX}{{2}})*$"));
            return hex
                .and_some("minLength", asked.min_length().map(twice))
                .and_some("maxLength", asked.max_length().map(twice));
        }
        TextFormat::Duration if view.reads() => {
            let units =
                r"^-?PT([0-9]{1,5}H([0-9]{1,5}M)?([0-9]{1,5}S)?|[0-9]{1,5}M([0-9]{1,5}S)?|[0-9]{1,5}S)$";
            return text.and("format", "duration").pattern(units);
        }
        TextFormat::Duration => return text,
        TextFormat::ZonedDateTime => return text.and("format", "zoned-date-time"),
        TextFormat::Ip => Format::Ip,
        TextFormat::Ipv4 => Format::Ipv4,
        TextFormat::Ipv6 => Format::Ipv6,
        TextFormat::Uuid => Format::Uuid { version: None },
        _ => return text,
    };
    add(text, format, view)
}

fn twice(bytes: usize) -> usize {
    bytes.saturating_mul(2)
}

/// The last symbol before the padding has no bits to spare. Each symbol has six, so their count tells that of the bytes.
fn base64(asked: Requirements<'_>) -> Draft {
    const SYMBOL: &str = "[A-Za-z0-9+/]";
    let pattern = format!("^({SYMBOL}{{4}})*({SYMBOL}[AQgw]==|{SYMBOL}{{2}}[AEIMQUYcgkosw048]=)?$");
    let length = |bytes: usize| bytes.div_ceil(3).saturating_mul(4);
    let draft = Draft::of_type("string").and("contentEncoding", "base64").pattern(pattern);
    // At the length of a bound, the padding decides.
    let padded = |bytes: usize| Draft::matching(["", "==$", "=$"][bytes % 3]);
    let draft = asked.min_length().filter(|least| *least > 0).into_iter().fold(draft, |draft, least| {
        let is_enough = Draft::any_of(vec![
            Draft::any().and("minLength", length(least).saturating_add(1)),
            Draft::any().not(padded(least - 1)),
        ]);
        draft.and("minLength", length(least)).and_all(if least % 3 == 1 { Draft::any() } else { is_enough })
    });
    asked.max_length().into_iter().fold(draft, |draft, most| {
        let is_few =
            Draft::any_of(vec![Draft::any().and("maxLength", length(most).saturating_sub(1)), padded(most)]);
        draft.and("maxLength", length(most)).and_all(if most % 3 == 0 { Draft::any() } else { is_few })
    })
}

pub fn add(draft: Draft, format: Format<'_>, view: View) -> Draft {
    let (name, pattern) = match format {
        Format::Email => ("email", email()),
        Format::Url { schemes } => ("uri", url_with(schemes)),
        Format::Uuid { version } => ("uuid", uuid(version)),
        Format::Ip => ("ip", format!("^({}|{})$", ipv4(), ipv6())),
        Format::Ipv4 => ("ipv4", format!("^{}$", ipv4())),
        Format::Ipv6 => ("ipv6", format!("^({})$", ipv6())),
        Format::Cidr => (
            "cidr",
            format!("^({}/(3[0-2]|[12]?[0-9])|({})/(12[0-8]|1[01][0-9]|[1-9]?[0-9]))$", ipv4(), ipv6()),
        ),
        Format::Hostname => ("hostname", format!(r"^({LABEL}\.)*{LABEL}$")),
    };
    let draft = draft.and("format", name);
    match format {
        _ if !view.reads() => draft,
        Format::Email => draft.pattern(pattern).not(Draft::matching("^[^@]{65}")),
        Format::Hostname => draft.pattern(pattern).not(Draft::matching(r"(^|\.)[0-9]+$")),
        _ => draft.pattern(pattern),
    }
}

fn email() -> String {
    let word = "[-A-Za-z0-9!#$%&'*+/=?^_`{|}~]+";
    let end = "([-A-Za-z0-9]{0,61}[A-Za-z0-9])?";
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
