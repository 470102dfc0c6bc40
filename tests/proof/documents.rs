//! Generates input for the model: parts of a valid document, with a few changes at random places.

use nullable_core::{Input, Path, Segment, input};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::cases::matching;
use crate::json;

#[derive(Clone, Debug)]
pub enum Change {
    Replace(Input),
    /// Writes a scalar as text, which coercion should undo.
    Quote,
    Remove,
    Repeat,
    Rename(String),
    Add(String, Input),
    ReverseSiblings,
}

/// Values that some field takes, or nearly takes.
fn likely_values() -> Vec<Input> {
    let values = input!([
        0, 1, 2, 3, 42.0, 1.5, 101, 256, true, false, "", " ", "-", " 4 ", "1e2", "1.000", "no", "ab", "99999",
        " Eve@Example.com ", "2024-02-29", "2023-02-29", "2025-06-01 08:30", "0000-01-01T00:00:00+01:00",
        "2016-12-31T23:59:60Z", "Fri, 1 Mar 2024 12:30:00 -0500", "01/02/2023", "08:30", 1700000000123_i64,
        "340282366920938463463374607431768211455",
        "unit", "dot", "at", "group", "stop", "go", "turn", [], {}, [1, 1], [3, "4"], [null], {"zip": 12345},
        {"type": "dot"}, {"of": [{"type": "dot"}], "type": "group"}, {"c": "30", "t": "go"}, {"t": "stop"},
        {"c": [1, 2], "t": "turn"}, {"one": 1}, {"unit": null}, {"id": 3, "next": {"id": 4}}
    ]);
    values.as_array().unwrap().to_vec()
}

pub fn value() -> BoxedStrategy<Input> {
    let state = select(vec![Input::Null, Input::Null, Input::Undefined]);
    prop_oneof![4 => select(likely_values()), 2 => state, 1 => json::tree()].boxed()
}

fn change() -> impl Strategy<Value = Change> {
    let known =
        select(&["zip", "zip_code", "zipCode", "ID", "type", "t", "c", "one", "07", "x", "serial", "share"]);
    let key = prop_oneof![3 => known.prop_map(String::from), 1 => json::text()];
    prop_oneof![
        8 => value().prop_map(Change::Replace),
        2 => Just(Change::Quote),
        3 => Just(Change::Remove),
        1 => Just(Change::Repeat),
        1 => key.clone().prop_map(Change::Rename),
        1 => (key, value()).prop_map(|(key, value)| Change::Add(key, value)),
        2 => Just(Change::ReverseSiblings),
    ]
}

fn children(tree: &Input) -> Vec<(Segment, &Input)> {
    match tree {
        Input::Array(items) => (0..).map(Segment::Index).zip(items).collect(),
        Input::Object(entries) => {
            entries.iter().map(|(key, value)| (Segment::Key(key.clone()), value)).collect()
        }
        _ => Vec::new(),
    }
}

/// The way to each value in `tree`, but for the whole.
fn routes(tree: &Input) -> Vec<Vec<Segment>> {
    let below = |(segment, child): (Segment, _)| {
        let mut routes = routes(child);
        routes.push(Vec::new());
        routes.iter_mut().for_each(|route| route.insert(0, segment.clone()));
        routes
    };
    children(tree).into_iter().flat_map(below).collect()
}

/// A route through a repeated key may lead nowhere, and then changes nothing.
fn changed(tree: &Input, route: &[Segment], change: Change) -> Input {
    let mut entries: Vec<_> =
        children(tree).into_iter().map(|(segment, child)| (segment, child.clone())).collect();
    let Some(at) = entries.iter().position(|entry| entry.0 == route[0]) else { return tree.clone() };
    match change {
        _ if route.len() > 1 => entries[at].1 = changed(&entries[at].1, &route[1..], change),
        Change::Replace(value) => entries[at].1 = value,
        Change::Quote if entries[at].1.as_str().is_some() => {}
        Change::Quote => entries[at].1 = entries[at].1.to_string().into(),
        Change::Remove => drop(entries.remove(at)),
        Change::Repeat => entries.push(entries[at].clone()),
        Change::Rename(key) => entries[at].0 = Segment::Key(key),
        Change::Add(key, value) => entries.insert(at, (Segment::Key(key), value)),
        Change::ReverseSiblings => entries.reverse(),
    }
    if tree.as_array().is_some() {
        return Input::Array(entries.into_iter().map(|entry| entry.1).collect());
    }
    let keyed = entries.into_iter().filter_map(|entry| match entry {
        (Segment::Key(key), value) => Some((key, value)),
        (Segment::Index(_), _) => None,
    });
    Input::Object(keyed.collect())
}

fn stored() -> Input {
    include_str!("shared/stored.json").parse().unwrap()
}

pub fn document() -> impl Strategy<Value = Input> {
    let parts = stored().as_object().unwrap().clone();
    let kept = vec(proptest::bool::weighted(0.3), parts.len());
    (kept, vec((any::<Index>(), change()), 0..4)).prop_map(move |(kept, changes)| {
        let parts = parts.iter().zip(kept).filter(|((key, _), kept)| *kept || key == "id");
        let valid = Input::Object(parts.map(|(part, _)| part.clone()).collect());
        with_changes(valid, changes)
    })
}

pub fn with_changes(tree: Input, changes: Vec<(Index, Change)>) -> Input {
    changes.into_iter().fold(tree, |tree, (place, change)| match routes(&tree).as_slice() {
        [] => tree,
        routes => changed(&tree, place.get::<Vec<_>>(routes), change),
    })
}

/// A path into the stored model, now and then with one more step.
pub fn path() -> impl Strategy<Value = Path> {
    (select(routes(&stored())), proptest::option::weighted(0.2, segment()))
        .prop_map(|(route, step)| route.into_iter().chain(step).collect())
}

pub fn segment() -> impl Strategy<Value = Segment> {
    prop_oneof![
        json::text().prop_map(Segment::Key),
        matching("[ ~/01.\\[\\]\"]{0,3}").prop_map(Segment::Key),
        prop_oneof![0..3usize, any::<usize>()].prop_map(Segment::Index),
    ]
}
