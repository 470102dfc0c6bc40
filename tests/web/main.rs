//! Schemas, OpenAPI, TypeScript and HTTP. Run with `--all-features`.

#[cfg(any(feature = "axum", feature = "actix"))]
mod http;
#[cfg(feature = "utoipa")]
mod openapi;
#[cfg(feature = "schemars")]
mod schema;
#[cfg(all(feature = "typescript", feature = "schemars"))]
mod typescript;

/// Leaves a file for the tools of `.ci/browser/run`, which names the folder.
#[cfg(any(feature = "utoipa", all(feature = "typescript", feature = "schemars")))]
fn export(name: &str, content: impl FnOnce() -> String) {
    if let Some(folder) = std::env::var_os("NULLABLE_EXPORTS") {
        std::fs::write(std::path::Path::new(&folder).join(name), content()).unwrap();
    }
}
