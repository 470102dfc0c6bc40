//! A value, with what it writes and the way to open that again.

use std::fmt::Debug;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use nullable_core::{Attributes, Input, Options, Source};
use serde_json::Value;

use crate::Visitor;

const HAS_EVERY_TYPE: bool = cfg!(all(
    feature = "decimal",
    feature = "indexmap",
    feature = "jiff",
    feature = "multipart",
    feature = "time",
    feature = "url",
    feature = "uuid",
));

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

/// The calls that open what was stored.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Opening {
    FromTrustedJson,
    ParseTrusted,
}

type Opener = dyn Fn(Opening, &dyn Source) -> Result<(), String>;

pub struct Case {
    pub name: String,
    /// What the value writes today, as text.
    pub written: [(Output, String); 4],
    opener: Box<Opener>,
}

impl Case {
    /// Says what went wrong, unless `text` opens as the value. A tree is opened as a `Value` too.
    pub fn open(&self, opening: Opening, output: Output, text: &str) -> Result<(), String> {
        (self.opener)(opening, &text)?;
        match output {
            Output::TrustedTree | Output::Tree => (self.opener)(opening, &text.parse::<Value>().unwrap()),
            Output::TrustedText | Output::Text => Ok(()),
        }
    }

    /// `trusted()` reads input, so it hashes a hash, gives null its default, and refuses an invalid record. Every
    /// other case opens both ways.
    fn openings(&self) -> &'static [Opening] {
        match self.name.as_str() {
            "transformed_secret" | "not_as_displayed" | "marked_states" | "marked_floats"
            | "marked_trees" | "part_apart" => &[Opening::FromTrustedJson],
            _ => &[Opening::FromTrustedJson, Opening::ParseTrusted],
        }
    }
}

#[derive(Default)]
pub struct Cases(pub Vec<Case>);

impl Cases {
    fn add<T>(&mut self, name: &str, value: T, parse: fn(&dyn Source) -> Result<T, String>)
    where
        T: Attributes + PartialEq + Debug,
    {
        let written = Output::ALL.map(|output| (output, output.of(&value)));
        let opener = move |opening, stored: &dyn Source| {
            let opened = match opening {
                Opening::FromTrustedJson => {
                    T::from_trusted_json(stored).map_err(|errors| errors.to_string())?
                }
                Opening::ParseTrusted => parse(stored)?,
            };
            // NaN equals nothing, but prints alike.
            let is_same = opened == value || format!("{opened:?}") == format!("{value:?}");
            if is_same { Ok(()) } else { Err(format!("{opened:?} is not {value:?}")) }
        };
        self.0.push(Case { name: name.to_owned(), written, opener: Box::new(opener) });
    }

    /// For a model with async checks, none of which has to wait.
    pub fn visit_awaited<T: Attributes + PartialEq + Debug + Send>(&mut self, name: &str, value: T) {
        self.add(name, value, |stored| {
            at_once(T::parse_async_with(stored, Options::new().trusted())).map_err(|error| error.to_string())
        });
    }

    /// Prints the file of these cases.
    pub fn record(&self) {
        println!();
        for case in &self.0 {
            // What a client sees lacks the secrets, so it is kept only where the release could open it.
            let is_kept = |(output, text): &&(Output, String)| {
                output.is_trusted() || case.open(Opening::ParseTrusted, *output, text).is_ok()
            };
            let entries = case
                .written
                .iter()
                .filter(is_kept)
                .map(|(output, text)| format!(r#","{}":{text}"#, output.method()));
            println!(r#"{{"case":"{}"{}}}"#, case.name, String::from_iter(entries));
        }
    }

    /// Calls `check` with each case, each way that `file` has it stored, and the text of that.
    pub fn for_each_in(&self, file: &str, mut check: impl FnMut(&Case, Output, &str)) {
        let lines: Vec<Input> = file.lines().map(|line| line.parse().unwrap()).collect();
        if HAS_EVERY_TYPE {
            assert_eq!(self.0.len(), lines.len(), "each line of the file needs its case");
        }
        for case in &self.0 {
            let is_own = |line: &&Input| line.get("case").and_then(Input::as_str) == Some(&case.name);
            let line = lines.iter().find(is_own).expect(&case.name);
            for output in Output::ALL {
                match line.get(output.method()) {
                    Some(stored) => check(case, output, &stored.to_string()),
                    None => assert!(!output.is_trusted(), "{} lacks {}", case.name, output.method()),
                }
            }
        }
    }

    pub fn assert_open_whole(&self, file: &str) {
        self.for_each_in(file, |case, output, stored| {
            for &opening in case.openings() {
                let (name, method) = (&case.name, output.method());
                assert_eq!(
                    case.open(opening, output, stored),
                    Ok(()),
                    "{name}: {opening:?} of {method}: {stored}"
                );
            }
        });
    }
}

impl Visitor for Cases {
    fn visit<T: Attributes + PartialEq + Debug>(&mut self, name: &str, value: T) {
        self.add(name, value, |stored| {
            T::parse_with(stored, Options::new().trusted()).map_err(|errors| errors.to_string())
        });
    }
}

fn at_once<T>(future: impl Future<Output = T>) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("a check waits"),
    }
}
