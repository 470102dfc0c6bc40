//! Depth, from every source.

use std::collections::BTreeMap;
use std::thread;

use nullable_core::{Attributes, Errors, Form, Input, Options, Source};
use serde_json::Value;

use super::{assert_refused, nested};
use crate::shared::model::{Everything, Just};
use crate::support::{NONE, faults};

#[derive(Attributes, Debug, Clone, PartialEq, Default)]
struct Node {
    next: Option<Box<Node>>,
    end: Option<u8>,
    any: Option<Input>,
    value: Option<Value>,
    #[attr(default = 0, fallback = 0)]
    lenient: u8,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
enum External {
    #[attr(rename = "next")]
    Next(Box<External>),
    #[attr(rename = "end")]
    End(u8),
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(tag = "tag")]
enum Internal {
    Link { next: Option<Box<Internal>> },
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(tag = "tag", content = "next")]
enum Adjacent {
    Link(Option<Box<Adjacent>>),
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(untagged)]
enum Untagged {
    End { end: u8 },
    Link { next: Box<Untagged> },
}

/// Each level goes through a flattened struct, a tagged enum and an untagged one.
#[derive(Attributes, Debug, Clone, PartialEq)]
struct Flattened {
    #[attr(flatten)]
    tagged: Tagged,
    #[attr(flatten)]
    rest: BTreeMap<String, u8>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(tag = "tag")]
enum Tagged {
    Link(Choice),
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(untagged)]
enum Choice {
    End { end: u8 },
    Link { next: Box<Flattened> },
}

const CHAIN: [&str; 3] = [r#"{"next":"#, r#"{"end":1}"#, "}"];
const TAGS_LAST: [&str; 3] = [r#"{"next":"#, r#"{"end":1,"tag":"Link"}"#, r#","tag":"Link"}"#];

/// The stack that Rust gives a new thread, whatever the test runner was told.
fn on_a_small_stack(test: impl FnOnce() + Send) {
    thread::scope(|scope| {
        thread::Builder::new().stack_size(2 << 20).spawn_scoped(scope, test).unwrap().join()
    })
    .unwrap();
}

/// Runs `test` on `text` as text, bytes, an `Input` and a `Value`.
fn from_each_source(text: &str, test: impl Fn(&dyn Source)) {
    let input = Just::<Input>::parse_with(text, Options::new().max_depth(200)).unwrap().0;
    let sources: [&dyn Source; 4] = [&text, &text.as_bytes(), &input, &Value::from(input.clone())];
    sources.into_iter().for_each(test);
}

/// `read` takes the text that `document` makes for the limit's depth, and refuses one level more.
fn holds_to_the_limit<T>(
    document: impl Fn(usize) -> String + Send,
    read: impl Fn(&dyn Source, Options) -> Result<T, Errors> + Send,
) {
    on_a_small_stack(move || {
        let with = |max| (Options::new().max_depth(max), max);
        for (options, max) in [(Options::new(), 128), with(3), with(130)] {
            from_each_source(&document(max), |source| assert_eq!(faults(read(source, options)), NONE));
            from_each_source(&document(max + 1), |source| {
                assert_refused(read(source, options), "depth", max)
            });
        }
        assert_refused(read(&document(100_000), Options::new()), "depth", 128);
    });
}

fn is_read_written_and_patched<T: Attributes + Clone + PartialEq + std::fmt::Debug>(shape: [&str; 3]) {
    holds_to_the_limit(
        |depth| nested(shape, depth - 1),
        |source, options| {
            let model = T::parse_with(source, options)?;
            assert_eq!(T::new_with(model.to_json_string(), options).as_ref(), Ok(&model));
            assert_eq!(model.changed_paths(&model.patched_with(source, options)?), NONE);
            T::partial_cstruct_with(source, options)
        },
    );
}

#[test]
fn structs() {
    is_read_written_and_patched::<Node>(CHAIN);
    is_read_written_and_patched::<Everything>([r#"{"id":1,"next":"#, r#"{"id":1}"#, "}"]);
}

#[test]
fn tagged_enums() {
    is_read_written_and_patched::<External>(CHAIN);
    is_read_written_and_patched::<Internal>(TAGS_LAST);
    is_read_written_and_patched::<Adjacent>(TAGS_LAST);
}

#[test]
fn untagged_enums() {
    is_read_written_and_patched::<Untagged>(CHAIN);
}

#[test]
fn flattened_enums() {
    is_read_written_and_patched::<Flattened>(TAGS_LAST);
}

#[test]
fn a_fault_at_the_bottom_is_reported_within_the_stack() {
    on_a_small_stack(|| {
        let text = nested(TAGS_LAST, 127).replace("1", "-1");
        assert_eq!(faults(Node::parse(&text)), ["next.".repeat(127) + "end type"]);
        assert_eq!(faults(Flattened::parse(&text))[0], "variant");
    });
}

#[test]
fn trees_skipped_keys_and_values_that_fall_back() {
    for key in ["any", "value", "unknown", "lenient"] {
        for shape in [["[", "1", "]"], [r#"{"a":"#, "1", "}"]] {
            let document = |depth| format!("{{\"{key}\":{}}}", nested(shape, depth - 1));
            holds_to_the_limit(document, |source, options| Node::parse_with(source, options));
            if key != "lenient" {
                holds_to_the_limit(document, |source, options| Node::default().patched_with(source, options));
            }
        }
    }
}

#[test]
fn a_value_of_the_wrong_type_is_held_to_the_limit_too() {
    let document = |depth: usize| format!("{{\"end\":{}}}", nested(["[", "", "]"], depth - 1));
    from_each_source(&document(128), |source| assert_eq!(faults(Node::parse(source)), ["end type"]));
    from_each_source(&document(129), |source| assert_refused(Node::parse(source), "depth", 128));
}

#[test]
fn names_of_a_form() {
    let forms = |name: String| {
        [
            Form::urlencoded(format!("{name}=1")),
            Form::from_inputs([(&name, "1")]),
            Form::from_pairs([(&name, "1")]),
        ]
    };
    on_a_small_stack(|| {
        for (first, step, last) in
            [("next", "[next]", "[end]"), ("next", ".next", ".end"), ("other", "[0]", "[]")]
        {
            let name = |depth: usize| format!("{first}{}{last}", step.repeat(depth - 2));
            for form in forms(name(128)) {
                assert_eq!(faults(Node::parse(&form)), NONE);
                assert_refused(Node::parse_with(&form, Options::new().max_depth(127)), "depth", 127);
            }
            for form in forms(name(129)) {
                assert_refused(Node::parse(&form), "depth", 128);
                assert_refused(Node::default().patch(&form), "depth", 128);
                assert_eq!(faults(Node::parse_with(&form, Options::new().max_depth(129))), NONE);
            }
            for form in forms(name(100_000)) {
                assert_refused(Node::parse(form), "depth", 128);
            }
        }
    });
}

fn list(depth: usize) -> Input {
    (0..depth).fold(Input::from(1), |inner, _| Input::Array(vec![inner]))
}

#[test]
fn an_assigned_value() {
    let mut node = Node::default();
    assert_refused(node.set_attr("any", list(129)), "depth", 128);
    assert_refused(node.set_attr_with("any", list(4), Options::new().max_depth(3)), "depth", 3);
    assert_eq!(node, Node::default());
    assert_eq!(node.set_attr("any", list(127)), Ok(()));
}

#[test]
fn a_value_assigned_behind_a_prefix() {
    #[derive(Attributes, Debug, Clone, PartialEq, Default)]
    struct Holder {
        #[attr(flatten, prefix = "to_")]
        to: Node,
    }

    let mut holder = Holder::default();
    assert_refused(holder.set_attr("to_any", list(129)), "depth", 128);
    assert_refused(holder.set_attr_with("to_any", list(4), Options::new().max_depth(3)), "depth", 3);
    assert_eq!(holder, Holder::default());
    assert_eq!(holder.set_attr("to_any", list(127)), Ok(()));
}

#[test]
fn a_line_that_is_too_deep_does_not_end_the_run() {
    let lines = [128, 127].map(|times| nested(CHAIN, times)).join("\n");
    let outcomes =
        Node::parse_lines(lines.as_bytes()).map(|line| line.map_err(|error| error.errors().unwrap().clone()));
    assert_eq!(outcomes.map(faults).collect::<Vec<_>>(), [vec!["limit"], vec![]]);
}
