//! Types that are text of a fixed form.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use crate::contract::{FieldValue, Job, Kind, Reader, accept_any_context, describe_scalar, read_text};
use crate::data::ValueOptions;
use crate::description::{ScalarKind, TextFormat, Type};
use crate::errors::{Expected, Failed, messages};
use crate::wire::{Node, Writer};

fn bytes<const N: usize>(list: Node<'_>) -> Option<[u8; N]> {
    list.bytes()?.try_into().ok()
}

/// What `read` makes of the content of serde's variant `V4`, or `V6`.
fn by_version<T>(
    tree: Node<'_>,
    read: impl Fn(Node<'_>, &dyn Fn(Node<'_>) -> Option<IpAddr>) -> Option<T>,
) -> Option<T> {
    let mut entries = tree.entries();
    match (entries.next()?, entries.next()) {
        (("V4", content), None) => read(content, &|list| bytes::<4>(list).map(IpAddr::from)),
        (("V6", content), None) => read(content, &|list| bytes::<16>(list).map(IpAddr::from)),
        _ => None,
    }
}

/// The text of a value that serde has written to a binary format, where it takes bytes for these types.
#[inline]
fn compact(reader: &Reader<'_>, format: TextFormat) -> Option<String> {
    let tree @ (Node::Input(_) | Node::Tape(..)) = reader.cursor.node() else { return None };
    Some(match format {
        TextFormat::Uuid => format!("{:032x}", u128::from_be_bytes(bytes(tree)?)),
        TextFormat::Ipv4 => Ipv4Addr::from(bytes::<4>(tree)?).to_string(),
        TextFormat::Ipv6 => Ipv6Addr::from(bytes::<16>(tree)?).to_string(),
        TextFormat::Ip => by_version(tree, |content, ip| ip(content))?.to_string(),
        TextFormat::Socket => by_version(tree, |content, ip| {
            let mut parts = content.items();
            let socket = SocketAddr::new(ip(parts.next()?)?, parts.next()?.unsigned()?);
            parts.next().is_none().then_some(socket)
        })?
        .to_string(),
        _ => return None,
    })
}

/// A row has the type, its `TextFormat`, the `expected` param and the wording of a `type` error, and a parser.
macro_rules! formatted {
    ($($(#[$gate:meta])* $type:ty, $format:ident, $name:literal, $phrase:literal, $parse:expr;)*) => {$(
        $(#[$gate])*
        impl FieldValue for $type {
            const KIND: Kind = Kind::Formatted;

            fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                let expected = Expected($name, $phrase);
                let found = reader.cursor.found();
                let parse: fn(&str) -> Option<Self> = $parse;
                if let Some(value) = compact(reader, TextFormat::$format).and_then(|text| parse(&text)) {
                    return reader.skip().map(|()| value);
                }
                let text = read_text(reader, options, expected)?;
                parse(&text).ok_or_else(|| reader.report.add(|| messages::unreadable(expected, found, "")))
            }

            #[inline]
            fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
                writer.string(&self.to_string());
            }

            #[inline]
            fn __describe(options: &ValueOptions) -> Type {
                describe_scalar::<Self>(ScalarKind::Formatted(TextFormat::$format), options)
            }
        }

        $(#[$gate])*
        accept_any_context!($type);
    )*};
}

formatted! {
    char, Char, "char", "a single character", |text| text.parse().ok();
    IpAddr, Ip, "ip", "an IP address", |text| text.parse().ok();
    Ipv4Addr, Ipv4, "ipv4", "an IPv4 address", |text| text.parse().ok();
    Ipv6Addr, Ipv6, "ipv6", "an IPv6 address", |text| text.parse().ok();
    SocketAddr, Socket, "socket_address", "an IP address with a port", |text| text.parse().ok();
    #[cfg(feature = "uuid")]
    uuid::Uuid, Uuid, "uuid", "a UUID", |text| uuid::Uuid::try_parse(text).ok();
    #[cfg(feature = "url")]
    url::Url, Url, "url", "an absolute URL", |text| text.parse().ok();
    #[cfg(feature = "jiff")]
    jiff::ZonedDateTime, ZonedDateTime, "zoned-date-time", "a date and time with the name of its zone", |text| text.parse().ok();
    #[cfg(feature = "jiff")]
    jiff::SignedDuration, Duration, "duration", "a duration, as in PT1H30M", |text| text.parse().ok();
    #[cfg(feature = "jiff")]
    jiff::Span, Duration, "duration", "a duration, as in P1DT12H", |text| text.parse().ok();
}
