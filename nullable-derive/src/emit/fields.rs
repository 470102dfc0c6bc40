//! What a struct and a variant have in common: the code for one group of fields.

use std::cell::OnceCell;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::key_constant::Key;
use super::plan::{Holder, Planner, Types, place, plan_constant};
use crate::checked::{
    Access, Body, DefaultExpr, Field, Fields, Layout, Model, Role, Tagging, Unknown, Variant, VariantRole,
    WireName,
};
use crate::spelling::may_be_absent;

pub struct Group<'g> {
    pub model: &'g Model<'g>,
    pub fields: &'g Fields<'g>,
    /// The rank of the variant, or 0.
    pub index: usize,
    /// `Self`, or `Self::Variant`.
    pub path: TokenStream,
    pub variant: Option<&'g Variant<'g>>,
    /// The constant of each field that is read. They are often asked for, and finding their spans is slow.
    plan_names: OnceCell<Vec<Ident>>,
}

/// Whose keys a record has.
#[derive(Clone, Copy, PartialEq)]
enum Reader {
    Client,
    Storage,
}

pub fn unknown(policy: Unknown) -> TokenStream {
    match policy {
        Unknown::Misspelled => quote!(__n::UnknownPolicy::Misspelled),
        Unknown::Ignore => quote!(__n::UnknownPolicy::Ignore),
        Unknown::Deny => quote!(__n::UnknownPolicy::Deny),
    }
}

