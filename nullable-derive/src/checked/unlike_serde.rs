//! Warns of serde's options that give other keys than ours, on a type with no `like_serde`.
//!
//! Where an option of ours decides the same matter, the difference is meant, and `like_serde` would not remove it.

use std::cell::Cell;

use syn::ext::IdentExt;
use syn::{Attribute, Data, DataEnum, DeriveInput, Fields, Ident, LitStr};

use super::serde::SerdeSite;
use super::{Both, Case, SerdeOptions};
use crate::attr::{self, Written};
use crate::mistakes::Mistakes;
use crate::warning::Warning;

/// The options of a type, a variant or a field. The mistakes in them are reported elsewhere.
struct Site {
    ours: Vec<Written>,
    theirs: Vec<Theirs>,
    serde: SerdeOptions,
}

/// An option of serde's. It gets one warning, however many names it changes.
struct Theirs {
    name: Ident,
    is_reported: Cell<bool>,
}

/// A `rename_all` or a `rename_all_fields`, of ours and of serde's.
#[derive(Clone, Copy)]
struct Cases<'s> {
    ours: Option<Case>,
    theirs: Both<Option<(&'s Theirs, Case)>>,
}

fn find<'w>(options: &'w [Written], name: &str) -> Option<&'w Written> {
    options.iter().find(|option| option.name == name)
}

impl Site {
    fn read(attributes: &[Attribute], site: SerdeSite) -> Self {
        let ignored = &mut Mistakes::default();
        Self {
            ours: attr::options(attributes, ignored),
            theirs: attr::options_in("serde", attributes, ignored)
                .into_iter()
                .map(|option| Theirs { name: option.name, is_reported: Cell::new(false) })
                .collect(),
            serde: SerdeOptions::read(attributes, site, ignored),
        }
    }

    fn theirs(&self, name: &str) -> Option<&Theirs> {
        self.theirs.iter().find(|option| option.name == name)
    }

    fn has(&self, names: &[&str]) -> bool {
        names.iter().any(|name| find(&self.ours, name).is_some())
    }

    fn cases(&self, name: &str, cases: Both<Option<Case>>) -> Cases<'_> {
        let ours = find(&self.ours, name).and_then(|option| option.choice(Case::ALL).ok());
        let option = self.theirs(name).filter(|_| ours.is_none());
        Cases { ours, theirs: Both { read: option.zip(cases.read), written: option.zip(cases.written) } }
    }

    fn strings(&self, name: &str) -> Vec<String> {
        let options = self.ours.iter().filter(|option| option.name == name);
        options.filter_map(|option| Some(option.string("name").ok()?.value())).collect()
    }
}

impl Theirs {
    fn warn(&self, difference: &str, mistakes: &mut Mistakes) {
        let name = &self.name;
        let own =
            if name == "untagged" || name == "flatten" || name == "transparent" { "" } else { " = …" };
        if !self.is_reported.replace(true) {
            let note = format!(
                "`#[serde({name})]` is not read, so {difference}: put `#[attr(like_serde)]` on the type, or `#[attr({name}{own})]` here"
            );
            mistakes.warnings.push(Warning { heading: "UNLIKE_SERDE", at: name.span(), note });
        }
    }
}

pub(super) fn warn(input: &DeriveInput, mistakes: &mut Mistakes) {
    if !has_serde_options(input) {
        return;
    }
    let site = Site::read(&input.attrs, SerdeSite::Type);
    // With a conversion, serde has the keys of another type.
    if site.serde.conversion.read.is_some() || site.serde.conversion.written.is_some() {
        return;
    }
    match &input.data {
        Data::Struct(data) if matches!(data.fields, Fields::Named(_)) && !site.has(&["transparent"]) => {
            match site.theirs("transparent") {
                Some(option) => option.warn("this is an object here, and its one field for serde", mistakes),
                None => on_fields(&data.fields, site.cases("rename_all", site.serde.rename_all), mistakes),
            }
        }
        Data::Enum(data) => on_variants(data, &site, mistakes),
        _ => {}
    }
}

