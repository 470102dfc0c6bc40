//! Gives every document of a crate to every one of its types, whole and then damaged.

mod damage;

use std::collections::BTreeSet;
use std::{env, panic, process};

use adopt::documents;
use nullable_core::Input;
use registry::{Adopted, inventory};
use {aws_lambda_events as _, cargo_metadata as _, docker_compose_types as _};

/// A larger document is compared whole, and damaged only in its parts.
const LONGEST_DAMAGED: usize = 8000;

/// Adds an object for each set of keys that occurs in `tree`, so that inner types get input of their own.
fn parts(tree: &Input, seen: &mut BTreeSet<Vec<String>>, found: &mut Vec<String>) {
    if let Some(object) = tree.as_object()
        && tree.to_string().len() <= LONGEST_DAMAGED
        && seen.insert(object.iter().map(|(key, _)| key.clone()).collect())
    {
        found.push(tree.to_string());
    }
    let values = tree.as_object().into_iter().flatten().map(|(_, value)| value);
    tree.as_array().into_iter().flatten().chain(values).for_each(|child| parts(child, seen, found));
}

/// Gives the number of differences.
fn compare(name: &str, folders: &[&str], rounds: usize) -> usize {
    let mut types: Vec<_> =
        inventory::iter::<Adopted>().filter(|adopted| adopted.name.starts_with(name)).collect();
    types.sort_by_key(|adopted| adopted.name);
    let whole: Vec<_> =
        folders.iter().flat_map(|folder| documents(folder)).map(|document| document.json).collect();
    let (mut inner, mut seen) = (Vec::new(), BTreeSet::new());
    whole.iter().filter_map(|text| text.parse().ok()).for_each(|tree| parts(&tree, &mut seen, &mut inner));

    let seed = env::var("ADOPT_SEED").map_or(11, |seed| seed.parse().unwrap());
    let (mut random, mut differences) = (fastrand::Rng::with_seed(seed), 0);
    let (mut accepted, mut damaged, mut still_accepted) = (0, 0, 0);
    for adopted in &types {
        let mut check = |text: &str| {
            if let Some(difference) = (adopted.difference)(text) {
                differences += 1;
                println!(
                    "{}: {difference}\n    {}",
                    adopted.name,
                    text.chars().take(2000).collect::<String>()
                );
            }
        };
        whole.iter().chain(&inner).for_each(|text| check(text));
        let mut valid: Vec<_> =
            whole.iter().chain(&inner).filter(|text| (adopted.serde_accepts)(text)).collect();
        accepted += valid.len();
        valid.retain(|text| text.len() <= LONGEST_DAMAGED);
        for _ in 0..if valid.is_empty() { 0 } else { rounds } {
            let text =
                damage::damaged(&random.choice(&valid).unwrap().parse().unwrap(), &mut random).to_string();
            (damaged, still_accepted) =
                (damaged + 1, still_accepted + usize::from((adopted.serde_accepts)(&text)));
            check(&text);
        }
    }
    println!(
        "{name}: {} types on {} documents and {} of their parts, {accepted} accepted; {damaged} damaged, {still_accepted} accepted; {differences} differences",
        types.len(),
        whole.len(),
        inner.len(),
    );
    assert!(accepted > 0 && 0 < still_accepted && still_accepted < damaged, "both verdicts must occur");
    differences
}

fn main() {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if panic.location().is_none_or(|place| !place.file().contains("adopt/crates/")) {
            report(panic);
            process::exit(1);
        }
    }));
    let rounds = env::var("ADOPT_ROUNDS").map_or(100, |rounds| rounds.parse().unwrap());
    let differences = compare("aws_lambda_events", &["crates/aws_lambda_events/src/fixtures"], rounds)
        + compare("cargo_metadata", &["crates/cargo_metadata/tests", "cargo"], rounds)
        + compare("docker_compose_types", &["crates/docker-compose-types/tests/fixtures"], rounds);
    assert_eq!(differences, 0);
}
