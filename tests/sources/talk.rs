//! The resource that the tests of changes share.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Error, Field};

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(rename_all = "camelCase", check = fits)]
pub struct Talk {
    #[attr(read_only)]
    pub id: u32,
    #[attr(trim, min_length = 3)]
    pub title: String,
    #[attr(nullable)]
    pub room: Field<String>,
    #[attr(default = 30, max = 90)]
    pub minutes: u8,
    #[attr(default = 0, alias = "qa")]
    pub question_time: u8,
    pub venue: Venue,
    pub backup: Option<Venue>,
    #[attr(default, each(to_lowercase))]
    pub tags: Vec<String>,
    #[attr(default)]
    pub rooms: BTreeMap<String, Venue>,
    #[attr(default)]
    pub stops: Vec<Venue>,
    #[attr(write_only)]
    pub pin: Option<String>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Venue {
    pub city: String,
    #[attr(length = 5)]
    pub zip: Option<String>,
    #[attr(default = 100)]
    pub seats: u16,
}

fn fits(talk: &Talk) -> Result<(), Error> {
    if talk.question_time > talk.minutes {
        return Err(Error::new("too_long", "must fit in the talk").at("question_time"));
    }
    Ok(())
}

pub fn venue(city: &str, zip: Option<&str>, seats: u16) -> Venue {
    Venue { city: city.into(), zip: zip.map(Into::into), seats }
}

pub fn talk() -> Talk {
    Talk {
        id: 7,
        title: "Nulls".into(),
        room: Field::Value("A".into()),
        minutes: 45,
        question_time: 10,
        venue: venue("Oslo", Some("00501"), 20),
        backup: None,
        tags: vec!["rust".into(), "json".into()],
        rooms: [("east".into(), venue("Bergen", None, 5))].into(),
        stops: vec![venue("Bodø", Some("08001"), 9)],
        pin: Some("1234".into()),
    }
}
