//! The name of a field or a variant on the wire.

use std::collections::HashMap;

use proc_macro2::Span;
use syn::LitStr;

use super::{Both, Case, SerdeOptions};
use crate::attr::Written;
use crate::mistakes::Mistakes;

pub struct WireName {
    pub name: LitStr,
    pub aliases: Vec<LitStr>,
    /// The name in the output, where that is another.
    pub written: Option<LitStr>,
}

impl WireName {
    /// `spell` gives the name in a case, or as it is in Rust.
    pub(super) fn check(
        options: &[Written],
        serde: &SerdeOptions,
        cases: Both<Option<Case>>,
        spell: impl Fn(Option<Case>) -> String,
        span: Span,
        mistakes: &mut Mistakes,
    ) -> Self {
        let mut strings = |name: &str| -> Vec<_> {
            options
                .iter()
                .filter(|option| option.name == name)
                .filter_map(|option| mistakes.keep(option.string("name")))
                .collect()
        };
        let renamed = Both::same(strings("rename").pop()).or(&serde.rename);
        let [name, written] = [(renamed.read, cases.read), (renamed.written, cases.written)]
            .map(|(renamed, case)| renamed.unwrap_or_else(|| LitStr::new(&spell(case), span)));
        let mut aliases = strings("alias");
        for alias in &serde.aliases {
            if aliases.iter().chain([&name]).all(|known| known.value() != alias.value()) {
                aliases.push(alias.clone());
            }
        }
        Self { written: Some(written).filter(|written| written.value() != name.value()), name, aliases }
    }

    pub fn all(&self) -> impl Iterator<Item = &LitStr> {
        std::iter::once(&self.name).chain(&self.aliases)
    }
}

/// Each owner comes with whether its names are read in any case.
pub(super) fn refuse_shared_names<'n>(
    owners: impl Iterator<Item = (String, &'n WireName, bool)>,
    mistakes: &mut Mistakes,
) {
    let mut taken = HashMap::new();
    let mut folded = HashMap::new();
    for (owner, names, any_case) in owners {
        for name in names.all() {
            let letters =
                name.value().replace(|c: char| c == '_' || c == '-' || c.is_whitespace(), "").to_lowercase();
            if let Some(first) = taken.insert(name.value(), owner.clone()) {
                mistakes
                    .add(name, format!("`{first}` has the wire name {:?} already: rename one", name.value()));
            } else if any_case
                && let Some(first) = folded.insert(letters, owner.clone()).filter(|first| *first != owner)
            {
                mistakes.add(
                    name,
                    format!("under `any_case`, {:?} is a name of `{first}` too: rename one", name.value()),
                );
            }
        }
    }
}
