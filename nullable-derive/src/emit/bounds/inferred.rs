//! What the fields ask of the type parameters.
//!
//! A bound on a field's whole type would send the compiler in circles on a recursive model, so the
//! bounds go on the parameters, which are found by the names of the standard containers.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use syn::{Generics, Type, TypeParamBound, WherePredicate, parse_quote};

use super::stand_in::default_of;
use super::walk::{Next, Visitor, walk};
use crate::checked::{
    Body, Codec, DefaultExpr, Field, FieldOptions, Model, Omit, Operand, Rule, SerdeOptions, Transform,
    is_own_default,
};
use crate::spelling::{inside, parts, same, spelled, ungrouped};
use crate::vocabulary::{self, Subject};

#[derive(Default)]
pub struct InferredBounds {
    pub predicates: Vec<WherePredicate>,
    /// The parameters, and their associated types, that read themselves.
    pub read: Vec<Type>,
}

impl InferredBounds {
    pub fn of(model: &Model<'_>) -> Self {
        let generics = model.generics;
        if generics.params.is_empty() {
            return Self::default();
        }
        let mut search = Search { generics, values: Vec::new(), slots: Vec::new(), predicates: Vec::new() };
        generics.type_params().for_each(|parameter| search.require(&parameter.ident, &quote!('static)));
        for fields in model.groups() {
            let rules = || fields.read.iter().flat_map(|field| field.options.all_rules());
            for field in &fields.read {
                let is_compared = rules().filter_map(Rule::sibling).any(|name| field.is_called(name));
                if is_compared && is_parameter(generics, field.ty) && !field.options.has_module() {
                    search.values.push(field.ty.clone());
                }
                if model.options.checks.iter().any(Rule::is_async) {
                    search.require_sendable(field.ty);
                }
                if !model.options.transforms.is_empty() {
                    search.require_clone(field.ty);
                }
            }
            for field in &fields.skipped {
                if field
                    .options
                    .all_defaults()
                    .all(|default| matches!(default, DefaultExpr::Bare) || default.is_own())
                {
                    search.require(field.ty, &quote!(__n::Default));
                }
            }
        }
        model.planned().for_each(|field| search.on_slot(field.ty, &field.options));
        if let Some(serde) = model.serde {
            search.on_serde(model, serde);
        }
        let Search { mut values, mut slots, mut predicates, .. } = search;
        // A parameter that serde reads need not be one of ours.
        for value in &mut values {
            if let Some(default) = default_of(model, value) {
                *value = parse_quote!(<__n::Way<{ __n::way(false, __n::IsNative::<#default>::YES, false) }> as __n::NativeOrUnit<#value>>::Type);
            }
        }
        // With both bounds, the compiler would not see that the value of a `T` is that `T`.

        slots.retain(|slot| values.iter().all(|value| !same(value, slot)));
        predicates.extend(values.iter().map(|ty| -> WherePredicate { parse_quote!(#ty: __n::FieldValue) }));
        predicates.extend(slots.iter().map(|ty| -> WherePredicate { parse_quote!(#ty: __n::Slot) }));
        Self { predicates, read: [values, slots].concat() }
    }
}

struct Search<'m> {
    generics: &'m Generics,
    values: Vec<Type>,
    /// The parameters that may be an `Option` or a `Field` too, as nothing looks at their values.
    slots: Vec<Type>,
    predicates: Vec<WherePredicate>,
}

impl Search<'_> {
    fn require(&mut self, ty: &impl ToTokens, bound: &TokenStream) {
        self.predicates.push(parse_quote!(#ty: #bound));
    }

    /// A patch transforms a copy of what it has merged.
    fn require_clone(&mut self, ty: &Type) {
        parameters_in(self.generics, ty).iter().for_each(|ty| self.require(ty, &quote!(::std::clone::Clone)));
    }

    /// An async check takes a copy of its value, maybe to another thread.
    fn require_sendable(&mut self, ty: &Type) {
        let bounds = quote!(::std::clone::Clone + ::std::marker::Send + ::std::marker::Sync);
        parameters_in(self.generics, ty).iter().for_each(|ty| self.require(ty, &bounds));
    }

    /// What serde's own impls ask, where serde's traits or functions may be called on a generic type.
    fn on_serde(&mut self, model: &Model<'_>, serde: &SerdeOptions) {
        let variants = if let Body::Enum(_, variants) = &model.body { variants.as_slice() } else { &[] };
        let declared = model
            .planned()
            .map(|field| &field.options.bounds)
            .chain(variants.iter().map(|variant| &variant.bounds))
            .chain([&serde.bounds]);
        for bounds in declared {
            self.predicates.extend(bounds.read.clone().unwrap_or_default());
            self.predicates.extend(bounds.written.clone().unwrap_or_default());
        }
        let name = model.name;
        let (_, arguments, _) = self.generics.split_for_impl();
        let own = quote!(#name #arguments);
        if serde.default.as_ref().is_some_and(is_own_default) {
            self.require(&own, &quote!(__n::Default));
        }
        if let Some(Field { ty, .. }) = &model.conversion.read {
            self.require(&own, &quote!(::std::convert::TryFrom<#ty>));
        }
        if let Some(Field { ty, .. }) = &model.conversion.written {
            self.require(&own, &quote!(::std::clone::Clone + ::std::convert::Into<#ty>));
        }
        if !model.planned().any(|field| field.options.is_foreign() && is_generic(self.generics, field.ty)) {
            return;
        }
        for field in model.planned() {
            let options = if let Codec::Overridden { inner, .. } = &field.options.codec {
                inner
            } else {
                &field.options
            };
            let traits = options.inherited.serde.unwrap_or_default();
            let bounds = field.options.bounds.or(&serde.bounds);
            for parameter in parameters_in(self.generics, field.ty) {
                if traits.read && bounds.read.is_none() {
                    self.require(&parameter, &quote!(__n::serde::de::DeserializeOwned));
                }
                if traits.written && bounds.written.is_none() {
                    self.require(&parameter, &quote!(__n::serde::Serialize));
                }
            }
        }
    }

    fn on_slot(&mut self, slot: &Type, plan: &FieldOptions) {
        if plan.all_defaults().any(DefaultExpr::is_own) && is_generic(self.generics, slot) {
            // As serde does, so that it holds for the parameters of a model in the field too.
            parameters_in(self.generics, slot)
                .iter()
                .for_each(|parameter| self.require(parameter, &quote!(__n::Default)));
            self.require(slot, &quote!(__n::Default));
        }
        if let (Some(Omit::IfDefault(_)), true) = (&plan.omit, is_generic(self.generics, slot)) {
            self.require(inside(slot, &["Option", "Field"]), &quote!(::std::cmp::PartialEq));
        }
        let value = inside(slot, &["Option", "Field"]);
        if plan.is_transformed_by_function() {
            self.require_clone(value);
        }
        if plan.all_rules().any(Rule::is_async) {
            self.require_sendable(value);
        }
        if plan.implies_default || plan.all_defaults().any(|default| matches!(default, DefaultExpr::Bare)) {
            self.require(inside(slot, &["Field"]), &quote!(__n::Default));
        }
        let subject = inside(value, &["Box", "Rc", "Arc"]);
        if is_parameter(self.generics, subject) {
            let has_order = declares_order(self.generics, subject);
            plan.all_rules()
                .filter_map(|rule| bound_of(rule, subject, has_order))
                .for_each(|bound| self.require(subject, &bound));
            if plan.transforms.iter().any(|transform| matches!(transform, Transform::Keyword(_))) {
                self.require(value, &quote!(__n::rules::transforms::Rewritable));
            }
        }
        let mut bare = FieldOptions::default();
        if let Codec::Picked = plan.codec {
            bare.codec = Codec::Picked;
        }
        let bare = &bare;
        let (keys, items) = match &plan.codec {
            Codec::With(_) => return,
            Codec::Overridden { inner, .. } => return self.on_slot(slot, inner),
            Codec::Own | Codec::Picked => (bare, bare),
            Codec::Each { keys, items, .. } => (&**keys, &**items),
        };
        let collection = inside(value, &["Box"]);
        let is_opaque = !plan.is_foreign()
            && plan.all_rules().next().is_none()
            && !plan.implies_default
            && plan.transforms.is_empty()
            && plan.transform_field.is_none()
            && plan.all_defaults().next().is_none();
        match parts(collection) {
            Some((key, item)) => {
                self.on_container(collection);
                if let Some(key) = key {
                    self.on_slot(key, keys);
                    self.values.extend(
                        is_parameter(self.generics, key).then(|| key.clone()).filter(|_| !keys.has_module()),
                    );
                }
                self.on_slot(item, items);
            }
            None if plan.has_module() => {}
            None if is_opaque && is_parameter(self.generics, slot) => self.slots.push(slot.clone()),
            None => _ = walk(self, slot),
        }
    }

    /// Adds what a standard container asks of its arguments, and gives those that it holds.
    fn on_container<'t>(&mut self, ty: &'t Type) -> Option<Vec<&'t Type>> {
        let (name, mut held) = spelled(ty)?;
        let (bound, count) = match name.as_str() {
            "PhantomData" => return Some(Vec::new()),
            "Rc" | "Arc" => (quote!(::std::clone::Clone), 1),
            "HashSet" | "IndexSet" => (quote!(::std::cmp::Eq + ::std::hash::Hash), 1),
            "HashMap" | "IndexMap" => (quote!(::std::cmp::Eq + ::std::hash::Hash), 2),
            "BTreeSet" | "BTreeMap" => (quote!(::std::cmp::Ord), 2),
            _ => return None,
        };
        if let Some(first) = held.first().filter(|first| is_generic(self.generics, first)) {
            self.require(first, &bound);
        }
        for hasher in held.split_off(count.min(held.len())) {
            self.require(hasher, &quote!(::std::hash::BuildHasher + __n::Default));
        }
        Some(held)
    }
}

impl Visitor for Search<'_> {
    fn on_type(&mut self, ty: &mut Type) -> Next {
        if is_parameter(self.generics, ty) {
            self.values.push(ty.clone());
            return Next::PassOver;
        }
        let Some(held) = self.on_container(ty) else { return Next::GoIn };
        for ty in held {
            walk(self, ty);
        }
        Next::PassOver
    }
}

/// Whether the user has bounded `ty` by `Ordered` or `Numeric`, and so has a say in what its `Bound` is.
fn declares_order(generics: &Generics, ty: &Type) -> bool {
    bounds_on(generics, ty).into_iter().any(|bound| {
        let TypeParamBound::Trait(bound) = bound else { return false };
        bound.path.segments.last().is_some_and(|last| last.ident == "Ordered" || last.ident == "Numeric")
    })
}

/// The bounds that the user has put on `ty`.
pub fn bounds_on<'g>(generics: &'g Generics, ty: &Type) -> Vec<&'g TypeParamBound> {
    let mut bounds = Vec::new();
    for parameter in generics.type_params() {
        if same(&parameter.ident, ty) {
            bounds.extend(&parameter.bounds);
        }
    }
    for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
        if let WherePredicate::Type(predicate) = predicate
            && same(&predicate.bounded_ty, ty)
        {
            bounds.extend(&predicate.bounds);
        }
    }
    bounds
}

fn bound_of(rule: &Rule, ty: &Type, has_order: bool) -> Option<TokenStream> {
    // An expression is of the parameter's type, so the bound must be known to have that type too.
    let of_own_type =
        (!has_order && matches!(rule.operand, Operand::Value(_))).then(|| quote!(<Bound = #ty>));
    Some(match vocabulary::subject(&rule.name.to_string())? {
        Subject::Text => quote!(__n::Text),
        Subject::Length => quote!(__n::Length),
        Subject::Ordered => quote!(__n::Ordered #of_own_type),
        Subject::Numeric => quote!(__n::Numeric #of_own_type),
        Subject::Comparable => quote!(::std::cmp::PartialEq),
        Subject::List => quote!(__n::Sequence<Item: __n::Slot>),
        Subject::Any => return None,
    })
}

/// Whether it is a type parameter, or an associated type of one.
pub fn is_parameter(generics: &Generics, ty: &Type) -> bool {
    let Type::Path(ty) = ungrouped(ty) else { return false };
    match (&ty.qself, ty.path.segments.first()) {
        (Some(qself), _) => is_generic(generics, &qself.ty),
        (None, first) => {
            generics.type_params().any(|parameter| first.is_some_and(|first| first.ident == parameter.ident))
        }
    }
}

pub fn parameters_in(generics: &Generics, ty: &Type) -> Vec<Type> {
    let mut search = Parameters(generics, Vec::new());
    walk(&mut search, ty);
    search.1
}

pub fn is_generic(generics: &Generics, ty: &Type) -> bool {
    generics.type_params().next().is_some() && !parameters_in(generics, ty).is_empty()
}

struct Parameters<'m>(&'m Generics, Vec<Type>);

impl Visitor for Parameters<'_> {
    fn on_type(&mut self, ty: &mut Type) -> Next {
        if is_parameter(self.0, ty) {
            self.1.push(ty.clone());
            return Next::PassOver;
        }
        if spelled(ty).is_some_and(|(name, _)| name == "PhantomData") { Next::PassOver } else { Next::GoIn }
    }
}
