//! The keys and items of a collection with neither `each` nor `keys`.
//!
//! Their plan depends on the field's options, so it is no constant. A plain value needs none, and it
//! is made only for what is not one.

use std::marker::PhantomData;

use super::write::may_look_absent;
use super::{Codec, Declaration, Each, Own, Plan, Stateless};
use crate::contract::protected::Search;
use crate::contract::{Change, FieldValue, Identity, ItemPlan, Job, Kind, Reader, Slot};
use crate::data::{Blanks, Context, Field, Key, Plain, Storage, ValueOptions};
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
    fn read_by_plan<S>(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed>
    where
        St: Storage<S>,
        C: Codec<St::Value>,
    {
        let plan = self.plan();
        plan.read_by_row(reader, job, &plan.declared.presence)
    }

    #[inline(never)]
    fn plan<S>(&self) -> Plan<S, St, C>
    where
        St: Storage<S>,
        C: Codec<St::Value>,
    {
        Plan::implicit(Key::NONE, &self.0)
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value> + Stateless> ItemPlan<S> for Implicit<St, C> {
    const KIND: Kind = C::KIND;
    const LEAF: Kind = C::LEAF;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        if !reader.cursor.at_plain_value() {
            return self.read_by_plan(reader, job);
        }
        // The size of a failed item is not that of the collection which holds it.
        match C::NEW.read(reader, job, &self.0) {
            Ok(value) => Ok(St::wrap(value)),
            Err(Failed) => {
                reader.report.collections.take_failed_size();
                Err(Failed)
            }
        }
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
    fn write(&self, writer: &mut Writer<'_>, slot: &S) {
        match St::state(slot) {
            Field::Value(value)
                if !(may_look_absent::<S, St, C>(&C::NEW) && writer.output.is_for_storage()) =>
            {
                C::NEW.write(value, writer, &self.0)
            }
            _ => self.plan().write(writer, slot),
        }
    }

    fn merge(&self, reader: &mut Reader<'_>, change: Change<'_>, slot: &mut S) -> Result<(), Failed> {
        self.plan().merge(reader, change, slot)
    }

    fn copy(&self, slot: &S, context: Context<'_>) -> Option<S> {
        self.plan().copy(slot, context)
    }

    fn recompute(&self, reader: &mut Reader<'_>, slot: &mut S) {
        St::value_mut(slot).into_iter().for_each(|value| C::NEW.recompute(value, reader));
    }

    #[inline]
    fn identity(&self, slot: &S) -> Option<Identity> {
        let value = St::state(slot).into_option()?;
        Identity::of(|identity| C::NEW.identify(value, identity))
    }

    fn reads_back(&self, reader: &Reader<'_>) -> bool {
        self.plan().reads_back(reader)
    }

    fn member(&self) -> Member {
        self.plan().member()
    }

    fn protects(&self, search: &mut Search) -> bool {
        C::NEW.protects(search)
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
        Declaration::implicit(Key::NONE, St::CAPACITY, &self.0).blank_items(C::KIND)
    }

    #[inline]
    fn is_like_serde(&self) -> bool {
        self.0.like_serde
    }
}
