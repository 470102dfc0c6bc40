//! The total size of one call's errors.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Errors, Options};
use serde_json::{Value, json};

models! {
    struct Node {
        #[attr(default)]
        below: BTreeMap<String, Node>,
        #[attr(default)]
        counts: Vec<u8>,
    }

    struct Any(Value);

    #[attr(untagged)]
    enum Tree {
        Count(u8),
        List(Vec<Tree>),
        Map(BTreeMap<String, Tree>),
    }
}

const MIB: usize = 1 << 20;

fn nested(before: &str, core: &str, after: &str, times: usize) -> String {
    before.repeat(times) + core + &after.repeat(times)
}

#[track_caller]
fn assert_fits(errors: &Errors, max: usize) {
    let sizes = [errors.to_string().len(), json!(errors).to_string().len()];
    assert!(sizes.iter().all(|size| *size <= max), "{sizes:?}");
    #[cfg(feature = "axum")]
    {
        use axum::body::HttpBody;
        let body = axum::response::IntoResponse::into_response(errors.clone()).into_body();
        assert!(body.size_hint().exact().unwrap() <= max as u64);
    }
}

#[track_caller]
fn assert_cut(errors: &Errors, max: usize) {
    assert_fits(errors, max);
    assert_eq!(json!(errors[errors.len() - 1].params()), json!({"limit": "error_bytes", "max": max}));
    assert!(errors.len() > 1, "the first errors are still listed");
}

#[test]
fn long_paths_over_many_faults_are_cut_to_a_mib() {
    // The last two grow when they are escaped.
    for key in ["k".repeat(250), "\\u0001".repeat(250), "\u{7f}/".repeat(125)] {
        let faults = format!(r#"{{"counts":[{}-1]}}"#, "-1,".repeat(1000));
        let text = nested(&format!(r#"{{"below":{{"{key}":"#), &faults, "}}", 62);
        assert_cut(&Node::parse(&text).unwrap_err(), MIB);
        assert_cut(&Node::parse(&text).unwrap_err().locate(&text), MIB);

        let text =
            nested(&format!(r#"{{"{key}":"#), &format!("{{{}}}", [r#""a":1"#; 1002].join(",")), "}", 125);
        assert_cut(&Any::parse(&text).unwrap_err(), MIB);
    }
}

#[test]
fn the_memory_for_them_is_bounded_too() {
    let core = format!("{{{}}}", [r#""a":1"#; 1002].join(","));
    let text = nested(&format!(r#"{{"{}":"#, "k".repeat(250)), &core, "}", 125);
    let held = allocation_counter::measure(|| assert!(Any::parse(&text).is_err())).bytes_max;
    assert!(held < 6 * MIB as u64, "{held} bytes");
}

#[test]
fn the_reasons_of_untagged_enums_count() {
    let tree = nested(&format!(r#"{{"{}":"#, "k".repeat(250)), "[-1,-1,-1,-1]", "}", 30);
    assert_cut(&Vec::<Tree>::parse(format!("[{}]", vec![tree; 40].join(","))).unwrap_err(), MIB);
}

#[test]
fn the_size_is_set_for_each_call() {
    let text = format!(r#"{{"counts":[{}-1]}}"#, "-1,".repeat(499));
    assert_eq!(Node::parse(&text).unwrap_err().len(), 500);
    for max in [1000, 20_000] {
        assert_cut(&Node::parse_with(&text, Options::new().max_error_bytes(max)).unwrap_err(), max);
    }
    let none = Node::parse_with(&text, Options::new().max_error_bytes(0)).unwrap_err();
    assert_eq!(none.to_string(), "there are more errors: the list was cut to fit 0 bytes");
    assert_eq!(Node::parse_with(&text, Options::new().max_error_bytes(usize::MAX)).unwrap_err().len(), 500);
}
