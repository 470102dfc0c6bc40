//! Draws the races of JSON workloads as an SVG.

use std::fmt::{self, Write};

use nullable_benches::race::Outcome;

const JSON_PEERS: [&str; 4] = ["serde_json", "sonic-rs", "simd-json", "structio"];

/// In pixels: where the bars start, the length of a ratio of 1, and the height of a row.
const LEFT: f64 = 120.0;
const UNIT: f64 = 170.0;
const ROW: f64 = 32.0;
/// A longer bar is cut off, and keeps its figure.
const LONGEST: f64 = 2.6;
const COLOURS: [&str; 2] = ["#2b6cb0", "#dd6b20"];

/// Our speed against serde_json's, and against that of the fastest peer.
fn bars(outcome: &Outcome) -> Option<[(f64, &'static str); 2]> {
    let ratio = |name| Some((outcome.peers.iter().find(|peer| peer.contender == name)?.ratio.median, name));
    let fastest =
        JSON_PEERS.into_iter().filter_map(ratio).min_by(|left, right| left.0.total_cmp(&right.0))?;
    // With broken rules only we have errors to make, so these peers do other work.
    Some([(ratio(JSON_PEERS[0])?.0, ""), fastest]).filter(|_| outcome.race != "faults")
}

pub fn svg(outcomes: &[Outcome]) -> Result<String, fmt::Error> {
    let rows: Vec<_> = outcomes.iter().filter_map(|outcome| Some((&outcome.race, bars(outcome)?))).collect();
    let (mut svg, height, even) = (String::new(), ROW * (rows.len() + 2) as f64, LEFT + UNIT);
    writeln!(
        svg,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="680" height="{height}" font-family="sans-serif" font-size="12">"#
    )?;
    writeln!(svg, r#"<rect width="100%" height="100%" fill="white"/>"#)?;
    let [first, second] = COLOURS;
    writeln!(
        svg,
        r#"<text x="10" y="22" font-size="14">Our speed on plain structs, as a multiple of <tspan fill="{first}">serde_json's</tspan> and of <tspan fill="{second}">the fastest peer's</tspan></text>"#
    )?;
    writeln!(
        svg,
        r#"<path d="M{even} 34V{}" stroke="gray"/><text x="{even}" y="{}" text-anchor="middle">as fast</text>"#,
        height - 22.0,
        height - 8.0
    )?;
    for (row, (name, bars)) in rows.iter().enumerate() {
        let top = ROW * (row as f64 + 1.25);
        writeln!(svg, r#"<text x="{}" y="{}" text-anchor="end">{name}</text>"#, LEFT - 8.0, top + 17.0)?;
        for (((ratio, peer), colour), top) in bars.iter().zip(COLOURS).zip([top, top + 13.0]) {
            let length = (ratio.min(LONGEST) * UNIT).round();
            write!(svg, r#"<rect x="{LEFT}" y="{top}" width="{length}" height="12" fill="{colour}"/>"#)?;
            writeln!(
                svg,
                r#"<text x="{}" y="{}" font-size="11">{ratio:.2} {peer}</text>"#,
                LEFT + length.max(UNIT) + 5.0,
                top + 10.0
            )?;
        }
    }
    Ok(svg + "</svg>\n")
}
