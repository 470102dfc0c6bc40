//! All that is declared about one value.

use super::{Hidden, Rule, Transform, Type};
use crate::data::{Access, Capacity, Input, Key, spelling};

/// A field, or the keys or the items of a collection.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    /// Its key. `None` if it has none: it is flattened, unnamed, or an item.
    pub name: Option<Name>,
    /// The name of the field in Rust, if it has one.
    pub rust_name: Option<&'static str>,
    /// Whether it is a field whose keys stand among those of its struct.
    pub is_flattened: bool,
    /// What stands before each of those keys. Its `wire` is the `prefix` option.
    pub prefix: Option<Name>,
    /// What parts the items, if the list may also come as one text.
    pub separator: Option<char>,
    /// Its doc comment.
    pub docs: &'static str,
    /// Its `title`, `examples` and `deprecated`.
    pub annotations: Annotations,
    /// What its value is.
    pub ty: Type,
    /// Which ways that travels.
    pub access: Access,
    /// Whether it has `identity`, and so says which stored item of a list a sent one is.
    pub is_identity: bool,
    /// What it makes of a missing key, of undefined and of null.
    pub presence: Presence,
    /// The rules on its value alone, in written order.
    pub rules: Vec<Rule>,
    /// Each `message`, as it was written, with the position of its rule in `rules`.
    pub messages: Vec<(usize, &'static str)>,
    /// The rules and conditions that name other fields.
    pub relations: Vec<Relation>,
    /// The transforms that have a keyword, in written order.
    pub transforms: Vec<Transform>,
    /// Whether it has a `transform` or a `transform_field` too, so that its rules may see any value.
    pub has_own_transform: bool,
    /// Whether a `fallback` takes the place of input that would be an error.
    pub has_fallback: bool,
    /// Its default as JSON, if that is a literal or a constant, and no secret. [`Presence`] says whether there is one.
    pub default: Option<Input>,
    /// Whether its own rules refuse that default, so that taking it is an error.
    pub default_is_invalid: bool,
    /// Its `null_default` as JSON, if that is a literal or a constant.
    pub null_default: Option<Input>,
    /// What it may write in spite of its rules, as JSON: the values of `missing`, `fallback` and
    /// `serialize_default`, but for those that obey. `None` if one comes from the context.
    pub exempt_values: Option<Vec<Input>>,
    pub(crate) record: Hidden<Option<&'static crate::data::Record>>,
    /// What a cstruct has for no value, and for null. `None` leaves the key out.
    pub(crate) absent_text: Hidden<[Option<Input>; 2]>,
}

impl Member {
    /// Takes out each value that is declared for a secret, or for its items.
    pub(crate) fn conceal(&mut self) {
        self.default = None;
        self.null_default = None;
        self.exempt_values = Some(Vec::new());
        self.rules.iter_mut().for_each(conceal_rule);
        match &mut self.ty {
            Type::List { items: member, .. } | Type::Map { values: member, .. } => member.conceal(),
            _ => {}
        }
    }
}

fn conceal_rule(rule: &mut Rule) {
    match rule {
        Rule::OneOf(_) | Rule::NoneOf(_) => *rule = Rule::Custom,
        Rule::AnyOf(choices) => choices.iter_mut().flatten().for_each(conceal_rule),
        _ => {}
    }
}

/// What a field or a type says of itself, beside its doc comment. None of it bears on reading or writing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Annotations {
    /// A short name for people.
    pub title: Option<&'static str>,
    /// Values as they stand on the wire.
    pub examples: Vec<Input>,
    /// Whether clients should stop using it.
    pub is_deprecated: bool,
}

/// The name of a field, a variant or a tag on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Name {
    /// What is read, and what paths have.
    pub wire: &'static str,
    /// What JSON output has. Only serde's `rename(serialize = …)` and its kin make it differ from `wire`.
    pub written: &'static str,
    /// What is read too.
    pub aliases: &'static [&'static str],
    /// Whether all that [folds](Name::fold) to one of its names is read too.
    pub any_case: bool,
}

impl Name {
    pub(crate) fn of(key: &Key) -> Self {
        Self { wire: key.name, written: key.name, aliases: key.aliases, any_case: key.any_case }
    }

    /// The wire name, then the aliases.
    pub fn all(self) -> impl Iterator<Item = &'static str> {
        std::iter::once(self.wire).chain(self.aliases.iter().copied())
    }

    /// `name` in lower case, with no `_`, `-` or spaces. Names that fold alike are misspellings of one another.
    pub fn fold(name: &str) -> String {
        spelling::folded(name).collect()
    }
}

/// A member's row of the presence table, worked out for its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Presence {
    /// What `parse` makes of a missing key.
    pub missing: Outcome,
    /// What `parse` makes of undefined.
    pub undefined: Outcome,
    /// What `parse` makes of null.
    pub null: Outcome,
    /// What `patch` makes of null.
    pub patched_null: Outcome,
    /// Whether it asks for null, by its keywords or by being an `Option`. Any other null that is read is coerced.
    pub expects_null: bool,
    /// Whether null is one of the values of its type, as it is for `serde_json::Value`.
    pub type_has_null: bool,
    /// Whether `""` counts as a missing key.
    pub blank_as_missing: bool,
    /// Whether a valid model may write no key for it. With no key to leave out, it then writes null.
    pub may_be_left_out: bool,
    /// Whether a valid model may write null in place of a value. Its type may too, if `type_has_null`.
    pub may_write_null: bool,
    /// Which states its Rust type can hold.
    pub capacity: Capacity,
}

/// What becomes of a missing key, of undefined, or of null.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It is an error.
    Rejected,
    /// The member is left with no value.
    Absent,
    /// The member stores null.
    Null,
    /// It takes its `default`, or its `missing`.
    Default,
    /// It takes its `null_default`.
    NullDefault,
    /// It takes `""`, `0`, `false` or the like.
    NullEquivalent,
    /// It is left to the type: to any JSON, an untagged enum, a flattened type, or the content of a
    /// newtype, which has a presence of its own.
    ReadByType,
    /// It is read as if `{}` had come, under `default = {}`.
    EmptyObject,
}

/// A rule with a `field(…)` operand, a `required_if` or a `when`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Relation {
    /// Which option it is.
    pub kind: RelationKind,
    /// The Rust names of the fields that it names.
    pub siblings: &'static [&'static str],
}

/// The options that can name a sibling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RelationKind {
    /// `required_if`.
    RequiredIf,
    /// `equal`.
    Equal,
    /// `min`.
    Min,
    /// `max`.
    Max,
    /// `greater`.
    Greater,
    /// `less`.
    Less,
    /// `min_length`.
    MinLength,
    /// `max_length`.
    MaxLength,
    /// `length`.
    Length,
    /// `when`, whose rules are not described.
    When,
}
