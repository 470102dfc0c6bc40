//! `twitter.json` and `canada.json` of serde-rs/json-benchmark, with every key that they have.

use std::collections::BTreeMap;

use crate::shapes::{reading, writing};

macro_rules! models {
    ($($name:ident { $($(#[$option:meta])* $field:ident: $type:ty),* $(,)? })*) => {$(
        #[derive(nullable_core::Attributes, serde::Serialize, serde::Deserialize, PartialEq, Debug)]
        #[derive(structio::Structio, Default)]
        #[structio(json)]
        #[attr(like_serde)]
        struct $name { $($(#[$option])* $field: $type),* }
    )*};
}

models! {
    Collection { r#type: String, features: Vec<Feature> }
    Feature { r#type: String, properties: BTreeMap<String, String>, geometry: Geometry }
    Geometry { r#type: String, #[attr(min_length = 1)] coordinates: Vec<Vec<(f64, f64)>> }

    Search { statuses: Vec<Status>, search_metadata: Paging }
    Paging {
        completed_in: f64, max_id: u64, max_id_str: String, next_results: String, query: String, refresh_url: String,
        #[attr(max = 100)] count: u8, since_id: u64, since_id_str: String,
    }
    Status {
        metadata: Metadata, created_at: String, #[attr(min = 1)] id: u64, id_str: String,
        #[attr(max_length = 1000)] text: String, source: String, truncated: bool,
        in_reply_to_status_id: Option<u64>, in_reply_to_status_id_str: Option<String>, in_reply_to_user_id: Option<u64>,
        in_reply_to_user_id_str: Option<String>, in_reply_to_screen_name: Option<String>, user: User,
        geo: (), coordinates: (), place: (), contributors: (), retweeted_status: Option<Box<Status>>,
        retweet_count: u32, favorite_count: u32, entities: Entities, favorited: bool, retweeted: bool,
        possibly_sensitive: Option<bool>, lang: String,
    }
    Metadata { result_type: String, iso_language_code: String }
    User {
        #[attr(min = 1)] id: u64, id_str: String, name: String, #[attr(max_length = 15)] screen_name: String,
        location: String, description: String, url: Option<String>, entities: UserLinks, protected: bool,
        followers_count: u32, friends_count: u32, listed_count: u32, created_at: String, favourites_count: u32,
        utc_offset: Option<i32>, time_zone: Option<String>, geo_enabled: bool, verified: bool, statuses_count: u32,
        lang: String, contributors_enabled: bool, is_translator: bool, is_translation_enabled: bool,
        profile_background_color: String, profile_background_image_url: String,
        profile_background_image_url_https: String, profile_background_tile: bool, profile_image_url: String,
        profile_image_url_https: String, profile_banner_url: Option<String>, profile_link_color: String,
        profile_sidebar_border_color: String, profile_sidebar_fill_color: String, profile_text_color: String,
        profile_use_background_image: bool, default_profile: bool, default_profile_image: bool, following: bool,
        follow_request_sent: bool, notifications: bool,
    }
    UserLinks { url: Option<Links>, description: Links }
    Links { urls: Vec<Link> }
    Link { url: String, expanded_url: String, display_url: String, indices: (u8, u8) }
    Entities { hashtags: Vec<Hashtag>, symbols: Vec<()>, urls: Vec<Link>, user_mentions: Vec<Mention>, media: Option<Vec<Media>> }
    Hashtag { text: String, indices: (u8, u8) }
    Mention { screen_name: String, name: String, id: u64, id_str: String, indices: (u8, u8) }
    Media {
        id: u64, id_str: String, indices: (u8, u8), media_url: String, media_url_https: String, url: String,
        display_url: String, expanded_url: String, r#type: String, sizes: Sizes, source_status_id: Option<u64>,
        source_status_id_str: Option<String>,
    }
    Sizes { medium: Size, small: Size, thumb: Size, large: Size }
    Size { w: u16, h: u16, resize: String }
}

/// `None`, with a note, if the file is not there.
pub fn shared(name: &str) -> Option<[String; 1]> {
    let text = std::fs::read_to_string(format!("{}/../../shared/data/{name}", env!("CARGO_MANIFEST_DIR")));
    text.inspect_err(|error| println!("\nleft out, as ../shared/data/{name} cannot be read: {error}"))
        .ok()
        .map(|text| [text])
}

pub fn run() {
    if let Some(text) = shared("twitter.json") {
        writing("write-twitter", &reading::<Search, Search>("twitter", &text));
    }
    if let Some(text) = shared("canada.json") {
        writing("write-canada", &reading::<Collection, Collection>("canada", &text));
    }
}
