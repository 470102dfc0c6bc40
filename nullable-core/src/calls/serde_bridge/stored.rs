//! A model that serde stores and loads whole.

use std::ops::{Deref, DerefMut};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::calls::call::Raw;
use crate::calls::{Attributes, Options, OptionsFor, storage};
use crate::data::{Input, Object, marks};
use crate::wire::Unwritable;
use crate::wire::serde::{ANY, Collector, Format, collect};

/// A model in the program's own storage: a JSON column, a cache or a queue.
///
/// It is `Serialize` and `Deserialize` by way of [`to_trusted_json`](Attributes::to_trusted_json) and
/// [`from_trusted_json`](Attributes::from_trusted_json). So it has the secrets, and no transform or rule runs. Never
/// take one from a client, and never send one.
///
/// ```
/// use nullable_core::{Attributes, Stored};
///
/// #[derive(Attributes, Debug, PartialEq)]
/// struct Session {
///     user: String,
///     #[attr(internal)]
///     token: String,
/// }
///
/// let stored = Stored(Session { user: "ada".into(), token: "t0k3n".into() });
/// let text = serde_json::to_string(&stored)?;
/// assert_eq!(text, r#"{"user":"ada","token":"t0k3n"}"#);
/// assert_eq!(serde_json::from_str::<Stored<Session>>(&text)?, stored);
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// The format must be self-describing. serde has no way to pass a context, so a model that needs one is loaded with
/// [`from_trusted_json_with`](Attributes::from_trusted_json_with).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stored<T>(pub T);

impl<T> Deref for Stored<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Stored<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

impl<T> From<T> for Stored<T> {
    fn from(model: T) -> Self {
        Self(model)
    }
}

fn mark_nulls(tree: &mut Input) {
    let entry = |key: &str, value: Input| Input::from(Object::from_iter([(key, value)]));
    match tree {
        Input::Null => *tree = entry(marks::KEY, entry(marks::JSON, "null".into())),
        Input::Array(items) => items.iter_mut().for_each(mark_nulls),
        Input::Object(entries) => entries.0.iter_mut().for_each(|(_, value)| mark_nulls(value)),
        _ => {}
    }
}

impl<T: Attributes> Serialize for Stored<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tree = storage::tree(&self.0).ok_or_else(|| ser::Error::custom(Unwritable))?;
        if Format::lacks_null::<S::Error>() {
            mark_nulls(&mut tree);
        }
        tree.serialize(serializer)
    }
}

impl<'de, T: Attributes> Deserialize<'de> for Stored<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // How much is read is for the caller of the format to say.
        let options = Options::new().max_bytes(usize::MAX);
        let settings = OptionsFor::<T>::settings(&options);
        let mut collector = Collector::new(storage::marked_depth(settings.limits.depth));
        let loaded = match collect(deserializer, || &ANY, &mut collector)? {
            Some(text) => storage::load(Raw::Text(&text), settings),
            None => storage::load(Raw::Tree(&collector.tape.into_input()), settings),
        };
        loaded.map(Self).map_err(de::Error::custom)
    }
}
