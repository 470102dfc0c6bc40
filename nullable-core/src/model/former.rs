//! The read-only values of a stored object, found by writing it with them and without.

use std::collections::HashMap;

use crate::input::{Input, Object};
use crate::reader::{Former, Kept};
use crate::writer::{Output, Writer};

impl Former {
    /// `under` is the key of the object within what `write` writes, if it is not the whole.
    pub(crate) fn of(write: &dyn Fn(&mut Writer), under: Option<&str>) -> Self {
        let object = |output| {
            let tree = match (Writer::tree(output, write), under) {
                (Input::Object(mut outer), Some(key)) => outer.remove(key).unwrap_or_default(),
                (tree, _) => tree,
            };
            if let Input::Object(object) = tree { object } else { Object::new() }
        };
        let mut former = Self { kept: Vec::new(), allows_creation: true };
        let (stored, writable) = (object(Output::Stored), object(Output::Writable));
        if stored == writable {
            return former;
        }
        let by_key = |object: Object| object.into_iter().collect::<HashMap<_, _>>();
        let (writable, mut shown) = (by_key(writable), by_key(object(Output::Attributes)));
        for (key, stored) in stored.into_iter().filter(|(key, stored)| writable.get(key) != Some(stored)) {
            let (is_read_only, shown) = (!writable.contains_key(&key), shown.remove(&key));
            former.kept.push(Kept { key, is_read_only, stored, shown });
        }
        former
    }
}
