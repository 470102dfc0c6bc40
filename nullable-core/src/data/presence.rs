//! What happens to a missing key, to undefined and to null: the table, and what follows from it.

use super::{Capacity, Field, Output};

/// A state other than a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Missing,
    Undefined,
    Null,
}

impl State {
    pub(crate) const ALL: [Self; 3] = [Self::Missing, Self::Undefined, Self::Null];

    #[inline]
    pub(crate) fn of<T>(field: Field<T>) -> Result<T, Self> {
        match field {
            Field::Missing => Err(Self::Missing),
            Field::Undefined => Err(Self::Undefined),
            Field::Null => Err(Self::Null),
            Field::Value(value) => Ok(value),
        }
    }

    #[inline]
    pub fn field<T>(self) -> Field<T> {
        match self {
            Self::Missing => Field::Missing,
            Self::Undefined => Field::Undefined,
            Self::Null => Field::Null,
        }
    }

    const fn is(self, other: Self) -> bool {
        self as u8 == other as u8
    }
}

/// A row of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keywords {
    None,
    Nullable,
    Required,
    RequiredNullable,
    Optional,
    ExactOptional,
    Undefinedable,
    Nullish,
    /// No keywords on an item of a collection. Nothing stands in for a null there: `[1, null]`
    /// does not become `[1, 0]`.
    Item,
    /// `required_if` with no keywords. A null must not meet the condition by turning into `0`.
    RequiredIf,
    /// No keywords under `like_serde`. Null is for the type to take or refuse, and no value is written as null.
    Serde,
}

/// A cell of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Keep,
    Reject,
    NullEquivalent,
    AsMissing,
    Default,
    NullDefault,
}

impl Keywords {
    /// The actions for missing, undefined and null: with no default, and with one.
    #[rustfmt::skip]
    const fn row(self) -> [[Action; 3]; 2] {
        use Action::{AsMissing, Default as X, Keep, NullEquivalent, Reject};
        match self {
            Self::None             => [[Keep,   Keep,   NullEquivalent], [X,      X,      X]],
            Self::Nullable         => [[Keep,   Keep,   Keep],           [X,      X,      Keep]],
            Self::Required         => [[Reject, Reject, Reject],         [X,      X,      X]],
            Self::RequiredNullable => [[Reject, Reject, Keep],           [X,      X,      Keep]],
            Self::Optional         => [[Keep,   Keep,   Reject],         [X,      X,      Reject]],
            Self::ExactOptional    => [[Keep,   Reject, Reject],         [X,      Reject, Reject]],
            Self::Undefinedable    => [[Reject, Keep,   Reject],         [Reject, X,      Reject]],
            Self::Nullish          => [[Keep,   Keep,   Keep],           [X,      X,      X]],
            Self::Item             => [[Keep,   Keep,   Keep],           [X,      X,      X]],
            Self::RequiredIf       => [[Keep,   Keep,   AsMissing],      [X,      X,      X]],
            Self::Serde            => [[Keep,   Keep,   Keep],           [X,      X,      Keep]],
        }
    }
}

/// What a default gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefaultKind {
    /// There is no default.
    Nothing,
    Value,
    State(State),
    /// An `Option` or a `Field`, whose state is known only when it is evaluated.
    Either,
}

/// A field's row of the table, worked out for the type that stores it.
#[derive(Clone, Copy, Debug)]
pub struct PresenceRow {
    keywords: Keywords,
    pub(crate) capacity: Capacity,
    actions: [Action; 3],
    pub(crate) default: DefaultKind,
    pub(crate) null_default: DefaultKind,
    /// The states that reading can end in without a fault.
    reachable: [bool; 3],
    /// The stored states that are valid: those that cannot be told from a reachable one.
    valid: [bool; 3],
    keeps_null: bool,
    /// Whether a missing key is kept as that, or takes the default.
    pub(crate) may_be_left_out: bool,
}

