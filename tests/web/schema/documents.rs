//! Documents near the edge of a schema, made by small seeded changes to some that fit it.

use serde_json::{Value, json};

const CHARACTERS: &str = "0123456789019aAfFzZkTx-_.:/@+ \t\n%[]\\\"éÉßİ٣\u{85}\u{a0}\u{feff}\u{212a}😀";

pub struct Mutator {
    state: u64,
    keys: Vec<String>,
    values: Vec<Value>,
}

fn nodes<'v>(value: &'v Value, pointer: String, all: &mut Vec<(String, &'v Value)>) {
    match value {
        Value::Array(items) => {
            items.iter().zip(0..).for_each(|(item, at)| nodes(item, format!("{pointer}/{at}"), all))
        }
        Value::Object(entries) => entries.iter().for_each(|(key, item)| {
            nodes(item, format!("{pointer}/{}", key.replace('~', "~0").replace('/', "~1")), all);
        }),
        _ => {}
    }
    all.push((pointer, value));
}

fn every_node(value: &Value) -> Vec<(String, &Value)> {
    let mut all = Vec::new();
    nodes(value, String::new(), &mut all);
    all
}

impl Mutator {
    /// It reuses the keys and the values of `samples`.
    pub fn new(samples: &Value) -> Self {
        let edges = json!([
            null,
            null,
            true,
            false,
            "",
            " ",
            "a",
            "1",
            [],
            {},
            0,
            1,
            -1,
            127,
            128,
            255,
            256,
            -129,
            65536,
            0.5,
            1e-60,
            -1e-60,
            3.5e38,
            -3.5e38,
            i64::MAX,
            i64::MIN,
            u64::MAX,
        ]);
        let mut values: Vec<_> = every_node(samples).into_iter().map(|(_, value)| value.clone()).collect();
        let mut keys: Vec<_> =
            values.iter().filter_map(Value::as_object).flat_map(|map| map.keys().cloned()).collect();
        keys.push("other".to_owned());
        values.extend(edges.as_array().unwrap().iter().cloned());
        Self { state: 0x9E37_79B9_7F4A_7C15, keys, values }
    }

    /// By xorshift, so that every run sees the same documents.
    pub fn below(&mut self, count: usize) -> usize {
        self.state ^= self.state << 13;
        self.state ^= self.state >> 7;
        self.state ^= self.state << 17;
        (self.state >> 16) as usize % count
    }

    pub fn changed(&mut self, document: &Value) -> Value {
        let all = every_node(document);
        let mut changed = document.clone();
        let pointer = &all[self.below(all.len())].0;
        self.change(changed.pointer_mut(pointer).unwrap());
        changed
    }

    fn value(&mut self) -> Value {
        let at = self.below(self.values.len());
        self.values[at].clone()
    }

    fn change(&mut self, node: &mut Value) {
        match (self.below(4), node) {
            (1.., Value::String(text)) => *text = self.retyped(text),
            (1.., Value::Number(number)) => *number = self.nudged(number),
            (1.., Value::Bool(flag)) => *flag = !*flag,
            (1, Value::Array(items)) => drop(items.pop()),
            (2, Value::Array(items)) if !items.is_empty() => {
                let at = self.below(items.len());
                items.push(self.changed(&items[at]));
            }
            (3, Value::Array(items)) => items.push(self.value()),
            (choice @ (1 | 2), Value::Object(entries)) if !entries.is_empty() => {
                let key = entries.keys().nth(self.below(entries.len())).unwrap().clone();
                let value =
                    if self.below(4) == 0 { entries.get(&key).cloned() } else { entries.remove(&key) };
                entries.extend(value.filter(|_| choice == 2).map(|value| (self.retyped(&key), value)));
            }
            (1.., Value::Object(entries)) => {
                let at = self.below(self.keys.len());
                entries.insert(self.keys[at].clone(), self.value());
            }
            (_, node) => *node = self.value(),
        }
    }

    fn retyped(&mut self, text: &str) -> String {
        let mut letters: Vec<char> = text.chars().collect();
        let at = self.below(letters.len() + 1);
        let other = CHARACTERS.chars().nth(self.below(CHARACTERS.chars().count())).unwrap();
        match (self.below(6), letters.get(at).copied()) {
            (0, Some(_)) => _ = letters.remove(at),
            (1, Some(_)) => letters[at] = other,
            (2..=4, Some('0'..='9')) => letters[at] = char::from(b'0' + self.below(10) as u8),
            (2, Some(letter)) => letters[at] = letter.to_ascii_uppercase(),
            (3, Some(letter)) => letters.insert(at, letter),
            _ => letters.insert(at, other),
        }
        letters.into_iter().collect()
    }

    fn nudged(&mut self, number: &serde_json::Number) -> serde_json::Number {
        let step = [1, -1, 2, -2, 5, -5, 100, 86_400][self.below(8)];
        let nudged = match number.as_i128() {
            Some(whole) => serde_json::Number::from_i128(whole + i128::from(step)),
            None => serde_json::Number::from_f64(number.as_f64().unwrap() + f64::from(step) / 8.0),
        };
        nudged.unwrap_or_else(|| number.clone())
    }
}
