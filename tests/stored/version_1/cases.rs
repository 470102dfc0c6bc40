//! The values that were stored, built without the reader.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4};
use std::num::NonZero;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveTime, Utc};
use nullable_core::{Field, input};
use serde_json::json;

use super::models::*;
use crate::Visitor;

pub fn each(visitor: &mut impl Visitor) {
    scalars(visitor);
    dates(visitor);
    collections(visitor);
    structs(visitor);
    enums(visitor);
}

fn scalars(visitor: &mut impl Visitor) {
    let text = "\"é\\ \n\t\u{1}\u{2028}😀";
    let texts = (text.to_owned(), Box::<str>::from("007"), Rc::<str>::from("true"), Arc::<str>::from(" a "));
    visitor
        .visit("texts", One { v: (texts, Cow::<'static, str>::from("1.10"), PathBuf::from("a/b.txt"), 'ß') });
    visitor.visit("booleans", Strict { v: [true, false] });
    visitor.visit("signed", Strict { v: (i8::MIN, i16::MIN, i32::MIN, i64::MIN, i128::MIN, -1_isize) });
    visitor.visit("unsigned", Strict { v: (u8::MAX, u16::MAX, u32::MAX, u64::MAX, u128::MAX, 1_usize) });
    visitor.visit("round_wide_integer", One { v: 10_u128.pow(20) });
    visitor.visit("nonzero", Strict { v: (NonZero::<u8>::MAX, NonZero::<i64>::MIN) });
    visitor.visit("doubles", Strict { v: [0.1 + 0.2, -1.5, 3.0, 1e21, f64::MAX, 5e-324] });
    visitor.visit("singles", Strict { v: [0.1_f32, 16_777_216.0, f32::MAX] });
    let (v4, v6) = (Ipv4Addr::new(192, 0, 2, 1), Ipv6Addr::LOCALHOST);
    visitor.visit("addresses", Strict { v: (v4, v6, IpAddr::from(v4), SocketAddr::from((v6, 80))) });
    let host = SocketAddrV4::new(v4, 80);
    visitor.visit("converted", Converted { share: Percent(40), host, pause: Duration::new(5, 1) });
    #[cfg(feature = "decimal")]
    visitor.visit("decimals", Strict { v: [rust_decimal::Decimal::new(150, 2), rust_decimal::Decimal::MIN] });
    #[cfg(feature = "url")]
    visitor.visit("url", Strict { v: url::Url::parse("https://example.com/a?b=ü#c").unwrap() });
    #[cfg(feature = "uuid")]
    visitor.visit("uuid", Strict { v: uuid::Uuid::from_u128(0x8d1f6c0e_52b7_4a39_9c41_07e3b5d2a6f8) });
}

fn dates(visitor: &mut impl Visitor) {
    let at = |seconds, nanos| DateTime::<Utc>::from_timestamp(seconds, nanos).unwrap();
    let (noon, day) = (at(1_709_296_200, 0), NaiveDate::from_ymd_opt(2024, 3, 4).unwrap());
    let zoned = noon.with_timezone(&FixedOffset::west_opt(19_800).unwrap());
    let leap = at(1_483_228_799, 1_000_000_000);
    visitor
        .visit("instants", Strict { v: [noon, at(0, 1), at(-62_167_219_200, 0), at(1, 250_000_000), leap] });
    visitor.visit("dates", Strict { v: (zoned, noon.naive_utc(), day, noon.time()) });
    let declared = DeclaredDates {
        day,
        logged: zoned,
        clock: noon.time(),
        seconds: at(-1, 0),
        fraction: at(1_709_296_200, 123_456_000),
        early_millis: at(86_400, 0),
        since_midnight: NaiveTime::from_hms_opt(0, 0, 45).unwrap(),
    };
    visitor.visit("declared_dates", declared);
    let unreadable =
        OnceUnreadable { week: day, before_1970: at(-86_401, 0), note: "".into(), nick: Nick(None) };
    visitor.visit("once_unreadable", unreadable);
}

fn collections(visitor: &mut impl Visitor) {
    let lists =
        (vec![Some(1), None], VecDeque::from([2]), Box::<[u8]>::from([3]), [[4], [5]], Vec::<u8>::new());
    visitor.visit("lists", One { v: lists });
    visitor.visit("sets", One { v: (BTreeSet::from([2, 1]), HashSet::from(["a".to_owned()])) });
    let day = NaiveDate::from_ymd_opt(2024, 3, 1).unwrap();
    let by_text = BTreeMap::from([(String::new(), 1), ("a.b".to_owned(), 2)]);
    let by_others = (HashMap::from([(-7, 3)]), BTreeMap::from([(true, 4)]), BTreeMap::from([(day, 5)]));
    visitor.visit("maps", One { v: (by_text, by_others) });
    visitor.visit("pointers", One { v: (Box::new(1), Rc::new(2), Arc::new(Point { x: 3, y: 4 })) });
    let json = json!({"a": [null, 1.5, "b", {}], "c": u64::MAX});
    visitor.visit(
        "any_json",
        One { v: (json.as_object().unwrap().clone(), json, input!({"z": [1], "y": null})) },
    );
    visitor.visit("list_of_models", vec![Point { x: 1, y: 2 }]);
    visitor.visit("map_of_models", BTreeMap::from([(1_u8, Point { x: 1, y: 2 })]));
}

fn structs(visitor: &mut impl Visitor) {
    let states = States {
        missing: Field::Missing,
        null: Field::Null,
        value: Field::Value(0),
        none: None,
        null_none: None,
        some_none: Some(None),
        null_for_default: Field::Null,
        empty: String::new(),
    };
    visitor.visit("states", states);
    visitor.visit("names", Account { id: 7, user_name: "ada".into(), password: None, visits: 0, next_id: 3 });
    visitor.visit("wrappers", One { v: (Unit, Pair(1, 2), Email { text: "a@b.co".into() }) });
    visitor.visit("recursive", Node { children: vec![Node { children: Vec::new() }] });
}

fn enums(visitor: &mut impl Visitor) {
    use External as E;
    visitor.visit("external", vec![E::Unit, E::Newtype(1), E::Tuple(2, true), E::Named { side: 3 }]);
    visitor.visit(
        "internal",
        vec![Internal::Unit, Internal::Newtype(One { v: 1 }), Internal::Named { side: 2 }],
    );
    use Adjacent as A;
    visitor.visit("adjacent", vec![A::Unit, A::Newtype(1), A::Tuple(2, true), A::Named { side: 3 }]);
    use Untagged as U;
    let scalars = [U::Unit, U::Number(1), U::Text("1".into())];
    let containers = [U::Tuple(2, true), U::Wide { side: 3, depth: 4 }, U::Named { side: 5 }];
    visitor.visit("untagged", [scalars, containers].concat());

    fn flat<E>(point: Option<Point>, shape: E) -> Flat<E> {
        Flat { name: "f".into(), point, shape, rest: [("extra".to_owned(), 9)].into() }
    }
    let point = || Some(Point { x: 1, y: 2 });
    visitor.visit("flat_external", vec![flat(point(), E::Unit), flat(None, E::Named { side: 3 })]);
    visitor
        .visit("flat_internal", vec![flat(point(), Internal::Unit), flat(None, Internal::Named { side: 3 })]);
    visitor.visit("flat_adjacent", vec![flat(point(), A::Unit), flat(None, A::Tuple(2, true))]);
    visitor.visit(
        "flat_untagged",
        vec![flat(point(), U::Wide { side: 3, depth: 4 }), flat(None, U::Named { side: 5 })],
    );
}
