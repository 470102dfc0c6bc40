//! The bounds that a model's type parameters need, and its demand for a context.

mod held;
mod inferred;
mod stand_in;
mod walk;

pub use held::{once_known, own_bounds};
use inferred::InferredBounds;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use syn::{GenericArgument, GenericParam, Generics, Ident, Type, parse_quote, parse_quote_spanned};

use self::walk::{Next, Visitor, walk};
use super::at;
use super::foreign::Picker;
use super::plan::Types;
use crate::checked::{Codec, Field, FieldOptions, Model, Transform};
use crate::spelling::is_surely_native;

pub fn without_defaults(generics: &Generics) -> Generics {
    let mut generics = generics.clone();
    for parameter in &mut generics.params {
        match parameter {
            GenericParam::Type(parameter) => parameter.default = None,
            GenericParam::Const(parameter) => parameter.default = None,
            GenericParam::Lifetime(_) => {}
        }
    }
    generics
}

pub fn generics(model: &Model<'_>) -> Generics {
    let mut generics = without_defaults(model.generics);
    if !generics.params.is_empty() {
        generics.make_where_clause().predicates.extend(InferredBounds::of(model).predicates);
    }
    generics
}

impl FieldOptions {
    pub(super) fn is_transformed_by_function(&self) -> bool {
        self.transform_field.is_some()
            || self.transforms.iter().any(|step| matches!(step, Transform::Function(_)))
    }
}

