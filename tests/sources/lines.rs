//! JSON Lines.

use std::collections::VecDeque;
use std::error::Error as _;
use std::io::{self, BufRead, BufReader, ErrorKind, Read};

use nullable_core::{Attributes, Options};

use crate::encodings::{encoded, utf32};

#[derive(Attributes, Debug)]
struct Note {
    #[attr(max_length = 5)]
    t: String,
}

/// Each item as its line's number and its text, or its faults as they print.
fn items(input: impl BufRead, options: Options) -> Vec<String> {
    let mut lines = Note::parse_lines_with(input, options);
    let mut items = Vec::new();
    while let Some(item) = lines.next() {
        items.push(match item {
            Ok(note) => format!("{} {}", lines.line(), note.t),
            Err(error) => format!("{} {error}", error.line()),
        });
    }
    assert!(lines.next().is_none());
    items
}

fn assert_items(bytes: &[u8], options: Options, expected: &[&str]) {
    for capacity in [1, 2, 3, 5, 4096] {
        assert_eq!(
            items(BufReader::with_capacity(capacity, bytes), options),
            expected,
            "{capacity} {bytes:?}"
        );
    }
}

#[test]
fn every_encoding_ending_and_buffer_size_gives_the_same_items() {
    // In UTF-16, these letters have the bytes of a line feed and a carriage return in them.
    let lines =
        ["", r#"{"t":"Ċਊ਀č"}"#, " \t", r#"{"t":"a",}"#, r#" {"t":"too long"}"#, "{}", r#"{"t":"🚋"}"#];
    let expected = [
        "2 Ċਊ਀č",
        "4 JSON allows no trailing comma (line 4, column 9)",
        "5 t: must have at most 5 characters (line 5, column 7)",
        "6 t: is required (line 6, column 1)",
        "7 🚋",
    ];
    for ending in ["\n", "\r\n", "\r"] {
        for bytes in ["", ending].into_iter().flat_map(|last| encoded(&(lines.join(ending) + last))) {
            assert_items(&bytes, Options::new(), &expected);
        }
    }
}

#[test]
fn an_input_with_nothing_in_it_has_no_items() {
    for bytes in ["", "\n", " \r\n\r\n"].into_iter().flat_map(encoded) {
        assert_items(&bytes, Options::new(), &[]);
    }
}

#[test]
fn files_that_were_joined_may_each_have_a_mark() {
    for bytes in encoded("{\"t\":1}\n") {
        assert_items(&bytes.repeat(2), Options::new(), &["1 1", "2 1"]);
    }
}

#[test]
fn a_line_in_another_encoding_or_with_half_a_document_spoils_only_itself() {
    let expected = [
        "1 the input is not UTF-8: if it is Windows-1252 or Latin-1, save it again as UTF-8 (line 1, column 7)",
        "2 the JSON is cut off: it ends before it is complete (line 2, column 6)",
        "3 ok",
    ];
    assert_items(b"{\"t\":\"\xe9\"}\n{\"t\":\n{\"t\":\"ok\"}", Options::new(), &expected);
}

#[test]
fn utf32_and_cut_utf16_are_named() {
    for bytes in utf32("{}\n") {
        assert_eq!(
            items(&*bytes, Options::new())[0],
            "1 the input is UTF-32: save it again as UTF-8 (line 1, column 1)"
        );
    }
    let expected = "2 the input is cut off: it ends in the middle of a character (line 2, column 1)";
    assert_items(b"\xff\xfe\n\0{", Options::new(), &[expected]);
}

#[test]
fn a_line_over_the_limit_is_refused_once_and_reading_goes_on() {
    let long = format!("{{\"t\":\"{}\"}}", "x".repeat(100));
    let text = ["", r#"{"t":"a"}"#, r#"{"t":"ab"}"#, &long, r#"{"t":"b"}"#, &long].join("\r\n");
    for (bytes, max) in encoded(&text).into_iter().zip([9, 9, 18, 18]) {
        let refused = |line| format!("{line} the input is larger than {max} bytes (line {line})");
        assert_items(
            &bytes,
            Options::new().max_bytes(max),
            &["2 a", &refused(3), &refused(4), "5 b", &refused(6)],
        );
    }
}

#[test]
fn a_line_that_never_ends_is_refused_at_the_limit() {
    let mut input = BufReader::with_capacity(64, io::repeat(b' ').take(1 << 20));
    let first = Note::parse_lines_with(&mut input, Options::new().max_bytes(100)).next();
    assert_eq!(first.unwrap().unwrap_err().errors().unwrap().first().code(), "limit");
    assert_eq!((1 << 20) - input.get_ref().limit(), 128);
}

/// Answers each read with the next of its steps, and fails the test if it is asked for more.
struct Script(VecDeque<Result<&'static str, ErrorKind>>);

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().expect("a read that would block")?.as_bytes().read(buffer)
    }
}

fn script<const N: usize>(steps: [Result<&'static str, ErrorKind>; N]) -> impl BufRead {
    BufReader::new(Script(steps.into()))
}

#[test]
fn an_io_error_is_the_last_item() {
    let input = script([Ok("{\"t\":1}\r\n{\"t\""), Err(ErrorKind::TimedOut)]);
    assert_eq!(items(input, Options::new()), ["1 1", "2 line 2 could not be read"]);
    let error = Note::parse_lines(script([Err(ErrorKind::TimedOut)])).next().unwrap().unwrap_err();
    assert_eq!(error.errors(), None);
    assert_eq!(error.source().unwrap().downcast_ref::<io::Error>().unwrap().kind(), ErrorKind::TimedOut);
}

#[test]
fn an_interrupted_read_is_tried_again() {
    let interrupted = Err(ErrorKind::Interrupted);
    let input = script([interrupted, Ok("{\"t\""), interrupted, Ok(":1}"), interrupted, Ok("")]);
    assert_eq!(items(input, Options::new()), ["1 1"]);
}

#[test]
fn a_line_is_given_without_waiting_for_the_next() {
    assert_eq!(Note::parse_lines(script([Ok("{\"t\":1}\n")])).next().unwrap().unwrap().t, "1");
}

#[test]
fn endless_input_is_read_in_constant_memory() {
    struct Endless<I>(I);
    impl<I: Iterator<Item = u8>> Read for Endless<I> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            Ok(buffer.iter_mut().zip(&mut self.0).map(|(place, byte)| *place = byte).count())
        }
    }
    let text = format!("{{\"t\":1}}\n\n{{\"t\":[]}}\n{{,\n{}\n", "x".repeat(200));
    let peak = |count: usize| {
        let measured = allocation_counter::measure(|| {
            let input = BufReader::new(Endless(text.bytes().cycle()));
            let lines = Note::parse_lines_with(input, Options::new().max_bytes(64));
            assert_eq!(lines.take(count).filter(Result::is_ok).count(), count / 4);
        });
        measured.bytes_max
    };
    // A message grows by the digits of its line's number.
    assert!(peak(20_000) <= peak(200) + 64);
}
