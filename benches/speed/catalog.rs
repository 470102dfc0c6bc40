//! The models of `citm_catalog.json`, with the same rules for each library.

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use serde::Deserialize;
use validator::Validate;

type Names = BTreeMap<u32, String>;

macro_rules! models {
    ($($model:item)*) => {$(
        #[derive(nullable_core::Attributes, Deserialize, garde::Validate, Validate, Debug, PartialEq)]
        #[attr(rename_all = "camelCase")]
        #[serde(rename_all = "camelCase")]
        #[garde(allow_unvalidated)]
        #[derive(structio::Structio, Default)]
        #[structio(json, rename_all = "camelCase")]
        $model
    )*};
}

models! {
    #[attr(empty)]
    pub struct Catalog {
        area_names: Names,
        audience_sub_category_names: Names,
        block_names: Names,
        #[garde(dive)]
        #[validate(nested)]
        events: BTreeMap<String, Event>,
        #[garde(dive)]
        #[validate(nested)]
        performances: Vec<Performance>,
        seat_category_names: Names,
        sub_topic_names: Names,
        subject_names: Names,
        topic_names: Names,
        topic_sub_topics: BTreeMap<u32, Vec<u32>>,
        venue_names: BTreeMap<String, String>,
    }

    #[attr(empty)]
    struct Event {
        #[attr(nullable)]
        description: Option<String>,
        id: u32,
        #[attr(nullable)]
        logo: Option<String>,
        #[attr(min_length = 1, max_length = 200)]
        #[garde(length(chars, min = 1, max = 200))]
        #[validate(length(min = 1, max = 200))]
        name: String,
        sub_topic_ids: Vec<u32>,
        #[attr(nullable)]
        subject_code: Option<String>,
        #[attr(nullable)]
        subtitle: Option<String>,
        topic_ids: Vec<u32>,
    }

    #[attr(empty)]
    struct Performance {
        event_id: u32,
        id: u32,
        #[attr(nullable)]
        logo: Option<String>,
        #[attr(nullable)]
        name: Option<String>,
        #[garde(dive)]
        #[validate(nested)]
        prices: Vec<Price>,
        seat_categories: Vec<SeatCategory>,
        #[attr(nullable)]
        seat_map_image: Option<String>,
        #[attr(timestamp = millis)]
        #[serde(with = "chrono::serde::ts_milliseconds")]
        #[structio(with = "crate::by_structio::Millis")]
        start: DateTime<Utc>,
        venue_code: String,
    }

    struct Price {
        #[attr(min = 1)]
        #[garde(range(min = 1))]
        #[validate(range(min = 1))]
        amount: u32,
        audience_sub_category_id: u32,
        seat_category_id: u32,
    }

    struct SeatCategory {
        areas: Vec<Area>,
        seat_category_id: u32,
    }

    struct Area {
        area_id: u32,
        block_ids: Vec<u32>,
    }
}
