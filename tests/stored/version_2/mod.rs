//! Format version 2: the output of commit d6ebfdd, which adds `to_trusted_json`. It has the cases of version 1 again,
//! and one for each type and option that came since.

mod like_serde;
mod options;
mod types;

use crate::case::Cases;

pub fn cases() -> Cases {
    let mut cases = Cases::default();
    crate::version_1::cases::each(&mut cases);
    types::each(&mut cases);
    options::each(&mut cases);
    like_serde::each(&mut cases);
    cases
}

#[test]
fn format_version_2_opens_whole() {
    cases().assert_open_whole(include_str!("../version-2.jsonl"));
}
