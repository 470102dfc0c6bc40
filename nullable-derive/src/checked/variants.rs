//! The variants of an enum, and how they are told apart.

use syn::ext::IdentExt;
use syn::{DataEnum, Ident, LitStr};

use super::fields::refuse_shared_names;
use super::{Body, Case, Fields, Layout, TypeOptions, WireName};
use crate::attr::{self, Written};
use crate::mistakes::Mistakes;
use crate::vocabulary::OptionSite;

pub enum Tagging {
    External,
    Internal { tag: LitStr },
    Adjacent { tag: LitStr, content: LitStr },
    Untagged,
}

pub struct Variant<'i> {
    pub ident: &'i Ident,
    pub name: WireName,
    pub fields: Fields<'i>,
    pub docs: String,
}

pub fn check<'i>(
    data: &'i DataEnum,
    written: &[Written],
    options: &TypeOptions,
    mistakes: &mut Mistakes,
) -> Body<'i> {
    let tagging = Tagging::check(written, mistakes);
    let variants: Vec<_> =
        data.variants.iter().map(|variant| Variant::check(variant, &tagging, options, mistakes)).collect();
    if variants.is_empty() {
        mistakes.add(data.enum_token, "an enum with no variants has no value to read: add one");
    }
    refuse_shared_names(variants.iter().map(|variant| (variant.ident.to_string(), &variant.name)), mistakes);
    if let Tagging::Untagged = tagging {
        for variant in variants.iter().filter(|variant| variant.fields.layout == Layout::Unit).skip(1) {
            mistakes.add(variant.ident, "in an untagged enum a unit variant is null, so only one can be read: put the names in an enum of their own");
        }
    }
    Body::Enum(tagging, variants)
}

const NO_NAMES: &str = "an untagged enum has no variant names in its input: remove this";

impl Tagging {
    fn check(written: &[Written], mistakes: &mut Mistakes) -> Self {
        let find = |name: &str| written.iter().find(|option| option.name == name);
        if find("untagged").is_some() {
            for option in ["tag", "content"].into_iter().filter_map(find) {
                mistakes.add(&option.name, format!("`{}` contradicts `untagged`: keep one", option.name));
            }
            return Self::Untagged;
        }
        if let (None, Some(content)) = (find("tag"), find("content")) {
            mistakes.add(&content.name, "`content` needs a tag beside it: add `tag = \"type\"`");
        }
        let mut string = |name, example| mistakes.keep(find(name)?.string(example));
        match (string("tag", "type"), string("content", "data")) {
            (None, _) => Self::External,
            (Some(tag), None) => Self::Internal { tag },
            (Some(tag), Some(content)) => {
                if tag.value() == content.value() {
                    mistakes.add(&content, "`tag` has this wire name already: rename one");
                }
                Self::Adjacent { tag, content }
            }
        }
    }
}

impl<'i> Variant<'i> {
    fn check(
        variant: &'i syn::Variant,
        tagging: &Tagging,
        options: &TypeOptions,
        mistakes: &mut Mistakes,
    ) -> Self {
        let written = OptionSite::Variant.admit(attr::options(&variant.attrs, mistakes), mistakes);
        let mut case = options.rename_all_fields;
        let mut renames_fields = None;
        for option in &written {
            match (option.name == "rename_all", &variant.fields, tagging) {
                (true, syn::Fields::Named(_), _) => {
                    case = mistakes.keep(option.choice(Case::ALL));
                    renames_fields = Some(&option.name);
                }
                (true, ..) => mistakes
                    .add(&option.name, "this variant has no named fields: for its own name, write `rename`"),
                (false, _, Tagging::Untagged) => mistakes.add(&option.name, NO_NAMES),
                (false, ..) => {}
            }
        }
        let before = mistakes.count();
        let fields = Fields::check(&variant.fields, case, None, &options.inherited, mistakes);
        let is_idle =
            mistakes.count() == before && fields.read.iter().all(|field| field.wire_name().is_none());
        if let Some(option) = renames_fields.filter(|_| is_idle) {
            mistakes
                .add(option, "`rename_all` has no effect, as this variant has no keys of its own: remove it");
        }
        if let Tagging::Internal { tag } = tagging {
            if fields.layout == Layout::Tuple {
                mistakes.add(
                    &variant.ident,
                    "a tag cannot stand in a list: name the fields, or add `content = \"data\"` to the enum",
                );
            }
            let names = fields.read.iter().filter_map(|field| field.wire_name()).flat_map(WireName::all);
            for name in names.filter(|name| name.value() == tag.value()) {
                mistakes.add(
                    name,
                    format!("the enum's tag has the wire name {:?} already: rename one", tag.value()),
                );
            }
        }
        let name = variant.ident.unraw().to_string();
        let name = options.rename_all.map_or_else(|| name.clone(), |case| case.of_variant(&name));
        let name = WireName::check(&written, &name, variant.ident.span(), mistakes);
        Self { ident: &variant.ident, name, fields, docs: attr::docs(&variant.attrs) }
    }
}
