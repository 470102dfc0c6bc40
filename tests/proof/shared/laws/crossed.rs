//! Nothing is lost or forged where features meet, whatever the source.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use nullable_core::{Attributes, Form, Input, Options, Source};
use serde_json::{Value, json};

use super::super::crossed::{Crossed, Guest, Member, Named, Staff, Visitor};

/// Valid documents, which between them have each variant, and each optional part there and not.
pub fn samples() -> Vec<Input> {
    include_str!("../crossed.json").parse::<Input>().unwrap().as_array().unwrap().to_vec()
}

/// The samples as models, with something in their skipped fields.
pub fn stored() -> &'static [Crossed] {
    static STORED: LazyLock<Vec<Crossed>> = LazyLock::new(|| {
        let mut models = Vec::<Crossed>::parse(Input::from(samples())).unwrap();
        for model in &mut models {
            model.skip_visits = 7;
            model.session.iter_mut().for_each(|session| session.0.skip_visits = 7);
        }
        models
    });
    &STORED
}

/// Calls `law` with `tree` in the form of each source.
fn from_every_source(tree: &Input, mut law: impl FnMut(&dyn Source)) {
    let (text, value, pairs) = (tree.to_string(), Value::from(tree.clone()), tree.to_pairs());
    let (browser, row) = (Form::from_inputs(pairs.iter().cloned()), Form::from_pairs(pairs));
    let sources: [&dyn Source; 5] = [&text, &value, tree, &browser, &row];
    // A form is always an object.
    sources.into_iter().take(if tree.as_object().is_some() { 5 } else { 3 }).for_each(&mut law);
}

/// Holds all that `document` builds to the laws, and says whether it is valid from any source.
pub fn builds_lawfully(document: &Input) -> bool {
    let mut is_valid = false;
    from_every_source(document, |source| {
        let Ok(model) = Crossed::new(source) else { return };
        writes_no_key_twice_and_no_secret(&model);
        // Its `with` drops a password, which is the user's own loss.
        let kept = |model: &Crossed| {
            Value::from_iter(
                json!(model).as_object().unwrap().clone().into_iter().filter(|(key, _)| key != "ro_db"),
            )
        };
        for loaded in super::life::reloaded(&model) {
            assert_eq!(kept(&loaded), kept(&model));
        }
        if model.validate().is_ok() {
            reads_back_equal(&model);
            is_valid = true;
        }
    });
    is_valid
}

/// Holds `patch` to the laws, and says whether it applies from any source.
pub fn patches_lawfully(before: &Crossed, patch: &Input) -> bool {
    let mut applies = false;
    from_every_source(patch, |source| {
        let Ok(after) = before.patched(source).inspect_err(super::errors_are_inert) else { return };
        let (old, new) = (json!(before), json!(after));
        keeps_what_is_read_only(Some(&old), &new, "");
        changes_only_what_is_addressed(&old, &new, &[patch], "");
        writes_no_key_twice_and_no_secret(&after);
        reads_back_equal(&after);
        for options in [Options::new(), Options::new().replacing()] {
            assert_eq!(
                after.patched_with(after.to_json(), options).as_ref(),
                Ok(&after),
                "its output, {options:?}"
            );
        }
        applies = true;
    });
    applies
}

/// A read-only field that is there before and after is the same. A new one is empty, unless its
/// model cannot do without it. The items of a list are not the ones that were there.
fn keeps_what_is_read_only(before: Option<&Value>, after: &Value, path: &str) {
    let is_map = path.ends_with(".*");
    for (key, value) in after.as_object().into_iter().flatten() {
        let (old, path) = (before.and_then(|before| before.get(key)), format!("{path}.{key}"));
        match old {
            _ if is_map || !key.trim_start_matches("by_").starts_with("ro_") => {
                keeps_what_is_read_only(old, value, &path)
            }
            Some(old) => assert_eq!(old, value, "{path} has changed"),
            None => assert!(value.is_null() || key == "ro_id", "{path} was set to {value}"),
        }
    }
}

/// As loosely as any source or key transform matches names.
fn folded(name: &str) -> String {
    name.to_lowercase().replace('ς', "σ").chars().filter(|c| c.is_alphanumeric()).collect()
}

