//! Reads and writes ISO 8601. This only splits the text: chrono decides which dates exist.

use chrono::{Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Timelike};

/// What a text says of a point in time.
#[derive(Clone, Copy, Default)]
pub struct Parts {
    pub date: Option<NaiveDate>,
    pub time: Option<NaiveTime>,
    pub offset: Option<FixedOffset>,
    /// Whether it strays from RFC 3339 in ways other than leaving out a whole part.
    pub is_lax: bool,
}

pub const NANOS: u32 = 1_000_000_000;

impl Parts {
    /// False for a leap second anywhere but at the end of a day in UTC.
    pub fn is_real(&self) -> bool {
        self.time.is_none_or(|time| {
            let in_utc = self.offset.map_or(time, |offset| time - offset);
            time.nanosecond() < NANOS || (in_utc.hour(), in_utc.minute()) == (23, 59)
        })
    }
}

#[inline]
fn two(tens: u8, ones: u8) -> Option<u32> {
    let tens = tens.wrapping_sub(b'0');
    let ones = ones.wrapping_sub(b'0');
    (tens <= 9 && ones <= 9).then(|| u32::from(tens) * 10 + u32::from(ones))
}

#[inline(always)]
fn date([a, b, c, d, e, f, g, h]: [u8; 8]) -> Option<NaiveDate> {
    NaiveDate::from_ymd_opt((two(a, b)? * 100 + two(c, d)?) as i32, two(e, f)?, two(g, h)?)
}

/// The commonest form, `2024-03-01T12:30:00Z`, with or without milliseconds.
#[inline]
pub fn common(text: &[u8]) -> Option<NaiveDateTime> {
    let &[a, b, c, d, b'-', e, f, b'-', g, h, b'T', i, j, b':', k, l, b':', m, n, ref rest @ ..] = text
    else {
        return None;
    };
    let millis = match *rest {
        [b'Z'] => 0,
        [b'.', o, p, q, b'Z'] => two(o, p)? * 10 + two(b'0', q)?,
        _ => return None,
    };
    let time = NaiveTime::from_hms_milli_opt(two(i, j)?, two(k, l)?, two(m, n)?, millis)?;
    Some(date([a, b, c, d, e, f, g, h])?.and_time(time))
}

struct Unread<'a> {
    rest: &'a [u8],
    is_lax: bool,
}

impl Unread<'_> {
    fn take(&mut self, any_of: &[u8]) -> Option<u8> {
        let byte = self.rest.first().copied().filter(|byte| any_of.contains(byte))?;
        self.rest = &self.rest[1..];
        Some(byte)
    }

    fn two(&mut self) -> Option<u32> {
        let ([tens, ones], rest) = self.rest.split_first_chunk()?;
        let number = two(*tens, *ones)?;
        self.rest = rest;
        Some(number)
    }

    /// The next two digits of a time or an offset, after a colon or, in the basic form, none.
    fn next_two(&mut self) -> Option<Option<u32>> {
        if self.take(b":").is_some() {
            return self.two().map(Some);
        }
        self.is_lax = true;
        Some(self.two())
    }

    fn date(&mut self) -> Option<NaiveDate> {
        let (digits, rest) = match *self.rest {
            [a, b, c, d, b'-', e, f, b'-', g, h, ref rest @ ..] => ([a, b, c, d, e, f, g, h], rest),
            // Eight digits alone might as well be a timestamp, or have the day first.
            [a, b, c, d, e, f, g, h, b'T', ..] => {
                self.is_lax = true;
                ([a, b, c, d, e, f, g, h], &self.rest[8..])
            }
            _ => return None,
        };
        self.rest = rest;
        date(digits)
    }

    /// Digits past the nanosecond are dropped, since chrono has no place for them.
    fn nanos(&mut self) -> Option<u32> {
        let Some(point) = self.take(b".,") else { return Some(0) };
        self.is_lax |= point == b',';
        let (digits, rest) =
            self.rest.split_at(self.rest.iter().take_while(|byte| byte.is_ascii_digit()).count());
        self.rest = rest;
        let padded = digits.iter().chain(b"000000000").take(9);
        (!digits.is_empty()).then(|| padded.fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0')))
    }

    fn time(&mut self) -> Option<NaiveTime> {
        let hour = self.two()?;
        let minute = self.next_two()??;
        match self.next_two()? {
            None => NaiveTime::from_hms_opt(hour, minute, 0),
            Some(60) => NaiveTime::from_hms_nano_opt(hour, minute, 59, NANOS + self.nanos()?),
            Some(second) => NaiveTime::from_hms_nano_opt(hour, minute, second, self.nanos()?),
        }
    }

    fn offset(&mut self) -> Option<FixedOffset> {
        self.is_lax |= self.take(b" ").is_some();
        if self.rest == b"UTC" {
            self.rest = b"Z";
            self.is_lax = true;
        }
        let sign = match self.take(b"Zz+-")? {
            b'+' => 1,
            b'-' => -1,
            _ => return FixedOffset::east_opt(0),
        };
        let hours = self.two()?;
        let minutes = self.next_two()?.unwrap_or(0);
        FixedOffset::east_opt(sign * (hours * 3600 + minutes * 60) as i32).filter(|_| minutes < 60)
    }
}

