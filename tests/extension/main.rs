//! What another crate can build on: rules on its own types, its own containers, and descriptions.

mod containers;
mod description;
mod manual;
#[path = "../proof/shared/own.rs"]
mod own;
mod reach;
mod subjects;
#[path = "../support/mod.rs"]
mod support;
