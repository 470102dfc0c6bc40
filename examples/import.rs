//! Imports a CSV file. Prints each good row as JSON, and each fault with its line and column name.
//!
//! ```sh
//! cargo run --example import examples/samples/products.csv
//! cargo run --example import examples/samples/faulty/products.csv
//! ```

mod files;

use std::io;
use std::process::ExitCode;

use chrono::NaiveDate;
use csv::{ReaderBuilder, StringRecord, Trim};
use files::Job;
use nullable_core::{Attributes, Errors, Form};

// A column that nothing reads would be lost.
#[derive(Attributes)]
#[attr(unknown = deny)]
struct Product {
    #[attr(alphanumeric)]
    sku: String,
    name: String,
    #[attr(min = 0, precision = 2)]
    unit_price: f64,
    #[attr(default = 0)]
    quantity: u32,
    #[attr(default = true)]
    for_sale: bool,
    restocked_on: Option<NaiveDate>,
}

/// Spreadsheets write a semicolon or a tab where the comma is the decimal sign.
fn delimiter(text: &str) -> u8 {
    let header = text.trim_start().lines().next().unwrap_or_default();
    let count = |delimiter: &u8| header.matches(char::from(*delimiter)).count();
    b"|\t;,".iter().copied().max_by_key(count).unwrap_or(b',')
}

/// The rows that hold anything, each with the number of its line.
fn rows(text: &str, delimiter: u8) -> io::Result<Vec<(usize, StringRecord)>> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).trim(Trim::All);
    let mut rows = Vec::new();
    for row in builder.from_reader(text.as_bytes()).into_records() {
        let row = row?;
        // The position is that of the empty lines before the row, if there are any.
        let (line, byte) = row.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let line = line + text.bytes().skip(byte).take_while(|byte| *byte == b'\n').count();
        // Excel reads, and some programs write, a first line that names the delimiter.
        let is_hint = line == 1 && row.get(0) == Some("sep=");
        if !is_hint && row.iter().any(|cell| !cell.is_empty()) {
            rows.push((line, row));
        }
    }
    Ok(rows)
}

/// Reports a missing, unknown or repeated column once, rather than on every row.
fn check_header(header: &StringRecord) -> Result<(), Errors> {
    let names = header.iter().filter(|name| !name.is_empty());
    let errors = Product::new(Form::from_pairs(names.map(|name| (name, "1")))).err().into_iter().flatten();
    Errors::check(errors.filter(|error| error.code() != "type"))
}

/// Whether the point may be a separator of thousands, as in `1.250`.
fn is_grouped(cell: &str) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    cell.split_once('.').is_some_and(|(whole, rest)| {
        matches!(whole.parse(), Ok(1..=999_u16)) && rest.len() == 3 && is_digits(rest)
    })
}

fn product(header: &StringRecord, row: &StringRecord, delimiter: u8) -> Result<Product, String> {
    if row.iter().any(|cell| cell.contains('\n')) {
        return Err("a cell runs over several lines: is a quote left open?".into());
    }
    if row.len() != header.len() {
        let advice = if row.len() > header.len() { ": quote a cell that holds the delimiter" } else { "" };
        return Err(format!("the header has {} cells, but this row has {}{advice}", header.len(), row.len()));
    }
    let cells = header.iter().zip(row);
    if let Some(column) = cells.clone().position(|(name, cell)| name.is_empty() && !cell.is_empty()) {
        return Err(format!("column {} has a value but no header", column + 1));
    }
    if let Some((name, _)) = cells.clone().find(|(_, cell)| delimiter != b',' && is_grouped(cell)) {
        let name = name.escape_debug();
        return Err(format!("{name}: a point before three digits may mark thousands: write 1250 or 1.25"));
    }
    let named = cells.filter(|(name, _)| !name.is_empty());
    Product::parse(Form::from_pairs(named)).map_err(|errors| errors.to_string())
}

fn import(job: &mut Job) -> io::Result<()> {
    let text = job.text()?;
    let delimiter = delimiter(&text);
    let mut rows = rows(&text, delimiter)?.into_iter();
    let (line, header) =
        rows.next().ok_or_else(|| io::Error::other("the file is empty: expected a header"))?;
    if let Err(errors) = check_header(&header) {
        job.fault(format_args!(
            "line {line}: the first row must be the header, with one name for each column"
        ));
        errors.iter().for_each(|error| job.fault(format_args!("line {line}: {error}")));
        return Ok(());
    }
    if rows.len() == 0 {
        job.fault("the file has a header but no rows");
    }
    for (line, row) in rows {
        match product(&header, &row, delimiter) {
            Ok(product) => job.print(product.to_json_string())?,
            Err(faults) => faults.lines().for_each(|fault| job.fault(format_args!("line {line}: {fault}"))),
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    files::run("import FILE.csv", import)
}
