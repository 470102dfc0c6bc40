//! The derive macro of `nullable-core`. Depend on that crate, which re-exports it.

#![forbid(unsafe_code)]

mod attr;
mod emit;
mod mistakes;
mod model;
mod vocabulary;

use mistakes::Mistakes;
use model::Model;
use proc_macro::TokenStream;

/// Implements `Attributes` for a struct or an enum, as its `#[attr(…)]` options say.
///
/// | on | options |
/// |---|---|
/// | presence | `nullable`, `required`, `optional`, `exact_optional`, `undefinedable`, `nullish`, `required_if`, `blank_as_missing` |
/// | defaults | `default`, `null_default`, `missing`, `fallback`, `serialize_default` |
/// | coercion | `coerce`, `accept_scalar`, `format`, `timestamp`, `with` |
/// | transforms | `trim`, `to_lowercase`, `to_uppercase`, `transform`, `transform_field` |
/// | names and access | `rename`, `alias`, `skip`, `flatten`, `read_only`, `write_only` |
/// | rules for text | `empty`, `min_length`, `max_length`, `length`, `min_bytes`, `max_bytes`, `regex`, `alphanumeric`, `ascii`, `lowercase`, `uppercase`, `starts_with`, `ends_with`, `contains`, `email`, `url`, `uuid`, `ip`, `ipv4`, `ipv6`, `luhn` |
/// | rules for numbers and dates | `min`, `max`, `greater`, `less`; for numbers `positive`, `negative`, `integer`, `precision`, `multiple_of` |
/// | rules for collections | `min_length`, `max_length`, `length`, `unique`, `each(…)`, `keys(…)` |
/// | rules for anything | `equal`, `one_of`, `none_of`, `check`; `message` after any rule |
/// | a struct or an enum | `rename_all`, `unknown`, `coerce`, `empty`, `blank_as_missing`, `transform`, `check`, `context`, `serde`, `schema`, `crate` |
/// | a struct | `transparent` |
/// | an enum | `tag`, `content`, `untagged`, `rename_all_fields` |
/// | a variant | `rename`, `alias`, `rename_all` |
///
/// The manual, in the repository's `docs/`, has an example of each.
#[proc_macro_derive(Attributes, attributes(attr))]
pub fn derive_attributes(input: TokenStream) -> TokenStream {
    let mut input = syn::parse_macro_input!(input as syn::DeriveInput);
    // As generated code, the uses of a deprecated type's name raise no warning.
    input.ident.set_span(proc_macro2::Span::call_site().located_at(input.ident.span()));
    let mut mistakes = Mistakes::default();
    let model = Model::check(&input, &mut mistakes);
    match mistakes.into_errors() {
        None => emit::model(&model),
        Some(errors) if model.is_emittable() => {
            [errors.to_compile_error(), emit::model(&model)].into_iter().collect()
        }
        Some(errors) => emit::stub(&model, &errors),
    }
    .into()
}
