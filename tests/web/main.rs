//! Schemas and HTTP. Run with `--features axum,schemars`.

#[cfg(feature = "axum")]
mod http;
#[cfg(feature = "schemars")]
mod schema;
