//! What the spelling of a type tells, before the compiler knows the type.

use quote::ToTokens;
use syn::{GenericArgument, Generics, PathArguments, Type, TypeParam};

/// Looks through parentheses, and through the invisible ones of a `macro_rules!` fragment.
pub fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(paren) => ungrouped(&paren.elem),
        _ => ty,
    }
}

/// The last name of a type's path, and its type arguments.
pub fn spelled(ty: &Type) -> Option<(String, Vec<&Type>)> {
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
pub fn inside<'t>(ty: &'t Type, wrappers: &[&str]) -> &'t Type {
    match spelled(ty) {
        Some((name, held)) if held.len() == 1 && wrappers.contains(&name.as_str()) => {
            inside(held[0], wrappers)
        }
        _ => ty,
    }
}

/// Whether it looks like a type that can be without a value.
pub fn may_be_absent(ty: &Type) -> bool {
    !std::ptr::eq(inside(ty, &["Option", "Field"]), ty)
}

/// The keys and the items of a standard collection.
pub fn parts(ty: &Type) -> Option<(Option<&Type>, &Type)> {
    if let Type::Array(array) = ungrouped(ty) {
        return Some((None, &array.elem));
    }
    let (name, held) = spelled(ty)?;
    match (name.as_str(), held.as_slice()) {
        ("Vec" | "VecDeque" | "HashSet" | "BTreeSet" | "IndexSet", [item, ..]) => Some((None, item)),
        ("HashMap" | "BTreeMap" | "IndexMap", [key, item, ..]) => Some((Some(key), item)),
        _ => None,
    }
}

/// Whether a type is surely a scalar of the standard library.
pub fn is_primitive(ty: &Type) -> bool {
    const PRIMITIVES: &str = "String bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";
    matches!(ungrouped(ty), Type::Path(ty) if ty.path.get_ident().is_some_and(|name| PRIMITIVES.split(' ').any(|known| name == known)))
}

/// The value of a field of this type.
pub fn value_of(slot: &Type) -> &Type {
    inside(slot, &["Option", "Field", "Box"])
}

/// Whether a rule may have to look inside the value of such a field. Not asking spares the compiler work.
pub fn may_wrap(slot: &Type) -> bool {
    !is_primitive(value_of(slot)) && parts(value_of(slot)).is_none()
}

/// Whether two types are spelled alike.
pub fn same(left: &impl ToTokens, right: &impl ToTokens) -> bool {
    left.to_token_stream().to_string() == right.to_token_stream().to_string()
}

/// Whether it is a primitive or a type parameter, or an `Option` or a `Vec` of such.
pub fn is_surely_native(ty: &Type, generics: &Generics) -> bool {
    let is_plain = |ty: &Type| {
        is_primitive(ty)
            || generics.type_params().any(|parameter| {
                same(&parameter.ident, ungrouped(ty)) && telling_default(parameter).is_none()
            })
    };
    match spelled(ty) {
        Some((name, held)) if name == "Vec" && held.len() == 1 => is_surely_native(held[0], generics),
        Some((name, held)) if name == "Option" && held.len() == 1 => {
            is_surely_native(held[0], generics) && spelled(held[0]).is_none_or(|(name, _)| name != "Option")
        }
        _ => is_plain(ty),
    }
}

/// The types that stand in it, at any depth.
pub fn arguments(ty: &Type) -> Vec<&Type> {
    let held = match ungrouped(ty) {
        Type::Array(array) => vec![&*array.elem],
        Type::Slice(slice) => vec![&*slice.elem],
        Type::Tuple(tuple) => tuple.elems.iter().collect(),
        ty => spelled(ty).filter(|(name, _)| name != "PhantomData").map(|(_, held)| held).unwrap_or_default(),
    };
    let mut all = Vec::new();
    for ty in held {
        all.push(ty);
        all.append(&mut arguments(ty));
    }
    all
}

/// The default of a type parameter, if it may have only serde's traits. The parameter is then read as that is.
pub fn telling_default(parameter: &TypeParam) -> Option<&Type> {
    let default = &parameter.default.as_ref()?.1;
    matches!(ungrouped(default), Type::Path(_) if !is_primitive(default) && spelled(default).is_none())
        .then_some(default)
}