/// Declares the constant `name` as a `Record`. `implied` has a bit for each of the `keys` that the struct can do without.
pub fn record(
    name: &Ident,
    keys: Vec<TokenStream>,
    parts: Vec<TokenStream>,
    unknown: &TokenStream,
    implied: u128,
) -> TokenStream {
    let [keys, parts] = [keys, parts]
        .map(|items| if items.is_empty() { quote!(&[]) } else { quote!(const { &[#(#items),*] }) });
    let implied = (implied != 0).then(|| quote!(.implying(#implied)));
    quote!(const #name: &'static __n::Record = &__n::Record::new(#keys, #parts, #unknown) #implied;)
}

/// The variable that holds a field, or a reference to it.
pub fn local(rank: usize) -> Ident {
    format_ident!("__{rank}")
}

impl<'g> Group<'g> {
    pub fn of_struct(model: &'g Model<'g>, fields: &'g Fields<'g>) -> Self {
        Self { model, fields, index: 0, path: quote!(Self), variant: None, plan_names: OnceCell::new() }
    }

    pub fn all(model: &'g Model<'g>) -> Vec<Self> {
        let of_variant = |(index, variant @ Variant { ident, fields, .. }): (usize, &'g Variant<'g>)| Self {
            model,
            fields,
            index,
            path: quote!(Self::#ident),
            variant: Some(variant),
            plan_names: OnceCell::new(),
        };
        match &model.body {
            Body::Struct(fields) => vec![Self::of_struct(model, fields)],
            Body::Enum(_, variants) => variants.iter().enumerate().map(of_variant).collect(),
        }
    }

    /// Whether any input gives its fields.
    pub fn is_read(&self) -> bool {
        self.model.conversion.read.is_none()
            && self.variant.is_none_or(|variant| variant.role != VariantRole::Unread)
    }

    /// It is placed at the field's type.
    pub fn plan_name(&self, rank: usize) -> &Ident {
        let name = |(rank, field): (usize, &Field<'_>)| {
            format_ident!("__PLAN_{}_{rank}", self.index, span = place(field.ty, &field.options))
        };
        &self.plan_names.get_or_init(|| self.ranked().map(name).collect())[rank]
    }

    pub fn record_name(&self) -> Ident {
        format_ident!("__RECORD_{}", self.index)
    }

    pub fn plan(&self, rank: usize) -> TokenStream {
        let name = self.plan_name(rank);
        quote_spanned!(name.span()=> Self::#name)
    }

    /// `Self::__PLAN.method`, placed at the field's type.
    pub fn call(&self, rank: usize, method: &str) -> TokenStream {
        let name = self.plan_name(rank);
        let method = Ident::new(method, name.span());
        quote_spanned!(name.span()=> Self::#name.#method)
    }

    /// Whether it is read from an object with keys of its own. A unit struct is an empty object, but null in serde.
    pub fn has_record(&self) -> bool {
        self.fields.layout == Layout::Named
            || (self.fields.layout == Layout::Unit && self.variant.is_none() && self.model.serde.is_none())
    }

    /// Whether the keys of this field stand among others.
    pub fn is_flat(&self, field: &Field<'_>) -> bool {
        let is_beside_tag = self.fields.layout == Layout::Newtype
            && matches!(self.model.body, Body::Enum(Tagging::Internal { .. }, _))
            && self
                .variant
                .is_some_and(|variant| variant.role != VariantRole::Untagged && !variant.holds_other());
        is_beside_tag || matches!(field.role, Role::Flattened(_))
    }

    pub fn ranked(&self) -> impl Iterator<Item = (usize, &'g Field<'g>)> + use<'g> {
        self.fields.read.iter().enumerate()
    }

    /// An `Option<&Record>`: the keys that the group reads, if it is an object.
    pub fn record(&self) -> TokenStream {
        let name = self.record_name();
        match self.fields.layout {
            _ if self.has_record() => quote!(__n::Some(Self::#name)),
            Layout::Newtype => {
                let record = self.call(0, "record");
                quote!(#record())
            }
            _ => quote!(__n::None),
        }
    }

    fn holder_and_key(&self, rank: usize, field: &Field<'_>) -> (Holder, Key) {
        let rust_name = field.rust_name();
        match &field.role {
            Role::Keyed(wire) => (
                Holder::Field,
                Key::named(rank, &wire.name, &rust_name).with_aliases(&wire.aliases).in_case_of(self.model),
            ),
            Role::Flattened(_) => (Holder::Field, Key::Nameless(quote!(__n::Key::hidden(#rank, #rust_name)))),
            _ if self.fields.layout == Layout::Tuple => {
                (Holder::Position, Key::Nameless(quote!(__n::Key::position(#rank))))
            }
            _ => (Holder::Position, Key::none()),
        }
    }

    /// The field's plan, and a function with its rules. That takes the compiler less time than a closure in the plan.
    fn plan_and_rules(&self, rank: usize, field: &Field<'_>) -> TokenStream {
        let planner = Planner { model: self.model, siblings: self.fields };
        let types = Types::of_field(self.model, field.ty, &field.options);
        let name = self.plan_name(rank);

        let function = format_ident!("__rules_{}_{rank}", self.index, span = name.span());
        let rules = planner.rules(&field.options, &types).map(|rules| {
            let value = &types.value;
            quote_spanned! {name.span()=>
                #[inline]
                fn #function(__rules: &mut __n::rules::RuleRunner<'_, '_, #value>) { #rules }
            }
        });
        let function = rules.as_ref().map(|_| quote_spanned!(name.span()=> Self::#function));

        let (holder, key) = self.holder_and_key(rank, field);
        let (ty, mut plan) = planner.plan_with_rules(&field.options, &types, holder, &key, function);
        if let Some(written) = field.wire_name().and_then(|wire| wire.written.as_ref()) {
            let key = Key::named(rank, written, &field.rust_name());
            plan = quote!(#plan.with_written_key(const { &#key }));
        }
        let constant = plan_constant(name, &ty, &plan);
        quote!(#constant #rules)
    }

    pub fn constants(&self) -> TokenStream {
        let plans = self.ranked().map(|(rank, field)| self.plan_and_rules(rank, field));
        let own = self.has_record().then(|| self.record_for(Reader::Client));
        let stored = self.has_stored_record().then(|| self.record_for(Reader::Storage));
        quote!(#(#plans)* #own #stored)
    }

    /// Whether storage has other keys than a client sends: those that serde only writes.
    pub fn has_stored_record(&self) -> bool {
        let differs = |field: &Field<'_>| {
            field.is_unread() || field.wire_name().is_some_and(|wire| wire.written.is_some())
        };
        self.has_record() && self.fields.read.iter().any(differs)
    }

    pub fn stored_record_name(&self) -> Ident {
        format_ident!("__STORED_{}", self.index)
    }

    fn record_for(&self, reader: Reader) -> TokenStream {
        let mut keys = Vec::new();
        let mut parts = Vec::new();
        let implied_ranks = self.implied();
        let mut implied = 0;
        for (rank, field) in
            self.ranked().filter(|(_, field)| reader == Reader::Storage || !field.is_unread())
        {
            let plan = self.plan(rank);
            if implied_ranks.contains(&rank) {
                implied |= 1u128.unbounded_shl(keys.len() as u32);
            }
            match field.wire_name().filter(|_| reader == Reader::Storage) {
                _ if self.is_flat(field) => {
                    parts.push(quote!(__n::Part { key: #plan.declared.key, record: #plan.record() }))
                }
                Some(WireName { name, aliases, .. }) => {
                    keys.push(quote!(#plan.declared.stored_key(&[#name #(, #aliases)*])))
                }
                None => keys.push(quote!(#plan.declared.key)),
            }
        }
        let name = if reader == Reader::Client { self.record_name() } else { self.stored_record_name() };
        record(&name, keys, parts, &unknown(self.model.options.unknown), implied)
    }

    /// A pattern that binds each field that is read to its local.
    pub fn pattern(&self) -> TokenStream {
        let path = &self.path;
        let members = self.ranked().map(|(_, field)| &field.member);
        let locals = (0..).map(local);
        quote!(#path { #(#members: #locals,)* .. })
    }

    /// A reference to a field of `self`. That of a variant is the local that `pattern` has bound. A struct does without
    /// a pattern, which takes the compiler less time.
    pub fn field(&self, rank: usize) -> TokenStream {
        let member = &self.fields.read[rank].member;
        if self.variant.is_some() { local(rank).into_token_stream() } else { quote!(&self.#member) }
    }

    /// Builds the value from the locals.
    pub fn construct(&self) -> TokenStream {
        let all = || self.fields.read.iter().chain(&self.fields.skipped);
        let reference = |name: &Ident| {
            let local = all().position(|field| field.is_called(name)).map(local);
            quote!(&#local)
        };
        let skipped = all().enumerate().skip(self.fields.read.len()).map(|(position, field)| {
            let default = field.options.default.as_ref().map_or(&DefaultExpr::Bare, |(_, default)| default);
            let local = local(position);
            let ty = field.ty;
            let value = default.whole(self.model, field.ty, &reference);
            quote!(let #local: #ty = #value;)
        });
        let path = &self.path;
        let members = all().map(|field| &field.member);
        let locals = (0..).map(local);
        quote!({ #(#skipped)* #path { #(#members: #locals),* } })
    }

    /// `work` on a newtype's content, under the type's way with unknown keys.
    pub fn with_unknown(&self, work: TokenStream) -> TokenStream {
        let policy = unknown(self.model.options.imposed_unknown);
        match self.model.options.imposed_unknown {
            Unknown::Misspelled => work,
            _ => quote!(__n::with_unknown(__reader, #policy, |__reader| #work)),
        }
    }

    /// Statements on what `field` gives, as are those of `write`.
    pub fn check(&self) -> TokenStream {
        let checks = self.ranked().map(|(rank, field)| {
            let slot = self.field(rank);
            if self.is_flat(field) {
                let check = self.call(rank, "check_shared");
                return quote!(#check(__report, #slot, __others););
            }
            let check = self.call(rank, "check_field");
            quote!(#check(__report, #slot);)
        });
        let relations = self.relations(&|rank| {
            let slot = self.field(rank);
            quote!(__n::Some(#slot))
        });
        let others = self.other_keys();
        quote!(#others #(#checks)* #relations)
    }

    /// Whether a test may leave the field out of JSON output, or its type looks as if it often has no key there.
    fn is_omissible(&self, field: &Field<'_>) -> bool {
        let has_test = field.options.omit.is_some();
        if field.wire_name().is_none() {
            return has_test && self.is_flat(field);
        }
        let writes_null = field.options.inherited.serde.is_some()
            || field.options.keywords.iter().any(|keyword| keyword == "nullable");
        has_test || (may_be_absent(field.ty) && !writes_null)
    }

    pub fn write(&self) -> TokenStream {
        let writes = self.ranked().map(|(rank, field)| {
            let slot = self.field(rank);
            let (method, output) = match (self.is_flat(field), self.is_omissible(field)) {
                (true, true) => ("write_omissible_part", quote!(__output,)),
                (true, false) => ("write_shared", quote!()),
                (false, true) => ("write_omissible_field", quote!(__output,)),
                (false, false) if field.wire_name().is_some() => ("write_field", quote!()),
                (false, false) => ("write_slot", quote!()),
            };
            let others = self.is_flat(field).then(|| quote!(, __others));
            let write = self.call(rank, method);
            let write = quote!(#write(__writer, #output #slot #others));
            let write = match &field.options.identity {
                Some(_) => {
                    let identity = self.call(rank, "write_identity");
                    quote!(#identity(__writer, #slot, |__writer| #write))
                }
                None => write,
            };
            if field.options.access == Access::ReadOnly || field.options.access.is_servers() {
                let protected = self.call(rank, "write_protected");
                return quote!(#protected(__writer, #slot, |__writer| #write););
            }
            quote!(#write;)
        });
        let has_omissible = self.ranked().any(|(_, field)| self.is_omissible(field));
        let output = has_omissible.then(|| quote!(let __output = __writer.output();));
        let writes = self.other_keys().into_iter().chain(output).chain(writes);
        match self.fields.layout {
            _ if self.has_record() => {
                let constant = self
                    .model
                    .options
                    .constant_entry
                    .iter()
                    .map(|(key, name)| quote!(__writer.constant_entry(#key, #name);));
                quote!(let __braces = __writer.begin_object(); #(#constant)* #(#writes)* __writer.end_object(__braces);)
            }
            Layout::Tuple => quote!(__writer.begin_list(); #(#writes)* __writer.end_list();),
            _ => quote!(#(#writes)*),
        }
    }

    /// An arm of a match on `__model`.
    pub fn merge(&self) -> TokenStream {
        let index = self.index;
        let (least, length) = (self.least(), self.fields.read.len());
        let other_variants = self.variant.map(|_| quote!(_ => __n::Ok(()),));
        let merges: Vec<_> = self
            .ranked()
            .map(|(rank, field)| {
                let waits = field.may_wait().then(|| quote!(, &__waits[#rank]));
                let method = match field.role {
                    Role::Flattened(_) => "merge_part",
                    _ if field.may_wait() => "merge_or_wait",
                    _ => "merge_slot",
                };
                let merge = self.call(rank, method);
                let local = local(rank);
                quote!(#merge(__reader, __change, #local #waits))
            })
            .collect();
        let path = &self.path;
        let pattern = self.pattern();
        let record = self.record_name();
        let ranks = 0..merges.len();
        match self.fields.layout {
            _ if self.has_record() => quote! {
                #path { .. } => __n::merge_fields(__reader, __change, __model, Self::#record, |__model, __reader, __change, __rank| match __model {
                    #pattern => match __rank { #(#ranks => #merges,)* _ => __n::Ok(()) },
                    #other_variants
                }),
            },
            Layout::Tuple => quote! {
                #path { .. } => __n::merge_tuple(__reader, __change, __model, __n::Start::of(#index), __n::Places { least: #least, length: #length }, |__model, __reader, __change, __rank| match (__model, __rank) {
                    #( (#pattern, #ranks) => __n::Some(#merges),)*
                    _ => __n::None,
                }),
            },
            Layout::Newtype if self.model.options.imposed_unknown == Unknown::Misspelled => {
                quote!(#pattern => #(#merges)*,)
            }
            Layout::Newtype => {
                let policy = unknown(self.model.options.imposed_unknown);
                quote!(#pattern => __n::merge_newtype(__reader, __change, #policy, |__reader| #(#merges)*),)
            }
            _ => quote!(#pattern => __n::Ok(()),),
        }
    }

    /// A `Body` of nullable-core.
    pub fn body(&self) -> TokenStream {
        let plans = self.ranked().map(|(rank, _)| self.plan(rank));
        let docs = self.ranked().map(|(_, field)| &field.docs);
        let mut members = quote!(__n::members(&[#(#plans),*], &[#(#docs),*]));
        for (rank, field) in self.ranked() {
            let annotations = &field.options.annotations;
            if !annotations.is_empty() {
                members = quote!(__n::annotated_member(#members, #rank, #annotations));
            }
        }
        let record = self.record_name();
        match self.fields.layout {
            _ if self.has_record() => {
                let body = quote!(__n::describe_struct(Self::#record, #members));
                match &self.model.options.constant_entry {
                    Some((key, name)) => quote!(__n::with_written_tag(#body, #key, #name)),
                    None => body,
                }
            }
            Layout::Tuple => quote!(__n::describe_tuple(#members)),
            Layout::Newtype => {
                let unknown = unknown(self.model.options.imposed_unknown);
                quote!(__n::describe_newtype(#members, #unknown))
            }
            _ => quote!(__n::Body::Unit),
        }
    }
}
