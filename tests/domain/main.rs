//! Modelling a domain: rules, contexts, shapes and types.

#[path = "../support/mod.rs"]
mod support;

mod checks;
mod collections;
mod context;
mod custom_types;
mod enums;
mod flatten;
mod generics;
mod hygiene;
mod lints;
mod names;
mod newtypes;
mod numbers;
mod outcome;
mod pitfalls;
mod siblings;
mod structs;
mod text;
mod types;
mod untagged;
