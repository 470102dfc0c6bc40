//! The part of a stream that is being read, as UTF-8.

use std::io::{self, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};

const CHUNK: usize = 8 << 10;

/// Stands for bytes that their encoding does not allow. No UTF-8 has it, so their row is refused.
const MALFORMED: u8 = 0xff;

pub struct Window<R> {
    /// `None` once it has ended, or failed.
    input: Option<R>,
    content: Content,
    start: usize,
    chunk: Vec<u8>,
    decoding: Decoding,
}

/// Where all of it is text, no row of it need be checked.
enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

enum Decoding {
    /// Too few bytes have come to tell a byte-order mark. With none, it is this encoding.
    Undecided(&'static Encoding),
    Utf8,
    Other(Box<Decoder>),
}

impl<R> Window<R> {
    pub fn new(input: R) -> Self {
        Self {
            input: Some(input),
            content: Content::Bytes(Vec::new()),
            start: 0,
            chunk: Vec::new(),
            decoding: Decoding::Undecided(UTF_8),
        }
    }

    /// It has no effect once reading has begun.
    pub fn assume(&mut self, encoding: &'static Encoding) {
        if let Decoding::Undecided(assumed) = &mut self.decoding {
            *assumed = encoding;
        }
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        match &self.content {
            Content::Text(text) => &text.as_bytes()[self.start..],
            Content::Bytes(bytes) => &bytes[self.start..],
        }
    }

    /// Its first `length` bytes, if they are UTF-8.
    #[inline]
    pub fn text(&self, length: usize) -> Option<&str> {
        match &self.content {
            Content::Text(text) => text.get(self.start..self.start + length),
            Content::Bytes(_) => str::from_utf8(&self.bytes()[..length]).ok(),
        }
    }

    #[inline]
    pub fn consume(&mut self, count: usize) {
        self.start += count;
    }
}

impl<R: Read> Window<R> {
    /// Adds to its bytes, and says whether there were any more.
    #[inline(never)]
    pub fn extend(&mut self) -> io::Result<bool> {
        let mut bytes = match std::mem::replace(&mut self.content, Content::Bytes(Vec::new())) {
            Content::Text(text) => text.into_bytes(),
            Content::Bytes(bytes) => bytes,
        };
        bytes.drain(..std::mem::take(&mut self.start));
        let has_more = self.read_into(&mut bytes);
        // A long row is not checked again with each chunk.
        self.content = match bytes.len() <= 4 * CHUNK {
            true => String::from_utf8(bytes)
                .map_or_else(|error| Content::Bytes(error.into_bytes()), Content::Text),
            false => Content::Bytes(bytes),
        };
        has_more
    }

    fn read_into(&mut self, bytes: &mut Vec<u8>) -> io::Result<bool> {
        self.chunk.resize(CHUNK, 0);
        let before = bytes.len();
        let mut filled = 0;
        while bytes.len() == before
            && let Some(mut input) = self.input.take()
        {
            let count = loop {
                match input.read(&mut self.chunk[filled..]) {
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                    count => break count?,
                }
            };
            filled += count;
            self.input = (count > 0).then_some(input);
            if filled >= 3 || count == 0 || !matches!(self.decoding, Decoding::Undecided(_)) {
                self.decode(std::mem::take(&mut filled), count == 0, bytes);
            }
        }
        Ok(bytes.len() > before)
    }

    fn decode(&mut self, count: usize, is_last: bool, bytes: &mut Vec<u8>) {
        let mut chunk = &self.chunk[..count];
        if let Decoding::Undecided(assumed) = self.decoding {
            let (encoding, mark) = Encoding::for_bom(chunk).unwrap_or((assumed, 0));
            chunk = &chunk[mark..];
            self.decoding = match encoding == UTF_8 {
                true => Decoding::Utf8,
                false => Decoding::Other(encoding.new_decoder_without_bom_handling().into()),
            };
        }
        let Decoding::Other(decoder) = &mut self.decoding else { return bytes.extend_from_slice(chunk) };
        loop {
            let mut text = [0; 1024];
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(chunk, &mut text, is_last);
            bytes.extend_from_slice(&text[..written]);
            chunk = &chunk[read..];
            match result {
                DecoderResult::InputEmpty => return,
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => bytes.push(MALFORMED),
            }
        }
    }
}
