//! The races of JSON workloads as a chart.

use nullable_benches::chart::{Bar, Row, write_if_asked};
use nullable_benches::race::Outcome;

const JSON_PEERS: [&str; 4] = ["serde_json", "sonic-rs", "simd-json", "structio"];

/// Our speed against serde_json's, and against that of the fastest peer.
fn row(outcome: &Outcome) -> Option<Row> {
    let ratio = |name| Some((outcome.peers.iter().find(|peer| peer.contender == name)?.ratio.median, name));
    let fastest =
        JSON_PEERS.into_iter().filter_map(ratio).min_by(|left, right| left.0.total_cmp(&right.0))?;
    let bars =
        [(ratio(JSON_PEERS[0])?.0, ""), fastest].map(|(ratio, peer)| Bar { ratio, remark: peer.into() });
    // With broken rules only we have errors to make, so these peers do other work.
    (outcome.race != "faults").then(|| Row { name: outcome.race.clone(), bars })
}

pub fn draw(outcomes: &[Outcome]) {
    let rows = Vec::from_iter(outcomes.iter().filter_map(row));
    write_if_asked(
        "Our speed on plain structs, as a multiple of",
        ["serde_json's", "the fastest peer's"],
        &rows,
    );
}
