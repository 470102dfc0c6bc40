//! `title`, `examples` and `deprecated`.

use syn::{Expr, LitStr};

use crate::attr::{Written, bare};

#[derive(Default)]
pub struct Annotations {
    pub title: Option<LitStr>,
    pub examples: Vec<Expr>,
    pub is_deprecated: bool,
}

impl Annotations {
    /// `None` if the option is not one of these.
    pub(super) fn set(&mut self, option: &Written) -> Option<syn::Result<()>> {
        Some(match option.name.to_string().as_str() {
            "title" => option.string("Full name").map(|title| self.title = Some(title)),
            "examples" => examples(option).map(|examples| self.examples = examples),
            "deprecated" => option.nothing().map(|()| self.is_deprecated = true),
            _ => return None,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.title.is_none() && self.examples.is_empty() && !self.is_deprecated
    }
}

fn examples(option: &Written) -> syn::Result<Vec<Expr>> {
    match bare(option.expr("[\"Ada\", \"Grace\"]")?) {
        Expr::Array(listed) if !listed.elems.is_empty() => Ok(listed.elems.iter().cloned().collect()),
        other => {
            Err(syn::Error::new_spanned(other, "list at least one value in brackets, as in `examples = [1]`"))
        }
    }
}
