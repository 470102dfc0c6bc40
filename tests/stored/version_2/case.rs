//! A value, with what it writes and the way to open that again.

use std::fmt::Debug;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use nullable_core::{Attributes, Options};
use serde_json::Value;

use crate::Visitor;

#[derive(Clone, Copy, PartialEq)]
pub enum Output {
    TrustedText,
    TrustedTree,
    Text,
    Tree,
}

impl Output {
    pub const ALL: [Self; 4] = [Self::TrustedText, Self::TrustedTree, Self::Text, Self::Tree];

    /// The method that writes it, which is its key in the file.
    pub fn method(self) -> &'static str {
        match self {
            Self::TrustedText => "to_trusted_json_string",
            Self::TrustedTree => "to_trusted_json",
            Self::Text => "to_json_string",
            Self::Tree => "to_json",
        }
    }

    pub fn is_trusted(self) -> bool {
        matches!(self, Self::TrustedText | Self::TrustedTree)
    }

    fn of(self, value: &impl Attributes) -> String {
        match self {
            Self::TrustedText => value.to_trusted_json_string(),
            Self::TrustedTree => value.to_trusted_json().to_string(),
            Self::Text => value.to_json_string(),
            Self::Tree => value.to_json().to_string(),
        }
    }
}

enum Stored<'s> {
    Text(&'s str),
    Tree(Value),
}

type Opener = dyn Fn(Stored<'_>) -> Result<(), String>;

pub struct Case {
    pub name: String,
    /// What the value writes today, as text.
    pub written: [(Output, String); 4],
    opener: Box<Opener>,
}

impl Case {
    /// Says what went wrong, unless `text` opens as the value. A tree is opened as a `Value` too.
    pub fn open(&self, output: Output, text: &str) -> Result<(), String> {
        (self.opener)(Stored::Text(text))?;
        match output {
            Output::TrustedTree | Output::Tree => (self.opener)(Stored::Tree(text.parse().unwrap())),
            Output::TrustedText | Output::Text => Ok(()),
        }
    }
}

#[derive(Default)]
pub struct Cases(pub Vec<Case>);

impl Cases {
    fn add<T>(&mut self, name: &str, value: T, read: fn(Stored<'_>) -> Result<T, String>)
    where
        T: Attributes + PartialEq + Debug,
    {
        let written = Output::ALL.map(|output| (output, output.of(&value)));
        let opener = move |stored: Stored<'_>| match read(stored)? {
            opened if opened == value => Ok(()),
            opened => Err(format!("{opened:?} is not {value:?}")),
        };
        self.0.push(Case { name: name.to_owned(), written, opener: Box::new(opener) });
    }

    /// For a model with async checks, none of which has to wait.
    pub fn visit_awaited<T: Attributes + PartialEq + Debug + Send>(&mut self, name: &str, value: T) {
        self.add(name, value, |stored| {
            let options = Options::new().trusted();
            let read = match stored {
                Stored::Text(text) => at_once(T::parse_async_with(text, options)),
                Stored::Tree(tree) => at_once(T::parse_async_with(tree, options)),
            };
            read.map_err(|error| error.to_string())
        });
    }
}

impl Visitor for Cases {
    fn visit<T: Attributes + PartialEq + Debug>(&mut self, name: &str, value: T) {
        self.add(name, value, |stored| {
            let options = Options::new().trusted();
            let read = match stored {
                Stored::Text(text) => T::parse_with(text, options),
                Stored::Tree(tree) => T::parse_with(tree, options),
            };
            read.map_err(|errors| errors.to_string())
        });
    }
}

fn at_once<T>(future: impl Future<Output = T>) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("a check waits"),
    }
}
