//! Work is linear below the limits. It is counted in conversions, comparisons and allocated bytes.

use std::borrow::Borrow;
use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use nullable_core::{Attributes, CustomType, Error, Form, Input, Options, Source};

use super::cost::{assert_linear, bytes, joined};
use super::{errors_before_limit, nested};
use crate::shared::model::{Address, Just};
use crate::support::{NONE, faults};

thread_local! {
    static STEPS: Cell<u64> = const { Cell::new(0) };
}

fn step<T>(outcome: T) -> T {
    STEPS.set(STEPS.get() + 1);
    outcome
}

fn steps(work: impl FnOnce()) -> u64 {
    STEPS.set(0);
    work();
    STEPS.get()
}

/// A number that counts each time that it is read, written or compared.
#[derive(Debug, Clone)]
struct Counted(u32);

impl CustomType for Counted {
    type Repr = u32;

    fn from_repr(number: u32) -> Result<Self, Error> {
        step(Ok(Self(number)))
    }

    fn to_repr(&self) -> impl Borrow<u32> {
        step(self.0)
    }
}

impl Ord for Counted {
    fn cmp(&self, other: &Self) -> Ordering {
        step(self.0.cmp(&other.0))
    }
}

impl PartialOrd for Counted {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Counted {}

#[test]
fn unique_looks_at_each_item_a_fixed_number_of_times() {
    #[derive(Attributes)]
    struct Distinct(#[attr(unique)] Vec<Counted>);

    for (last, expected) in [("1000000", &NONE[..]), ("499", &["unique"])] {
        let list = |count| format!("[{},{last}]", joined(count, ",", |item| item.to_string()));
        assert_linear(500, |count| steps(|| assert_eq!(faults(Distinct::parse(list(count))), expected)));
        assert_linear(500, |count| {
            steps(|| assert_eq!(faults(Just::<BTreeSet<Counted>>::parse(list(count))), expected))
        });
    }
}

#[test]
fn an_object_of_many_keys_is_read_and_patched_in_linear_work() {
    let object = |count| format!("{{{}}}", joined(count, ",", |key| format!("\"{key}\":1")));
    assert_linear(500, |count| {
        steps(|| {
            let mut map = Just::<BTreeMap<Counted, u8>>::parse(object(count)).unwrap();
            map.patch(object(count)).unwrap();
            assert_eq!(map.0.len(), count);
        })
    });
    assert_linear(500, |count| {
        let text = object(count);
        bytes(|| Just::<Input>::parse(&text).unwrap().patch(&text).unwrap())
    });
}

#[test]
fn unknown_keys_take_no_memory() {
    let [few, many] = [1, 5000].map(|count| {
        let text =
            format!("{{{},\"zip\":\"12345\"}}", joined(count, ",", |key| format!("\"k{key}\":[{{}}]")));
        bytes(|| assert_eq!(faults(Address::parse(&text)), NONE))
    });
    assert_eq!(few, many);
}

#[test]
fn a_form_of_many_names_takes_linear_memory() {
    for name in [|_| "a".into(), |_| "a[]".into(), |at| format!("k{at}"), |at: usize| format!("a[{at}][b]")] {
        assert_linear(256, |count| {
            let form = Form::urlencoded(joined(count, "&", |at| name(at) + "=1"));
            bytes(|| assert_eq!(faults(Just::<Input>::parse(&form)), NONE))
        });
    }
}

/// Both variants read all that is below them before the first can fail.
#[derive(Attributes, Debug)]
#[attr(untagged)]
enum Fork {
    Left { n: Counted, next: Option<Box<Fork>>, left: bool },
    Right { n: Counted, next: Option<Box<Fork>>, right: bool },
}

/// A choice is remembered but its value is not, so each level builds what is below it once more
/// for each of its tries. The limit on depth bounds that factor.
#[test]
fn nested_untagged_enums_never_multiply_their_tries() {
    let bottoms = [("true", &NONE[..]), ("\"yes\"", &NONE), ("[]", &["variant"])];
    for (bottom, expected) in bottoms {
        let core = format!(r#"{{"n":1,"right":{bottom}}}"#);
        for depth in [8, 16, 32] {
            let text = nested([r#"{"n":1,"next":"#, &core, r#","right":true}"#], depth - 1);
            let sources: [&dyn Source; 2] = [&text, &text.parse::<Input>().unwrap()];
            for source in sources {
                let parse = steps(|| assert_eq!(faults(Fork::parse(source)), expected));
                let new = steps(|| assert_eq!(faults(Fork::new(source)), expected));
                assert!(parse.max(new) <= 4 * (depth * depth) as u64, "{parse} and {new} at depth {depth}");
            }
        }
    }
}

#[test]
fn a_list_of_nested_untagged_enums_is_linear_in_its_length() {
    let item = nested([r#"{"n":1,"next":"#, "null", r#","right":"yes"}"#], 4);
    assert_linear(16, |count| {
        let text = format!("[{}]", joined(count, ",", |_| item.clone()));
        steps(|| assert_eq!(Vec::<Fork>::parse(text).unwrap().len(), count))
    });
}

#[test]
fn content_is_built_once_when_its_tag_comes_last() {
    #[derive(Attributes)]
    #[attr(tag = "tag")]
    enum Internal {
        Link { n: Counted, next: Option<Box<Adjacent>> },
    }

    #[derive(Attributes)]
    #[attr(tag = "tag", content = "content")]
    enum Adjacent {
        Link(Internal),
    }

    let chain =
        |links| nested([r#"{"content":{"n":1,"next":"#, "null", r#","tag":"Link"},"tag":"Link"}"#], links);
    assert_eq!(steps(|| assert_eq!(faults(Adjacent::parse(chain(64))), NONE)), 64);
    assert_linear(8, |links| {
        let text = chain(links);
        bytes(|| assert_eq!(faults(Adjacent::parse(&text)), NONE))
    });
}

#[test]
fn reading_ends_where_the_errors_are_cut() {
    let text = format!("[{}]", joined(5000, ",", |_| "1,-1".into()));
    let read = || Just::<Vec<Counted>>::parse_with(&text, Options::new().max_errors(10));
    assert_eq!(steps(|| assert_eq!(errors_before_limit(read(), "errors", 10), 10)), 11);
}

/// What each type that reads numbers makes of `number`, and the bytes that all of that took.
fn readings(number: &str) -> ([Option<String>; 6], u64) {
    fn read<T: Attributes>(text: &str) -> Option<String> {
        T::parse(text)
            .map(|read| read.to_json_string())
            .map_err(|errors| assert_eq!(errors[0].code(), "type"))
            .ok()
    }
    let readers = [
        read::<Just<u128>>,
        read::<Just<f64>>,
        read::<Just<bool>>,
        read::<Just<chrono::DateTime<chrono::Utc>>>,
        read::<Just<String>>,
        read::<Just<Input>>,
    ];
    let mut outcomes = Default::default();
    let cost = bytes(|| outcomes = readers.map(|read| read(number)));
    (outcomes, cost)
}

#[test]
fn a_huge_exponent_is_never_written_out() {
    for (number, float) in [("1e999999999", None), ("1e-999999999", Some("0.0"))] {
        let ([integer, double, flag, date, text, input], cost) = readings(number);
        assert_eq!([integer, flag, date], [None, None, None]);
        assert_eq!(double.as_deref(), float);
        assert_eq!(text.unwrap().replace('+', ""), format!("\"{number}\""));
        assert_eq!(input.unwrap(), number);
        assert!(cost < 20_000, "{cost} bytes");
    }
}

#[test]
fn a_number_of_many_digits_takes_linear_memory() {
    assert_linear(10_000, |digits| {
        let number = "7".repeat(digits);
        let ([integer, double, flag, date, _, input], cost) = readings(&number);
        assert_eq!([integer, double, flag, date], [None, None, None, None]);
        assert_eq!(input.unwrap(), number);
        cost
    });
}

#[test]
fn a_huge_index_takes_no_more_room_than_a_small_one() {
    #[derive(Attributes, Debug)]
    struct Basket {
        items: Vec<String>,
    }

    let [small, huge] = ["000000001", "999999999"].map(|index| {
        let form = Form::urlencoded(format!("items[{index}]=x"));
        bytes(|| assert_eq!(Basket::parse(&form).unwrap().items, ["x"]))
    });
    assert_eq!(small, huge);
    let mut basket = Basket { items: Vec::new() };
    let cost = bytes(|| assert_eq!(basket.set_attr("items[999999999]", "x").unwrap_err().len(), 1));
    assert!(cost < 4096 && basket.items.is_empty(), "{cost} bytes");
}
