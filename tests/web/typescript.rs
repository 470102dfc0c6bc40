//! TypeScript modules, and the verdicts of `parse` on documents. `.ci/browser/run` compiles the modules, and holds
//! Valibot to the verdicts. Every model of the schema tests is among them.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};

use chrono::{DateTime, NaiveDateTime, NaiveTime, Utc};
use nullable_core::{Attributes, Error, Field, Input, typescript};
use serde_json::{Value, json};

use crate::export;
use crate::schema::documents::Mutator;
use crate::schema::{items, secrets};

const DOCUMENTS: usize = 1000;
const OUTPUTS: usize = 30;

#[derive(Attributes)]
struct Strict<T>(#[attr(coerce = false)] T);

/// As `JSON.stringify` would write it: JavaScript has no `1.0`.
fn as_in_javascript(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(as_in_javascript),
        Value::Object(entries) => entries.values_mut().for_each(as_in_javascript),
        _ => {
            if let Some(whole) = value.as_f64().filter(|number| number.fract() == 0.0 && number.abs() < 1e15)
            {
                *value = json!(whole as i64);
            }
        }
    }
}

/// The name that follows `start` in `line`.
fn name_in<'l>(line: &'l str, start: &str) -> Option<&'l str> {
    line.strip_prefix(start)?.split(' ').next()
}

/// Documents are bred from the samples, and from those that were accepted.
pub fn export_cases<T: Attributes>(samples: &Value) {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let name = format!(
        "{}-{}",
        std::thread::current().name().unwrap().replace("::", "-"),
        COUNT.fetch_add(1, Ordering::Relaxed)
    );
    let (mut mutator, mut parents) = (Mutator::new(samples), samples.as_array().unwrap().clone());
    let (given, mut outputs) = (parents.len(), Vec::new());
    export(&format!("{name}.cases.json"), || {
        let cases = (0..given + DOCUMENTS).map(|at| {
            let among = if at % 2 == 0 { given } else { parents.len() };
            let parent = mutator.below(among);
            let mut document =
                if at < given { parents[at].clone() } else { mutator.changed(&parents[parent]) };
            as_in_javascript(&mut document);
            let parsed = Strict::<T>::parse(document.to_string());
            parents.extend(parsed.is_ok().then(|| document.clone()));
            outputs.extend(parsed.iter().map(Attributes::to_json));
            json!([document, parsed.err()])
        });
        Value::from_iter(cases).to_string()
    });
    let (schemas, types) = (typescript::valibot::<Strict<T>>(), typescript::types::<Strict<T>>());
    let schema = schemas.lines().rev().find_map(|line| name_in(line, "export const ")).unwrap();
    let output = types.lines().filter_map(|line| name_in(line, "export type ")).nth(1).unwrap();
    outputs.truncate(OUTPUTS);
    export(&format!("{name}.schema.ts"), || format!("{schemas}\nexport default {schema};\n"));
    export(&format!("{name}.types.ts"), || {
        format!("{types}\nexport const written: {output}[] = {};\n", json!(outputs))
    });
}

#[derive(Attributes)]
#[attr(coerce = false)]
struct Presence {
    plain: u8,
    option: Option<u8>,
    #[attr(optional)]
    optional: Field<u8>,
    #[attr(exact_optional)]
    exact_optional: Field<u8>,
    #[attr(undefinedable)]
    undefinedable: Field<u8>,
    #[attr(nullish)]
    nullish: Field<u8>,
    #[attr(required, nullable)]
    required_nullable: Option<u8>,
    #[attr(default = 3)]
    defaulted: u8,
    #[attr(output_only)]
    id: u8,
    #[attr(write_only)]
    secret: String,
    #[attr(read_only)]
    login: String,
    #[attr(computed = |plain| *plain)]
    copy: u8,
    #[attr(default)]
    counts: BTreeMap<String, u8>,
}

