//! An enum: a constant that lists the variants, and a group of fields for each.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

use super::fields::{Group, record, unknown};
use super::key_constant::Key;
use super::{Parts, keys, option};
use crate::checked::{Layout, Model, NameForm, Tagging, Unknown, Variant, VariantRole};

fn variant_key(model: &Model<'_>, rank: usize, variant: &Variant<'_>) -> TokenStream {
    let name = &variant.name.name;
    let key = match &variant.form {
        NameForm::Text => Key::named(rank, name, "").in_case_of(model),
        NameForm::Number | NameForm::Bool => Key::named(rank, name, ""),
        NameForm::Discriminant(number) => {
            Key::Usual(quote!(#rank, const { &__n::Printed::new(#number) }.as_str(), "", ""))
        }
    };
    key.with_aliases(&variant.name.aliases).into_token_stream()
}

/// The `TagLayout` of nullable-core, and the keys that the enum itself reads.
fn tags(
    model: &Model<'_>,
    tagging: &Tagging,
    variants: &[Variant<'_>],
    groups: &[Group<'_>],
) -> (TokenStream, Vec<TokenStream>) {
    let key = |rank, name| Key::named(rank, name, "").in_case_of(model).into_token_stream();
    match tagging {
        Tagging::External => {
            let named = variants.iter().enumerate().filter(|(_, variant)| variant.is_named());
            let key = |(rank, variant): (usize, &Variant<'_>)| {
                let key = variant_key(model, rank, variant);
                let record = groups[rank].record();
                if variant.fields.layout == Layout::Unit { key } else { quote!(#key.holding(|| #record)) }
            };
            (quote!(External), named.map(key).collect())
        }
        Tagging::Untagged => (quote!(Untagged), Vec::new()),
        Tagging::Internal { tag } => {
            let tag = key(0, tag);
            (quote!(Internal { tag: #tag }), vec![tag])
        }
        Tagging::Adjacent { tag, content } => {
            let tag = key(0, tag);
            let content = key(1, content);
            (quote!(Adjacent { tag: #tag, content: #content }), vec![tag, content])
        }
    }
}

fn layout(variant: &Variant<'_>, group: &Group<'_>) -> TokenStream {
    let key = variant_key(group.model, group.index, variant);
    let record = group.record();
    let content = if variant.fields.layout == Layout::Unit { quote!(Unit) } else { quote!(Data(|| #record)) };
    let is_plain_struct = group.has_record() && !group.has_parts();
    let form = match variant.form {
        NameForm::Text => quote!(Text),
        NameForm::Number | NameForm::Discriminant(_) => quote!(Number),
        NameForm::Bool => quote!(Bool),
    };
    let role = match variant.role {
        VariantRole::Named => quote!(__n::VariantRole::Named),
        VariantRole::Other if variant.holds_other() => {
            let kind = group.call(0, "kind");
            quote!(__n::role_of_other(#kind()))
        }
        VariantRole::Other => quote!(__n::VariantRole::Other),
        VariantRole::Untagged => quote!(__n::VariantRole::Untagged),
        VariantRole::Unread => quote!(__n::VariantRole::Unread),
    };
    let written = match &variant.name.written {
        _ if !variant.is_written => quote!(Never),
        Some(name) => quote!(As(#name)),
        None => quote!(AsRead),
    };
    quote!(__n::VariantLayout { key: #key, content: __n::Content::#content, form: __n::Found::#form, role: #role, written: __n::WrittenName::#written, is_plain_struct: #is_plain_struct })
}

/// What happens to a key beside the tag, or beside the name. serde minds those by the form, whatever the enum denies.
fn bare_unknown(model: &Model<'_>, tagging: &Tagging) -> Unknown {
    match tagging {
        _ if model.serde.is_none() || model.options.imposed_unknown != Unknown::Misspelled => {
            model.options.unknown
        }
        Tagging::External => Unknown::Deny,
        Tagging::Adjacent { .. } => model.options.unknown,
        Tagging::Internal { .. } | Tagging::Untagged => Unknown::Ignore,
    }
}

/// Whether the keys of its content stand in the enum's own object.
fn shares_object(tagging: &Tagging, variant: &Variant<'_>) -> bool {
    matches!(tagging, Tagging::Internal { .. } | Tagging::Untagged)
        || variant.role == VariantRole::Untagged
        || variant.holds_other()
}

fn constants(
    model: &Model<'_>,
    tagging: &Tagging,
    variants: &[Variant<'_>],
    groups: &[Group<'_>],
) -> TokenStream {
    let listed = variants.iter().zip(groups).map(|(variant, group)| layout(variant, group));
    let parts = groups.iter().filter(|group| shares_object(tagging, &variants[group.index])).map(|group| {
        let rank = group.index;
        let record = group.record();
        quote!(__n::Part { key: __n::Key::hidden(#rank, ""), record: #record })
    });
    let bare = unknown(bare_unknown(model, tagging));
    let unknown = unknown(model.options.unknown);
    let (tagging, keys) = tags(model, tagging, variants, groups);
    let constants = groups.iter().map(Group::constants);
    let paths = groups.iter().map(|group| &group.path);
    let own_record = record(&format_ident!("__KEYS"), keys, parts.collect(), &unknown, 0);
    let ranks: Vec<_> = (0..groups.len()).collect();
    let like_serde = model.serde.is_some();
    let default = option(variants.iter().position(|variant| variant.default.is_some()));
    let is_plain = variants
        .iter()
        .all(|variant| variant.role == VariantRole::Named && matches!(variant.form, NameForm::Text));
    quote! {
        #(#constants)*
        const __ENUM: &'static __n::EnumLayout = &__n::EnumLayout {
            tagging: __n::TagLayout::#tagging,
            variants: &[#(#listed),*],
            bare: __n::Record::new(&[], &[], #bare),
            like_serde: #like_serde,
            default: #default,
            is_plain: #is_plain,
        };
        #own_record
        fn __rank(&self) -> __n::usize {
            match self { #(#paths { .. } => #ranks,)* }
        }
    }
}

pub fn parts(model: &Model<'_>, tagging: &Tagging, variants: &[Variant<'_>]) -> Parts {
    let groups = Group::all(model);
    let is_unit = |variant: &Variant<'_>| variant.fields.layout == Layout::Unit;
    let is_tried = |variant: &Variant<'_>| match tagging {
        Tagging::Untagged => variant.role != VariantRole::Unread,
        _ => variant.role == VariantRole::Untagged,
    };
    let is_mixed = matches!(tagging, Tagging::Untagged) || variants.iter().any(is_tried);
    let other = variants.iter().position(Variant::holds_other);
    let mut kind = match tagging {
        _ if is_mixed => quote!(__n::Kind::Mixed),
        Tagging::External if variants.iter().all(|variant| is_unit(variant) || variant.holds_other()) => {
            quote!(__n::Kind::Formatted)
        }
        Tagging::External => quote!(__n::Kind::Choice),
        _ => quote!(__n::Kind::Object),
    };
    if let Some(content) = other.map(|rank| groups[rank].call(0, "kind")) {
        kind = quote!(__n::kind_beside_other(#content(), #kind));
    }
    let takes_null = is_mixed.then(|| {
        let tried = || variants.iter().zip(&groups).filter(|(variant, _)| is_tried(variant));
        let has_unit = tried().any(|(variant, _)| is_unit(variant));
        let plans = tried()
            .filter(|(variant, _)| variant.fields.layout == Layout::Newtype)
            .map(|(_, group)| group.plan(0));
        quote!(fn takes_null() -> __n::bool { #has_unit #(|| #plans.takes_null())* })
    });
    let has_keys = (is_mixed || other.is_some()).then(|| {
        let arms = groups.iter().map(Group::has_keys);
        quote!(fn has_keys(&self) -> __n::bool { match self { #(#arms)* } })
    });
    let keys = matches!(tagging, Tagging::Internal { .. } | Tagging::Untagged)
        .then(|| keys::method(&quote!(Self::__KEYS.visit_own_keys(__visit);), &groups));
    let check_other =
        other.map(|_| quote!(Self::__ENUM.check_other(__report, self.__rank(), self, __options);));
    let patterns: Vec<_> = groups.iter().map(Group::pattern).collect();
    let checks = groups.iter().map(Group::check);
    let writes = groups.iter().map(Group::write);
    let bodies = groups.iter().map(Group::body);
    let merges = groups.iter().map(Group::merge);
    let ranks = 0..groups.len();
    let builds = groups.iter().map(Group::read);
    let read = match tagging {
        _ if is_mixed => quote!(read_untagged),
        _ if variants.iter().any(|variant| variant.role == VariantRole::Other) => quote!(read_with_other),
        Tagging::External => quote!(read_external),
        _ => quote!(read_tagged),
    };
    let names = variants.iter().map(|variant| variant.ident.unraw().to_string());
    let docs = variants.iter().map(|variant| &variant.docs);
    Parts {
        constants: constants(model, tagging, variants, &groups),
        kind,
        record: quote!(__n::Some(Self::__KEYS)),
        own_record: quote!(Self::__ENUM.fields_of(self.__rank())),
        read: quote!(Self::__ENUM.#read(__reader, __job, __options)),
        build: Some(quote!(match __start.rank { #(#ranks => #builds,)* _ => __n::Err(__n::Failed) })),
        check: if variants.iter().all(is_unit) {
            quote!()
        } else {
            quote!(Self::__ENUM.check(__report, self.__rank(), &mut |__report| match self { #(#patterns => { #checks })* }); #check_other)
        },
        write: quote!(Self::__ENUM.write(__writer, self.__rank(), &mut |__writer| match self { #(#patterns => { #writes })* });),
        merge: quote!({
            let __rank = __model.__rank();
            Self::__ENUM.merge(__reader, __change, __options, &mut *__model, __rank, &|__model, __reader, __change| match __model { #(#merges)* })
        }),
        body: quote!(__n::describe_enum(Self::__ENUM, ::std::vec![#((#names, #docs, #bodies)),*])),
        reading: quote!(#takes_null),
        writing: quote!(#has_keys #keys),
    }
}
