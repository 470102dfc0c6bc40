//! Applying a merge patch to a model, and finding the patch between two. The json-patch crate works on a `Value`,
//! so with it a model goes by way of one.

use fastrand::Rng;
use nullable_benches::race::Race;
use nullable_benches::words::{word, words};
use nullable_core::Attributes;
use serde_json::{Value, json};

use crate::product::{Product, product};
use crate::{price, seeded};

struct Edit {
    before: Product,
    patch: String,
    after: Product,
}

/// It sets a number and a nested text, and sets or clears an option.
fn edit(random: &mut Rng) -> Edit {
    let before = product(random);
    let mut after = before.clone();
    after.price = price(random);
    after.maker.city = word(random);
    after.summary = random.bool().then(|| words(random, 4..=14));
    let patch = json!({"price": after.price, "summary": after.summary, "maker": {"city": after.maker.city}});
    Edit { before, patch: patch.to_string(), after }
}

fn tree(product: &Product) -> Value {
    serde_json::to_value(product).unwrap()
}

fn applying(edits: &[Edit]) {
    let ours = |edit: &Edit| edit.before.patched(&edit.patch).unwrap();
    let peer = |edit: &Edit| {
        let mut stored = tree(&edit.before);
        json_patch::merge(&mut stored, &serde_json::from_str(&edit.patch).unwrap());
        serde_json::from_value::<Product>(stored).unwrap()
    };
    assert!(edits.iter().all(|edit| ours(edit) == edit.after && peer(edit) == edit.after));
    Race::new("patch").with("nullable", edits, ours).with("json-patch", edits, peer).run();
}

/// json-patch makes no merge patch. Its difference is a list of operations, as in RFC 6902.
fn finding(edits: &[Edit]) {
    let ours = |edit: &Edit| edit.before.patch_to(&edit.after);
    let peer = |edit: &Edit| json_patch::diff(&tree(&edit.before), &tree(&edit.after));
    for edit in edits {
        assert_eq!(edit.before.patched(ours(edit)).unwrap(), edit.after);
        let mut stored = tree(&edit.before);
        json_patch::patch(&mut stored, &peer(edit)).unwrap();
        assert_eq!(stored, tree(&edit.after));
    }
    Race::new("patch_to").with("nullable", edits, ours).with("json-patch", edits, peer).run();
}

pub fn run() {
    let edits = seeded(edit);
    applying(&edits);
    finding(&edits);
}
