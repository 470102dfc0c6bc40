//! The read-only values of a stored object, found by writing it with them and without.

use std::any::Any;
use std::collections::HashMap;
use std::rc::Rc;

use crate::data::{Input, Output, OutputOnlyKeys, Path, Segment, differences};
use crate::wire::Writer;

/// What a stored object held, before a patch had other fields built in it.
#[derive(Default)]
pub struct PreviousObject {
    pub carried: HashMap<String, CarriedValue>,
    /// Whether a read-only field may be given its first value, if it cannot do without one.
    pub allows_creation: bool,
}

/// A value that is read-only, or holds one that is, and so passes to a new field with the same key.
pub struct CarriedValue {
    /// As it reads back.
    pub stored: Input,
    /// As a client sees it. `None` if it is write-only.
    pub shown: Option<Input>,
    /// A clone, which has what is never written too.
    pub original: Option<Box<dyn Any>>,
    /// What it holds, unless it is read-only as a whole.
    pub within: Option<Rc<PreviousObject>>,
    /// The parts of it that no client can have set.
    pub output_only: Vec<Path>,
}

/// Where a value has more than a client has supplied.
pub fn output_only_paths(stored: &Input, supplied: Option<&Input>) -> Vec<Path> {
    let mut paths = Vec::new();
    differences(Some(stored), supplied, &mut Path::default(), &mut paths);
    paths
}

fn entries(tree: Option<&Input>) -> HashMap<&str, &Input> {
    tree.and_then(Input::as_object).into_iter().flatten().map(|(key, value)| (&**key, value)).collect()
}

impl PreviousObject {
    /// `under` is the key of the object within what `write` writes, if it is not the whole.
    pub(crate) fn of(write: &dyn Fn(&mut Writer), under: Option<&str>) -> Self {
        let mut originals = Vec::new();
        let trees = [Output::Stored, Output::Supplied, Output::Writable, Output::Visible].map(|output| {
            Writer::tree(output, |writer| {
                write(writer);
                originals.append(&mut writer.left_out);
            })
        });
        let mut previous =
            Self::of_trees(trees.each_ref().map(|tree| under.map_or(Some(tree), |key| tree.get(key))));
        for original in
            originals.into_iter().filter(|original| original.depth == usize::from(under.is_some()))
        {
            previous
                .carried
                .entry(original.key.to_owned())
                .and_modify(|carried| carried.original = Some(original.value));
        }
        previous
    }

    fn of_trees(trees: [Option<&Input>; 4]) -> Self {
        let trees = trees.map(entries);
        let carried = trees[0].iter().filter_map(|(key, stored)| {
            let below @ [_, supplied, writable, shown] =
                trees.each_ref().map(|entries| entries.get(key).copied());
            let carried = || CarriedValue {
                stored: (*stored).clone(),
                shown: shown.cloned(),
                original: None,
                within: writable.map(|_| Self::of_trees(below).into()),
                output_only: output_only_paths(stored, supplied),
            };
            (writable != Some(stored)).then(|| ((*key).to_owned(), carried()))
        });
        Self { carried: carried.collect(), allows_creation: true }
    }

    /// What it held under the keys that have `prefix`.
    pub(crate) fn behind(&self, prefix: &str) -> Self {
        let carried = self.carried.iter().filter_map(
            |(key, CarriedValue { stored, shown, within, output_only, .. })| {
                let carried = CarriedValue {
                    stored: stored.clone(),
                    shown: shown.clone(),
                    original: None,
                    within: within.clone(),
                    output_only: output_only.clone(),
                };
                Some((key.strip_prefix(prefix)?.to_owned(), carried))
            },
        );
        Self { carried: carried.collect(), ..*self }
    }

    /// Where `after`, as a client sees it, has something else in the place of a read-only value.
    pub(crate) fn changes_in(&self, after: Option<&Input>, trust: OutputOnlyKeys) -> Vec<Path> {
        let mut paths = Vec::new();
        for (key, after) in entries(after) {
            let below = match self.carried.get(key) {
                Some(CarriedValue { within: Some(within), .. }) => within.changes_in(Some(after), trust),
                Some(carried) if carried.is_guarded(trust) && !carried.shows_as(after) => {
                    vec![Path::default()]
                }
                _ => continue,
            };
            paths.extend(
                below
                    .into_iter()
                    .map(|path| [Segment::Key(key.to_owned())].into_iter().chain(path.0).collect()),
            );
        }
        paths
    }
}

impl CarriedValue {
    pub(crate) fn is_wholly_output_only(&self) -> bool {
        self.output_only.iter().any(Path::is_empty)
    }
    /// Whether a patch may only restate it.
    pub(crate) fn is_guarded(&self, trust: OutputOnlyKeys) -> bool {
        self.is_read_only() && !(trust == OutputOnlyKeys::Trusted && self.is_wholly_output_only())
    }

    pub(crate) fn is_read_only(&self) -> bool {
        self.within.is_none()
    }

    /// Whether `value` says nothing, or the same, be it as text.
    pub(crate) fn shows_as(&self, value: &Input) -> bool {
        let text = |value: &Input| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        value.is_undefined()
            || self.shown.as_ref().is_none_or(|shown| shown == value || text(shown) == text(value))
    }
}
