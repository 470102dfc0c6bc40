//! The limits on bytes and on errors.

use std::collections::BTreeMap;
use std::io::{self, BufReader, Read};

use nullable_core::{Attributes, Error, Errors, Form, Input, Options, Source};
use serde_json::json;

use super::{assert_refused, errors_before_limit};
use crate::shared::model::Just;
use crate::support::{NONE, faults};

#[derive(Attributes, Debug, Clone, PartialEq, Default)]
#[attr(unknown = deny)]
struct Scores {
    #[attr(default, each(max = 9))]
    list: Vec<u8>,
    #[attr(default, each(max = 9))]
    map: BTreeMap<String, u8>,
}

#[test]
fn a_document_may_have_256_mib() {
    // Zeroed memory that is never touched costs nothing.
    let bytes = vec![0u8; (256 << 20) + 1];
    assert_refused(Scores::parse(&bytes), "bytes", 256 << 20);
}

#[test]
fn the_limit_on_bytes_is_exact_for_text_and_forms() {
    let (text, pairs) = (r#"{"list":[1]}"#, [("list", "1")]);
    let sources: [(&dyn Source, usize); 5] = [
        (&text, 12),
        (&text.as_bytes(), 12),
        (&Form::urlencoded("list=1"), 6),
        (&Form::from_inputs(pairs), 5),
        (&Form::from_pairs(pairs), 5),
    ];
    for (source, size) in sources {
        let [enough, short] = [size, size - 1].map(|max| Options::new().max_bytes(max));
        assert_eq!(Scores::parse_with(source, enough).unwrap().list, [1]);
        assert_refused(Scores::parse_with(source, short), "bytes", size - 1);
        assert_refused(Scores::new_with(source, short), "bytes", size - 1);
        assert_refused(Scores::default().patch_with(source, short), "bytes", size - 1);
        assert_refused(Scores::partial_cstruct_with(source, short), "bytes", size - 1);
    }
}

#[test]
fn a_line_past_the_limit_is_not_kept_and_does_not_end_the_run() {
    let input = BufReader::new(io::repeat(b'1').take(1 << 20).chain(&b"\n{\"list\":[1]}\r\n"[..]));
    let mut lines = Scores::parse_lines_with(input, Options::new().max_bytes(12));
    let mut first = None;
    let held = allocation_counter::measure(|| first = lines.next()).bytes_max;
    assert!(held < 4096, "{held} bytes were held");
    assert_refused(Err::<(), _>(first.unwrap().unwrap_err().errors().unwrap().clone()), "bytes", 12);
    assert_eq!(lines.map(|line| line.unwrap().list).collect::<Vec<_>>(), [[1]]);
}

#[test]
fn lines_are_read_in_constant_memory() {
    let [few, many] = [10, 1000].map(|count| {
        let text = "{\"list\":[1]}\n\n".repeat(count);
        let read = || assert_eq!(Scores::parse_lines(text.as_bytes()).flatten().count(), count);
        allocation_counter::measure(read).bytes_max
    });
    assert_eq!(few, many);
}

/// Documents with `count` faults, each kind found by another part of the library.
fn faulty(count: usize) -> [serde_json::Value; 5] {
    let keyed = |value: i32| (0..count).map(|key| (format!("k{key}"), value)).collect::<BTreeMap<_, _>>();
    [
        json!({"list": vec![-1; count]}),
        json!({"list": vec![10; count]}),
        json!({"map": keyed(-1)}),
        json!({"map": keyed(10)}),
        json!(keyed(1)),
    ]
}

#[test]
fn a_thousand_errors_are_listed_and_then_one_that_says_so() {
    for document in faulty(1000) {
        let errors = Scores::parse(document).unwrap_err();
        assert_eq!(errors.iter().filter(|error| error.code() != "limit").count(), 1000);
        assert_eq!(errors.len(), 1000);
    }
    for document in faulty(1001) {
        assert_eq!(errors_before_limit(Scores::parse(document.to_string()), "errors", 1000), 1000);
    }
}

#[test]
fn the_limit_on_errors_is_set_for_each_call() {
    for max in [0, 1, 7, 1100] {
        let options = Options::new().max_errors(max);
        for document in faulty(max + 5) {
            let input = Input::from(&document);
            let sources: [&dyn Source; 3] =
                [&document.to_string(), &document, &Form::from_inputs(input.to_pairs())];
            for source in sources {
                assert_eq!(errors_before_limit(Scores::parse_with(source, options), "errors", max), max);
            }
            assert_eq!(errors_before_limit(Scores::default().patch_with(input, options), "errors", max), max);
        }
        let stored = Scores { list: vec![10; max + 1], ..Scores::default() };
        assert_eq!(errors_before_limit(stored.validate_with(options), "errors", max), max);
        assert_eq!(faults(Scores::parse_with("{}", options)), NONE);
    }
}

#[test]
fn the_errors_of_a_check_are_cut_too() {
    #[derive(Attributes)]
    #[attr(check = |_: &Self| Errors::check(vec![Error::new("own", "is wrong"); 5]))]
    struct Noisy {}

    assert_eq!(faults(Noisy {}.validate_with(Options::new().max_errors(2))), ["own", "own", "limit"]);
}

#[test]
fn a_huge_key_is_not_repeated_in_each_error() {
    let document = json!({"k".repeat(100_000): vec![-1; 100]});
    let errors = Just::<BTreeMap<String, Vec<u8>>>::parse(document).unwrap_err();
    assert_eq!(errors[99].path().to_string(), "k".repeat(256) + "…[99]");
}

#[test]
fn keys_with_line_breaks_and_terminal_escapes_print_inert() {
    let errors = Scores::parse(json!({"a\r\nb\u{1b}[2J\u{9b}\u{202e}": 1})).unwrap_err();
    assert_eq!(errors.to_string(), r#"["a\r\nb\u001b[2J\u009b\u202e"]: is not a known field"#);
}
