//! What the async methods do: all the reading at once, and then the checks that it has noted.

use super::OptionsFor;
use super::call::{Call, Raw};
use super::work::{Merge, OPTIONS, Read};
use crate::contract::{FieldValue, Purpose};
use crate::data::{AsyncChecks, Settings};
use crate::errors::{CheckError, Failed, Findings, Report};

/// Fails the build if a sync call on `$model` would leave out an async check. `$validates` is false for a
/// call that runs no rules.
macro_rules! refuse_async {
    ($model:ty, $validates:literal) => {
        if false {
            <$model as crate::contract::FieldValue>::__refuse_async::<$validates>();
        }
    };
}

pub(super) use refuse_async;

/// The outcome of a call whose async checks are still to run.
#[must_use]
pub struct Unchecked<T> {
    value: Result<T, Failed>,
    findings: Result<(), Findings>,
}

impl<T> Unchecked<T> {
    pub async fn check<M>(self, options: impl OptionsFor<M> + Sync) -> Result<T, CheckError> {
        if let Err(findings) = self.findings {
            findings.settle(&|| options.settings().context).await?;
        }
        Ok(self.value.expect("a failure is always reported"))
    }
}

fn call<'a, T: FieldValue>(raw: Raw<'a>, settings: Settings<'a>) -> Call<'a> {
    Call {
        raw,
        settings: Settings { async_checks: AsyncChecks::Noted, ..settings },
        purpose: Purpose::Parse,
        record: T::RECORD,
    }
}

pub fn parse<T: FieldValue>(raw: Raw<'_>, settings: Settings<'_>) -> Unchecked<T> {
    let mut value = Err(Failed);
    let findings = call::<T>(raw, settings).find(&mut Read(&mut value));
    Unchecked { value, findings }
}

pub fn patched<T: FieldValue>(mut copy: T, raw: Raw<'_>, settings: Settings<'_>) -> Unchecked<T> {
    let findings = call::<T>(raw, settings).find(&mut Merge(&mut copy));
    Unchecked { value: Ok(copy), findings }
}

pub fn validate<T: FieldValue>(value: &T, settings: Settings<'_>) -> Unchecked<()> {
    let mut report = Report::for_program(&Settings { async_checks: AsyncChecks::Noted, ..settings });
    value.check(&mut report, OPTIONS);
    Unchecked { value: Ok(()), findings: report.outcome() }
}
