//! The keys and items of a collection with neither `each` nor `keys`.
//!
//! Their plan depends on the field's options, so it is no constant. A plain value needs none, and it
//! is made only for what is not one.

use std::marker::PhantomData;

use super::{Codec, Each, Own, Plan, Stateless};
use crate::contract::{FieldValue, Items, Kind, Reader, Slot};
use crate::data::{Blanks, Field, Plain, Storage, ValueOptions};
use crate::description::Member;
use crate::errors::{Failed, Report};
use crate::wire::Writer;

/// Items whose states `St` stores, and whose values `C` reads and writes.
pub struct Implicit<St, C>(ValueOptions, PhantomData<fn() -> (St, C)>);

#[inline]
pub fn implicit<K: FieldValue, S: Slot>(
    options: &ValueOptions,
) -> Each<Implicit<Plain, Own>, Implicit<S::Storage, Own>> {
    Each::implicit(options)
}

impl<Keys, St, C> Each<Implicit<Plain, Keys>, Implicit<St, C>> {
    #[inline]
    pub(crate) fn implicit(options: &ValueOptions) -> Self {
        Self {
            keys: Implicit(options.for_keys(), PhantomData),
            items: Implicit(options.for_items(), PhantomData),
        }
    }
}

impl<St, C: Stateless> Implicit<St, C> {
    #[inline]
    pub(crate) fn new(options: &ValueOptions) -> Self {
        Self(options.for_items(), PhantomData)
    }
    #[inline(never)]
    fn plan<S>(&self) -> Plan<S, St, C>
    where
        St: Storage<S>,
        C: Codec<St::Value>,
    {
        Plan::implicit(&self.0)
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value> + Stateless> Items<S> for Implicit<St, C> {
    const KIND: Kind = C::KIND;
    const LEAF: Kind = C::LEAF;

    #[inline]
    fn read(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        if !reader.cursor.at_plain_value() {
            return self.plan().read_in_full(reader);
        }
        // The size of a failed item is not that of the collection which holds it.
        C::NEW.read(reader, &self.0).map(St::wrap).inspect_err(|Failed| reader.report.failed_size = None)
    }

    #[inline]
    fn check(&self, report: &mut Report<'_>, slot: &S) {
        // With no keywords, every state that can be stored is valid.
        if let Field::Value(value) = St::state(slot) {
            match C::NEW.own_error(value, &self.0) {
                Some(error) => _ = report.add(error),
                None => C::NEW.check(value, report, &self.0),
            }
        }
    }

    #[inline]
    fn write(&self, writer: &mut Writer, slot: &S) {
        match St::state(slot) {
            Field::Value(value) => C::NEW.write(value, writer, &self.0),
            _ => self.plan().write(writer, slot),
        }
    }

    fn merge(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        self.plan().merge(reader, slot)
    }

    fn member(&self) -> Member {
        self.plan().member()
    }

    #[inline]
    fn is_written(&self, writer: &Writer, slot: &S) -> bool {
        St::state(slot).is_value() || self.plan().is_written(writer, slot)
    }

    fn finds_nothing(&self, reader: &Reader<'_>) -> bool {
        self.plan().finds_nothing(reader)
    }

    #[inline]
    fn reads_plainly(&self) -> bool {
        true
    }

    fn blanks(&self) -> Blanks {
        self.plan().blanks()
    }

    #[inline]
    fn is_like_serde(&self) -> bool {
        self.0.like_serde
    }
}
