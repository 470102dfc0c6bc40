//! Indents compact JSON, so that the writer itself has no layout to mind.

use crate::wire::scan;

pub fn indent(compact: &[u8]) -> Vec<u8> {
    let mut pretty = Vec::with_capacity(compact.len() * 2);
    let new_line = |pretty: &mut Vec<u8>, depth: usize| {
        pretty.push(b'\n');
        pretty.resize(pretty.len() + depth * 2, b' ');
    };
    let (mut at, mut depth) = (0, 0);
    while at < compact.len() {
        let end = match &compact[at..] {
            [b'"', ..] => scan::string_end(compact, at + 1).map_or(compact.len(), |quote| quote + 1),
            [b'[', b']', ..] | [b'{', b'}', ..] => at + 2,
            _ => at + 1,
        };
        let token = &compact[at..end];
        if let b"]" | b"}" = token {
            depth -= 1;
            new_line(&mut pretty, depth);
        }
        pretty.extend_from_slice(token);
        match token {
            b"[" | b"{" => {
                depth += 1;
                new_line(&mut pretty, depth);
            }
            b"," => new_line(&mut pretty, depth),
            b":" => pretty.push(b' '),
            _ => {}
        }
        at = end;
    }
    pretty
}
