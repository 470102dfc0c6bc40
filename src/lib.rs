//! Compiles and runs the code of the README and the manual, as doctests.

#![cfg(doctest)]

macro_rules! pages {
    ($($(#[$gate:meta])* $name:ident: $path:literal,)*) => {$(
        $(#[$gate])*
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme: "../README.md",
    #[cfg(feature = "axum")]
    web: "../docs/web.md",
    #[cfg(all(feature = "axum", feature = "utoipa"))]
    openapi: "../docs/openapi.md",
    #[cfg(feature = "typescript")]
    typescript: "../docs/typescript.md",
    access: "../docs/access.md",
    async_checks: "../docs/async-checks.md",
    #[cfg(feature = "i18n")]
    languages: "../docs/languages.md",
    coercion: "../docs/coercion.md",
    describing: "../docs/describing.md",
    errors: "../docs/errors.md",
    extending: "../docs/extending.md",
    from_serde: "../docs/from-serde.md",
    from_structure: "../docs/from-structure.md",
    limits: "../docs/limits.md",
    options: "../docs/options.md",
    enums: "../docs/enums.md",
    formats: "../docs/formats.md",
    forms: "../docs/forms.md",
    #[cfg(feature = "csv")]
    csv: "../docs/csv.md",
    patching: "../docs/patching.md",
    presence: "../docs/presence.md",
    rules: "../docs/rules.md",
    #[cfg(feature = "schemars")]
    schemas: "../docs/schemas.md",
    sources: "../docs/sources.md",
    storage: "../docs/storage.md",
}
