//! Lets `cargo bench` at the top run the benchmarks, whose peers live in other workspaces.
//!
//! With no argument it runs each suite. `cargo bench -- SUITE [RACE]` runs one suite, or one race of it.

use std::env;
use std::process::{Command, ExitCode};

const SUITES: [&str; 4] = ["real", "everyday", "speed", "footprint"];

fn command(suite: &str) -> Command {
    let mut command = Command::new(if suite == "real" { "bash" } else { env!("CARGO") });
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/benches"));
    match suite {
        "real" => command.arg("real/run"),
        "footprint" => command.args(["bench", "--bench", suite, "--"]),
        _ => command.args(["bench", "--bench", suite, "--features", suite, "--ignore-rust-version", "--"]),
    };
    command
}

fn main() -> std::io::Result<ExitCode> {
    let (flags, arguments): (Vec<_>, Vec<_>) = env::args().skip(1).partition(|word| word == "--bench");
    // `cargo test --all-targets` runs this too, with no such flag.
    if flags.is_empty() {
        return Ok(ExitCode::SUCCESS);
    }
    let (suites, arguments) = match arguments.split_first() {
        None => (SUITES.to_vec(), &[][..]),
        Some((suite, rest)) if SUITES.contains(&suite.as_str()) => (vec![suite.as_str()], rest),
        Some((unknown, _)) => {
            eprintln!("there is no suite `{unknown}`; there are {}", SUITES.join(", "));
            return Ok(ExitCode::FAILURE);
        }
    };
    for suite in suites {
        println!("\n== {suite}");
        if !command(suite).args(arguments).status()?.success() {
            return Ok(ExitCode::FAILURE);
        }
    }
    Ok(ExitCode::SUCCESS)
}
