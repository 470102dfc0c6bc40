//! The protected values of a stored object, found by writing it with them and without.

use std::any::Any;
use std::collections::HashMap;
use std::rc::Rc;

use crate::contract::Reader;
use crate::data::{Dialect, Input, Output, Path, Record, Segment, differences, within};
use crate::wire::Writer;

pub struct Snapshot {
    /// By their keys. A value that neither is protected nor holds one that is has no entry.
    values: HashMap<String, Protected>,
    /// The others, which a variant leaves to the next as RFC 7396 has it.
    unprotected: HashMap<String, Unprotected>,
    pub first_values: FirstValues,
}

#[derive(Clone)]
pub struct Unprotected {
    pub stored: Input,
    /// `None` if it is write-only.
    pub shown: Option<Input>,
    /// Whether it is the entry of a map, and no field.
    pub is_free: bool,
    /// Its place among the entries.
    pub position: usize,
}

/// What `write` writes of the values that a client both sees and may change.
pub fn owned_by_client(write: &dyn Fn(&mut Writer<'_>)) -> Input {
    within(&Writer::tree(Output::Writable, write), &Writer::tree(Output::Visible, write))
}

/// Whether it stores more keys than a client sees.
pub fn has_secret(write: &dyn Fn(&mut Writer<'_>)) -> bool {
    fn keys_in(tree: &Input) -> usize {
        let items = tree.as_array().into_iter().flatten().map(keys_in);
        items.chain(tree.as_object().into_iter().flatten().map(|(_, value)| 1 + keys_in(value))).sum()
    }
    keys_in(&Writer::tree(Output::Identity, write)) > keys_in(&Writer::tree(Output::Visible, write))
}

/// Whether a patch that builds an object may set a read-only field which cannot do without a value.
#[derive(Clone, Copy, PartialEq)]
pub enum FirstValues {
    Allowed,
    /// The object is a stored one that gains keys, so none of them is set by its creation.
    Refused,
}

/// A value that is protected, or holds one that is.
#[derive(Clone)]
pub struct Protected {
    /// As it reads back.
    pub stored: Input,
    /// As a client sees it. `None` if it is write-only.
    pub shown: Option<Input>,
    /// A clone, which has what is never written too.
    pub original: Option<Rc<dyn Any>>,
    /// What it holds, unless it is protected as a whole.
    pub within: Option<Rc<Snapshot>>,
    /// The parts of it that no client can have set.
    pub output_only: Vec<Path>,
    /// Whether a client has set it, or any of it.
    is_supplied: bool,
}

/// One object in each output that tells its protected values from the others.
struct Views<'t> {
    stored: Option<&'t Input>,
    supplied: Option<&'t Input>,
    writable: Option<&'t Input>,
    shown: Option<&'t Input>,
}

/// A value that is protected as a whole, and what another tree has in its place.
pub(super) struct Counterpart<'s> {
    pub path: Path,
    pub protected: &'s Protected,
    /// `None` if the other tree has no object that could hold the key.
    pub other: Option<Option<&'s Input>>,
}

/// Where a value has more than a client has supplied. `None` says that it has supplied nothing of it.
pub fn output_only_paths(stored: &Input, supplied: Option<&Input>) -> Vec<Path> {
    supplied.map_or_else(|| vec![Path::default()], |supplied| differences(stored, supplied))
}

fn entries(tree: Option<&Input>) -> HashMap<&str, &Input> {
    tree.map(Input::by_key).unwrap_or_default()
}

impl Snapshot {
    /// That of an object with no protected value.
    pub(crate) fn empty(first_values: FirstValues) -> Self {
        Self { values: HashMap::new(), unprotected: HashMap::new(), first_values }
    }

