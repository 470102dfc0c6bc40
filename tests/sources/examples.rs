//! The examples that read a file, run as programs.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{fs, io, thread};

use serde_json::{Value, json};

use crate::encodings::encoded;

/// Cargo builds no example for a single test target, and tells a test the path of none.
static PROGRAMS: LazyLock<HashMap<String, PathBuf>> = LazyLock::new(|| {
    let build = "build --offline --features=csv --message-format=json --example=check --example=config --example=import";
    let output = Command::new(env!("CARGO")).args(build.split(' ')).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let program = |message: Value| {
        Some((message["target"]["name"].as_str()?.into(), message["executable"].as_str()?.into()))
    };
    messages.map(Result::unwrap).filter_map(program).collect()
});

#[derive(Debug, PartialEq)]
struct Outcome {
    results: Vec<Value>,
    /// Without the name of the file.
    faults: Vec<String>,
}

fn run(example: &str, path: &Path) -> Outcome {
    let output = Command::new(&PROGRAMS[example]).arg(path).output().unwrap();
    let results =
        serde_json::Deserializer::from_slice(&output.stdout).into_iter().map(Result::unwrap).collect();
    let (printed, prefix) = (String::from_utf8(output.stderr).unwrap(), format!("{}: ", path.display()));
    let faults: Vec<_> = printed.lines().map(|line| line.strip_prefix(&prefix).unwrap().to_owned()).collect();
    assert_eq!(output.status.code(), Some(i32::from(!faults.is_empty())));
    Outcome { results, faults }
}

fn run_on(example: &str, name: &str, content: impl AsRef<[u8]>) -> Outcome {
    let name = format!("{}-{:?}-{name}", std::process::id(), thread::current().id());
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, content).unwrap();
    let outcome = run(example, &path);
    fs::remove_file(path).unwrap();
    outcome
}

fn sample(name: &str) -> PathBuf {
    Path::new("examples/samples").join(name)
}

const SAMPLES: [(&str, &str); 4] = [
    ("check", "order.json"),
    ("check", "orders.jsonl"),
    ("config", "config.toml"),
    ("import", "products.csv"),
];

#[test]
fn each_sample_gives_the_same_result_however_it_is_saved() {
    for (example, name) in SAMPLES {
        let (clean, text) = (run(example, &sample(name)), fs::read_to_string(sample(name)).unwrap());
        assert!(clean.faults.is_empty() && !clean.results.is_empty(), "{clean:?}");
        for bytes in encoded(&text.lines().collect::<Vec<_>>().join("\r\n")) {
            assert_eq!(run_on(example, name, bytes), clean);
        }
        let latin1: Vec<u8> = text.chars().map(|c| c.try_into().unwrap()).collect();
        assert!(run_on(example, name, latin1).faults[0].contains("is not UTF-8"));
    }
}

#[test]
fn a_missing_argument_a_missing_file_and_a_closed_pipe_cause_no_panic() {
    for (example, name) in SAMPLES {
        let usage = Command::new(&PROGRAMS[example]).output().unwrap();
        assert_eq!(usage.status.code(), Some(1));
        assert!(usage.stderr.starts_with(format!("usage: {example} FILE").as_bytes()));

        let absent = sample("absent").join(name);
        assert_eq!(run(example, &absent).faults, [fs::read(&absent).unwrap_err().to_string()]);

        // A child that another test starts may hold the reading end for a moment, so success is possible.
        let (_, closed) = io::pipe().unwrap();
        let output = Command::new(&PROGRAMS[example]).arg(sample(name)).stdout(closed).output().unwrap();
        assert_eq!((matches!(output.status.code(), Some(0 | 1)), output.stderr), (true, Vec::new()));
    }
}

#[test]
fn check_prints_the_normalized_order() {
    let order = &run("check", &sample("order.json")).results[0];
    assert_eq!(order["items"][0], json!({"sku": "TEA40", "quantity": 2, "price": 4.5}));
    assert_eq!([order.get("note"), order.get("gift")], [Some(&json!(null)), Some(&json!(false))]);
}

