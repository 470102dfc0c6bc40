//! The constant that holds all of a field's options:
//!
//! ```text
//! <OwnPlan<u8>>::keyed(key, Keywords::None, defaults, Own).with_rules(…).with_default(…)
//! ```

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Ident, LitStr, Type};

use super::key_constant::Key;
use super::{at, bounds, context, foreign, option, rules};
use crate::attr::bare;
use crate::checked::{
    Access, Case, Codec, DateForm, DefaultExpr, FieldOptions, Fields, Model, Omit, Rule, Switch, Transform,
};
use crate::spelling;

/// The types that a plan is made for.
pub struct Types {
    pub slot: TokenStream,
    pub storage: TokenStream,
    pub value: TokenStream,
    /// `slot` and `value` with no type parameter in them.
    concrete: TokenStream,
    concrete_value: TokenStream,
    /// `slot` as it was written, if that is known.
    written: Option<Type>,
}

impl Types {
    pub fn of_field(model: &Model<'_>, ty: &Type, plan: &FieldOptions) -> Self {
        let concrete = plan.is_foreign().then(|| bounds::concrete(model, ty));
        let slot = if plan.is_foreign() { ty.clone() } else { bounds::once_known(model, ty) };
        Self::new(placed(quote!(#slot), place(ty, plan)), quote!(#concrete), plan, Some(ty))
    }

    fn new(slot: TokenStream, concrete: TokenStream, plan: &FieldOptions, written: Option<&Type>) -> Self {
        let span = at(&slot);
        let written = written.cloned();
        if !plan.is_foreign() {
            let storage = quote_spanned!(span=> <#slot as __n::Slot>::Storage);
            let value = quote_spanned!(span=> <#slot as __n::Slot>::Value);
            return Self { slot, storage, value, concrete, concrete_value: quote!(), written };
        }
        let storage = match plan.codec {
            Codec::Overridden { .. } => quote!(__n::Plain),
            _ => foreign::storage(&concrete, span),
        };
        let [value, concrete_value] =
            [&slot, &concrete].map(|slot| quote_spanned!(span=> <#storage as __n::Storage<#slot>>::Value));
        Self { slot, storage, value, concrete, concrete_value, written }
    }

    /// Those of the plan inside an overridden one.
    pub fn inner(&self, plan: &FieldOptions) -> Self {
        Self::new(self.slot.clone(), self.concrete.clone(), plan, self.written.as_ref())
    }

    /// The value, for a codec to be picked by.
    pub fn probed(&self) -> foreign::Value<'_> {
        foreign::Value(
            self.concrete_value.clone(),
            self.written.as_ref().map(|slot| spelling::inside(slot, &["Option", "Field"])),
        )
    }

    /// Those of a collection's `Key` or `Item`.
    pub fn part(&self, part: &str, option: &Ident, plan: &FieldOptions) -> Self {
        let written = self.written.as_ref().and_then(|slot| spelling::parts(spelling::value_of(slot)));
        let written = written.and_then(|(key, item)| if part == "Key" { key } else { Some(item) });
        let part = format_ident!("{part}", span = at(option));
        let [slot, concrete] = [&self.value, &self.concrete_value]
            .map(|value| quote_spanned!(at(option)=> <#value as __n::Collection>::#part));
        Self::new(slot, concrete, plan, written)
    }

    pub fn may_wrap(&self) -> bool {
        self.written.as_ref().is_none_or(spelling::may_wrap)
    }
}

/// Where a fault in the type of a field is reported. Each use of its plan has this one span, so
/// that the compiler reports the fault once.
pub fn place(ty: &Type, plan: &FieldOptions) -> Span {
    if let Codec::Each { at: each, .. } = &plan.codec { at(each) } else { at(ty) }
}

fn placed(tokens: TokenStream, place: Span) -> TokenStream {
    let moved = tokens.into_iter().map(|mut token| {
        match &mut token {
            TokenTree::Ident(name) if name == "$crate" => return token,
            TokenTree::Group(group) => *group = Group::new(group.delimiter(), placed(group.stream(), place)),
            _ => {}
        }
        token.set_span(place);
        token
    });
    moved.collect()
}

/// What a plan with no keywords does with null.
#[derive(Clone, Copy, PartialEq)]
pub enum Holder {
    Field,
    /// In a tuple or a newtype.
    Position,
    Item,
    Key,
}

/// Declares a plan. The variable keeps the compiler from making a second constant of what is borrowed, which would
/// cost a twentieth of a debug build.
pub fn plan_constant(name: &Ident, ty: &TokenStream, plan: &TokenStream) -> TokenStream {
    quote_spanned!(name.span()=> const #name: &'static #ty = &{ let __plan = #plan; __plan };)
}

/// The type that stands for a prefix.
fn prefix_type(model: &Model<'_>, prefix: &LitStr) -> Ident {
    let position = model
        .planned()
        .position(|field| field.options.prefix.as_ref().is_some_and(|own| own.value() == prefix.value()));
    format_ident!("__Prefix{}", position.unwrap_or(0))
}

pub fn prefixes(model: &Model<'_>) -> TokenStream {
    let mut names = Vec::new();
    let mut declared = TokenStream::new();
    for prefix in model.planned().filter_map(|field| field.options.prefix.as_ref()) {
        let name = prefix_type(model, prefix);
        if !names.contains(&name) {
            let key = Key::named(0, prefix, "").in_case_of(model);
            declared.extend(
                quote!(struct #name; impl __n::Prefix for #name { const KEY: &'static __n::Key = &#key; }),
            );
            names.push(name);
        }
    }
    declared
}

fn is_on(switch: Option<&Switch>) -> Option<bool> {
    switch.map(|switch| switch.is_on)
}

pub struct Planner<'p> {
    pub model: &'p Model<'p>,
    pub siblings: &'p Fields<'p>,
}

impl Planner<'_> {
    /// The type of the plan, and its value.
    pub fn plan(
        &self,
        plan: &FieldOptions,
        types: &Types,
        holder: Holder,
        key: &Key,
    ) -> (TokenStream, TokenStream) {
        let rules = self.rules(plan, types).map(|rules| quote!(|__rules| { #rules }));
        self.plan_with_rules(plan, types, holder, key, rules)
    }

    /// As `plan`, where `rules` is a function that has the statements of [`Self::rules`].
    pub fn plan_with_rules(
        &self,
        plan: &FieldOptions,
        types: &Types,
        holder: Holder,
        key: &Key,
        rules: Option<TokenStream>,
    ) -> (TokenStream, TokenStream) {
        let Types { slot, storage, value, .. } = types;
        let (mut codec_type, mut codec) = self.codec(plan, types, holder);
        if let Some(prefix) = plan.prefix.as_ref().map(|prefix| prefix_type(self.model, prefix)) {
            codec_type = quote!(__n::Prefixed<#prefix, #codec_type>);
            codec = quote!(__n::Prefixed(#codec, ::std::marker::PhantomData));
        }
        let storage = &match plan.codec {
            Codec::Each { .. } => {
                quote_spanned!(at(slot)=> <<#value as __n::Collection>::Item as __n::Then<#storage>>::Type)
            }
            _ => storage.clone(),
        };
        let has_steps = plan.has_steps().then(|| quote!(true));
        let is_own = matches!(plan.codec, Codec::Own) && plan.prefix.is_none();
        let ty = match is_own {
            true => quote_spanned!(at(slot)=> __n::OwnPlan<#slot, #has_steps>),
            false => quote_spanned!(at(slot)=> __n::Plan<#slot, #storage, #codec_type, #has_steps>),
        };
        let keywords = keywords(plan, holder);
        let mut members = self.members(plan, types);
        let has_default = plan.default.is_some() || plan.null_default.is_some();
        let base = match key {
            Key::Usual(key) if is_own && !has_default => {
                let rules = option(rules);
                quote_spanned!(at(slot)=> <#ty>::usual(#key, __n::Keywords::#keywords, #rules))
            }
            _ => {
                members.extend(rules.map(|rules| ("rules", rules)));
                let kinds = [&plan.default, &plan.null_default].map(|default| match default {
                    Some((_, default)) => default.kind(self.model, types, &|name| self.sibling_type(name)),
                    None => quote!(__n::DefaultKind::Nothing),
                });
                let constructor = if let Key::Nameless(_) = key { "new" } else { "keyed" };
                let constructor = Ident::new(constructor, at(slot));
                quote_spanned!(at(slot)=> <#ty>::#constructor(#key, __n::Keywords::#keywords, [#(#kinds),*], #codec))
            }
        };
        let setters = members.into_iter().map(|(member, value)| {
            let setter = format_ident!("with_{member}", span = at(slot));
            quote_spanned!(at(slot)=> .#setter(#value))
        });
        let identity = plan.identity.as_ref().map(|_| quote!(.as_identity()));
        let value = quote!(#base #(#setters)* #identity);
        let may_reject_null = holder == Holder::Position && !plan.keywords.is_empty();
        let value =
            if may_reject_null { quote_spanned!(at(slot)=> <#ty>::without_key(#value)) } else { value };
        (ty, value)
    }

    /// The type of the codec, and its value.
    fn codec(&self, plan: &FieldOptions, types: &Types, holder: Holder) -> (TokenStream, TokenStream) {
        let Types { slot, value, .. } = types;
        match &plan.codec {
            Codec::Own => (quote!(__n::Own), quote!(__n::Own)),
            Codec::Picked => (
                foreign::Picker::new(self.model, plan, holder == Holder::Key).codec(&types.probed()),
                quote!(__n::Stateless::NEW),
            ),
            Codec::With(module) => {
                // Only the type of its `Repr` tells whether it is our module, and not one of the same name.
                let is_serde = module.segments.last().is_some_and(|last| last.ident == "serde")
                    && module.segments.iter().any(|segment| segment.ident == "with");
                let direct = if is_serde {
                    quote!(__n::__Shortcut::<#value, #module::Repr>::DIRECT)
                } else {
                    quote!(__n::None)
                };
                (
                    quote_spanned!(at(module)=> __n::With<#value, #module::Repr>),
                    quote_spanned!(at(module)=> __n::With { from_repr: #module::from_repr, to_repr: |__value| #module::to_repr(__value), direct: #direct }),
                )
            }
            Codec::Overridden { functions, inner } => {
                let inner_types = types.inner(inner);
                let storage = &inner_types.storage;
                let (inner_codec, _) = self.codec(inner, &inner_types, Holder::Field);
                let has_steps = inner.has_steps();
                let (_, inner) = self.plan(inner, &inner_types, Holder::Field, &Key::none());
                let deserialize = option(
                    functions
                        .read
                        .as_ref()
                        .map(|function| quote_spanned!(at(function)=> |__source| #function(__source))),
                );
                let serialize = option(functions.written.as_ref().map(|function| quote_spanned!(at(function)=> |__slot, __serializer| #function(__slot, __serializer))));
                let reads = functions.read.is_some();
                let omit = option(omit(plan, types).filter(|_| matches!(plan.omit, Some(Omit::BySerde(_)))));
                let ty = quote_spanned!(at(slot)=> __n::Overridden::<#slot, #storage, #inner_codec, #has_steps, #reads>);
                (
                    ty.clone(),
                    quote!(#ty { inner: #inner, deserialize: #deserialize, serialize: #serialize, omit: #omit }),
                )
            }
            Codec::Each { at: each, keys_at, keys, items } => {
                let part =
                    |name, plan, holder| self.plan(plan, &types.part(name, each, plan), holder, &Key::none());
                let (keys_type, keys) = part("Key", keys, Holder::Key);
                let (items_type, items) = part("Item", items, Holder::Item);
                let is_keyed =
                    keys_at.as_ref().map(|option| quote_spanned!(at(option)=> __n::is_keyed::<#value>();));
                (
                    quote_spanned!(at(each)=> __n::ByItems<__n::Each<#keys_type, #items_type>>),
                    quote!({ #is_keyed __n::ByItems(__n::Each { keys: #keys, items: #items }) }),
                )
            }
        }
    }

    fn sibling_type(&self, name: &Ident) -> TokenStream {
        let ty = self.siblings.rank_of(name).map(|rank| self.siblings.read[rank].ty);
        quote!(#ty)
    }

    /// Statements on `__rules`, which run the rules that name no sibling.
    pub fn rules(&self, plan: &FieldOptions, types: &Types) -> Option<TokenStream> {
        let calls = plan.rules.iter().filter(|rule| rule.sibling().is_none());
        let calls: Vec<_> =
            calls.map(|rule| rules::call(self.model, rule, types.may_wrap(), &|_| quote!())).collect();
        (!calls.is_empty()).then(|| quote!(#(#calls)*))
    }

    /// The other members of the plan that differ from a bare one's.
    fn members(&self, plan: &FieldOptions, types: &Types) -> Vec<(&'static str, TokenStream)> {
        let source = |default: &Option<(Ident, DefaultExpr)>| {
            default.as_ref().map(|(_, default)| default.source(self.model, types))
        };
        let access = match plan.access {
            Access::ReadWrite => None,
            Access::ReadOnly => Some(quote!(__n::Access::ReadOnly)),
            Access::WriteOnly => Some(quote!(__n::Access::WriteOnly)),
            Access::Unread => Some(quote!(__n::Access::Unread)),
            Access::OutputOnly => Some(quote!(__n::Access::OutputOnly)),
            Access::Internal => Some(quote!(__n::Access::Internal)),
            Access::Computed => Some(quote!(__n::Access::Computed)),
        };
        let serialize_default =
            plan.serialize_default.as_ref().map(|(_, default)| default.state(types, &|_| quote!()));
        let rewording = &plan.rewording;
        let is_cloned =
            plan.access == Access::ReadOnly || plan.access.is_servers() || plan.is_transformed_by_function();
        let members = [
            ("options", value_options(plan, types)),
            ("steps", plan.has_steps().then(|| self.steps(plan, types))),
            (
                "default",
                source(&plan.default)
                    .or_else(|| plan.implies_default.then(|| DefaultExpr::Bare.source(self.model, types))),
            ),
            ("null_default", source(&plan.null_default)),
            ("serialize_default", serialize_default.map(|state| quote!(|| #state))),
            ("rewording", rewording.any().map(|_| quote!(&#rewording))),
            ("access", access),
            ("omit", omit(plan, types)),
            ("clone", is_cloned.then(|| quote!(|__value| (&__n::Original(__value)).__clone_if_able()))),
            ("relations", relations(plan)),
        ];
        members.into_iter().filter_map(|(member, value)| Some((member, value?))).collect()
    }

    fn steps(&self, plan: &FieldOptions, types: &Types) -> TokenStream {
        let apply = |function: &syn::Expr| {
            let context = context::bind(self.model, function, &quote!(__given));
            let function = &rules::transform(function);
            quote_spanned!(at(function)=> { #context __n::rules::transforms::apply(__value, #function) })
        };
        let transforms = plan.transforms.iter().map(|transform| match transform {
            Transform::Function(function) => apply(function),
            Transform::Keyword(name) => {
                let function = Ident::new(&name.to_string(), at(name));
                quote_spanned!(at(name)=> __n::rules::transforms::#function(__value))
            }
        });
        let keywords = plan.transforms.iter().filter_map(|transform| match transform {
            Transform::Keyword(name) if name == "trim" => Some(quote!(Trim)),
            Transform::Keyword(name) if name == "to_lowercase" => Some(quote!(ToLowercase)),
            Transform::Keyword(_) => Some(quote!(ToUppercase)),
            Transform::Function(_) => None,
        });
        let keywords: Vec<_> = keywords.collect();
        let has_unchecked_default = plan.has_unchecked_default();
        let members = [
            (is_on(plan.inherited.blank_as_missing.as_ref()) == Some(true)).then(|| quote!(blank_as_missing: true)),
            has_unchecked_default.then(|| quote!(unchecked_default: true)),
            (has_unchecked_default || plan.fallback.is_some()).then(|| quote!(is_exempt_value: __n::Some(__n::write_alike))),
            plan.separator.as_ref().map(|(_, separator)| quote!(separator: __n::Some(__n::Separator::new(#separator)))),
            plan.is_transformed_by_function().then(|| quote!(has_own_transform: true)),
            (!keywords.is_empty()).then(|| quote!(keywords: &[#(__n::Transform::#keywords),*])),
            (!plan.transforms.is_empty()).then(|| quote!(transform: __n::Some(|__value, __given| { #(let __value = #transforms;)* __value }))),
            plan.transform_field.as_ref().map(apply).map(|call| quote!(transform_field: __n::Some(|__value, __given| #call))),
            plan.fallback.as_ref().map(|(_, default)| default.source(self.model, types)).map(|source| quote!(fallback: #source)),
        ];
        let members = members.into_iter().flatten();
        let value = &types.value;
        quote!(const { &__n::Steps::<#value> { #(#members,)* ..__n::Steps::NONE } })
    }
}

/// A closure that says whether the field is left out of the output.
fn omit(plan: &FieldOptions, types: &Types) -> Option<TokenStream> {
    let omit = plan.omit.as_ref()?;
    let Types { slot, storage, .. } = types;
    let value = quote!(<#storage as __n::Storage<#slot>>::state(__slot).into_option());
    Some(match omit {
        Omit::BySerde(test) => quote_spanned!(at(test)=> |__slot| #test(__slot)),
        Omit::If(test) => match bare(test) {
            syn::Expr::Closure(closure) if !matches!(closure.inputs.first(), Some(syn::Pat::Type(_))) => {
                quote_spanned!(at(test)=> |__slot| #value.is_some_and(#test))
            }
            _ => quote_spanned!(at(test)=> |__slot| (&&&__n::Test(#test, __slot, #value)).__holds()),
        },
        Omit::IfDefault(option) => {
            let default = plan.default.as_ref()?.1.state(types, &|_| quote!());
            quote_spanned!(at(option)=> |__slot| __n::is_default::<#slot, #storage>(__slot, #default))
        }
    })
}

/// The options that name siblings, for the description.
fn relations(plan: &FieldOptions) -> Option<TokenStream> {
    let mut listed = Vec::new();
    let mut add = |option: &str, siblings: &[&Ident]| {
        let kind = format_ident!("{}", Case::Pascal.of_field(option));
        let siblings = siblings.iter().map(|name| name.unraw().to_string());
        listed.push(quote!((__n::RelationKind::#kind, &[#(#siblings),*])));
    };
    for (_, condition, _) in &plan.required_if {
        add("required_if", condition.names().as_slice());
    }
    for rule in &plan.rules {
        if let Some(sibling) = rule.sibling() {
            add(&rule.name.to_string(), &[sibling]);
        }
    }
    for when in &plan.conditionals {
        let mut siblings: Vec<_> = when.condition.names().collect();
        siblings.extend(when.rules.iter().filter_map(Rule::sibling));
        add(&when.at.to_string(), &siblings);
    }
    (!listed.is_empty()).then(|| quote!(&[#(#listed),*]))
}

/// The row of the presence table.
fn keywords(plan: &FieldOptions, holder: Holder) -> TokenStream {
    let has = |word: &str| plan.keywords.iter().any(|keyword| keyword == word);
    match holder {
        _ if has("required") && has("nullable") => quote!(RequiredNullable),
        _ if has("required") => quote!(Required),
        _ if has("nullable") => quote!(Nullable),
        _ if has("optional") => quote!(Optional),
        _ if has("exact_optional") => quote!(ExactOptional),
        _ if has("undefinedable") => quote!(Undefinedable),
        _ if has("nullish") => quote!(Nullish),
        _ if !plan.required_if.is_empty() => quote!(RequiredIf),
        _ if plan.inherited.serde.is_some() => quote!(Serde),
        Holder::Field => quote!(None),
        Holder::Position | Holder::Item | Holder::Key => quote!(Item),
    }
}

/// Whether a default is `""`, if the field is text. A bare one is, unless the field is an `Option`.
fn has_empty_default(plan: &FieldOptions, Types { slot, storage, .. }: &Types) -> Option<TokenStream> {
    let defaults = [&plan.default, &plan.null_default].into_iter().flatten();
    let defaults = defaults.filter(|(option, _)| option != "missing" && plan.inherited.empty.is_none());
    let tests = defaults.filter_map(|(_, default)| match default {
        DefaultExpr::Bare => {
            Some(quote_spanned!(at(slot)=> <#storage as __n::Storage<#slot>>::HAS_BARE_VALUE))
        }
        _ => default.is_empty_text().then(|| quote!(true)),
    });
    tests.reduce(|left, right| quote!(#left | #right))
}

fn value_options(plan: &FieldOptions, types: &Types) -> Option<TokenStream> {
    let members = [
        is_on(plan.inherited.coerce.as_ref()).map(|coerce| quote!(coerce: #coerce)),
        is_on(plan.inherited.empty.as_ref()).map(|empty| quote!(empty: #empty)),
        has_empty_default(plan, types).map(|is_empty| quote!(empty_default: #is_empty)),
        plan.strict_within.then(|| quote!(strict_within: true)),
        plan.accept_scalar.as_ref().map(|_| quote!(accept_scalar: true)),
        plan.date.as_ref().map(|(_, form)| match form {
            DateForm::Format(format) => quote!(date: __n::DateForm::Format(#format)),
            DateForm::Seconds => quote!(date: __n::DateForm::Seconds),
            DateForm::Millis => quote!(date: __n::DateForm::Millis),
        }),
    ];
    let members: Vec<_> = members.into_iter().flatten().collect();
    match (members.is_empty(), plan.inherited.serde.is_some()) {
        (true, false) => None,
        (true, true) => Some(quote!(__n::ValueOptions::LIKE_SERDE)),
        (false, false) => Some(quote!(__n::ValueOptions { #(#members,)* ..__n::ValueOptions::DEFAULT })),
        (false, true) => Some(quote!(__n::ValueOptions { #(#members,)* ..__n::ValueOptions::LIKE_SERDE })),
    }
}
