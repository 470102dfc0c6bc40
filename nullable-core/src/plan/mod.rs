//! All that is declared about one field, as a constant, and what each job does with it.
//!
//! | Module | Job | May change |
//! |---|---|---|
//! | `read` | From the input to a field: presence, coercion, defaults, transforms | The reader, and a slot that is being filled |
//! | `validate` | From a field to errors | The report |
//! | `patch` | A patch or `set_attr` on a stored field | The reader, and that field |
//! | `write` | From a field to the output | The writer |
//! | `describe` | The plan as plain data | Nothing |
//!
//! A patch reads, and reading validates where a value must be sound to be used. Nothing calls `patch` but a `Change`
//! or a `Patch`. A *slot* is a field's whole type, such as `Option<String>`, and its *value* the `String`.
//!
//! The methods are generic over the field's type alone, so fields of one type share their code. What needs no type is
//! a method of [`Declaration`], and is compiled once.

mod codec;
mod computed;
mod declaration;
mod defaults;
mod describe;
mod identity;
mod implicit;
mod items;
mod patch;
mod read;
mod separator;
mod setters;
mod shared_keys;
mod steps;
mod validate;
mod write;

pub use codec::{ByItems, Codec, Direct, Each, ItemPlans, Own, Prefix, Prefixed, Rewritten, Stateless, With};
pub use declaration::Declaration;
pub use defaults::{
    Cloned, DefaultSource, IntoState, NotCloned, Original, default_kind, never, whole_default,
    whole_default_kind,
};
pub use describe::members;
pub use implicit::{Implicit, implicit};
pub use separator::Separator;
pub use shared_keys::OtherKeys;
pub use steps::{Steps, write_alike};
pub use write::{OnSlot, OnTarget, OnValue, Test, is_default};

use crate::contract::protected::Search;
use crate::contract::{Conversion, FieldValue, Kind, Slot};
use crate::data::{
    DefaultKind, Field, Key, Keywords, PresenceRow, Record, Shape, State, Storage, ValueOptions,
};
use crate::rules::RulesOf;

/// The field of type `S`, whose states `St` stores and whose value `C` reads and writes.
///
/// `STEPS` says whether it has [`Steps`]. The code for those is compiled only where it does.
pub struct Plan<S, St: Storage<S>, C, const STEPS: bool = false> {
    pub declared: Declaration,
    pub codec: C,
    rules: Option<RulesOf<St::Value>>,
    steps: Option<&'static Steps<St::Value>>,
    default: DefaultSource<St::Value>,
    null_default: DefaultSource<St::Value>,
    /// `Field::Missing` stands for `drop`.
    serialize_default: Option<fn() -> Field<St::Value>>,
    /// Clones the value if it can be: to transform what a patch has merged in place, or to see what
    /// a patch would do to a read-only one.
    clone: fn(&St::Value) -> Option<St::Value>,
    /// Whether JSON output leaves the field out.
    omit: Option<fn(&S) -> bool>,
}

/// The plan of a field whose type reads and writes itself.
pub type OwnPlan<S, const STEPS: bool = false> = Plan<S, <S as Slot>::Storage, Own, STEPS>;

/// A key of a built-in type that is an object, such as a `Duration`. Its text may be empty.
pub const fn required_part<T: FieldValue>(rank: usize, name: &'static str) -> OwnPlan<T> {
    let key = Key::named(rank, name, name, "");
    let mut plan = OwnPlan::keyed(key, Keywords::Required, [DefaultKind::Nothing; 2], Own);
    plan.declared.options.empty = true;
    plan
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// The keys that it reads if it is flattened. A type that declares none takes any.
    const KEYS: &'static Record = if let Some(record) = C::RECORD { record } else { &Record::OPEN };

    const KEY_SHAPE: Shape = C::KIND.shape(|| C::RECORD);

    /// `defaults` says what `default` and `null_default` give.
    pub const fn new(key: Key, keywords: Keywords, defaults: [DefaultKind; 2], codec: C) -> Self {
        let presence = PresenceRow::new(keywords, St::CAPACITY, defaults[0], defaults[1]);
        Self::of(Declaration::new(key, presence, ValueOptions::DEFAULT), codec)
    }

    /// As `new`, for a field of a record. Its key gets the shape of the field's type. That of a newtype's content could
    /// not, since the kind of a newtype is found from its plan.
    pub const fn keyed(mut key: Key, keywords: Keywords, defaults: [DefaultKind; 2], codec: C) -> Self {
        key.shape = Self::KEY_SHAPE;
        let presence = PresenceRow::new(keywords, St::CAPACITY, defaults[0], defaults[1]);
        key.may_be_left_out = presence.may_be_left_out;
        Self::of(Declaration::new(key, presence, ValueOptions::DEFAULT), codec)
    }

    #[inline]
    const fn of(declared: Declaration, codec: C) -> Self {
        Self {
            declared,
            codec,
            rules: None,
            steps: None,
            default: DefaultSource::Nothing,
            null_default: DefaultSource::Nothing,
            serialize_default: None,
            clone: |_| None,
            omit: None,
        }
    }

    /// For the field of a newtype or a tuple. With no key to leave out, it writes null when it is
    /// absent, and so must read that.
    pub const fn without_key(mut self) -> Self {
        if let Some(absent) = self.declared.presence.absence_without_null() {
            self.declared.presence = self.declared.presence.with_null_as(absent);
            self.null_default = match absent {
                State::Undefined => DefaultSource::Literal(|| Field::Undefined),
                _ => DefaultSource::Literal(|| Field::Missing),
            };
        }
        self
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

    /// Whether the field is protected or an identity, or its type has one that is.
    pub fn protects(&self, search: &mut Search) -> bool {
        self.declared.access().is_protected() || self.declared.key.is_identity || self.codec.protects(search)
    }

    #[inline]
    fn steps(&self) -> &Steps<St::Value> {
        debug_assert!(STEPS == self.steps.is_some());
        self.steps.unwrap_or(&Steps::NONE)
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value> + Stateless> Plan<S, St, C> {
    /// The plan of an item that has no options of its own.
    #[inline]
    pub(crate) fn implicit(key: Key, options: &ValueOptions) -> Self {
        Self::of(Declaration::implicit(key, St::CAPACITY, options), C::NEW)
    }
}
