//! What the async methods do: all the reading at once, and then the checks that it has noted.

use super::OptionsFor;
use super::call::{Call, Raw};
use super::run::{self, OPTIONS};
use crate::contract::{FieldValue, Purpose, Reader};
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
    fn read(call: &Call<'_>, mut read: impl FnMut(&mut Reader<'_>) -> Result<T, Failed>) -> Self {
        let mut value = Err(Failed);
        let findings = call.find(&mut |reader| {
            value = read(reader);
            run::finish(reader);
        });
        Self { value, findings }
    }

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
    Unchecked::read(&call::<T>(raw, settings), run::read)
}

pub fn patched<T: FieldValue>(mut copy: T, raw: Raw<'_>, settings: Settings<'_>) -> Unchecked<T> {
    let Unchecked { value, findings } =
        Unchecked::read(&call::<T>(raw, settings), |reader| run::merge(&mut copy, reader));
    Unchecked { value: value.map(|()| copy), findings }
}

pub fn validate<T: FieldValue>(value: &T, settings: Settings<'_>) -> Unchecked<()> {
    let mut report = Report::new(&Settings { async_checks: AsyncChecks::Noted, ..settings });
    value.check(&mut report, OPTIONS);
    Unchecked { value: Ok(()), findings: report.outcome() }
}
