//! An order, with the same rules for each library. Text is never empty on any side.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use structio::Structio;
use validator::Validate;

use crate::by_structio::Rfc3339;

#[derive(
    nullable_core::Attributes,
    Serialize,
    Deserialize,
    garde::Validate,
    Validate,
    Debug,
    PartialEq,
    Structio,
    Default,
)]
#[structio(json)]
#[garde(allow_unvalidated)]
pub struct Order {
    #[attr(min = 1)]
    #[garde(range(min = 1))]
    #[validate(range(min = 1))]
    pub id: u64,
    #[attr(min_length = 8, max_length = 20)]
    #[garde(length(chars, min = 8, max = 20))]
    #[validate(length(min = 8, max = 20))]
    pub reference: String,
    pub status: Status,
    #[structio(with = "Rfc3339")]
    pub placed_at: DateTime<Utc>,
    #[garde(dive)]
    #[validate(nested)]
    pub customer: Customer,
    #[garde(dive)]
    #[validate(nested)]
    pub shipping: Address,
    #[attr(min_length = 1, max_length = 50)]
    #[garde(dive, length(min = 1, max = 50))]
    #[validate(nested, length(min = 1, max = 50))]
    pub items: Vec<Item>,
    #[attr(min = 0)]
    #[garde(range(min = 0.0))]
    #[validate(range(min = 0.0))]
    pub total: f64,
    pub gift: bool,
    #[attr(nullable, max_length = 200)]
    #[garde(length(chars, min = 1, max = 200))]
    #[validate(length(min = 1, max = 200))]
    pub note: Option<String>,
}

#[derive(
    nullable_core::Attributes, Serialize, Deserialize, Debug, PartialEq, Clone, Copy, Structio, Default,
)]
#[structio(json, rename_all = "snake_case")]
#[attr(rename_all = "snake_case")]
#[serde(rename_all = "snake_case")]
pub enum Status {
    #[default]
    Pending,
    Paid,
    Shipped,
    Cancelled,
}

#[derive(
    nullable_core::Attributes,
    Serialize,
    Deserialize,
    garde::Validate,
    Validate,
    Debug,
    PartialEq,
    Structio,
    Default,
)]
#[structio(json)]
pub struct Customer {
    #[attr(min_length = 2, max_length = 80)]
    #[garde(length(chars, min = 2, max = 80))]
    #[validate(length(min = 2, max = 80))]
    pub name: String,
    #[attr(email)]
    #[garde(email)]
    #[validate(email)]
    pub email: String,
    #[attr(nullable, min_length = 7, max_length = 20)]
    #[garde(length(chars, min = 7, max = 20))]
    #[validate(length(min = 7, max = 20))]
    pub phone: Option<String>,
    #[attr(nullable, min = 18, max = 130)]
    #[garde(range(min = 18, max = 130))]
    #[validate(range(min = 18, max = 130))]
    pub age: Option<u8>,
}

#[derive(
    nullable_core::Attributes,
    Serialize,
    Deserialize,
    garde::Validate,
    Validate,
    Debug,
    PartialEq,
    Structio,
    Default,
)]
#[structio(json)]
pub struct Address {
    #[attr(max_length = 100)]
    #[garde(length(chars, min = 1, max = 100))]
    #[validate(length(min = 1, max = 100))]
    pub street: String,
    #[attr(max_length = 60)]
    #[garde(length(chars, min = 1, max = 60))]
    #[validate(length(min = 1, max = 60))]
    pub city: String,
    #[attr(min_length = 4, max_length = 10)]
    #[garde(length(chars, min = 4, max = 10))]
    #[validate(length(min = 4, max = 10))]
    pub postal_code: String,
    #[attr(length = 2)]
    #[garde(length(chars, equal = 2))]
    #[validate(length(equal = 2))]
    pub country: String,
}

#[derive(
    nullable_core::Attributes,
    Serialize,
    Deserialize,
    garde::Validate,
    Validate,
    Debug,
    PartialEq,
    Structio,
    Default,
)]
#[structio(json)]
pub struct Item {
    #[attr(min_length = 3, max_length = 16)]
    #[garde(length(chars, min = 3, max = 16))]
    #[validate(length(min = 3, max = 16))]
    pub sku: String,
    #[attr(min = 1, max = 999)]
    #[garde(range(min = 1, max = 999))]
    #[validate(range(min = 1, max = 999))]
    pub quantity: u32,
    #[attr(min = 0)]
    #[garde(range(min = 0.0))]
    #[validate(range(min = 0.0))]
    pub unit_price: f64,
    #[attr(nullable, min = 0, max = 1)]
    #[garde(range(min = 0.0, max = 1.0))]
    #[validate(range(min = 0.0, max = 1.0))]
    pub discount: Option<f64>,
}
