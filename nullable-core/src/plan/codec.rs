//! Who reads and writes a field's value: its own type, a `with` module, or plans for its items.

use super::Plan;
use crate::errors::{Error, Failed, Report};
use crate::model::{KeyVisit, Record};
use crate::options::Context;
use crate::presence::{State, Storage};
use crate::reader::{Blanks, Reader};
use crate::shape::{Member, Shape};
use crate::types::{
    Collection, DateForm, Flaw, Kind, Style, Value, converted, merge_converted, read_converted,
};
use crate::writer::Writer;

/// [`Value`], for a type that need not implement it.
pub trait Codec<V> {
    const KIND: Kind;
    const LEAF: Kind;
    const RECORD: Option<&'static Record>;
    const WRITING: Writing = Writing::Exact;

    fn read(&self, reader: &mut Reader<'_>, style: &Style) -> Result<V, Failed>;
    fn write(&self, value: &V, writer: &mut Writer, style: &Style);
    fn shape(&self, style: &Style) -> Shape;
    fn takes_null(&self) -> bool;
    fn takes_absence(&self) -> bool {
        false
    }
    fn has_keys(&self, value: &V) -> bool;
    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>);
    fn copy(&self, _: &V, _: Context<'_>) -> Option<V> {
        None
    }
    fn null_equivalent(&self) -> Option<V>;
    fn flaw(&self, value: &V, style: &Style) -> Option<Flaw>;
    fn check(&self, value: &V, report: &mut Report<'_>, style: &Style);
    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed>;
}

/// What writing does to the values of a type, as it matters for the keys of a map.
#[derive(Clone, Copy, PartialEq)]
pub enum Writing {
    /// Those that differ are written differently, and text as it is.
    Exact,
    /// Two may come out the same, as through a `with` module or in a date's format.
    MayMerge,
}

pub struct Own;

#[diagnostic::do_not_recommend]
impl<V: Value> Codec<V> for Own {
    const KIND: Kind = V::KIND;
    const LEAF: Kind = V::LEAF;
    const RECORD: Option<&'static Record> = V::RECORD;

    #[inline(always)]
    fn read(&self, reader: &mut Reader<'_>, style: &Style) -> Result<V, Failed> {
        V::read(reader, style)
    }

    #[inline(always)]
    fn write(&self, value: &V, writer: &mut Writer, style: &Style) {
        value.write(writer, style);
    }

    fn shape(&self, style: &Style) -> Shape {
        V::shape(style)
    }

    fn takes_null(&self) -> bool {
        V::takes_null()
    }

    fn takes_absence(&self) -> bool {
        V::takes_absence()
    }

    fn has_keys(&self, value: &V) -> bool {
        value.has_keys()
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        value.__keys(visit);
    }

    fn copy(&self, value: &V, context: Context<'_>) -> Option<V> {
        value.__copy(context)
    }

    fn null_equivalent(&self) -> Option<V> {
        V::null_equivalent()
    }

    #[inline(always)]
    fn flaw(&self, value: &V, style: &Style) -> Option<Flaw> {
        value.flaw(style)
    }

    #[inline(always)]
    fn check(&self, value: &V, report: &mut Report<'_>, style: &Style) {
        value.check(report, style);
    }

    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
        value.merge(reader, style)
    }
}

/// The two functions of a `with` module.
pub struct With<V, R> {
    pub from_repr: fn(R) -> Result<V, Error>,
    pub to_repr: fn(&V) -> R,
}

impl<V, R: Value> Codec<V> for With<V, R> {
    const KIND: Kind = converted(R::KIND);
    const LEAF: Kind = converted(R::LEAF);
    const RECORD: Option<&'static Record> = R::RECORD;
    const WRITING: Writing = Writing::MayMerge;

    fn read(&self, reader: &mut Reader<'_>, style: &Style) -> Result<V, Failed> {
        read_converted(reader, style, self.from_repr)
    }

    fn write(&self, value: &V, writer: &mut Writer, style: &Style) {
        (self.to_repr)(value).write(writer, style);
    }

    fn shape(&self, style: &Style) -> Shape {
        Shape::converted::<R>(style)
    }

    fn takes_null(&self) -> bool {
        R::takes_null()
    }

    fn takes_absence(&self) -> bool {
        R::takes_absence()
    }

    fn has_keys(&self, value: &V) -> bool {
        (self.to_repr)(value).has_keys()
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        (self.to_repr)(value).__keys(visit);
    }

    fn null_equivalent(&self) -> Option<V> {
        None
    }

    /// Only a conversion to any JSON, such as serde's, can fail to give something to write.
    fn flaw(&self, value: &V, style: &Style) -> Option<Flaw> {
        if R::KIND == Kind::Any { (self.to_repr)(value).flaw(style) } else { None }
    }

