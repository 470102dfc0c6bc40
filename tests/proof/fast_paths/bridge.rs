//! `#[attr(serde)]`: text that is handed over whole, transcripts and tapes.

use std::collections::BTreeMap;
use std::io;

use nullable_core::{Attributes, Errors, Input, SerdeError, with};
use proptest::collection::{btree_map, vec};
use proptest::option;
use proptest::prelude::*;
use serde::ser::{Error as _, SerializeMap, SerializeSeq};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

use crate::cases::{for_all, for_valid_and_invalid, matching};
use crate::documents::document;
use crate::json::{finite_float, text, tree, written};
use crate::shared::model::Everything;

#[derive(Attributes, Debug, PartialEq)]
#[attr(serde)]
struct Whole(Everything);

/// It is written by serde's traits, within a model.
#[derive(Attributes)]
#[attr(serde)]
struct Raw(#[attr(with = with::serde)] Box<RawValue>);

/// Writes what the compact one does, and is not known to.
struct Unknown;

impl serde_json::ser::Formatter for Unknown {}

fn piece_by_piece(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut bytes, Unknown)).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn message_pack(value: &impl Serialize) -> Vec<u8> {
    rmp_serde::to_vec_named(value).unwrap()
}

fn cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

/// Each format gets from `model` what it gets from the JSON text of it.
#[track_caller]
fn writes_as_its_text<T: Attributes + Serialize>(model: &T) {
    let text = Raw(RawValue::from_string(model.to_json_string()).unwrap());
    assert_eq!(serde_json::to_string(model).unwrap(), piece_by_piece(&text));
    assert_eq!(piece_by_piece(model), piece_by_piece(&text));
    assert_eq!(message_pack(model), message_pack(&text));
}

#[test]
fn a_model_of_every_feature_is_written_as_its_text() {
    for_valid_and_invalid(200, document(), |input| Whole::parse(input).inspect(writes_as_its_text).is_ok());
}

#[test]
fn any_json_is_written_as_its_text() {
    #[derive(Attributes)]
    #[attr(serde)]
    struct Any(Input);

    for_all(300, written(tree()), |text| {
        let any = Any(text.parse().unwrap());
        writes_as_its_text(&any);
        let raw = Raw(RawValue::from_string(text).unwrap());
        assert_eq!(serde_json::to_string(&raw).unwrap(), serde_json::to_string(&any).unwrap());
    });
}

#[test]
fn numbers_of_each_width_are_written_as_their_text() {
    #[derive(Attributes)]
    #[attr(serde)]
    struct Single(f32);
    #[derive(Attributes)]
    #[attr(serde)]
    struct Double(f64);
    #[derive(Attributes)]
    #[attr(serde)]
    struct Wide(i128, u64, BTreeMap<i128, bool>);

    for_all(2000, (-10f32..10.0, -9..18), |(digits, power)| {
        writes_as_its_text(&Single(digits * 10f32.powi(power)));
    });
    for_all(300, any::<u64>(), |bits| {
        writes_as_its_text(&Single(f32::from_bits(bits as u32)));
        writes_as_its_text(&Double(f64::from_bits(bits)));
    });
    for_all(300, (any::<i128>(), 55..70, any::<u64>()), |(wide, shift, long)| {
        writes_as_its_text(&Wide(wide >> shift, long, BTreeMap::from([(wide >> shift, true)])));
    });
}

