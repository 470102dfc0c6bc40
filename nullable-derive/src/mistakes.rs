//! Collects every mistake of one type, so that a single build shows them all.

use std::fmt::Display;

use quote::ToTokens;

use crate::warning::Warning;

#[derive(Default)]
pub struct Mistakes {
    errors: Vec<syn::Error>,
    pub warnings: Vec<Warning>,
}

impl Mistakes {
    pub fn add(&mut self, at: impl ToTokens, message: impl Display) {
        self.errors.push(syn::Error::new_spanned(at, message));
    }

    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.errors.push(error)).ok()
    }

    pub fn count(&self) -> usize {
        self.errors.len()
    }

    pub fn into_errors(self) -> Option<syn::Error> {
        self.errors.into_iter().reduce(|mut all, error| {
            all.combine(error);
            all
        })
    }
}

/// The known word that `word` most likely is a misspelling of.
pub fn nearest<'k>(word: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let distance = |known: &str| strsim::damerau_levenshtein(&word.to_lowercase(), &known.to_lowercase());
    let candidates = known.into_iter().map(|known| (distance(known), known));
    candidates.filter(|(distance, _)| *distance <= word.len().div_ceil(3)).min().map(|(_, known)| known)
}

/// The words in backticks, as in "`a`, `b` or `c`".
pub fn either<'w>(words: impl IntoIterator<Item = &'w str>) -> String {
    let words: Vec<_> = words.into_iter().map(|word| format!("`{word}`")).collect();
    match words.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} or {last}", rest.join(", ")),
        _ => words.concat(),
    }
}
