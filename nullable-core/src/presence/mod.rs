//! What happens to a missing key, to undefined and to null: the table, and what follows from it.

mod storage;

pub use storage::{BareDefault, Capacity, Holds, OptionProbe, Probe, ProbeFallback, Slot, Storage};

use crate::Field;
use crate::errors::{Error, faults};

/// A state other than a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Missing,
    Undefined,
    Null,
}

impl State {
    const ALL: [Self; 3] = [Self::Missing, Self::Undefined, Self::Null];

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
}

/// A cell of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Keep,
    Reject,
    NullEquivalent,
    Default,
    NullDefault,
}

impl Keywords {
    /// The actions for missing, undefined and null: with no default, and with one.
    #[rustfmt::skip]
    const fn row(self) -> [[Action; 3]; 2] {
        use Action::{Default as X, Keep, NullEquivalent, Reject};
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
        }
    }
}

/// What a default gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    /// There is no default.
    Nothing,
    Value,
    State(State),
    /// An `Option` or a `Field`, whose state is known only when it is evaluated.
    Either,
}

/// A field's row of the table, worked out for the type that stores it.
#[derive(Clone, Copy, Debug)]
pub struct Presence {
    keywords: Keywords,
    pub(crate) capacity: Capacity,
    actions: [Action; 3],
    pub(crate) default: Fill,
    pub(crate) null_default: Fill,
    /// The states that reading can end in without a fault.
    reachable: [bool; 3],
    /// The stored states that are valid: those that cannot be told from a reachable one.
    valid: [bool; 3],
    keeps_null: bool,
}

/// By capacity, keywords, and whether a default gives a value. Working a row out while a user's
/// crate is compiled is slow, so the usual ones are done here, once.
static USUAL: [[[Presence; 2]; 9]; 4] = {
    use Keywords::*;
    let rows =
        [None, Nullable, Required, RequiredNullable, Optional, ExactOptional, Undefinedable, Nullish, Item];
    let capacities = [Capacity::Value, Capacity::Absence, Capacity::AbsenceAndNull, Capacity::Everything];
    let (mut usual, mut index) =
        ([[[Presence::work_out(None, Capacity::Value, Fill::Nothing, Fill::Nothing); 2]; 9]; 4], 0);
    while index < rows.len() * capacities.len() {
        let (keywords, capacity) = (rows[index % rows.len()], capacities[index / rows.len()]);
        usual[capacity as usize][keywords as usize] = [
            Presence::work_out(keywords, capacity, Fill::Nothing, Fill::Nothing),
            Presence::work_out(keywords, capacity, Fill::Value, Fill::Nothing),
        ];
        index += 1;
    }
    usual
};

impl Presence {
    pub const fn new(keywords: Keywords, capacity: Capacity, default: Fill, null_default: Fill) -> Self {
        match (default, null_default) {
            (Fill::Nothing, Fill::Nothing) => USUAL[capacity as usize][keywords as usize][0],
            (Fill::Value, Fill::Nothing) => USUAL[capacity as usize][keywords as usize][1],
            _ => Self::work_out(keywords, capacity, default, null_default),
        }
    }

    const fn work_out(keywords: Keywords, capacity: Capacity, default: Fill, null_default: Fill) -> Self {
        let [bare, filled] = keywords.row();
        let mut actions = if matches!(default, Fill::Nothing) { bare } else { filled };
        if !matches!(null_default, Fill::Nothing) {
            actions[2] = Action::NullDefault;
        }
        let mut reachable = [false; 3];
        let mut keeps_null = false;
        let mut column = 0;
        while column < 3 {
            let fill = match actions[column] {
                Action::Keep => Fill::State(State::ALL[column]),
                Action::Reject => Fill::Nothing,
                Action::Default => default,
                Action::NullDefault => null_default,
                Action::NullEquivalent => match capacity {
                    Capacity::Absence => Fill::State(State::Missing),
                    Capacity::AbsenceAndNull => Fill::State(State::Null),
                    Capacity::Value | Capacity::Everything => Fill::Value,
                },
            };
            match fill {
                Fill::State(state) => {
                    reachable[state as usize] = true;
                    keeps_null = column == 2 && state.is(State::Null);
                }
                Fill::Either => {
                    reachable[0] |= !matches!(bare[0], Action::Reject);
                    reachable[1] |= !matches!(bare[1], Action::Reject);
                    reachable[2] |= matches!(bare[2], Action::Keep);
                }
                Fill::Nothing | Fill::Value => {}
            }
            column += 1;
        }
        let [missing, undefined, null] = reachable;
        let valid = match capacity {
            Capacity::Value => [false; 3],
            Capacity::Absence => [missing | undefined | null; 3],
            Capacity::AbsenceAndNull => [missing | undefined, missing | undefined, null],
            Capacity::Everything => reachable,
        };
        Self { keywords, capacity, actions, default, null_default, reachable, valid, keeps_null }
    }

    /// False if the options ask a plain `T` to keep a state.
    pub const fn suits_its_type(&self) -> bool {
        let [missing, undefined, null] = self.reachable;
        let asked = !matches!(self.keywords, Keywords::None | Keywords::Item)
            || matches!(self.default, Fill::State(_) | Fill::Either)
            || matches!(self.null_default, Fill::State(_) | Fill::Either);
        let either = matches!(self.default, Fill::Either) || matches!(self.null_default, Fill::Either);
        !(matches!(self.capacity, Capacity::Value) && asked && (missing || undefined || null || either))
    }

    pub const fn can_be_absent(&self) -> bool {
        !matches!(self.capacity, Capacity::Value)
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
        Self::new(self.keywords, self.capacity, self.default, Fill::State(absent))
    }

    #[inline]
    pub(crate) fn action(&self, state: State) -> Action {
        self.actions[state as usize]
    }

    /// The same field with no defaults. A null-equivalent does not take the place of one.
    pub(crate) fn without_defaults(&self) -> Self {
        let mut bare = Self::new(self.keywords, self.capacity, Fill::Nothing, Fill::Nothing);
        let holds_none = matches!(self.capacity, Capacity::Absence | Capacity::AbsenceAndNull);
        if bare.actions[2] == Action::NullEquivalent
            && self.actions[2] != Action::NullEquivalent
            && !holds_none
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
            (Capacity::Absence, _) if self.keeps_null => return State::Null,
            (Capacity::Absence, _) | (Capacity::AbsenceAndNull, State::Missing) => State::Missing,
            _ => return stored,
        };
        if self.reachable[1] && !self.reachable[0] { State::Undefined } else { merged }
    }

    /// The input that most likely led to an invalid stored state.
    pub(crate) fn culprit(&self, stored: State) -> State {
        let candidates: &[State] = match (self.capacity, stored) {
            (Capacity::Absence, _) => &[State::Missing, State::Null, State::Undefined],
            (Capacity::AbsenceAndNull, State::Missing | State::Undefined) => &State::ALL[..2],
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

    /// The error for a state that is not accepted.
    pub(crate) fn rejection(&self, state: State) -> fn() -> Error {
        let required = self.is_required();
        match state {
            State::Null if !required => faults::null,
            State::Undefined if !required && self.action(state) == Action::Reject => faults::undefined,
            _ => faults::required,
        }
    }

    pub(crate) fn is_required(&self) -> bool {
        matches!(self.keywords, Keywords::Required | Keywords::RequiredNullable)
    }
}
