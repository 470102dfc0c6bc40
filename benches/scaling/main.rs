//! Hostile input at one and ten times the size, each run in a process of its own under `ulimit -v`.

use std::collections::HashMap;
use std::process::Command;
use std::time::Instant;

use nullable_core::{Attributes, Errors, Form, Source};

const MILLION: usize = 1_000_000;
const ADDRESS_SPACE_KIB: usize = 4 << 20;

#[derive(Attributes)]
struct Distinct(#[attr(unique)] Vec<u32>);

#[derive(Attributes)]
struct Counts(HashMap<String, u8>);

#[derive(Attributes)]
struct Numbers {
    whole: Option<u64>,
    float: Option<f64>,
    items: Option<Vec<String>>,
}

/// Each variant reads the whole subtree before it can fail.
#[derive(Attributes)]
#[attr(untagged)]
enum Guess {
    Flag { next: Box<Guess>, end: bool },
    Text { next: Box<Guess>, end: String },
    List { next: Box<Guess>, end: Vec<u8> },
    Leaf(u8),
}

#[derive(Attributes)]
#[attr(tag = "type")]
enum Tree {
    Branch { next: Box<Tree> },
    Leaf { load: Vec<u8> },
}

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    let mut text = String::new();
    (0..count).for_each(|index| text.extend([if index == 0 { "" } else { separator }, &item(index)]));
    text
}

fn object_of_keys(count: usize) -> String {
    format!("{{{}}}", joined(count, ",", |index| format!(r#""k{index}":1"#)))
}

fn nested(depth: usize, core: &str, last_key: &str) -> String {
    format!("{}{core}{}", r#"{"next":"#.repeat(depth), format!(",{last_key}}}").repeat(depth))
}

fn tags_last(depth: usize, items: usize) -> String {
    nested(depth, &format!(r#"{{"load":[{}0],"type":"Leaf"}}"#, "0,".repeat(items)), r#""type":"Branch""#)
}

/// Seconds, and the outcome. Quick cases are repeated, and the best time counts.
fn timed<T: Attributes>(input: impl Source) -> (f64, Result<(), Errors>) {
    let (begin, mut best) = (Instant::now(), f64::MAX);
    loop {
        let start = Instant::now();
        let outcome = T::parse(&input);
        best = best.min(start.elapsed().as_secs_f64());
        if begin.elapsed().as_millis() > 500 {
            return (best, outcome.map(drop));
        }
    }
}

/// A name, the code of the first error or `ok`, and the run at a scale.
type Case = (&'static str, &'static str, fn(usize) -> (f64, Result<(), Errors>));

const CASES: &[Case] = &[
    ("`unique` on a million items", "ok", |scale| {
        timed::<Distinct>(format!("[{}]", joined(scale * MILLION, ",", |index| index.to_string())))
    }),
    ("a map of a million keys", "ok", |scale| timed::<Counts>(object_of_keys(scale * MILLION))),
    ("a million unknown keys", "ok", |scale| timed::<Numbers>(object_of_keys(scale * MILLION))),
    ("1,000 untagged enums, each 100 deep", "ok", |scale| {
        timed::<Vec<Guess>>(format!("[{}]", joined(scale * 1000, ",", |_| nested(100, "1", r#""end":[1]"#))))
    }),
    ("an untagged enum 12 deep", "ok", |scale| timed::<Guess>(nested(scale * 12, "1", r#""end":[1]"#))),
    ("the same, where no variant fits", "variant", |scale| {
        timed::<Guess>(nested(scale * 12, "[]", r#""end":[1]"#))
    }),
    ("tags last, 100 deep, over a million items", "ok", |scale| {
        timed::<Tree>(tags_last(100, scale * MILLION))
    }),
    ("tags last, 12 deep, over 10,000 items a level", "ok", |scale| {
        timed::<Tree>(tags_last(scale * 12, scale * 120_000))
    }),
    ("`1e999999999`, then ten times the exponent", "type", |scale| {
        timed::<Numbers>(format!(r#"{{"whole":1e{0},"float":1e{0}}}"#, scale * 999_999_999))
    }),
    ("a number of a million digits", "type", |scale| {
        timed::<Numbers>(format!(r#"{{"whole":{0},"float":0.{0}}}"#, "7".repeat(scale * MILLION)))
    }),
    ("`items[999999999]=x`, then ten times the index", "ok", |scale| {
        timed::<Numbers>(Form::urlencoded(format!("items[{}]=x", scale * 999_999_999)))
    }),
    ("a form of 100,000 items", "ok", |scale| {
        timed::<Numbers>(Form::urlencoded(joined(scale * 100_000, "&", |index| format!("items[{index}]=x"))))
    }),
];

fn peak_mib() -> Option<usize> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kib = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(kib.split_whitespace().next()?.parse::<usize>().ok()? >> 10)
}

/// Seconds and MiB, as a child process prints them.
fn in_child(case: usize, scale: usize) -> (f64, String) {
    let output = Command::new("sh")
        .args(["-c", &format!(r#"ulimit -v {ADDRESS_SPACE_KIB} && exec "$0" {case} {scale}"#)])
        .arg(std::env::current_exe().unwrap())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}: {}", CASES[case].0, String::from_utf8_lossy(&output.stderr));
    let printed = String::from_utf8(output.stdout).unwrap();
    let (seconds, peak) = printed.trim().split_once(' ').unwrap();
    (seconds.parse().unwrap(), peak.to_owned())
}

fn main() {
    if let [case, scale] =
        std::env::args().filter_map(|argument| argument.parse().ok()).collect::<Vec<usize>>()[..]
    {
        let (_, expected, run) = CASES[case];
        let (seconds, outcome) = run(scale);
        assert_eq!(outcome.as_ref().map_or_else(|errors| errors.first().code(), |()| "ok"), expected);
        return println!("{seconds} {}", peak_mib().map_or("?".to_owned(), |mib| mib.to_string()));
    }
    println!("| input | time | at 10 times the size | peak memory in MiB, at 1 and 10 |\n|---|---|---|---|");
    for (case, (name, ..)) in CASES.iter().enumerate() {
        let [(small, small_peak), (large, large_peak)] = [1, 10].map(|scale| in_child(case, scale));
        let time = std::time::Duration::from_secs_f64(small);
        println!("| {name} | {time:.0?} | {:.1} times | {small_peak}, {large_peak} |", large / small);
    }
}
