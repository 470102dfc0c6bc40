//! Which rules fit which of the built-in types.

mod collections;
mod numbers;
mod text;
