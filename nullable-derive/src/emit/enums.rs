//! An enum: a constant that lists the variants, and a group of fields for each.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use super::fields::{Group, unknown};
use super::plan::named_key;
use super::{Parts, keys};
use crate::checked::{Layout, Model, Tagging, Variant};

fn variant_key(rank: usize, variant: &Variant<'_>) -> TokenStream {
    named_key(rank, &variant.name.name, "", &variant.name.aliases)
}

/// The `TagLayout` of nullable-core, and the keys that the enum itself reads.
fn tags(tagging: &Tagging, variants: &[Variant<'_>]) -> (TokenStream, Vec<TokenStream>) {
    match tagging {
        Tagging::External => (
            quote!(External),
            variants.iter().enumerate().map(|(rank, variant)| variant_key(rank, variant)).collect(),
        ),
        Tagging::Untagged => (quote!(Untagged), Vec::new()),
        Tagging::Internal { tag } => {
            let tag = named_key(0, tag, "", &[]);
            (quote!(Internal { tag: #tag }), vec![tag])
        }
        Tagging::Adjacent { tag, content } => {
            let (tag, content) = (named_key(0, tag, "", &[]), named_key(1, content, "", &[]));
            (quote!(Adjacent { tag: #tag, content: #content }), vec![tag, content])
        }
    }
}

fn constants(
    model: &Model<'_>,
    tagging: &Tagging,
    variants: &[Variant<'_>],
    groups: &[Group<'_>],
) -> TokenStream {
    let shares_object = matches!(tagging, Tagging::Internal { .. } | Tagging::Untagged);
    let listed = variants.iter().zip(groups).map(|(variant, group)| {
        let (key, record) = (variant_key(group.index, variant), group.record());
        let content =
            if variant.fields.layout == Layout::Unit { quote!(Unit) } else { quote!(Data(|| #record)) };
        quote!(__n::VariantLayout { key: #key, content: __n::Content::#content })
    });
    let parts = groups.iter().filter(|_| shares_object).map(|group| {
        let (rank, record) = (group.index, group.record());
        quote!(__n::Part { key: __n::Key::hidden(#rank, ""), record: #record })
    });
    let ((tagging, keys), unknown) = (tags(tagging, variants), unknown(model));
    let (constants, reads, paths) = (
        groups.iter().map(Group::constants),
        groups.iter().map(Group::read),
        groups.iter().map(|group| &group.path),
    );
    let ranks: Vec<_> = (0..groups.len()).collect();
    quote! {
        #(#constants)*
        const __ENUM: &'static __n::EnumLayout = &__n::EnumLayout {
            tagging: __n::TagLayout::#tagging,
            variants: &[#(#listed),*],
            bare: __n::Record { keys: &[], parts: &[], unknown: #unknown },
        };
        const __KEYS: &'static __n::Record = &__n::Record { keys: &[#(#keys),*], parts: &[#(#parts),*], unknown: #unknown };

        fn __rank(&self) -> __n::usize {
            match self { #(#paths { .. } => #ranks,)* }
        }

        fn __build(__reader: &mut __n::Reader<'_>, __rank: __n::usize) -> __n::Result<Self, __n::Failed> {
            match __rank { #(#ranks => #reads,)* _ => __n::Err(__n::Failed) }
        }
    }
}

pub fn parts(model: &Model<'_>, tagging: &Tagging, variants: &[Variant<'_>]) -> Parts {
    let groups = Group::all(model);
    let with_layout = |layout| groups.iter().filter(move |group| group.fields.layout == layout);
    let units = with_layout(Layout::Unit).count();
    let kind = match tagging {
        Tagging::External if units == groups.len() => quote!(Formatted),
        Tagging::External => quote!(Choice),
        Tagging::Untagged => quote!(Mixed),
        _ => quote!(Object),
    };
    let overrides = matches!(tagging, Tagging::Untagged).then(|| {
        let (has_unit, plans) = (units > 0, with_layout(Layout::Newtype).map(|group| group.plan(0)));
        let has_keys = groups.iter().map(Group::has_keys);
        quote! {
            fn takes_null() -> __n::bool { #has_unit #(|| #plans.takes_null())* }
            fn has_keys(&self) -> __n::bool { match self { #(#has_keys)* } }
        }
    });
    let keys = matches!(tagging, Tagging::Internal { .. } | Tagging::Untagged)
        .then(|| keys::method(&quote!(Self::__KEYS.visit_own_keys(__visit);), &groups));
    let patterns: Vec<_> = groups.iter().map(Group::pattern).collect();
    let (checks, writes, bodies) =
        (groups.iter().map(Group::check), groups.iter().map(Group::write), groups.iter().map(Group::body));
    let merges = groups.iter().map(|group| {
        let rank = group.index;
        group.merge(&quote!(Self::__build(__reader, #rank)))
    });
    let names = variants.iter().map(|variant| variant.ident.unraw().to_string());
    let docs = variants.iter().map(|variant| &variant.docs);
    Parts {
        constants: constants(model, tagging, variants, &groups),
        kind: quote!(__n::Kind::#kind),
        record: quote!(__n::Some(Self::__KEYS)),
        own_record: quote!(Self::__ENUM.fields_of(self.__rank())),
        read: quote!(Self::__ENUM.read(__reader, __options, Self::__build)),
        check: if units == groups.len() {
            quote!()
        } else {
            quote!(Self::__ENUM.check(__report, self.__rank(), &mut |__report| match self { #(#patterns => { #checks })* });)
        },
        write: quote!(Self::__ENUM.write(__writer, self.__rank(), &mut |__writer| match self { #(#patterns => { #writes })* });),
        merge: quote!({
            let __rank = __model.__rank();
            Self::__ENUM.merge(__reader, __options, (__model, __rank), Self::__build, |__model, __reader| match __model { #(#merges)* })
        }),
        body: quote!(__n::describe_enum(Self::__ENUM, ::std::vec![#((#names, #docs, #bodies)),*])),
        overrides: quote!(#overrides #keys),
    }
}