#[test]
fn prefixes_reach_the_keys_of_their_own_object() {
    models! {
        struct Inner { own: BTreeMap<String, Vec<u8>>, #[attr(flatten, prefix = "b_")] rest: BTreeMap<String, Input> }
        #[attr(serde)]
        struct Outer { #[attr(flatten, prefix = "a_")] inner: Inner, last: u8 }
    }
    let inner = (btree_map(text(), vec(any::<u8>(), 0..3), 0..3), btree_map(text(), tree(), 0..3));
    for_all(100, inner, |(own, rest)| writes_as_its_text(&Outer { inner: Inner { own, rest }, last: 1 }));
}

#[test]
fn keys_of_serde_types_are_written_as_their_text() {
    #[derive(Serialize, Deserialize)]
    struct Keys(#[serde(serialize_with = "as_keys")] (f32, bool, char));

    fn as_keys<S: Serializer>(keys: &(f32, bool, char), serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry(&keys.0, &0)?;
        map.serialize_entry(&keys.1, &[1])?;
        map.serialize_entry(&keys.2, &2)?;
        map.end()
    }

    #[derive(Attributes)]
    #[attr(serde)]
    struct Holder(#[attr(with = with::serde)] Keys);

    for_all(200, (-9..18, any::<bool>(), any::<char>()), |(power, flag, letter)| {
        writes_as_its_text(&Holder(Keys((1.5 * 10f32.powi(power), flag, letter))));
    });
}

#[test]
fn a_serde_type_that_misbehaves_leaves_null_or_an_error() {
    #[derive(Deserialize)]
    enum Bad {
        Fails,
        LacksAValue,
    }

    impl Serialize for Bad {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            if let Self::Fails = self {
                serializer.serialize_seq(None)?.serialize_element(&[[1]])?;
                return Err(S::Error::custom("no"));
            }
            let mut map = serializer.serialize_map(None)?;
            map.serialize_key("key")?;
            map.end()
        }
    }

    #[derive(Attributes)]
    #[attr(serde)]
    struct Holder(Vec<u8>, #[attr(with = with::serde)] Bad, u8);

    assert_eq!(message_pack(&Holder(vec![1], Bad::Fails, 2)), message_pack(&([1], (), 2)));
    assert!(rmp_serde::to_vec(&Holder(vec![1], Bad::LacksAValue, 2)).is_err());
}

#[test]
fn compact_json_is_written_at_once() {
    struct Writes(usize);

    impl io::Write for Writes {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0 += 1;
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    let mut writes = Writes(0);
    serde_json::to_writer(&mut writes, &Whole::parse(r#"{"id":1,"codes":["a"]}"#).unwrap()).unwrap();
    assert_eq!(writes.0, 1);
}

fn taped<'de>(source: impl Deserializer<'de>) -> Result<Everything, Errors> {
    Everything::parse_serde(source).map_err(|error| match error {
        SerdeError::Invalid(errors) => errors,
        SerdeError::Format(error) => panic!("{error}"),
    })
}

#[test]
fn a_tape_reads_as_the_input_of_the_same_document() {
    for_valid_and_invalid(300, document(), |input| {
        let value = serde_json::to_value(&input).unwrap();
        let expected = Everything::parse(Input::deserialize(&value).unwrap());
        assert_eq!(taped(&value), expected, "lent text");
        assert_eq!(taped(value), expected, "copied text");

        let bytes = message_pack(&input);
        let expected = Everything::parse(rmp_serde::from_slice::<Input>(&bytes).unwrap());
        // A binary format may have a struct as a list.
        if !expected.as_ref().is_err_and(|errors| errors.to_string().contains("an object, got a list")) {
            assert_eq!(taped(&mut rmp_serde::Deserializer::from_read_ref(&bytes)), expected);
            assert_eq!(taped(&mut rmp_serde::Deserializer::new(&bytes[..])), expected);
        }
        expected.is_ok()
    });
}

#[test]
fn an_input_comes_back_from_a_tape() {
    for_all(300, tree(), |input| {
        let bytes = cbor(&input);
        assert_eq!(cbor(&ciborium::from_reader::<Input, _>(&bytes[..]).unwrap()), bytes);
    });
}

#[derive(Attributes, Serialize, Deserialize, Clone, Debug, PartialEq)]
struct Parcel {
    weight: f64,
    #[attr(empty)]
    label: String,
    stops: Vec<Stop>,
    counts: BTreeMap<String, i64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    last: Option<Stop>,
}

#[derive(Attributes, Serialize, Deserialize, Clone, Debug, PartialEq)]
struct Stop {
    at: (u8, bool),
    way: Way,
}

#[derive(Attributes, Serialize, Deserialize, Clone, Debug, PartialEq)]
enum Way {
    Foot,
    Bus(u32),
    Ship { deck: i8 },
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(serde)]
struct Bridged(Parcel);

fn parcel() -> impl Strategy<Value = Parcel> {
    let way = prop_oneof![
        Just(Way::Foot),
        any::<u32>().prop_map(Way::Bus),
        any::<i8>().prop_map(|deck| Way::Ship { deck })
    ];
    let stop = (any::<(u8, bool)>(), way).prop_map(|(at, way)| Stop { at, way }).boxed();
    let counts = btree_map(matching("[a-z]{1,20}"), any::<i64>(), 0..4);
    (finite_float(), text(), vec(stop.clone(), 0..12), counts, option::of(stop))
        .prop_map(|(weight, label, stops, counts, last)| Parcel { weight, label, stops, counts, last })
}

#[test]
fn each_format_has_what_serde_s_derives_give_it() {
    for_all(200, parcel(), |parcel| {
        let model = Bridged(parcel.clone());
        macro_rules! agree {
            ($($write:expr, $read:expr;)*) => {$(
                let document = $write(&parcel).unwrap();
                assert_eq!($write(&model).unwrap(), document);
                assert_eq!($read(&document).ok().as_ref(), Some(&model));
            )*};
        }
        agree! {
            serde_json::to_string, serde_json::from_str;
            serde_json::to_vec_pretty, serde_json::from_slice;
            serde_json::to_value, Bridged::deserialize;
            rmp_serde::to_vec_named, rmp_serde::from_slice;
        }
        assert_eq!(cbor(&model), cbor(&parcel));
        assert_eq!(ciborium::from_reader::<Bridged, _>(&cbor(&parcel)[..]).unwrap(), model);
        assert_eq!(toml::from_str::<Bridged>(&toml::to_string(&parcel).unwrap()).unwrap(), model);
        assert_eq!(toml::from_str::<Parcel>(&toml::to_string(&model).unwrap()).unwrap(), parcel);
        assert_eq!(serde_yaml::from_str::<Bridged>(&serde_yaml::to_string(&parcel).unwrap()).unwrap(), model);
        // With its fields as a list, a struct has to have them all.
        let listed = rmp_serde::from_slice::<Bridged>(&rmp_serde::to_vec(&parcel).unwrap());
        assert_eq!(listed.ok(), parcel.last.is_some().then_some(model));
    });
}
