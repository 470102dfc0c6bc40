//! Our speed as a multiple of serde_json's, garde's, validator's, sonic-rs's, simd-json's and structio's.

mod by_structio;
mod catalog;
mod chart;
mod files;
mod flat;
mod order;
mod payloads;
mod shapes;

use std::fmt::Debug;

use nullable_benches::race::{self, Race};
use nullable_core::Attributes;
use order::Order;
use payloads::Alphabet;
use serde::de::DeserializeOwned;
use serde_json::Value;
use validator::{ValidationErrors, ValidationErrorsKind};

trait Model:
    Attributes
    + DeserializeOwned
    + garde::Validate<Context = ()>
    + validator::Validate
    + by_structio::Model
    + PartialEq
    + Debug
{
}

impl Model for Order {}
impl Model for catalog::Catalog {}

fn bare<T: Model>(text: &str) -> T {
    serde_json::from_str(text).unwrap()
}

fn by_garde<T: Model>(model: T) -> Result<T, garde::Report> {
    garde::Validate::validate(&model).map(|()| model)
}

fn by_validator<T: Model>(model: T) -> Result<T, ValidationErrors> {
    validator::Validate::validate(&model).map(|()| model)
}

fn count(errors: &ValidationErrors) -> usize {
    let within = |kind: &ValidationErrorsKind| match kind {
        ValidationErrorsKind::Field(errors) => errors.len(),
        ValidationErrorsKind::Struct(errors) => count(errors),
        ValidationErrorsKind::List(items) => items.values().map(|errors| count(errors)).sum(),
    };
    errors.errors().values().map(within).sum()
}

/// Checks that all libraries read the same value and find `faults` faults, then times them.
fn parsing<T: Model>(name: &str, texts: &[String], faults: usize) {
    for text in texts {
        assert_eq!(T::new(text).unwrap(), bare(text));
        assert_eq!(by_structio::read::<T>(text), bare(text));
        assert_eq!(sonic_rs::from_str::<T>(text).unwrap(), bare(text));
        assert_eq!(T::parse(text).map_or_else(|errors| errors.len(), |_| 0), faults);
        assert_eq!(by_garde(bare::<T>(text)).map_or_else(|report| report.iter().count(), |_| 0), faults);
        assert_eq!(by_validator(bare::<T>(text)).map_or_else(|errors| count(&errors), |_| 0), faults);
    }
    Race::new(name)
        .with("nullable", texts, T::parse)
        .with("serde_json", texts, |text| bare::<T>(text))
        .with("+ garde", texts, |text| by_garde(bare::<T>(text)))
        .with("+ validator", texts, |text| by_validator(bare::<T>(text)))
        .with("sonic-rs", texts, |text| sonic_rs::from_str::<T>(text))
        .with("simd-json", texts, |text| simd_json::from_slice::<T>(&mut text.clone().into_bytes()))
        .with("structio", texts, |text| by_structio::read::<T>(text))
        .run();
}

fn from_values(orders: &[Order]) {
    let values: Vec<Value> = orders.iter().map(Order::to_json).collect();
    // `from_value` consumes its input, and a clone would be timed with it. This is the same by reference.
    let peer = |value: &Value| by_garde(<Order as serde::Deserialize>::deserialize(value).unwrap());
    for (value, order) in values.iter().zip(orders) {
        assert_eq!((&Order::parse(value).unwrap(), &peer(value).unwrap()), (order, order));
    }
    Race::new("value")
        .with("nullable", &values, Order::parse)
        .with("serde_json", &values, <Order as serde::Deserialize>::deserialize)
        .with("+ garde", &values, peer)
        .run();
    assert!(orders.iter().all(|order| order.to_json() == serde_json::to_value(order).unwrap()));
    Race::new("to_json")
        .with("nullable", orders, Order::to_json)
        .with("serde_json", orders, serde_json::to_value)
        .run();
}

fn main() {
    let orders = payloads::orders(Alphabet::Ascii);
    let compact: Vec<_> = orders.iter().map(|order| serde_json::to_string(order).unwrap()).collect();
    let pretty: Vec<_> = orders.iter().map(|order| serde_json::to_string_pretty(order).unwrap()).collect();
    println!("{} orders, of {} bytes on average", orders.len(), compact.concat().len() / orders.len());
    parsing::<Order>("compact", &compact, 0);
    parsing::<Order>("pretty", &pretty, 0);
    parsing::<Order>("shuffled", &payloads::shuffled(), 0);
    parsing::<Order>("unknown", &payloads::with_unknown_keys(), 0);
    parsing::<Order>("escapes", &payloads::with_escapes(), 0);
    parsing::<Order>("faults", &payloads::with_faults(), 3);
    if let Some(text) = files::shared("citm_catalog.json") {
        parsing::<catalog::Catalog>("catalog", &text, 0);
    }
    shapes::run(&compact);
    files::run();
    from_values(&orders);
    Race::new("validate")
        .with("nullable", &orders, Attributes::validate)
        .with("garde", &orders, garde::Validate::validate)
        .with("validator", &orders, validator::Validate::validate)
        .run();
    assert!(orders.iter().map(Order::to_json_string).eq(compact));
    Race::new("write")
        .with("nullable", &orders, Order::to_json_string)
        .with("serde_json", &orders, serde_json::to_string)
        .with("sonic-rs", &orders, sonic_rs::to_string)
        .with("simd-json", &orders, simd_json::to_string)
        .with("structio", &orders, structio::to_string)
        .run();
    flat::forms();
    flat::rows();
    chart::draw(&race::OUTCOMES.lock().unwrap());
}
