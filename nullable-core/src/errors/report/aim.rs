//! Where the errors of a check go.

use crate::data::{Record, Segment};
use crate::errors::PathLevel;

#[derive(Clone, Copy)]
pub enum Aim {
    /// To the paths that they have, below the value.
    Value,
    /// To the fields of this record that they name.
    Model(Option<&'static Record>),
}

impl Aim {
    /// Lists an error of a model with the field that it names, under that field's wire name, or else last.
    #[cold]
    pub(super) fn direct(self, levels: &mut Vec<PathLevel>) {
        let Self::Model(record) = self else { return };
        let path = match levels.last().and_then(|level| level.segment.as_ref()) {
            Some(Segment::Key(name)) => record.and_then(|record| path_to(name, record)),
            Some(Segment::Index(_)) => return,
            None => None,
        };
        match path {
            Some(path) => drop(levels.splice(levels.len() - 1.., path)),
            None => levels.push(PathLevel::hidden(PathLevel::LAST)),
        }
    }
}

/// The levels to the field with this name, from the field up.
fn path_to(name: &str, record: &Record) -> Option<Vec<PathLevel>> {
    let mut fields = record.keys.iter().chain(record.parts.iter().map(|part| &part.key));
    let own =
        fields.find(|key| key.rust_name == name).or_else(|| record.keys.iter().find(|key| key.name == name));
    own.map(|key| vec![PathLevel::declared(key)]).or_else(|| {
        record.parts.iter().find_map(|part| {
            Some([path_to(name, part.record?)?, vec![PathLevel::declared(&part.key)]].concat())
        })
    })
}
