//! A record in which each kind of access meets lists, maps, flatten, enums, `like_serde` and the options for display.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Field};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::Value;

use super::dice::{Dice, Range, Roll, SECRET};

/// A model that dice can build: each field by its type, or as the closure after `=` says.
macro_rules! rolled {
    ($($(#[$option:meta])* struct $name:ident {
        $($(#[$field_option:meta])* $field:ident: $type:ty $(= $roll:expr)?,)*
    })*) => {$(
        #[derive(Attributes, Debug, Clone, PartialEq)]
        $(#[$option])*
        pub struct $name { $($(#[$field_option])* pub $field: $type,)* }

        impl Roll for $name {
            fn roll(dice: &mut Dice<'_>) -> Self {
                Self { $($field: rolled!(@value dice $($roll)?),)* }
            }
        }
    )*};
    (@value $dice:ident) => { $dice.roll() };
    (@value $dice:ident $roll:expr) => { $roll(&mut *$dice) };
}

fn some_secret(dice: &mut Dice<'_>) -> Option<String> {
    dice.maybe(Dice::secret)
}

/// No client can set these, so a record that one has changed still has the constant or what the dice gave.
fn servers_number(dice: &mut Dice<'_>) -> u8 {
    100 + dice.roll::<u8>() % 100
}

fn numbered_lines(dice: &mut Dice<'_>) -> Vec<Line> {
    let mut lines: Vec<Line> = dice.roll();
    if dice.range == Range::Ordinary {
        let first = dice.roll::<u8>();
        (0..).zip(&mut lines).for_each(|(place, line)| line.id = Some((first + place) % 4));
    }
    lines
}

fn fresh_boxes(dice: &mut Dice<'_>) -> Vec<Boxes> {
    let mut all: Vec<Boxes> = dice.roll();
    if dice.range == Range::Ordinary {
        all.iter_mut().for_each(|boxes| boxes.bottles = u32::from(boxes.count) * 6);
    }
    all
}

fn mask<S: Serializer>(number: &str, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&format_args!("****{}", number.len()))
}

rolled! {
    #[attr(transform = |account: Self| Self { version: account.version + 1, ..account })]
    struct Account {
        #[attr(output_only)]
        id: u8 = servers_number,
        #[attr(output_only)]
        version: u32 = |_| 1,
        #[attr(read_only)]
        login: String,
        #[attr(write_only, transform = |password| format!("hash({password})"), max_length = 20)]
        password: Option<String> = some_secret,
        #[attr(write_only, default = SECRET, none_of = [format!("{SECRET}2")])]
        hint: String = |dice: &mut Dice<'_>| dice.pick(&[format!("{SECRET}0")], &[format!("{SECRET}2")]),
        #[attr(internal, default = SECRET)]
        token: String = Dice::secret,
        #[attr(output_only, default = 14)]
        trial: Option<u8> = |dice: &mut Dice<'_>| dice.pick(&[Some(7), Some(14)], &[None]),
        #[attr(output_only, omit_if = Vec::is_empty)]
        roles: Vec<u8>,
        #[attr(trim, to_lowercase, serialize_default = "n/a")]
        bio: Option<String>,
        #[attr(default = 3, omit_default, max = 9)]
        level: u8,
        #[attr(format = "%Y-%m-%d")]
        seen: Option<DateTime<Utc>>,
        #[attr(nullable, default = 1)]
        limit: Field<u8>,
        score: Option<f64>,
        extra: Option<Value>,
        #[attr(default)]
        tags: BTreeSet<String>,
        #[attr(default)]
        lines: Vec<Line> = numbered_lines,
        #[attr(default)]
        notes: Vec<Note>,
        #[attr(default)]
        boxes: Vec<Boxes> = fresh_boxes,
        #[attr(default)]
        by_name: BTreeMap<String, Note>,
        pair: Option<(u8, Note)>,
        card: Option<Card>,
        shape: Option<Shape>,
        step: Option<Step>,
        #[attr(flatten, prefix = "at_")]
        place: Option<Place>,
        #[attr(flatten)]
        payment: Payment,
        #[attr(flatten)]
        rest: BTreeMap<String, u8>,
    }

    struct Line {
        #[attr(output_only, identity)]
        id: Option<u8>,
        #[attr(read_only)]
        price: u8,
        #[attr(write_only)]
        code: Option<String> = some_secret,
        #[attr(internal)]
        cost: Option<String> = some_secret,
        #[attr(max = 9)]
        count: u8,
        #[attr(default)]
        notes: Vec<Note>,
    }

    struct Note {
        #[attr(output_only)]
        author: u8 = servers_number,
        #[attr(internal)]
        address: Option<String> = some_secret,
        text: String,
        pinned: Option<bool>,
    }

    struct Boxes {
        count: u8,
        #[attr(computed = |count| u32::from(*count) * 6)]
        bottles: u32 = |_| 1,
    }

    #[derive(Serialize, Deserialize)]
    #[attr(like_serde)]
    struct Card {
        #[serde(skip_deserializing)]
        serial: u8 = servers_number,
        #[serde(serialize_with = "mask")]
        number: String,
        #[attr(internal)]
        key: Option<String> = some_secret,
    }

    struct Place {
        city: String,
        floor: Option<u8>,
        #[attr(internal)]
        door: Option<String> = some_secret,
    }
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(tag = "type")]
pub enum Payment {
    Cash,
    Card {
        label: Option<String>,
        #[attr(default = true)]
        enabled: bool,
        #[attr(write_only)]
        number: Option<String>,
    },
    Bank {
        label: Option<String>,
        #[attr(default = true)]
        enabled: bool,
        branch: u8,
    },
}

impl Roll for Payment {
    fn roll(dice: &mut Dice<'_>) -> Self {
        match dice.below(3) {
            0 => Self::Cash,
            1 => Self::Card { label: dice.roll(), enabled: dice.roll(), number: some_secret(dice) },
            _ => Self::Bank { label: dice.roll(), enabled: dice.roll(), branch: dice.roll() },
        }
    }
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(untagged)]
pub enum Shape {
    Count(u8),
    Name(String),
    Square { side: u8 },
    Oblong { side: u8, other: u8 },
}

impl Roll for Shape {
    fn roll(dice: &mut Dice<'_>) -> Self {
        match dice.below(4) {
            0 => Self::Count(dice.roll()),
            1 => Self::Name(dice.roll()),
            2 => Self::Square { side: dice.roll() },
            _ => Self::Oblong { side: dice.roll(), other: dice.roll() },
        }
    }
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(tag = "t", content = "c")]
pub enum Step {
    Stop,
    Wait(Option<u8>),
    Visit(Place),
}

impl Roll for Step {
    fn roll(dice: &mut Dice<'_>) -> Self {
        match dice.below(3) {
            0 => Self::Stop,
            1 => Self::Wait(dice.roll()),
            _ => Self::Visit(dice.roll()),
        }
    }
}
