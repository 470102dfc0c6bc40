//! The code of defaults.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, Ident};

use super::plan::Types;
use super::{at, context};
use crate::checked::{DefaultExpr, Dependent, Model, State, is_inferred};

impl ToTokens for State {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Self::Missing => quote!(__n::State::Missing),
            Self::Undefined => quote!(__n::State::Undefined),
            Self::Null => quote!(__n::State::Null),
        });
    }
}

impl Dependent {
    /// `{ let a = …; let b = …; body }`, with each sibling bound to what `reference` gives for it.
    pub(super) fn block(&self, reference: &dyn Fn(&Ident) -> TokenStream) -> TokenStream {
        let Self { output, body, .. } = self;
        let (patterns, references): (Vec<_>, Vec<_>) =
            self.siblings.iter().map(|(name, pattern)| (pattern, reference(name))).unzip();
        quote_spanned!(at(body)=> { #(let #patterns = #references;)* (|| #output #body)() })
    }
}

impl DefaultExpr {
    fn code(&self) -> Option<&Expr> {
        match self {
            Self::Bare | Self::State(_) | Self::Whole(_) | Self::EmptyObject => None,
            Self::Literal(expr) | Self::Inferred(expr) | Self::Expression(expr) => Some(expr),
            Self::Dependent(dependent) => Some(&dependent.body),
        }
    }

    /// Whether it is worked out from nothing: no input, no sibling and no context.
    pub(super) fn needs_no_reader(&self, model: &Model<'_>) -> bool {
        !matches!(self, Self::Dependent(_) | Self::EmptyObject)
            && self.code().is_none_or(|expr| context::used(model, expr).is_none())
    }

    /// An expression of type `Field<Value>`.
    pub(super) fn state(&self, types: &Types, sibling: &dyn Fn(&Ident) -> TokenStream) -> TokenStream {
        let Types { slot, storage, value, .. } = types;
        let expr = match self {
            Self::Bare => {
                return quote_spanned!(at(slot)=> <#storage as __n::BareDefault<#slot>>::bare_default());
            }
            Self::State(state) => return quote!(#state.field()),
            Self::Whole(expr) => {
                return quote_spanned!(at(expr)=> __n::whole_default::<#slot, #storage>(#expr));
            }
            Self::EmptyObject => return quote!(__n::Field::Missing),
            Self::Literal(expr) | Self::Inferred(expr) | Self::Expression(expr) => quote!(#expr),
            Self::Dependent(dependent) => dependent.block(sibling),
        };
        match self.code().is_some_and(is_inferred) {
            true => quote_spanned!(at(&expr)=> __n::Field::<#value>::Value(#expr)),
            false => quote_spanned!(at(&expr)=> __n::IntoState::<#value>::into_state(#expr)),
        }
    }

    /// What the presence table must know of it.
    pub(super) fn kind(
        &self,
        model: &Model<'_>,
        types: &Types,
        sibling_type: &dyn Fn(&Ident) -> TokenStream,
    ) -> TokenStream {
        let Types { slot, storage, value, .. } = types;
        let expr = match self {
            Self::Bare => return quote_spanned!(at(slot)=> <#storage as __n::BareDefault<#slot>>::KIND),
            Self::State(state) => return quote!(__n::DefaultKind::State(#state)),
            Self::Whole(_) => return quote_spanned!(at(slot)=> __n::whole_default_kind::<#slot, #storage>()),
            Self::EmptyObject => return quote!(__n::DefaultKind::Value),
            _ if self.is_plain_literal() || self.code().is_some_and(is_inferred) => {
                return quote!(__n::DefaultKind::Value);
            }
            Self::Literal(expr) | Self::Inferred(expr) | Self::Expression(expr) => quote!(#expr),
            Self::Dependent(dependent) => dependent.block(&|name| {
                let ty = sibling_type(name);
                quote!(__n::never::<#ty>())
            }),
        };
        let context = context::used(model, &expr)
            .map(|(name, context)| quote!(let #name = __n::never::<#context>(); _ = #name;));
        quote_spanned!(at(&expr)=> __n::default_kind::<#value, _>(&|| { #context #expr }))
    }

    /// A `DefaultSource` of nullable-core.
    pub(super) fn source(&self, model: &Model<'_>, types: &Types) -> TokenStream {
        let state = self.state(types, &|_| quote!());
        match (self, self.code().and_then(|expr| context::bind(model, expr, &quote!(__context)))) {
            (Self::Dependent(_), _) => quote!(__n::DefaultSource::FromSiblings),
            (Self::EmptyObject, _) => quote!(__n::DefaultSource::EmptyObject),
            (_, Some(context)) => quote!(__n::DefaultSource::FromContext(|__context| { #context #state })),
            (Self::Literal(_) | Self::State(_), None) => quote!(__n::DefaultSource::Literal(|| #state)),
            (Self::Bare, None) => {
                let Types { slot, storage, .. } = types;
                quote_spanned!(at(slot)=> __n::DefaultSource::Bare(<#storage as __n::BareDefault<#slot>>::bare_default))
            }
            _ => quote!(__n::DefaultSource::Expression(|| #state)),
        }
    }

    /// The value of a skipped field, whose type has no states.
    pub(super) fn whole(
        &self,
        model: &Model<'_>,
        ty: &syn::Type,
        sibling: &dyn Fn(&Ident) -> TokenStream,
    ) -> TokenStream {
        let expr = match self {
            Self::Whole(expr) => return quote!(#expr),
            Self::Bare | Self::State(_) | Self::EmptyObject => {
                return quote_spanned!(at(ty)=> <#ty as __n::SkippedDefault>::skipped_default());
            }
            Self::Literal(expr) | Self::Inferred(expr) | Self::Expression(expr) => quote!(#expr),
            Self::Dependent(dependent) => dependent.block(sibling),
        };
        let context = context::bind(model, &expr, &quote!(__reader.report.context));
        match self {
            Self::Literal(_) => {
                quote_spanned!(at(&expr)=> { #context __n::Literal::<#ty>::into_value(#expr) })
            }
            _ => quote!({ #context #expr }),
        }
    }
}
