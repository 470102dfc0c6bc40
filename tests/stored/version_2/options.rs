//! The options that version 2 adds, and those that trusted output treats in its own way.

use std::collections::BTreeMap;

use nullable_core::{Error, Field};
use serde_json::{Value, json};

use crate::Visitor;
use crate::case::Cases;
use crate::version_1::models::Point;

models! {
    struct User {
        #[attr(output_only)]
        id: u64,
        #[attr(output_only, default = false)]
        admin: bool,
        #[attr(output_only)]
        banned_at: Option<u32>,
        #[attr(read_only)]
        name: String,
        #[attr(write_only)]
        password: String,
        #[attr(computed = |name| name.chars().take(1).collect())]
        initial: String,
        #[attr(missing = -1, min = 0)]
        credit: i32,
    }

    struct Team {
        members: Vec<User>,
        by_role: BTreeMap<String, User>,
        #[attr(flatten, output_only, default = Point { x: 0, y: 0 })]
        place: Point,
        #[attr(flatten)]
        payment: Payment,
    }

    #[attr(tag = "pays")]
    enum Payment {
        Card { #[attr(write_only)] number: String, #[attr(output_only)] verified: bool },
    }

    struct Omitting {
        #[attr(default, omit_if = Vec::is_empty)]
        tags: Vec<u8>,
        #[attr(default = 30, omit_default)]
        minutes: u8,
    }

    #[attr(any_case, rename_all = "camelCase")]
    struct AnyCase {
        user_name: String,
        mode: Mode,
    }

    #[attr(any_case)]
    enum Mode { ReadWrite }

    struct Prefixed {
        #[attr(flatten, prefix = "from_")]
        from: Point,
        #[attr(flatten, prefix = "to_")]
        to: Option<Point>,
        #[attr(flatten, prefix = "x-")]
        extensions: BTreeMap<String, u8>,
    }

    struct Nested {
        #[attr(default = {})]
        settings: Omitting,
        #[attr(separator = ",")]
        hosts: Vec<String>,
        #[attr(nullable)]
        state: Field<u8>,
    }

    #[attr(numbered)]
    enum Level { Low = -10, High = 20 }

    enum Answer {
        #[attr(rename = true)]
        Yes,
        #[attr(rename = 0)]
        Abstains,
        #[attr(other)]
        Unknown,
    }

    enum Colour {
        Red,
        #[attr(other)]
        Named(String),
    }

    #[attr(tag = "version")]
    enum Settings {
        #[attr(rename = 1, default)]
        Old { level: Level },
        #[attr(rename = 2)]
        New { levels: Vec<Level> },
        #[attr(other)]
        Later(Value),
    }

    struct Seats(u8);

    #[attr(title = "Rules")]
    #[cfg_attr(feature = "utoipa", attr(utoipa))]
    struct Rules {
        #[attr(title = "Country", examples = ["US"], deprecated)]
        country: String,
        #[attr(when(|country| country == "US", required, length = 5, code = "zip", message = "takes {length} digits"))]
        postcode: Option<String>,
        #[attr(any_of(email, all_of(starts_with = "@", ascii)), excludes = " ")]
        contact: String,
        #[attr(hostname)]
        host: String,
        #[attr(slug)]
        slug: String,
        #[attr(base64)]
        base64: String,
        #[attr(hex)]
        hex: String,
        #[attr(ulid)]
        ulid: String,
        #[attr(mac)]
        mac: String,
        #[attr(cidr)]
        cidr: String,
        #[attr(phone)]
        phone: String,
        #[attr(max = 8)]
        seats: Seats,
    }

    struct Awaited {
        #[attr(check_async = async |_: &String| Ok::<_, Error>(()))]
        login: String,
    }

    struct Hashed {
        #[attr(write_only, transform = |password| format!("hash of {password}"))]
        password: String,
    }

    struct OmittedOutputOnly {
        #[attr(output_only, omit_if = Vec::is_empty)]
        roles: Vec<u8>,
    }
}

pub fn each(cases: &mut Cases) {
    access(cases);
    shapes(cases);
    variants(cases);
    rules(cases);
    cases.visit_awaited("async_check", Awaited { login: "ada".into() });
}

fn access(visitor: &mut impl Visitor) {
    let user = |id, banned_at| User {
        id,
        admin: true,
        banned_at,
        name: "Ada".into(),
        password: "s3cret".into(),
        initial: "A".into(),
        credit: -1,
    };
    visitor.visit("access", user(7, None));
    let team = Team {
        members: vec![user(1, Some(5)), user(2, None)],
        by_role: [("lead".to_owned(), user(3, None))].into(),
        place: Point { x: 1, y: 2 },
        payment: Payment::Card { number: "4111".into(), verified: true },
    };
    visitor.visit("nested_access", team);
    visitor.visit("transformed_secret", Hashed { password: "hash of s3cret".into() });
    visitor.visit("omitted_output_only", OmittedOutputOnly { roles: Vec::new() });
}

fn shapes(visitor: &mut impl Visitor) {
    let omitted = Omitting { tags: Vec::new(), minutes: 30 };
    visitor.visit("omitted", vec![omitted.clone(), Omitting { tags: vec![1], minutes: 45 }]);
    visitor.visit("any_case", AnyCase { user_name: "ada".into(), mode: Mode::ReadWrite });
    let prefixed = |to| Prefixed { from: Point { x: 1, y: 2 }, to, extensions: [("a".to_owned(), 9)].into() };
    visitor.visit("prefixes", vec![prefixed(None), prefixed(Some(Point { x: 3, y: 4 }))]);
    let hosts = vec!["a,b".to_owned(), "c".to_owned()];
    visitor.visit("empty_default_and_separator", Nested { settings: omitted, hosts, state: Field::Null });
}

fn variants(visitor: &mut impl Visitor) {
    visitor.visit("numbered", vec![Level::Low, Level::High]);
    visitor.visit("named_by_scalars", vec![Answer::Yes, Answer::Abstains, Answer::Unknown]);
    visitor.visit("other_name", vec![Colour::Red, Colour::Named("teal".into())]);
    let versions = vec![
        Settings::Old { level: Level::High },
        Settings::New { levels: vec![Level::Low] },
        Settings::Later(json!({"theme": "dark", "version": 3})),
    ];
    visitor.visit("default_and_other_variant", versions);
}

fn rules(visitor: &mut impl Visitor) {
    let rules = Rules {
        country: "US".into(),
        postcode: Some("00501".into()),
        contact: "@ada".into(),
        host: "db.example.com".into(),
        slug: "a-1".into(),
        base64: "+/8AAQ==".into(),
        hex: "00abff".into(),
        ulid: "01ARZ3NDEKTSV4RRFFQ69G5FAV".into(),
        mac: "00:00:5e:00:53:01".into(),
        cidr: "192.0.2.0/24".into(),
        phone: "+15555550100".into(),
        seats: Seats(8),
    };
    visitor.visit("rules", rules);

    #[cfg(feature = "multipart")]
    {
        models! {
            struct Avatar {
                #[attr(media_type = ["image/*"], max_bytes = 9)]
                picture: nullable_core::Upload,
            }
        }
        visitor.visit(
            "media_type",
            Avatar { picture: nullable_core::Upload::new("a.png", "image/png", [137, 80]) },
        );
    }
}
