//! Finds out whether a value writes anything but null or undefined.

use super::{Notes, Tree, Writer};
use crate::data::{Input, Number, Output, State};

/// The state that the first token stands for. It keeps nothing else.
#[derive(Default)]
struct FirstToken(Option<Option<State>>);

impl FirstToken {
    fn note(&mut self, state: Option<State>) {
        self.0.get_or_insert(state);
    }
}

impl Writer<'_> {
    /// The state that all which `write` writes would be taken for, if any.
    pub(crate) fn state_of(write: &dyn Fn(&mut Writer<'_>)) -> Option<State> {
        let mut first = FirstToken::default();
        write(&mut Writer::on_tree(Output::Identity, &mut first));
        first.0.flatten()
    }
}

macro_rules! values {
    ($($method:ident($($parameter:ty),*);)*) => {$(
        fn $method(&mut self $(, _: $parameter)*) {
            self.note(None);
        }
    )*};
}

impl Tree for FirstToken {
    fn null(&mut self) {
        self.note(Some(State::Null));
    }

    fn undefined(&mut self) {
        self.note(Some(State::Undefined));
    }

    fn verbatim(&mut self, value: Input) {
        match value {
            Input::Null => self.null(),
            Input::Undefined => self.undefined(),
            _ => self.note(None),
        }
    }

    values! {
        bool(bool);
        integer(Number);
        number(Number);
        text(&str);
        key(&str);
        declared_key(&'static str);
        key_from(&mut dyn FnMut(&mut Writer<'_>));
        open_list();
        open_object();
        close();
        end_prefix(usize, &str);
    }

    fn begin_prefix(&mut self) -> usize {
        0
    }

    fn notes(&mut self) -> Option<&mut dyn Notes> {
        None
    }
}
