//! Types that are text of a fixed form.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use crate::contract::{FieldValue, Kind, Reader, accept_any_context, describe_scalar, read_text};
use crate::data::ValueOptions;
use crate::description::{ScalarKind, TextFormat, Type};
use crate::errors::{Expected, Failed, messages};
use crate::wire::Writer;

/// A row has the type, its `TextFormat`, the `expected` param and the wording of a `type` error, and a parser.
macro_rules! formatted {
    ($($(#[$gate:meta])* $type:ty, $format:ident, $name:literal, $phrase:literal, $parse:expr;)*) => {$(
        $(#[$gate])*
        impl FieldValue for $type {
            const KIND: Kind = Kind::Formatted;

            fn read(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<Self, Failed> {
                let (expected, found) = (Expected($name, $phrase), reader.cursor.found());
                let parse: fn(&str) -> Option<Self> = $parse;
                let text = read_text(reader, options, expected)?;
                parse(&text).ok_or_else(|| reader.report.add(|| messages::unreadable(expected, found, "")))
            }

            fn write(&self, writer: &mut Writer, _: &ValueOptions) {
                writer.string(&self.to_string());
            }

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
}
