//! Types that are text of a fixed form.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::path::PathBuf;

use super::{Flaw, Kind, Style, Value, accept_any_context, read_text};
use crate::errors::faults::{self, Expected, Found};
use crate::errors::{Error, Failed};
use crate::reader::Reader;
use crate::shape::{Scalar, Shape, Word};
use crate::writer::Writer;

macro_rules! words {
    ($($(#[$gate:meta])* $type:ty, $word:ident, $name:literal, $phrase:literal, $parse:expr;)*) => {$(
        $(#[$gate])*
        impl Value for $type {
            const KIND: Kind = Kind::Word;

            fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
                let (expected, found) = (Expected($name, $phrase), reader.found());
                let parse: fn(&str) -> Option<Self> = $parse;
                let text = read_text(reader, style, expected)?;
                parse(&text).ok_or_else(|| reader.report.add(|| faults::unreadable(expected, found, "")))
            }

            fn write(&self, writer: &mut Writer, _: &Style) {
                writer.string(&self.to_string());
            }

            fn shape(style: &Style) -> Shape {
                Shape::scalar::<Self>(Scalar::Word(Word::$word), style)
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
    faults::unreadable(Expected("path", "a path in Unicode"), Found::Text, "")
}

impl Value for PathBuf {
    const KIND: Kind = Kind::Text;

    fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
        String::read(reader, style).map(Self::from)
    }

    fn write(&self, writer: &mut Writer, _: &Style) {
        writer.string(&self.to_string_lossy());
    }

    fn shape(style: &Style) -> Shape {
        String::shape(style)
    }

    fn null_equivalent() -> Option<Self> {
        Some(Self::new())
    }

    fn flaw(&self, style: &Style) -> Option<Flaw> {
        match self.to_str() {
            None => Some(not_unicode),
            Some("") if !style.allows_empty() => Some(faults::empty),
            Some(_) => None,
        }
    }
}

accept_any_context!(PathBuf);