/// By capacity, keywords, and whether a default gives a value. Working a row out while a user's
/// crate is compiled is slow, so the usual ones are done here, once.
static USUAL: [[[PresenceRow; 2]; 11]; 4] = {
    use Keywords::*;
    let rows = [
        None,
        Nullable,
        Required,
        RequiredNullable,
        Optional,
        ExactOptional,
        Undefinedable,
        Nullish,
        Item,
        RequiredIf,
        Serde,
    ];
    let capacities = [Capacity::Plain, Capacity::InOption, Capacity::InNestedOption, Capacity::InField];
    let mut usual = [[[PresenceRow::work_out(None, Capacity::Plain, DefaultKind::Nothing, DefaultKind::Nothing);
        2]; 11]; 4];
    let mut index = 0;
    while index < rows.len() * capacities.len() {
        let keywords = rows[index % rows.len()];
        let capacity = capacities[index / rows.len()];
        usual[capacity as usize][keywords as usize] = [
            PresenceRow::work_out(keywords, capacity, DefaultKind::Nothing, DefaultKind::Nothing),
            PresenceRow::work_out(keywords, capacity, DefaultKind::Value, DefaultKind::Nothing),
        ];
        index += 1;
    }
    usual
};

impl PresenceRow {
    pub const fn new(
        keywords: Keywords,
        capacity: Capacity,
        default: DefaultKind,
        null_default: DefaultKind,
    ) -> Self {
        match (default, null_default) {
            (DefaultKind::Nothing, DefaultKind::Nothing) => USUAL[capacity as usize][keywords as usize][0],
            (DefaultKind::Value, DefaultKind::Nothing) => USUAL[capacity as usize][keywords as usize][1],
            _ => Self::work_out(keywords, capacity, default, null_default),
        }
    }

    const fn work_out(
        keywords: Keywords,
        capacity: Capacity,
        default: DefaultKind,
        null_default: DefaultKind,
    ) -> Self {
        let [bare, filled] = keywords.row();
        let mut actions = if matches!(default, DefaultKind::Nothing) { bare } else { filled };
        // serde gives null to the outer option.
        if matches!((keywords, capacity), (Keywords::Serde, Capacity::InNestedOption)) {
            actions[2] = Action::AsMissing;
        }
        if !matches!(null_default, DefaultKind::Nothing) {
            actions[2] = Action::NullDefault;
        }
        let mut reachable = [false; 3];
        let mut keeps_null = false;
        let mut column = 0;
        while column < 3 {
            let fill = match actions[column] {
                Action::Keep => DefaultKind::State(State::ALL[column]),
                Action::Reject => DefaultKind::Nothing,
                Action::AsMissing => DefaultKind::State(State::Missing),
                Action::Default => default,
                Action::NullDefault => null_default,
                Action::NullEquivalent => match capacity {
                    Capacity::InOption => DefaultKind::State(State::Missing),
                    Capacity::InNestedOption => DefaultKind::State(State::Null),
                    Capacity::Plain | Capacity::InField => DefaultKind::Value,
                },
            };
            match fill {
                DefaultKind::State(state) => {
                    reachable[state as usize] = true;
                    keeps_null = column == 2 && state.is(State::Null);
                }
                DefaultKind::Either => {
                    reachable[0] |= !matches!(bare[0], Action::Reject);
                    reachable[1] |= !matches!(bare[1], Action::Reject);
                    reachable[2] |= matches!(bare[2], Action::Keep);
                }
                DefaultKind::Nothing | DefaultKind::Value => {}
            }
            column += 1;
        }
        let [missing, undefined, null] = reachable;
        let valid = match capacity {
            Capacity::Plain => [false; 3],
            Capacity::InOption => [missing | undefined | null; 3],
            Capacity::InNestedOption => {
                [missing | undefined, missing | undefined, null | matches!(keywords, Keywords::Serde)]
            }
            Capacity::InField => reachable,
        };
        let may_be_left_out = match actions[0] {
            Action::Keep => !matches!(capacity, Capacity::Plain),
            action => matches!(action, Action::Default),
        };
        Self {
            keywords,
            capacity,
            actions,
            default,
            null_default,
            reachable,
            valid,
            keeps_null,
            may_be_left_out,
        }
    }

