//! Finds the variant of an untagged enum by trying each.
//!
//! Of those that have a place for the value, the one that leaves the fewest keys unread wins. Ties go
//! to a valid one, then to one that needs no coercion, then to the first. A choice made inside another
//! enum's trial is remembered if a lost try has looked into the value, so nesting never multiplies the tries.
//!
//! Under `like_serde` the first that has a place wins. Variants with names may then stand before the untagged
//! ones, and are tried as one.

use std::any::TypeId;
use std::mem;

use super::tagged::read_content;
use crate::contract::protected::has_secret;
use crate::contract::{Checkpoint, Choice, Coercion, FieldValue, Reader, UnreadKeys};
use crate::data::{EnumLayout, Found, Record, ValueOptions};
use crate::errors::{Failed, Fit};
use crate::models::read_newtype;

/// What is asked of the enum's own type.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Task {
    Build,
    BuildAndValidate,
    /// Fails unless what was last built has a write-only value.
    FindSecret,
}

/// Does a task for the variant of a rank.
pub(super) type VariantCode<'t> = dyn FnMut(&mut Reader<'_>, usize, Task) -> Result<(), Failed> + 't;

/// Where the tries have left the reader.
#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Before,
    /// The last try won, and its value is built. With the cursor's count from before that try.
    After {
        descents: usize,
    },
}

impl EnumLayout {
    /// Has `build` try the variants, and gives the rank of the winner, which is left in `built`. If the choice falls on
    /// the variant of rank `stored`, the reader is where it was, and `built` has no meaning.
    pub(in crate::models) fn read_best_fit<T: FieldValue>(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        stored: Option<usize>,
        built: &mut Option<T>,
        mut build: impl FnMut(&mut Reader<'_>, usize) -> Result<T, Failed>,
    ) -> Result<usize, Failed> {
        let trial = &mut |reader: &mut Reader<'_>, rank, task| {
            if task == Task::FindSecret {
                let secretive =
                    built.as_ref().filter(|built| has_secret(&|writer| built.write(writer, options)));
                return secretive.map(drop).ok_or(Failed);
            }
            let value = built.insert(build(reader, rank)?);
            if task == Task::BuildAndValidate && reader.report.proceed().is_ok() {
                reader.report.enforce(|report| value.check(report, options));
            }
            Ok(())
        };
        read_newtype(reader, options, |reader| self.choose(reader, TypeId::of::<T>(), stored, trial))
    }

    /// Finds the winner, and gives its rank. Unless that is the `stored` one, it has been built, and the reader is past it.
    fn choose(
        &'static self,
        reader: &mut Reader<'_>,
        model: TypeId,
        stored: Option<usize>,
        trial: &mut VariantCode<'_>,
    ) -> Result<usize, Failed> {
        let start = reader.checkpoint();
        let is_inner = reader.variants.open > 0;
        let known = is_inner.then(|| reader.known_choice(model)).flatten();
        reader.variants.open += 1;
        let postponed = reader.report.postponed();
        let descents = reader.cursor.descents();
        let (choice, mut progress) = match known {
            Some(choice) => (choice, Progress::Before),
            None if self.like_serde => {
                self.try_in_turn(reader, &start, trial).unwrap_or((None, Progress::Before))
            }
            None => self.try_counting(reader, trial).unwrap_or((None, Progress::Before)),
        };
        // What a trial has left open is settled by reading the winner again.
        if progress != Progress::Before
            && reader.report.postponed() != postponed
            && !reader.report.is_fitting()
        {
            reader.rewind(start);
            progress = Progress::Before;
        }
        let before_winner = match progress {
            Progress::Before => reader.cursor.descents(),
            Progress::After { descents } => descents,
        };
        if is_inner && known.is_none() && before_winner != descents {
            reader.remember_choice(start, model, choice);
        }
        let outcome = match choice {
            Some(Choice { rank, .. }) if Some(rank) == stored => {
                reader.rewind(start);
                Ok(rank)
            }
            Some(Choice { rank, .. }) if progress != Progress::Before => Ok(rank),
            // An enum around this one needs to know whether more than a rule is in the way.
            Some(Choice { rank, coercion, stands }) if stands || reader.report.is_fitting() => reader
                .with_coercion(coercion, |reader| self.try_one(reader, rank, Task::Build, trial))
                .map(|()| rank),
            _ => Err(self.refuse(reader, is_inner.then_some(model), trial)),
        };
        reader.variants.open -= 1;
        outcome
    }

    /// Does `task` for the variant of `rank`, or for the one that the input names if that has a name.
    pub(super) fn try_one(
        &'static self,
        reader: &mut Reader<'_>,
        rank: usize,
        task: Task,
        trial: &mut VariantCode<'_>,
    ) -> Result<(), Failed> {
        let variant = &self.variants[rank];
        let pick = &mut |reader: &mut Reader<'_>, rank| trial(reader, rank, task);
        if !self.is_untagged(variant) {
            return self.select(reader, &ValueOptions::DEFAULT, None, pick);
        }

        read_content(reader, variant, pick)
    }

    pub(super) fn untagged_ranks(&self) -> impl Iterator<Item = usize> {
        self.variants.iter().filter(|variant| self.is_untagged(variant)).map(|variant| variant.key.rank)
    }

