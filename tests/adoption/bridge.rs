//! `#[attr(serde)]` and `parse_serde`, in YAML, CSV, CBOR and MessagePack.

use std::collections::BTreeMap;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Input, Options, SerdeError};
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::support::faults;

models! {
    #[attr(serde)]
    struct Contact {
        zip: String,
        #[attr(default = 18, max = 130)]
        age: u8,
        note: Option<String>,
        #[attr(write_only)]
        password: Option<String>,
    }

    #[attr(serde)]
    enum Payment { Cash, Card { last: String }, Voucher(String) }

    #[attr(serde, tag = "type")]
    enum Item { Book { code: String }, Box { code: Vec<String> } }
}

fn yaml<T: Attributes>(text: &str) -> Result<T, SerdeError<serde_yaml::Error>> {
    T::parse_serde(serde_yaml::Deserializer::from_str(text))
}

fn cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

#[test]
fn yaml_gives_text_as_it_was_written() {
    for text in ["1.10", "+15551234567", "1234e5", "0x1F", "00501", "true"] {
        assert_eq!(
            serde_yaml::from_str::<Contact>(&format!("zip: {text}\nnote: ~"))
                .map(|contact| (contact.zip, contact.note))
                .unwrap(),
            (text.into(), None)
        );
    }
}