fn has_serde_options(input: &DeriveInput) -> bool {
    let any =
        |attributes: &[Attribute]| attributes.iter().any(|attribute| attribute.path().is_ident("serde"));
    let on_fields = |fields: &Fields| fields.iter().any(|field| any(&field.attrs));
    any(&input.attrs)
        || match &input.data {
            Data::Struct(data) => on_fields(&data.fields),
            Data::Enum(data) => {
                data.variants.iter().any(|variant| any(&variant.attrs) || on_fields(&variant.fields))
            }
            Data::Union(_) => false,
        }
}

fn on_variants(data: &DataEnum, of_enum: &Site, mistakes: &mut Mistakes) {
    if let (Some(option), false) =
        (of_enum.theirs("tag").or(of_enum.theirs("untagged")), of_enum.has(&["tag", "untagged"]))
    {
        option.warn("a variant is written in another form than serde's", mistakes);
    }
    if let (Some(option), false) = (of_enum.theirs("content"), of_enum.has(&["content", "untagged"])) {
        option.warn("the fields of a variant stand under no such key", mistakes);
    }
    let has_names = !of_enum.has(&["untagged", "numbered"]) && of_enum.theirs("untagged").is_none();
    let of_variants = of_enum.cases("rename_all", of_enum.serde.rename_all);
    let of_fields = of_enum.cases("rename_all_fields", of_enum.serde.rename_all_fields);
    for variant in &data.variants {
        let site = Site::read(&variant.attrs, SerdeSite::Variant);
        if has_names && site.theirs("untagged").is_none() {
            on_name(&variant.ident, &site, of_variants, Case::of_variant, mistakes);
        }
        let own = site.cases("rename_all", site.serde.rename_all);
        let inherited = Cases { ours: of_fields.ours, theirs: own.theirs.or(&of_fields.theirs) };
        on_fields(&variant.fields, if own.ours.is_some() { own } else { inherited }, mistakes);
    }
}

fn on_fields(fields: &Fields, cases: Cases<'_>, mistakes: &mut Mistakes) {
    for field in fields {
        let Some(ident) = &field.ident else { continue };
        let site = Site::read(&field.attrs, SerdeSite::Field);
        match site.theirs("flatten") {
            _ if site.has(&["skip", "flatten"]) => {}
            Some(option) if !site.has(&["rename"]) => {
                option.warn(&format!("`{}` has a key of its own", ident.unraw()), mistakes)
            }
            _ => on_name(ident, &site, cases, Case::of_field, mistakes),
        }
    }
}

fn on_name(
    ident: &Ident,
    site: &Site,
    cases: Cases<'_>,
    spell: fn(Case, &str) -> String,
    mistakes: &mut Mistakes,
) {
    let Site { serde, .. } = site;
    let rust_name = ident.unraw().to_string();
    let ours = (site.strings("rename").pop())
        .unwrap_or_else(|| cases.ours.map_or_else(|| rust_name.clone(), |case| spell(case, &rust_name)));
    let aliases = site.strings("alias");
    let is_read = |name: &String| *name == ours || aliases.contains(name);
    if let (Some(option), Some(alias)) =
        (site.theirs("alias"), serde.aliases.iter().map(LitStr::value).find(|alias| !is_read(alias)))
    {
        option.warn(&format!("{alias:?} is no name of `{rust_name}` here"), mistakes);
    }
    if site.has(&["rename"]) {
        return;
    }
    let theirs = |renamed: &Option<LitStr>, case: Option<(_, Case)>| {
        let renamed = site.theirs("rename").zip(renamed.as_ref().map(LitStr::value));
        renamed.or_else(|| case.map(|(option, case)| (option, spell(case, &rust_name))))
    };
    let read = theirs(&serde.rename.read, cases.theirs.read)
        .filter(|(_, name)| serde.skip.read.is_none() && !is_read(name));
    let written = theirs(&serde.rename.written, cases.theirs.written)
        .filter(|(_, name)| serde.skip.written.is_none() && *name != ours);
    if let Some((option, name)) = read.or(written) {
        option.warn(&format!("`{rust_name}` is {ours:?} here and {name:?} for serde"), mistakes);
    }
}
