//! The manual, which docs.rs shows, is whole.

use std::fs;
use std::path::Path;

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

fn pages() -> Vec<String> {
    let entries = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/docs")).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.filter(|name| name.ends_with(".md")).collect()
}

#[test]
fn each_page_is_on_docs_rs_and_in_the_readme() {
    let (module, readme) = (read("nullable-core/src/manual.rs"), read("README.md"));
    for page in pages() {
        assert!(module.contains(&format!("\"docs/{page}\"")), "manual.rs lacks {page}");
        let has_code = read(format!("docs/{page}")).contains("```rust");
        assert!(
            !has_code || read("src/lib.rs").contains(&format!("docs/{page}")),
            "no test runs the code of {page}"
        );
        assert!(readme.contains(&format!("(docs/{page})")), "the README lacks {page}");
    }
}

#[test]
fn each_option_is_in_a_reference_page() {
    let reference = ["options", "rules", "presence", "coercion", "enums"]
        .map(|page| read(format!("docs/{page}.md")))
        .concat()
        + &read("README.md");
    let vocabulary = read("nullable-derive/src/vocabulary.rs");
    let tables = vocabulary.split("\nconst ").skip(1).filter_map(|rest| Some(rest.split_once(";\n")?.0));
    let tables = tables.filter(|table| !table.starts_with("ELSEWHERE")).collect::<String>();
    let quoted = regex::Regex::new(r#""([a-z_0-9]+)""#).unwrap();
    let options: Vec<_> = quoted
        .captures_iter(&tables)
        .map(|found| found[1].to_owned())
        .filter(|name| name.starts_with(char::is_alphabetic) && name != "function")
        .collect();
    assert!(options.len() > 70, "{options:?}");
    let prose: String = reference.split("```").step_by(2).collect();
    let spans = prose.split('`').skip(1).step_by(2);
    let words: Vec<_> =
        spans.flat_map(|span| span.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    for option in options {
        assert!(words.contains(&option.as_str()), "outside its examples, the manual lacks `{option}`");
    }
}
