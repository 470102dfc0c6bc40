//! A list or a map of ours, whose keys or items may have only serde's traits.

use std::marker::PhantomData;

use crate::contract::{Kind, Plans};
use crate::data::{Plain, Storage, ValueOptions};
use crate::plan::{ByItems, Codec, Each, Implicit, ItemPlans, Stateless};

/// With the codec of the keys, and the storage and the codec of the items.
pub type Within<Keys, St, Items> = ByItems<PickedPlans<Keys, St, Items>>;

/// Keys and items that inherit the options of their field, each under the codec that was picked for it.
pub struct PickedPlans<Keys, St, Items>(PhantomData<(Keys, St, Items)>);

impl<Keys, St, Items> Stateless for PickedPlans<Keys, St, Items> {
    const NEW: Self = Self(PhantomData);
}

impl<K: 'static, S, Keys, St, Items> ItemPlans<K, S> for PickedPlans<Keys, St, Items>
where
    Keys: Codec<K> + Stateless,
    St: Storage<S>,
    Items: Codec<St::Value> + Stateless,
{
    const KIND: Kind = Items::KIND;
    const LEAF: Kind = Items::LEAF;

    #[inline]
    fn plans(&self, options: &ValueOptions) -> impl Plans<K, S> {
        Each::<Implicit<Plain, Keys>, Implicit<St, Items>>::implicit(options)
    }
}
