//! The keys and items of a collection with neither `each` nor `keys`.
//!
//! Their plan depends on the field's options, so it is no constant. A plain value needs none, and it
//! is made only for what is not one.

use std::marker::PhantomData;

use super::{Each, OwnPlan};
use crate::contract::{FieldValue, Items, Kind, Reader, Slot};
use crate::data::{Blanks, Field, Storage, ValueOptions};
use crate::description::Member;
use crate::errors::{Failed, Report};
use crate::wire::Writer;

pub struct Implicit<S>(ValueOptions, PhantomData<fn() -> S>);

#[inline(always)]
pub fn implicit<K: FieldValue, S: Slot>(options: &ValueOptions) -> Each<Implicit<K>, Implicit<S>> {
    Each {
        keys: Implicit(ValueOptions { empty: true, ..ValueOptions::DEFAULT }, PhantomData),
        items: Implicit(options.for_items(), PhantomData),
    }
}

impl<S: Slot> Implicit<S> {
    #[inline(never)]
    fn plan(&self) -> OwnPlan<S> {
        OwnPlan::implicit(&self.0)
    }
}

impl<S: Slot> Items<S> for Implicit<S> {
    const KIND: Kind = S::Value::KIND;
    const LEAF: Kind = S::Value::LEAF;

    #[inline(always)]
    fn read(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        if !reader.cursor.at_plain_value() {
            return self.plan().read_in_full(reader);
        }
        // The size of a failed item is not that of the collection which holds it.
        S::Value::read(reader, &self.0)
            .map(S::Storage::wrap)
            .inspect_err(|Failed| reader.report.failed_size = None)
    }

    #[inline(always)]
    fn check(&self, report: &mut Report<'_>, slot: &S) {
        // With no keywords, every state that can be stored is valid.
        if let Field::Value(value) = S::Storage::state(slot) {
            match value.__own_error(&self.0) {
                Some(error) => _ = report.add(error),
                None => value.check(report, &self.0),
            }
        }
    }

    #[inline(always)]
    fn write(&self, writer: &mut Writer, slot: &S) {
        match S::Storage::state(slot) {
            Field::Value(value) => value.write(writer, &self.0),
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
        S::Storage::state(slot).is_value() || self.plan().is_written(writer, slot)
    }

    fn finds_nothing(&self, reader: &Reader<'_>) -> bool {
        self.plan().finds_nothing(reader)
    }

    fn blanks(&self) -> Blanks {
        self.plan().blanks()
    }
}
