//! What generated code names. None of it is public API: the two crates pin each other exactly.

pub use std::default::Default;
pub use std::option::Option::{self, None, Some};
pub use std::primitive::{bool, str, usize};
pub use std::result::Result::{self, Err, Ok};

#[cfg(feature = "schemars")]
pub use schemars;
pub use serde;

pub use crate::Field;
pub use crate::bridge::{deserialize, serialize};
pub use crate::errors::{Errors, Failed, Report};
pub use crate::input::literal::{ToInput, entry, object};
pub use crate::model::{
    Content, Enum, Key, KeyVisit, Part, Record, Run, Step, Tagging, Unknown, Variant, check_model,
    merge_and_transform, merge_record, merge_tuple, read_newtype, read_tuple, with_unknown,
};
pub use crate::options::{Accepts, Context, NoContext, accepts};
pub use crate::plan::{
    Access, Cloned, Each, IntoState, NotCloned, Original, OtherKeys, Own, OwnPlan, Plan, Steps, Supply, With,
    fill_of, never,
};
pub use crate::presence::{
    BareDefault, Fill, Holds, Keywords, OptionProbe, Probe, ProbeFallback, Slot, State, Storage,
};
pub use crate::reader::Reader;
pub use crate::shape::{Body, Shape};
#[cfg(feature = "chrono")]
pub use crate::types::date::format_suits;
pub use crate::types::{Collection, DateForm, Keyed, Kind, Literal, Style, Value};
pub use crate::writer::Writer;

#[cfg(feature = "schemars")]
pub mod schema {
    pub use crate::schema::definitions::{id, name, of};
}

pub mod rules {
    pub use crate::rules::*;
}

/// With no dates, no field has a format to check.
#[cfg(not(feature = "chrono"))]
pub const fn format_suits(_: &str, _: Kind) -> bool {
    true
}

pub const fn is_keyed<C: Keyed>() {}

/// Makes `T` wait for `Self`: if that type has a fault, the compiler adds no more about `T`.
pub trait Then<T> {
    type Type;
}

impl<First, T> Then<T> for First {
    type Type = T;
}
