//! `SystemTime`, as a date and time in UTC.

use std::time::{Duration, SystemTime};

use chrono::{DateTime, TimeDelta, Utc};

/// Past chrono's range it is the end of that, which is no valid date either.
fn to_chrono(time: SystemTime) -> DateTime<Utc> {
    let size = |since: Duration| TimeDelta::from_std(since).unwrap_or(TimeDelta::MAX);
    match time.duration_since(SystemTime::UNIX_EPOCH) {
        Ok(after) => DateTime::UNIX_EPOCH.checked_add_signed(size(after)).unwrap_or(DateTime::<Utc>::MAX_UTC),
        Err(before) => DateTime::UNIX_EPOCH
            .checked_sub_signed(size(before.duration()))
            .unwrap_or(DateTime::<Utc>::MIN_UTC),
    }
}

fn from_chrono(moment: DateTime<Utc>) -> Option<SystemTime> {
    let since = moment - DateTime::UNIX_EPOCH;
    match since.to_std() {
        Ok(after) => SystemTime::UNIX_EPOCH.checked_add(after),
        Err(_) => SystemTime::UNIX_EPOCH.checked_sub(since.abs().to_std().ok()?),
    }
}

super::by_way_of_chrono!(SystemTime as DateTime<Utc>: from_chrono, to_chrono;);
