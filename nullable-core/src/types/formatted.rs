//! Types that are text of a fixed form.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::path::PathBuf;

use crate::contract::{FieldValue, Kind, Reader, accept_any_context, describe_scalar, read_text};
use crate::data::{Found, ValueOptions};
use crate::description::{ScalarKind, TextFormat, Type};
use crate::errors::{Error, Expected, Failed, MakeError, messages};
use crate::wire::Writer;

macro_rules! words {
    ($($(#[$gate:meta])* $type:ty, $word:ident, $name:literal, $phrase:literal, $parse:expr;)*) => {$(
        $(#[$gate])*
        impl FieldValue for $type {
            const KIND: Kind = Kind::Word;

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
                describe_scalar::<Self>(ScalarKind::Formatted(TextFormat::$word), options)
            }
        }

        $(#[$gate])*
        accept_any_context!($type);
    )*};
}

words! {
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

fn not_unicode() -> Error {
    messages::unreadable(Expected("path", "a path in Unicode"), Found::Text, "")
}

impl FieldValue for PathBuf {
    const KIND: Kind = Kind::Text;

    fn read(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<Self, Failed> {
        String::read(reader, options).map(Self::from)
    }

    fn write(&self, writer: &mut Writer, _: &ValueOptions) {
        writer.string(&self.to_string_lossy());
    }

    fn __describe(options: &ValueOptions) -> Type {
        String::__describe(options)
    }

    fn null_equivalent() -> Option<Self> {
        Some(Self::new())
    }

    fn __own_error(&self, options: &ValueOptions) -> Option<MakeError> {
        match self.to_str() {
            None => Some(not_unicode),
            Some("") if !options.allows_empty() => Some(messages::empty),
            Some(_) => None,
        }
    }
}

accept_any_context!(PathBuf);
