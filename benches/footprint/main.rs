//! What a small program pays for its models: the CPU time of a cold debug build, and bytes in a release build.
//!
//! Each program reads its argument, validates it and writes it. The peer is serde with serde_json and garde.
//! With `--guard` it builds for size alone, and fails if ours has grown.

mod source;

use std::fs;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};

use nullable_benches::program::Program;
use source::{Library, Models};

/// The libraries take turns, so that a busy machine slows them alike.
const ROUNDS: usize = 2;

struct Footprint {
    library: Library,
    program: Program,
    /// The least of the rounds.
    seconds: f64,
    kibibytes: f64,
}

fn program(name: &str, dependencies: &str) -> Program {
    Program::new(Path::new(env!("CARGO_TARGET_TMPDIR")).join("footprint").join(name), dependencies)
}

fn printed_by(command: &mut Command) -> String {
    let output = command.stderr(Stdio::inherit()).output().unwrap();
    assert!(output.status.success(), "{command:?} has failed");
    String::from_utf8(output.stdout).unwrap()
}

/// A time as the shell's `times` prints it, such as `1m2.5s`.
fn seconds_in(time: &str) -> f64 {
    let (minutes, seconds) = time.trim_end_matches('s').split_once('m').unwrap();
    minutes.parse::<f64>().unwrap() * 60.0 + seconds.replace(',', ".").parse::<f64>().unwrap()
}

/// User and system time, of cargo and of all that it starts. The crates must have been downloaded.
fn cold_debug_build(program: &Program) -> f64 {
    let earlier = program.target().join("debug");
    if earlier.exists() {
        fs::remove_dir_all(earlier).unwrap();
    }
    let script = r#""$0" build --quiet --offline && times"#;
    let times = printed_by(program.command("sh").args(["-c", script, env!("CARGO")]));
    // The first line is about the shell itself.
    times.lines().nth(1).unwrap().split_whitespace().map(seconds_in).sum()
}

/// Builds it for release, with no symbols, and gives the command that runs it.
fn stripped(program: &Program) -> Command {
    let mut cargo = program.command(env!("CARGO"));
    printed_by(cargo.args(["build", "--quiet", "--release"]).env("CARGO_PROFILE_RELEASE_STRIP", "symbols"));
    Command::new(program.target().join("release/program"))
}

fn kibibytes(executable: &Command) -> f64 {
    fs::metadata(executable.get_program()).unwrap().len() as f64 / 1024.0
}

/// A program whose size is known, and whose build is still to be timed.
fn sized(library: Library, models: Models, empty_kibibytes: f64) -> Footprint {
    let program = program(&format!("{library:?}"), &library.dependencies());
    program.write_source(&source::of(library, models));

    let mut executable = stripped(&program);
    let valid = models.sample();
    let invalid = valid.replace(source::VALID_AGE, source::INVALID_AGE);
    let printed = printed_by(executable.args([&valid, &invalid]));
    assert_eq!(printed, format!("{valid}\ninvalid\n"), "{library:?} does other work");

    let kibibytes = kibibytes(&executable) - empty_kibibytes;
    Footprint { library, program, seconds: f64::INFINITY, kibibytes }
}

/// Fails if a program of ours is larger beside the peer's than it may be. One stray call can link a whole job again.
fn guard(empty_kibibytes: f64) -> ExitCode {
    let mut outcome = ExitCode::SUCCESS;
    for models in [Models::One, Models::TenNested] {
        let [peer, ours] = [Library::SerdeAndGarde, Library::DeriveAlone]
            .map(|library| sized(library, models, empty_kibibytes).kibibytes);
        let times = ours / peer;
        let most = models.most_times_as_large();
        println!(
            "{}: {ours:.0} KiB beside {peer:.0}, which is {times:.2} times; at most {most}",
            models.name()
        );
        if times > most {
            outcome = ExitCode::FAILURE;
        }
    }
    outcome
}

fn main() -> ExitCode {
    let empty = program("Empty", "");
    empty.write_source(source::EMPTY);
    let empty_kibibytes = kibibytes(&stripped(&empty));
    if std::env::args().any(|argument| argument == "--guard") {
        return guard(empty_kibibytes);
    }

    for models in [Models::One, Models::TenNested] {
        let mut footprints = [Library::SerdeAndGarde, Library::DeriveAlone, Library::DefaultFeatures]
            .map(|library| sized(library, models, empty_kibibytes));
        for _ in 0..ROUNDS {
            for footprint in &mut footprints {
                footprint.seconds = footprint.seconds.min(cold_debug_build(&footprint.program));
            }
        }

        let [peer, ours @ ..] = footprints;
        println!("\n{:<32}cold debug build, CPU     size above an empty program", models.name());
        println!("  {:<30}{:>5.1} s{:>24.0} KiB", peer.library.name(), peer.seconds, peer.kibibytes);
        for Footprint { library, seconds, kibibytes, .. } in ours {
            println!(
                "  {:<30}{seconds:>5.1} s, {:.1} times{kibibytes:>13.0} KiB, {:.1} times",
                library.name(),
                seconds / peer.seconds,
                kibibytes / peer.kibibytes,
            );
        }
    }
    ExitCode::SUCCESS
}
