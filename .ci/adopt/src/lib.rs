//! The documents that come with the adopted crates.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use nullable_core::Input;

/// Where `prepare` leaves the crates, and the output of cargo.
const PREPARED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/adopt");

pub struct Document {
    /// The path of its file below the folder that was asked for, with a number if that file has several.
    pub name: String,
    pub json: String,
}

/// Those of all files in a folder, whose path is below `PREPARED`.
pub fn documents(folder: &str) -> Vec<Document> {
    let folder = Path::new(PREPARED).join(folder);
    let mut documents = Vec::new();
    for path in files(&folder) {
        let file = path.strip_prefix(&folder).unwrap().display();
        let texts = texts_in(&path);
        let has_several = texts.len() > 1;
        documents.extend((1..).zip(texts).map(|(number, json)| Document {
            name: if has_several { format!("{file}#{number}") } else { file.to_string() },
            json,
        }));
    }
    documents
}

fn files(path: &Path) -> Vec<PathBuf> {
    if path.is_file() {
        return vec![path.to_owned()];
    }
    let paths: BTreeSet<_> = fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.iter().flat_map(|path| files(path)).collect()
}

/// YAML is turned into JSON, and of Rust source the raw strings are taken.
fn texts_in(path: &Path) -> Vec<String> {
    let text = fs::read_to_string(path).unwrap_or_default();
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("json") => vec![text],
        Some("jsonl") => text.lines().map(String::from).collect(),
        Some("yml" | "yaml") => vec![serde_yaml::from_str::<Input>(&text).unwrap().to_string()],
        Some("rs") => {
            text.split("r#\"").skip(1).filter_map(|rest| Some(rest.split_once("\"#")?.0.to_owned())).collect()
        }
        _ => Vec::new(),
    }
}
