//! Reads `citm_catalog.json` of serde-rs/json-benchmark into typed models, prints a summary, and
//! proves that the models write the same JSON back. A second path gets that JSON.
//!
//! ```text
//! cargo run --release --example catalog -- citm_catalog.json [copy.json]
//! ```
//!
//! It exits with 1 if the catalogue has faults, and with 2 if it could not do its work.

mod models;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use models::Catalog;
use nullable_core::{Attributes, Errors, Options};
use serde_json::Value;

enum Failure {
    Faults(Errors),
    Trouble(String),
}

/// Any JSON, in any encoding that a model reads.
#[derive(Attributes)]
struct Document(Value);

fn count_nulls(json: &Value) -> usize {
    match json {
        Value::Array(items) => items.iter().map(count_nulls).sum(),
        Value::Object(entries) => entries.values().map(count_nulls).sum(),
        leaf => leaf.is_null().into(),
    }
}

fn summary(catalog: &Catalog) -> String {
    let performances = &catalog.performances;
    let prices: usize = performances.iter().map(|performance| performance.prices.len()).sum();
    let mut text =
        format!("{} events, {} performances, {prices} prices\n", catalog.events.len(), performances.len());
    let starts = || performances.iter().map(|performance| performance.start);
    if let (Some(first), Some(last)) = (starts().min(), starts().max()) {
        text += &format!("from {first} to {last}\n");
    }
    text
}

fn run(source: &Path, copy: Option<&Path>) -> Result<String, Failure> {
    let trouble = |verb, path: &Path, error: io::Error| {
        Failure::Trouble(format!("cannot {verb} {}: {error}", path.display()))
    };
    // Bytes, because a `String` cannot hold UTF-16.
    let bytes = fs::read(source).map_err(|error| trouble("read", source, error))?;
    let located = |errors: Errors| Failure::Faults(errors.locate(&bytes));
    let catalog = Catalog::parse_with(&bytes, Options::new().max_errors(usize::MAX)).map_err(located)?;

    let text = catalog.to_json_string();
    let Document(original) = Document::new(&bytes).map_err(located)?;
    let written = serde_json::from_str(&text).ok().filter(|written: &Value| *written == original);
    let written = written.ok_or(Failure::Trouble("the JSON written back differs from the file".into()))?;
    if let Some(copy) = copy {
        fs::write(copy, text + "\n").map_err(|error| trouble("write", copy, error))?;
    }
    let nulls = count_nulls(&written);
    Ok(format!("{}written back equal as JSON, with {nulls} nulls in place\n", summary(&catalog)))
}

fn print(report: String) -> Result<(), Failure> {
    match io::stdout().write_all(report.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Trouble(format!("cannot print the summary: {error}")))
        }
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    let report = match env::args_os().skip(1).map(PathBuf::from).collect::<Vec<_>>().as_slice() {
        [source] => run(source, None),
        [source, copy] => run(source, Some(copy)),
        _ => Err(Failure::Trouble("usage: catalog CATALOG.json [COPY.json]".into())),
    };
    let (message, code) = match report.and_then(print) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Faults(errors)) if errors.len() == 1 => (errors.to_string(), 1),
        Err(Failure::Faults(errors)) => (format!("{errors}\n{} faults", errors.len()), 1),
        Err(Failure::Trouble(message)) => (message, 2),
    };
    // With standard error closed too, the exit code is all that can be told.
    writeln!(io::stderr(), "{message}").ok();
    ExitCode::from(code)
}
