//! The constant `Key` of a field, a variant, a tag or a prefix.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::LitStr;

use crate::checked::Model;

pub enum Key {
    /// It has one name, in one case. These are the arguments of `Key::named`, which `Plan::usual` takes too.
    Usual(TokenStream),
    /// An expression for one that has aliases, or is read in any case.
    Spelled(TokenStream),
    /// An expression for one that has no name.
    Nameless(TokenStream),
}

impl Key {
    pub fn none() -> Self {
        Self::Nameless(quote!(__n::Key::NONE))
    }

    /// It comes with `"name":` in the form that the reader and the writer copy whole, unless that needs escapes.
    pub fn named(rank: usize, name: &LitStr, rust_name: &str) -> Self {
        let text = name.value();
        let mut quoted = String::new();
        if !text.bytes().any(|byte| byte < b' ' || byte == b'"' || byte == b'\\') {
            quoted = format!("\"{text}\":");
            quoted += &"\0".repeat(32_usize.saturating_sub(quoted.len()));
        }
        Self::Usual(quote!(#rank, #name, #rust_name, #quoted))
    }

    pub fn with_aliases(self, aliases: &[LitStr]) -> Self {
        if aliases.is_empty() { self } else { Self::Spelled(quote!(#self.with_aliases(&[#(#aliases),*]))) }
    }

    /// Has it be read as the type's `any_case` says.
    pub fn in_case_of(self, model: &Model<'_>) -> Self {
        if model.options.any_case { Self::Spelled(quote!(#self.in_any_case())) } else { self }
    }
}

impl ToTokens for Key {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Usual(arguments) => tokens.extend(quote!(__n::Key::named(#arguments))),
            Self::Spelled(expression) | Self::Nameless(expression) => expression.to_tokens(tokens),
        }
    }
}
