//! Format version 2: the output of commit d6ebfdd, which adds `to_trusted_json`. It has the cases of version 1 again,
//! and one for each type and option that came since.

mod case;
mod like_serde;
mod options;
mod types;

use case::{Cases, Output};
use nullable_core::Input;

/// The release wrote these whole, but `trusted()` gives another value or an error. Take a case off this list once it opens.
const NOT_OPENED_YET: [&str; 4] =
    ["transformed_secret", "omitted_output_only", "serde_skip_deserializing", "serde_renamed_in_output"];

const HAS_EVERY_TYPE: bool = cfg!(all(
    feature = "decimal",
    feature = "indexmap",
    feature = "jiff",
    feature = "multipart",
    feature = "time",
    feature = "url",
    feature = "uuid",
));

fn cases() -> Cases {
    let mut cases = Cases::default();
    crate::version_1::cases::each(&mut cases);
    types::each(&mut cases);
    options::each(&mut cases);
    like_serde::each(&mut cases);
    cases
}

#[test]
#[ignore = "prints the file of this format version"]
fn record() {
    println!();
    for case in cases().0 {
        // What a client sees lacks the secrets, so it is kept only where the release could open it.
        let is_kept =
            |(output, text): &&(Output, String)| output.is_trusted() || case.open(*output, text).is_ok();
        let entries = case
            .written
            .iter()
            .filter(is_kept)
            .map(|(output, text)| format!(r#","{}":{text}"#, output.method()));
        println!(r#"{{"case":"{}"{}}}"#, case.name, String::from_iter(entries));
    }
}

/// Calls `check` with each case, each way that it was stored, and the text of that.
fn for_each_stored(mut check: impl FnMut(&case::Case, Output, &str)) {
    let lines: Vec<Input> =
        include_str!("../version-2.jsonl").lines().map(|line| line.parse().unwrap()).collect();
    let cases = cases().0;
    if HAS_EVERY_TYPE {
        assert_eq!(cases.len(), lines.len(), "each line of the file needs its case");
    }
    for case in &cases {
        let is_own = |line: &&Input| line.get("case").and_then(Input::as_str) == Some(&case.name);
        let line = lines.iter().find(is_own).expect(&case.name);
        for output in Output::ALL {
            match line.get(output.method()) {
                Some(stored) => check(case, output, &stored.to_string()),
                None => assert!(!output.is_trusted(), "{} lacks {}", case.name, output.method()),
            }
        }
    }
}

#[test]
fn format_version_2_opens_whole() {
    for_each_stored(|case, output, stored| {
        let opened = case.open(output, stored);
        if NOT_OPENED_YET.contains(&case.name.as_str()) {
            assert!(opened.is_err(), "{} opens now", case.name);
        } else {
            assert_eq!(opened, Ok(()), "{}, from its {}: {stored}", case.name, output.method());
        }
    });
}

/// A difference here is a new format version.
#[test]
fn format_version_2_is_still_written() {
    for_each_stored(|case, output, stored| {
        if output == Output::TrustedText {
            let (_, written) = case.written.iter().find(|(own, _)| *own == output).unwrap();
            assert_eq!(written, stored, "{}", case.name);
        }
    });
}
