//! The functions that a module of schemas needs, out of `prelude.ts`. Blank lines part them there.

use std::collections::BTreeSet;

const SOURCE: &str = include_str!("prelude.ts");

/// Those that were named.
#[derive(Default)]
pub struct Prelude(BTreeSet<&'static str>);

fn words(code: &'static str) -> impl Iterator<Item = &'static str> {
    let lines = code.lines().filter(|line| !line.trim_start().starts_with(['/', '*']));
    lines.flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric()))
}

impl Prelude {
    pub fn named(&mut self, name: &'static str) -> &'static str {
        self.0.insert(name);
        name
    }

    /// Those, and all that they call. Each stands after the ones that it calls.
    pub fn text(&self) -> String {
        let mut needed = self.0.clone();
        let mut kept = Vec::new();
        for function in SOURCE.trim_end().rsplit("\n\n") {
            // The name follows `function` or `type`.
            if words(function).nth(1).is_some_and(|name| needed.contains(name)) {
                needed.extend(words(function));
                kept.push(format!("\n{function}\n"));
            }
        }
        kept.into_iter().rev().collect()
    }
}
