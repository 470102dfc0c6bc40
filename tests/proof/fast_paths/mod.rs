//! Each short cut, against the general path or a plain oracle.

mod bridge;
mod dates;
mod keys;
mod numbers;
mod objects;
mod rules;
mod shapes;
mod text;
mod writing;
