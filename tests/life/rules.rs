//! `message` and `code`, `when`, `any_of`, `excludes`, the formats that Valibot lacks, and annotations.

use nullable_core::describe::{self, Body, RelationKind, Rule, Type};
use nullable_core::{Attributes, Error, Form, input};
use serde_json::json;

use crate::support::{NONE, faults};

#[test]
fn a_message_has_the_params_of_its_rule_and_a_code_replaces_its_name() {
    models! {
        #[attr(check = |_| Err::<(), _>(Error::new("a", "b").with_param("left", 2)), code = "sold_out", message = "{left} left")]
        struct Worded {
            #[attr(min_length = 8, message = "needs {min_length} {unit}, not {value} or {{x}} {", code = "weak")]
            password: String,
            #[attr(one_of = ["a", "b"], message = "pick from {one_of}")]
            plan: String,
            #[attr(max = 2.0, code = "steep", message = "{max} at most")]
            rate: f64,
            #[attr(required, code = "unsigned")]
            name: Option<String>,
        }
    }
    let errors = Worded::parse(r#"{"password":"x","plan":"{one_of}","rate":3}"#).unwrap_err();
    assert_eq!(
        Vec::from_iter(errors.iter().map(|error| [error.code(), error.message()])),
        [
            ["weak", "needs 8 characters, not {value} or {{x}} {"],
            ["one_of", "pick from a, b"],
            ["steep", "2 at most"],
            ["unsigned", "is required"],
            ["sold_out", "2 left"],
        ]
    );
    assert_eq!(errors[0].params()["min_length"], 8);
}

models! {
    struct Address {
        country: String,
        #[attr(default = 9)]
        longest: u8,
        #[attr(when(|country| country == "US", required, message = "is needed here", length = 5, code = "zip"))]
        #[attr(when(|country| country != "US", max_length = field(longest)))]
        zip: Option<String>,
    }

    #[attr(transparent)]
    struct Text(String);

    struct Contact {
        #[attr(any_of(email, phone, all_of(starts_with = "@", max_length = 4)), excludes = "admin", excludes = ' ')]
        at: Option<Text>,
        #[attr(default, each(any_of(less = 0, greater = 9), message = "is too near"))]
        far: Vec<i8>,
    }
}

#[test]
fn rules_hold_under_their_condition() {
    let parse =
        |country: &str, zip: Option<&str>| faults(Address::parse(json!({"country": country, "zip": zip})));
    assert_eq!(parse("US", Some("1234")), ["zip zip"]);
    assert_eq!(parse("US", None), ["zip required"]);
    assert_eq!([parse("US", Some("12345")), parse("NL", Some("1234")), parse("NL", None)], [NONE; 3]);
    assert_eq!(parse("NL", Some("0123456789")), ["zip max_length"]);
    assert_eq!(
        faults(Address::parse(r#"{"country":"US","longest":[],"zip":"1"}"#)),
        ["longest type", "zip zip"]
    );
    let abroad = Address::parse(Form::urlencoded("country=NL&zip=1234")).unwrap();
    assert_eq!(faults(abroad.patched(r#"{"country":"US"}"#)), ["zip zip"]);
}

#[test]
fn one_of_several_rules_is_enough() {
    let parse = |at: &str| Contact::parse(json!({"at": at}));
    assert!(["a@b.co", "+4930123", "@ada"].into_iter().all(|at| parse(at).is_ok()));
    let errors = parse("@adam").unwrap_err();
    assert_eq!(Vec::from_iter(errors[0].reasons().iter().map(Error::code)), ["email", "phone", "max_length"]);
    assert_eq!(errors[0].params()["errors"][2]["params"]["max_length"], 4);
    assert!(errors[0].message().starts_with("must be an email address, or must be a phone number"));
    assert_eq!(faults(parse("admin@b.co")), ["at excludes"]);
    assert_eq!(Contact::parse(r#"{"far":[-1,5,10]}"#).unwrap_err().to_string(), "far[1]: is too near");
}

#[test]
fn host_names_networks_and_phone_numbers() {
    models! {
        struct Formats {
            #[attr(hostname)]
            hostname: Option<String>,
            #[attr(cidr)]
            cidr: Option<String>,
            #[attr(phone)]
            phone: Option<String>,
        }
    }
    let (label, long) = ("a".repeat(63), ["a"; 127].join("."));
    let cases: [(_, &[&str], &[&str]); 3] = [
        (
            "hostname",
            &["localhost", "3com.EXAMPLE", "xn--bcher-kva.a1", &label, &long],
            &[
                "a.",
                ".a",
                "a..b",
                "-a",
                "a-",
                "a_b",
                "é.fr",
                "10.0.0.1",
                "a b",
                &format!("{label}a"),
                &format!("a{long}"),
            ],
        ),
        (
            "cidr",
            &["10.0.0.0/8", "10.1.2.3/32", "0.0.0.0/0", "2001:db8::/128"],
            &["10.0.0.0", "10.0.0.0/33", "10.0.0.0/08", "10.0.0.0/+8", "::/129", "10.0/8", "/8", "::/"],
        ),
        (
            "phone",
            &["+14155550123", "+12", "+123456789012345"],
            &["14155550123", "+1", "+0123", "+1 415", "+1234567890123456", "+1٢٣"],
        ),
    ];
    for (rule, valid, invalid) in cases {
        valid.iter().for_each(|text| assert_eq!(faults(Formats::parse(json!({rule: text}))), NONE, "{text}"));
        invalid.iter().for_each(|text| {
            assert_eq!(faults(Formats::parse(json!({rule: text}))), [format!("{rule} {rule}")], "{text}")
        });
    }
}

#[test]
fn the_description_has_annotations_choices_and_conditions() {
    models! {
        #[attr(title = "A person", examples = [input!({"name": "Ada"})])]
        struct Person {
            #[attr(title = "Name", examples = ["Ada", 1], deprecated, any_of(ascii, uppercase), when(|age| *age > 1, slug))]
            name: String,
            age: u8,
        }
    }
    let Type::Model(model) = describe::of::<Person>() else { panic!() };
    let Body::Struct(object) = model.body() else { panic!() };
    let (own, name) = (model.annotations(), &object.fields[0]);
    assert_eq!((own.title, own.examples.len(), own.is_deprecated), (Some("A person"), 1, false));
    assert_eq!(
        (&name.annotations.examples, name.annotations.is_deprecated),
        (&vec!["Ada".into(), 1.into()], true)
    );
    assert_eq!(name.rules, [Rule::AnyOf(vec![vec![Rule::Ascii], vec![Rule::Uppercase]])]);
    assert_eq!((name.relations[0].kind, name.relations[0].siblings), (RelationKind::When, &["age"][..]));
    #[cfg(feature = "schemars")]
    {
        let schema = nullable_core::schema::input::<Person>().to_value();
        assert_eq!((&schema["title"], &schema["examples"]), (&json!("A person"), &json!([{"name": "Ada"}])));
        assert_eq!(schema["properties"]["name"]["deprecated"], true);
    }
}
