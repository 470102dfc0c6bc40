//! Finds the variant of an untagged enum by trying each.
//!
//! Of those that have a place for the value, the one that leaves the fewest keys unread wins. Ties go
//! to a valid one, then to one that needs no coercion, then to the first. A choice made inside another
//! enum's trial is remembered, so nesting never multiplies the tries.

use std::any::TypeId;
use std::mem;

use super::tagged::read_content;
use super::{Enum, Record, read_newtype};
use crate::errors::{Failed, Fit, Found};
use crate::input::Input;
use crate::reader::{Choice, Claim, Coercion, Dropped, Question, Reader};
use crate::types::{Style, Value};
use crate::writer::{Output, Writer};

/// What is asked of the enum's own type.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Task {
    Build,
    BuildAndValidate,
    /// Fails unless what was last built has a write-only value.
    FindSecret,
}

/// Does a task for the variant of a rank.
pub(super) type Trial<'t> = dyn FnMut(&mut Reader<'_>, usize, Task) -> Result<(), Failed> + 't;

type BuildVariant<'b, T> = dyn FnMut(&mut Reader<'_>, usize) -> Result<T, Failed> + 'b;

/// Where the tries have left the reader.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    Before,
    /// The last try won, and its value is built.
    After,
}

impl Enum {
    /// `None`, with the reader where it was, if the choice falls on the variant of rank `stored`.
    pub(super) fn read_untagged<T: Value>(
        &self,
        reader: &mut Reader<'_>,
        style: &Style,
        stored: Option<usize>,
        build: &mut BuildVariant<'_, T>,
    ) -> Result<Option<T>, Failed> {
        let mut built: Option<T> = None;
        let trial = &mut |reader: &mut Reader<'_>, rank, task| {
            if task == Task::FindSecret {
                return built.as_ref().filter(|built| has_secret(*built, style)).map(drop).ok_or(Failed);
            }
            let value = built.insert(build(reader, rank)?);
            if task == Task::BuildAndValidate && reader.report.proceed().is_ok() {
                reader.report.enforce(|report| value.check(report, style));
            }
            Ok(())
        };
        let rank =
            read_newtype(reader, style, |reader| self.choose(reader, TypeId::of::<T>(), stored, trial))?;
        Ok(built.filter(|_| Some(rank) != stored))
    }

    fn choose(
        &self,
        reader: &mut Reader<'_>,
        model: TypeId,
        stored: Option<usize>,
        trial: &mut Trial<'_>,
    ) -> Result<usize, Failed> {
        let (start, question) =
            (reader.checkpoint(), (reader.untagged.open > 0).then(|| question(reader, model)));
        let known =
            question.as_ref().and_then(|question| reader.notes.as_ref()?.choices.get(question)).copied();
        reader.untagged.open += 1;
        let (choice, position) = match known {
            Some(choice) => (choice, Position::Before),
            None => self.try_each(reader, trial).unwrap_or((None, Position::Before)),
        };
        if let (Some(question), None) = (&question, known) {
            reader.notes.get_or_insert_default().choices.insert(question.clone(), choice);
        }
        let outcome = match choice {
            Some(Choice { rank, .. }) if Some(rank) == stored => {
                reader.rewind(start);
                Ok(rank)
            }
            Some(Choice { rank, .. }) if position == Position::After => Ok(rank),
            // An enum around this one needs to know whether more than a rule is in the way.
            Some(Choice { rank, coercion, stands }) if stands || reader.report.is_fitting() => reader
                .with_coercion(coercion, |reader| self.try_one(reader, rank, Task::Build, trial))
                .map(|()| rank),
            _ => Err(self.refuse(reader, question, trial)),
        };
        reader.untagged.open -= 1;
        outcome
    }

    pub(super) fn try_one(
        &self,
        reader: &mut Reader<'_>,
        rank: usize,
        task: Task,
        trial: &mut Trial<'_>,
    ) -> Result<(), Failed> {
        read_content(reader, &self.variants[rank], &mut |reader, rank| trial(reader, rank, task))
    }

    fn try_each(
        &self,
        reader: &mut Reader<'_>,
        trial: &mut Trial<'_>,
    ) -> Result<(Option<Choice>, Position), Failed> {
        let rounds: &[Coercion] = match reader.coercion {
            Coercion::AsDeclared => &[Coercion::Never, Coercion::AsDeclared],
            Coercion::Never => &[Coercion::Never],
            Coercion::Always => &[Coercion::Always],
        };
        let tries = rounds.iter().flat_map(|coercion| (0..self.variants.len()).map(|rank| (rank, *coercion)));
        let (start, mut any_is_valid, mut guards_secret) = (reader.checkpoint(), false, false);
        let mut best: Option<((Dropped, Fit), Choice)> = None;
        for (rank, coercion) in tries {
            let outer = mem::take(&mut reader.untagged.dropped);
            let fitting = reader.report.begin_fitting();
            let built = reader
                .with_coercion(coercion, |reader| self.try_one(reader, rank, Task::BuildAndValidate, trial));
            let fit = reader.report.end_fitting(fitting, built.is_ok());
            let noted = mem::replace(&mut reader.untagged.dropped, outer);
            reader.report.proceed()?;
            // A map would write out what an earlier variant keeps to itself.
            let is_open = |rank: usize| self.variants[rank].record().is_some_and(Record::is_open);
            let fit = fit.filter(|_| {
                !(guards_secret && is_open(rank))
                    || (built.is_ok() && trial(reader, rank, Task::FindSecret).is_ok())
            });
            if let Some(fit) = fit {
                let (choice, end) = (Choice { rank, coercion, stands: true }, reader.spot());
                reader.go_to(start.spot());
                // What is left of a shared object is not noted yet, as others may still read it.
                let mut dropped =
                    if reader.is_shared() { reader.open_keys(&|_| true)? } else { Dropped::default() };
                dropped.add_all(&noted);
                if fit == Fit::Valid && self.is_least(reader, &dropped)? {
                    reader.untagged.dropped.add_all(&noted);
                    reader.go_to(end);
                    return Ok((Some(choice), Position::After));
                }
                any_is_valid |= fit == Fit::Valid;
                guards_secret |= fit == Fit::Valid
                    && (0..self.variants.len()).any(is_open)
                    && trial(reader, rank, Task::FindSecret).is_ok();
                let score = (dropped, fit);
                if best.as_ref().is_none_or(|(best, _)| score < *best) {
                    best = Some((score, choice));
                }
            }
            reader.rewind(start);
        }
        // `new` runs no rules, so it settles for what it can hold.
        let stands = |fit| any_is_valid || (fit == Fit::Invalid && !reader.checks_rules());
        Ok((best.map(|((_, fit), choice)| Choice { stands: stands(fit), ..choice }), Position::Before))
    }

    /// Whether no variant can read more of the value here: all that was dropped is keys that none has.
    fn is_least(&self, reader: &mut Reader<'_>, dropped: &Dropped) -> Result<bool, Failed> {
        if dropped.is_empty() || reader.found() != Found::Object {
            return Ok(dropped.is_empty());
        }
        let dialect = reader.dialect;
        Ok(*dropped == reader.open_keys(&|sent| !self.has_key(sent, dialect))?)
    }
}

fn has_secret(value: &impl Value, style: &Style) -> bool {
    fn keys_in(tree: &Input) -> usize {
        let items = tree.as_array().into_iter().flatten().map(keys_in);
        items.chain(tree.as_object().into_iter().flatten().map(|(_, value)| 1 + keys_in(value))).sum()
    }
    let keys = |output| keys_in(&Writer::tree(output, |writer| value.write(writer, style)));
    keys(Output::Stored) > keys(Output::Attributes)
}

fn question(reader: &Reader<'_>, model: TypeId) -> Question {
    let address = |claim: &Claim| match claim {
        Claim::Fields(record) | Claim::UnwatchedFields(record) => std::ptr::from_ref(*record).addr(),
        Claim::Name(key) => std::ptr::from_ref(*key).addr(),
        Claim::Removed(spec) => std::ptr::from_ref(*spec).addr(),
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
