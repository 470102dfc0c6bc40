//! Says why no variant of an untagged enum fits.
//!
//! The outermost enum gives the reasons of every variant. One inside it passes on those of the variant
//! that came nearest, so that the error leads to the fault and does not double with each level.

use std::any::TypeId;
use std::cmp::Reverse;

use serde_json::json;

use super::Naming;
use super::untagged::{Task, VariantCode};
use crate::contract::{ChoiceKey, Claim, Reader};
use crate::data::{EnumLayout, ValueOptions};
use crate::errors::{Error, Failed, PendingError};

/// How many errors of each variant are given.
const REASONS: usize = 3;

/// How many enums inside one are explained, which bounds the memory for that.
const MOST_EXPLAINED: usize = 512;

/// How far into the value a variant got before this fault: two for each level, and one more if it
/// took what it found there for its own kind.
fn reach(entry: &PendingError) -> usize {
    let levels = 2 * entry.levels.iter().filter(|level| level.segment.is_some()).count();
    match entry.error.code() {
        "type" | "variant" => levels,
        "required" | "unknown_field" => levels.saturating_sub(1),
        _ => levels + 1,
    }
}

impl EnumLayout {
    /// Reports that no variant fits, and moves past the value. `inner` is the type of an enum inside another.
    #[cold]
    pub(super) fn refuse(
        &'static self,
        reader: &mut Reader<'_>,
        inner: Option<TypeId>,
        trial: &mut VariantCode<'_>,
    ) -> Failed {
        // Whoever has named a variant wants to hear of that one.
        if let Some(rank) =
            self.rank_of_named().filter(|_| reader.report.is_listening() && !reader.variants.is_explaining)
            && matches!(self.naming(reader, &ValueOptions::DEFAULT), Ok(Naming::Known))
        {
            self.try_one(reader, rank, Task::Build, trial).ok();
            return Failed;
        }
        let entries = match inner.filter(|_| reader.variants.is_explaining) {
            _ if !reader.report.is_listening() => Vec::new(),
            Some(model) => self.explain_inner(reader, reader.choice_key(reader.checkpoint(), model), trial),
            None => self.explain(reader, trial),
        };
        if reader.is_shared() {
            reader.claims.claim(Claim::Rest, 0);
        }
        if entries.is_empty() {
            return reader.refuse(|| self.no_fit(Vec::new()));
        }
        entries.into_iter().for_each(|entry| reader.report.add_entry(entry));
        reader.report.proceed().and_then(|()| reader.skip()).ok();
        Failed
    }

    fn explain(&'static self, reader: &mut Reader<'_>, trial: &mut VariantCode<'_>) -> Vec<PendingError> {
        reader.variants.is_explaining = true;
        let reasons = self.reasons(reader, trial);
        reader.variants.is_explaining = false;
        reader.variants.known().explanations.clear();
        vec![PendingError::here(self.no_fit(reasons))]
    }

    fn explain_inner(
        &'static self,
        reader: &mut Reader<'_>,
        key: ChoiceKey,
        trial: &mut VariantCode<'_>,
    ) -> Vec<PendingError> {
        let known = &mut reader.variants.known().explanations;
        if known.contains_key(&key) || known.len() >= MOST_EXPLAINED {
            return known.get(&key).cloned().unwrap_or_default();
        }
        known.insert(key.clone(), Vec::new());
        let reasons = self.reasons(reader, trial);
        let entries = self.nearest(reasons);
        reader.variants.known().explanations.insert(key, entries.clone());
        entries
    }

    /// The errors of the variant that got furthest, or one that names all if none got anywhere.
    fn nearest(&self, reasons: Vec<Vec<PendingError>>) -> Vec<PendingError> {
        let furthest = |entries: &Vec<PendingError>| entries.iter().map(reach).max();
        let most = reasons.iter().map(furthest).max().flatten();
        if most <= Some(1) && reasons.iter().filter(|entries| furthest(entries) == most).count() > 1 {
            return vec![PendingError::here(self.no_fit(reasons))];
        }
        let nearest = reasons.into_iter().min_by_key(|entries| (Reverse(furthest(entries)), entries.len()));
        nearest.unwrap_or_default()
    }

    /// The first errors of each variant.
    fn reasons(
        &'static self,
        reader: &mut Reader<'_>,
        trial: &mut VariantCode<'_>,
    ) -> Vec<Vec<PendingError>> {
        let mut reasons = Vec::new();
        for rank in self.untagged_ranks() {
            if reader.report.is_halted() {
                break;
            }
            let start = reader.checkpoint();
            let outer = reader.report.begin_capture();
            self.try_one(reader, rank, Task::BuildAndValidate, trial).ok();
            let mut entries = reader.report.end_capture(outer);
            reader.rewind(start);
            entries.truncate(REASONS);
            reasons.push(entries);
        }
        reasons
    }

    fn no_fit(&self, reasons: Vec<Vec<PendingError>>) -> Error {
        let mut names = Vec::new();
        let mut told = Vec::new();
        let mut listed = Vec::new();
        let mut all_errors = Vec::new();
        let mut reasons = reasons.into_iter();
        for rank in self.untagged_ranks() {
            let name = self.variants[rank].key.name;
            names.push(name);
            let Some(entries) = reasons.next() else { continue };
            let errors: Vec<_> = entries.into_iter().map(PendingError::into_error).collect();
            let printed: Vec<_> = errors.iter().map(Error::to_string).collect();
            told.push(format!("as {name} ({})", printed.join(", ")));
            listed.push(json!({"variant": name, "errors": errors}));
            all_errors.extend(errors);
        }
        let colon = if told.is_empty() { "" } else { ": " };
        Error::builtin("variant-none", format!("fits no variant{colon}{}", told.join("; ")))
            .with_param("variants", names)
            .with_param("reasons", listed)
            .with_reasons(all_errors)
    }
}
