//! Where a model's `check` aims its errors.

use crate::data::{Record, Segment};
use crate::errors::{PathLevel, Report};
use crate::rules::CheckResult;

/// Runs the check of a struct or an enum, whose fields are those of `record`.
#[inline]
pub fn check_model<T, R: CheckResult>(
    report: &mut Report<'_>,
    record: Option<&Record>,
    model: &T,
    message: Option<&'static str>,
    check: impl FnOnce(&T) -> R,
) {
    let mark = report.mark();
    if report.is_whole() {
        check(model).report(report);
    }
    if report.grew(mark) {
        report.reword(mark, message);
        report.since(mark).iter_mut().for_each(|entry| aim(&mut entry.levels, record));
    }
}

/// Lists an error with the field that it names, under that field's wire name, or else last.
#[cold]
fn aim(levels: &mut Vec<PathLevel>, record: Option<&Record>) {
    let path = match levels.last().and_then(|level| level.segment.as_ref()) {
        Some(Segment::Key(name)) => record.and_then(|record| path_to(name, record)),
        Some(Segment::Index(_)) => return,
        None => None,
    };
    match path {
        Some(path) => drop(levels.splice(levels.len() - 1.., path)),
        None => levels.push(PathLevel::hidden(PathLevel::LAST)),
    }
}

/// The levels to the field with this name, from the field up.
fn path_to(name: &str, record: &Record) -> Option<Vec<PathLevel>> {
    let mut fields = record.keys.iter().chain(record.parts.iter().map(|part| &part.key));
    let own =
        fields.find(|key| key.rust_name == name).or_else(|| record.keys.iter().find(|key| key.name == name));
    own.map(|key| vec![PathLevel::declared(key)]).or_else(|| {
        record.parts.iter().find_map(|part| {
            Some([path_to(name, part.record?)?, vec![PathLevel::declared(&part.key)]].concat())
        })
    })
}
