//! A good and a bad input, each through `new`, `validate` and `to_json`.
//!
//! ```text
//! cargo run --example quickstart
//! ```

use std::io::{self, Write};

use nullable_core::{Attributes, Field};

#[derive(Attributes, Debug)]
struct User {
    #[attr(required, min_length = 2)]
    name: Field<String>,
    #[attr(nullable, default = "anon")]
    nickname: Field<String>,
    #[attr(default = 18, max = 130)]
    age: u8,
}

fn show(out: &mut impl Write, title: &str, input: &str) -> io::Result<()> {
    writeln!(out, "{title}\n  input     {input}")?;
    let user = match User::new(input) {
        Ok(user) => user,
        Err(errors) => return errors.iter().try_for_each(|error| writeln!(out, "  new       {error}")),
    };
    writeln!(out, "  new       {user:?}")?;
    match user.validate() {
        Ok(()) => writeln!(out, "  validate  ok")?,
        Err(errors) => errors.iter().try_for_each(|error| writeln!(out, "  validate  {error}"))?,
    }
    writeln!(out, "  to_json   {}", user.to_json())
}

fn main() -> io::Result<()> {
    let inputs = [
        (
            "Good: null is kept, and \"36\" becomes a number",
            r#"{"name": "Ada", "nickname": null, "age": "36"}"#,
        ),
        ("Bad: `new` stores it, and `validate` lists every fault", r#"{"name": null, "age": 200}"#),
        ("Bad: `new` fails, because a `u8` cannot hold it", r#"{"name": "Ada", "age": "old"}"#),
    ];
    match inputs.iter().try_for_each(|(title, input)| show(&mut io::stdout(), title, input)) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}
