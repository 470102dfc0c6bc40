//! What fails to compile, and what the compiler then says.
//!
//! After a change of wording, `TRYBUILD=overwrite cargo test --test mistakes` records the messages anew.

mod package;

#[test]
fn each_mistake_gets_its_message() {
    trybuild::TestCases::new().compile_fail("tests/mistakes/cases/*.rs");
}
