//! Indents compact JSON, so that the writer itself has no layout to mind.

use crate::wire::scan;

pub fn indent(text: &str) -> String {
    let compact = text.as_bytes();
    let mut pretty = String::with_capacity(compact.len() * 2);
    let new_line = |pretty: &mut String, depth: usize| {
        pretty.push('\n');
        pretty.extend(std::iter::repeat_n("  ", depth));
    };
    let mut at = 0;
    let mut depth = 0;
    while at < compact.len() {
        let end = match &compact[at..] {
            [b'"', ..] => scan::string_end(compact, at + 1).map_or(compact.len(), |quote| quote + 1),
            [b'[', b']', ..] | [b'{', b'}', ..] => at + 2,
            [b'[' | b']' | b'{' | b'}' | b',' | b':', ..] => at + 1,
            scalar => {
                at + scalar.iter().position(|byte| matches!(byte, b',' | b']' | b'}')).unwrap_or(scalar.len())
            }
        };
        let token = &compact[at..end];
        if let b"]" | b"}" = token {
            depth -= 1;
            new_line(&mut pretty, depth);
        }
        pretty.push_str(&text[at..end]);
        match token {
            b"[" | b"{" => {
                depth += 1;
                new_line(&mut pretty, depth);
            }
            b"," => new_line(&mut pretty, depth),
            b":" => pretty.push(' '),
            _ => {}
        }
        at = end;
    }
    pretty
}
