//! The codec of a value under `like_serde`, which the compiler picks by the traits of its type.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Type;

use super::{at, bounds};
use crate::checked::{Both, FieldOptions, Model};
use crate::spelling::{arguments, inside, is_primitive, parts};

/// The storage of a type that has no parameters, and whose value need not be one of ours.
pub fn storage(concrete: &TokenStream, span: Span) -> TokenStream {
    quote_spanned!(span=> __n::Holds<{ __n::Probe::<#concrete>::CAPACITY + __n::OptionProbe::<#concrete>::CAPACITY }>)
}

#[derive(Clone, Copy)]
pub struct Picker<'p> {
    model: &'p Model<'p>,
    traits: Both<bool>,
    /// Whether an option of ours has set the form, so that serde's is not wanted.
    has_own_form: bool,
    is_key: bool,
}

/// A value's type with no parameters, and as it was written if that is known.
pub struct Value<'v>(pub TokenStream, pub Option<&'v Type>);

impl<'p> Picker<'p> {
    pub fn new(model: &'p Model<'p>, options: &FieldOptions, is_key: bool) -> Self {
        Self {
            model,
            traits: options.inherited.serde.unwrap_or_default(),
            has_own_form: options.date.is_some(),
            is_key,
        }
    }

    fn concrete(&self, ty: &Type) -> TokenStream {
        let ty = bounds::concrete(self.model, ty);
        quote!(#ty)
    }

    /// The key, the storage of an item, and its value, if the type is spelled as a collection.
    fn parts<'v>(
        &self,
        Value(_, written): &Value<'v>,
    ) -> Option<(Option<Value<'v>>, TokenStream, TokenStream, Value<'v>)> {
        let (key, item) = parts((*written)?).filter(|_| !self.is_key)?;
        let slot = self.concrete(item);
        let storage = storage(&slot, at(item));
        let value =
            Value(quote!(<#storage as __n::Storage<#slot>>::Value), Some(inside(item, &["Option", "Field"])));
        Some((key.map(|key| Value(self.concrete(key), Some(key))), slot, storage, value))
    }

    fn way(&self, value: &Value<'_>) -> TokenStream {
        let ty = &value.0;
        let is_collection = self.parts(value).map_or(quote!(false), |(key, item, ..)| {
            let key = key.map_or(quote!(__n::usize), |key| key.0);
            quote!(__n::IsCollection::<#ty, #key, #item>::YES)
        });
        let is_native =
            if self.is_key { quote!(__n::IsScalar::<#ty>::YES) } else { quote!(__n::IsNative::<#ty>::YES) };
        let prefers_serde =
            if self.has_own_form { quote!(false) } else { quote!(__n::PrefersSerde::<#ty>::YES) };
        quote_spanned!(at(ty)=> __n::Way<{ __n::way(#is_collection, #is_native, #prefers_serde) }>)
    }

    pub fn codec(&self, value: &Value<'_>) -> TokenStream {
        if value.1.is_some_and(is_primitive) {
            return quote!(__n::Own);
        }
        let by_parts = self.parts(value).map_or(quote!(__n::Own), |(key, _, storage, item)| {
            let keys = key.map_or(quote!(__n::Own), |key| Self { is_key: true, ..*self }.codec(&key));
            let items = self.codec(&item);
            quote!(__n::Within<#keys, #storage, #items>)
        });
        let read = if self.traits.read { quote!(__n::Serde) } else { self.if_able("CanDeserialize", value) };
        let written = match self.traits.written {
            true if self.is_key => quote!(__n::AsKey),
            true => quote!(__n::Serde),
            false => self.if_able("CanSerialize", value),
        };
        let way = self.way(value);
        quote_spanned!(at(&value.0)=> <#way as __n::Pick<#by_parts, __n::BySerde<#read, #written>>>::Codec)
    }

    /// Who reads or writes a value that serde's derive does not ask to. Storage needs its trait, if it has that.
    fn if_able(&self, probe: &str, Value(ty, written): &Value<'_>) -> TokenStream {
        let is_known = |written: &Type| self.concrete(written).to_string() == quote!(#written).to_string();
        if !written.is_some_and(is_known) {
            return quote!(__n::Elsewhere);
        }
        let probe = format_ident!("{probe}");
        quote!(<__n::Able<{ __n::#probe::<#ty>::YES }> as __n::SerdeOrNobody>::Type)
    }

    /// A constant that says whether serde would read or write a model whose options it knows nothing of. `None`
    /// where the spelling rules that out.
    pub fn hides_options(&self, value: &Value<'_>) -> Option<TokenStream> {
        let held: Vec<_> = arguments(value.1?)
            .into_iter()
            .filter(|ty| !is_primitive(ty))
            .map(|ty| self.concrete(ty))
            .collect();
        let ty = &value.0;
        let way = self.way(value);
        let inner = self.parts(value).and_then(|(.., item)| self.hides_options(&item)).into_iter();
        let is_used = self.traits.read || self.traits.written;
        (is_used && !held.is_empty()).then(|| quote!((<#way>::IS_SERDE && (__n::HasOptions::<#ty>::YES #(|| __n::HasOptions::<#held>::YES)*)) #(|| #inner)*))
    }
}

/// A constant that says whether a model that is spelled in `ty` has a write-only field.
pub fn holds_secrets(model: &Model<'_>, ty: &Type) -> TokenStream {
    let held = arguments(ty)
        .into_iter()
        .chain([ty])
        .filter(|ty| !is_primitive(ty))
        .map(|ty| bounds::concrete(model, ty));
    quote!(false #(|| __n::HasSecrets::<#held>::YES)*)
}

/// Says of a model that serde's traits would pass over some of what it declares.
pub fn markers(model: &Model<'_>) -> Option<TokenStream> {
    model.serde.filter(|_| model.options.serde.is_none())?;
    let name = model.name;
    let generics = bounds::without_defaults(model.generics);
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let has_options = !model.options.checks.is_empty()
        || !model.options.transforms.is_empty()
        || model.planned().any(|field| field.declares_options);
    let has_secrets = model.planned().any(|field| field.declares_secret);
    let markers =
        [has_options.then(|| quote!(DeclaresOptions)), has_secrets.then(|| quote!(DeclaresSecrets))]
            .into_iter()
            .flatten();
    Some(quote!(#(impl #parameters __n::#markers for #name #arguments #bounds {})*))
}

/// A warning for each field that serde keeps out of its output, and that ours has.
pub fn warnings(model: &Model<'_>) -> TokenStream {
    let warnings = model.planned().filter_map(|field| {
        let option = field.hidden_from_serde.as_ref()?;
        let ours = if option == "skip" { "`#[attr(skip)]` or " } else { "" };
        let note = format!(
            "`to_json` writes `{}` in spite of `#[serde({option})]`: put `#[attr(like_serde)]` on the type, or {ours}`#[attr(write_only)]` on the field",
            field.rust_name(),
        );
        let used = quote_spanned!(option.span()=> WRITTEN_BY_NULLABLE);
        Some(quote!(const _: () = { #[deprecated(note = #note)] const WRITTEN_BY_NULLABLE: () = (); #used };))
    });
    warnings.collect()
}
