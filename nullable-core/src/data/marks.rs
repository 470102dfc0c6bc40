//! What stored JSON says beside its values, where those alone would load as something else.
//!
//! A mark is an object with the one key `@exact`, which stands in the place of a value:
//!
//! | Under that key | Stands for |
//! |---|---|
//! | `"missing"`, `"undefined"`, `"null"` | That state of a field |
//! | `"NaN"`, `"Infinity"`, `"-Infinity"` | That float |
//! | `{"json": text}` | The value that the text spells, which the container could not hold |
//! | `{"value": …}` | A value that would be taken for a state, or one in the form of its own type |
//! | `{"variant": name, "content": …}` | That variant |
//!
//! A flattened field that cannot share its holder's object stands under the key `@exact.` with its Rust name. Any other
//! key that has `@exact` in it has `@exact_` there.

use std::borrow::Cow;
use std::collections::HashMap;
use std::mem::take;

use super::{Input, State};

pub const KEY: &str = "@exact";
pub const PART: &str = "@exact.";
const ESCAPED: &str = "@exact_";

pub const JSON: &str = "json";
pub const VALUE: &str = "value";
pub const VARIANT: &str = "variant";
pub const CONTENT: &str = "content";

const STATES: [(&str, State); 3] =
    [("missing", State::Missing), ("undefined", State::Undefined), ("null", State::Null)];

pub fn name_of_state(state: State) -> &'static str {
    STATES[state as usize].0
}

pub fn name_of_float(float: f64) -> &'static str {
    match float {
        f64::INFINITY => "Infinity",
        f64::NEG_INFINITY => "-Infinity",
        _ => "NaN",
    }
}

/// Whether `text` may have a mark or an escaped key.
pub fn may_be_in(text: &str) -> bool {
    text.contains(KEY)
}

/// `key`, so that it is no mark.
pub fn escaped(key: &str) -> Cow<'_, str> {
    if may_be_in(key) { key.replace(KEY, ESCAPED).into() } else { key.into() }
}

pub enum Mark {
    State(State),
    Value(Box<Input>),
    Variant(String, Box<Input>),
    /// The flattened fields of an object, by their Rust names.
    Parts(Vec<(String, Input)>),
}

/// Finds marks. A reader knows them through this trait, so that a program which loads nothing has no code for them.
pub trait Marks {
    /// That of the node with this address.
    fn at(&self, address: usize) -> Option<&Mark>;
}

/// A stored tree whose marks are set aside, so that no key of a user's can be taken for one. Undefined stands where a
/// mark stood in the place of a value.
pub struct Unmarked {
    tree: Box<Input>,
    /// By the address of their node. Each node is on the heap, and none is moved.
    marks: HashMap<usize, Mark>,
}

impl Marks for Unmarked {
    fn at(&self, address: usize) -> Option<&Mark> {
        self.marks.get(&address)
    }
}

/// Reads the text of a `json` mark.
pub type ParseJson = fn(&str) -> Option<Input>;

impl Unmarked {
    pub fn of(tree: Input, parse: ParseJson) -> Self {
        let mut unmarking = Unmarking { marks: HashMap::new(), parse };
        Self { tree: unmarking.boxed(tree), marks: unmarking.marks }
    }

    pub fn tree(&self) -> &Input {
        &self.tree
    }
}

struct Unmarking {
    marks: HashMap<usize, Mark>,
    parse: ParseJson,
}

/// What a mark stands for.
enum Meant {
    Value(Input),
    Mark(Mark),
}

impl Unmarking {
    fn boxed(&mut self, tree: Input) -> Box<Input> {
        let mut tree = Box::new(tree);
        self.node(&mut tree);
        tree
    }

    fn node(&mut self, node: &mut Input) {
        let address = std::ptr::from_ref(node).addr();
        let entries = match node {
            Input::Array(items) => return items.iter_mut().for_each(|item| self.node(item)),
            Input::Object(object) => &mut object.0,
            _ => return,
        };
        let meant = match &mut entries[..] {
            [(key, said)] if key == KEY => self.meant_by(said),
            _ => None,
        };
        match meant {
            Some(Meant::Value(value)) => *node = value,
            Some(Meant::Mark(mark)) => {
                *node = Input::Undefined;
                self.marks.insert(address, mark);
            }
            None => self.entries(address, entries),
        }
    }

    /// `None` if it is no mark, but a key of a user's that format version 2 did not escape.
    fn meant_by(&mut self, said: &mut Input) -> Option<Meant> {
        if let Input::String(name) = said {
            let state = STATES.iter().find(|(own, _)| own == name).map(|(_, state)| Mark::State(*state));
            let float = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY]
                .into_iter()
                .find(|float| name_of_float(*float) == name);
            return state.map(Meant::Mark).or(float.map(|float| Meant::Value(float.into())));
        }
        let Input::Object(said) = said else { return None };
        match &mut said.0[..] {
            [(key, Input::String(text))] if key == JSON => (self.parse)(text).map(Meant::Value),
            [(key, value)] if key == VALUE => Some(Meant::Mark(Mark::Value(self.boxed(take(value))))),
            [_, _] => {
                let name = said.get(VARIANT)?.as_str()?.to_owned();
                Some(Meant::Mark(Mark::Variant(name, self.boxed(take(said.get_mut(CONTENT)?)))))
            }
            _ => None,
        }
    }

    fn entries(&mut self, object: usize, entries: &mut Vec<(String, Input)>) {
        let mut parts: Vec<_> = entries.extract_if(.., |(key, _)| key.starts_with(PART)).collect();
        for (key, value) in entries {
            if may_be_in(key) {
                *key = key.replace(ESCAPED, KEY);
            }
            self.node(value);
        }
        for (name, value) in &mut parts {
            name.drain(..PART.len());
            self.node(value);
        }
        if !parts.is_empty() {
            self.marks.insert(object, Mark::Parts(parts));
        }
    }
}
