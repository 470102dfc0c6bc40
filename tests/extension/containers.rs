//! A user's list and map do all that `Vec` and `BTreeMap` do.

use std::collections::BTreeMap;

use nullable_core::extend::{List, Map, list_type, map_type};
use nullable_core::{Attributes, Error, Errors, Form, Input, Options};
use serde_json::{Value, json};

use crate::own::{NonEmpty, VecMap};
use crate::support::{NONE, faults};

#[derive(Attributes, Debug, Clone, PartialEq)]
struct Line {
    #[attr(read_only)]
    id: u8,
    #[attr(positive)]
    count: u8,
}

macro_rules! twins {
    ($($name:ident: $list:ident, $map:ident;)*) => {$(
        #[derive(Attributes, Debug, Clone)]
        #[attr(serde)]
        struct $name {
            #[attr(accept_scalar, max_length = 3, unique, each(trim, min_length = 2))]
            tags: Option<$list<String>>,
            lines: Option<$list<Line>>,
            #[attr(max_length = 2, keys(min = 1), each(each(max = 9)))]
            sizes: Option<$map<u8, $list<u8>>>,
            #[attr(default)]
            by_name: $map<String, Line>,
            #[attr(flatten, each(max_length = 2))]
            rest: $map<String, String>,
        }
    )*};
}

twins! {
    Own: NonEmpty, VecMap;
    Standard: Vec, BTreeMap;
}

fn outcome<T: Attributes>(result: Result<T, Errors>) -> Result<Value, Errors> {
    result.map(|model| model.to_json())
}

/// What `$call` gives for `T`, which must be the same for both.
macro_rules! same {
    ($call:expr) => {{
        let own = {
            type T = Own;
            outcome::<T>($call)
        };
        assert_eq!(own, {
            type T = Standard;
            outcome::<T>($call)
        });
        own
    }};
}

fn stored() -> Value {
    json!({"tags": ["ab"], "lines": [{"id": 1, "count": 1}], "sizes": {"1": [2]}, "by_name": {"a": {"id": 1, "count": 1}}, "x": "y"})
}

#[test]
fn items_keep_their_rules_and_paths() {
    assert_eq!(same!(T::parse(stored())), Ok(stored()));
    let bad = json!({
        "tags": ["ab", " ab", "c", "de"], "lines": [{"id": 1, "count": 0}], "sizes": {"0": [1], "1": [1, 10], "2": [1]},
        "by_name": {"a": {"id": 1, "count": 0}}, "x": "long",
    });
    let expected = [
        "tags max_length",
        "tags unique",
        "tags[2] min_length",
        "lines[0].count positive",
        "sizes max_length",
        "sizes.0 min",
        "sizes.1[1] max",
        "by_name.a.count positive",
        "x max_length",
    ];
    assert_eq!(faults(same!(T::parse(&bad))), expected);
    assert_eq!(faults(Own::new(&bad).unwrap().validate()), expected);
}

