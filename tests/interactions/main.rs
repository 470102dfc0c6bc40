//! Where two features meet: nothing is lost, forged or guessed.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod created;
mod dates;
mod defaults;
mod error_size;
mod hidden_state;
mod keyless;
mod numbers;
mod policies;
mod restating;
#[cfg(feature = "schemars")]
mod schemas;
mod shared_keys;
mod sources;
mod untagged;
mod variant_patches;
mod wrappers;