pub fn needs_context(model: &Model<'_>) -> Option<TokenStream> {
    let declared = model.options.context.is_some();
    let values = InferredBounds::of(model).read;
    (declared || !values.is_empty()).then(
        || quote!(const NEEDS_CONTEXT: __n::bool = #declared #(|| <<#values as __n::Slot>::Value as __n::FieldValue>::NEEDS_CONTEXT)*;),
    )
}

/// What must accept the context: a type that reads itself, or a value under a codec that was picked for it.
enum Held {
    Slot(Type),
    /// That of a `with` module.
    Repr(Type),
    Picked {
        value: TokenStream,
        codec: TokenStream,
    },
}

fn find_held(model: &Model<'_>, plan: &FieldOptions, types: &Types, is_key: bool, found: &mut Vec<Held>) {
    match &plan.codec {
        Codec::With(module) => found.push(Held::Repr(parse_quote_spanned!(at(module)=> #module::Repr))),
        Codec::Picked => found.push(Held::Picked {
            value: types.value.clone(),
            codec: Picker::new(model, plan, is_key).codec(&types.probed()),
        }),
        Codec::Overridden { inner, .. } => find_held(model, inner, &types.inner(inner), is_key, found),
        Codec::Each { at, keys, items, .. } if plan.is_foreign() => {
            for (name, plan) in [("Key", keys), ("Item", items)] {
                find_held(model, plan, &types.part(name, at, plan), name == "Key", found);
            }
        }
        _ => found.extend(syn::parse2(types.slot.clone()).map(Held::Slot)),
    }
}

/// What a field holds, unless its spelling shows that to need no context and to have no check.
fn held_by(model: &Model<'_>, field: &Field<'_>) -> Vec<Held> {
    let mut held = Vec::new();
    if !(matches!(field.options.codec, Codec::Own) && is_surely_native(field.ty, &Generics::default())) {
        find_held(model, &field.options, &Types::of_field(model, field.ty, &field.options), false, &mut held);
    }
    held
}

/// The method `__refuse_async`, unless the model plainly has no async check at any depth.
pub fn refuse_async(model: &Model<'_>) -> Option<TokenStream> {
    let mut calls = Vec::from_iter(
        model.has_async_check().then(|| quote!(__n::rules::refuse_sync_call::<Self, __VALIDATES>();)),
    );
    for field in model.planned() {
        let held = held_by(model, field);
        // What is converted is validated as it is read, whatever the call.
        let is_converted = model.conversion.read.as_ref().is_some_and(|from| std::ptr::eq(from, field));
        let validates = if is_converted { quote!(true) } else { quote!(__VALIDATES) };
        let of_slot = |ty: &Type, validates: &TokenStream| quote_spanned!(at(ty)=> <<#ty as __n::Slot>::Value as __n::FieldValue>::__refuse_async::<#validates>(););
        calls.extend(held.iter().filter_map(|held| match held {
            Held::Slot(ty) if is_surely_native(ty, &Generics::default()) => None,
            Held::Slot(ty) => Some(of_slot(ty, &validates)),
            Held::Repr(ty) => Some(of_slot(ty, &quote!(true))),
            Held::Picked { value, codec } => Some(
                quote_spanned!(at(value)=> <#codec as __n::RefusesAsync<#value>>::refuse_async::<#validates>();),
            ),
        }));
    }
    (!calls.is_empty()).then(|| quote!(fn __refuse_async<const __VALIDATES: __n::bool>() { #(#calls)* }))
}

/// A model accepts its own context, or any, provided that all it holds does.
pub fn accepts(model: &Model<'_>, generics: &Generics) -> TokenStream {
    let mut held = Vec::new();
    for field in model.planned() {
        held.append(&mut held_by(model, field));
    }
    let mut widened = generics.clone();
    let context = model.options.context.clone().unwrap_or_else(|| {
        widened.params.push(parse_quote!(__C));
        parse_quote!(__C)
    });
    for value in InferredBounds::of(model).read {
        widened.make_where_clause().predicates.push(parse_quote!(#value: __n::Accepts<#context>));
    }
    let checks = held.iter().filter_map(|held| match held {
        Held::Slot(ty) if is_surely_native(ty, &Generics::default()) => None,
        Held::Slot(ty) | Held::Repr(ty) => Some(quote_spanned!(at(ty)=> __n::accepts::<<<#ty as __n::Slot>::Value as __n::Then<#ty>>::Type, #context>();)),
        Held::Picked { value, codec } => Some(quote_spanned!(at(value)=> __n::accepts_under::<#codec, #value, #context>();)),
    });
    let checks: TokenStream = checks.collect();
    let method = (!checks.is_empty()).then(|| quote!(#[inline] fn __fields_accept() { #checks }));
    let name = model.name;
    let (parameters, _, bounds) = widened.split_for_impl();
    let (_, arguments, _) = generics.split_for_impl();
    quote! {
        #[automatically_derived]
        impl #parameters __n::Accepts<#context> for #name #arguments #bounds { #method }
    }
}

/// `ty` with a stand-in for each parameter, for the places where the compiler allows no generic type.
pub fn concrete(model: &Model<'_>, ty: &Type) -> Type {
    if model.serde.is_some() {
        return with_units(model, &stand_in::for_parameters(model, ty));
    }
    with_units(model, ty)
}

fn with_units(model: &Model<'_>, ty: &Type) -> Type {
    struct Replace<'m>(&'m Model<'m>);

    impl Visitor for Replace<'_> {
        fn on_type(&mut self, ty: &mut Type) -> Next {
            let is_replaced = |name: &Ident| {
                name == "Self" || self.0.generics.type_params().any(|parameter| parameter.ident == *name)
            };
            match ty {
                Type::Path(path)
                    if path.path.segments.first().is_some_and(|first| is_replaced(&first.ident))
                        || path
                            .qself
                            .as_ref()
                            .is_some_and(|qself| inferred::is_generic(self.0.generics, &qself.ty)) =>
                {
                    *ty = parse_quote!(());
                    Next::PassOver
                }
                _ => Next::GoIn,
            }
        }

        fn on_argument(&mut self, argument: &mut GenericArgument) -> Next {
            // A lone name parses as a type, even that of a constant.
            let constant = self.0.generics.const_params().find(|parameter| {
                matches!(argument, GenericArgument::Type(Type::Path(ty)) if ty.path.is_ident(&parameter.ident))
            });
            match constant.map(|parameter| &parameter.ty) {
                Some(Type::Path(ty)) if ty.path.is_ident("bool") => *argument = parse_quote!(false),
                Some(ty) => *argument = parse_quote!({ 0 as #ty }),
                None => return Next::GoIn,
            }
            Next::PassOver
        }

        fn on_expr(&mut self, expr: &mut syn::Expr) {
            let is_parameter =
                |name: &Ident| self.0.generics.const_params().any(|parameter| parameter.ident == *name);
            if crate::attr::as_word(expr).is_some_and(is_parameter) {
                *expr = parse_quote!(0);
            }
        }
    }

    walk(&mut Replace(model), ty)
}
