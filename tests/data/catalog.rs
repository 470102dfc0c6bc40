//! The models of the `catalog` example, against the real catalogue.

#[path = "../../examples/catalog/models.rs"]
mod models;

use models::Catalog;
use nullable_core::Attributes;
use serde_json::{Value, json};

use crate::support::faults;

const FILE: &str = "citm_catalog.json";

#[test]
#[ignore = "needs ../shared/data"]
fn the_catalogue_is_written_back_equal_with_its_nulls() {
    let text = crate::text(FILE);
    let original: Value = serde_json::from_str(&text).unwrap();
    for catalog in [Catalog::parse(&text).unwrap(), Catalog::parse(&original).unwrap()] {
        assert_eq!((catalog.events.len(), catalog.performances.len()), (184, 243));
        assert_eq!(catalog.performances[0].start.to_rfc3339(), "2013-07-01T18:00:00+00:00");
        let written = catalog.to_json_string();
        assert_eq!(written.matches(":null").count(), 1263);
        assert!(serde_json::from_str::<Value>(&written).unwrap() == original);
        assert!(catalog.to_json() == original);
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn a_damaged_catalogue_has_every_fault_listed_and_located() {
    let mut damaged: Value = serde_json::from_str(&crate::text(FILE)).unwrap();
    let damage = [
        ("/events/138586341/name", json!(""), "events.138586341.name empty"),
        ("/performances/0/start", json!("soon"), "performances[0].start type"),
        ("/performances/7/prices/0/amount", json!(-1), "performances[7].prices[0].amount min"),
        ("/performances/242/venueCode", json!(null), "performances[242].venueCode null"),
    ];
    for (pointer, value, _) in &damage {
        *damaged.pointer_mut(pointer).unwrap() = value.clone();
    }
    let text = format!("{damaged:#}");
    assert_eq!(faults(Catalog::parse(&text)), damage.each_ref().map(|(_, _, fault)| *fault));
    for (error, (_, value, _)) in Catalog::parse(&text).unwrap_err().locate(&text).iter().zip(&damage) {
        let location = error.location().unwrap();
        let line = text.lines().nth(location.line - 1).unwrap();
        assert!(line[location.column - 1..].starts_with(&value.to_string()), "{error}: {line}");
    }
}
