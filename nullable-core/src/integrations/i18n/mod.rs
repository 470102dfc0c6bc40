//! Errors in other languages, on [Project Fluent](https://projectfluent.org).
//!
//! [`Errors::translate`](crate::Errors::translate) uses the built-in catalogues. A [`Translator`] has yours too.
//! The built-in ones are machine translations that no native speaker has reviewed.
//!
//! ```
//! use nullable_core::i18n::Translator;
//! use nullable_core::{Error, Errors};
//!
//! let translator = Translator::new().with_messages("de", "taken = ist schon vergeben")?;
//! let errors = Errors::from(Error::new("taken", "is taken").at("email"));
//! assert_eq!(translator.language("de-AT, en;q=0.5").translate(&errors).to_string(), "email: ist schon vergeben");
//! # Ok::<(), nullable_core::i18n::CatalogueError>(())
//! ```

mod accepted;
mod catalogue;
mod language;

use std::fmt;
use std::sync::Arc;

use catalogue::{Catalogue, SOURCES};
pub use language::Language;

/// The built-in catalogues, and those that were added. A clone shares them.
#[derive(Clone, Default)]
#[must_use]
pub struct Translator {
    added: Vec<Arc<Catalogue>>,
}

/// Why messages could not be added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CatalogueError {
    /// The language is no tag such as `de` or `pt-BR`.
    Language,
    /// The source is not Fluent.
    #[non_exhaustive]
    Syntax {
        /// Where its first fault is, counted from 1.
        line: usize,
    },
}

impl Translator {
    /// With the built-in catalogues alone.
    pub const fn new() -> Self {
        Self { added: Vec::new() }
    }

    /// Adds the messages of a Fluent source, for a new language or over those that a language has. A message is
    /// named by its [id](crate::Error::message_id), or by a code of your own, and has the error's params as variables.
    ///
    /// # Errors
    /// If `language` is no language tag, or `source` does not parse.
    pub fn with_messages(mut self, language: &str, source: &str) -> Result<Self, CatalogueError> {
        self.added.insert(0, Catalogue::new(language, source)?.into());
        Ok(self)
    }

    /// The best language for a tag, or for the value of an `Accept-Language` header. If it has none of those, English.
    pub fn language(&self, accepted: &str) -> Language<'_> {
        let known = |wanted: &String| {
            let mut tags =
                self.added.iter().map(|added| added.tag.as_str()).chain(SOURCES.map(|(tag, _)| tag));
            tags.find(|tag| tag.eq_ignore_ascii_case(wanted))
        };
        let served = |range: &String| {
            Some(accepted::tags(range).iter().filter_map(known).collect::<Vec<_>>())
                .filter(|tags| !tags.is_empty())
        };
        let tags = accepted::ranges(accepted).iter().find_map(served).unwrap_or_else(|| vec!["en"]);
        let added = tags.iter().flat_map(|tag| self.added.iter().filter(move |added| added.tag == *tag));
        Language {
            tag: tags[0],
            added: added.map(Arc::as_ref).collect(),
            built_in: tags.iter().filter(|tag| **tag != "en").find_map(|tag| Catalogue::built_in(tag)),
        }
    }
}

impl fmt::Debug for Translator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let added: Vec<_> = self.added.iter().map(|added| &added.tag).collect();
        f.debug_struct("Translator").field("added", &added).finish()
    }
}

impl fmt::Display for CatalogueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Language => f.write_str("expected a language tag such as de or pt-BR"),
            Self::Syntax { line } => write!(f, "line {line} of the messages is not valid Fluent"),
        }
    }
}

impl std::error::Error for CatalogueError {}
