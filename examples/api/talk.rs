//! The one declaration that the API, the form and the table all go by.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use chrono::NaiveDateTime;
use nullable_core::i18n::Translator;
use nullable_core::{Attributes, CheckError, Error, Upload};

use crate::speaker::Speaker;
use crate::store::{Store, unavailable};

/// A talk at a conference.
#[derive(Attributes, Clone)]
#[attr(utoipa, context = Store)]
pub struct Talk {
    #[attr(output_only)]
    pub id: i64,
    /// A short name that no other talk has.
    #[attr(trim, slug, max_length = 40, check_async = |slug| is_free(slug, context))]
    pub slug: String,
    #[attr(trim, max_length = 80)]
    pub title: String,
    #[attr(max_length = 500)]
    pub summary: Option<String>,
    #[attr(default = 30, min = 5, max = 120)]
    pub minutes: u8,
    /// Null for a talk that is held online.
    #[attr(nullish)]
    pub room: Option<String>,
    #[attr(default = false)]
    pub recorded: bool,
    /// In the time of the venue.
    pub starts_at: Option<NaiveDateTime>,
    #[attr(flatten)]
    pub details: Details,
}

// These fields share one JSON column. To a client they are fields of the talk.
#[derive(Attributes, Clone)]
pub struct Details {
    #[attr(default, max_length = 2)]
    pub tracks: BTreeSet<Track>,
    #[attr(max_bytes = 100_000, media_type = ["application/pdf"])]
    pub slides: Option<Upload>,
    #[attr(default, max_length = 4)]
    pub speakers: Vec<Speaker>,
    /// It only goes up, so the id of a speaker who has left never names another.
    #[attr(internal)]
    last_speaker_id: u32,
}

impl Details {
    /// Gives each new speaker an id, and returns those speakers.
    pub fn number_new_speakers(&mut self) -> Vec<Speaker> {
        let mut numbered = Vec::new();
        for speaker in self.speakers.iter_mut().filter(|speaker| speaker.is_new()) {
            self.last_speaker_id += 1;
            speaker.id = self.last_speaker_id;
            numbered.push(speaker.clone());
        }
        numbered
    }
}

#[derive(Attributes, Clone, PartialEq, Eq, PartialOrd, Ord)]
#[attr(rename_all = "lowercase")]
pub enum Track {
    Web,
    Data,
    Tools,
}

pub fn taken() -> Error {
    Error::new("taken", "is already taken")
}

async fn is_free(slug: &str, store: &Store) -> Result<(), CheckError> {
    if store.has_slug(slug).await.map_err(unavailable)? { Err(taken().into()) } else { Ok(()) }
}

/// The messages of this service's own codes. The library has the others.
pub static TRANSLATOR: LazyLock<Translator> = LazyLock::new(|| {
    let own = [("de", "taken = ist schon vergeben"), ("fr", "taken = est déjà pris")];
    let added = own
        .into_iter()
        .try_fold(Translator::new(), |translator, (tag, messages)| translator.with_messages(tag, messages));
    added.expect("the messages are Fluent")
});
