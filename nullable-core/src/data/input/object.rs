//! Objects that keep their keys as they came.

use std::fmt;

use super::Input;

/// The entries of an object, in order.
///
/// A key that came twice is kept twice, so that a model can report it. Look-ups search the
/// entries and find the last. Equality ignores the order of different keys.
#[derive(Clone, Default)]
pub struct Object(pub(crate) Vec<(String, Input)>);

impl Object {
    /// An object with no entries.
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The value of `key`.
    pub fn get(&self, key: &str) -> Option<&Input> {
        self.0.iter().rfind(|entry| entry.0 == key).map(|entry| &entry.1)
    }

    /// The value of `key`, to change it.
    pub fn get_mut(&mut self, key: &str) -> Option<&mut Input> {
        self.0.iter_mut().rfind(|entry| entry.0 == key).map(|entry| &mut entry.1)
    }

    /// Sets `key`, and returns the value that it had.
    pub fn insert(&mut self, key: impl Into<String>, value: impl Into<Input>) -> Option<Input> {
        let key = key.into();
        let value = value.into();
        if let Some(stored) = self.get_mut(&key) {
            return Some(std::mem::replace(stored, value));
        }
        self.0.push((key, value));
        None
    }

    /// Removes `key`, and returns the value that it had.
    pub fn remove(&mut self, key: &str) -> Option<Input> {
        self.0.extract_if(.., |entry| entry.0 == key).last().map(|entry| entry.1)
    }

    /// The entries, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, (String, Input)> {
        self.0.iter()
    }

    pub(crate) fn sorted(&self) -> Vec<&(String, Input)> {
        let mut entries: Vec<_> = self.0.iter().collect();
        entries.sort_by_key(|entry| &entry.0);
        entries
    }
}

impl PartialEq for Object {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.sorted() == other.sorted()
    }
}

impl Eq for Object {}

impl fmt::Debug for Object {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter().map(|(key, value)| (key, value))).finish()
    }
}

impl<K: Into<String>, V: Into<Input>> FromIterator<(K, V)> for Object {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self(entries.into_iter().map(|(key, value)| (key.into(), value.into())).collect())
    }
}

impl IntoIterator for Object {
    type Item = (String, Input);
    type IntoIter = std::vec::IntoIter<(String, Input)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Object {
    type Item = &'a (String, Input);
    type IntoIter = std::slice::Iter<'a, (String, Input)>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