    /// False if the options ask a plain `T` to keep a state.
    pub const fn suits_its_type(&self) -> bool {
        let [missing, undefined, null] = self.reachable;
        let defaults = [self.default, self.null_default];
        let either = matches!(defaults, [DefaultKind::Either, _] | [_, DefaultKind::Either]);
        let asked = !matches!(
            self.keywords,
            Keywords::None | Keywords::Item | Keywords::RequiredIf | Keywords::Serde
        ) || matches!(defaults, [DefaultKind::State(_), _] | [_, DefaultKind::State(_)]);
        self.can_be_absent() || !(either || (asked && (missing || undefined || null)))
    }

    pub const fn can_be_absent(&self) -> bool {
        !matches!(self.capacity, Capacity::Plain)
    }

    /// The absent state that it accepts, if it rejects null. JSON can say that only by leaving out a key.
    #[inline]
    pub(crate) const fn absence_without_null(&self) -> Option<State> {
        match (self.actions[2], self.reachable) {
            _ if !self.can_be_absent() => None,
            (Action::Reject, [true, _, false]) => Some(State::Missing),
            (Action::Reject, [_, true, false]) => Some(State::Undefined),
            _ => None,
        }
    }

    /// The same field, where null stands for `absent`.
    pub(crate) const fn with_null_as(&self, absent: State) -> Self {
        Self::new(self.keywords, self.capacity, self.default, DefaultKind::State(absent))
    }

    #[inline]
    pub(crate) fn action(&self, state: State) -> Action {
        self.actions[state as usize]
    }

    /// The same field with no defaults. A null-equivalent does not take the place of one.
    pub(crate) fn without_defaults(&self) -> Self {
        let keywords = if self.keywords == Keywords::RequiredIf { Keywords::None } else { self.keywords };
        let mut bare = Self::new(keywords, self.capacity, DefaultKind::Nothing, DefaultKind::Nothing);
        if bare.actions[2] == Action::NullEquivalent
            && self.actions[2] != Action::NullEquivalent
            && !self.is_option()
        {
            bare.actions[2] = Action::Reject;
        }
        bare
    }

    #[inline]
    pub(crate) fn is_valid(&self, stored: State) -> bool {
        self.valid[stored as usize]
    }

    /// Whether null comes through reading as null, and so is written.
    #[inline]
    pub(crate) fn keeps_null(&self) -> bool {
        self.keeps_null
    }

    /// Whether a rejected state can be stored so that validation finds it again.
    pub(crate) fn can_store_rejected(&self, state: State) -> bool {
        self.can_be_absent() && !self.is_valid(state)
    }

    /// The state that a stored one stands for, where the type has fewer states than the input.
    #[inline]
    pub(crate) fn meaning(&self, stored: State) -> State {
        let merged = match (self.capacity, stored) {
            (Capacity::InOption, _) if self.keeps_null => return State::Null,
            (Capacity::InOption, _) | (Capacity::InNestedOption, State::Missing) => State::Missing,
            _ => return stored,
        };
        if self.reachable[1] && !self.reachable[0] { State::Undefined } else { merged }
    }

    /// The input that most likely led to an invalid stored state.
    pub(crate) fn culprit(&self, stored: State) -> State {
        let candidates: &[State] = match (self.capacity, stored) {
            (Capacity::InOption, _) => &[State::Missing, State::Null, State::Undefined],
            (Capacity::InNestedOption, State::Missing | State::Undefined) => &State::ALL[..2],
            _ => return stored,
        };
        let rejected = |state: &State| self.action(*state) == Action::Reject;
        candidates.iter().copied().find(rejected).unwrap_or(State::Missing)
    }

    /// What null becomes in a patch, or `None` where it is an error.
    pub(crate) fn patched_null(&self) -> Option<State> {
        if self.keeps_null {
            return Some(State::Null);
        }
        [State::Missing, State::Undefined]
            .into_iter()
            .find(|state| self.can_be_absent() && self.reachable[*state as usize])
    }

