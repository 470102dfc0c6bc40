//! The derive macro of `nullable-core`. Depend on that crate, which re-exports it.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod attr;
mod checked;
mod emit;
mod manual;
mod mistakes;
mod spelling;
mod vocabulary;
mod warning;

use checked::{Model, SerdeOptions};
use mistakes::Mistakes;
use proc_macro::TokenStream;

/// Implements `Attributes` for a struct or an enum, as its `#[attr(…)]` options say.
#[proc_macro_derive(Attributes, attributes(attr, serde))]
pub fn derive_attributes(input: TokenStream) -> TokenStream {
    let mut input = syn::parse_macro_input!(input as syn::DeriveInput);
    // As generated code, the uses of a deprecated type's name raise no warning.
    input.ident.set_span(proc_macro2::Span::call_site().located_at(input.ident.span()));
    let mut mistakes = Mistakes::default();
    let serde = SerdeOptions::of_type(&input, &mut mistakes);
    let model = Model::check(&input, serde.as_ref(), &mut mistakes);
    let warnings = std::mem::take(&mut mistakes.warnings);
    let mut code = match mistakes.into_errors() {
        None => emit::model(&model),
        Some(errors) if model.is_emittable() => {
            [errors.to_compile_error(), emit::model(&model)].into_iter().collect()
        }
        Some(errors) => emit::stub(&model, &errors),
    };
    code.extend(warnings.iter().map(warning::Warning::code));
    code.into()
}

/// The text of a page of the manual, for the docs of `nullable-core`.
#[doc(hidden)]
#[proc_macro]
pub fn __manual_page(file: TokenStream) -> TokenStream {
    let page = manual::page(&syn::parse_macro_input!(file as syn::LitStr));
    page.map_or_else(syn::Error::into_compile_error, quote::ToTokens::into_token_stream).into()
}
