//! `Form::from_multipart` and `Upload`.

use std::convert::Infallible;
use std::pin::{Pin, pin};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::task::{Context, Poll, Waker};

use futures_core::Stream;
use nullable_core::{Attributes, Form, MultipartError, Options, Upload};

use crate::support::faults;
use crate::{read, shown};

models! {
    struct Profile {
        #[attr(max_length = 5)]
        bio: Option<String>,
        #[attr(max_bytes = 4, media_type = ["image/*", "application/pdf"])]
        photo: Option<Upload>,
        #[attr(each(min_bytes = 1, media_type = "text/plain"))]
        notes: Vec<Upload>,
    }
}

struct Chunks<I>(I);

impl<I: Iterator<Item = Vec<u8>> + Unpin> Stream for Chunks<I> {
    type Item = Result<Vec<u8>, Infallible>;

    fn poll_next(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        Poll::Ready(self.0.next().map(Ok))
    }
}

/// The form, or the code and the first param of its fault.
fn streamed(chunks: impl Iterator<Item = Vec<u8>> + Send + Unpin, options: Options) -> Result<Form, String> {
    let mut form = pin!(Form::from_multipart("multipart/form-data; boundary=X", Chunks(chunks), options));
    let outcome = loop {
        if let Poll::Ready(outcome) = form.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            break outcome;
        }
    };
    outcome.map_err(|MultipartError::Invalid(errors)| {
        let params = errors[0].params();
        format!(
            "{} {}",
            errors[0].code(),
            params.get("cause").or(params.get("limit")).unwrap().as_str().unwrap()
        )
    })
}

fn part(settings: &str, content: &[u8]) -> Vec<u8> {
    [format!("--X\r\nContent-Disposition: form-data; {settings}\r\n\r\n").as_bytes(), content, b"\r\n"]
        .concat()
}

fn file(name: &str, file_name: &str, media_type: &str, content: &[u8]) -> Vec<u8> {
    part(&format!("name=\"{name}\"; filename=\"{file_name}\"\r\nContent-Type: {media_type}"), content)
}

/// It must be the same however the bytes arrive.
fn form(parts: &[Vec<u8>]) -> Form {
    let body = [&parts.concat(), &b"--X--\r\n"[..]].concat();
    let whole = streamed([body.clone()].into_iter(), Options::new()).unwrap();
    assert_eq!(streamed(body.chunks(1).map(Vec::from), Options::new()).as_ref(), Ok(&whole));
    whole
}

#[test]
fn text_is_a_form_and_a_file_is_an_upload() {
    let parts = [
        part("name=\"bio\"", b"ab\r\ncd"),
        file("photo", "../../%22é%22.png", "Image/PNG; a=b", b"\xff\r\n\0"),
        file("notes[]", "a", "text/plain", b"1"),
        file("notes[]", "b", "text/plain", b"2"),
        part("name=\"unread\"", b"\xe9"),
        file("other", "c", "text/plain", b""),
    ];
    let profile = Profile::parse(form(&parts)).unwrap();
    assert_eq!(profile.photo, Some(Upload::new("../../\"é\".png", "image/png", b"\xff\r\n\0")));
    assert_eq!((profile.bio.as_deref(), profile.notes.len()), (Some("ab\ncd"), 2));
    assert_eq!(Profile::parse(profile.to_json_string()).as_ref(), Ok(&profile));
    assert!(profile.to_pairs()[1..].iter().all(|(_, value)| value.is_empty()));
    assert_eq!(
        Profile::partial_cstruct(form(&parts)).unwrap().to_pairs()[1],
        ("photo".into(), String::new())
    );
}

#[test]
fn no_file_chosen_is_missing_and_changes_nothing() {
    let none = form(&["photo", "notes[]"].map(|name| file(name, "", "application/octet-stream", b"")));
    assert_eq!(read::<Profile>(&none), r#"{"notes":[]}"#);
    let stored = Profile::parse(form(&[
        file("photo", "a", "image/gif", b"1"),
        file("notes[]", "a", "text/plain", b"1"),
    ]))
    .unwrap();
    assert_eq!(stored.patched(none).as_ref(), Ok(&stored));
    assert_eq!(
        stored.patched(form(&[file("photo", "b", "image/png", b"2")])).unwrap().photo.unwrap().content(),
        b"2"
    );
}

#[test]
fn a_file_has_rules_and_is_no_text() {
    let parts = [
        file("bio", "a", "text/plain", b"1"),
        file("photo", "a", "imagex/png", b"12345"),
        file("notes", "a", "text/plain", b""),
    ];
    assert_eq!(
        read::<Profile>(form(&parts)),
        "bio type, photo max_bytes, photo media_type, notes[0] min_bytes"
    );
    assert_eq!(
        read::<Profile>(form(&vec![file("photo", "a", "image/png", b"1"); 2])),
        "photo duplicate_field"
    );
    assert_eq!(shown(crate::Map::<serde_json::Value>::parse(form(&parts[..1]))), "bio type");
    assert!(
        Profile::parse(Form::urlencoded("photo=a.png"))
            .unwrap_err()
            .to_string()
            .contains("multipart/form-data")
    );
    assert_eq!(faults(Profile::parse(form(&[part("name=\"bio\"", b"\xe9")]))), ["bio syntax"]);
}

#[test]
fn the_limits_hold_while_it_streams() {
    let taken = AtomicUsize::new(0);
    let endless = |first: Vec<u8>, rest: Vec<u8>, options| {
        let chunks = std::iter::once(first).chain(std::iter::repeat(rest));
        let fault =
            streamed(chunks.inspect(|_| _ = taken.fetch_add(1, Ordering::Relaxed)), options).unwrap_err();
        (fault, taken.swap(0, Ordering::Relaxed) < 20)
    };
    let one = part("name=\"a\"", b"1");
    assert_eq!(endless(one.clone(), one.clone(), Options::new().max_parts(5)), ("limit parts".into(), true));
    assert_eq!(endless(one, vec![b'a'; 100], Options::new().max_bytes(1000)), ("limit bytes".into(), true));
}

#[test]
fn a_malformed_body_has_its_cause() {
    for (body, fault) in [
        (part("name=\"a\"", b"1"), "syntax cut_off"),
        (Vec::new(), "syntax cut_off"),
        (part("x=1", b"1"), "syntax part"),
    ] {
        assert_eq!(streamed([body].into_iter(), Options::new()).unwrap_err(), fault);
    }
}
