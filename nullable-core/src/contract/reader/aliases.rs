//! Keys that come under another name than their own, which the paths of errors must then have too.

use super::Reader;
use crate::data::Key;

/// Goes through the input here again, and puts the names that were sent into the report's paths.
pub type UseSentNames = fn(&mut Reader<'_>);

/// A model that declares other names brings the code for them, so that no other program links it.
#[derive(Clone, Copy)]
pub enum Aliases {
    Undeclared,
    Declared(UseSentNames),
    /// The input has used one.
    Met(UseSentNames),
}

impl Reader<'_> {
    /// Whether `sent` is a name of `key`. An alias is noted for the paths of errors.
    pub(crate) fn matches(&mut self, key: &Key, sent: &str) -> bool {
        let answers = key.answers_to(sent, self.cursor.dialect());
        if answers
            && sent != key.name
            && let Aliases::Declared(use_sent_names) = self.aliases
        {
            self.aliases = Aliases::Met(use_sent_names);
        }
        answers
    }
}
