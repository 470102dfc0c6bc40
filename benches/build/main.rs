//! How long a crate of 200 ten-field structs takes to rebuild, with us and with serde plus garde.
//!
//! The dependencies are built beforehand, and incremental compilation is off. Each struct is read
//! from text, validated and written, so that generic code is counted on both sides.

use std::fmt::Write;
use std::iter::repeat_with;
use std::path::Path;
use std::time::Instant;

use nullable_benches::program::{OUR_TRIP, PEERS_TRIP, Program, nullable_core, serde_and_garde};

const STRUCTS: usize = 200;

/// Each profile with its rounds. The ratio of one round can be off by a tenth, and a round in debug is the shorter.
const PROFILES: [(&str, usize); 2] = [("dev", 15), ("release", 5)];

/// Each field with its options for us, and for the peers.
const FIELDS: [(&str, &str, &str); 10] = [
    ("id: u64", "#[attr(min = 1)]", "#[garde(range(min = 1))]"),
    (
        "name: String",
        "#[attr(min_length = 2, max_length = 80)]",
        "#[garde(length(chars, min = 2, max = 80))]",
    ),
    ("email: String", "#[attr(email)]", "#[garde(email)]"),
    ("age: u8", "#[attr(default, max = 130)]", "#[serde(default)] #[garde(range(max = 130))]"),
    ("score: f64", "#[attr(min = 0.0, max = 1.0)]", "#[garde(range(min = 0.0, max = 1.0))]"),
    ("active: bool", "", "#[garde(skip)]"),
    (
        "note: Option<String>",
        "#[attr(nullable, max_length = 200)]",
        "#[garde(length(chars, min = 1, max = 200))]",
    ),
    ("tags: Vec<String>", "#[attr(max_length = 10)]", "#[garde(length(max = 10), inner(length(min = 1)))]"),
    ("count: i32", "", "#[garde(skip)]"),
    ("parent: Option<u64>", "#[attr(nullable)]", "#[garde(skip)]"),
];

#[derive(Clone, Copy, Debug)]
enum Side {
    Ours,
    Peers,
}

impl Side {
    fn program(self) -> Program {
        let dependencies = match self {
            Self::Ours => nullable_core(""),
            Self::Peers => serde_and_garde(&["derive", "email"]),
        };
        Program::new(
            Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{self:?}").to_lowercase()),
            &dependencies,
        )
    }

    fn source(self) -> Result<String, std::fmt::Error> {
        let (derives, round_trip) = match self {
            Self::Ours => ("nullable_core::Attributes", OUR_TRIP),
            Self::Peers => ("serde::Serialize, serde::Deserialize, garde::Validate", PEERS_TRIP),
        };
        let (mut source, mut calls) = (format!("{round_trip}\n"), String::new());
        for index in 0..STRUCTS {
            writeln!(source, "#[derive({derives})]\nstruct Model{index} {{")?;
            // Names and order differ, so that no two structs have the same code.
            for (field, ours, peers) in FIELDS.iter().cycle().skip(index).take(FIELDS.len()) {
                writeln!(
                    source,
                    "    {} f{index}_{field},",
                    if let Self::Ours = self { ours } else { peers }
                )?;
            }
            writeln!(source, "}}")?;
            write!(calls, "trip::<Model{index}>, ")?;
        }
        let main = "for text in std::env::args() { for trip in trips { println!(\"{:?}\", trip(&text)); } }";
        writeln!(source, "fn main() {{ let trips = [{calls}]; {main} }}")?;
        Ok(source)
    }

    fn rebuild(self, profile: &str) -> f64 {
        let program = self.program();
        program.write_source(&self.source().unwrap());
        let mut cargo = program.command(env!("CARGO"));
        cargo.env("CARGO_INCREMENTAL", "0");
        let start = Instant::now();
        assert!(cargo.args(["build", "--quiet", "--profile", profile]).status().unwrap().success());
        start.elapsed().as_secs_f64()
    }
}

fn main() {
    for (profile, count) in PROFILES {
        let round = || [Side::Ours, Side::Peers].map(|side| side.rebuild(profile));
        // The first round builds the dependencies.
        round();
        // The machine's speed drifts, so only times of one round are compared.
        let mut rounds: Vec<_> = repeat_with(round).take(count).collect();
        let ratio = |[ours, peers]: &[f64; 2]| peers / ours;
        rounds.sort_by(|a, b| ratio(a).total_cmp(&ratio(b)));
        let [ours, peers] = rounds[count / 2];
        println!(
            "{profile}: nullable {ours:.1} s, serde and garde {peers:.1} s; ours is {:.2} times as fast ({:.2} to {:.2})",
            peers / ours,
            ratio(&rounds[0]),
            ratio(&rounds[count - 1]),
        );
    }
}
