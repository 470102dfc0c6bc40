//! A page of the manual as rustdoc needs it. The README is its module, and each page one inside that.

use std::env::var_os;
use std::path::Path;

use syn::LitStr;

const README: &str = "README.md";

/// `file` is a path in the repository.
pub fn page(file: &LitStr) -> syn::Result<LitStr> {
    let name = file.value();
    // A package has its README in another place than the repository does.
    let path = var_os("CARGO_PKG_README").filter(|_| name == README).unwrap_or_else(|| (&name).into());
    let text =
        std::fs::read_to_string(Path::new(&var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path));
    Ok(LitStr::new(
        &relinked(&name, &text.map_err(|error| syn::Error::new(file.span(), error))?),
        file.span(),
    ))
}

/// Where a link in `file` leads in rustdoc. `None` for a file that is no part of the manual.
fn target(file: &str, link: &str) -> Option<String> {
    if link.starts_with('#') || link.contains("://") {
        return Some(link.to_owned());
    }
    let (up, path) = match link.strip_prefix("../") {
        _ if file == README => ("", link.to_owned()),
        Some(path) => ("../", path.to_owned()),
        None => ("../", format!("docs/{link}")),
    };
    let (page, anchor) = path.split_once(".md")?;
    let folder =
        if page == "README" { String::new() } else { page.strip_prefix("docs/")?.replace('-', "_") + "/" };
    Some(format!("{up}{folder}index.html{anchor}"))
}

fn relinked(file: &str, mut text: &str) -> String {
    let mut page = String::new();
    while let Some((before, rest)) = text.split_once("](")
        && let Some((link, after)) = rest.split_once(')')
    {
        page += &match (target(file, link), before.rsplit_once('[')) {
            (None, Some((lead, label))) => format!("{}{label}", lead.trim_end_matches('!')),
            (target, _) => format!("{before}]({})", target.as_deref().unwrap_or(link)),
        };
        text = after;
    }
    page + text
}

#[test]
fn links_follow_the_pages() {
    assert_eq!(
        relinked("docs/a.md", "[a](from-serde.md#b), [c](../CHANGELOG.md), [d](#e), [f](../README.md#g)."),
        "[a](../from_serde/index.html#b), c, [d](#e), [f](../index.html#g).",
    );
    assert_eq!(
        relinked(README, "[a](docs/b.md) [c](https://d.example/e.md)"),
        "[a](b/index.html) [c](https://d.example/e.md)"
    );
}
