//! Hostile input at one and ten times the size, each run in a process of its own under `ulimit -v`.

mod cases;
mod timing;

use std::process::Command;

use cases::CASES;

const ADDRESS_SPACE_KIB: usize = 4 << 20;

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
