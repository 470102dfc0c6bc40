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

/// A key has the name of a mark, and is none that this release knows.
pub struct UnknownMark;

/// Reads the text of a `json` mark.
pub type ParseJson<'p> = &'p dyn Fn(&str) -> Option<Input>;

impl Unmarked {
    pub fn of(tree: Input, parse: ParseJson<'_>) -> Result<Self, UnknownMark> {
        let mut unmarking = Unmarking { marks: HashMap::new(), parse };
        let tree = unmarking.boxed(tree)?;
        Ok(Self { tree, marks: unmarking.marks })
    }

    pub fn tree(&self) -> &Input {
        &self.tree
    }
}

struct Unmarking<'p> {
    marks: HashMap<usize, Mark>,
    parse: ParseJson<'p>,
}

impl Unmarking<'_> {
    fn boxed(&mut self, tree: Input) -> Result<Box<Input>, UnknownMark> {
        let mut tree = Box::new(tree);
        self.node(&mut tree).map(|()| tree)
    }

    fn node(&mut self, node: &mut Input) -> Result<(), UnknownMark> {
        let mark = match node {
            Input::Array(items) => return items.iter_mut().try_for_each(|item| self.node(item)),
            Input::Object(object) => match &mut object.0[..] {
                [(key, said)] if key == KEY => {
                    let said = take(said);
                    *node = Input::Undefined;
                    self.in_place_of(node, said)?
                }
                _ => self.entries(&mut object.0)?,
            },
            _ => None,
        };
        self.marks.extend(mark.map(|mark| (std::ptr::from_ref(node).addr(), mark)));
        Ok(())
    }

    /// The mark for `node`, unless that can hold what was `said` by itself.
    fn in_place_of(&mut self, node: &mut Input, said: Input) -> Result<Option<Mark>, UnknownMark> {
        let mut said = match said {
            Input::Object(said) => said,
            Input::String(name) => {
                if let Some((_, state)) = STATES.iter().find(|(own, _)| *own == name) {
                    return Ok(Some(Mark::State(*state)));
                }
                let mut floats = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY].into_iter();
                *node = floats.find(|float| name_of_float(*float) == name).ok_or(UnknownMark)?.into();
                return Ok(None);
            }
            _ => return Err(UnknownMark),
        };
        match [JSON, VALUE, VARIANT, CONTENT].map(|key| said.remove(key)) {
            [Some(Input::String(text)), None, None, None] => {
                *node = (self.parse)(&text).ok_or(UnknownMark)?;
                Ok(None)
            }
            [None, Some(value), None, None] => Ok(Some(Mark::Value(self.boxed(value)?))),
            [None, None, Some(Input::String(name)), Some(content)] => {
                Ok(Some(Mark::Variant(name, self.boxed(content)?)))
            }
            _ => Err(UnknownMark),
        }
    }

    fn entries(&mut self, entries: &mut Vec<(String, Input)>) -> Result<Option<Mark>, UnknownMark> {
        let mut parts: Vec<_> = entries.extract_if(.., |(key, _)| key.starts_with(PART)).collect();
        for (key, value) in entries {
            if may_be_in(key) {
                *key = key.replace(ESCAPED, KEY);
            }
            self.node(value)?;
        }
        for (name, value) in &mut parts {
            name.drain(..PART.len());
            self.node(value)?;
        }
        Ok((!parts.is_empty()).then_some(Mark::Parts(parts)))
    }
}
