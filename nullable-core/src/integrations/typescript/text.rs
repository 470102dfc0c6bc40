//! Text from the source as TypeScript, in which it stays text.

use crate::Input;
use crate::describe::Annotations;

/// Any JSON. It cannot end a line, nor a `<script>` that it stands in.
pub fn literal(value: impl Into<Input>) -> String {
    value
        .into()
        .to_string()
        .replace('<', "\\u003c")
        .replace('\u{2028}', "\\u2028")
        .replace('\u{2029}', "\\u2029")
}

/// The key of an object's member. A bare or quoted `__proto__` would set its prototype.
pub fn key(name: &str) -> String {
    let is_word = name.starts_with(|c: char| !c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    match name {
        "__proto__" => format!("[{}]", literal(name)),
        _ if is_word => name.to_owned(),
        _ => literal(name),
    }
}

/// A doc comment with its line break, or nothing. `unchecked` is what the server alone checks.
pub fn comment(docs: &str, annotations: &Annotations, unchecked: &[String]) -> String {
    // With a backslash before it, an `@` of the source starts no tag and no directive.
    let prose = |text: &str| text.replace('@', "\\@");
    let mut paragraphs: Vec<_> =
        annotations.title.into_iter().chain([docs]).filter(|text| !text.is_empty()).map(prose).collect();
    paragraphs.extend(
        (!unchecked.is_empty()).then(|| prose(&format!("Left to the server: {}.", unchecked.join("; ")))),
    );
    paragraphs.extend(annotations.examples.iter().map(|example| format!("@example {}", literal(example))));
    paragraphs.extend(annotations.is_deprecated.then(|| "@deprecated".to_owned()));
    let text = paragraphs.join("\n\n").replace("*/", "*\\/").replace("</", "<\\/");
    match text.split(['\n', '\r', '\u{2028}', '\u{2029}']).collect::<Vec<_>>()[..] {
        [""] => String::new(),
        [line] => format!("/** {line} */\n"),
        ref lines => format!(
            "/**\n{} */\n",
            String::from_iter(lines.iter().map(|line| format!(" * {line}").trim_end().to_owned() + "\n"))
        ),
    }
}

/// `lines` between braces, or brackets, and indented.
pub fn block([open, close]: [char; 2], lines: impl IntoIterator<Item = String>) -> String {
    let indented =
        String::from_iter(lines.into_iter().map(|line| format!("  {}\n", line.replace('\n', "\n  "))));
    if indented.is_empty() { format!("{open}{close}") } else { format!("{open}\n{indented}{close}") }
}
