//! The mistakes that only the types can show, as constants that fail to evaluate.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

use super::at;
use super::fields::Group;
use super::foreign::{Picker, holds_secrets};
use super::plan::Types;
use crate::checked::{
    Body, Codec, DateForm, DefaultExpr, FieldOptions, Layout, Model, Role, Rule, Tagging, Unknown,
};

#[derive(Default)]
struct Assertions(Vec<TokenStream>);

const HOLDERS: &str = "make the field an `Option` or a `Field`";

pub fn all(model: &Model<'_>) -> Vec<TokenStream> {
    let name = if model.generics.params.is_empty() { model.name.clone() } else { format_ident!("Self") };
    let owner = quote!(#name);
    let mut assertions = Assertions::default();
    for group in Group::all(model) {
        for (rank, field) in group.ranked() {
            let constant = group.plan_name(rank);
            // With one span for each use of a plan, the compiler reports a fault in its type once.
            let mut name = name.clone();
            name.set_span(constant.span());
            let plan = quote_spanned!(constant.span()=> #name::#constant);
            assertions.on_plan(&field.options, &plan);
            if field.options.is_foreign() {
                assertions.on_serde(
                    model,
                    &field.options,
                    &Types::of_field(model, field.ty, &field.options),
                    field.ty,
                );
            }
            if !group.is_read() || field.is_unread() {
                continue;
            }
            if let Role::Flattened(flatten) = &field.role {
                let record = group.record_name();
                assertions.on_part(model, flatten, &plan, &quote!(#owner::#record), rank);
            } else if group.is_flat(field) {
                assertions.on_tagged_newtype(model, field.ty, &plan, &owner, group.index);
            }
        }
    }
    // A type that is nothing but itself would read forever. Evaluating its keys finds that cycle.
    let wraps = model.groups().iter().any(|fields| fields.layout == Layout::Newtype);
    if wraps && matches!(model.body, Body::Struct(_) | Body::Enum(Tagging::Untagged, _)) {
        assertions.0.push(quote!({ _ = <#owner as __n::FieldValue>::RECORD; }));
    }
    assertions.0
}

impl Assertions {
    fn add(&mut self, place: &impl Spanned, holds: &TokenStream, message: &str) {
        self.0.push(quote_spanned!(at(place)=> if !(#holds) { ::std::panic!("{}", #message) }));
    }

    /// serde's code must not read or write a model whose options it would pass over.
    fn on_serde(&mut self, model: &Model<'_>, options: &FieldOptions, types: &Types, ty: &syn::Type) {
        match &options.codec {
            Codec::Picked => {
                let message = "serde's traits read and write this type, and would pass over the `#[attr(…)]` of a model in it: derive `Attributes` for each type in it, or accept that with `#[attr(with = nullable_core::with::serde)]`";
                if let Some(hides) = Picker::new(model, options, false).hides_options(&types.probed()) {
                    self.add(ty, &quote!(!(#hides)), message);
                }
            }
            Codec::Overridden { functions, inner } => {
                if let Some(function) = &functions.written {
                    let holds = holds_secrets(model, ty);
                    let message = "this function would write a `write_only` field: give that field `#[serde(skip_serializing)]` in its place";
                    self.add(function, &quote!(!(#holds)), message);
                }
                self.on_serde(model, inner, &types.inner(inner), ty);
            }
            Codec::Each { at, items, .. } => self.on_serde(model, items, &types.part("Item", at, items), ty),
            Codec::Own | Codec::With(_) => {}
        }
    }

    fn on_plan(&mut self, options: &FieldOptions, plan: &TokenStream) {
        if let Some((option, DefaultExpr::EmptyObject)) = &options.default {
            self.add(
                option,
                &quote!(#plan.record().is_some()),
                "`default = {}` is for a struct, an enum or a map: write `default`, or give it a value",
            );
        }
        let keywords = options.keywords.iter().find(|keyword| *keyword != "required");
        let states = [&options.default, &options.null_default].into_iter().flatten();
        let mut states = states.filter(|(_, default)| {
            !matches!(
                default,
                DefaultExpr::Bare
                    | DefaultExpr::Inferred(_)
                    | DefaultExpr::Whole(_)
                    | DefaultExpr::EmptyObject
            ) && !default.is_plain_literal()
        });
        if let Some(option) = keywords.or_else(|| states.next().map(|(option, _)| option)) {
            let message =
                format!("`{option}` asks a plain type to keep a missing, undefined or null state: {HOLDERS}");
            self.add(option, &quote!(#plan.declared.presence.suits_its_type()), &message);
        }
        let state_fallback =
            options.fallback.iter().filter(|(_, default)| matches!(default, DefaultExpr::State(_)));
        let for_absence = state_fallback.chain(&options.serialize_default).map(|(option, _)| option);
        for option in for_absence.chain(options.required_if.iter().map(|(option, ..)| option)) {
            self.add(
                option,
                &quote!(#plan.declared.presence.can_be_absent()),
                &format!("`{option}` is for a value that can be absent: {HOLDERS}"),
            );
        }
        if let Some(empty) = &options.own.empty {
            let message = "`empty` is for text, and lists and maps of text: an empty collection is valid anyway, and a model has its own options";
            self.add(&empty.at, &quote!(#plan.leaf().is(__n::Kind::Text)), message);
        }
        let allows_empty =
            options.inherited.empty.as_ref().map_or(options.inherited.serde.is_some(), |empty| empty.is_on);
        let is_length =
            |rule: &&Rule| ["length", "bytes"].iter().any(|unit| rule.name.to_string().ends_with(unit));
        for rule in
            options.rules.iter().filter(is_length).filter(|rule| !allows_empty && rule.literal() == Some(0.0))
        {
            let message = format!("`{} = 0` does not let text be empty: write `empty`", rule.name);
            self.add(&rule.name, &quote!(!#plan.kind().is(__n::Kind::Text)), &message);
        }
        if let Some(coerce) = &options.own.coerce {
            let message = "`coerce` has no effect, as this value is taken as it comes: remove it";
            self.add(&coerce.at, &quote!(!#plan.kind().is(__n::Kind::Any)), message);
        }
        if let Some((option, _)) = &options.separator {
            let has_items = quote!(#plan.kind().is(__n::Kind::List) || #plan.kind().is(__n::Kind::Tuple));
            self.add(option, &has_items, "`separator` is for lists, sets and tuples: remove it");
        }
        if let Some(option) = &options.accept_scalar {
            self.add(
                option,
                &quote!(#plan.kind().is(__n::Kind::List)),
                "`accept_scalar` is for lists and sets: remove it",
            );
        }
        if let Codec::Overridden { inner, .. } = &options.codec {
            let inner_plan = if options.prefix.is_some() {
                quote!(#plan.codec.0.inner)
            } else {
                quote!(#plan.codec.inner)
            };
            self.on_plan(inner, &inner_plan);
        } else if let Codec::Each { keys, items, .. } = &options.codec {
            let codec =
                if options.prefix.is_some() { quote!(#plan.codec.0.0) } else { quote!(#plan.codec.0) };
            // The items have inherited the date's form, and answer for it.
            self.on_plan(keys, &quote!(#codec.keys));
            self.on_plan(items, &quote!(#codec.items));
        } else if let Some((option, form)) = &options.date {
            let is_date = quote!(#plan.leaf().is(__n::Kind::Date) || #plan.leaf().is(__n::Kind::Time));
            match form {
                DateForm::Format(_) => {
                    self.add(option, &is_date, "`format` is for dates and times: remove it")
                }
                _ => self.add(
                    option,
                    &quote!(#is_date || #plan.leaf().is(__n::Kind::Duration)),
                    "`timestamp` is for dates, times and `Duration`: remove it",
                ),
            }
            if let DateForm::Format(format) = form {
                let message = "this format cannot be written and read back: use chrono's specifiers, with a year and a day for a date, and an hour but neither of those for a time";
                self.add(format, &quote!(!(#is_date) || __n::format_suits(#format, #plan.leaf())), message);
            }
        }
    }

    fn on_part(
        &mut self,
        model: &Model<'_>,
        flatten: &syn::Ident,
        plan: &TokenStream,
        record: &TokenStream,
        rank: usize,
    ) {
        self.add(
            flatten,
            &quote!(#plan.record().is_some()),
            "only a struct, an enum or a map has keys to flatten: remove `flatten`",
        );
        // serde lets parts share a key. Of one with its traits, nobody knows whether it keeps the unknown ones.
        if model.serde.is_some() {
            let keeps = quote!(!#plan.kind().is(__n::Kind::Foreign) && #record.contests_unknown_keys(#rank));
            let message = "`like_serde` cannot honour `deny_unknown_fields` beside a flattened map, which keeps the unknown keys: remove one";
            if model.options.unknown == Unknown::Deny {
                self.add(flatten, &quote!(!(#keeps)), message);
            }
            return;
        }
        self.add(
            flatten,
            &quote!(!#record.repeats_a_key(#rank)),
            "a field of this type has a wire name that another field has already: rename one",
        );
        let message = "this keeps the unknown keys, which `unknown = deny` refuses or another flattened map keeps: remove one";
        self.add(flatten, &quote!(!#record.contests_unknown_keys(#rank)), message);
    }

    fn on_tagged_newtype(
        &mut self,
        model: &Model<'_>,
        ty: &syn::Type,
        plan: &TokenStream,
        owner: &TokenStream,
        rank: usize,
    ) {
        let is_object = quote!(#plan.record().is_some() && !#plan.declared.presence.can_be_absent());
        self.add(ty, &is_object, "a tag can stand only in a struct, an enum or a map: name this field, or add `content = \"data\"` to the enum");
        if model.serde.is_some() {
            return;
        }
        self.add(
            ty,
            &quote!(!#owner::__KEYS.repeats_own_key(#rank)),
            "a field of this type has the wire name of the enum's tag: rename one",
        );
    }
}