#[test]
fn an_item_that_fails_leaves_the_others_checked() {
    let bad = same!(T::parse(r#"{"tags": [[], "a", "bb", "cc"], "x": "1", "x": "2"}"#));
    assert_eq!(faults(bad), ["tags max_length", "tags[0] type", "tags[1] min_length", "x duplicate_field"]);
}

#[test]
fn a_patch_merges_into_a_map_and_replaces_a_list() {
    let patched = |patch: Value| same!(T::parse(stored()).unwrap().patched(&patch));
    let merged =
        patched(json!({"tags": "cd", "by_name": {"a": {"count": 2}}, "x": null, "sizes": {"2": [3]}}))
            .unwrap();
    let expected = json!({"tags": ["cd"], "lines": [{"id": 1, "count": 1}], "sizes": {"1": [2], "2": [3]}, "by_name": {"a": {"id": 1, "count": 2}}});
    assert_eq!(merged, expected);
    assert_eq!(faults(patched(json!({"by_name": {"a": {"id": 2}}}))), ["by_name.a.id read_only"]);
}

#[test]
fn set_attr_follows_indexes_and_keys() {
    let set =
        |path| same!(T::parse(stored()).and_then(|mut model| model.set_attr(path, "7").map(|()| model)));
    assert_eq!(set("lines[0].count").unwrap()["lines"][0]["count"], 7);
    assert_eq!(set("sizes.1[0]").unwrap()["sizes"]["1"], json!([7]));
    assert!(set("tags[1]").is_err());
}

#[test]
fn forms_and_serde_read_them() {
    let read = same!(T::parse(Form::urlencoded("tags=ab&tags=cd&sizes[1][]=2&x=y"))).unwrap();
    assert_eq!(read, json!({"tags": ["ab", "cd"], "sizes": {"1": [2]}, "by_name": {}, "x": "y"}));
    let own: Own = serde_json::from_value(stored()).unwrap();
    assert_eq!(serde_json::to_value(&own).unwrap(), stored());
    assert_eq!(own.to_cstruct(), Standard::parse(stored()).unwrap().to_cstruct());
}

#[cfg(feature = "schemars")]
#[test]
fn their_schemas_are_the_same() {
    use nullable_core::schema::{input, output, patch};

    for [mut own, mut standard] in [
        [input::<Own>(), input::<Standard>()],
        [output::<Own>(), output::<Standard>()],
        [patch::<Own>(), patch::<Standard>()],
    ] {
        assert_ne!(own.remove("title"), standard.remove("title"));
        assert_eq!(own, standard);
    }
    assert_eq!(input::<Own>().pointer("/properties/tags/items/minLength"), Some(&json!(2)));
}

#[test]
fn a_list_may_refuse_its_items_and_a_map_keeps_its_order() {
    assert_eq!(faults(Own::new(json!({"tags": []}))), ["tags none"]);
    let text = r#"{"by_name":{},"z":"1","a":"2"}"#;
    assert_eq!(Own::parse(text).unwrap().to_json_string(), text);
}

#[test]
fn they_may_hold_their_own_model_a_parameter_or_one_with_a_context() {
    #[derive(Attributes, Debug)]
    #[attr(context = u8)]
    struct Tree<T> {
        #[attr(max = *context)]
        size: u8,
        notes: Option<VecMap<String, T>>,
        children: Option<NonEmpty<Tree<T>>>,
    }
    let input = json!({"size": 1, "children": [{"size": 3, "notes": {"a": []}}]});
    let tree = Tree::<bool>::parse_with(input, Options::new().context(&2_u8));
    assert_eq!(faults(tree), ["children[0].size max", "children[0].notes.a type"]);
}

/// A type with no parameters, or a constant one, among names that the macro must not rely on.
#[test]
fn the_macro_takes_any_type() {
    #[derive(Debug)]
    struct Key<const N: usize>(Vec<Input>);
    #[allow(dead_code)]
    struct Option;

    impl<const N: usize> List for Key<N> {
        type Item = Input;

        fn from_items(items: Vec<Input>) -> Result<Self, Error> {
            if items.len() > N { Err(Error::new("full", "is full")) } else { Ok(Self(items)) }
        }

        fn items(&self) -> impl ExactSizeIterator<Item = &Input> + Clone {
            self.0.iter()
        }

        fn item_mut(&mut self, index: usize) -> std::option::Option<&mut Input> {
            self.0.get_mut(index)
        }
    }

    list_type!(Key<1>);
    list_type!(impl[] Key<2>);

    #[derive(Attributes, Debug)]
    struct Model(Key<1>, Key<2>);

    assert_eq!(faults(Model::parse("[null, [1, 2]]")), ["[0] null"]);
    assert_eq!(faults(Model::parse("[[], [1, 2]]")), NONE);
    assert_eq!(faults(Model::parse("[[1, 2], []]")), ["[0] full"]);
}

#[test]
fn they_are_models_as_a_vec_is() {
    assert_eq!(faults(NonEmpty::<Line>::parse(r#"[{"id": 1, "count": 0}]"#)), ["[0].count positive"]);
    assert_eq!(VecMap::<String, u8>::parse(r#"{"a": "1"}"#).unwrap().to_json(), json!({"a": 1}));
}

#[test]
fn what_a_list_refuses_cannot_be_reached_item_by_item() {
    #[derive(Debug)]
    struct Rising(Vec<u8>);

    impl List for Rising {
        type Item = u8;

        fn from_items(items: Vec<u8>) -> Result<Self, Error> {
            if items.is_sorted() { Ok(Self(items)) } else { Err(Error::new("order", "must rise")) }
        }

        fn items(&self) -> impl ExactSizeIterator<Item = &u8> + Clone {
            self.0.iter()
        }
    }

    list_type!(Rising);

    #[derive(Attributes, Debug)]
    struct Model {
        #[attr(min_length = 3)]
        steps: Rising,
    }
    assert_eq!(faults(Model::parse(json!({"steps": [2, 1]}))), ["steps order"]);
    let mut model = Model::parse(json!({"steps": [1, 2, 3]})).unwrap();
    assert!(model.set_attr("steps[0]", 9).is_err());
    assert_eq!(model.steps.0, [1, 2, 3]);
}

#[test]
fn a_map_may_refuse_an_entry() {
    #[derive(Debug, Default, Clone)]
    struct One(Option<(String, u8)>);

    impl Map for One {
        type Key = String;
        type Value = u8;

        fn entries(&self) -> impl ExactSizeIterator<Item = (&String, &u8)> {
            self.0.iter().map(|(key, value)| (key, value))
        }

        fn value_mut(&mut self, key: &String) -> Option<&mut u8> {
            self.0.as_mut().filter(|entry| entry.0 == *key).map(|entry| &mut entry.1)
        }

        fn put(&mut self, key: String, value: u8) -> Result<Option<u8>, Error> {
            match &self.0 {
                Some((other, _)) if *other != key => Err(Error::new("full", "is one too many")),
                _ => Ok(self.0.replace((key, value)).map(|entry| entry.1)),
            }
        }

        fn delete(&mut self, key: &String) {
            self.0.take_if(|entry| entry.0 == *key);
        }
    }

    map_type!(One);

    assert_eq!(faults(One::new(r#"{"a": 1, "b": 2}"#)), ["b full"]);
    let mut one = One::parse(r#"{"a": 1}"#).unwrap();
    assert_eq!(faults(one.patch(r#"{"b": 2}"#)), ["b full"]);
    assert_eq!(faults(one.set_attr("b", 2)), ["b full"]);
    assert_eq!(one.patched(r#"{"a": null, "b": 2}"#).unwrap().to_json(), json!({"b": 2}));
}
