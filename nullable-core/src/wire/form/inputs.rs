//! From a tree to flat names such as `items[0].sku`.

use crate::data::{Input, Path, Segment};

impl Input {
    /// The scalars of this tree as names and values, to fill the inputs of a form.
    ///
    /// The names are [`Path`]s, as in errors. Null and undefined are blank.
    ///
    /// ```
    /// use nullable_core::input;
    ///
    /// let pairs = input!({"items": [{"sku": "A1"}], "note": undefined}).to_pairs();
    /// assert_eq!(pairs, [("items[0].sku".into(), "A1".into()), ("note".into(), String::new())]);
    /// ```
    pub fn to_pairs(&self) -> Vec<(String, String)> {
        let mut pairs = Vec::new();
        flatten(self, &mut Path::default(), &mut pairs);
        pairs
    }
}

fn flatten(tree: &Input, path: &mut Path, pairs: &mut Vec<(String, String)>) {
    let mut descend = |segment, child| {
        path.0.push(segment);
        flatten(child, path, pairs);
        path.0.pop();
    };
    match tree {
        Input::Array(items) => {
            items.iter().enumerate().for_each(|(index, item)| descend(Segment::Index(index), item))
        }
        Input::Object(entries) => {
            entries.iter().for_each(|(key, value)| descend(Segment::Key(key.clone()), value))
        }
        Input::Undefined | Input::Null => pairs.push((path.to_string(), String::new())),
        Input::String(text) => pairs.push((path.to_string(), text.clone())),
        Input::Bool(_) | Input::Number(_) => pairs.push((path.to_string(), tree.to_string())),
    }
}
