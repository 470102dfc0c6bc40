//! A list or a map of ours, whose keys or items may have only serde's traits.

use std::marker::PhantomData;

use crate::contract::{Collection, Kind, Reader};
use crate::data::{KeyVisit, Plain, Record, Storage, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::plan::{Codec, Each, Implicit, Stateless};
use crate::wire::Writer;

/// With the codec of the keys, and the storage and the codec of the items.
pub struct Within<K, St, C>(PhantomData<(K, St, C)>);

type Plans<K, St, C> = Each<Implicit<Plain, K>, Implicit<St, C>>;

impl<K, St, C> Stateless for Within<K, St, C> {
    const NEW: Self = Self(PhantomData);
}

impl<V, K, St, C> Codec<V> for Within<K, St, C>
where
    V: Collection,
    K: Codec<V::Key> + Stateless,
    St: Storage<V::Item>,
    C: Codec<St::Value> + Stateless,
{
    const KIND: Kind = V::KIND;
    const LEAF: Kind = C::LEAF;
    const RECORD: Option<&'static Record> = <Plans<K, St, C> as Codec<V>>::RECORD;

    #[inline]
    fn read(&self, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<V, Failed> {
        V::read(reader, &Plans::<K, St, C>::implicit(options), options)
    }

    #[inline]
    fn write(&self, value: &V, writer: &mut Writer, options: &ValueOptions) {
        value.write(writer, &Plans::<K, St, C>::implicit(options));
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        V::describe(&Plans::<K, St, C>::implicit(options), options)
    }

    fn refuse_async<const VALIDATES: bool>() {
        K::refuse_async::<VALIDATES>();
        C::refuse_async::<VALIDATES>();
    }

    fn takes_null(&self) -> bool {
        false
    }

    fn has_keys(&self, _: &V) -> bool {
        V::KIND == Kind::Map
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        value.visit_keys(&Plans::<K, St, C>::implicit(&ValueOptions::LIKE_SERDE), visit);
    }

    fn null_equivalent(&self) -> Option<V> {
        V::empty()
    }

    fn own_error(&self, _: &V, _: &ValueOptions) -> Option<MakeError> {
        None
    }

    #[inline]
    fn check(&self, value: &V, report: &mut Report<'_>, options: &ValueOptions) {
        value.check(report, &Plans::<K, St, C>::implicit(options));
    }

    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<(), Failed> {
        value.merge(reader, &Plans::<K, St, C>::implicit(options), options)
    }
}
