//! One change to a document, at a random place.

use nullable_core::{Input, input};

fn size(tree: &Input) -> usize {
    let items = tree.as_array().into_iter().flatten();
    1 + items.chain(tree.as_object().into_iter().flatten().map(|(_, value)| value)).map(size).sum::<usize>()
}

fn other_value(random: &mut fastrand::Rng) -> Input {
    let values = input!([
        null, null, true, 0, (-1), 1.5, 300, 1e30, 18446744073709551615_u64, "", "1", "true", "é", "GET", "2024-03-01",
        "2018-01-26T15:58:33.475+0000", [], {}, [null], ["a"], [1, 2], {"a": "b"}, {"a": null}, {"a": ["b"]}, [{}]
    ]);
    random.choice(values.as_array().unwrap()).unwrap().clone()
}

pub fn damaged(tree: &Input, random: &mut fastrand::Rng) -> Input {
    changed(tree, &mut random.usize(..size(tree)).cast_signed(), random)
}

fn changed(tree: &Input, place: &mut isize, random: &mut fastrand::Rng) -> Input {
    *place -= 1;
    match (tree, *place == -1) {
        (Input::Array(items), false) => {
            Input::Array(items.iter().map(|item| changed(item, place, random)).collect())
        }
        (Input::Object(entries), false) => {
            Input::Object(entries.iter().map(|(key, value)| (key, changed(value, place, random))).collect())
        }
        (_, false) => tree.clone(),
        (Input::Object(entries), true) if !entries.is_empty() && random.u8(..5) > 0 => {
            let (mut entries, at) =
                (entries.iter().cloned().collect::<Vec<_>>(), random.usize(..entries.len()));
            match random.u8(..6) {
                0 => entries.push(("unknown".to_owned(), other_value(random))),
                1 => entries.push(entries[at].clone()),
                2 => entries[at].0.make_ascii_uppercase(),
                3 => random.shuffle(&mut entries),
                _ => drop(entries.remove(at)),
            }
            Input::Object(entries.into_iter().collect())
        }
        (Input::Number(_) | Input::Bool(_), true) if random.bool() => tree.to_string().into(),
        (_, true) => other_value(random),
    }
}