/// `.ci/browser/exact.ts` says which values the types take. JSON has no undefined, so the states have cases of their own.
#[test]
fn each_state_of_each_key_has_a_verdict() {
    let sample = json!({"plain": 1, "undefinedable": 1, "required_nullable": 1, "secret": "a", "login": "a"});
    export_cases::<Presence>(&json!([sample]));
    let keys = [
        "plain",
        "option",
        "optional",
        "exact_optional",
        "undefinedable",
        "nullish",
        "required_nullable",
        "defaulted",
        "id",
        "counts",
    ];
    let states = [("missing", None), ("undefined", Some(Input::Undefined)), ("null", Some(Input::Null))];
    let verdicts = keys.iter().flat_map(|key| states.iter().map(move |state| (key, state))).map(
        |(key, (name, state))| {
            let others = sample
                .as_object()
                .unwrap()
                .iter()
                .filter(|(own, _)| own != key)
                .map(|(own, value)| (own.clone(), Input::from(value.clone())));
            let input =
                Input::Object(others.chain(state.clone().map(|state| (key.to_string(), state))).collect());
            json!([key, name, Presence::parse(input).is_ok()])
        },
    );
    export("presence.json", || json!({"sample": sample, "verdicts": Value::from_iter(verdicts)}).to_string());
    export("presence-schema.ts", typescript::valibot::<Presence>);
    export("presence-types.ts", typescript::types::<Presence>);
    assert!(typescript::valibot::<Presence>().contains("\n  exact_optional: v.exactOptional("));
}

/// Ends a comment: */ throw 1; /* and a script: </script>
/// @ts-expect-error
#[derive(Attributes)]
#[attr(title = "*/ throw 2; /*")]
struct Hostile {
    #[doc = "One line\u{2028}throw 3;\r// @ts-ignore"]
    #[attr(
        rename = "a\": 1}); throw 4; ({\"",
        min_length = 2,
        message = "`${throwing}` \"); throw 5; (\"</script>"
    )]
    quoted: String,
    #[attr(rename = "__proto__", examples = ["*/ throw 6; /*"], regex = "^/\\*\\*/[`\"]$")]
    prototype: Option<String>,
    constructor: Option<u8>,
    #[attr(rename = "1st", default = "\"); throw 7; (\"")]
    first: String,
    kind: Option<HostileKind>,
}

#[derive(Attributes)]
enum HostileKind {
    #[attr(rename = "\"\n; throw 8")]
    Quoted,
    #[attr(rename = "toString")]
    Inherited(u8),
}

#[test]
fn text_from_the_source_stays_text() {
    let quoted = "a\": 1}); throw 4; ({\"";
    export_cases::<Hostile>(
        &json!([{quoted: "ab", "constructor": 1, "kind": "\"\n; throw 8"}, {quoted: "ab", "constructor": 1, "kind": {"toString": 1}}]),
    );
    for module in [typescript::types::<Hostile>(), typescript::valibot::<Hostile>()] {
        assert_eq!(
            ["</script", "\u{2028}", "\r", " @ts-", "*/ throw"].iter().find(|part| module.contains(*part)),
            None
        );
    }
}

#[test]
fn what_a_browser_cannot_check_is_named() {
    #[derive(Attributes)]
    #[attr(check = |_: &Stay| Ok::<_, Error>(()))]
    struct Stay {
        from: u8,
        #[attr(greater = field(from))]
        to: u8,
        #[attr(max_length = 9, check_async = async |_: &String| Ok::<_, Error>(()))]
        guest: String,
    }
    let module = typescript::valibot::<Stay>();
    let left: Vec<_> =
        module.lines().filter_map(|line| line.trim().strip_prefix("/** Left to the server: ")).collect();
    assert_eq!(
        left,
        [
            "the check of Stay. */",
            "a rule that depends on from. */",
            "a check, or a rule that needs the context. */"
        ]
    );
}

