//! The fields of a `like_serde` model that serde's traits, or functions written for them, read and write.

mod by_serde;
mod choice;
mod converted;
mod overridden;
mod within;

pub use by_serde::{AsKey, BySerde, Elsewhere, Serde};
pub use choice::{
    Able, CanDeserialize, CanSerialize, DeclaresOptions, DeclaresSecrets, HasOptions, HasSecrets,
    IsCollection, IsNative, IsScalar, NativeOrUnit, No, Pick, PrefersSerde, RefusesAsync, SerdeDiffers,
    SerdeOrNobody, Way, accepts_under, way,
};
pub use converted::{OwnForm, agreed_kind, describe_own_form, describe_split, merge_converted_model};
pub use overridden::Overridden;
pub use within::Within;

use crate::contract::FieldValue;
use crate::data::{Input, Key, ValueOptions};
use crate::description::{Member, Type};
use crate::plan::OwnPlan;

/// A member with no options.
#[inline]
fn member_of(ty: Type) -> Member {
    Member { ty, ..OwnPlan::<Input>::implicit(Key::NONE, &ValueOptions::LIKE_SERDE).describe("") }
}

/// What code that cannot be looked into reads or writes.
fn opaque<V>() -> Type {
    Type::Converted {
        repr: Input::__describe(&ValueOptions::DEFAULT).into(),
        type_name: std::any::type_name::<V>(),
    }
}
