//! A struct: one group of fields.

use quote::quote;

use super::fields::Group;
use super::{Parts, keys};
use crate::model::{Fields, Layout, Model};

pub fn parts(model: &Model<'_>, fields: &Fields<'_>) -> Parts {
    let group = Group { model, fields, index: 0, path: quote!(Self) };
    let (pattern, read, check, write) = (group.pattern(), group.read(), group.check(), group.write());
    let merge = group.merge(&read);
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
        check: quote!(let #pattern = self; #check),
        write: quote!(let #pattern = self; #write),
        merge: quote!(match __model { #merge }),
        body: group.body(),
        overrides: quote!(),
    };
    if fields.layout == Layout::Newtype {
        let (plan, construct, read) = (group.plan(0), group.construct(), &parts.read);
        // A skipped field's default may need the reader, for the context.
        let has_defaults = fields.skipped.iter().any(|field| field.plan.default.is_some());
        let equivalent = (!has_defaults).then(|| {
            quote!(fn null_equivalent() -> __n::Option<Self> { #plan.null_equivalent().map(|__0| #construct) })
        });
        parts.kind = quote!(#plan.kind());
        let has_keys = group.has_keys();
        parts.overrides = quote! {
            fn takes_null() -> __n::bool { #plan.takes_null() }
            fn takes_absence() -> __n::bool { #plan.takes_absence() }
            fn has_keys(&self) -> __n::bool { match self { #has_keys } }
            #equivalent
        };
        parts.read = quote!(__n::read_newtype(__reader, __style, |__reader| #read));
    }
    if group.has_parts() {
        parts.overrides.extend(keys::method(&quote!(), &[group]));
    }
    parts
}
