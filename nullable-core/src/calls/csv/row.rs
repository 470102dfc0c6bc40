//! One row of a table as a model.

use crate::calls::form::OpenForm;
use crate::calls::work::OPTIONS;
use crate::contract::{FieldValue, Purpose, ReadingRow};
use crate::data::Settings;
use crate::errors::{Errors, Failed, Findings};

/// Reads and validates, as `parse` does, by the job that has its shortcuts for cells.
#[inline(always)]
pub fn parse<T: FieldValue>(row: &OpenForm<'_>, settings: &Settings<'_>) -> Result<T, Errors> {
    let mut reader = row.reader(Purpose::Parse, settings);
    let model = T::read(&mut reader, ReadingRow, OPTIONS);
    if let Ok(model) = &model
        && reader.report.proceed().is_ok()
    {
        model.check(&mut reader.report, OPTIONS);
    }
    row.outcome(&mut reader).map_err(Findings::into_errors)?;
    model.map_err(|Failed| unreachable!("a failure is always reported"))
}