    fn check(&self, _: &V, _: &mut Report<'_>, _: &Style) {}

    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
        let repr = (self.to_repr)(value);
        merge_converted(value, reader, style, repr, self.from_repr)
    }
}

/// A [`Plan`], as a collection or a newtype sees it: with no key of its own.
pub trait Items<S> {
    const KIND: Kind;
    const LEAF: Kind;

    fn read(&self, reader: &mut Reader<'_>) -> Result<S, Failed>;
    fn check(&self, report: &mut Report<'_>, slot: &S);
    fn write(&self, writer: &mut Writer, slot: &S);
    fn merge(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed>;
    fn member(&self) -> Member;
    /// Whether a map writes an entry for it.
    fn is_written(&self, writer: &Writer, slot: &S) -> bool;
    /// Whether a map has no entry to make of what stands here.
    fn finds_nothing(&self, reader: &Reader<'_>) -> bool;
    fn blanks(&self) -> Blanks;

    /// As `check`, in a list, which cannot leave an absent item out as a map does.
    #[inline(always)]
    fn check_item(&self, report: &mut Report<'_>, slot: &S) {
        self.check(report, slot);
    }

    #[inline(always)]
    fn writing(&self) -> Writing {
        Writing::Exact
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>> Items<S> for Plan<S, St, C> {
    const KIND: Kind = C::KIND;
    const LEAF: Kind = C::LEAF;

    #[inline(always)]
    fn read(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        self.read_slot(reader)
    }

    #[inline(always)]
    fn check(&self, report: &mut Report<'_>, slot: &S) {
        self.check_slot(report, slot);
    }

    #[inline(always)]
    fn write(&self, writer: &mut Writer, slot: &S) {
        self.write_slot(writer, slot);
    }

    fn merge(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        self.merge_slot(reader, slot)
    }

    fn member(&self) -> Member {
        self.describe()
    }

    #[inline]
    fn is_written(&self, writer: &Writer, slot: &S) -> bool {
        self.has_entry(writer.output, slot)
    }

    fn finds_nothing(&self, reader: &Reader<'_>) -> bool {
        self.is_void(reader)
    }

    fn blanks(&self) -> Blanks {
        self.blank_items()
    }

    #[inline(always)]
    fn check_item(&self, report: &mut Report<'_>, slot: &S) {
        match State::of(St::state(slot)) {
            Err(state) if self.presence.is_valid(state) && self.presence.absence_without_null().is_some() => {
                report.add(|| self.rejection(State::Missing));
            }
            _ => self.check_slot(report, slot),
        }
    }

    #[inline(always)]
    fn writing(&self) -> Writing {
        if matches!(self.style.date, DateForm::Format(_)) { Writing::MayMerge } else { C::WRITING }
    }
}

/// The plans for the keys and the items of a collection.
pub trait Plans<K, S> {
    fn keys(&self) -> &impl Items<K>;
    fn items(&self) -> &impl Items<S>;
}

pub struct Each<Keys, Values> {
    pub keys: Keys,
    pub items: Values,
}

impl<K, S, Keys: Items<K>, Values: Items<S>> Plans<K, S> for Each<Keys, Values> {
    #[inline(always)]
    fn keys(&self) -> &impl Items<K> {
        const { assert!(Keys::KIND.is_scalar(), "the keys of a map must be text, numbers or unit variants") };
        &self.keys
    }

    #[inline(always)]
    fn items(&self) -> &impl Items<S> {
        &self.items
    }
}

#[diagnostic::do_not_recommend]
impl<V: Collection, Keys: Items<V::Key>, Values: Items<V::Item>> Codec<V> for Each<Keys, Values> {
    const KIND: Kind = V::KIND;
    /// The macro hands the field's style on to the plan of the items.
    const LEAF: Kind = Values::LEAF;
    const RECORD: Option<&'static Record> = if V::KIND.is(Kind::Map) { Some(&Record::OPEN) } else { None };

    fn read(&self, reader: &mut Reader<'_>, style: &Style) -> Result<V, Failed> {
        V::read(reader, self, style)
    }

    fn write(&self, value: &V, writer: &mut Writer, _: &Style) {
        value.write(writer, self);
    }

    fn shape(&self, style: &Style) -> Shape {
        V::shape(self, style)
    }

    fn takes_null(&self) -> bool {
        false
    }

    fn has_keys(&self, _: &V) -> bool {
        V::KIND == Kind::Map
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        value.visit_keys(self, visit);
    }

    fn null_equivalent(&self) -> Option<V> {
        V::empty()
    }

    fn flaw(&self, _: &V, _: &Style) -> Option<Flaw> {
        None
    }

    fn check(&self, value: &V, report: &mut Report<'_>, _: &Style) {
        value.check(report, self);
    }

    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
        value.merge(reader, self, style)
    }
}
