//! What generated code names. None of it is public API: the two crates pin each other exactly.

pub use std::cell::Cell;
pub use std::default::Default;
pub use std::option::Option::{self, None, Some};
pub use std::primitive::{bool, str, usize};
pub use std::result::Result::{self, Err, Ok};

#[cfg(feature = "schemars")]
pub use schemars;
pub use serde;

pub use crate::calls::{ToInput, deserialize, entry, expect_aliases, object, serialize};
pub use crate::contract::protected::Search;
pub use crate::contract::record::{KeyRun, Phase};
pub use crate::contract::{
    Accepts, Change, Collection, Conversion, FieldValue, Identity, Job, Keyed, Kind, Length, Literal,
    Numeric, Ordered, Reader, Sequence, Slot, Text, Wraps, accepts, describe_model, stored_or_own,
    with_unknown,
};
pub use crate::data::{
    Access, BareDefault, Content, Context, DateForm, DefaultKind, EnumLayout, Field, Found, Holds, Input,
    Key, KeyVisit, Keywords, OptionProbe, Part, Plain, Printed, Probe, ProbeFallback, Record, SkippedDefault,
    State, Storage, TagLayout, UnknownPolicy, ValueOptions, VariantLayout, VariantRole, WrittenName,
};
pub use crate::description::{Body, RelationKind, Transform, Type};
pub use crate::errors::{CheckError, Errors, Failed, Report, Rewording};
pub use crate::models::{
    Build, OwnFunctions, Places, Start, annotated_member, annotated_model, annotations, check_model,
    check_model_async, describe_enum, describe_newtype, describe_struct, describe_tuple, finish_record,
    finish_record_or_list, finish_record_with_parts, kind_beside_other, merge_and_transform, merge_fields,
    merge_newtype, merge_tuple, read_newtype, read_tuple, read_unit_struct, role_of_other, with_written_tag,
};
pub use crate::plan::{
    ByItems, Cloned, DefaultSource, Each, IntoState, NotCloned, OnSlot, OnTarget, OnValue, Original,
    OtherKeys, Own, OwnPlan, Plan, Prefix, Prefixed, Separator, Stateless, Steps, Test, With, default_kind,
    is_default, members, never, whole_default, whole_default_kind, write_alike,
};
pub use crate::types::collection_names;
#[cfg(feature = "chrono")]
pub use crate::types::date::format_suits;
pub use crate::types::foreign::*;
pub use crate::types::with::serde::{__NoShortcut, __Shortcut};
pub use crate::wire::Writer;

#[cfg(feature = "schemars")]
pub use crate::integrations::schema::definitions::ByContract;

#[cfg(feature = "utoipa")]
pub use crate::{__implement_utoipa as implement_utoipa, integrations::openapi};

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

impl<First: ?Sized, T> Then<T> for First {
    type Type = T;
}

/// Stands in for the function of that name, which only a derived generic type has.
pub trait NoBounds {
    fn __bounds() {}
}

impl<T: ?Sized> NoBounds for T {}
