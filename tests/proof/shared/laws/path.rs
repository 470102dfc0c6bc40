//! Paths: their printed form, and what `get_attr` and `set_attr` do with them.

use nullable_core::{Attributes, Input, Path, Segment};
use serde_json::Value;

use super::model::stored;

/// A path reads back from its printed form, and its pointer leads serde_json to the same place.
pub fn prints_and_reads_back(path: &Path) {
    let printed = path.to_string();
    assert!(!printed.contains(char::is_control), "{printed:?}");
    assert_eq!(printed.parse::<Path>().as_ref(), Ok(path));
    if path.segments().len() <= 128 {
        let tree = path.segments().iter().rfold(Value::Bool(true), |inner, segment| match segment {
            Segment::Key(key) => Value::from_iter([(key.clone(), inner)]),
            Segment::Index(index) => Value::from_iter([(index.to_string(), inner)]),
        });
        assert_eq!(tree.pointer(&path.pointer()), Some(&Value::Bool(true)));
    }
}

/// Says whether `value` was assigned.
pub fn assignment_is_all_or_nothing(path: &str, value: &Input) -> bool {
    let mut model = stored().clone();
    if let Err(errors) = model.set_attr(path, value) {
        super::errors_are_inert(&errors);
        assert_eq!(&model, stored());
        return false;
    }
    prints_and_reads_back(&path.parse().unwrap());
    let assigned = model.clone();
    assert_eq!(model.set_attr(path, value), Ok(()));
    assert_eq!(model, assigned, "a second time changes nothing");
    true
}

/// `get_attr` finds what the path's pointer finds in the model's JSON.
pub fn finds_what_its_pointer_finds(text: &str) {
    let found = stored().get_attr(text);
    let Ok(path) = text.parse::<Path>() else { return assert_eq!(found, None) };
    prints_and_reads_back(&path);
    if let Some(expected) = stored().to_json().pointer(&path.pointer()) {
        assert_eq!(found.map(Value::from).as_ref(), Some(expected));
    }
}