#[test]
fn check_places_each_fault_and_goes_on() {
    let outcome = run("check", &sample("faulty/orders.jsonl"));
    let expected = [
        "zipCode: `zipCode` is not a known field; did you mean `zip_code`? (line 1, column 79)",
        "items[0].price: must be at least 0 (line 1, column 124)",
        "JSON allows no trailing comma (line 2, column 39)",
    ];
    assert_eq!(outcome.faults, expected);
    assert_eq!(Vec::from_iter(outcome.results.iter().map(|order| &order["id"])), [1045]);

    let text = fs::read_to_string(sample("order.json")).unwrap();
    let faults = run_on("check", "a.json", text.replace("4.5", "-4.5")).faults;
    assert_eq!(faults, ["items[0].price: must be at least 0 (line 8, column 48)"]);
    let faults = run_on("check", "a.jsonl", text).faults;
    assert_eq!(faults, ["this is one indented document, but JSON Lines has one order a line"]);
    assert_eq!(run_on("check", "a.jsonl", "\n").faults, ["the file is empty: expected one order a line"]);
}

#[test]
fn config_fills_in_defaults_and_prints_no_secret() {
    let config = &run("config", &sample("config.toml")).results[0];
    assert_eq!(config["server"], json!({"host": "127.0.0.1", "port": 8443, "timeout_seconds": 2.5}));
    let faults = run_on("config", "a.toml", "\nsecret = “hidden”").faults.concat();
    assert!(
        faults.starts_with("line 2: not TOML: ") && faults.ends_with("the line has curly quotes"),
        "{faults}"
    );
    assert!(!faults.contains("hidden"));
}

#[test]
fn config_lists_each_fault_with_its_key() {
    let faults = run("config", &sample("faulty/config.toml")).faults;
    let keys = Vec::from_iter(faults.iter().map(|fault| fault.split_once(": ").unwrap().0));
    assert_eq!(keys, ["server.port", "server.time_out", "backends[1].name", "backends[1].weight"]);
}

#[test]
fn import_lists_each_fault_with_its_line_and_keeps_the_good_rows() {
    let outcome = run("import", &sample("faulty/products.csv"));
    let starts = [
        "line 2: Unit Price: expected a number",
        "line 2: Restocked On: expected a date",
        "line 3: the header has 6 cells, but this row has 7",
        "line 5: Name: is required",
        "line 5: Unit Price: must be at least 0",
    ];
    assert_eq!(
        Vec::from_iter(outcome.faults.iter().zip(starts).map(|(fault, start)| &fault[..start.len()])),
        starts
    );
    assert_eq!(outcome.faults.len(), starts.len());
    assert_eq!(
        outcome.results,
        [json!({"sku": "TEA40", "name": "Tea", "unit_price": 4.5, "quantity": 0, "for_sale": true})]
    );
}

#[test]
fn import_reads_what_spreadsheets_write() {
    let expected =
        [json!({"sku": "007", "name": "A, B", "unit_price": 1.5, "quantity": 0, "for_sale": true})];
    for text in [
        "sku;name;unit price\n007;A, B;1.5",
        "sep=;\nsku;name;unit price\n007;A, B;1.5",
        "UNIT_PRICE\tSKU\tNAME\n1.5\t007\tA, B",
        "\n,,,\nsku, name ,unit price,\n,,,\n007,\"A, B\", 1.5,\n\n",
    ] {
        assert_eq!(
            run_on("import", "a.csv", text),
            Outcome { results: expected.to_vec(), faults: Vec::new() }
        );
    }
}

#[test]
fn import_guesses_nothing() {
    for (text, fault) in [
        ("", "line 1: the file is empty: expected a header"),
        ("sku,name,unit price", "the file has a header but no rows"),
        ("sku,name\n1,A", "line 1: unit_price: is required, but the header has no such column"),
        ("sku,name,unit price,qty\n1,A,2,3", "line 1: qty: is not a known field"),
        ("sku,name,unit price,name\n1,A,2,B", "line 1: name: is given more than once"),
        ("sku,Name,unit price,NAME\n1,A,2,", "line 1: NAME: is given more than once"),
        ("sku,name,unit price,\n1,A,2,50", "line 2: column 4 has a value but no header"),
        ("sku,name,unit price,quantity\n1,A,2", "line 2: the header has 4 cells, but this row has 3"),
        (
            "sku,unit price,name\n1,2,\"A\n3,4,B\n",
            "line 2: a quote is left open, so the cell runs to the end of the file",
        ),
        (
            "sku;name;unit price\n1;A;1.250",
            "line 2: unit price: expected a number, got text that is not one: a point before three digits may mark thousands in such a file: state its `decimal_sign`",
        ),
    ] {
        let outcome = run_on("import", "a.csv", text);
        assert_eq!((outcome.faults.last().map(String::as_str), outcome.results.len()), (Some(fault), 0));
    }
}