/// Each kind of note stands beside fields that have none, on which Valibot must still agree with `parse`.
#[test]
fn a_note_leaves_the_fields_beside_it_exact() {
    /// `.ci/browser/notes.js` knows a check's error by its code.
    fn unless(is_broken: bool) -> Result<(), Error> {
        if is_broken { Err(Error::new("checked", "fails its check")) } else { Ok(()) }
    }
    #[derive(Attributes)]
    #[attr(check = |stay: &Stay| unless(stay.from == 0).map_err(|error| error.at("from")))]
    struct Stay {
        #[attr(max = 31)]
        from: u8,
        #[attr(greater = field(from), alias = "until")]
        to: u8,
        #[attr(check = |guests: &Vec<Guest>| unless(guests.len() > 1))]
        guests: Vec<Guest>,
        by_room: BTreeMap<String, Guest>,
        extra: Option<(Extra, Sorted)>,
        #[attr(flatten, prefix = "paid_")]
        payment: Payment,
    }
    #[derive(Attributes)]
    struct Guest {
        #[attr(max_length = 3)]
        name: String,
        #[attr(format = "%d/%m/%Y")]
        born: chrono::NaiveDate,
    }
    #[derive(Attributes)]
    #[attr(untagged)]
    enum Extra {
        Meal {
            #[attr(check = |size: &u8| unless(*size == 0))]
            size: u8,
        },
        Cot(#[attr(max = 2)] u8),
    }
    #[derive(Attributes)]
    #[attr(transform = |mut sorted: Self| { sorted.keys.sort(); sorted })]
    struct Sorted {
        #[attr(max_length = 1)]
        keys: Vec<u8>,
    }
    #[derive(Attributes)]
    #[attr(check = |payment: &Payment| unless(payment.cents == 0))]
    struct Payment {
        #[attr(max = 50)]
        cents: u8,
    }

    let guest = json!({"name": "Ada", "born": "10/12/1815"});
    export_cases::<Stay>(&json!([
        {"from": 1, "to": 2, "guests": [guest], "by_room": {}, "paid_cents": 50},
        {"from": 31, "until": 32, "guests": [], "by_room": {"a": guest}, "extra": [{"size": 1}, {"keys": [1]}], "paid_cents": 1},
    ]));
    let module = typescript::valibot::<Stay>();
    assert_eq!(module.matches("Left to the server").count(), 6, "{module}");
}

#[test]
fn unknown_keys_are_judged_through_newtypes_variants_and_flattening() {
    #[derive(Attributes)]
    struct Plain {
        size: Option<u8>,
    }
    #[derive(Attributes)]
    #[attr(unknown = deny)]
    struct Closed {
        size: Option<u8>,
    }
    #[derive(Attributes)]
    #[attr(unknown = ignore)]
    struct Loose(Closed);
    #[derive(Attributes)]
    #[attr(tag = "t", content = "c", unknown = deny)]
    enum Adjacent {
        One(Plain),
        Maybe(Option<Plain>),
    }
    #[derive(Attributes)]
    enum Pay {
        Card(u8),
        Cash(u8),
    }
    #[derive(Attributes)]
    struct Order {
        id: u8,
        #[attr(flatten)]
        pay: Option<Pay>,
    }

    export_cases::<Loose>(&json!([{"size": 1}, {"x": 1}]));
    export_cases::<Adjacent>(
        &json!([{"t": "One", "c": {"size": 1}}, {"t": "One", "c": {"x": 1}}, {"t": "Maybe"}, {"t": "Maybe", "c": null}]),
    );
    export_cases::<Pay>(&json!([{"Card": 1}, {"Card": 1, "cash": 1}, {"Card": 1, "card": 1}]));
    export_cases::<Order>(
        &json!([{"id": 1, "Card": 1}, {"id": 1, "card": 1}, {"id": 1, "Card": 1, "cash": 1}]),
    );
    assert!(typescript::types::<Order>().split("OrderPatch").last().unwrap().contains("Card?: number;"));
}

#[test]
fn any_case_holds_for_a_prefix_and_for_what_follows_it_apart() {
    #[derive(Attributes)]
    #[attr(any_case)]
    struct Loose {
        #[attr(max = 9)]
        zip_code: u8,
    }
    #[derive(Attributes)]
    struct Exact {
        #[attr(max = 9)]
        floor: u8,
        #[attr(flatten, prefix = "to_")]
        to: Loose,
    }
    #[derive(Attributes)]
    #[attr(any_case)]
    struct Outer {
        #[attr(flatten, prefix = "ship_")]
        shipping: Exact,
        #[attr(flatten, prefix = "x_", each(max = 9))]
        extensions: BTreeMap<String, u8>,
    }

    let zips = ["to_zip_code", "to_ZipCode", "tozip_code", "TO_zip_code", "toZipCode"];
    export_cases::<Exact>(&Value::from_iter(zips.map(|zip| json!({"floor": 1, zip: 1}))));
    let floors = ["ship_floor", "SHIP-floor", "shipfloor", "shipFloor", "ship_FLOOR"];
    let extensions = ["x_a", "X-a", "xA", "xa"];
    let samples = floors.map(|floor| json!({floor: 1, "Ship_to_ZIPCODE": 1})).into_iter();
    let extended = extensions.map(|key| json!({"ship_floor": 1, "ship_to_zip_code": 1, key: 10}));
    export_cases::<Outer>(&Value::from_iter(samples.chain(extended)));
    assert!(Exact::parse(json!({"floor": 1, "to_ZipCode": 1})).is_ok());
    assert!(Exact::parse(json!({"floor": 1, "tozip_code": 1})).is_err());
}

#[test]
fn a_known_name_in_another_case_is_no_other_name() {
    #[derive(Attributes)]
    #[attr(tag = "type", any_case)]
    enum Event {
        Card {
            #[attr(max = 9)]
            last: u8,
        },
        #[attr(other)]
        Other(Value),
    }
    let samples =
        json!([{"type": "CARD", "last": 9}, {"type": "CARD", "last": 10}, {"type": "cart", "last": 10}]);
    export_cases::<Event>(&samples);
    assert!(Event::parse(&samples[1]).is_err() && Event::parse(&samples[2]).is_ok());
}

#[test]
fn a_time_is_in_the_form_that_needs_no_coercion() {
    #[derive(Attributes)]
    struct Times {
        time: NaiveTime,
        local: NaiveDateTime,
        zoned: DateTime<Utc>,
    }
    let whole =
        json!({"time": "23:59:60", "local": "2024-03-01T10:00:00", "zoned": "2024-03-01T00:59:60+01:00"});
    let others = [
        ("time", "10:00"),
        ("local", "2024-03-01T10:00"),
        ("zoned", "2024-03-01T10:00Z"),
        ("zoned", "0000-01-01T00:00:00+01:00"),
        ("zoned", "9999-12-31T23:00:00-01:00"),
    ];
    let changed = others.map(|(key, text)| {
        let mut changed = whole.clone();
        changed[key] = text.into();
        changed
    });
    assert!(Strict::<Times>::parse(&whole).is_ok());
    export_cases::<Times>(&Value::from_iter(changed.into_iter().chain([whole])));
}

#[test]
fn no_module_has_an_internal_field_or_the_value_of_a_secret() {
    let accounts = [typescript::types::<secrets::Account>(), typescript::valibot::<secrets::Account>()];
    let logins = [typescript::types::<secrets::Login>(), typescript::valibot::<secrets::Login>()];
    for (modules, shown) in [(accounts, "devices"), (logins, "spares")] {
        for module in modules {
            assert!(module.contains(shown), "{module}");
            secrets::assert_hides(&module);
        }
    }
    export_cases::<secrets::Login>(
        &json!([{"word": "hidden word", "code": "hidden a", "spares": ["hidden c"]}]),
    );
}

/// `.ci/browser/exact.ts` gives values to these types.
#[test]
fn an_item_in_a_patch_may_have_its_id() {
    let module = typescript::types::<items::Order>();
    export("order-types.ts", || module.clone());
    let has = |name: &str, key: &str| {
        let declaration = module.split("export type ").find(|part| part.starts_with(&format!("{name} ")));
        declaration.unwrap_or_else(|| panic!("no {name} in {module}")).contains(key)
    };
    assert!(has("OrderPatch", "lines?: LineItem[];") && has("OrderInput", "lines: LineInput[];"), "{module}");
    assert_eq!(
        ["LineItem", "LineInput", "LinePatch"].map(|name| has(name, "id?: number;")),
        [true, false, false]
    );
    assert!(has("LineItem", "price?: number;") && has("LineItem", "count: number;"), "{module}");
}
