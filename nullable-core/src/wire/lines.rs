//! Cuts a stream into lines, of which it keeps no more than the limit allows.

use std::borrow::Cow;
use std::io::{self, BufRead, Read};

use super::encoding::Encoding;
use crate::errors::{Error, messages};

pub struct Splitter<R> {
    /// `None` once it has ended, or failed.
    input: Option<R>,
    /// `None` until the first bytes are known.
    encoding: Option<Encoding>,
    line: Vec<u8>,
    stop: Stop,
    pub number: usize,
}

/// What ended the bytes that were last read.
#[derive(Clone, Copy, PartialEq)]
enum Stop {
    LineFeed,
    Return,
    Limit,
    End,
}

impl Stop {
    fn at(unit: impl Into<u16>) -> Option<Self> {
        match unit.into() {
            0x0a => Some(Self::LineFeed),
            0x0d => Some(Self::Return),
            _ => None,
        }
    }
}

impl<R> Splitter<R> {
    pub fn new(input: R) -> Self {
        Self { input: Some(input), encoding: None, line: Vec::new(), stop: Stop::LineFeed, number: 0 }
    }

    /// The line, without its ending.
    pub fn text(&self, max: usize) -> Result<Cow<'_, str>, Error> {
        if self.stop == Stop::Limit {
            return Err(messages::too_large(max));
        }
        self.encoding.unwrap_or(Encoding::Utf8).decode(&self.line, self.number)
    }
}

impl<R: BufRead> Splitter<R> {
    /// Reads the next line, and says whether there was one.
    pub fn advance(&mut self, max: usize) -> io::Result<bool> {
        while let Some(mut input) = self.input.take() {
            let previous = self.stop;
            self.line.clear();
            let stop = self.scan(&mut input, max);
            self.stop = stop.inspect_err(|_| self.number += usize::from(previous != Stop::Limit))?;
            self.input = (self.stop != Stop::End).then_some(input);
            match (previous, self.stop) {
                (Stop::Limit, _) => {}
                (Stop::Return, Stop::LineFeed) | (_, Stop::End) if self.line.is_empty() => {}
                _ => {
                    self.number += 1;
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn scan(&mut self, input: &mut R, max: usize) -> io::Result<Stop> {
        if self.encoding.is_none() {
            // No UTF-8 starts with these, so no line of it has to wait for bytes of the next.
            if with_buffer(input, |buffer| (0, matches!(buffer, [0xfe | 0xff, ..])))? {
                input.take(2).read_to_end(&mut self.line)?;
            }
            self.encoding = Some(Encoding::of(&self.line));
        }
        loop {
            let stop = match self.encoding {
                Some(Encoding::Utf16Le) => self.take_unit(input, u16::from_le_bytes)?,
                Some(Encoding::Utf16Be) => self.take_unit(input, u16::from_be_bytes)?,
                _ => self.take_bytes(input, max)?,
            };
            match stop {
                Some(stop) => return Ok(stop),
                None if self.line.len() > max => return Ok(Stop::Limit),
                None => {}
            }
        }
    }

    /// Takes one byte more than `max` at most.
    fn take_bytes(&mut self, input: &mut R, max: usize) -> io::Result<Option<Stop>> {
        let room = max.saturating_sub(self.line.len()).saturating_add(1);
        with_buffer(input, |buffer| {
            let chunk = &buffer[..buffer.len().min(room)];
            let end = chunk.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            self.line.extend_from_slice(&chunk[..end.unwrap_or(chunk.len())]);
            match end {
                Some(end) => (end + 1, Stop::at(chunk[end])),
                None => (chunk.len(), chunk.is_empty().then_some(Stop::End)),
            }
        })
    }

    fn take_unit(&mut self, input: &mut R, unit: fn([u8; 2]) -> u16) -> io::Result<Option<Stop>> {
        let mut bytes = [0; 2];
        for taken in 0..2 {
            let Some(byte) = input.bytes().next().transpose()? else {
                self.line.extend_from_slice(&bytes[..taken]);
                return Ok(Some(Stop::End));
            };
            bytes[taken] = byte;
        }
        let stop = Stop::at(unit(bytes));
        if stop.is_none() {
            self.line.extend(bytes);
        }
        Ok(stop)
    }
}

/// Shows `look` the bytes that are ready, and consumes as many as it says.
fn with_buffer<T>(input: &mut impl BufRead, look: impl FnOnce(&[u8]) -> (usize, T)) -> io::Result<T> {
    let (taken, outcome) = loop {
        match input.fill_buf() {
            Ok(buffer) => break look(buffer),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    };
    input.consume(taken);
    Ok(outcome)
}
