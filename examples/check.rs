//! Validates a JSON or JSON Lines file. Prints the normalized orders, or each fault with its line
//! and column, and exits with 0 or 1.
//!
//! ```sh
//! cargo run --example check examples/samples/order.json
//! cargo run --example check examples/samples/orders.jsonl
//! cargo run --example check examples/samples/faulty/orders.jsonl
//! ```

mod files;

use std::io::{self, BufRead};
use std::process::ExitCode;

use chrono::{DateTime, Utc};
use files::Job;
use nullable_core::{Attributes, Field, LineError};

#[derive(Attributes)]
struct Order {
    #[attr(required, positive)]
    id: u64,
    #[attr(required, trim)]
    customer: String,
    #[attr(required)]
    placed_at: DateTime<Utc>,
    zip_code: Option<String>,
    #[attr(nullable, empty)]
    note: Field<String>,
    #[attr(default = false)]
    gift: bool,
    #[attr(required, min_length = 1)]
    items: Vec<Item>,
}

#[derive(Attributes)]
struct Item {
    #[attr(required, trim, to_uppercase)]
    sku: String,
    #[attr(default = 1, min = 1)]
    quantity: u32,
    #[attr(required, min = 0, precision = 2)]
    price: f64,
}

fn check_document(job: &mut Job) -> io::Result<()> {
    let bytes = job.bytes()?;
    match Order::parse(&bytes) {
        Ok(order) => job.print(order.to_json_pretty())?,
        Err(errors) => job.fault(errors.locate(&bytes)),
    }
    Ok(())
}

fn check_lines(job: &mut Job) -> io::Result<()> {
    let mut input = job.open()?;
    if let [b'[' | b'{', b'\r' | b'\n', ..] = input.fill_buf()? {
        return Err(io::Error::other("this is one indented document, but JSON Lines has one order a line"));
    }
    let mut orders = Order::parse_lines(input).peekable();
    orders.peek().ok_or_else(|| io::Error::other("the file is empty: expected one order a line"))?;
    for order in orders {
        match order {
            Ok(order) => job.print(order.to_json_string())?,
            Err(LineError::Io { source, .. }) => return Err(source),
            Err(faults) => job.fault(faults),
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    files::run("check FILE.json | FILE.jsonl", |job| {
        let extension = job.path.extension().unwrap_or_default().to_ascii_lowercase();
        if extension == "jsonl" || extension == "ndjson" { check_lines(job) } else { check_document(job) }
    })
}
