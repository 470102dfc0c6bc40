//! Imports a CSV file. Prints each good row as JSON, and each fault with its line and column name.
//!
//! ```sh
//! cargo run --features csv --example import examples/samples/products.csv
//! cargo run --features csv --example import examples/samples/faulty/products.csv
//! ```

mod files;

use std::process::ExitCode;

use chrono::NaiveDate;
use nullable_core::{Attributes, LineError};

// A column that nothing reads would be lost.
#[derive(Attributes)]
#[attr(unknown = deny)]
struct Product {
    #[attr(trim, alphanumeric)]
    sku: String,
    #[attr(trim)]
    name: String,
    #[attr(min = 0, precision = 2)]
    unit_price: f64,
    #[attr(default = 0)]
    quantity: u32,
    #[attr(default = true)]
    for_sale: bool,
    restocked_on: Option<NaiveDate>,
}

fn main() -> ExitCode {
    files::run("import FILE.csv", |job| {
        let mut rows = Product::parse_csv(job.open()?).peekable();
        if rows.peek().is_none() {
            job.fault("the file has a header but no rows");
        }
        for row in rows {
            match row {
                Ok(product) => job.print(product.to_json_string())?,
                Err(LineError::Invalid { line, errors, .. }) => {
                    errors.iter().for_each(|error| job.fault(format_args!("line {line}: {error}")))
                }
                Err(LineError::Io { source, .. }) => return Err(source),
                Err(error) => job.fault(error),
            }
        }
        Ok(())
    })
}
