//! `Duration`: `{"secs": 1, "nanos": 0}` as in serde, or a number of the unit that `timestamp` names.

use std::time::Duration;

use crate::contract::record::{Absence, KeyRun, Phase};
use crate::contract::{
    Change, FieldValue, Job, Kind, Ordered, Reader, Refusal, accept_any_context, describe_model,
    describe_scalar, merge_rewritten,
};
use crate::data::{DateForm, Digits, Found, Record, UnknownPolicy, ValueOptions};
use crate::description::{ScalarKind, Type};
use crate::errors::{Expected, Failed, messages};
use crate::models::{describe_struct, finish_record, finish_record_or_list, read_newtype};
use crate::plan::{Own, OwnPlan, Rewritten, required_part};
use crate::wire::{Token, Writer};

const NANOS: u128 = 1_000_000_000;
const EXPECTED: Expected<'_> = Expected("duration", "a duration");

const SECS: OwnPlan<u64> = required_part(0, "secs");
const SUBSEC: OwnPlan<u32> = required_part(1, "nanos");
static PARTS: Record = Record::new(&[SECS.declared.key, SUBSEC.declared.key], &[], UnknownPolicy::Deny);

fn of_nanos(nanos: u128) -> Option<Duration> {
    Some(Duration::new((nanos / NANOS).try_into().ok()?, (nanos % NANOS) as u32))
}

fn read_parts(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Duration, Failed> {
    let found = reader.cursor.found();
    if matches!(found, Found::Number | Found::Text) {
        let advice = r#"write {"secs": 90, "nanos": 0}"#;
        return Err(reader.refuse(|| messages::unreadable(EXPECTED, found, advice)));
    }
    let mut secs = None;
    let mut nanos = None;
    let visit = &mut |reader: &mut Reader<'_>, phase: Phase, rank| match rank {
        0 => SECS.fill(reader, job, phase, &mut secs),
        1 => SUBSEC.fill(reader, job, phase, &mut nanos),
        _ => Ok(()),
    };
    let strict = ValueOptions { like_serde: false, ..*options };
    read_newtype(reader, &strict, |reader| match options.like_serde {
        true => finish_record_or_list(reader, &PARTS, &KeyRun::unopened(Absence::Missing), 2, visit),
        false => finish_record(reader, &PARTS, &KeyRun::unopened(Absence::Missing), visit),
    })?;
    let nanos = u128::from(secs.ok_or(Failed)?) * NANOS + u128::from(nanos.ok_or(Failed)?);
    of_nanos(nanos)
        .ok_or_else(|| reader.report.add(|| messages::unreadable(EXPECTED, found, "it is too long")))
}

fn read_count(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<Duration, Failed> {
    let advice = match options.date {
        DateForm::Seconds => "give the seconds, from 0 on and to the nanosecond at most",
        _ => "give the milliseconds, from 0 on and to the nanosecond at most",
    };
    let count =
        |text: &str| Digits::parse(text).and_then(|digits| of_nanos(digits.scaled(options.date.places())?));
    reader.number(options, EXPECTED, |token, coerce| match token {
        Token::Number(number) if number.is_rounded() => Err(Refusal::ROUNDED),
        Token::Number(number) => number.with_text(count).ok_or(Refusal::Content(advice)),
        Token::Text(text) if coerce => count(text.trim()).ok_or(Refusal::Content(advice)),
        _ => Err(Refusal::Kind),
    })
}

impl FieldValue for Duration {
    const KIND: Kind = Kind::Duration;

    fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        if options.date == DateForm::Iso {
            read_parts(reader, job, options)
        } else {
            read_count(reader, options)
        }
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, options: &ValueOptions) {
        if options.date != DateForm::Iso {
            return writer.fixed_point(self.as_nanos().cast_signed(), options.date.places());
        }
        let braces = writer.begin_object();
        SECS.write_field(writer, &self.as_secs());
        SUBSEC.write_field(writer, &self.subsec_nanos());
        writer.end_object(braces);
    }

    #[inline]
    fn __describe(options: &ValueOptions) -> Type {
        if options.date != DateForm::Iso {
            return describe_scalar::<Self>(ScalarKind::Duration { unit: options.date }, options);
        }
        describe_model::<Self>("Duration", "", || {
            describe_struct(&PARTS, vec![SECS.describe(""), SUBSEC.describe("")])
        })
    }

    #[inline]
    fn null_equivalent() -> Option<Self> {
        Some(Self::ZERO)
    }

    #[inline]
    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        merge_rewritten(self, reader, change, &Rewritten(&Own, options))
    }
}

accept_any_context!(Duration);

#[diagnostic::do_not_recommend]
impl Ordered for Duration {
    type Bound = Self;

    fn to_bound(&self) -> Self {
        *self
    }
}
