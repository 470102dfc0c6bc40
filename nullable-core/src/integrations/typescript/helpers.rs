//! The functions that a module of schemas needs, out of `helpers.ts`. Blank lines part them there.

use std::collections::BTreeSet;

const SOURCE: &str = include_str!("helpers.ts");

/// Those that were named.
#[derive(Default)]
pub struct Helpers(BTreeSet<&'static str>);

fn words(code: &'static str) -> impl Iterator<Item = &'static str> {
    let lines = code.lines().filter(|line| !line.trim_start().starts_with(['/', '*']));
    lines.flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric()))
}

impl Helpers {
    pub fn named(&mut self, name: &'static str) -> &'static str {
        self.0.insert(name);
        name
    }

    /// Those, and all that they call. Each stands after the ones that it calls.
    pub fn text(&self) -> String {
        let (mut needed, mut kept) = (self.0.clone(), Vec::new());
        for helper in SOURCE.trim_end().rsplit("\n\n") {
            // The name follows `function` or `type`.
            if words(helper).nth(1).is_some_and(|name| needed.contains(name)) {
                needed.extend(words(helper));
                kept.push(format!("\n{helper}\n"));
            }
        }
        kept.into_iter().rev().collect()
    }
}
