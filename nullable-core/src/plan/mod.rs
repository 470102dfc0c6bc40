//! All that is declared about one field, as a constant, and what is done with it.
//!
//! The methods are generic over the field's type alone, so fields of one type share their code.

mod access;
mod check;
mod codec;
mod defaults;
mod describe;
mod fill;
mod flatten;
mod form;
mod implicit;
mod items;
mod merge;
mod omit;
mod ordered;
mod output_only;
mod prefixed;
mod read;
mod separated;
mod setters;
mod shared_keys;
mod write;

pub use codec::{Codec, Direct, Each, Own, Stateless, With};
pub use defaults::{
    Cloned, DefaultSource, IntoState, NotCloned, Original, default_kind, never, whole_default,
    whole_default_kind,
};
pub use fill::Phase;
pub use implicit::{Implicit, implicit};
pub use omit::{OnSlot, OnTarget, OnValue, Test, is_default};
pub use ordered::OrderedKeys;
pub(crate) use ordered::Stage;
pub use prefixed::{Prefix, Prefixed};
pub use shared_keys::OtherKeys;

use crate::contract::FieldValue;
use crate::contract::{Conversion, Kind, Slot};
use crate::data::{
    Access, Context, DefaultKind, Field, Key, Keywords, PresenceRow, Record, State, Storage, ValueOptions,
};
use crate::description::{RelationKind, Transform};
use crate::errors::Rewording;
use crate::rules::RulesOf;

/// The field of type `S`, whose states `St` stores and whose value `C` reads and writes.
pub struct Plan<S, St: Storage<S>, C> {
    pub key: Key,
    pub presence: PresenceRow,
    pub options: ValueOptions,
    pub access: Access,
    pub codec: C,
    pub rules: Option<RulesOf<St::Value>>,
    pub steps: Option<&'static Steps<St::Value>>,
    pub default: DefaultSource<St::Value>,
    pub null_default: DefaultSource<St::Value>,
    /// `Field::Missing` stands for `drop`.
    pub serialize_default: Option<fn() -> Field<St::Value>>,
    /// Clones the value if it can be: to transform what a patch has merged in place, or to see what
    /// a patch would do to a read-only one.
    pub clone: fn(&St::Value) -> Option<St::Value>,
    /// For the error of a state that it rejects.
    pub rewording: &'static Rewording,
    /// Each option that names siblings, with their names.
    pub relations: &'static [(RelationKind, &'static [&'static str])],
    /// Whether JSON output leaves the field out.
    pub omit: Option<fn(&S) -> bool>,
    /// The key in JSON output, where that is another.
    pub written_key: Option<&'static Key>,
}

/// The plan of a field whose type reads and writes itself.
pub type OwnPlan<S> = Plan<S, <S as Slot>::Storage, Own>;

/// A key of a built-in type that is an object, such as a `Duration`. Its text may be empty.
pub const fn required_part<T: FieldValue>(rank: usize, name: &'static str) -> OwnPlan<T> {
    let mut plan = OwnPlan::new(
        Key::named(rank, name, name, &[], None),
        Keywords::Required,
        [DefaultKind::Nothing; 2],
        Own,
    );
    plan.options.empty = true;
    plan
}

/// The options that keep a value off the direct way from the input to its field.
pub struct Steps<V: 'static> {
    pub blank_as_missing: bool,
    /// What parts the items of a list that comes as one text.
    pub separator: Option<char>,
    /// Whether the default was declared as `missing`, and so skips transforms and rules.
    pub unchecked_default: bool,
    pub transform: Option<fn(V, Context<'_>) -> V>,
    /// Those of the transforms that have a keyword, for a schema to allow for.
    pub keywords: &'static [Transform],
    pub transform_field: Option<TransformField<V>>,
    /// Whether one of the transforms is a function.
    pub has_own_transform: bool,
    pub fallback: DefaultSource<V>,
}

pub type TransformField<V> = fn(Field<V>, Context<'_>) -> Field<V>;

impl<V> Steps<V> {
    pub const NONE: Self = Self {
        blank_as_missing: false,
        separator: None,
        unchecked_default: false,
        transform: None,
        keywords: &[],
        transform_field: None,
        has_own_transform: false,
        fallback: DefaultSource::Nothing,
    };
}

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    pub const fn new(key: Key, keywords: Keywords, fills: [DefaultKind; 2], codec: C) -> Self {
        Self::with(
            key,
            PresenceRow::new(keywords, St::CAPACITY, fills[0], fills[1]),
            ValueOptions::DEFAULT,
            codec,
        )
    }

    #[inline]
    const fn with(key: Key, presence: PresenceRow, options: ValueOptions, codec: C) -> Self {
        Self {
            key,
            presence,
            options,
            access: Access::ReadWrite,
            codec,
            rules: None,
            steps: None,
            default: DefaultSource::Nothing,
            null_default: DefaultSource::Nothing,
            serialize_default: None,
            clone: |_| None,
            rewording: &Rewording::NONE,
            relations: &[],
            omit: None,
            written_key: None,
        }
    }

    /// For the field of a newtype or a tuple. With no key to leave out, it writes null when it is
    /// absent, and so must read that.
    pub const fn without_key(mut self) -> Self {
        if let Some(absent) = self.presence.absence_without_null() {
            self.presence = self.presence.with_null_as(absent);
            self.null_default = match absent {
                State::Undefined => DefaultSource::Literal(|| Field::Undefined),
                _ => DefaultSource::Literal(|| Field::Missing),
            };
        }
        self
    }

    /// Its key in a record. The plan's own has no shape, since the kind of a newtype is found from its plan.
    pub const fn listed_key(&self) -> Key {
        self.key.with_shape(C::KIND.shape(|| C::RECORD))
    }

    pub const fn kind(&self) -> Kind {
        C::KIND
    }

    pub const fn conversion(&self) -> Conversion {
        C::CONVERSION
    }

    pub const fn leaf(&self) -> Kind {
        C::LEAF
    }

    pub const fn record(&self) -> Option<&'static Record> {
        C::RECORD
    }

    #[inline]
    fn steps(&self) -> &Steps<St::Value> {
        self.steps.unwrap_or(&Steps::NONE)
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value> + Stateless> Plan<S, St, C> {
    /// The plan of an item that has no options of its own.
    #[inline]
    pub(crate) fn implicit(options: &ValueOptions) -> Self {
        let presence = match options.like_serde {
            true => {
                const {
                    PresenceRow::new(
                        Keywords::Serde,
                        St::CAPACITY,
                        DefaultKind::Nothing,
                        DefaultKind::Nothing,
                    )
                }
            }
            false => {
                const { PresenceRow::new(Keywords::Item, St::CAPACITY, DefaultKind::Nothing, DefaultKind::Nothing) }
            }
        };
        Self::with(Key::NONE, presence, options.for_items(), C::NEW)
    }
}
