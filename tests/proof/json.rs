//! Generates JSON, and text that is nearly JSON.

use nullable_core::Input;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::cases::matching;

/// Runs of plain letters around the characters that scanning must stop at, and their neighbours.
pub fn text() -> impl Strategy<Value = String> + Clone {
    let special: Vec<_> =
        "\"\\/\0\u{8}\t\n\u{c}\r\u{1b}\u{1f} !#[]{},:\u{7f}\u{80}¢Üé\u{2028}\u{ffff}😀".chars().collect();
    let character =
        prop_oneof![8 => proptest::char::range('a', 'z'), 2 => select(special), 1 => any::<char>()];
    vec(character, 0..28).prop_map(String::from_iter)
}

/// A number in JSON's grammar, often at the edge of a type or of a short cut.
pub fn number() -> BoxedStrategy<String> {
    let edges = [7, 8, 15, 16, 24, 31, 32, 53, 63, 64, 126].map(|power| 1i128 << power);
    prop_oneof![
        matching("-?(0|[1-9][0-9]{0,2})"),
        matching("-?[1-9][0-9]{13,20}"),
        matching("-?(0|[1-9][0-9]{0,9})\\.[0-9]{1,12}"),
        matching("-?(0|[1-9][0-9]{0,24})(\\.[0-9]{1,24})?[eE][+-]?[0-9]{1,3}"),
        (select(edges.to_vec()), select(&[1, -1]), -1..=1i128)
            .prop_map(|(edge, sign, step)| (edge * sign + step).to_string()),
        finite_float().prop_map(|float| format!("{float:?}")),
    ]
    .boxed()
}

pub fn finite_float() -> impl Strategy<Value = f64> + Clone {
    any::<u64>().prop_map(f64::from_bits).prop_filter("finite", |float| float.is_finite())
}

pub fn tree() -> BoxedStrategy<Input> {
    let leaf = prop_oneof![
        Just(Input::Null),
        any::<bool>().prop_map(Input::from),
        number().prop_map(|number| number.parse().unwrap()),
        text().prop_map(Input::from),
    ];
    leaf.prop_recursive(4, 16, 4, |inner| {
        let key = prop_oneof![text(), select(&["a", "b"]).prop_map(String::from)];
        prop_oneof![
            vec(inner.clone(), 0..4).prop_map(Input::Array),
            vec((key, inner), 0..4).prop_map(|entries| Input::Object(entries.into_iter().collect())),
        ]
    })
    .boxed()
}

/// One of the many ways to write a tree: the spaces between tokens, and which characters are escaped.
#[derive(Clone, Debug)]
pub struct Layout {
    spaces: Vec<String>,
    escape_every: usize,
}

pub fn layout() -> impl Strategy<Value = Layout> {
    let space = prop_oneof![3 => Just(String::new()), 1 => matching("[ \t\r\n]{1,2} {0,19}")];
    (vec(space, 1..6), select(&[1, 7, usize::MAX, usize::MAX]))
        .prop_map(|(spaces, escape_every)| Layout { spaces, escape_every })
}

impl Layout {
    pub fn write(&self, tree: &Input) -> String {
        let mut tokens = vec![String::new()];
        self.add_tokens(tree, &mut tokens);
        tokens
            .iter()
            .zip(self.spaces.iter().cycle())
            .flat_map(|(token, space)| [token.as_str(), space])
            .collect()
    }

    fn add_tokens(&self, tree: &Input, tokens: &mut Vec<String>) {
        let (brackets, children): (_, Vec<_>) = match tree {
            Input::Array(items) => (["[", "]"], items.iter().map(|item| (None, item)).collect()),
            Input::Object(entries) => {
                (["{", "}"], entries.iter().map(|(key, value)| (Some(key), value)).collect())
            }
            Input::String(text) => return tokens.push(self.quoted(text)),
            Input::Undefined => return tokens.push("null".into()),
            _ => return tokens.push(format!("{tree:?}")),
        };
        tokens.push(brackets[0].into());
        for (position, (key, child)) in children.into_iter().enumerate() {
            tokens.extend((position > 0).then(|| ",".into()));
            tokens.extend(key.into_iter().flat_map(|key| [self.quoted(key), ":".into()]));
            self.add_tokens(child, tokens);
        }
        tokens.push(brackets[1].into());
    }

    fn quoted(&self, text: &str) -> String {
        if self.escape_every > text.len() {
            return serde_json::to_string(text).unwrap();
        }
        let characters = text.chars().zip(1..).map(|(character, position): (_, usize)| match character {
            '/' => "\\/".into(),
            _ if position.is_multiple_of(self.escape_every) || matches!(character, ..' ' | '"' | '\\') => {
                character.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04X}")).collect()
            }
            _ => character.to_string(),
        });
        format!("\"{}\"", characters.collect::<String>())
    }
}

/// Half of `texts` as they are, and half with a slip: cut off, or with bytes put in or taken out.
pub fn damaged(texts: impl Strategy<Value = String>) -> impl Strategy<Value = Vec<u8>> {
    let scraps = r#"" \ , : [ ] { } - + . e 0 1 \u \ud83d \udc00 \u00 \x null tru // '"#;
    let scrap = prop_oneof![
        select(scraps.split(' ').map(Vec::from).collect::<Vec<_>>()),
        vec(any::<u8>(), 0..2),
        (0..=b' ').prop_map(|byte| vec![byte]),
    ];
    let slip = (any::<Index>(), select(&[0, 0, 1, 1, 2, usize::MAX]), scrap);
    (texts, proptest::option::of(slip)).prop_map(|(text, slip)| {
        let mut bytes = text.into_bytes();
        if let Some((place, removed, scrap)) = slip {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..start.saturating_add(removed).min(bytes.len()), scrap);
        }
        bytes
    })
}

pub fn written(trees: impl Strategy<Value = Input>) -> impl Strategy<Value = String> {
    (trees, layout()).prop_map(|(tree, layout)| layout.write(&tree))
}
