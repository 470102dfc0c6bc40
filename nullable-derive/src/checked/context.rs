//! Where an option's expression names the variable `context`.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

use crate::attr::{Argument, Written};
use crate::mistakes::Mistakes;

pub struct Mention {
    /// The user's own token, so that a binding has its hygiene.
    pub variable: Ident,
    /// Whether a dot follows, so that it cannot be a parameter or a `let` of the expression's own.
    is_read: bool,
}

impl Mention {
    pub fn first(tokens: TokenStream) -> Option<Self> {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let punct = |at: Option<usize>| match tokens.get(at?)? {
            TokenTree::Punct(punct) => Some((punct.as_char(), punct.spacing())),
            _ => None,
        };
        tokens.iter().enumerate().find_map(|(at, token)| match token {
            TokenTree::Group(group) => Self::first(group.stream()),
            TokenTree::Ident(ident) if ident == "context" => {
                let is_member = match (punct(at.checked_sub(2)), punct(at.checked_sub(1))) {
                    (Some(('.', Spacing::Joint)), _) => false,
                    (Some((':', Spacing::Joint)), Some((':', _))) | (_, Some(('.', _))) => true,
                    _ => false,
                };
                let is_call = matches!(tokens.get(at + 1), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis);
                let next = punct(Some(at + 1));
                let is_module = next == Some((':', Spacing::Joint));
                (!is_member && !is_call && !is_module)
                    .then(|| Self { variable: ident.clone(), is_read: matches!(next, Some(('.', _))) })
            }
            _ => None,
        })
    }
}

pub fn refuse_unbound(options: &[Written], is_declared: bool, mistakes: &mut Mistakes) {
    for option in options {
        let Argument::Expr(expr) = &option.argument else { continue };
        let Some(Mention { variable, is_read: true }) = Mention::first(expr.to_token_stream()) else {
            continue;
        };
        if option.name == "omit_if" {
            mistakes.add(variable, "writing takes no context: go by the value alone");
        } else if option.name == "serialize_default" {
            mistakes.add(variable, "writing takes no context: use a constant, or a `default`");
        } else if !is_declared {
            mistakes.add(
                variable,
                "this type has no context: declare one on it with `#[attr(context = YourType)]`",
            );
        }
    }
}
