//! From a checked model to code: constants that describe each field, and short calls on them.
//!
//! `__n` is `nullable_core::__private`. Every local starts with two underscores.

mod assertions;
mod bounds;
mod context;
mod converted;
mod copy;
mod defaults;
mod enums;
mod fields;
mod foreign;
mod identity;
mod key_constant;
mod keys;
mod plan;
mod protects;
mod read;
mod recompute;
mod relations;
mod rules;

mod structs;

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use crate::checked::{Annotations, Body, Model, Operand};

/// The place of `tokens` for errors, though what is spanned so counts as generated for lints.
fn at(tokens: &impl Spanned) -> Span {
    Span::call_site().located_at(tokens.span())
}

fn option(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(__n::None), |value| quote!(__n::Some(#value)))
}

impl quote::ToTokens for Annotations {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let title = option(self.title.as_ref());
        let is_deprecated = self.is_deprecated;
        let examples =
            self.examples.iter().map(|example| quote_spanned!(at(example)=> __n::Input::from(#example)));
        tokens.extend(quote!(__n::annotations(#title, ::std::vec![#(#examples),*], #is_deprecated)));
    }
}

/// The parts of a `FieldValue` impl that differ between structs and enums.
struct Parts {
    /// Items of the inherent impl.
    constants: TokenStream,
    kind: TokenStream,
    record: TokenStream,
    /// The record whose fields a check may aim at.
    own_record: TokenStream,
    read: TokenStream,
    /// The body of `Build::__build`, for a model that has one.
    build: Option<TokenStream>,
    check: TokenStream,
    write: TokenStream,
    /// Changes `__model`.
    merge: TokenStream,
    body: TokenStream,
    /// The methods whose defaults do not serve this type: those about what it reads, and about what it writes.
    reading: TokenStream,
    writing: TokenStream,
}

fn crate_path(model: &Model<'_>) -> TokenStream {
    model.options.crate_path.as_ref().map_or_else(|| quote!(::nullable_core), |path| quote!(#path))
}

pub fn model(model: &Model<'_>) -> TokenStream {
    let parts = match &model.body {
        Body::Struct(fields) => structs::parts(model, fields),
        Body::Enum(tagging, variants) => enums::parts(model, tagging, variants),
    };
    let mut parts = converted::apply(model, parts);
    let recompute = recompute::method(model);
    parts.constants.extend(recompute::own_fields(model));
    (parts.read, parts.merge) = finished(model, &parts, recompute.is_some());
    let name = model.name;
    let krate = crate_path(model);
    let constants = &parts.constants;
    let generics = bounds::generics(model);
    let (parameters, arguments, bounds) = generics.split_for_impl();
    // A generic type's constants exist only once it is used, so its assertions wait inside `read`.
    let assertions = assertions::all(model);
    let (now, later) = match model.generics.params.is_empty() {
        true => (quote!(#(const _: () = #assertions;)*), quote!()),
        false => (quote!(), quote!(#(const { #assertions };)*)),
    };
    let wraps = structs::wraps(model, &generics);
    let value = value(model, &parts, &later);
    let markers = foreign::markers(model);
    let warnings = foreign::warnings(model);
    let rare_imports =
        model.planned().any(|field| field.options.is_foreign() || field.options.omit.is_some());
    let rare_imports = rare_imports.then(|| {
        quote!(
            use __n::{No as _, OnSlot as _, OnTarget as _, OnValue as _, __NoShortcut as _};
        )
    });
    let build = parts.build.as_ref().map(|build| quote! {
        #[automatically_derived]
        impl #parameters __n::Build for #name #arguments #bounds {
            fn __build(__reader: &mut __n::Reader<'_>, __job: impl __n::Job, __start: __n::Start) -> __n::Result<Self, __n::Failed> { #build }
        }
    });
    let prefixes = plan::prefixes(model);
    let accepts = bounds::accepts(model, &generics);
    let bridges = bridges(model, &generics);
    let own_bounds = bounds::own_bounds(model, &generics);
    quote! {
        const _: () = {
            use #krate::__private as __n;
            use __n::rules::reach::{GiveUp as _, StepIn as _};
            use __n::{Cloned as _, NotCloned as _, ProbeFallback as _};
            #rare_imports
            #prefixes

            #own_bounds
            #[doc(hidden)]
            impl #parameters #name #arguments #bounds { #constants }
            #[automatically_derived]
            impl #parameters __n::FieldValue for #name #arguments #bounds { #value #recompute }
            #[automatically_derived]
            impl #parameters #krate::Attributes for #name #arguments #bounds {}
            #build
            #accepts
            #wraps
            #bridges
            #markers
            #warnings
            #now
        };
    }
}

/// `read` and `merge`, followed by the model's transforms. Computed fields follow each change.
fn finished(model: &Model<'_>, parts: &Parts, recomputes: bool) -> (TokenStream, TokenStream) {
    let read = &parts.read;
    let mut merge = parts.merge.clone();
    if recompute::computes(model) {
        let waits = recompute::waits(model);
        merge = quote!({ #waits let __merged: __n::Result<(), __n::Failed> = #merge; __merged.map(|()| __model.__compute(__reader, &__waits)) });
    }
    if model.options.transforms.is_empty() {
        return (read.clone(), merge);
    }
    let transforms = model.options.transforms.iter().map(|transform| {
        let context = context::bind(model, transform, &quote!(__reader.report.context));
        let transform = &rules::transform(transform);
        quote_spanned!(at(transform)=> let __model = { #context __n::rules::transforms::apply(__model, #transform) };)
    });
    let transform = quote!({ #(#transforms)* __model });
    let transform = match recomputes {
        true => {
            quote!({ let mut __model: Self = #transform; __n::FieldValue::__recompute(&mut __model, __reader); __model })
        }
        false => transform,
    };
    let merge = quote! {
        __n::merge_and_transform(__reader, __change, __model, |__model, __reader, __change| #merge,
            |__model| (&__n::Original(__model)).__clone_if_able(), |__model, __reader| #transform)
    };
    (
        quote!({ let __model: Self = { #read }?; __n::Ok(if __reader.transforms() { #transform } else { __model }) }),
        merge,
    )
}

fn value(model: &Model<'_>, parts: &Parts, assertions: &TokenStream) -> TokenStream {
    let Parts { kind, record, own_record, read, check, write, merge, body, reading, writing, .. } = parts;
    let checks = model.options.checks.iter().filter_map(|rule| {
        let Operand::Function(function) = &rule.operand else { return None };
        let rewording = &rule.rewording;
        if rule.is_async() {
            let start = rules::start(model, function);
            return Some(quote_spanned!(at(&rule.name)=> __n::check_model_async(__report, #own_record, self, #rewording, #start);));
        }
        let context = context::bind(model, function, &quote!(__report.context));
        let function = rules::function(function);
        Some(quote_spanned!(at(&rule.name)=> { #context __n::check_model(__report, #own_record, self, #rewording, #function); }))
    });
    let aliases = model.has_other_names().then(|| quote!(__n::expect_aliases(__reader);));
    let protects = protects::method(model);
    let copy = copy::method(model);
    let identify = identity::method(model);
    let refuse_async = bounds::refuse_async(model);
    let name = model.name.to_string();
    let docs = &model.docs;
    let needs_context = bounds::needs_context(model);
    let mut described = quote!(__n::describe_model::<Self>(#name, #docs, || #body));
    let annotations = &model.options.annotations;
    let has_check = !model.options.checks.is_empty();
    let has_transform = !model.options.transforms.is_empty();
    if !annotations.is_empty() || has_check || has_transform {
        let functions = quote!(__n::OwnFunctions { has_check: #has_check, has_transform: #has_transform });
        described = quote!(__n::annotated_model(#described, || #annotations, #functions));
    }
    quote! {
        const KIND: __n::Kind = #kind;
        const LEAF: __n::Kind = __n::Kind::Object;
        const RECORD: __n::Option<&'static __n::Record> = #record;
        const __CONVERSION: __n::Conversion = __n::Conversion::ByDerive;
        #needs_context

        fn read(__reader: &mut __n::Reader<'_>, __job: impl __n::Job, __options: &__n::ValueOptions) -> __n::Result<Self, __n::Failed> {
            #assertions
            #aliases
            #read
        }

        fn check(&self, __report: &mut __n::Report<'_>, __options: &__n::ValueOptions) {
            #check
            #(#checks)*
        }

        fn write(&self, __writer: &mut __n::Writer<'_>, _: &__n::ValueOptions) {
            #write
        }

        // Inline functions are compiled only where they are used.
        #[inline]
        fn merge(&mut self, __reader: &mut __n::Reader<'_>, __change: __n::Change<'_>, __options: &__n::ValueOptions) -> __n::Result<(), __n::Failed> {
            #aliases
            let __model = self;
            #merge
        }

        #[inline]
        fn __describe(_: &__n::ValueOptions) -> __n::Type {
            #described
        }

        #copy
        #protects
        #identify
        #refuse_async
        #reading
        #writing
    }
}

/// The impls of other crates' traits that the model asks for.
fn bridges(model: &Model<'_>, generics: &syn::Generics) -> TokenStream {
    let name = model.name;
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let serde = model.options.serde.as_ref().map(|_| {
        let listed = &generics.params;
        quote! {
            #[automatically_derived]
            impl #parameters __n::serde::Serialize for #name #arguments #bounds {
                fn serialize<__S: __n::serde::Serializer>(&self, __serializer: __S) -> __n::Result<__S::Ok, __S::Error> {
                    __n::serialize(self, __serializer)
                }
            }

            #[automatically_derived]
            impl<'__de, #listed> __n::serde::Deserialize<'__de> for #name #arguments #bounds {
                fn deserialize<__D: __n::serde::Deserializer<'__de>>(__deserializer: __D) -> __n::Result<Self, __D::Error> {
                    __n::deserialize(__deserializer)
                }
            }
        }
    });
    let schema = model.options.schema.as_ref().map(|_| {
        quote! {
            #[automatically_derived]
            impl #parameters __n::schemars::JsonSchema for #name #arguments #bounds {
                fn schema_name() -> ::std::borrow::Cow<'static, __n::str> {
                    <__n::ByContract<Self> as __n::schemars::JsonSchema>::schema_name()
                }

                fn schema_id() -> ::std::borrow::Cow<'static, __n::str> {
                    <__n::ByContract<Self> as __n::schemars::JsonSchema>::schema_id()
                }

                fn json_schema(__generator: &mut __n::schemars::SchemaGenerator) -> __n::schemars::Schema {
                    <__n::ByContract<Self> as __n::schemars::JsonSchema>::json_schema(__generator)
                }
            }
        }
    });
    let utoipa = model.options.utoipa.as_ref().map(|_| {
        let listed = &generics.params;
        quote!(use __n::openapi as __o; __n::implement_utoipa!([#listed] #name #arguments => __n::ByContract<Self>, Self where [#bounds]);)
    });
    quote!(#serde #schema #utoipa)
}

/// The errors, and impls that keep each use of the type from adding another.
pub fn stub(model: &Model<'_>, errors: &syn::Error) -> TokenStream {
    let name = model.name;
    let krate = crate_path(model);
    let errors = errors.to_compile_error();
    let mut generics = bounds::without_defaults(model.generics);
    generics.make_where_clause().predicates.push(syn::parse_quote!(Self: 'static));
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let listed = generics.params.iter();
    let bridges = bridges(model, &generics);
    quote! {
        #errors
        const _: () = {
            use #krate::__private as __n;
            impl #parameters __n::FieldValue for #name #arguments #bounds {
                const KIND: __n::Kind = __n::Kind::Formatted;
                const RECORD: __n::Option<&'static __n::Record> = __n::Some(&__n::Record::NOTHING);
                fn read(_: &mut __n::Reader<'_>, _: impl __n::Job, _: &__n::ValueOptions) -> __n::Result<Self, __n::Failed> { __n::Err(__n::Failed) }
                fn write(&self, _: &mut __n::Writer<'_>, _: &__n::ValueOptions) {}
                fn __describe(_: &__n::ValueOptions) -> __n::Type { __n::Type::Any }
            }
            impl #parameters #krate::Attributes for #name #arguments #bounds {}
            impl<#(#listed,)* __C> __n::Accepts<__C> for #name #arguments #bounds {}
            #bridges
        };
    }
}
