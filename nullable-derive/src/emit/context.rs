//! The variable `context` in an option's expression.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::Type;

use crate::checked::{Mention, Model};

/// The variable and its type, if the model has a context and `code` uses it.
pub fn used<'m>(model: &'m Model<'_>, code: &impl ToTokens) -> Option<(Ident, &'m Type)> {
    let context = model.options.context.as_ref()?;
    Some((Mention::first(code.to_token_stream())?.variable, context))
}

/// `let context: &C = source.get();`, or nothing.
pub fn bind(model: &Model<'_>, code: &impl ToTokens, source: &TokenStream) -> Option<TokenStream> {
    used(model, code).map(|(name, context)| quote!(let #name: &#context = #source.get(); _ = #name;))
}
