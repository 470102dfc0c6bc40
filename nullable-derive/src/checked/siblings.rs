//! The fields that a default, a rule or a condition names.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;

use super::{Field, Fields, Layout, Role};
use crate::mistakes::{Mistakes, nearest};

impl Fields<'_> {
    pub(super) fn check_siblings(&self, mistakes: &mut Mistakes) {
        let all = || self.read.iter().chain(&self.skipped);
        for field in all() {
            match field.role {
                _ if self.layout != Layout::Named => {
                    field.options.refuse_siblings("a field with no key of its own", mistakes);
                    continue;
                }
                Role::Flattened(_) => {
                    field.options.refuse_siblings("a flattened field", mistakes);
                    continue;
                }
                _ => {}
            }
            for name in field.options.related().chain(field.options.dependencies()) {
                match all()
                    .find(|sibling| sibling.is_called(name))
                    .map(|sibling| (&sibling.role, &field.role))
                {
                    _ if field.is_called(name) => {
                        mistakes.add(name, format!("`{name}` is this field itself: name a sibling"))
                    }
                    Some((Role::Skipped, Role::Keyed(_))) => {
                        mistakes.add(
                            name,
                            format!(
                                "`{name}` is skipped, and so has no value yet: name a field that is read"
                            ),
                        );
                    }
                    Some(_) => {}
                    None => {
                        let names: Vec<_> = all().map(Field::rust_name).collect();
                        mistakes.add(name, no_such_field(name, field, &names));
                    }
                }
            }
        }
    }
}

/// What to say of a `name` that the options of `field` have, and that is none of `names`.
fn no_such_field(name: &Ident, field: &Field<'_>, names: &[String]) -> String {
    const PARAMETERS: &str = "each parameter of this closure is a sibling field, by its Rust name";
    let options = &field.options;
    let closure = (options.dependent_default().into_iter())
        .chain(options.required_if.iter().map(|(_, condition, _)| condition))
        .chain(options.conditionals.iter().map(|when| &when.condition))
        .find(|closure| closure.names().any(|parameter| std::ptr::eq(parameter, name)));
    // Any letter is near to any other.
    let near = Some(name.to_string())
        .filter(|word| word.len() > 1)
        .and_then(|word| nearest(&word, names.iter().map(String::as_str)));
    if let Some(closure) = closure {
        if name == "context" {
            return "`context` is no parameter: remove it, as the closure can use it once the type has `#[attr(context = YourType)]`".to_owned();
        }
        let mut read = Vec::new();
        members_of(name, closure.body.to_token_stream(), &mut read);
        let siblings = names.iter().map(String::as_str).filter(|sibling| *sibling != field.rust_name());
        let read: Vec<_> =
            siblings.clone().filter(|sibling| read.iter().any(|member| member == sibling)).collect();
        if !read.is_empty() {
            return format!(
                "{PARAMETERS}, and none is the whole value: write `|{}| …`, which takes each by reference",
                read.join(", ")
            );
        }
        if let (None, Some(example)) = (near, siblings.clone().next()) {
            return format!("there is no field `{name}`: {PARAMETERS}, as in `|{example}| …`");
        }
    }
    match near {
        Some(near) => format!("there is no field `{name}`; did you mean `{near}`?"),
        None => format!("there is no field `{name}`: use a sibling's Rust name"),
    }
}

/// Adds each `member` of a `variable.member` in `tokens` that is no call.
fn members_of(variable: &Ident, tokens: TokenStream, found: &mut Vec<String>) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for at in 0..tokens.len() {
        match &tokens[at..] {
            [TokenTree::Group(group), ..] => members_of(variable, group.stream(), found),
            [_, _, _, TokenTree::Group(group), ..] if group.delimiter() == Delimiter::Parenthesis => {}
            [TokenTree::Ident(name), TokenTree::Punct(dot), TokenTree::Ident(member), ..]
                if name == variable && dot.as_char() == '.' =>
            {
                found.push(member.unraw().to_string())
            }
            _ => {}
        }
    }
}

/// The positions of `fields`, each after those of them that its default names.
pub fn in_dependency_order(fields: &[Field<'_>], mistakes: &mut Mistakes) -> Vec<usize> {
    fn visit(
        at: usize,
        fields: &[Field<'_>],
        trail: &mut Vec<usize>,
        order: &mut Vec<usize>,
        mistakes: &mut Mistakes,
    ) {
        if order.contains(&at) {
            return;
        }
        trail.push(at);
        for name in fields[at].options.dependencies() {
            let Some(next) = fields.iter().position(|field| field.is_called(name)).filter(|next| *next != at)
            else {
                continue;
            };
            match trail.iter().position(|earlier| *earlier == next) {
                None => visit(next, fields, trail, order, mistakes),
                Some(start) => {
                    let cycle: Vec<_> =
                        trail[start..].iter().chain([&next]).map(|at| fields[*at].rust_name()).collect();
                    mistakes.add(
                        name,
                        format!(
                            "these defaults wait for each other: {}; make one independent",
                            cycle.join(" -> ")
                        ),
                    );
                }
            }
        }
        trail.pop();
        order.push(at);
    }
    let mut order = Vec::new();
    (0..fields.len()).for_each(|at| visit(at, fields, &mut Vec::new(), &mut order, mistakes));
    order
}