    pub(crate) fn is_option(&self) -> bool {
        matches!(self.capacity, Capacity::InOption | Capacity::InNestedOption)
    }

    /// Whether the field has no use of its own for this state, and so leaves it to a type that can
    /// make a value of it. A `Field` does that with a null, unless that is a patch's way to clear it.
    pub(crate) fn leaves_to_type(&self, state: State, is_patch: bool) -> bool {
        match (self.action(state), self.capacity) {
            (Action::Keep | Action::NullEquivalent, Capacity::Plain) => true,
            (Action::NullEquivalent, Capacity::InField) => !is_patch,
            _ => false,
        }
    }

    /// Whether the declaration asks for null, by its keywords or by being an `Option`. Any other null
    /// that is read is coerced.
    pub(crate) fn expects_null(&self) -> bool {
        let is_asked_for = match self.without_defaults().action(State::Null) {
            Action::Keep => true,
            Action::NullEquivalent => self.is_option(),
            _ => false,
        };
        match self.action(State::Null) {
            Action::Keep | Action::NullEquivalent | Action::Default if !is_asked_for => false,
            Action::Keep | Action::NullEquivalent => self.can_be_absent(),
            Action::Default | Action::NullDefault | Action::AsMissing => true,
            Action::Reject => false,
        }
    }

    /// What is written for a stored state. `Missing` leaves the key out.
    #[inline]
    pub(crate) fn written(&self, output: Output, stored: State) -> State {
        match self.meaning(stored) {
            state if !output.is_json() && !output.is_cstruct() => state,
            State::Null if self.keeps_null() => State::Null,
            // A cstruct must read back, so it has no undefined where that is refused.
            _ if output.is_cstruct() && self.is_exact() => State::Missing,
            _ if output.is_cstruct() => State::Undefined,
            _ if self.keywords == Keywords::Serde => State::Null,
            _ => State::Missing,
        }
    }

    /// The state that a null in storage stands for. `None` if it is a value, or an error. `is_a_value` says whether the
    /// field has a key that it could leave out, and a type that has null among its values.
    pub(crate) fn stored_null(&self, is_a_value: bool) -> Option<State> {
        let is_like_serde = self.keywords == Keywords::Serde;
        match (self.capacity, self.null_default) {
            (Capacity::Plain, _) => None,
            _ if is_a_value && !self.keeps_null && !is_like_serde => None,
            (_, DefaultKind::State(state)) => Some(state),
            (Capacity::InNestedOption, _) if is_like_serde => Some(State::Missing),
            _ => Some(State::Null),
        }
    }

    /// Whether a key that storage lacks stands for the state `stored`.
    pub(crate) fn is_stored_as_missing(&self, stored: State) -> bool {
        match self.default {
            DefaultKind::Nothing | DefaultKind::State(State::Missing) => self.are_one(stored, State::Missing),
            _ => false,
        }
    }

    /// Whether its type stores both states alike.
    pub(crate) fn are_one(&self, left: State, right: State) -> bool {
        match self.capacity {
            Capacity::Plain | Capacity::InOption => true,
            Capacity::InNestedOption => (left == State::Null) == (right == State::Null),
            Capacity::InField => left == right,
        }
    }

    /// Whether `parse` takes a null for nothing worse than a missing key.
    pub(crate) fn reads_null_as_state(&self) -> bool {
        match self.action(State::Null) {
            Action::Keep | Action::AsMissing | Action::Default => true,
            Action::NullEquivalent => self.is_option(),
            Action::NullDefault => matches!(self.null_default, DefaultKind::State(_)),
            Action::Reject => false,
        }
    }

    fn is_exact(&self) -> bool {
        self.action(State::Undefined) == Action::Reject && self.action(State::Missing) != Action::Reject
    }

    pub(crate) fn is_required(&self) -> bool {
        matches!(self.keywords, Keywords::Required | Keywords::RequiredNullable)
    }
}
