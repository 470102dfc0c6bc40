//! The fields that a default, a rule or a condition names.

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
                        let hint = nearest(&name.to_string(), names.iter().map(String::as_str))
                            .map_or(": use a sibling's Rust name".to_owned(), |near| {
                                format!("; did you mean `{near}`?")
                            });
                        mistakes.add(name, format!("there is no field `{name}`{hint}"));
                    }
                }
            }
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
