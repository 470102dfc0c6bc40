//! A concert hall's catalogue.
//!
//! It has to be written back as it came, so nothing is coerced, no key is ignored, and a key that
//! may hold null must be there.

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use nullable_core::Attributes;

type Id = u64;

#[derive(Attributes, Debug)]
#[attr(rename_all = "camelCase", coerce = false, unknown = deny)]
pub struct Catalog {
    pub area_names: BTreeMap<Id, String>,
    pub audience_sub_category_names: BTreeMap<Id, String>,
    pub block_names: BTreeMap<Id, String>,
    pub events: BTreeMap<Id, Event>,
    pub performances: Vec<Performance>,
    pub seat_category_names: BTreeMap<Id, String>,
    pub sub_topic_names: BTreeMap<Id, String>,
    pub subject_names: BTreeMap<Id, String>,
    pub topic_names: BTreeMap<Id, String>,
    pub topic_sub_topics: BTreeMap<Id, Vec<Id>>,
    pub venue_names: BTreeMap<String, String>,
}

#[derive(Attributes, Debug)]
#[attr(rename_all = "camelCase", coerce = false, unknown = deny)]
pub struct Event {
    #[attr(required, nullable)]
    pub description: Option<String>,
    #[attr(min = 1)]
    pub id: Id,
    #[attr(required, nullable)]
    pub logo: Option<String>,
    #[attr(max_length = 200)]
    pub name: String,
    pub sub_topic_ids: Vec<Id>,
    #[attr(required, nullable)]
    pub subject_code: Option<String>,
    #[attr(required, nullable)]
    pub subtitle: Option<String>,
    pub topic_ids: Vec<Id>,
}

#[derive(Attributes, Debug)]
#[attr(rename_all = "camelCase", coerce = false, unknown = deny)]
pub struct Performance {
    #[attr(min = 1)]
    pub event_id: Id,
    #[attr(min = 1)]
    pub id: Id,
    #[attr(required, nullable)]
    pub logo: Option<String>,
    #[attr(required, nullable)]
    pub name: Option<String>,
    #[attr(min_length = 1)]
    pub prices: Vec<Price>,
    #[attr(min_length = 1)]
    pub seat_categories: Vec<SeatCategory>,
    #[attr(required, nullable)]
    pub seat_map_image: Option<String>,
    #[attr(timestamp = millis)]
    pub start: DateTime<Utc>,
    pub venue_code: String,
}

#[derive(Attributes, Debug)]
#[attr(rename_all = "camelCase", coerce = false, unknown = deny)]
pub struct Price {
    #[attr(min = 0)]
    pub amount: i64,
    pub audience_sub_category_id: Id,
    pub seat_category_id: Id,
}

#[derive(Attributes, Debug)]
#[attr(rename_all = "camelCase", coerce = false, unknown = deny)]
pub struct SeatCategory {
    #[attr(min_length = 1)]
    pub areas: Vec<Area>,
    pub seat_category_id: Id,
}

#[derive(Attributes, Debug)]
#[attr(rename_all = "camelCase", coerce = false, unknown = deny)]
pub struct Area {
    pub area_id: Id,
    pub block_ids: Vec<Id>,
}
