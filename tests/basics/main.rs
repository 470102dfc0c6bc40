//! The main job: derive, construct, validate and write.

#[path = "../support/mod.rs"]
mod support;

mod coercion;
mod colander;
mod cstruct;
mod dates;
mod defaults;
mod errors;
mod field;
mod hygiene;
mod input;
mod names;
mod output;
mod presence;
mod sources;
mod structure;
mod transforms;
mod trial;
mod types;
mod valibot;
