//! Dates and times, as ISO 8601, in a declared format, or as timestamps.

use super::super::patterns::literal;
use super::draft::Draft;
use super::member::{Requirements, Standing};
use super::numeral::Bound;
use super::{View, number, numeral};
use crate::Input;
use crate::describe::{DateForm, DateKind};

/// Each month with its days, then the leap days.
const DATE: &str = concat!(
    "([0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)",
    "|([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)-02-29)",
);
const HOUR: &str = "([01][0-9]|2[0-3])";
const SIXTY: &str = "[0-5][0-9]";

const DAY: i64 = 86_400;
/// The seconds since 1970 at which the years 0 and 10000 begin.
const YEARS: [i64; 2] = [-62_167_219_200, 253_402_300_800];

pub fn schema(kind: DateKind, form: DateForm, asked: Requirements<'_>, view: View) -> Draft {
    match form {
        DateForm::Iso => iso(kind, asked, view),
        DateForm::Format(format) => Draft::of_type("string")
            .described(&format!("In the format `{format}`."))
            .and_some("pattern", formatted(format).map(|pattern| format!("^{pattern}$"))),
        DateForm::Seconds => timestamp(kind, 1, asked, view).described(&since("Seconds", kind)),
        DateForm::Millis => timestamp(kind, 1000, asked, view).described(&since("Milliseconds", kind)),
        _ => Draft::any(),
    }
}

fn since(unit: &str, kind: DateKind) -> String {
    format!("{unit} since {}.", if kind == DateKind::Time { "midnight" } else { "1970" })
}

fn iso(kind: DateKind, asked: Requirements<'_>, view: View) -> Draft {
    let time = format!(r"{HOUR}:{SIXTY}:{SIXTY}(\.[0-9]{{1,9}})?");
    // The formats `date-time` and `time` have a zone. The other two names are those of schemars.
    let (name, pattern) = match kind {
        DateKind::Zoned => ("date-time", format!("^{DATE}T{time}(Z|[+-]{HOUR}:{SIXTY})$")),
        DateKind::Local => ("partial-date-time", format!("^{DATE}T{time}$")),
        DateKind::Date => ("date", format!("^{DATE}$")),
        DateKind::Time => ("partial-time", format!("^{time}$")),
        _ => return Draft::of_type("string"),
    };
    let draft = Draft::of_type("string").and("format", name);
    let draft = asked.bounds().fold(draft, |draft, (bound, value)| draft.and(hint(bound), value.clone()));
    match (view.reads(), kind) {
        (false, DateKind::Zoned) => draft,
        (false, _) => asked.listed_as_declared(draft),
        // An offset can carry these two days out of the years that are read.
        (true, DateKind::Zoned) => asked.listed_as_declared(
            draft.pattern(pattern).not(Draft::matching("^(0000-01-01|9999-12-31)T.*[+-]")),
        ),
        (true, _) => asked.listed_as_declared(draft.pattern(pattern)),
    }
}

/// The keywords of ajv-formats. The standard has none for the order of dates.
fn hint(bound: Bound) -> &'static str {
    match bound {
        Bound::Min => "formatMinimum",
        Bound::Max => "formatMaximum",
        Bound::Greater => "formatExclusiveMinimum",
        Bound::Less => "formatExclusiveMaximum",
    }
}

/// `None` if the format has more than numbers of a fixed width.
fn formatted(format: &str) -> Option<String> {
    let Some((before, rest)) = format.split_once('%') else { return Some(literal(format)) };
    let (specifier, rest) = rest.split_at_checked(1)?;
    let part = match specifier {
        "Y" => "[0-9]{4}",
        "y" => "[0-9]{2}",
        "m" => "(0[1-9]|1[0-2])",
        "d" => "(0[1-9]|[12][0-9]|3[01])",
        "F" => DATE,
        "H" => HOUR,
        "M" => SIXTY,
        "S" => "([0-5][0-9]|60)",
        "R" => &formatted("%H:%M")?,
        "T" => &formatted("%H:%M:%S")?,
        "%" => "%",
        _ => return None,
    };
    Some(format!("{}{part}{}", literal(before), formatted(rest)?))
}

fn timestamp(kind: DateKind, per_second: i64, asked: Requirements<'_>, view: View) -> Draft {
    let [start, end] =
        if kind == DateKind::Time { [0, DAY] } else { YEARS }.map(|seconds| seconds * per_second);
    let counted = |(bound, value): (Bound, &Input)| {
        let (whole, is_exact) = count(value.as_str()?, per_second)?;
        let is_after = bound == Bound::Greater || (bound == Bound::Min && !is_exact);
        let is_before = bound == Bound::Less && is_exact;
        let least = (whole + i64::from(is_after)).max(start);
        let most = (whole - i64::from(is_before)).min(end - 1);
        Some(if bound.is_lower() { (Bound::Min, least.into()) } else { (Bound::Max, most.into()) })
    };
    let bounds =
        number::within([start.into(), (end - 1).into()], asked.bounds().filter_map(counted).collect());
    match (view.reads(), asked.standing) {
        (true, Standing::Key) => numeral::integer(&bounds, view),
        (false, Standing::Key) => Draft::of_type("string"),
        (true, _) => number::bounded(Draft::of_type("integer"), &bounds, view)
            .and_some("multipleOf", (kind == DateKind::Date).then_some(DAY * per_second)),
        // What is finer than the unit is written as a fraction.
        (false, _) => Draft::of_type(if kind == DateKind::Date { "integer" } else { "number" }),
    }
}

/// The whole units up to a declared bound, and whether that is all of it.
#[cfg(feature = "chrono")]
fn count(iso: &str, per_second: i64) -> Option<(i64, bool)> {
    let completed =
        [iso.to_owned(), format!("{iso}Z"), format!("{iso}T00:00:00Z"), format!("1970-01-01T{iso}Z")];
    let instant = completed.iter().find_map(|text| chrono::DateTime::parse_from_rfc3339(text).ok())?;
    let nanos = i64::from(instant.timestamp_subsec_nanos());
    let unit = 1_000_000_000 / per_second;
    Some((instant.timestamp() * per_second + nanos / unit, nanos % unit == 0))
}

/// With no dates, no field has such a bound.
#[cfg(not(feature = "chrono"))]
fn count(_: &str, _: i64) -> Option<(i64, bool)> {
    None
}