/// `patch` is what the patch has at this place, under any spelling.
fn changes_only_what_is_addressed(before: &Value, after: &Value, patch: &[&Input], path: &str) {
    if before == after {
        return;
    }
    assert!(patch.iter().any(|sent| !sent.is_undefined()), "{path} went from {before} to {after}");
    let (Some(old), Some(new)) = (before.as_object(), after.as_object()) else { return };
    let entries = || patch.iter().filter_map(|sent| sent.as_object()).flatten();
    // A form takes `a__b` for a path, and a list's indexes for keys. This law follows neither.
    if entries().any(|(key, _)| key.contains("__")) || patch.iter().any(|sent| sent.as_array().is_some()) {
        return;
    }
    let under = |key: &str| -> Vec<_> {
        // A map of text keeps the whole of a form's name.
        let is_it = |sent: &str| {
            folded(sent) == folded(key)
                || (key.contains(['.', '[']) && folded(key).starts_with(&folded(sent)))
        };
        entries().filter(|(sent, _)| is_it(sent)).map(|(_, value)| value).collect()
    };
    // The fields of a variant, or of a flattened part, come and go together.
    let keys: BTreeSet<_> = old.keys().chain(new.keys()).collect();
    let (shared, moved): (Vec<_>, Vec<_>) =
        keys.into_iter().partition(|key| old.contains_key(*key) && new.contains_key(*key));
    let is_sent = |key: &&String| !under(key).is_empty();
    let are_sent = match path.ends_with(".*") {
        true => moved.iter().all(is_sent),
        false => {
            moved.is_empty() || moved.iter().any(is_sent) || is_sent(&&"type".into()) || path == ".adjacent"
        }
    };
    assert!(are_sent, "{path} went from {before} to {after}");
    for key in shared {
        let sent = if key == "*" { patch.to_vec() } else { under(key) };
        changes_only_what_is_addressed(&old[key], &new[key], &sent, &format!("{path}.{key}"));
    }
}

fn writes_no_key_twice_and_no_secret(model: &Crossed) {
    fn assert_clean(written: &Input, stored: &Value) {
        for (item, stored) in
            written.as_array().into_iter().flatten().zip(stored.as_array().into_iter().flatten())
        {
            assert_clean(item, stored);
        }
        let mut keys = BTreeSet::new();
        for (key, value) in written.as_object().into_iter().flatten() {
            assert!(keys.insert(key), "{key} is twice in {written}");
            let field = stored.get(key);
            assert!(field.is_none() || !key.starts_with("wo_"), "{key} is in {written}");
            assert_clean(value, field.unwrap_or(&stored["*"][key]));
        }
    }
    let mut stored = json!(model);
    stored["ro_login"] = json!({"wo_password": null});
    for written in [model.to_json_string().parse().unwrap(), model.attributes(), model.to_cstruct()] {
        assert_clean(&written, &stored);
    }
}

/// Equal in all that is written, and in the variant of each enum.
fn reads_back_equal(model: &Crossed) {
    fn shown(stored: Value) -> Value {
        let is_shown =
            |key: &str| !["wo_", "skip_", "ro_made", "ro_db"].iter().any(|hidden| key.starts_with(hidden));
        match stored {
            Value::Array(items) => items.into_iter().map(shown).collect(),
            Value::Object(entries) => entries
                .into_iter()
                .filter(|(key, _)| is_shown(key))
                .map(|(key, value)| (key, shown(value)))
                .collect(),
            scalar => scalar,
        }
    }
    let text = model.to_json_string();
    let outputs: [&dyn Source; 3] = [&text, &model.to_json(), &model.attributes()];
    for output in outputs {
        let again = Crossed::parse(output).unwrap_or_else(|errors| panic!("{text} gives {errors}"));
        assert_eq!(again.to_json(), model.to_json());
        assert_eq!(shown(json!(again)), shown(json!(model)));
    }
}

/// No variant that can be built reads more of the keys of `document` than the one that is taken. Says
/// whether one is.
pub fn untagged_drops_no_more_than_it_must(document: &Input) -> bool {
    fn reads<T: Attributes + serde::Serialize>(source: &dyn Source, sent: &[&str]) -> Option<usize> {
        let fields = json!(T::new(source).ok()?);
        Some(sent.iter().filter(|key| fields.get(key).is_some()).count())
    }
    let says_something = |value: &Input| !value.is_null() && !value.is_undefined();
    let entries = document.as_object().into_iter().flatten();
    let sent: Vec<_> = entries.filter(|(_, value)| says_something(value)).map(|(key, _)| &**key).collect();
    let sources: [&dyn Source; 2] = [&document.to_string(), document];
    sources.into_iter().all(|source| {
        let variants = [reads::<Named>, reads::<Guest>, reads::<Member>, reads::<Staff>];
        let most = variants.iter().filter_map(|reads| reads(source, &sent)).max();
        let outcomes = [Visitor::new(source), Visitor::parse(source)];
        assert!(most.is_none() || outcomes[0].is_ok(), "{document} gives {outcomes:?}");
        for taken in outcomes.iter().flatten().map(|taken| json!(taken)).filter(Value::is_object) {
            assert_eq!(
                Some(sent.iter().filter(|key| taken.get(key).is_some()).count()),
                most,
                "{document} as {taken}"
            );
        }
        outcomes[1].is_ok()
    })
}
