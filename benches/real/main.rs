//! The types of three published crates under `like_serde`, on their own documents, beside serde_json.
//!
//! Each document is a race of its own for reading, and one for writing. Neither side has any rule.

use adopt::{Document, documents};
use cargo_metadata::{Message, Metadata};
use docker_compose_types::{Compose, ComposeFile};
use nullable_benches::race::{Outcome, Quartiles, Race};
use nullable_core::Attributes;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// A small document is read several times in a lap, so that the clock's own time does not count.
const BYTES_IN_A_LAP: usize = 30_000;

/// The outcomes of one crate's documents.
#[derive(Default)]
struct Table {
    reading: Vec<Outcome>,
    writing: Vec<Outcome>,
}

type Races = fn(&Document, &mut Table);

/// Each fixture with the races of the type that the crate's tests read it as. `.ci/adopt/fixtures.py` finds them.
#[allow(deprecated, reason = "some of those types are")]
const AWS_FIXTURES: &[(&str, Races)] = include!("../../target/adopt/fixtures.rs");

/// Does nothing for a document that serde_json does not read as a `T`.
fn races<T: Attributes + Serialize + DeserializeOwned>(document: &Document, table: &mut Table) {
    let Document { name, json } = document;
    let Ok(model) = serde_json::from_str::<T>(json) else { return };
    let expected = serde_json::to_value(&model).unwrap();
    assert_eq!(serde_json::to_value(T::parse(json).unwrap()).unwrap(), expected, "reading {name}");
    let tree = |text: String| serde_json::from_str::<Value>(&text).unwrap();
    assert_eq!(tree(model.to_json_string()), tree(serde_json::to_string(&model).unwrap()), "writing {name}");

    let repeats = BYTES_IN_A_LAP.div_ceil(json.len());
    let texts = vec![json.as_str(); repeats];
    let reading =
        Race::new(name)
            .with("nullable", &texts, |text| T::parse(*text))
            .with("serde_json", &texts, |text| serde_json::from_str::<T>(text));
    table.reading.extend(reading.outcome());

    let models = vec![&model; repeats];
    let writing = Race::new(name).with("nullable", &models, |model| model.to_json_string()).with(
        "serde_json",
        &models,
        serde_json::to_string,
    );
    table.writing.extend(writing.outcome());
}

fn print_summary(work: &str, outcomes: &[Outcome]) {
    let ratio = |outcome: &Outcome| outcome.peers[0].ratio.median;
    let Some(worst) = outcomes.iter().min_by(|left, right| ratio(left).total_cmp(&ratio(right))) else {
        return;
    };
    let Quartiles { low, median, high } = Quartiles::of(outcomes.iter().map(ratio));
    println!(
        "  {work:<8}ours is {median:.2} times as fast on the median document (quartiles {low:.2} to {high:.2}), \
         and {:.2} on the worst, {}",
        ratio(worst),
        worst.race,
    );
}

fn report(name: &str, documents: &[Document], races: Races) {
    let mut table = Table::default();
    documents.iter().for_each(|document| races(document, &mut table));
    if !table.reading.is_empty() {
        println!("\n{name}, on {} of {} documents", table.reading.len(), documents.len());
        print_summary("reading", &table.reading);
        print_summary("writing", &table.writing);
    }
}

fn main() {
    report("aws_lambda_events", &documents("crates/aws_lambda_events/src/fixtures"), |document, table| {
        if let Some((_, races)) = AWS_FIXTURES.iter().find(|(fixture, _)| *fixture == document.name) {
            races(document, table);
        }
    });

    let of_cargo = Vec::from_iter(["crates/cargo_metadata/tests", "cargo"].into_iter().flat_map(documents));
    report("cargo_metadata, as Metadata", &of_cargo, races::<Metadata>);
    report("cargo_metadata, as Message", &of_cargo, races::<Message>);

    // Its tests read them as an untagged enum, of which `Compose` is the usual variant.
    let compose_files = documents("crates/docker-compose-types/tests/fixtures");
    report("docker-compose-types, as ComposeFile", &compose_files, races::<ComposeFile>);
    report("docker-compose-types, as Compose", &compose_files, races::<Compose>);
}
