//! The types of three published crates under `like_serde`, on their own documents, beside serde_json.
//!
//! Each document is a race of its own for reading, and one for writing. Neither side has any rule.

use adopt::{Document, documents};
use cargo_metadata::{Message, Metadata};
use docker_compose_types::{Compose, ComposeFile};
use nullable_benches::chart::{self, Bar, Row};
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

/// Prints it too.
fn summary(work: &str, outcomes: &[Outcome]) -> Option<Bar> {
    let ratio = |outcome: &Outcome| outcome.peers[0].ratio.median;
    let worst = outcomes.iter().min_by(|left, right| ratio(left).total_cmp(&ratio(right)))?;
    let Quartiles { low, median, high } = Quartiles::of(outcomes.iter().map(ratio));
    println!(
        "  {work:<8}ours is {median:.2} times as fast on the median document (quartiles {low:.2} to {high:.2}), \
         and {:.2} on the worst, {}",
        ratio(worst),
        worst.race,
    );
    Some(Bar { ratio: median, remark: format!("(worst: {:.2})", ratio(worst)) })
}

/// `None` if no document was timed.
fn report(name: &str, documents: &[Document], races: Races) -> Option<Row> {
    let mut table = Table::default();
    documents.iter().for_each(|document| races(document, &mut table));
    if !table.reading.is_empty() {
        println!("\n{name}, on {} of {} documents", table.reading.len(), documents.len());
    }
    Some(Row {
        name: name.into(),
        bars: [summary("reading", &table.reading)?, summary("writing", &table.writing)?],
    })
}

fn aws_races(document: &Document, table: &mut Table) {
    if let Some((_, races)) = AWS_FIXTURES.iter().find(|(fixture, _)| *fixture == document.name) {
        races(document, table);
    }
}

fn main() {
    let of_cargo = Vec::from_iter(["crates/cargo_metadata/tests", "cargo"].into_iter().flat_map(documents));
    // Its tests read them as an untagged enum, of which `Compose` is the usual variant.
    let compose_files = documents("crates/docker-compose-types/tests/fixtures");
    let rows = [
        report("aws_lambda_events", &documents("crates/aws_lambda_events/src/fixtures"), aws_races),
        report("cargo_metadata: Metadata", &of_cargo, races::<Metadata>),
        report("cargo_metadata: Message", &of_cargo, races::<Message>),
        report("docker-compose-types: ComposeFile", &compose_files, races::<ComposeFile>),
        report("docker-compose-types: Compose", &compose_files, races::<Compose>),
    ];
    let title = "Our speed on the median document of published crates, as a multiple of serde_json's, in";
    chart::write_if_asked(title, ["reading", "writing"], &Vec::from_iter(rows.into_iter().flatten()));
}
