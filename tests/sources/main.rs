//! Changes to a stored model, and input from forms, serde, files and streams.

#[path = "../support/mod.rs"]
mod support;

mod assign;
mod changed;
mod encodings;
mod examples;
mod form;
mod inert;
mod lines;
mod locate;
mod messages;
mod pairs;
mod patch;
mod patch_custom;
mod patch_enums;
mod patch_null;
mod refill;
mod serde_bridge;
mod serde_field;
mod talk;