/// A date, a time, or both; a time may have an offset.
pub fn parse(text: &str) -> Option<Parts> {
    let mut cursor = Unread { rest: text.as_bytes(), is_lax: false };
    let mut parts = Parts::default();
    if text.as_bytes().get(2) != Some(&b':') {
        parts.date = Some(cursor.date()?);
        if cursor.rest.is_empty() {
            return Some(parts);
        }
        cursor.is_lax |= cursor.take(b"Tt ")? == b' ';
    }
    parts.time = Some(cursor.time()?);
    if !cursor.rest.is_empty() {
        parts.offset = Some(cursor.offset()?);
    }
    parts.is_lax = cursor.is_lax;
    (cursor.rest.is_empty() && parts.is_real()).then_some(parts)
}

/// Room for `2024-03-01T12:30:00.123456789+01:00`, and for a year that RFC 3339 does not have.
pub struct IsoText {
    bytes: [u8; 40],
    len: usize,
}

impl IsoText {
    #[inline(always)]
    pub fn of(parts: &Parts) -> Self {
        let mut text = Self { bytes: [0; 40], len: 0 };
        if let Some(date) = parts.date {
            text.date(date);
        }
        if let Some(time) = parts.time {
            if parts.date.is_some() {
                text.push(b"T");
            }
            text.time(time);
        }
        match parts.offset.map(|offset| offset.local_minus_utc() / 60) {
            None => {}
            Some(0) => text.push(b"Z"),
            Some(minutes) => {
                let [a, b] = pair(minutes.unsigned_abs() / 60);
                let [c, d] = pair(minutes.unsigned_abs() % 60);
                text.push(&[if minutes < 0 { b'-' } else { b'+' }, a, b, b':', c, d]);
            }
        }
        text
    }

    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.len]
    }

    #[inline]
    fn push(&mut self, bytes: &[u8]) {
        self.bytes[self.len..self.len + bytes.len()].copy_from_slice(bytes);
        self.len += bytes.len();
    }

    #[inline(always)]
    fn date(&mut self, date: NaiveDate) {
        let Ok(year @ 0..=9999) = u32::try_from(date.year()) else {
            return self.push(date.to_string().as_bytes());
        };
        let [[a, b], [c, d], [e, f], [g, h]] =
            [pair(year / 100), pair(year % 100), pair(date.month()), pair(date.day())];
        self.push(&[a, b, c, d, b'-', e, f, b'-', g, h]);
    }

    /// With as many groups of three decimals as it takes.
    #[inline(always)]
    fn time(&mut self, time: NaiveTime) {
        let second = time.second() + time.nanosecond() / NANOS;
        let mut nanos = time.nanosecond() % NANOS;
        let [[a, b], [c, d], [e, f]] = [pair(time.hour()), pair(time.minute()), pair(second)];
        self.push(&[a, b, b':', c, d, b':', e, f]);
        if nanos != 0 {
            self.push(b".");
        }
        while nanos != 0 {
            let group = nanos / 1_000_000;
            let [tens, ones] = pair(group % 100);
            self.push(&[b'0' + (group / 100) as u8, tens, ones]);
            nanos = nanos % 1_000_000 * 1000;
        }
    }
}

#[inline]
fn pair(number: u32) -> [u8; 2] {
    [b'0' + (number / 10) as u8, b'0' + (number % 10) as u8]
}

/// A day in its one form, `2024-03-01`.
#[inline]
pub fn common_day(text: &[u8]) -> Option<Parts> {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let [y0, y1, y2, y3, b'-', m0, m1, b'-', d0, d1] = *text else { return None };
    let digits = u64::from_le_bytes([y0, y1, y2, y3, m0, m1, d0, d1]) ^ (ONES * u64::from(b'0'));
    if (digits.wrapping_add(ONES * 0x76) | digits) & (ONES * 0x80) != 0 {
        return None;
    }
    let [century, _, year, _, month, _, day, _] = (digits * 10 + (digits >> 8)).to_le_bytes();
    let date = NaiveDate::from_ymd_opt(i32::from(century) * 100 + i32::from(year), month.into(), day.into())?;
    Some(Parts { date: Some(date), time: None, offset: None, is_lax: false })
}
