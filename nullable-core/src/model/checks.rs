//! What a custom check returns, and where a model's check aims its errors.

use super::Record;
use crate::errors::{Error, Errors, Hop, Report, Segment};

/// The result of a `check`.
#[diagnostic::on_unimplemented(
    message = "a check cannot return `{Self}`",
    label = "return `Result<(), Error>`, or `Errors` or `Vec<Error>` in its place for several"
)]
pub trait Verdict {
    fn report(self, report: &mut Report<'_>);
}

macro_rules! verdicts {
    ($($error:ty: $errors:expr),*) => {$(
        impl Verdict for Result<(), $error> {
            #[inline]
            fn report(self, report: &mut Report<'_>) {
                for error in self.err().into_iter().flat_map($errors) {
                    report.add(|| error);
                }
            }
        }
    )*};
}

verdicts!(Error: Some, Errors: Errors::into_iter, Vec<Error>: Vec::into_iter);

/// Runs the check of a struct or an enum, whose fields are those of `record`.
#[inline]
pub fn check_model<T, R: Verdict>(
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
        report.since(mark).iter_mut().for_each(|entry| aim(&mut entry.hops, record));
    }
}

/// Lists an error with the field that it names, under that field's wire name, or else last.
#[cold]
fn aim(hops: &mut Vec<Hop>, record: Option<&Record>) {
    let route = match hops.last().and_then(|hop| hop.segment.as_ref()) {
        Some(Segment::Key(name)) => record.and_then(|record| route_to(name, record)),
        Some(Segment::Index(_)) => return,
        None => None,
    };
    match route {
        Some(route) => drop(hops.splice(hops.len() - 1.., route)),
        None => hops.push(Hop::hidden(Hop::LAST)),
    }
}

/// The hops to the field with this name, from the field up.
fn route_to(name: &str, record: &Record) -> Option<Vec<Hop>> {
    let mut fields = record.keys.iter().chain(record.parts.iter().map(|part| &part.key));
    let own =
        fields.find(|key| key.rust_name == name).or_else(|| record.keys.iter().find(|key| key.name == name));
    own.map(|key| vec![key.hop()]).or_else(|| {
        record
            .parts
            .iter()
            .find_map(|part| Some([route_to(name, part.record?)?, vec![part.key.hop()]].concat()))
    })
}
