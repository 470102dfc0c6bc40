//! A struct: one group of fields.

use proc_macro2::TokenStream;
use quote::quote;

use super::fields::Group;
use super::{Parts, keys};
use crate::checked::{Body, Field, Fields, Layout, Model};

pub fn parts(model: &Model<'_>, fields: &Fields<'_>) -> Parts {
    let group = Group::of_struct(model, fields);
    let read = group.read();
    let merge = group.merge();
    // A change may replace a tuple whole, and so needs its reading too.
    let (read, build) = match fields.layout {
        Layout::Tuple => (quote!(__n::Build::__build(__reader, __job, __n::Start::of(0))), Some(read)),
        _ => (read, None),
    };
    let mut parts = Parts {
        constants: group.constants(),
        kind: if fields.layout == Layout::Tuple {
            quote!(__n::Kind::Tuple)
        } else {
            quote!(__n::Kind::Object)
        },
        record: group.record(),
        own_record: group.record(),
        read,
        build,
        check: group.check(),
        write: group.write(),
        merge: quote!(match __model { #merge }),
        body: group.body(),
        reading: quote!(),
        writing: quote!(),
    };
    if fields.layout == Layout::Unit && !group.has_record() {
        let construct = group.construct();
        parts.kind = quote!(__n::Kind::Unit);
        parts.record = quote!(__n::Some(&__n::Record::NOTHING));
        parts.read = quote!({ __n::read_unit_struct(__reader)?; __n::Ok(#construct) });
        parts.merge = quote!({
            _ = __model;
            __n::read_unit_struct(__reader)
        });
        parts.write = quote!(__writer.null_unless_inlining(););
        parts.reading = quote!(
            fn takes_null() -> __n::bool {
                true
            }
        );
    }
    if fields.layout == Layout::Newtype {
        let plan = group.plan(0);
        let construct = group.construct();
        let read = &parts.read;
        // A skipped field's default may need the reader, for the context.
        let has_defaults = fields.skipped.iter().any(|field| field.options.default.is_some());
        let equivalent = (!has_defaults).then(|| {
            quote!(fn null_equivalent() -> __n::Option<Self> { #plan.null_equivalent().map(|__0| #construct) })
        });
        parts.kind = quote!(#plan.kind());
        let has_keys = group.has_keys();
        // serde has no newtype stand for a missing key.
        let is_one_with_content = model.serde.is_none() || model.options.is_transparent;
        parts.reading = quote! {
            fn takes_null() -> __n::bool { #plan.takes_null() }
            fn takes_absence() -> __n::bool { #is_one_with_content && #plan.takes_absence() }
            #equivalent
        };
        parts.writing = quote!(fn has_keys(&self) -> __n::bool { match self { #has_keys } });
        parts.read = quote!(__n::read_newtype(__reader, __options, |__reader| #read));
    }
    if group.has_parts() {
        parts.writing.extend(keys::method(&quote!(), &[group]));
    }
    parts
}

/// Lets the rules of a field look at what a newtype holds.
pub fn wraps(model: &Model<'_>, generics: &syn::Generics) -> Option<TokenStream> {
    let Body::Struct(fields @ Fields { layout: Layout::Newtype, .. }) = &model.body else { return None };
    let group = Group::of_struct(model, fields);
    let Field { ty, member, .. } = fields.read.first()?;
    let name = model.name;
    let conversion = group.call(0, "conversion");
    let (parameters, arguments, bounds) = generics.split_for_impl();
    Some(quote! {
        #[automatically_derived]
        impl #parameters __n::Wraps<#ty> for #name #arguments #bounds {
            const __INNER_CONVERSION: __n::Option<__n::Conversion> = __n::Some(#conversion());

            #[inline]
            fn __with_inner(&self, __then: impl ::std::ops::FnOnce(&#ty)) { __then(&self.#member) }
        }
    })
}
