//! What the fields ask of the type parameters.
//!
//! A bound on a field's whole type would send the compiler in circles on a recursive model, so the
//! bounds go on the parameters, which are found by the names of the standard containers.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Generics, Type, TypeParamBound, WherePredicate, parse_quote};

use crate::checked::{Codec, DefaultExpr, FieldOptions, Model, Operand, Rule, Transform};
use crate::emit::spelling::{inside, parts, spelled, ungrouped};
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
            let rules = || fields.read.iter().flat_map(|field| &field.options.rules);
            for field in &fields.read {
                search.on_slot(field.ty, &field.options);
                let is_compared = rules().filter_map(Rule::sibling).any(|name| field.is_called(name));
                if is_compared && is_parameter(generics, field.ty) && !field.options.is_foreign() {
                    search.values.push(field.ty.clone());
                }
                if !model.options.transforms.is_empty() {
                    search.require_clone(field.ty);
                }
            }
            for field in &fields.skipped {
                if field.options.all_defaults().all(|default| matches!(default, DefaultExpr::Bare)) {
                    search.require(field.ty, &quote!(__n::Default));
                }
            }
        }
        let Search { values, mut slots, mut predicates, .. } = search;
        // With both bounds, the compiler would not see that the value of a `T` is that `T`.
        let spelling = |ty: &Type| ty.to_token_stream().to_string();
        slots.retain(|slot| values.iter().all(|value| spelling(value) != spelling(slot)));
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

    fn on_slot(&mut self, slot: &Type, plan: &FieldOptions) {
        let value = inside(slot, &["Option", "Field"]);
        if plan.is_transformed_by_function() {
            self.require_clone(value);
        }
        if plan.all_defaults().any(|default| matches!(default, DefaultExpr::Bare)) {
            self.require(inside(slot, &["Field"]), &quote!(__n::Default));
        }
        let subject = inside(value, &["Box", "Rc", "Arc"]);
        if is_parameter(self.generics, subject) {
            let has_order = declares_order(self.generics, subject);
            plan.rules
                .iter()
                .filter_map(|rule| bound_of(rule, subject, has_order))
                .for_each(|bound| self.require(subject, &bound));
            if plan.transforms.iter().any(|transform| matches!(transform, Transform::Keyword(_))) {
                self.require(value, &quote!(__n::rules::transforms::Rewritable));
            }
        }
        let bare = &FieldOptions::default();
        let (keys, items) = match &plan.codec {
            Codec::With(_) => return,
            Codec::Own => (bare, bare),
            Codec::Each { keys, items, .. } => (&**keys, &**items),
        };
        let collection = inside(value, &["Box"]);
        let is_opaque = plan.rules.is_empty()
            && plan.transforms.is_empty()
            && plan.transform_field.is_none()
            && plan.all_defaults().next().is_none();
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

/// Whether the user has bounded `ty` by `Ordered` or `Numeric`, and so has a say in what its `Bound` is.
fn declares_order(generics: &Generics, ty: &Type) -> bool {
    let is_it =
        |other: &dyn ToTokens| other.to_token_stream().to_string() == ty.to_token_stream().to_string();
    let inline = generics
        .type_params()
        .filter(|parameter| is_it(&parameter.ident))
        .flat_map(|parameter| &parameter.bounds);
    let clauses =
        generics.where_clause.iter().flat_map(|clause| &clause.predicates).filter_map(|predicate| {
            match predicate {
                WherePredicate::Type(predicate) if is_it(&predicate.bounded_ty) => Some(&predicate.bounds),
                _ => None,
            }
        });
    inline.chain(clauses.flatten()).any(|bound| {
        let TypeParamBound::Trait(bound) = bound else { return false };
        bound.path.segments.last().is_some_and(|last| last.ident == "Ordered" || last.ident == "Numeric")
    })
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
