//! The variants of an enum, and how they are told apart.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Attribute, DataEnum, Expr, ExprLit, Ident, Lit, LitStr, UnOp, WherePredicate};

use super::names::refuse_shared_names;
use super::serde::SerdeSite;
use super::{
    Body, Both, Case, Fields, Inherited, Layout, Owner, SerdeGroup, SerdeOptions, TypeOptions, WireName,
};
use crate::attr::{self, Argument, Written, bare};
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
    pub form: NameForm,
    pub role: VariantRole,
    /// The `default` that makes it the variant for a missing tag.
    pub default: Option<Ident>,
    pub is_written: bool,
    /// Whether `fields` leaves out those that it has, as nothing is read or written of it.
    pub is_opaque: bool,
    pub fields: Fields<'i>,
    pub docs: String,
    /// What serde's `bound` says.
    pub bounds: Both<Option<Vec<WherePredicate>>>,
}

/// What a variant's name is on the wire. A literal is in its `WireName`, as it prints.
pub enum NameForm {
    Text,
    Number,
    Bool,
    /// With a constant expression of type `i128`.
    Discriminant(TokenStream),
}

#[derive(Clone, Copy, PartialEq)]
pub enum VariantRole {
    Named,
    Other,
    Untagged,
    Unread,
}

pub(super) fn check<'i>(
    (data, attributes): (&'i DataEnum, &[Attribute]),
    written: &[Written],
    options: &TypeOptions,
    owner: &Owner<'_>,
    mistakes: &mut Mistakes,
) -> Body<'i> {
    let tagging = Tagging::check(written, mistakes);
    let numbered = written.iter().find(|option| option.name == "numbered");
    let mut variants: Vec<_> = data
        .variants
        .iter()
        .map(|variant| Variant::check(variant, &tagging, options, (owner, numbered.is_some()), mistakes))
        .collect();
    if variants.is_empty() {
        mistakes.add(data.enum_token, "an enum with no variants has no value to read: add one");
    }
    match (numbered, &tagging) {
        (Some(option), Tagging::Untagged) => mistakes.add(&option.name, NO_NAMES),
        (Some(option), _) => {
            number(&mut variants, data, mistakes.keep(discriminant_type(option, attributes)))
        }
        (None, _) => {}
    }
    let has_names = owner.serde.is_none() || !matches!(tagging, Tagging::Untagged);
    let named = variants.iter().filter(|variant| has_names && variant.is_named());
    refuse_shared_names(
        named.map(|variant| {
            (
                variant.ident.to_string(),
                &variant.name,
                options.any_case && matches!(variant.form, NameForm::Text),
            )
        }),
        mistakes,
    );
    if let (Tagging::Untagged, None) = (&tagging, &owner.serde) {
        for variant in variants.iter().filter(|variant| variant.fields.layout == Layout::Unit).skip(1) {
            mistakes.add(variant.ident, "in an untagged enum a unit variant is null, so only one can be read: put the names in an enum of their own");
        }
    }
    for variant in variants.iter().filter(|variant| variant.role == VariantRole::Other).skip(1) {
        mistakes.add(variant.ident, "only one variant can be `other`: keep one");
    }
    for default in variants.iter().filter_map(|variant| variant.default.as_ref()).skip(1) {
        mistakes.add(default, "only one variant can be the `default`: keep one");
    }
    Body::Enum(tagging, variants)
}

/// The integer type in `#[repr(…)]`.
fn discriminant_type(option: &Written, attributes: &[Attribute]) -> syn::Result<Ident> {
    let listed = attr::options_in("repr", attributes, &mut Mistakes::default());
    match listed.into_iter().map(|option| option.name).find(|name| name.to_string().starts_with(['i', 'u'])) {
        Some(ty) if ty == "u128" => {
            Err(option.error("`numbered` takes what an `i128` holds: use a smaller `repr`"))
        }
        ty => Ok(ty.unwrap_or_else(|| syn::parse_quote!(isize))),
    }
}

