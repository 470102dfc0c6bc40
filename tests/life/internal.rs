//! Fields that are stored, and that no client sets or sees. Secrets beside a flattened map.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Form, Options, describe};

use crate::support::faults;
use crate::{IGNORING, TRUSTED, shown};

models! {
    struct User {
        name: String,
        #[attr(internal)]
        hash: String,
        #[attr(internal, default = 3, max = 5)]
        tries: u8,
    }

    #[attr(unknown = deny)]
    struct Closed {
        #[attr(flatten)]
        user: User,
    }

    #[attr(unknown = deny)]
    struct Alone {
        #[attr(internal)]
        hash: Option<String>,
    }

    struct Open {
        #[attr(flatten, internal)]
        audit: Option<Audit>,
        #[attr(flatten)]
        user: User,
        #[attr(flatten)]
        rest: BTreeMap<String, String>,
    }

    struct Audit { by: String }
}

fn ada() -> User {
    User { name: "Ada".into(), hash: "h4sh".into(), tries: 1 }
}

#[test]
fn it_starts_as_an_output_only_field_does() {
    assert_eq!(User::parse(r#"{"name": "Ada"}"#), Ok(User { hash: String::new(), tries: 3, ..ada() }));
}

#[test]
fn its_key_is_an_unknown_one_to_a_client() {
    let sent = r#"{"name": "Ada", "hash": "mine", "Tries": 0}"#;
    for options in [Options::new(), IGNORING] {
        assert_eq!(User::parse_with(sent, options).unwrap().hash, "");
        assert_eq!(ada().patched_with(sent, options), Ok(ada()));
        let denied = [
            Closed::parse_with(sent, options).unwrap_err(),
            Alone::parse_with(r#"{"hash": "x", "Hash": 1}"#, options).unwrap_err(),
        ];
        for errors in denied {
            assert_eq!(
                errors.iter().map(|error| error.message()).collect::<Vec<_>>(),
                ["is not a known field"; 2]
            );
        }
    }
    assert_eq!(User::parse(Form::from_pairs([("NAME", "Ada"), ("HASH", "mine")])).unwrap().hash, "");
    assert_eq!(faults(ada().set_attr("hash", "mine")), ["hash unknown_field"]);
    let open = Open::parse(r#"{"name": "Ada", "hash": "mine", "by": "me", "x": "y"}"#).unwrap();
    assert_eq!(open.to_trusted_json_string(), r#"{"name":"Ada","hash":"","tries":3,"x":"y"}"#);
}

#[test]
fn it_is_stored_and_trusted_input_sets_it() {
    let open = Open { audit: Some(Audit { by: "root".into() }), user: ada(), rest: BTreeMap::new() };
    assert_eq!(open.to_trusted_json_string(), r#"{"by":"root","name":"Ada","hash":"h4sh","tries":1}"#);
    assert_eq!(Open::from_trusted_json(open.to_trusted_json()).as_ref(), Ok(&open));
    assert_eq!(open.patched(r#"{"by": null, "hash": null}"#).as_ref(), Ok(&open));
    assert_eq!(ada().patched_with(r#"{"hash": "new"}"#, TRUSTED).unwrap().hash, "new");
}

#[test]
fn nothing_that_a_client_gets_has_it() {
    let other = User { hash: "other".into(), ..ada() };
    let shown = [
        ada().to_json_string(),
        ada().attributes().to_string(),
        ada().to_cstruct().to_string(),
        ada().patch_to(&other).to_string(),
        User::partial_cstruct(r#"{"hash": "h4sh"}"#).unwrap().to_string(),
        Open::partial_cstruct(r#"{"hash": "h4sh", "by": "h4sh"}"#).unwrap().to_string(),
    ];
    for text in shown {
        assert!(!text.contains("h4sh") && !text.contains("hash") && !text.contains("tries"), "{text}");
    }
    let describe::Type::Model(model) = describe::of::<User>() else { panic!("no model") };
    let describe::Body::Struct(user) = model.body() else { panic!("no struct") };
    assert_eq!(user.fields.len(), 1);
    assert_eq!(ada().changed_paths(&other), ["hash"], "a row must be written again");
}

#[test]
fn its_faults_are_the_programs() {
    let locked = User { tries: 9, ..ada() };
    assert_eq!(shown(locked.patched(r#"{"name": "Grace"}"#)), r#"{"name":"Grace"}"#);
    assert_eq!(faults(locked.validate()), ["tries max"]);
    assert_eq!(faults(locked.patched_with("{}", TRUSTED)), ["tries max"]);
}

#[test]
fn it_passes_to_the_next_variant_only_as_a_secret() {
    models! {
        #[attr(tag = "type")]
        enum Login {
            Password { #[attr(internal)] key: String },
            Token { #[attr(internal)] key: String },
            Public { key: Option<String> },
        }
    }
    let login = Login::Password { key: "k".into() };
    assert_eq!(login.patched(r#"{"type": "Token", "key": "mine"}"#), Ok(Login::Token { key: "k".into() }));
    assert_eq!(login.patched(r#"{"type": "Public"}"#), Ok(Login::Public { key: None }));
    let public = Login::Public { key: Some("mine".into()) };
    assert_eq!(public.patched(r#"{"type": "Token"}"#), Ok(Login::Token { key: String::new() }));
}

#[test]
fn a_map_takes_no_key_that_a_variant_keeps_secret() {
    models! {
        #[attr(tag = "m")]
        enum Method {
            Card { #[attr(write_only)] number: String },
            Cash,
            Gift { #[attr(flatten)] more: BTreeMap<String, String> },
        }
        #[attr(tag = "m")]
        enum Simple { Card { #[attr(write_only)] number: String }, Cash }
        struct Payment {
            #[attr(flatten)]
            method: Simple,
            #[attr(flatten)]
            rest: BTreeMap<String, String>,
        }
    }
    let form = |text: &str| Form::urlencoded(text);
    let cash = Payment::parse(form("m=Cash&number=4111&x=y")).unwrap();
    assert_eq!(cash.to_json_string(), r#"{"m":"Cash","x":"y"}"#);
    assert_eq!(cash.patched(r#"{"number": "4111"}"#).as_ref(), Ok(&cash));
    assert_eq!(shown(Method::parse(form("m=Gift&number=4111&x=y"))), r#"{"m":"Gift","x":"y"}"#);
    for (sent, refilled) in [("m=Cash&number=4111", r#"{"m":"Cash"}"#), ("m=&number=4111", "{}")] {
        let cstruct = Payment::partial_cstruct(form(sent)).unwrap();
        assert_eq!((cstruct.to_string().as_str(), cstruct.as_object().unwrap().len()), (refilled, 1));
    }
}

#[test]
fn nothing_shows_what_is_declared_for_a_secret() {
    struct Codes([&'static str; 1]);
    models! {
        #[attr(context = Codes)]
        struct Login {
            #[attr(write_only, default = "s3cret")]
            key: String,
            #[attr(write_only, equal = "s3cret")]
            word: String,
            #[attr(write_only, one_of = context.0)]
            code: String,
            #[attr(write_only, each(any_of(equal = "s3cret", email)))]
            spares: Vec<String>,
        }
    }
    let sent = r#"{"word": "x", "code": "x", "spares": ["x"]}"#;
    let errors = Login::parse_with(sent, Options::new().context(&Codes(["s3cret"]))).unwrap_err();
    assert_eq!(faults::<()>(Err(errors.clone())), ["word equal", "code one_of", "spares[0] any_of"]);
    let describe::Type::Model(model) = describe::of::<Login>() else { panic!("no model") };
    let shown = [
        serde_json::json!(errors).to_string(),
        format!("{errors:?} {:?}", model.body()),
        #[cfg(feature = "schemars")]
        format!("{:?}", [nullable_core::schema::input::<Login>(), nullable_core::schema::patch::<Login>()]),
        #[cfg(feature = "typescript")]
        nullable_core::typescript::valibot::<Login>(),
    ];
    for text in shown {
        assert!(!text.contains("s3cret"), "{text}");
    }
}
