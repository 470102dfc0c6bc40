//! What the fields ask of the type parameters.
//!
//! A bound on a field's whole type would send the compiler in circles on a recursive model, so the
//! bounds go on the parameters, which are found by the names of the standard containers.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{GenericArgument, Generics, PathArguments, Type, WherePredicate, parse_quote};

use crate::model::{Codec, Model, Operand, Plan, Rule, Supply, Transform};
use crate::vocabulary::{self, Subject};

#[derive(Default)]
pub struct Demands {
    pub predicates: Vec<WherePredicate>,
    /// The parameters, and their associated types, that read themselves.
    pub read: Vec<Type>,
}

impl Demands {
    pub fn of(model: &Model<'_>) -> Self {
        let generics = model.generics;
        if generics.params.is_empty() {
            return Self::default();
        }
        let mut search = Search { generics, values: Vec::new(), slots: Vec::new(), predicates: Vec::new() };
        generics.type_params().for_each(|parameter| search.require(&parameter.ident, &quote!('static)));
        for fields in model.groups() {
            let rules = || fields.read.iter().flat_map(|field| &field.plan.rules);
            for field in &fields.read {
                search.on_slot(field.ty, &field.plan);
                let is_compared = rules().filter_map(Rule::sibling).any(|name| field.is_called(name));
                if is_compared && is_parameter(generics, field.ty) && !field.plan.is_foreign() {
                    search.values.push(field.ty.clone());
                }
                if !model.options.transforms.is_empty() {
                    search.require_clone(field.ty);
                }
            }
            for field in &fields.skipped {
                if field.plan.supplies().all(|supply| matches!(supply, Supply::Bare)) {
                    search.require(field.ty, &quote!(__n::Default));
                }
            }
        }
        let Search { values, mut slots, mut predicates, .. } = search;
        // With both bounds, the compiler would not see that the value of a `T` is that `T`.
        let spelling = |ty: &Type| ty.to_token_stream().to_string();
        slots.retain(|slot| values.iter().all(|value| spelling(value) != spelling(slot)));
        predicates.extend(values.iter().map(|ty| -> WherePredicate { parse_quote!(#ty: __n::Value) }));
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

    fn on_slot(&mut self, slot: &Type, plan: &Plan) {
        let value = inside(slot, &["Option", "Field"]);
        if plan.is_transformed_by_function() {
            self.require_clone(value);
        }
        if plan.supplies().any(|supply| matches!(supply, Supply::Bare)) {
            self.require(inside(slot, &["Field"]), &quote!(__n::Default));
        }
        let subject = inside(value, &["Box", "Rc", "Arc"]);
        if is_parameter(self.generics, subject) {
            plan.rules
                .iter()
                .filter_map(|rule| bound_of(rule, subject))
                .for_each(|bound| self.require(subject, &bound));
            if plan.transforms.iter().any(|transform| matches!(transform, Transform::Keyword(_))) {
                self.require(value, &quote!(__n::rules::transforms::Rewritable));
            }
        }
        let bare = &Plan::default();
        let (keys, items) = match &plan.codec {
            Codec::With(_) => return,
            Codec::Own => (bare, bare),
            Codec::Each { keys, items, .. } => (&**keys, &**items),
        };
        let collection = inside(value, &["Box"]);
        let is_opaque = plan.rules.is_empty()
            && plan.transforms.is_empty()
            && plan.transform_field.is_none()
            && plan.supplies().next().is_none();
        match parts(collection) {
            Some((key, item)) => {
                self.on_container(collection);
                if let Some(key) = key {
                    self.on_slot(key, keys);
                    self.values.extend(
                        is_parameter(self.generics, key).then(|| key.clone()).filter(|_| !keys.is_foreign()),
                    );
                }
                self.on_slot(item, items);
            }
            None if plan.is_foreign() => {}
            None if is_opaque && is_parameter(self.generics, slot) => self.slots.push(slot.clone()),
            None => self.visit_type_mut(&mut slot.clone()),
        }
    }

    /// Adds what a standard container asks of its arguments, and gives those that it holds.
    fn on_container<'t>(&mut self, ty: &'t Type) -> Option<Vec<&'t Type>> {
        let (name, mut held) = spelled(ty)?;
        let (bound, count) = match name.as_str() {
            "Rc" | "Arc" => (quote!(::std::clone::Clone), 1),
            "HashSet" => (quote!(::std::cmp::Eq + ::std::hash::Hash), 1),
            "HashMap" => (quote!(::std::cmp::Eq + ::std::hash::Hash), 2),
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

impl VisitMut for Search<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        if is_parameter(self.generics, ty) {
            return self.values.push(ty.clone());
        }
        match self.on_container(ty) {
            Some(held) => held.into_iter().for_each(|ty| self.visit_type_mut(&mut ty.clone())),
            None => visit_mut::visit_type_mut(self, ty),
        }
    }
}

fn bound_of(rule: &Rule, ty: &Type) -> Option<TokenStream> {
    // An expression is of the parameter's type, so the bound must be known to have that type too.
    let of_own_type = matches!(rule.operand, Operand::Value(_)).then(|| quote!(<Bound = #ty>));
    Some(match vocabulary::subject(&rule.name.to_string())? {
        Subject::Text => quote!(__n::rules::subjects::Text),
        Subject::Length => quote!(__n::rules::subjects::Length),
        Subject::Ordered => quote!(__n::rules::subjects::Ordered #of_own_type),
        Subject::Numeric => quote!(__n::rules::subjects::Numeric #of_own_type),
        Subject::Comparable => quote!(::std::cmp::PartialEq),
        Subject::List => quote!(__n::rules::subjects::Sequence<Item: __n::Slot>),
        Subject::Any => return None,
    })
}

/// Looks through parentheses, and through the invisible ones of a `macro_rules!` fragment.
fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(paren) => ungrouped(&paren.elem),
        _ => ty,
    }
}

/// The last name of a type's path, and its type arguments.
fn spelled(ty: &Type) -> Option<(String, Vec<&Type>)> {
    let Type::Path(ty) = ungrouped(ty) else { return None };
    let last = ty.path.segments.last()?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    let types = arguments.args.iter().filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    Some((last.ident.to_string(), types.collect()))
}

/// What is left of `ty` without these wrappers around it.
fn inside<'t>(ty: &'t Type, wrappers: &[&str]) -> &'t Type {
    match spelled(ty) {
        Some((name, held)) if held.len() == 1 && wrappers.contains(&name.as_str()) => {
            inside(held[0], wrappers)
        }
        _ => ty,
    }
}

/// The keys and the items of a standard collection.
fn parts(ty: &Type) -> Option<(Option<&Type>, &Type)> {
    if let Type::Array(array) = ungrouped(ty) {
        return Some((None, &array.elem));
    }
    let (name, held) = spelled(ty)?;
    match (name.as_str(), held.as_slice()) {
        ("Vec" | "VecDeque" | "HashSet" | "BTreeSet", [item, ..]) => Some((None, item)),
        ("HashMap" | "BTreeMap", [key, item, ..]) => Some((Some(key), item)),
        _ => None,
    }
}

/// Whether it is a type parameter, or an associated type of one.
fn is_parameter(generics: &Generics, ty: &Type) -> bool {
    let Type::Path(ty) = ungrouped(ty) else { return false };
    match (&ty.qself, ty.path.segments.first()) {
        (Some(qself), _) => is_generic(generics, &qself.ty),
        (None, first) => {
            generics.type_params().any(|parameter| first.is_some_and(|first| first.ident == parameter.ident))
        }
    }
}

fn parameters_in(generics: &Generics, ty: &Type) -> Vec<Type> {
    let mut search = Parameters(generics, Vec::new());
    search.visit_type_mut(&mut ty.clone());
    search.1
}

pub fn is_generic(generics: &Generics, ty: &Type) -> bool {
    !parameters_in(generics, ty).is_empty()
}

struct Parameters<'m>(&'m Generics, Vec<Type>);

impl VisitMut for Parameters<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        if is_parameter(self.0, ty) { self.1.push(ty.clone()) } else { visit_mut::visit_type_mut(self, ty) }
    }
}
