//! structio as a peer. It has no serde bridge, and no dates.

use chrono::{DateTime, SecondsFormat, Utc};
use structio::json::{self, Parser, Read, Write, Writer};
use structio::{ErrorCode, Options, SkipUnknown};

pub trait Model: for<'de> Read<'de> + Write + Default {}

impl<T: for<'de> Read<'de> + Write + Default> Model for T {}

/// Like the others, it passes over unknown keys.
pub fn read<T: Model>(text: &str) -> T {
    structio::from_str_with::<SkipUnknown, T>(text).unwrap()
}

/// A date as chrono's serde impls have it.
pub struct Rfc3339;

impl<'de> json::ReadAs<'de, DateTime<Utc>> for Rfc3339 {
    fn read<O: Options>(date: &mut DateTime<Utc>, parser: &mut Parser<'de, O>) -> Result<(), ErrorCode> {
        let mut text = "";
        Read::read(&mut text, parser)?;
        *date = text.parse().unwrap();
        Ok(())
    }
}

impl json::WriteAs<DateTime<Utc>> for Rfc3339 {
    fn write<O: Options>(date: &DateTime<Utc>, writer: &mut Writer<'_, O>) {
        Write::write(&date.to_rfc3339_opts(SecondsFormat::AutoSi, true), writer);
    }
}

pub struct Millis;

impl<'de> json::ReadAs<'de, DateTime<Utc>> for Millis {
    fn read<O: Options>(date: &mut DateTime<Utc>, parser: &mut Parser<'de, O>) -> Result<(), ErrorCode> {
        let mut millis = 0_i64;
        Read::read(&mut millis, parser)?;
        *date = DateTime::from_timestamp_millis(millis).unwrap();
        Ok(())
    }
}

impl json::WriteAs<DateTime<Utc>> for Millis {
    fn write<O: Options>(date: &DateTime<Utc>, writer: &mut Writer<'_, O>) {
        Write::write(&date.timestamp_millis(), writer);
    }
}
