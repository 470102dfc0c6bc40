//! Picks the codec of a field by the traits that its type has.
//!
//! No trait can say "unless", but an inherent constant wins over a trait's where it applies. So each probe
//! has `YES` for the types that pass it, and [`No`] has it for the rest.

use std::marker::PhantomData;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{BySerde, Elsewhere, Serde, Within};
use crate::contract::{Accepts, Collection, FieldValue};
use crate::data::Storage;
use crate::plan::Own;

pub trait No {
    const YES: bool = false;
}

/// A type of ours whose serde traits have another form than ours, or one that features decide.
pub trait SerdeDiffers {}

/// A model with options that its serde traits know nothing of. The derive implements it.
pub trait DeclaresOptions {}

/// One with a `write_only` field among them.
pub trait DeclaresSecrets {}

macro_rules! probes {
    ($($probe:ident[$($parameter:ident),*] where [$($bounds:tt)*] => $yes:expr;)*) => {$(
        pub struct $probe<$($parameter: ?Sized),*>($(PhantomData<$parameter>),*);

        impl<$($parameter: ?Sized),*> No for $probe<$($parameter),*> {}

        impl<$($parameter),*> $probe<$($parameter),*> where $($bounds)* {
            pub const YES: bool = $yes;
        }
    )*};
}

probes! {
    IsNative[V] where [V: FieldValue] => true;
    IsScalar[V] where [V: FieldValue] => V::KIND.is_scalar();
    IsCollection[V, Key, Item] where [V: Collection<Key = Key, Item = Item>] => true;
    PrefersSerde[V] where [V: SerdeDiffers + Serialize + DeserializeOwned] => true;
    CanSerialize[V] where [V: Serialize] => true;
    CanDeserialize[V] where [V: DeserializeOwned] => true;
    HasOptions[V] where [V: DeclaresOptions] => true;
    HasSecrets[V] where [V: DeclaresSecrets] => true;
}

/// Whether a type has one of serde's traits.
pub struct Able<const YES: bool>;

pub trait SerdeOrNobody {
    type Type;
}

impl SerdeOrNobody for Able<true> {
    type Type = Serde;
}

impl SerdeOrNobody for Able<false> {
    type Type = Elsewhere;
}

/// An enum cannot be a const parameter, so the number of a codec is.
pub struct Way<const NUMBER: u8>;

const OWN: u8 = 0;
const BY_PARTS: u8 = 1;
const BY_SERDE: u8 = 2;

pub const fn way(is_collection: bool, is_native: bool, prefers_serde: bool) -> u8 {
    match (is_collection, is_native && !prefers_serde) {
        (true, _) => BY_PARTS,
        (false, true) => OWN,
        (false, false) => BY_SERDE,
    }
}

pub trait Pick<ByParts, Foreign> {
    type Codec;
}

impl<ByParts, Foreign> Pick<ByParts, Foreign> for Way<OWN> {
    type Codec = Own;
}

impl<ByParts, Foreign> Pick<ByParts, Foreign> for Way<BY_PARTS> {
    type Codec = ByParts;
}

impl<ByParts, Foreign> Pick<ByParts, Foreign> for Way<BY_SERDE> {
    type Codec = Foreign;
}

/// `V` where our codec reads it. A bound on this asks nothing of a type that serde reads.
pub trait NativeOrUnit<V> {
    type Type;
}

impl<V> NativeOrUnit<V> for Way<OWN> {
    type Type = V;
}

impl<V> NativeOrUnit<V> for Way<BY_SERDE> {
    type Type = ();
}

impl<const NUMBER: u8> Way<NUMBER> {
    pub const IS_SERDE: bool = NUMBER == BY_SERDE;
}

/// A codec under which a `V` can be read with a context of type `C`.
pub trait CodecAccepts<V, C> {}

pub fn accepts_under<Codec: CodecAccepts<V, C>, V, C>() {}

impl<V: Accepts<C>, C> CodecAccepts<V, C> for Own {}

impl<V, C, R, W> CodecAccepts<V, C> for BySerde<R, W> {}

impl<V: Collection, C, Keys, St, Items> CodecAccepts<V, C> for Within<Keys, St, Items>
where
    Keys: CodecAccepts<V::Key, C>,
    St: Storage<V::Item>,
    Items: CodecAccepts<St::Value, C>,
{
}

/// `FieldValue::__refuse_async`, for a `V` under a codec that was picked for it.
pub trait RefusesAsync<V> {
    fn refuse_async<const VALIDATES: bool>();
}

#[diagnostic::do_not_recommend]
impl<V: FieldValue> RefusesAsync<V> for Own {
    fn refuse_async<const VALIDATES: bool>() {
        V::__refuse_async::<VALIDATES>();
    }
}

impl<V, R, W> RefusesAsync<V> for BySerde<R, W> {
    fn refuse_async<const VALIDATES: bool>() {}
}

impl<V: Collection, Keys, St, Items> RefusesAsync<V> for Within<Keys, St, Items>
where
    Keys: RefusesAsync<V::Key>,
    St: Storage<V::Item>,
    Items: RefusesAsync<St::Value>,
{
    fn refuse_async<const VALIDATES: bool>() {
        Keys::refuse_async::<VALIDATES>();
        Items::refuse_async::<VALIDATES>();
    }
}
