//! JSON Schemas (draft 2020-12, the dialect of OpenAPI 3.1) for what a model reads, writes and
//! takes as a patch.
//!
//! - What the [`input`] schema accepts, `parse` accepts. It describes canonical JSON, so it leaves
//!   out what only coercion would let in.
//! - What a valid model writes fits the [`output`] schema.
//!
//! Custom code and rules across fields are beyond any schema; the manual has the list.
//!
//! `#[attr(schema)]` implements [`JsonSchema`] for the model itself: as input or as output, by the
//! generator's [contract](SchemaSettings::contract). Nothing in this module needs that option.
//! To have all three in one document, use [`Input`], [`Output`] and [`Patch`].
//!
//! ```
//! use nullable_core::{Attributes, schema};
//! use serde_json::json;
//!
//! #[derive(Attributes)]
//! struct Talk {
//!     title: String,
//!     #[attr(default = 30)]
//!     minutes: u16,
//! }
//!
//! assert_eq!(schema::input::<Talk>().get("required"), Some(&json!(["title"])));
//! assert_eq!(schema::output::<Talk>().get("required"), Some(&json!(["title", "minutes"])));
//! assert_eq!(schema::patch::<Talk>().get("required"), None);
//! ```

// It uses only the public API, as another crate would. So each match on a description has a last arm
// for what a later version may add. Where no variant may be forgotten, clippy denies that arm any.
#![allow(unreachable_patterns)]

mod collection;
mod date;
pub(crate) mod definitions;

mod draft;
mod duration;
mod enums;
mod fit;
mod formats;
mod keys;
mod member;
mod misspelling;
mod newtype;
mod number;
mod numeral;
mod object;
mod text;

use std::any::TypeId;
use std::marker::PhantomData;

#[cfg(doc)]
use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use schemars::{Schema, SchemaGenerator};

use super::identity::holds_identity;
use crate::Attributes;
use crate::describe::Member;
use definitions::ByContract;

/// The schema of what [`parse`](Attributes::parse) accepts, as a whole document.
///
/// ```
/// use nullable_core::{Attributes, schema};
/// use serde_json::json;
///
/// #[derive(Attributes)]
/// struct Tag {
///     /// As it is shown.
///     #[attr(default = "new", max_length = 20)]
///     label: String,
/// }
///
/// assert_eq!(
///     schema::input::<Tag>().as_value()["properties"]["label"],
///     json!({"description": "As it is shown.", "type": "string", "minLength": 1, "maxLength": 20, "default": "new"}),
/// );
/// ```
#[must_use]
pub fn input<T: Attributes>() -> Schema {
    settings().for_deserialize().into_generator().into_root_schema_for::<ByContract<T>>()
}

/// The schema of what a valid model gives as [`to_json`](Attributes::to_json), as a whole document.
///
/// ```
/// use nullable_core::{Attributes, schema};
///
/// #[derive(Attributes)]
/// struct Login {
///     user: String,
///     #[attr(write_only)]
///     password: String,
/// }
///
/// assert!(schema::output::<Login>().pointer("/properties/password").is_none());
/// ```
#[must_use]
pub fn output<T: Attributes>() -> Schema {
    settings().for_serialize().into_generator().into_root_schema_for::<ByContract<T>>()
}

/// The schema of what [`patch`](Attributes::patch) takes, as a whole document.
///
/// ```
/// use nullable_core::{Attributes, schema};
/// use serde_json::json;
///
/// #[derive(Attributes)]
/// struct Talk {
///     #[attr(optional)]
///     room: Option<String>,
/// }
///
/// // Null clears the room, though `parse` refuses it.
/// assert_eq!(schema::patch::<Talk>().pointer("/properties/room/type"), Some(&json!(["string", "null"])));
/// ```
#[must_use]
pub fn patch<T: Attributes>() -> Schema {
    settings().into_generator().into_root_schema_for::<Patch<T>>()
}

/// Named, since the default of schemars may move on to a later draft.
fn settings() -> SchemaSettings {
    SchemaSettings::draft2020_12()
}

/// Stands for the [`input`] schema of `T` wherever a [`JsonSchema`] is asked for, whatever the
/// generator's contract. The names of its definitions end in `Input`.
///
/// ```
/// use nullable_core::{Attributes, schema};
///
/// #[derive(Attributes)]
/// struct Talk {
///     title: String,
/// }
///
/// let reference = schemars::SchemaGenerator::default().subschema_for::<schema::Input<Talk>>();
/// assert_eq!(reference.as_value()["$ref"], "#/$defs/TalkInput");
/// ```
#[derive(Debug)]
pub struct Input<T>(PhantomData<fn() -> T>);

/// Stands for the [`output`] schema of `T` wherever a [`JsonSchema`] is asked for, whatever the
/// generator's contract. The names of its definitions end in `Output`.
///
/// ```
/// use nullable_core::{Attributes, schema};
///
/// #[derive(Attributes)]
/// struct Talk {
///     title: String,
/// }
///
/// let list = schemars::SchemaGenerator::default().subschema_for::<schema::Output<Vec<Talk>>>();
/// assert_eq!(list.as_value()["items"]["$ref"], "#/$defs/TalkOutput");
/// ```
#[derive(Debug)]
pub struct Output<T>(PhantomData<fn() -> T>);

/// Stands for the [`patch`] schema of `T` wherever a [`JsonSchema`] is asked for. The names of its
/// definitions end in `Patch`, or in `Input` for what a patch replaces whole, or in `Item` for the items of a list that have
/// an `identity`.
///
/// ```
/// use nullable_core::{Attributes, schema};
///
/// #[derive(Attributes)]
/// struct Talk {
///     title: String,
/// }
///
/// let reference = schemars::SchemaGenerator::default().subschema_for::<schema::Patch<Talk>>();
/// assert_eq!(reference.as_value()["$ref"], "#/$defs/TalkPatch");
/// ```
#[derive(Debug)]
pub struct Patch<T>(PhantomData<fn() -> T>);

/// Which of a model's schemas is meant.
#[derive(Clone, Copy, PartialEq, Eq)]
enum View {
    Input,
    Output,
    Patch,
    /// As `Input`, for an item of a list in a patch, which may be a stored one.
    Item,
}

/// Turns descriptions into schemas. Its methods are spread over the modules, by the kind of type.
struct SchemaWriter<'g> {
    generator: &'g mut SchemaGenerator,
    view: View,
    /// Whether the view is the generator's own, so that names need no suffix.
    is_by_contract: bool,
    /// The newtypes that are being written in place, to find one that holds itself.
    inlined: Vec<TypeId>,
}

impl SchemaWriter<'_> {
    /// For what a patch replaces instead of merging into it.
    fn whole(&mut self) -> SchemaWriter<'_> {
        self.in_view(if self.view.reads() { View::Input } else { self.view })
    }

    /// For a list of these items.
    fn for_list(&mut self, items: &Member) -> SchemaWriter<'_> {
        match self.view {
            View::Patch | View::Item if holds_identity(&items.ty) => self.in_view(View::Item),
            _ => self.whole(),
        }
    }

    fn in_view(&mut self, view: View) -> SchemaWriter<'_> {
        SchemaWriter {
            generator: self.generator,
            view,
            is_by_contract: self.is_by_contract,
            inlined: self.inlined.clone(),
        }
    }
}

impl View {
    fn is_input(self) -> bool {
        matches!(self, Self::Input | Self::Item)
    }

    /// A schema for reading may refuse too much, and one for writing may accept too much.
    fn reads(self) -> bool {
        self != Self::Output
    }
}
