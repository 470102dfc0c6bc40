//! Finds the variant that fits by trying each.
//!
//! A choice made inside another enum's trial is remembered, so nesting never multiplies the tries.

use std::any::TypeId;

use serde_json::json;

use super::tagged::read_content;
use super::variants::Build;
use super::{Enum, Pick, Variant, read_newtype};
use crate::errors::{Error, Failed, Found};
use crate::reader::{Claim, Coercion, Question, Reader};
use crate::types::{Style, Value};

/// What a variant must achieve to be chosen.
#[derive(Clone, Copy, PartialEq)]
enum Bar {
    Valid,
    Built,
}

type Trial<'t> = dyn FnMut(&mut Reader<'_>, usize, Bar) -> Result<(), Failed> + 't;

/// How many errors of each variant the explanation gives.
const REASONS: usize = 3;

impl Enum {
    pub(super) fn read_untagged<T: Value>(
        &self,
        reader: &mut Reader<'_>,
        style: &Style,
        build: Build<T>,
    ) -> Result<T, Failed> {
        let mut built = None;
        let trial = &mut |reader: &mut Reader<'_>, rank, bar| {
            let value = built.insert(build(reader, rank)?);
            if bar == Bar::Valid && reader.report.proceed().is_ok() {
                value.check(&mut reader.report, style);
            }
            Ok(())
        };
        read_newtype(reader, style, |reader| self.choose(reader, TypeId::of::<T>(), trial))?;
        built.ok_or(Failed)
    }

    fn choose(&self, reader: &mut Reader<'_>, model: TypeId, trial: &mut Trial<'_>) -> Result<(), Failed> {
        let question = (reader.untagged.open > 0).then(|| question(reader, model));
        let known =
            question.as_ref().and_then(|question| reader.notes.as_ref()?.choices.get(question)).copied();
        reader.untagged.open += 1;
        let outcome = match known {
            Some(Some((rank, coercion))) => {
                reader.with_coercion(coercion, |reader| self.try_one(reader, rank, Bar::Built, trial))
            }
            Some(None) => Err(self.refuse(reader, trial)),
            None => {
                let choice = self.try_each(reader, trial);
                if let Some(question) = question {
                    reader.notes.get_or_insert_default().choices.insert(question, choice);
                }
                choice.map(drop).ok_or_else(|| self.refuse(reader, trial))
            }
        };
        reader.untagged.open -= 1;
        outcome
    }

    fn try_one(
        &self,
        reader: &mut Reader<'_>,
        rank: usize,
        bar: Bar,
        trial: &mut Trial<'_>,
    ) -> Result<(), Failed> {
        let pick: &mut Pick<'_> = &mut |reader, rank| trial(reader, rank, bar);
        read_content(reader, &self.variants[rank], pick)
    }

    /// Tries without coercion, then with it. `new` runs no rules, so it settles for what it can hold.
    fn try_each(&self, reader: &mut Reader<'_>, trial: &mut Trial<'_>) -> Option<(usize, Coercion)> {
        let bars: &[Bar] = if reader.checks_rules() { &[Bar::Valid] } else { &[Bar::Valid, Bar::Built] };
        let rounds: &[Coercion] = match reader.coercion {
            Coercion::AsDeclared => &[Coercion::Never, Coercion::AsDeclared],
            Coercion::Never => &[Coercion::Never],
            Coercion::Always => &[Coercion::Always],
        };
        let tries = bars.iter().flat_map(|bar| rounds.iter().map(move |coercion| (*bar, *coercion)));
        for (bar, coercion) in tries {
            for rank in 0..self.variants.len() {
                let fits = reader.attempt(|reader| {
                    reader.with_coercion(coercion, |reader| self.try_one(reader, rank, bar, trial))
                });
                if fits.is_some() {
                    return Some((rank, coercion));
                }
                reader.report.proceed().ok()?;
            }
        }
        None
    }

    /// Reports that no variant fits. Only the outermost enum says why, which bounds the error's size.
    #[cold]
    fn refuse(&self, reader: &mut Reader<'_>, trial: &mut Trial<'_>) -> Failed {
        let mut reasons = Vec::new();
        if reader.report.is_listening() && reader.untagged.explaining == 0 {
            reader.untagged.explaining += 1;
            reasons
                .extend(self.variants.iter().map(|variant| (variant, self.inquire(reader, variant, trial))));
            reader.untagged.explaining -= 1;
        }
        if reader.is_shared() {
            reader.sharing.claim(Claim::Rest, 0);
        }
        reader.refuse(|| self.no_fit(&reasons))
    }

    fn inquire(&self, reader: &mut Reader<'_>, variant: &Variant, trial: &mut Trial<'_>) -> Vec<Error> {
        if reader.report.is_halted() {
            return Vec::new();
        }
        let (start, claims) = (reader.spot(), reader.sharing.save());
        let inquiry = reader.report.begin_inquiry();
        self.try_one(reader, variant.key.rank, Bar::Valid, trial).ok();
        let mut errors = reader.report.end_inquiry(inquiry);
        reader.go_to(start);
        reader.sharing.restore(claims);
        errors.truncate(REASONS);
        errors
    }

    fn no_fit(&self, reasons: &[(&Variant, Vec<Error>)]) -> Error {
        let told = reasons.iter().map(|(variant, errors)| {
            let errors: Vec<_> = errors.iter().map(Error::to_string).collect();
            format!("as {} ({})", variant.key.name, errors.join(", "))
        });
        let told = told.collect::<Vec<_>>().join("; ");
        let message = format!("fits no variant{}{told}", if told.is_empty() { "" } else { ": " });
        let reasons =
            reasons.iter().map(|(variant, errors)| json!({"variant": variant.key.name, "errors": errors}));
        Error::new("variant", message)
            .with_param("variants", self.variants.iter().map(|variant| variant.key.name).collect::<Vec<_>>())
            .with_param("reasons", reasons.collect::<Vec<_>>())
    }

    /// Whether a patch is for the stored variant: an object with no key that only another reads.
    pub(super) fn keeps_variant(&self, reader: &mut Reader<'_>, current: usize) -> Result<bool, Failed> {
        let Some(own) = self.fields_of(current).filter(|_| reader.found() == Found::Object) else {
            return Ok(false);
        };
        let foreign = reader.find(&mut |reader, sent| {
            let reads = |record: &super::Record| record.reads(sent, reader.dialect);
            !own.is_open()
                && !reads(own)
                && (0..self.variants.len()).filter_map(|rank| self.fields_of(rank)).any(reads)
        })?;
        Ok(foreign.is_none())
    }
}

fn question(reader: &Reader<'_>, model: TypeId) -> Question {
    let address = |claim: &Claim| match claim {
        Claim::Fields(record) => std::ptr::from_ref(*record).addr(),
        Claim::Name(key) => std::ptr::from_ref(*key).addr(),
        Claim::Rest => 0,
    };
    let claims = if reader.is_shared() { reader.sharing.claims() } else { &[] };
    Question {
        place: reader.place(),
        model,
        coercion: reader.coercion,
        claimed: claims.iter().map(address).collect(),
    }
}
