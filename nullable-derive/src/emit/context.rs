//! The variable `context` in an option's expression.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Type;

use crate::model::Model;

/// The user's own token, so that the binding has its hygiene.
fn find(tokens: TokenStream) -> Option<Ident> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let punct = |at: Option<usize>| match tokens.get(at?)? {
        TokenTree::Punct(punct) => Some((punct.as_char(), punct.spacing())),
        _ => None,
    };
    tokens.iter().enumerate().find_map(|(at, token)| match token {
        TokenTree::Group(group) => find(group.stream()),
        TokenTree::Ident(ident) if ident == "context" => {
            let is_member = match (punct(at.checked_sub(2)), punct(at.checked_sub(1))) {
                (Some(('.', Spacing::Joint)), _) => false,
                (Some((':', Spacing::Joint)), Some((':', _))) | (_, Some(('.', _))) => true,
                _ => false,
            };
            let is_call = matches!(tokens.get(at + 1), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis);
            let is_module = punct(Some(at + 1)) == Some((':', Spacing::Joint));
            (!is_member && !is_call && !is_module).then(|| ident.clone())
        }
        _ => None,
    })
}

/// The variable and its type, if the model has a context and `code` uses it.
pub fn used<'m>(model: &'m Model<'_>, code: &impl ToTokens) -> Option<(Ident, &'m Type)> {
    let context = model.options.context.as_ref()?;
    Some((find(code.to_token_stream())?, context))
}

/// `let context: &C = source.get();`, or nothing.
pub fn bind(model: &Model<'_>, code: &impl ToTokens, source: &TokenStream) -> Option<TokenStream> {
    used(model, code)
        .map(|(name, context)| quote!(#[allow(unused_variables)] let #name: &#context = #source.get();))
}
