//! A type of ours in the place of each type parameter, so that a generic field's traits can be probed.

use syn::{Type, TypeParamBound, parse_quote};

use super::inferred::{bounds_on, is_parameter, parameters_in};
use super::walk::{Next, Visitor, walk};
use crate::checked::Model;
use crate::spelling::{parts, same, spelled, telling_default};

/// The traits that `String` has, among those that bound the parameters of models.
const OF_STRING: &str = "Clone Debug Default Deserialize DeserializeOwned Display Eq FromStr Hash Ord PartialEq PartialOrd Send Serialize Sized Sync ToString Unpin";

/// The default that stands for a parameter.
pub fn default_of<'m>(model: &'m Model<'_>, ty: &Type) -> Option<&'m Type> {
    let parameter =
        model.generics.type_params().find(|parameter| model.serde.is_some() && same(&parameter.ident, ty))?;
    telling_default(parameter).filter(|default| !is_parameter(model.generics, default))
}

/// Any other gets `String`. Where that may not do for a parameter, the type that has it is taken to be one of ours.
pub fn for_parameters(model: &Model<'_>, ty: &Type) -> Type {
    struct Replace<'m>(&'m Model<'m>);

    impl Visitor for Replace<'_> {
        fn on_type(&mut self, ty: &mut Type) -> Next {
            let name = self.0.name;
            let generics = self.0.generics;
            let is_of_string = |bound: &TypeParamBound| match bound {
                TypeParamBound::Trait(bound) => bound
                    .path
                    .segments
                    .last()
                    .is_some_and(|last| OF_STRING.split(' ').any(|known| last.ident == known)),
                _ => true,
            };
            let suits_string = |parameter: &Type| {
                default_of(self.0, parameter).is_some()
                    || bounds_on(generics, parameter).into_iter().all(is_of_string)
            };
            let is_standard = parts(ty).is_some()
                || spelled(ty)
                    .is_some_and(|(name, _)| ["Option", "Field", "Box", "PhantomData"].contains(&&*name));
            let is_self = same(ty, &quote::quote!(Self));
            if let Some(default) = default_of(self.0, ty) {
                *ty = default.clone();
            } else if is_self && generics.params.is_empty() {
                *ty = parse_quote!(#name);
            } else if is_self
                || is_parameter(generics, ty)
                || !(is_standard || parameters_in(generics, ty).iter().all(suits_string))
            {
                *ty = parse_quote!(::std::string::String);
            } else {
                return Next::GoIn;
            }
            Next::PassOver
        }
    }

    walk(&mut Replace(model), ty)
}
