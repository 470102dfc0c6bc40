//! Who reads and writes a field's value: its own type, a `with` module, plans for its items, or serde.

mod by_items;
mod own;
mod prefixed;
mod rewritten;
mod with;

pub use by_items::{ByItems, Each, ItemPlans};
pub use own::Own;
pub use prefixed::{Prefix, Prefixed};
pub use rewritten::Rewritten;
pub use with::{Direct, With};

use crate::contract::protected::Search;
use crate::contract::{Change, Conversion, Identity, Job, Kind, Reader, Writing};
use crate::data::{Context, KeyVisit, Record, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::wire::Writer;

/// [`FieldValue`](crate::contract::FieldValue), for a type that need not implement it. That trait says what each item
/// means.
///
/// None has a default, so a codec that wraps another cannot forget to pass one on.
pub trait Codec<V> {
    const KIND: Kind;
    const LEAF: Kind;
    const RECORD: Option<&'static Record>;
    const WRITING: Writing;
    const CONVERSION: Conversion;

    fn read(&self, reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<V, Failed>;
    fn takes_null(&self) -> bool;
    fn takes_absence(&self) -> bool;
    fn null_equivalent(&self) -> Option<V>;
    fn recompute(&self, value: &mut V, reader: &mut Reader<'_>);

    fn own_error(&self, value: &V, options: &ValueOptions) -> Option<MakeError>;
    fn check(&self, value: &V, report: &mut Report<'_>, options: &ValueOptions);

    fn merge(
        &self,
        value: &mut V,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed>;
    fn copy(&self, value: &V, context: Context<'_>) -> Option<V>;
    fn identify(&self, value: &V, identity: &mut Identity);
    fn protects(&self, search: &mut Search) -> bool;

    fn write(&self, value: &V, writer: &mut Writer<'_>, options: &ValueOptions);
    fn has_keys(&self, value: &V) -> bool;
    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>);

    fn describe(&self, options: &ValueOptions) -> Type;
}

/// A codec that its type says all about.
pub trait Stateless {
    const NEW: Self;
}