    /// `under` is the key of the object within what `write` writes, if it is not the whole.
    pub(crate) fn of(write: &dyn Fn(&mut Writer<'_>), under: Option<&str>) -> Self {
        Self::with_tree(write, under).0
    }

    /// As `of`, and gives the whole tree of `Output::Stored` too.
    pub(super) fn with_tree(write: &dyn Fn(&mut Writer<'_>), under: Option<&str>) -> (Self, Input) {
        let stored = Writer::tree(Output::Stored, write);
        let supplied = Writer::tree(Output::Supplied, write);
        let shown = Writer::tree(Output::Visible, write);
        let (writable, originals) = Writer::writable_tree(write);
        let object = |tree| under.map_or(Some(tree), |key| Input::get(tree, key));
        let mut snapshot = Self::of_views(&Views {
            stored: object(&stored),
            supplied: object(&supplied),
            writable: object(&writable),
            shown: object(&shown),
        });
        let depth = usize::from(under.is_some());
        for original in originals.into_iter().filter(|original| original.depth == depth) {
            if let Some(protected) = snapshot.values.get_mut(original.key) {
                protected.original = Some(original.value.into());
            }
        }
        (snapshot, stored)
    }

    fn of_views(object: &Views<'_>) -> Self {
        let supplied = entries(object.supplied);
        let writable = entries(object.writable);
        let shown = entries(object.shown);
        let mut values = HashMap::new();
        let mut unprotected = HashMap::new();
        for (position, (key, stored)) in
            object.stored.and_then(Input::as_object).into_iter().flatten().enumerate()
        {
            let key = key.as_str();
            let value = Views {
                stored: Some(stored),
                supplied: supplied.get(key).copied(),
                writable: writable.get(key).copied(),
                shown: shown.get(key).copied(),
            };
            if value.writable != value.stored {
                let protected = Protected {
                    stored: stored.clone(),
                    shown: value.shown.cloned(),
                    original: None,
                    within: value.writable.map(|_| Self::of_views(&value).into()),
                    output_only: output_only_paths(stored, value.supplied),
                    is_supplied: value.supplied.is_some(),
                };
                values.insert(key.to_owned(), protected);
            } else {
                let value = Unprotected {
                    stored: stored.clone(),
                    shown: value.shown.cloned(),
                    is_free: false,
                    position,
                };
                unprotected.insert(key.to_owned(), value);
            }
        }
        Self { values, unprotected, first_values: FirstValues::Allowed }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Protected> {
        self.values.get(key)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&String, &Protected)> {
        self.values.iter()
    }

    pub(crate) fn unprotected(&self) -> &HashMap<String, Unprotected> {
        &self.unprotected
    }

    /// Says which keys are those of fields.
    pub(crate) fn declared_by(mut self, record: Option<&Record>) -> Self {
        for (key, value) in &mut self.unprotected {
            value.is_free = !record.is_some_and(|record| record.reads(key, Dialect::Json));
        }
        self
    }

    /// What it has under the keys with `prefix`.
    pub(crate) fn behind(&self, prefix: &str) -> Self {
        let values = self.iter().filter_map(|(key, protected)| {
            Some((key.strip_prefix(prefix)?.to_owned(), Protected { original: None, ..protected.clone() }))
        });
        let unprotected = self.unprotected.iter();
        let unprotected = unprotected
            .filter_map(|(key, value)| Some((key.strip_prefix(prefix)?.to_owned(), value.clone())));
        Self { values: values.collect(), unprotected: unprotected.collect(), ..*self }
    }

    /// Each value that is protected as a whole, at any depth, beside what `other` has at its path.
    pub(super) fn beside<'s>(&'s self, other: Option<&'s Input>) -> Vec<Counterpart<'s>> {
        let is_object = other.is_some_and(|other| other.as_object().is_some());
        let others = entries(other);
        let mut counterparts = Vec::new();
        for (key, protected) in self.iter() {
            let other = others.get(&**key).copied();
            let mut below = match &protected.within {
                Some(within) => within.beside(other),
                None => {
                    vec![Counterpart { path: Path::default(), protected, other: is_object.then_some(other) }]
                }
            };
            below.iter_mut().for_each(|counterpart| counterpart.path.0.insert(0, Segment::Key(key.clone())));
            counterparts.append(&mut below);
        }
        counterparts
    }
}

impl Protected {
    pub(crate) fn is_protected_whole(&self) -> bool {
        self.within.is_none()
    }

    pub(crate) fn is_output_only_whole(&self) -> bool {
        self.output_only.iter().any(Path::is_empty)
    }

    /// Whether the input of `reader` may not change it at all. Trusted input may change an output-only value.
    pub(crate) fn is_guarded_from(&self, reader: &Reader<'_>) -> bool {
        self.is_protected_whole() && (self.is_supplied || !reader.is_trusted())
    }

    /// Whether `other` says nothing of it, or the same. Another field may have its key as another type, so a value is
    /// the same as its text.
    pub(crate) fn is_kept_by(&self, other: &Input) -> bool {
        let text = |value: &Input| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        other.is_undefined()
            || self.shown.as_ref().is_none_or(|shown| shown == other || text(shown) == text(other))
    }
}
