//! Reads a TOML configuration. Prints it as JSON with its defaults filled in, or each fault with
//! its key.
//!
//! ```sh
//! cargo run --example config examples/samples/config.toml
//! cargo run --example config examples/samples/faulty/config.toml
//! ```

mod files;

use std::io;
use std::process::ExitCode;

use chrono::NaiveDate;
use nullable_core::{Attributes, Input};

// In a file that people edit, a key that nothing reads is a slip.
#[derive(Attributes)]
#[attr(unknown = deny)]
struct Config {
    #[attr(trim)]
    name: String,
    #[attr(default = false)]
    debug: bool,
    certificate_expires: Option<NaiveDate>,
    server: Server,
    #[attr(min_length = 1)]
    backends: Vec<Backend>,
}

#[derive(Attributes)]
#[attr(unknown = deny)]
struct Server {
    #[attr(default = "127.0.0.1", ip)]
    host: String,
    #[attr(default = 8080, min = 1)]
    port: u16,
    #[attr(default = 30.0, positive)]
    timeout_seconds: f64,
    #[attr(write_only, min_length = 12)]
    secret: Option<String>,
}

#[derive(Attributes)]
#[attr(unknown = deny)]
struct Backend {
    name: String,
    #[attr(default = 1, min = 1, max = 100)]
    weight: u8,
}

/// Any self-describing format deserializes into an `Input`.
fn read_toml(text: &str) -> Result<Input, String> {
    // The parser's own report quotes the line, which may hold the secret.
    toml::from_str(text).map_err(|error| {
        let offset = error.span().map_or(0, |span| span.start);
        let hint = match text.get(offset..).and_then(|rest| rest.lines().next()).unwrap_or_default() {
            rest if rest.contains('\u{a0}') => ": the line has a no-break space",
            rest if rest.contains(['“', '”']) => ": the line has curly quotes",
            _ => "",
        };
        format!("line {}: not TOML: {}{hint}", files::line_at(text.as_bytes(), offset), error.message())
    })
}

fn main() -> ExitCode {
    files::run("config FILE.toml", |job| {
        let input = read_toml(&job.text()?).map_err(io::Error::other)?;
        job.print(Config::parse(input).map_err(io::Error::other)?.to_json_pretty())
    })
}
