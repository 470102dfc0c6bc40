//! How the derive gives a plan its options.
//!
//! `Plan { rules, ..base }` would do, but the compiler then checks the lifetimes of every other member
//! too, for each field of each model. That took a fifth of a debug build.

use super::{DefaultSource, Plan, Steps};
use crate::data::{Access, Field, Key, Storage, ValueOptions};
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

setters! {
    with_options(declared.options: ValueOptions);
    with_access(declared.access: Access);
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
