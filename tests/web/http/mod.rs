mod client;
#[cfg(feature = "schemars")]
mod example;
mod extractors;
