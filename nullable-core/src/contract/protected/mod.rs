//! Keeps a patch from the values of `read_only` and `output_only` fields.
//!
//! There is one rule: where a protected value stood, the same must stand after the patch. A [`Snapshot`] says where such
//! values stand in a stored one, and what they are. A patch can reach one in three ways, and `guards.rs` has a function
//! for each:
//!
//! | The patch | The guard |
//! |---|---|
//! | Names a read-only field | Tries the change on a copy. The stored value is never handed to the patch |
//! | Builds another variant | The new fields take over the protected values, and no other field may give their keys another value |
//! | Has a type read itself anew | The new value must have the same protected values as the old one |
//!
//! Values are compared as the trees that they write. A field that keeps its value is compared as a client sees it, so
//! that the answer gives away no secret. A value that is stored anew is compared whole. A key that passes to a field of
//! another type may have the same value as text.
//!
//! A snapshot is taken by writing the value several times. So each caller first asks its type, by a [`Search`],
//! whether it has a protected field at any depth. Only a change of variant takes one in any case, as the new variant
//! also takes over the client's own values from it.

mod echo;
mod guards;
mod search;
mod snapshot;

pub use echo::{echoes, output_for, sent_here, whole_echoes};
pub use guards::{Rewrite, StoredField, guard_field, guard_replaced_variant, guard_rewritten, refuse};
pub use search::Search;
pub use snapshot::{
    FirstValues, Protected, Snapshot, Unprotected, has_secret, output_only_paths, owned_by_client,
};
