//! Draws ratios as an SVG of bars.

use std::fmt::{self, Write};

/// In pixels: the whole width, where the bars start, the length of a ratio of 1, and the height of a row.
const WIDTH: f64 = 800.0;
const LEFT: f64 = 230.0;
const UNIT: f64 = 170.0;
const ROW: f64 = 32.0;
/// A longer bar is cut off, and keeps its figure.
const LONGEST: f64 = 2.6;
const COLOURS: [&str; 2] = ["#2b6cb0", "#dd6b20"];

pub struct Row {
    pub name: String,
    pub bars: [Bar; 2],
}

pub struct Bar {
    pub ratio: f64,
    pub remark: String,
}

/// Writes the chart to the file that the variable `CHART` names, if that is set. The title goes on with what each of
/// the two bars stands for.
pub fn write_if_asked(title: &str, kinds: [&str; 2], rows: &[Row]) {
    if let Some(file) = std::env::var_os("CHART") {
        std::fs::write(file, svg(title, kinds, rows).unwrap()).unwrap();
    }
}

fn svg(title: &str, [first_kind, second_kind]: [&str; 2], rows: &[Row]) -> Result<String, fmt::Error> {
    let (mut svg, height, even) = (String::new(), ROW * (rows.len() + 2) as f64, LEFT + UNIT);
    writeln!(
        svg,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" font-size="12">"#
    )?;
    writeln!(svg, r#"<rect width="100%" height="100%" fill="white"/>"#)?;
    let [first, second] = COLOURS;
    writeln!(
        svg,
        r#"<text x="10" y="22" font-size="14">{title} <tspan fill="{first}">{first_kind}</tspan> and <tspan fill="{second}">{second_kind}</tspan></text>"#
    )?;
    writeln!(
        svg,
        r#"<path d="M{even} 34V{}" stroke="gray"/><text x="{even}" y="{}" text-anchor="middle">as fast</text>"#,
        height - 22.0,
        height - 8.0
    )?;
    for (row, Row { name, bars }) in rows.iter().enumerate() {
        let top = ROW * (row as f64 + 1.25);
        writeln!(svg, r#"<text x="{}" y="{}" text-anchor="end">{name}</text>"#, LEFT - 8.0, top + 17.0)?;
        for ((Bar { ratio, remark }, colour), top) in bars.iter().zip(COLOURS).zip([top, top + 13.0]) {
            let length = (ratio.min(LONGEST) * UNIT).round();
            write!(svg, r#"<rect x="{LEFT}" y="{top}" width="{length}" height="12" fill="{colour}"/>"#)?;
            writeln!(
                svg,
                r#"<text x="{}" y="{}" font-size="11">{ratio:.2} {remark}</text>"#,
                LEFT + length.max(UNIT) + 5.0,
                top + 10.0
            )?;
        }
    }
    Ok(svg + "</svg>\n")
}
