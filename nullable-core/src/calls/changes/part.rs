//! A value in one of the two trees, with what the writer has noted of it.

use crate::contract::Origin;
use crate::data::{Input, Object};
use crate::wire::{Note, NotedTree, Place, Remark};

#[derive(Clone)]
pub struct Part<'t> {
    pub value: &'t Input,
    place: Place,
    tree: &'t NotedTree,
}

impl<'t> Part<'t> {
    pub fn top(tree: &'t NotedTree) -> Self {
        Self { value: &tree.tree, place: Place::new(), tree }
    }

    fn child(&self, position: usize, value: &'t Input) -> Self {
        Self { value, place: [&self.place[..], &[position]].concat(), tree: self.tree }
    }

    pub fn items(&self) -> Vec<Self> {
        let items = self.value.as_array().into_iter().flatten().enumerate();
        items.map(|(position, item)| self.child(position, item)).collect()
    }

    pub fn entries(&self) -> Vec<(&'t str, Self)> {
        let entries = self.value.as_object().into_iter().flatten().enumerate();
        entries.map(|(position, (key, value))| (key.as_str(), self.child(position, value))).collect()
    }

    fn notes(&self) -> &'t [Note] {
        self.tree.notes.get(&self.place).map_or(&[], Vec::as_slice)
    }

    /// Those on the entry at this position.
    pub fn remarks(&self, position: usize) -> impl Iterator<Item = Remark> + use<'t> {
        self.notes().iter().filter(move |note| note.entries.contains(&position)).map(|note| note.remark)
    }

    /// The variants that stand in this object, with their ranks, in the order of their enums.
    pub fn variants(&self) -> Vec<(&'t Note, usize)> {
        let mut variants = Vec::new();
        for note in self.notes() {
            if let Remark::Variant(rank) = note.remark {
                variants.push((note, rank));
            }
        }
        variants
    }

    /// Whether a patch has to have all of it, if it has any.
    pub fn is_indivisible(&self) -> bool {
        #[cfg(feature = "multipart")]
        if self.remarks(0).any(|remark| matches!(remark, Remark::Indivisible)) {
            return true;
        }
        self.value.as_object().is_none()
    }

    /// That of the entry at this position, if it is an `identity`.
    pub fn origin(&self, position: usize) -> Option<Origin> {
        let is_initial =
            self.remarks(position).any(|remark| matches!(remark, Remark::OutputOnly { is_default: true }));
        let is_identity = self.remarks(position).any(|remark| matches!(remark, Remark::Identity));
        is_identity.then_some(if is_initial { Origin::Initial } else { Origin::Given })
    }

    /// The entries of its `identity` fields of this origin, be they in the content of its variant.
    pub fn identity(&self, origin: Origin) -> Option<Input> {
        let entries = self.entries();
        let own = entries.iter().enumerate().filter(|(position, _)| self.origin(*position) == Some(origin));
        let own: Object = own.map(|(_, (key, value))| (*key, value.value)).collect();
        if !own.is_empty() {
            return Some(own.into());
        }
        entries[self.content()?].1.identity(origin)
    }

    /// The position of the entry that has the content of its variant, if that has a key of its own.
    pub fn content(&self) -> Option<usize> {
        self.notes().iter().find(|note| matches!(note.remark, Remark::Content)).map(|note| note.entries.start)
    }
}

/// Whether both are the same, also in how their numbers are written: `1.0` is another `Value` than `1`.
pub fn are_identical(left: &Input, right: &Input) -> bool {
    match (left, right) {
        (Input::Number(left), Input::Number(right)) => {
            left == right && left.0.is_written_whole() == right.0.is_written_whole()
        }
        (Input::Array(left), Input::Array(right)) => {
            left.len() == right.len()
                && left.iter().zip(right).all(|(left, right)| are_identical(left, right))
        }
        (Input::Object(own), Input::Object(other)) => {
            let others = right.by_key();
            own.len() == other.len()
                && own
                    .iter()
                    .all(|(key, own)| others.get(key.as_str()).is_some_and(|other| are_identical(own, other)))
        }
        _ => left == right,
    }
}