#[test]
fn that_holds_at_every_depth() {
    models! {
        struct Version(String);
        struct Deep { versions: BTreeMap<String, Vec<Version>>, pay: Payment, items: Vec<Item>, #[attr(flatten, prefix = "to_")] to: Contact, #[attr(flatten)] rest: BTreeMap<String, String> }
    }
    let text = "versions: {1.10: [1.20]}\npay: {Card: {last: 0x10}}\nitems: [{type: Book, code: 1.30}, {type: Box, code: [1.40]}]\nto_zip: 1.50\nmore: 1.60";
    let expected = json!({
        "versions": {"1.10": ["1.20"]}, "pay": {"Card": {"last": "0x10"}}, "to_zip": "1.50", "to_age": 18, "more": "1.60",
        "items": [{"type": "Book", "code": "1.30"}, {"type": "Box", "code": ["1.40"]}],
    });
    assert_eq!(yaml::<Deep>(text).unwrap().to_json(), expected);
}

#[test]
fn a_typed_format_is_still_coerced() {
    #[derive(Deserialize)]
    #[serde(tag = "kind")]
    enum Buffered {
        One(Contact),
    }
    let text = r#"{"kind":"One","zip":501,"age":"7"}"#;
    let Buffered::One(buffered) = serde_json::from_str(text).unwrap();
    let value: serde_json::Value = text.parse().unwrap();
    let others = [
        serde_json::from_str(text).unwrap(),
        serde_json::from_reader(text.as_bytes()).unwrap(),
        Contact::deserialize(&value).unwrap(),
        toml::from_str("zip = 501\nage = '7'").unwrap(),
        ciborium::from_reader(&cbor(&json!({"zip": 501, "age": "7"}))[..]).unwrap(),
        serde_yaml::from_value(serde_yaml::from_str("{zip: 501, age: '7'}").unwrap()).unwrap(),
    ];
    assert_eq!((buffered.zip.as_str(), buffered.age), ("501", 7));
    others.iter().for_each(|contact: &Contact| assert_eq!(contact, &buffered));
}

#[test]
fn under_serde_s_flatten_a_model_takes_its_keys() {
    #[derive(Serialize, Deserialize)]
    struct Outer {
        #[serde(flatten)]
        contact: Contact,
        #[serde(flatten)]
        payment: Payment,
        #[serde(flatten)]
        item: Item,
        #[serde(flatten)]
        rest: BTreeMap<String, String>,
    }
    let outer: Outer = serde_json::from_str(
        r#"{"zip":1,"password":"hunter2","Voucher":"v","type":"Book","code":"c","more":"m"}"#,
    )
    .unwrap();
    assert_eq!(outer.contact.password.as_deref(), Some("hunter2"));
    assert_eq!(
        serde_json::to_string(&outer).unwrap(),
        r#"{"zip":"1","age":18,"Voucher":"v","type":"Book","code":"c","more":"m"}"#
    );
}

#[test]
fn csv_is_read_and_written() {
    let rows = |text: &str, has_headers| {
        let mut reader = csv::ReaderBuilder::new().has_headers(has_headers).from_reader(text.as_bytes());
        reader.deserialize().collect::<Result<Vec<Contact>, _>>()
    };
    let contacts = rows("note,zip,age,password,more\n,00501,,p,x\n1.10,1e3, 7,,y\n", true).unwrap();
    let mut writer = csv::Writer::from_writer(Vec::new());
    contacts.iter().for_each(|contact| writer.serialize(contact).unwrap());
    assert_eq!(
        String::from_utf8(writer.into_inner().unwrap()).unwrap(),
        "zip,age,note\n00501,18,\n1e3,7,1.10\n"
    );
    assert_eq!(rows("00501,,,p\n", false).unwrap(), contacts[..1]);
    let error = rows("zip,age\n,200\n", true).unwrap_err().to_string();
    assert!(error.ends_with("zip: is required\nage: must be at most 130"), "{error}");
}

#[test]
fn a_cell_is_asked_for_its_type_where_nothing_is_coerced() {
    models! {
        #[attr(serde, coerce = false, empty)]
        struct Row { count: i8, price: f64, on: bool, name: String, #[attr(nullable)] left: Option<u8> }
    }
    let row: Row = csv::Reader::from_reader(&b"count,price,on,name,left\n-1,2,true,,\n"[..])
        .deserialize()
        .next()
        .unwrap()
        .unwrap();
    assert_eq!(row.to_json_string(), r#"{"count":-1,"price":2.0,"on":true,"name":"","left":null}"#);
}

#[test]
fn a_yaml_tag_names_a_variant() {
    let text = "- !Card {last: '0042'}\n- !Voucher v\n- !Cash\n- Cash";
    let expected = json!([{"Card": {"last": "0042"}}, {"Voucher": "v"}, "Cash", "Cash"]);
    assert_eq!(serde_yaml::from_str::<Vec<Payment>>(text).unwrap().to_json(), expected);
    assert_eq!(
        Vec::<Payment>::parse(serde_yaml::from_str::<Input>(text).unwrap()).unwrap().to_json(),
        expected
    );
}

#[test]
fn a_cbor_tag_is_looked_through() {
    models! {
        #[attr(serde)]
        struct Stamp { at: DateTime<Utc> }
    }
    let bytes =
        cbor(&BTreeMap::from([("at", ciborium::Value::Tag(0, Box::new("2024-03-01T12:30:00Z".into())))]));
    let stamp: Stamp = ciborium::from_reader(&bytes[..]).unwrap();
    assert_eq!(stamp.to_json(), json!({"at": "2024-03-01T12:30:00Z"}));
    assert_eq!(Stamp::parse(ciborium::from_reader::<Input, _>(&bytes[..]).unwrap()), Ok(stamp));
}

#[test]
fn what_serde_s_derive_wrote_to_a_binary_format_is_read() {
    #[derive(Attributes, Serialize, Debug, PartialEq)]
    struct Peer {
        #[cfg(feature = "uuid")]
        id: uuid::Uuid,
        addresses: Vec<IpAddr>,
        gateway: Ipv4Addr,
        socket: SocketAddr,
    }
    let peer = Peer {
        #[cfg(feature = "uuid")]
        id: uuid::Uuid::from_u128(0x0123 << 64),
        addresses: vec![[10, 0, 0, 1].into(), "2001:db8::1".parse().unwrap()],
        gateway: [10, 0, 0, 2].into(),
        socket: "[::1]:80".parse().unwrap(),
    };
    for bytes in [rmp_serde::to_vec(&peer), rmp_serde::to_vec_named(&peer)] {
        assert_eq!(Peer::parse_serde(&mut rmp_serde::Deserializer::new(&bytes.unwrap()[..])).unwrap(), peer);
    }
    assert_eq!(Peer::parse(ciborium::from_reader::<Input, _>(&cbor(&peer)[..]).unwrap()), Ok(peer));
}

#[test]
fn a_model_comes_back_from_each_format() {
    let models = (
        Contact::parse(r#"{"zip":"1.10","note":"null"}"#).unwrap(),
        vec![Payment::Cash, Payment::Card { last: "007".into() }],
        Item::Box { code: vec![] },
    );
    type Models = (Contact, Vec<Payment>, Item);
    assert_eq!(serde_yaml::from_str::<Models>(&serde_yaml::to_string(&models).unwrap()).unwrap(), models);
    assert_eq!(rmp_serde::from_slice::<Models>(&rmp_serde::to_vec(&models).unwrap()).unwrap(), models);
    assert_eq!(ciborium::from_reader::<Models, _>(&cbor(&models)[..]).unwrap(), models);
}

#[test]
fn a_yaml_merge_is_applied() {
    let text = "base: &base {zip: 1.10, age: 5}\nmore: &more {age: 6, note: n, zip: x}\nown: {<<: [*base, *more], note: o}";
    let own = json!({"zip": "1.10", "age": 5, "note": "o"});
    assert_eq!(serde_yaml::from_str::<BTreeMap<String, Contact>>(text).unwrap()["own"].to_json(), own);
    let tree: Input = serde_yaml::from_str(text).unwrap();
    assert_eq!(Contact::parse(tree.get("own").unwrap()).unwrap().age, 5);
    assert!(serde_json::from_str::<Input>(r#"{"<<":{"a":1}}"#).unwrap().get("<<").is_some());
}

#[test]
fn every_fault_is_listed_from_any_deserializer() {
    let error = yaml::<Vec<Contact>>("- {age: [1]}\n- {zip: a, age: 200}\n- 5").unwrap_err();
    assert_eq!(
        faults(Err::<(), _>(error.errors().unwrap().clone())),
        ["[0].zip required", "[0].age type", "[1].age max", "[2] type"]
    );
    assert!(matches!(yaml::<Contact>("zip: [unclosed"), Err(SerdeError::Format(_))));
    let deep = Contact::parse_serde_with(
        serde_yaml::Deserializer::from_str("{zip: a, more: [[1]]}"),
        Options::new().max_depth(2),
    );
    assert!(deep.unwrap_err().to_string().contains("more than 2 levels"));
}

#[test]
fn no_digit_is_lost_on_the_way_through_a_format() {
    models! {
        #[attr(serde)]
        struct Exact { #[attr(timestamp = seconds)] at: DateTime<Utc>, ratio: nullable_core::Number }
    }
    let text = r#"{"at":1700000000.123456789,"ratio":0.12345678901234567890123}"#;
    let exact = Exact::parse(text).unwrap();
    assert_eq!(serde_json::to_string(&exact).unwrap(), text);
    assert_eq!(toml::from_str::<Exact>(&toml::to_string(&exact).unwrap()).unwrap(), exact);
    assert_eq!(yaml::<Exact>(text).unwrap(), exact);
    let row = "at,ratio\n1700000000.123456789,0.12345678901234567890123";
    assert_eq!(
        csv::Reader::from_reader(row.as_bytes()).deserialize::<Exact>().next().unwrap().unwrap(),
        exact
    );
}

#[test]
fn the_bytes_of_a_binary_format_are_read_as_they_are() {
    models! {
        #[attr(serde)]
        struct Blob(#[attr(with = nullable_core::with::base64)] Vec<u8>);
    }
    assert_eq!(
        ciborium::from_reader::<Blob, _>(&cbor(&ciborium::Value::Bytes(vec![0, 255]))[..]).unwrap().0,
        [0, 255]
    );
}
