//! The manual. [`options`] and [`rules`] are the reference of `#[attr(…)]`.
//!
#![cfg_attr(feature = "derive", doc = nullable_derive::__manual_page!("README.md"))]

macro_rules! pages {
    ($($name:ident: $file:literal,)*) => {$(
        #[cfg_attr(feature = "derive", doc = nullable_derive::__manual_page!($file))]
        #[cfg_attr(not(feature = "derive"), doc = include_str!(concat!("../", $file)))]
        pub mod $name {}
    )*};
}

pages! {
    presence: "docs/presence.md",
    coercion: "docs/coercion.md",
    options: "docs/options.md",
    enums: "docs/enums.md",
    rules: "docs/rules.md",
    access: "docs/access.md",
    async_checks: "docs/async-checks.md",
    errors: "docs/errors.md",
    languages: "docs/languages.md",
    patching: "docs/patching.md",
    storage: "docs/storage.md",
    sources: "docs/sources.md",
    forms: "docs/forms.md",
    csv: "docs/csv.md",
    formats: "docs/formats.md",
    schemas: "docs/schemas.md",
    web: "docs/web.md",
    openapi: "docs/openapi.md",
    typescript: "docs/typescript.md",
    extending: "docs/extending.md",
    describing: "docs/describing.md",
    limits: "docs/limits.md",
    from_serde: "docs/from-serde.md",
    from_structure: "docs/from-structure.md",
    performance: "docs/performance.md",
    architecture: "docs/architecture.md",
}

#[doc(no_inline)]
pub use web as axum;
