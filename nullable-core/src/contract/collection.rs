//! The trait of lists, sets and maps, and what they are told about their items.

use super::protected::Search;
use super::{Change, Identity, Job, Kind, Reader};
use crate::data::{Blanks, Context, KeyVisit, ValueOptions};
use crate::description::{Member, Type};
use crate::errors::{Failed, Report};
use crate::wire::Writer;

/// A `FieldValue` in all but that it is told how to treat its keys and items: by
/// `each(…)` and `keys(…)`, or else by the options of its field.
#[diagnostic::on_unimplemented(
    message = "`each` and `keys` need a list, a set or a map, and `{Self}` is none",
    label = "remove this option, or put its content directly on the field; for a newtype, put it on the field inside"
)]
pub trait Collection: Sized + 'static {
    /// `usize` where there are no keys.
    type Key: 'static;
    type Item: 'static;
    const KIND: Kind;

    fn empty() -> Option<Self>;

    fn read(
        reader: &mut Reader<'_>,
        job: impl Job,
        plans: &impl Plans<Self::Key, Self::Item>,
        options: &ValueOptions,
    ) -> Result<Self, Failed>;

    fn check(&self, report: &mut Report<'_>, plans: &impl Plans<Self::Key, Self::Item>);

    fn write(&self, writer: &mut Writer<'_>, plans: &impl Plans<Self::Key, Self::Item>);

    fn describe(plans: &impl Plans<Self::Key, Self::Item>, options: &ValueOptions) -> Type;

    fn visit_keys(&self, _: &impl Plans<Self::Key, Self::Item>, _: &mut KeyVisit<'_>) {}

    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        plans: &impl Plans<Self::Key, Self::Item>,
        options: &ValueOptions,
    ) -> Result<(), Failed>;

    fn recompute(&mut self, reader: &mut Reader<'_>, plans: &impl Plans<Self::Key, Self::Item>);
}

/// A collection that `keys(…)` applies to.
#[diagnostic::on_unimplemented(
    message = "`keys` needs a map, and `{Self}` is none",
    label = "for the items of a list or a set, write `each`"
)]
pub trait Keyed: Collection {}

/// What is declared about the items of a collection, or its keys.
pub trait ItemPlan<S> {
    const KIND: Kind;
    const LEAF: Kind;

    fn read(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed>;
    fn check(&self, report: &mut Report<'_>, slot: &S);
    fn write(&self, writer: &mut Writer<'_>, slot: &S);
    fn merge(&self, reader: &mut Reader<'_>, change: Change<'_>, slot: &mut S) -> Result<(), Failed>;
    fn copy(&self, slot: &S, context: Context<'_>) -> Option<S>;
    fn recompute(&self, reader: &mut Reader<'_>, slot: &mut S);
    fn identity(&self, slot: &S) -> Option<Identity>;
    /// Whether all that it writes for a client is sure to be read from the source of `reader` as the same.
    fn reads_back(&self, reader: &Reader<'_>) -> bool;
    /// Describes the items or the keys, with no docs.
    fn member(&self) -> Member;
    fn protects(&self, search: &mut Search) -> bool;
    /// Whether a map writes an entry for it.
    fn is_written(&self, writer: &Writer, slot: &S) -> bool;
    /// Whether a map has no entry to make of what stands here.
    fn finds_nothing(&self, reader: &Reader<'_>) -> bool;
    fn blanks(&self) -> Blanks;
    /// Whether reading does nothing to a value but what its type does.
    fn reads_plainly(&self) -> bool;

    /// As `check`, in a list, which cannot leave an absent item out as a map does.
    #[inline]
    fn check_in_list(&self, report: &mut Report<'_>, slot: &S) {
        self.check(report, slot);
    }

    /// Whether a repeated item or key gives way to another, as in serde.
    fn is_like_serde(&self) -> bool;

    #[inline]
    fn writing(&self) -> Writing {
        Writing::Exact
    }
}

/// What writing does to the values of a type, as it matters for the keys of a map.
#[derive(Clone, Copy, PartialEq)]
pub enum Writing {
    /// Those that differ are written differently, and text as it is.
    Exact,
    /// Two may come out the same, as through a `with` module or in a date's format.
    MayMerge,
}

/// The plans for the keys and the items of a collection.
pub trait Plans<K, S> {
    fn keys(&self) -> &impl ItemPlan<K>;
    fn items(&self) -> &impl ItemPlan<S>;
}