    /// The rank that stands for all the variants with names, where some are untagged.
    pub(super) fn rank_of_named(&self) -> Option<usize> {
        self.named().next().filter(|_| self.is_mixed()).map(|variant| variant.key.rank)
    }

    /// serde's way: the first variant that has a place for the value wins.
    fn try_in_turn<'a>(
        &'static self,
        reader: &mut Reader<'a>,
        start: &Checkpoint<'a>,
        trial: &mut VariantCode<'_>,
    ) -> Result<(Option<Choice>, Progress), Failed> {
        for rank in self.rank_of_named().into_iter().chain(self.untagged_ranks()) {
            let descents = reader.cursor.descents();
            let unread = (reader.variants.counting > 0).then(|| reader.variants.unread.clone());
            let fitting = reader.report.begin_fitting();
            let built = self.try_one(reader, rank, Task::Build, trial);
            let fit = reader.report.end_fitting(fitting, built.is_ok());
            reader.report.proceed()?;
            let choice = Some(Choice { rank, coercion: reader.coercion(), stands: true });
            if fit == Some(Fit::Valid) {
                return Ok((choice, Progress::After { descents }));
            }
            unread.into_iter().for_each(|unread| reader.variants.unread = unread);
            reader.rewind(*start);
            if fit.is_some() {
                return Ok((choice, Progress::Before));
            }
        }
        Ok((None, Progress::Before))
    }

    #[inline(never)]
    fn try_counting(
        &'static self,
        reader: &mut Reader<'_>,
        trial: &mut VariantCode<'_>,
    ) -> Result<(Option<Choice>, Progress), Failed> {
        reader.variants.counting += 1;
        let outcome = self.try_each(reader, trial);
        reader.variants.counting -= 1;
        outcome
    }

    /// Tries each variant with no coercion, and then each with it, until one cannot be bettered.
    fn try_each(
        &'static self,
        reader: &mut Reader<'_>,
        trial: &mut VariantCode<'_>,
    ) -> Result<(Option<Choice>, Progress), Failed> {
        let rounds: &[Coercion] = match reader.coercion() {
            Coercion::AsDeclared => &[Coercion::Never, Coercion::AsDeclared],
            Coercion::Never => &[Coercion::Never],
            Coercion::Always => &[Coercion::Always],
        };
        let tries = rounds.iter().flat_map(|coercion| (0..self.variants.len()).map(|rank| (rank, *coercion)));
        let start = reader.checkpoint();
        let mut any_is_valid = false;
        let mut guards_secret = false;
        let mut best: Option<((UnreadKeys, Fit), Choice)> = None;
        for (rank, coercion) in tries {
            let descents = reader.cursor.descents();
            let outer = mem::take(&mut reader.variants.unread);
            let fitting = reader.report.begin_fitting();
            let built = reader
                .with_coercion(coercion, |reader| self.try_one(reader, rank, Task::BuildAndValidate, trial));
            let fit = reader.report.end_fitting(fitting, built.is_ok());
            let noted = mem::replace(&mut reader.variants.unread, outer);
            reader.report.proceed()?;
            // A map would write out what an earlier variant keeps to itself.
            let is_open = |rank: usize| self.variants[rank].record().is_some_and(Record::is_open);
            let fit = fit.filter(|_| {
                !(guards_secret && is_open(rank))
                    || (built.is_ok() && trial(reader, rank, Task::FindSecret).is_ok())
            });
            if let Some(fit) = fit {
                let choice = Choice { rank, coercion, stands: true };
                let end = reader.cursor.position();
                reader.cursor.go_to(start.position);
                // What is left of a shared object is not noted yet, as others may still read it.
                let mut unread =
                    if reader.is_shared() { reader.open_keys(&|_| true)? } else { UnreadKeys::default() };
                unread.add_all(&noted);
                if fit == Fit::Valid && self.is_least(reader, &unread)? {
                    reader.variants.unread.add_all(&noted);
                    reader.cursor.go_to(end);
                    return Ok((Some(choice), Progress::After { descents }));
                }
                any_is_valid |= fit == Fit::Valid;
                guards_secret |= fit == Fit::Valid
                    && (0..self.variants.len()).any(is_open)
                    && trial(reader, rank, Task::FindSecret).is_ok();
                let score = (unread, fit);
                if best.as_ref().is_none_or(|(best, _)| score < *best) {
                    best = Some((score, choice));
                }
            }
            reader.rewind(start);
        }
        // `new` runs no rules, so it settles for what it can hold.
        let stands = |fit| any_is_valid || (fit == Fit::Invalid && !reader.checks_rules());
        Ok((best.map(|((_, fit), choice)| Choice { stands: stands(fit), ..choice }), Progress::Before))
    }

    /// Whether no variant can read more of the value here: all that was dropped is keys that none has.
    fn is_least(&self, reader: &mut Reader<'_>, unread: &UnreadKeys) -> Result<bool, Failed> {
        if unread.is_empty() || reader.cursor.found() != Found::Object {
            return Ok(unread.is_empty());
        }
        let dialect = reader.cursor.dialect();
        Ok(*unread == reader.open_keys(&|sent| !self.has_key(sent, dialect))?)
    }
}
