//! `check_changes_only`: what was wrong with a model before a patch, to be told from what the patch has done.
//!
//! A fault is the same if it has the same error, at the same path but for indexes, for the same value, and beside the same
//! sibling if it names one. So it goes with its item when that moves.

use std::collections::HashMap;
use std::rc::Rc;

use crate::contract::FieldValue;
use crate::data::{Dialect, Fingerprint, Input, Output, Segment, ValueOptions};
use crate::errors::{Finding, Param, PathLevel, Report, cut_key};
use crate::wire::Writer;

#[derive(PartialEq, Eq, Hash)]
struct Fault {
    keys: Vec<(usize, Option<String>)>,
    cause: Cause,
    /// The values that its rule is known to look at.
    values: Vec<Rc<Fingerprint>>,
}

#[derive(PartialEq, Eq, Hash)]
enum Cause {
    Error { code: String, message: String },
    AsyncCheck(usize),
}

/// How often each fault was there.
#[derive(Clone, Default)]
pub struct StoredFaults {
    counts: HashMap<Rc<Fault>, usize>,
    errors: usize,
}

impl StoredFaults {
    pub fn of<T: FieldValue>(model: &T, report: &mut Report<'_>) -> Self {
        let tree = Writer::tree(Output::Ordered, |writer| model.write(writer, &ValueOptions::DEFAULT));
        let mut values = Values::of(&tree);
        let mut stored = Self::default();
        report.sift(usize::MAX, &|report| model.check(report, &ValueOptions::DEFAULT), &mut |finding| {
            stored.errors += usize::from(finding.check.is_none());
            *stored.counts.entry(values.fault(&finding).into()).or_default() += 1;
            false
        });
        stored
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Validates `model`, and reports what was not there before.
    pub fn check_others<T: FieldValue>(mut self, model: &T, report: &mut Report<'_>) {
        if self.counts.is_empty() {
            return model.check(report, &ValueOptions::DEFAULT);
        }
        let tree = Writer::tree(Output::Ordered, |writer| model.write(writer, &ValueOptions::DEFAULT));
        let mut values = Values::of(&tree);
        report.sift(self.errors, &|report| model.check(report, &ValueOptions::DEFAULT), &mut |finding| {
            let count = self.counts.get_mut(&values.fault(&finding)).filter(|count| **count > 0);
            count.map(|count| *count -= 1).is_none()
        });
    }
}

/// Looks up the values of a tree. It goes through no object twice, and takes no fingerprint twice.
struct Values<'t> {
    top: &'t Input,
    entries: HashMap<*const Input, HashMap<String, &'t Input>>,
    fingerprints: HashMap<*const Input, Rc<Fingerprint>>,
}

impl<'t> Values<'t> {
    fn of(top: &'t Input) -> Self {
        Self { top, entries: HashMap::new(), fingerprints: HashMap::new() }
    }

    fn fault(&mut self, Finding { place, check }: &Finding<'_>) -> Fault {
        let (mut holder, mut value) = (self.top, self.top);
        let mut keys = Vec::new();
        for level in place.levels.iter().rev() {
            if let Some(segment) = &level.segment {
                (holder, value) = (value, self.child(value, segment));
            }
            keys.push(match &level.segment {
                Some(Segment::Index(_)) => (0, None),
                segment => (level.rank, segment.as_ref().map(Segment::to_key)),
            });
        }
        // The `check` of a model does not say what it looks at, unless it names a field.
        let is_of_model = place
            .levels
            .first()
            .is_some_and(|level| level.segment.is_none() && level.rank == PathLevel::LAST);
        let mut values = Vec::from_iter((!is_of_model).then_some(value));
        if let Some((_, Param::Text(sibling))) =
            place.error.0.params.listed().iter().find(|(name, _)| name == "field")
        {
            // Its key may have a prefix.
            let entries = holder.as_object().into_iter().flatten();
            values.extend(entries.filter(|(key, _)| key.ends_with(&**sibling)).map(|(_, value)| value));
        }
        let error = || Cause::Error {
            code: place.error.code().to_owned(),
            message: place.error.message().to_owned(),
        };
        let values = values.into_iter().map(|value| self.fingerprint(value)).collect();
        Fault { keys, cause: check.map_or_else(error, Cause::AsyncCheck), values }
    }

    /// A value that is written with no such parts, as one of serde's may be, stands for them all.
    fn child(&mut self, value: &'t Input, segment: &Segment) -> &'t Input {
        let child = match (value, segment) {
            (Input::Array(items), Segment::Index(index)) => items.get(*index),
            (Input::Object(entries), Segment::Key(key)) => {
                let by_key = || entries.iter().map(|(key, value)| (cut_key(key), value)).collect();
                self.entries.entry(value).or_insert_with(by_key).get(key).copied()
            }
            _ => Some(value),
        };
        child.unwrap_or(&Input::Undefined)
    }

    fn fingerprint(&mut self, value: &Input) -> Rc<Fingerprint> {
        self.fingerprints.entry(value).or_insert_with(|| Fingerprint::of(value, Dialect::Json).into()).clone()
    }
}
