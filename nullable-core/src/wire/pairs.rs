//! Between flat names such as `items[0].sku` and a tree.

use std::borrow::Cow;
use std::collections::HashMap;

use crate::data::{Dialect, Input, Object, Path, Record, Segment, spelling, split_quoted};
use crate::errors::{Error, messages};

/// A name, split into the keys that it leads through.
struct Name<'n> {
    keys: Vec<Cow<'n, str>>,
    /// How many of the keys stand before the first `[]`, if there is one.
    append: Option<usize>,
}

/// Splits off `.key`, `[key]`, `["key"]`, or `[]` as `None`.
fn split_key(text: &str) -> Option<(Option<Cow<'_, str>>, &str)> {
    let Some(inner) = text.strip_prefix('[') else { return split_bare(text.strip_prefix('.')?) };
    if inner.starts_with('"') {
        return split_quoted(inner).map(|(key, rest)| (Some(key.into()), rest));
    }
    let (key, rest) = inner.split_once(']')?;
    Some(((!key.is_empty()).then_some(key.into()), rest))
}

fn split_bare(text: &str) -> Option<(Option<Cow<'_, str>>, &str)> {
    let (key, rest) = text.split_at(text.find(['.', '[']).unwrap_or(text.len()));
    (!key.is_empty()).then_some((Some(key.into()), rest))
}

impl<'n> Name<'n> {
    /// `None` if it is not of that form. Gives up on the rest once there are more than `most` keys.
    fn split(text: &'n str, most: usize) -> Option<Self> {
        let (first, mut rest) = if text.starts_with('[') { split_key(text)? } else { split_bare(text)? };
        let mut name = Self { keys: vec![first?], append: None };
        while !rest.is_empty() && name.keys.len() <= most {
            let (key, after) = split_key(rest)?;
            name.append = name.append.or(key.is_none().then_some(name.keys.len()));
            name.keys.push(key.unwrap_or_default());
            rest = after;
        }
        Some(name)
    }
}

enum Branch {
    Values { values: Vec<Input>, is_list: bool },
    Keys(Vec<(String, usize)>),
}

/// Builds the tree of a form. A name that has both a value and keys below it comes out twice.
pub struct FormTree {
    branches: Vec<Branch>,
    /// By parent, key, and whether it holds values.
    known: HashMap<(usize, String, bool), usize>,
    max_depth: usize,
    record: Option<&'static Record>,
    dialect: Dialect,
}

impl FormTree {
    pub fn new(max_depth: usize, record: Option<&'static Record>, dialect: Dialect) -> Self {
        Self { branches: vec![Branch::Keys(Vec::new())], known: HashMap::new(), max_depth, record, dialect }
    }

    pub fn add(&mut self, text: &str, value: String) -> Result<(), Error> {
        // A shell allows no dot in a name, so `DB__HOST` stands for `db.host`.
        let is_variable = self.dialect == Dialect::Pairs
            && text.split_once("__").is_some_and(|(group, _)| self.declares(group) && !self.declares(text));
        let dotted = is_variable.then(|| text.replace("__", "."));
        let text = dotted.as_deref().unwrap_or(text);
        let is_nested = text.contains(['.', '[']) && !self.declares(text);
        let name = is_nested.then(|| Name::split(text, self.max_depth)).flatten();
        let Name { mut keys, append } = name.unwrap_or(Name { keys: vec![text.into()], append: None });
        if keys.len() > self.max_depth {
            return Err(messages::too_deep(self.max_depth));
        }
        if append.is_some_and(|append| keys.split_off(append).len() > 1) {
            let message = "`[]` can only end a name: number the items, as in items[0][sku]";
            let mut error = Error::new("syntax", message).with_param("cause", "brackets");
            error.0.path = keys.iter().map(|key| Segment::Key(crate::errors::cut_key(key))).collect();
            return Err(error);
        }
        let last = keys.len() - 1;
        let leaf =
            keys.iter().enumerate().fold(0, |parent, (depth, key)| self.child(parent, key, depth == last));
        if let Branch::Values { values, is_list } = &mut self.branches[leaf] {
            let is_blank = self.dialect == Dialect::Pairs && value.trim().is_empty();
            values.push(if is_blank { String::new() } else { value }.into());
            *is_list |= append.is_some();
        }
        Ok(())
    }

    fn declares(&self, name: &str) -> bool {
        self.record.is_some_and(|record| record.reads(name, self.dialect))
    }

    fn child(&mut self, parent: usize, key: &str, is_leaf: bool) -> usize {
        // `Address.City` and `address.zip` are one group where case does not count.
        // Further down, a key may be a map's, whose case does count.
        let is_loose = self.dialect == Dialect::Pairs && !is_leaf && parent == 0 && self.declares(key);
        let identity = if is_loose { spelling::folded(key).collect() } else { key.to_owned() };
        *self.known.entry((parent, identity, is_leaf)).or_insert_with(|| {
            let child = self.branches.len();
            self.branches.push(if is_leaf {
                Branch::Values { values: Vec::new(), is_list: false }
            } else {
                Branch::Keys(Vec::new())
            });
            if let Branch::Keys(keys) = &mut self.branches[parent] {
                keys.push((key.to_owned(), child));
            }
            child
        })
    }

    pub fn finish(mut self) -> Input {
        self.known = HashMap::new();
        self.take(0)
    }

    fn take(&mut self, branch: usize) -> Input {
        match std::mem::replace(&mut self.branches[branch], Branch::Keys(Vec::new())) {
            Branch::Values { mut values, is_list: false } if values.len() == 1 => values.remove(0),
            Branch::Values { values, .. } => Input::Array(values),
            Branch::Keys(keys) => {
                Input::Object(Object(keys.into_iter().map(|(key, child)| (key, self.take(child))).collect()))
            }
        }
    }
}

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
