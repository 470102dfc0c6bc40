//! TypeScript types and [Valibot](https://valibot.dev) schemas for a model, and for each model in it.
//!
//! ```
//! use nullable_core::{Attributes, typescript};
//!
//! #[derive(Attributes)]
//! struct User {
//!     #[attr(min_length = 2)]
//!     name: String,
//!     #[attr(nullable)]
//!     nickname: Option<String>,
//! }
//!
//! assert!(typescript::types::<User>().contains("export type UserInput = {\n  name: string;\n  nickname?: string | null;\n};"));
//! assert!(typescript::valibot::<User>().contains("export const UserSchema = model({"));
//! ```
//!
//! The [manual](crate::manual::typescript) says how near the schemas come to `parse`.

// Each match on a description has a last arm for what a later version may add, as in another crate.
#![allow(unreachable_patterns)]

mod layout;
mod objects;
mod prelude;
mod rules;
mod scalars;
mod schemas;
mod text;
mod types;

use std::any::TypeId;

use super::names::readable;
use crate::FieldType;
use crate::describe::{self, Model};

const HEADER: &str = "// Generated from Rust by nullable. Do not edit.\n";

/// A module that exports `UserInput`, `UserOutput` and `UserPatch` for `User`, and so for each model in it. For several
/// models, name a tuple of them.
#[must_use]
pub fn types<T: FieldType>() -> String {
    [HEADER, &types::module(&describe::of::<T>())].concat()
}

/// A module that exports `UserSchema` for `User`, and so for each model in it. It imports `valibot`, 1.6 or later. For
/// several models, name a tuple of them.
#[must_use]
pub fn valibot<T: FieldType>() -> String {
    [HEADER, "import * as v from \"valibot\";\n", &schemas::module(&describe::of::<T>())].concat()
}

/// Which way a value travels.
#[derive(Clone, Copy, PartialEq)]
enum View {
    Input,
    Output,
    Patch,
    /// As `Input`, for an item of a list in a patch, which may be a stored one.
    Item,
}

impl View {
    fn is_input(self) -> bool {
        matches!(self, Self::Input | Self::Item)
    }
}

/// The models that were met, in that order, each with a name of its own.
#[derive(Default)]
struct Names(Vec<(Model, String)>);

impl Names {
    fn find(&self, id: TypeId) -> Option<&str> {
        self.0.iter().find(|(model, _)| model.id == id).map(|(_, name)| name.as_str())
    }

    fn of(&mut self, model: &Model) -> String {
        if let Some(name) = self.find(model.id) {
            return name.to_owned();
        }
        let plain = readable(model.type_name);
        let mut candidates =
            std::iter::once(plain.clone()).chain((2..).map(|number| format!("{plain}{number}")));
        let name = candidates.find(|name| self.0.iter().all(|(_, taken)| taken != name)).unwrap_or_default();
        self.0.push((*model, name.clone()));
        name
    }
}