fn number(variants: &mut [Variant<'_>], data: &DataEnum, ty: Option<Ident>) {
    let mut last = quote!(0);
    let mut steps = 0_i128;
    for (variant, written) in variants.iter_mut().zip(&data.variants) {
        if let (Some((_, expr)), Some(ty)) = (&written.discriminant, &ty) {
            last = quote!(::std::convert::identity::<::std::primitive::#ty>(#expr) as ::std::primitive::i128);
            steps = 0;
        }
        variant.form = NameForm::Discriminant(quote!(#last + #steps));
        steps += 1;
    }
}

/// A number or a boolean after `rename =`, as it prints.
fn literal_name(option: &Written) -> Option<(NameForm, String)> {
    let Argument::Expr(expr) = &option.argument else { return None };
    let (sign, expr) = match bare(expr) {
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => (-1, bare(&unary.expr)),
        expr => (1, expr),
    };
    match expr {
        Expr::Lit(ExprLit { lit: Lit::Int(number), .. }) => {
            Some((NameForm::Number, (sign * number.base10_parse::<i128>().ok()?).to_string()))
        }
        Expr::Lit(ExprLit { lit: Lit::Bool(flag), .. }) if sign == 1 => {
            Some((NameForm::Bool, flag.value.to_string()))
        }
        _ => None,
    }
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
        (owner, is_numbered): (&Owner<'_>, bool),
        mistakes: &mut Mistakes,
    ) -> Self {
        let mut written = OptionSite::Variant.admit(attr::options(&variant.attrs, mistakes), mistakes);
        let serde = owner
            .serde
            .as_ref()
            .map(|_| SerdeOptions::read(&variant.attrs, SerdeSite::Variant, mistakes))
            .unwrap_or_default();
        serde.lend(&["other"], &mut written);
        let mut cases = serde.rename_all.or(&options.rename_all_fields);
        let mut renames_fields = None;
        for option in &written {
            match (option.name == "rename_all", &variant.fields, tagging) {
                (true, syn::Fields::Named(_), _) => {
                    cases = Both::same(mistakes.keep(option.choice(Case::ALL)));
                    renames_fields = Some(option.name.clone());
                }
                (true, ..) => mistakes
                    .add(&option.name, "this variant has no named fields: for its own name, write `rename`"),
                (false, _, Tagging::Untagged) => mistakes.add(&option.name, NO_NAMES),
                _ if is_numbered && option.name == "rename" => {
                    mistakes.add(&option.name, "`rename` contradicts `numbered`: set the discriminant")
                }
                (false, ..) => {}
            }
        }
        let before = mistakes.count();
        let is_opaque = serde.skip.read.is_some() && serde.skip.written.is_some();
        let fields = if is_opaque {
            Fields::NONE
        } else {
            Fields::check(&variant.fields, &Self::owner(variant, &serde, cases, owner, mistakes), mistakes)
        };
        let is_idle =
            mistakes.count() == before && fields.read.iter().all(|field| field.wire_name().is_none());
        if let Some(option) = renames_fields.filter(|_| is_idle) {
            mistakes
                .add(option, "`rename_all` has no effect, as this variant has no keys of its own: remove it");
        }
        let mut form = NameForm::Text;
        if let Some(option) = written.iter_mut().find(|option| option.name == "rename")
            && let Some((literal, name)) = literal_name(option)
        {
            let name = LitStr::new(&name, option.name.span());
            form = literal;
            option.argument = Argument::Expr(syn::parse_quote!(#name));
        }
        let name = variant.ident.unraw().to_string();
        let spell = |case: Option<Case>| case.map_or_else(|| name.clone(), |case| case.of_variant(&name));
        let mut flag = |name: &str| {
            written
                .iter()
                .find(|option| option.name == name)
                .and_then(|option| mistakes.keep(option.nothing().map(|()| option.name.clone())))
        };
        let other = flag("other");
        let default = flag("default");
        let checked = Self {
            ident: &variant.ident,
            name: WireName::check(
                &written,
                &serde,
                options.rename_all,
                spell,
                variant.ident.span(),
                mistakes,
            ),
            form,
            role: match tagging {
                _ if serde.skip.read.is_some() => VariantRole::Unread,
                Tagging::Untagged => VariantRole::Named,
                _ if serde.find("untagged").is_some() => VariantRole::Untagged,
                _ if other.is_some() => VariantRole::Other,
                _ => VariantRole::Named,
            },
            default,
            is_written: serde.skip.written.is_none(),
            is_opaque,
            fields,
            docs: attr::docs(&variant.attrs),
            bounds: serde.bounds,
        };
        checked.refuse_misfits(tagging, other.as_ref(), mistakes);
        checked
    }

    /// What it says of its fields.
    fn owner<'o>(
        variant: &syn::Variant,
        serde: &SerdeOptions,
        cases: Both<Option<Case>>,
        outer: &Owner<'o>,
        mistakes: &mut Mistakes,
    ) -> Owner<'o> {
        let is_newtype = matches!(&variant.fields, syn::Fields::Unnamed(fields) if fields.unnamed.len() == 1);
        if let Some(function) =
            serde.functions.read.as_ref().or(serde.functions.written.as_ref()).filter(|_| !is_newtype)
        {
            mistakes.add(function, "`like_serde` can honour a function on a variant only if that has one unnamed field: put its fields in a struct");
        }
        let traits = outer.inherited.serde.map(|traits| Both {
            read: traits.read && serde.skip.read.is_none(),
            written: traits.written && serde.skip.written.is_none(),
        });
        let functions = if is_newtype { serde.functions.clone() } else { Both::default() };
        Owner {
            cases,
            inherited: Inherited { serde: traits, ..outer.inherited.clone() },
            serde: outer.serde.as_ref().map(|group| SerdeGroup {
                default: None,
                functions,
                is_converted: group.is_converted,
            }),
            ..*outer
        }
    }

    fn refuse_misfits(&self, tagging: &Tagging, other: Option<&Ident>, mistakes: &mut Mistakes) {
        let layout = self.fields.layout;
        if let (Some(other), Layout::Named | Layout::Tuple) = (other, layout) {
            mistakes.add(
                other,
                "an `other` variant holds nothing, or one unnamed field: the name, or the whole value",
            );
        }
        match (&self.default, tagging) {
            (Some(default), Tagging::External) => {
                mistakes.add(default, "`default` on a variant is for a missing tag: add `tag = \"type\"` to the enum, or give the field that holds it a `default`");
            }
            (Some(default), _) if !self.is_named() => {
                mistakes.add(default, "the variant for a missing tag needs a name, which it is written with")
            }
            _ => {}
        }
        let Tagging::Internal { tag } = tagging else { return };
        if layout == Layout::Tuple && self.role == VariantRole::Named {
            mistakes.add(
                self.ident,
                "a tag cannot stand in a list: name the fields, or add `content = \"data\"` to the enum",
            );
        }
        let names = self.fields.read.iter().filter_map(|field| field.wire_name()).flat_map(WireName::all);
        for name in names.filter(|name| self.is_named() && name.value() == tag.value()) {
            mistakes
                .add(name, format!("the enum's tag has the wire name {:?} already: rename one", tag.value()));
        }
    }

    /// Whether it is `other`, and holds the name or the whole value.
    pub fn holds_other(&self) -> bool {
        self.role == VariantRole::Other && self.fields.layout == Layout::Newtype
    }

    /// Whether the input can ask for it by its name.
    pub fn is_named(&self) -> bool {
        matches!(self.role, VariantRole::Named | VariantRole::Other) && !self.holds_other()
    }
}
