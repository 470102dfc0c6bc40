//! A list, a set or a map whose keys and items have plans: by `each` and `keys`, or as `like_serde` picks them.

use super::{Codec, Stateless};
use crate::contract::protected::Search;
use crate::contract::{
    Change, Collection, Conversion, Identity, ItemPlan, Job, Kind, Plans, Reader, Writing,
};
use crate::data::{Context, KeyVisit, Record, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::wire::Writer;

pub struct ByItems<P>(pub P);

impl<P: Stateless> Stateless for ByItems<P> {
    const NEW: Self = Self(P::NEW);
}

/// Where the plans of a collection come from.
pub trait ItemPlans<K, S> {
    /// Those of the items.
    const KIND: Kind;
    const LEAF: Kind;

    /// The plans for a field with these options.
    fn plans(&self, options: &ValueOptions) -> impl Plans<K, S>;
}

pub struct Each<Keys, Values> {
    pub keys: Keys,
    pub items: Values,
}

impl<K, S, Keys: ItemPlan<K>, Values: ItemPlan<S>> Plans<K, S> for Each<Keys, Values> {
    #[inline]
    fn keys(&self) -> &impl ItemPlan<K> {
        const {
            assert!(
                Keys::KIND.is_scalar() || Keys::KIND.is(Kind::Foreign),
                "the keys of a map must be text, numbers or unit variants"
            )
        };
        &self.keys
    }

    #[inline]
    fn items(&self) -> &impl ItemPlan<S> {
        &self.items
    }
}

impl<K: 'static, S: 'static, P: Plans<K, S>> Plans<K, S> for &P {
    #[inline]
    fn keys(&self) -> &impl ItemPlan<K> {
        P::keys(self)
    }

    #[inline]
    fn items(&self) -> &impl ItemPlan<S> {
        P::items(self)
    }
}

impl<K: 'static, S: 'static, Keys: ItemPlan<K>, Values: ItemPlan<S>> ItemPlans<K, S> for Each<Keys, Values> {
    const KIND: Kind = Values::KIND;
    const LEAF: Kind = Values::LEAF;

    /// The macro has handed the field's options on to the plans.
    #[inline]
    fn plans(&self, _: &ValueOptions) -> impl Plans<K, S> {
        self
    }
}

/// For the questions that come with no options. Only the plans of `like_serde` look at them.
const PICKED: &ValueOptions = &ValueOptions::LIKE_SERDE;

#[diagnostic::do_not_recommend]
impl<V: Collection, P: ItemPlans<V::Key, V::Item>> Codec<V> for ByItems<P> {
    const KIND: Kind = V::KIND;
    const LEAF: Kind = P::LEAF;
    const RECORD: Option<&'static Record> =
        if V::KIND.is(Kind::Map) { Some(P::KIND.map_record()) } else { None };
    const WRITING: Writing = Writing::Exact;
    const CONVERSION: Conversion = Conversion::None;

    #[inline]
    fn read(&self, reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<V, Failed> {
        V::read(reader, job, &self.0.plans(options), options)
    }

    fn takes_null(&self) -> bool {
        false
    }

    fn takes_absence(&self) -> bool {
        false
    }

    fn null_equivalent(&self) -> Option<V> {
        V::empty()
    }

    fn recompute(&self, value: &mut V, reader: &mut Reader<'_>) {
        value.recompute(reader, &self.0.plans(PICKED));
    }

    fn own_error(&self, _: &V, _: &ValueOptions) -> Option<MakeError> {
        None
    }

    #[inline]
    fn check(&self, value: &V, report: &mut Report<'_>, options: &ValueOptions) {
        value.check(report, &self.0.plans(options));
    }

    fn merge(
        &self,
        value: &mut V,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        value.merge(reader, change, &self.0.plans(options), options)
    }

    fn copy(&self, _: &V, _: Context<'_>) -> Option<V> {
        None
    }

    #[inline]
    fn identify(&self, _: &V, _: &mut Identity) {}

    fn protects(&self, search: &mut Search) -> bool {
        self.0.plans(PICKED).items().protects(search)
    }

    #[inline]
    fn write(&self, value: &V, writer: &mut Writer<'_>, options: &ValueOptions) {
        value.write(writer, &self.0.plans(options));
    }

    fn has_keys(&self, _: &V) -> bool {
        V::KIND == Kind::Map
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        value.visit_keys(&self.0.plans(PICKED), visit);
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        V::describe(&self.0.plans(options), options)
    }
}
