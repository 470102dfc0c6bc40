//! How the derive gives a plan its options.
//!
//! `Plan { rules, ..base }` would do, but the compiler then checks the lifetimes of every other member
//! too, for each field of each model. That took a fifth of a debug build.

use super::{DefaultSource, Own, Plan, Steps};
use crate::contract::FieldValue;
use crate::data::{Access, DefaultKind, Field, Key, Keywords, PresenceRow, Storage, ValueOptions};
use crate::description::RelationKind;
use crate::errors::Rewording;
use crate::rules::RulesOf;

macro_rules! setters {
    ($($setter:ident($($member:ident).+: $type:ty) $(in $wrap:ident)?;)*) => {
        impl<S, St: Storage<S>, C, const STEPS: bool> Plan<S, St, C, STEPS> {$(
            pub const fn $setter(mut self, value: $type) -> Self {
                self.$($member).+ = $($wrap)?(value);
                self
            }
        )*}
    };
}

impl<S, St: Storage<S, Value: FieldValue>, const STEPS: bool> Plan<S, St, Own, STEPS> {
    /// It is worked out once for each type, and copied for each field.
    const BARE: Self = Self::new(Key::NONE, Keywords::None, [DefaultKind::Nothing; 2], Own);

    /// The plan of the usual field, which has one name and no default.
    ///
    /// For each call in a constant the compiler searches the type of its result for cells, and remembers none of
    /// that. So this is one call, where `keyed` and the setters would take three.
    pub const fn usual(
        rank: usize,
        name: &'static str,
        rust_name: &'static str,
        quoted: &'static str,
        keywords: Keywords,
        rules: Option<RulesOf<St::Value>>,
    ) -> Self {
        let mut plan = Self::BARE;
        plan.declared.key = Key::named(rank, name, rust_name, quoted);
        plan.declared.key.shape = Self::KEY_SHAPE;
        if !matches!(keywords, Keywords::None) {
            plan.declared.presence =
                PresenceRow::new(keywords, St::CAPACITY, DefaultKind::Nothing, DefaultKind::Nothing);
        }
        plan.declared.key.may_be_left_out = plan.declared.presence.may_be_left_out;
        plan.rules = rules;
        plan
    }
}

impl<S, St: Storage<S>, C, const STEPS: bool> Plan<S, St, C, STEPS> {
    pub const fn with_access(mut self, access: Access) -> Self {
        self.declared.key.access = access;
        self
    }
}

setters! {
    with_options(declared.options: ValueOptions);
    with_rules(rules: RulesOf<St::Value>) in Some;
    with_steps(steps: &'static Steps<St::Value>) in Some;
    with_default(default: DefaultSource<St::Value>);
    with_null_default(null_default: DefaultSource<St::Value>);
    with_serialize_default(serialize_default: fn() -> Field<St::Value>) in Some;
    with_clone(clone: fn(&St::Value) -> Option<St::Value>);
    with_rewording(declared.rewording: &'static Rewording);
    with_relations(declared.relations: &'static [(RelationKind, &'static [&'static str])]);
    with_omit(omit: fn(&S) -> bool) in Some;
    with_written_key(declared.written_key: &'static Key) in Some;
}
