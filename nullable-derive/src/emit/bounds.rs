//! The bounds that a model's type parameters need, and its demand for a context.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{GenericArgument, GenericParam, Generics, Ident, PathArguments, Type, TypePath, parse_quote};

use super::at;
use crate::model::{Codec, Field, Model, Plan, Transform};

/// Finds the parameters, and their associated types, that a type is made of.
struct Uses<'m> {
    generics: &'m Generics,
    values: Vec<TypePath>,
    /// What standard containers ask of a parameter in them.
    demands: Vec<syn::WherePredicate>,
}

impl Uses<'_> {
    fn is_parameter(&self, name: &Ident) -> bool {
        self.generics.type_params().any(|parameter| parameter.ident == *name)
    }

    fn is_generic(&self, ty: &Type) -> bool {
        !uses(self.generics, [ty]).values.is_empty()
    }
}

impl VisitMut for Uses<'_> {
    fn visit_type_path_mut(&mut self, ty: &mut TypePath) {
        let (Some(first), Some(last)) = (ty.path.segments.first(), ty.path.segments.last()) else { return };
        if ty
            .qself
            .as_ref()
            .map_or_else(|| self.is_parameter(&first.ident), |qself| self.is_generic(&qself.ty))
        {
            return self.values.push(ty.clone());
        }
        let demand = match last.ident.to_string().as_str() {
            "PhantomData" => return,
            "Rc" | "Arc" => Some(quote!(::std::clone::Clone)),
            "HashMap" | "HashSet" => Some(quote!(::std::cmp::Eq + ::std::hash::Hash)),
            "BTreeMap" | "BTreeSet" => Some(quote!(::std::cmp::Ord)),
            _ => None,
        };
        if let (Some(demand), PathArguments::AngleBracketed(arguments)) = (demand, &last.arguments)
            && let Some(GenericArgument::Type(inner)) = arguments.args.first()
            && self.is_generic(inner)
        {
            self.demands.push(parse_quote!(#inner: #demand));
        }
        visit_mut::visit_type_path_mut(self, ty);
    }
}

fn uses<'m, 't>(generics: &'m Generics, types: impl IntoIterator<Item = &'t Type>) -> Uses<'m> {
    let mut uses = Uses { generics, values: Vec::new(), demands: Vec::new() };
    if generics.type_params().next().is_some() {
        types.into_iter().for_each(|ty| uses.visit_type_mut(&mut ty.clone()));
    }
    uses
}

fn read_fields<'m>(model: &'m Model<'_>) -> impl Iterator<Item = &'m Field<'m>> {
    model.groups().into_iter().flat_map(|fields| &fields.read)
}

/// The uses in the fields whose types read themselves.
fn own_uses<'m>(model: &'m Model<'_>) -> Uses<'m> {
    uses(model.generics, read_fields(model).filter(|field| !field.plan.is_foreign()).map(|field| field.ty))
}

pub fn without_defaults(generics: &Generics) -> Generics {
    let mut generics = generics.clone();
    for parameter in &mut generics.params {
        match parameter {
            GenericParam::Type(parameter) => parameter.default = None,
            GenericParam::Const(parameter) => parameter.default = None,
            GenericParam::Lifetime(_) => {}
        }
    }
    generics
}

