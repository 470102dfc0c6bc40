//! A list and a map that the library does not know, made fit for a field through its public API.

use nullable_core::Error;
use nullable_core::extend::{List, Map, list_type, map_type};

#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct NonEmpty<T>(pub Vec<T>);

impl<T: 'static> List for NonEmpty<T> {
    type Item = T;

    fn from_items(items: Vec<T>) -> Result<Self, Error> {
        if items.is_empty() { Err(Error::new("none", "needs an item")) } else { Ok(Self(items)) }
    }

    fn items(&self) -> impl ExactSizeIterator<Item = &T> + Clone {
        self.0.iter()
    }

    fn item_mut(&mut self, index: usize) -> Option<&mut T> {
        self.0.get_mut(index)
    }
}

list_type!(impl[T: 'static] NonEmpty<T>);

/// Keeps its entries in the order that they came in.
#[derive(Debug, Clone)]
pub struct VecMap<K, V>(pub Vec<(K, V)>);

impl<K, V> Default for VecMap<K, V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

/// In any order, since a `serde_json::Value` does not keep one.
impl<K: PartialEq, V: PartialEq> PartialEq for VecMap<K, V> {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.0.iter().all(|entry| other.0.contains(entry))
    }
}

impl<K: serde::Serialize, V: serde::Serialize> serde::Serialize for VecMap<K, V> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

impl<K: PartialEq + 'static, V: 'static> Map for VecMap<K, V> {
    type Key = K;
    type Value = V;

    fn entries(&self) -> impl ExactSizeIterator<Item = (&K, &V)> {
        self.0.iter().map(|(key, value)| (key, value))
    }

    fn value_mut(&mut self, key: &K) -> Option<&mut V> {
        self.0.iter_mut().find(|entry| entry.0 == *key).map(|entry| &mut entry.1)
    }

    fn put(&mut self, key: K, value: V) -> Result<Option<V>, Error> {
        if let Some(stored) = self.value_mut(&key) {
            return Ok(Some(std::mem::replace(stored, value)));
        }
        self.0.push((key, value));
        Ok(None)
    }

    fn delete(&mut self, key: &K) {
        self.0.retain(|entry| entry.0 != *key);
    }
}

map_type!(impl[K: PartialEq + 'static, V: 'static] VecMap<K, V>);
