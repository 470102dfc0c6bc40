//! Bytes as base64 and as hex.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD};
use nullable_core::{Attributes, input, with};

use crate::support::faults;
use crate::{rewritten, round_trips, survives_a_form};

models! {
    struct File {
        #[attr(with = with::base64, max_length = 4)]
        content: Option<Vec<u8>>,
        #[attr(with = with::hex)]
        digest: Option<[u8; 2]>,
    }
    struct Lax(#[attr(with = with::base64)] Vec<u8>);
    struct Strict(#[attr(with = with::base64, coerce = false)] Vec<u8>);
}

#[test]
fn they_are_text_with_rules_on_the_bytes() {
    round_trips::<File>(r#"{"content":"AAEC/w==","digest":"0aff"}"#);
    survives_a_form::<File>(r#"{"content":"AAEC/w==","digest":"0010"}"#);
    assert_eq!(
        rewritten::<File>(r#"{"content":"AAEC\n_w","digest":"0AFF"}"#),
        r#"{"content":"AAEC/w==","digest":"0aff"}"#
    );
    assert_eq!(
        faults(File::parse(r#"{"content":"AAECAwQ=","digest":"0a"}"#)),
        ["content max_length", "digest type"]
    );
    for digest in [input!("0af"), input!("0x0a"), input!("+a+f"), input!("éé"), input!(1234)] {
        assert_eq!(faults(File::parse(input!({"digest": digest}))), ["digest type"]);
    }
}

#[test]
fn base64_is_written_as_by_the_base64_crate() {
    let bytes: Vec<u8> = (0..=255).rev().collect();
    for length in 0..bytes.len() {
        let bytes = bytes[length..].to_vec();
        assert_eq!(Lax(bytes.clone()).to_json(), STANDARD.encode(&bytes));
        assert_eq!(Lax::parse(input!(URL_SAFE_NO_PAD.encode(&bytes))), Ok(Lax(bytes)));
    }
}

#[test]
fn with_no_coercion_it_is_read_as_by_the_base64_crate() {
    let mut texts = vec![String::new()];
    for length in 0..6 {
        let longer = texts
            .iter()
            .filter(|text| text.len() == length)
            .flat_map(|text| "AB/-w=".chars().map(move |symbol| format!("{text}{symbol}")));
        texts = [texts.clone(), longer.collect()].concat();
    }
    for text in texts {
        assert_eq!(
            Strict::parse(input!(text)).ok().map(|bytes| bytes.0),
            STANDARD.decode(&text).ok(),
            "{text}"
        );
    }
}
