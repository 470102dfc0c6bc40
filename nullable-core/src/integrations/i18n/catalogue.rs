//! The messages of one language.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use unic_langid::LanguageIdentifier;

use super::CatalogueError;

macro_rules! catalogues {
    ($($tag:literal)*) => { [$(($tag, include_str!(concat!("catalogues/", $tag, ".ftl")))),*] };
}

/// The tag and the source of each that is built in. English is the first.
pub const SOURCES: [(&str, &str); 18] = catalogues!("en" "cs" "de" "el" "es" "fi" "fr" "it" "ja" "nl" "pl" "pt" "pt-BR" "ro" "ru" "sv" "zh-Hans" "zh-Hant");

pub struct Catalogue {
    pub tag: String,
    bundle: FluentBundle<FluentResource>,
}

impl Catalogue {
    pub fn new(tag: &str, source: &str) -> Result<Self, CatalogueError> {
        let language: LanguageIdentifier = tag.parse().map_err(|_| CatalogueError::Language)?;
        let resource = FluentResource::try_new(source.to_owned()).map_err(|(_, errors)| {
            let before =
                errors.first().and_then(|error| source.as_bytes().get(..error.pos.start)).unwrap_or_default();
            CatalogueError::Syntax { line: before.split(|byte| *byte == b'\n').count() }
        })?;
        let tag = language.to_string();
        // The plural rules of plain `pt` are those of Brazil, which has a catalogue of its own here.
        let plurals = if tag == "pt" { "pt-PT".parse().unwrap_or(language) } else { language };
        let mut bundle = FluentBundle::new_concurrent(vec![plurals]);
        // The marks that isolate a placeable would show in logs and in terminals.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource);
        Ok(Self { tag, bundle })
    }

    /// Each is parsed when it is first asked for.
    pub fn built_in(tag: &str) -> Option<&'static Self> {
        static PARSED: [OnceLock<Option<Catalogue>>; SOURCES.len()] =
            [const { OnceLock::new() }; SOURCES.len()];
        let ((_, source), parsed) = SOURCES.iter().zip(&PARSED).find(|((own, _), _)| *own == tag)?;
        parsed.get_or_init(|| Self::new(tag, source).ok()).as_ref()
    }

    pub fn has(&self, id: &str) -> bool {
        self.bundle.has_message(id)
    }

    /// `None` if it lacks the message, or if that asks for a parameter which is not there.
    pub fn text(&self, id: &str, arguments: &FluentArgs<'_>) -> Option<String> {
        let mut faults = Vec::new();
        let text =
            self.bundle.format_pattern(self.bundle.get_message(id)?.value()?, Some(arguments), &mut faults);
        faults.is_empty().then(|| text.into_owned())
    }
}