pub fn generics(model: &Model<'_>) -> Generics {
    let mut generics = without_defaults(model.generics);
    if generics.params.is_empty() {
        return generics;
    }
    let predicates = &mut generics.make_where_clause().predicates;
    let Uses { values, demands, .. } = own_uses(model);
    predicates.extend(demands);
    let mut require = |ty: &dyn ToTokens, bound: TokenStream| predicates.push(parse_quote!(#ty: #bound));
    model.generics.type_params().for_each(|parameter| require(&parameter.ident, quote!('static)));
    values.iter().for_each(|value| require(value, quote!(__n::Value)));
    for field in read_fields(model) {
        let used = uses(model.generics, [field.ty]).values;
        if field.plan.is_transformed_by_function() || !model.options.transforms.is_empty() {
            // A patch transforms a copy of what it has merged.
            used.iter().for_each(|value| require(value, quote!(::std::clone::Clone)));
        }
        if let (Some((_, crate::model::Supply::Bare)), false) = (&field.plan.default, used.is_empty()) {
            let ty = field.ty;
            require(ty, quote!(__n::Default));
        }
    }
    for field in model.groups().into_iter().flat_map(|fields| &fields.skipped) {
        if matches!(field.plan.default, None | Some((_, crate::model::Supply::Bare))) {
            require(field.ty, quote!(__n::Default));
        }
    }
    generics
}

impl Plan {
    pub(super) fn is_transformed_by_function(&self) -> bool {
        self.transform_field.is_some()
            || self.transforms.iter().any(|step| matches!(step, Transform::Function(_)))
    }
}

pub fn needs_context(model: &Model<'_>) -> Option<TokenStream> {
    let (declared, values) = (model.options.context.is_some(), own_uses(model).values);
    (declared || !values.is_empty()).then(
        || quote!(const NEEDS_CONTEXT: __n::bool = #declared #(|| <#values as __n::Value>::NEEDS_CONTEXT)*;),
    )
}

/// Whether a type surely holds no model. Leaving these out spares the compiler some work.
fn is_primitive(ty: &Type) -> bool {
    const PRIMITIVES: &str = "String bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";
    matches!(ty, Type::Path(ty) if ty.path.get_ident().is_some_and(|name| PRIMITIVES.split(' ').any(|known| name == known)))
}

fn reprs(plan: &Plan, found: &mut Vec<Type>) {
    match &plan.codec {
        Codec::Own => {}
        Codec::With(module) => found.push(parse_quote!(#module::Repr)),
        Codec::Each { keys, items, .. } => [keys, items].into_iter().for_each(|plan| reprs(plan, found)),
    }
}

/// A model accepts its own context, or any, provided that all it holds does.
pub fn accepts(model: &Model<'_>, generics: &Generics) -> TokenStream {
    let mut held = Vec::new();
    for field in read_fields(model) {
        if field.plan.is_foreign() { reprs(&field.plan, &mut held) } else { held.push(field.ty.clone()) }
    }
    let mut widened = generics.clone();
    let context = model.options.context.clone().unwrap_or_else(|| {
        widened.params.push(parse_quote!(__C));
        parse_quote!(__C)
    });
    for value in own_uses(model).values {
        widened.make_where_clause().predicates.push(parse_quote!(#value: __n::Accepts<#context>));
    }
    let checks = held
        .iter()
        .filter(|ty| !is_primitive(ty))
        .map(|ty| quote_spanned!(at(ty)=> __n::accepts::<#ty, #context>();));
    let (name, (parameters, _, bounds), (_, arguments, _)) =
        (model.name, widened.split_for_impl(), generics.split_for_impl());
    quote! {
        #[automatically_derived]
        impl #parameters __n::Accepts<#context> for #name #arguments #bounds {
            #[inline]
            fn __fields_accept() { #(#checks)* }
        }
    }
}

/// `ty` with `()` for each parameter, for the places where the compiler allows no generic type.
pub fn concrete(model: &Model<'_>, ty: &Type) -> Type {
    struct Replace<'m>(&'m Model<'m>);

    impl VisitMut for Replace<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            let is_replaced = |name: &Ident| {
                name == "Self" || self.0.generics.type_params().any(|parameter| parameter.ident == *name)
            };
            match ty {
                Type::Path(path)
                    if path.path.segments.first().is_some_and(|first| is_replaced(&first.ident)) =>
                {
                    *ty = parse_quote!(())
                }
                _ => visit_mut::visit_type_mut(self, ty),
            }
        }

        fn visit_expr_mut(&mut self, expr: &mut syn::Expr) {
            let is_parameter =
                |name: &Ident| self.0.generics.const_params().any(|parameter| parameter.ident == *name);
            if crate::attr::as_word(expr).is_some_and(is_parameter) {
                *expr = parse_quote!(0);
            }
        }
    }

    let mut ty = ty.clone();
    Replace(model).visit_type_mut(&mut ty);
    ty
}
