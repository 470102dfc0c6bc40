//! What has been checked. A field with a mistake is left out, so emitting code never meets one, and
//! the compiler can still find the mistakes in the types of the others.

mod annotations;
mod case;
mod combined;
mod context;
mod contradictions;
mod defaults;
mod field_options;
mod fields;
mod names;
#[cfg(feature = "regex")]
mod pattern;
mod rewording;
mod rule;
mod serde;
mod serde_field;
mod siblings;
mod unlike_serde;
mod variants;

pub use annotations::Annotations;
pub use case::Case;
pub use combined::Conditional;
pub use context::Mention;
pub use defaults::{DefaultExpr, Dependent, State, is_inferred};
pub use field_options::{Access, Codec, DateForm, FieldOptions, Omit, Transform};
use fields::Owner;
pub use fields::{Field, Fields, Layout, Role};
pub use names::WireName;
pub use rewording::Rewording;
pub use rule::{Operand, Rule};
pub use serde::{Both, SerdeOptions, is_own_default};
use serde_field::SerdeGroup;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Expr, Generics, Ident, Type};
pub use variants::{NameForm, Tagging, Variant, VariantRole};

use crate::attr::{self, Argument, Written};
use crate::mistakes::Mistakes;
use crate::vocabulary::OptionSite;

pub struct Model<'i> {
    pub name: &'i Ident,
    pub generics: &'i Generics,
    pub docs: String,
    pub body: Body<'i>,
    pub options: TypeOptions,
    /// `None` without `like_serde`.
    pub serde: Option<&'i SerdeOptions>,
    /// What is read, and what is written, in its place.
    pub conversion: Both<Option<Field<'i>>>,
}

pub enum Body<'i> {
    Struct(Fields<'i>),
    Enum(Tagging, Vec<Variant<'i>>),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Unknown {
    #[default]
    Misspelled,
    Ignore,
    Deny,
}

/// An option that is on or off, with the place where it was set.
#[derive(Clone)]
pub struct Switch {
    pub at: Ident,
    pub is_on: bool,
}

impl Switch {
    fn read(option: &Written) -> syn::Result<Option<Self>> {
        Ok(Some(Self { at: option.name.clone(), is_on: option.switch()? }))
    }
}

/// The options that a type hands to its fields, and a field to its items.
#[derive(Clone, Default)]
pub struct Inherited {
    pub coerce: Option<Switch>,
    pub empty: Option<Switch>,
    pub blank_as_missing: Option<Switch>,
    pub has_context: bool,
    /// Under `like_serde`, which of serde's traits a value may need.
    pub serde: Option<Both<bool>>,
}

/// The options on the struct or the enum itself.
#[derive(Default)]
pub struct TypeOptions {
    pub crate_path: Option<syn::Path>,
    pub context: Option<Type>,
    pub inherited: Inherited,
    pub unknown: Unknown,
    /// What holds for the model in a newtype.
    pub imposed_unknown: Unknown,
    pub any_case: bool,
    /// The key of serde's `tag` on a struct, and the name that is written under it.
    pub constant_entry: Option<(syn::LitStr, String)>,
    pub transforms: Vec<Expr>,
    pub checks: Vec<Rule>,
    pub annotations: Annotations,
    pub serde: Option<Ident>,
    pub schema: Option<Ident>,
    pub utoipa: Option<Ident>,
    pub is_transparent: bool,
    rename_all: Both<Option<Case>>,
    rename_all_fields: Both<Option<Case>>,
}

impl<'i> Model<'i> {
    pub fn check(input: &'i DeriveInput, serde: Option<&'i SerdeOptions>, mistakes: &mut Mistakes) -> Self {
        let mut written = attr::options(&input.attrs, mistakes);
        if let Some(serde) = serde {
            let is_enum = matches!(input.data, Data::Enum(_));
            serde
                .lend(if is_enum { &["tag", "content", "untagged"] } else { &["transparent"] }, &mut written);
        } else {
            unlike_serde::warn(input, mistakes);
        }
        let transparent =
            written.iter().find(|option| option.name == "transparent").map(|option| option.name.clone());
        let site = match &input.data {
            Data::Enum(_) => OptionSite::Enum,
            Data::Struct(data) if transparent.is_some() || matches!(data.fields, syn::Fields::Unnamed(_)) => {
                OptionSite::Wrapper
            }
            _ => OptionSite::Struct,
        };
        let written = site.admit(written, mistakes);
        let before = mistakes.count();
        let mut options = TypeOptions::check(&written, mistakes);
        if mistakes.count() > before {
            options.checks.clear();
            options.transforms.clear();
        }
        options.is_transparent = transparent.is_some();
        if let Some(serde) = serde {
            options.add_serde(serde, input, mistakes);
        }
        let remedy = match serde {
            Some(_) => {
                "`like_serde` cannot honour a lifetime, as a model owns its data: use `String` or `Cow<'static, str>`, or leave this type to serde"
            }
            None => "a model owns its data: use `String` or `Cow<'static, str>`, and no lifetime",
        };
        input.generics.lifetimes().for_each(|lifetime| mistakes.add(lifetime, remedy));
        let owner = Owner {
            generics: &input.generics,
            cases: options.rename_all,
            any_case: options.any_case,
            transparent: transparent.as_ref().filter(|_| matches!(input.data, Data::Struct(_))),
            inherited: options.inherited.clone(),
            serde: serde.map(|serde| SerdeGroup {
                default: serde.default.clone(),
                is_converted: serde.conversion.read.is_some() || serde.conversion.written.is_some(),
                ..SerdeGroup::default()
            }),
        };
        let body = match &input.data {
            Data::Struct(data) => Body::Struct(Fields::check(&data.fields, &owner, mistakes)),
            Data::Enum(data) => variants::check((data, &input.attrs), &written, &options, &owner, mistakes),
            Data::Union(data) => {
                mistakes.add(data.union_token, "a union cannot be a model: use an enum");
                Body::Enum(Tagging::External, Vec::new())
            }
        };
        let converted = |ty: Option<&'i Type>, read| {
            let inherited =
                Inherited { serde: Some(Both { read, written: !read }), ..options.inherited.clone() };
            ty.map(|ty| Field::of_conversion(ty, &inherited, &input.generics))
        };
        let conversion = Both {
            read: converted(serde.and_then(|serde| serde.conversion.read.as_ref()), true),
            written: converted(serde.and_then(|serde| serde.conversion.written.as_ref()), false),
        };
        Self {
            name: &input.ident,
            generics: &input.generics,
            docs: attr::docs(&input.attrs),
            body,
            options,
            serde,
            conversion,
        }
    }

    /// False where not even the fields without mistakes make a model.
    pub fn is_emittable(&self) -> bool {
        self.generics.lifetimes().next().is_none() && !self.groups().is_empty()
    }

    /// The fields that have a plan, and the types that stand in for the model.
    pub fn planned(&self) -> std::vec::IntoIter<&Field<'i>> {
        let mut planned = Vec::new();
        for fields in self.groups() {
            planned.extend(&fields.read);
        }
        planned.extend(&self.conversion.read);
        planned.extend(&self.conversion.written);
        planned.into_iter()
    }

    /// Whether a field, a variant or a tag may come under another name than its own.
    pub fn has_other_names(&self) -> bool {
        let variants = if let Body::Enum(_, variants) = &self.body { &variants[..] } else { &[] };
        let mut names =
            self.planned().filter_map(Field::wire_name).chain(variants.iter().map(|variant| &variant.name));
        self.options.any_case || names.any(|name| !name.aliases.is_empty())
    }

    /// Whether it has an async check itself, whatever the types that it holds have.
    pub fn has_async_check(&self) -> bool {
        self.options.checks.iter().any(Rule::is_async)
            || self.planned().any(|field| field.options.has_async_check())
    }

    pub fn groups(&self) -> Vec<&Fields<'i>> {
        match &self.body {
            Body::Struct(fields) => vec![fields],
            Body::Enum(_, variants) => variants.iter().map(|variant| &variant.fields).collect(),
        }
    }
}

impl Inherited {
    /// `None` if the option is not one of these.
    fn set(&mut self, option: &Written) -> Option<syn::Result<()>> {
        let slot = match option.name.to_string().as_str() {
            "coerce" => &mut self.coerce,
            "empty" => &mut self.empty,
            "blank_as_missing" => &mut self.blank_as_missing,
            _ => return None,
        };
        Some(Switch::read(option).map(|switch| *slot = switch))
    }

    fn or(&self, outer: &Self) -> Self {
        Self {
            coerce: self.coerce.clone().or_else(|| outer.coerce.clone()),
            empty: self.empty.clone().or_else(|| outer.empty.clone()),
            blank_as_missing: self.blank_as_missing.clone().or_else(|| outer.blank_as_missing.clone()),
            has_context: outer.has_context,
            serde: outer.serde,
        }
    }
}

impl TypeOptions {
    fn check(written: &[Written], mistakes: &mut Mistakes) -> Self {
        let mut options = Self::default();
        for (option, rewording) in Rewording::of_each(written, &[], mistakes) {
            let outcome = options.set(option, rewording, mistakes);
            mistakes.keep(outcome);
        }
        options.inherited.has_context = written.iter().any(|option| option.name == "context");
        context::refuse_unbound(written, options.inherited.has_context, mistakes);
        if let Some(serde) = options.serde.take_if(|_| options.inherited.has_context) {
            mistakes.add(serde, "serde cannot pass a context: remove `serde`, or `context`");
        }
        options
    }

    /// Takes from serde's options what ours leave open.
    fn add_serde(&mut self, serde: &SerdeOptions, input: &DeriveInput, mistakes: &mut Mistakes) {
        self.inherited.serde =
            Some(Both { read: serde.conversion.read.is_none(), written: serde.conversion.written.is_none() });
        self.rename_all = self.rename_all.or(&serde.rename_all);
        self.rename_all_fields = self.rename_all_fields.or(&serde.rename_all_fields);
        if self.unknown == Unknown::Misspelled {
            self.unknown = if serde.denies_unknown_fields { Unknown::Deny } else { Unknown::Ignore };
        }
        if let (Data::Struct(_), Some(tag)) = (&input.data, serde.find("tag")) {
            let name = serde
                .rename
                .written
                .as_ref()
                .map_or_else(|| input.ident.unraw().to_string(), syn::LitStr::value);
            self.constant_entry = mistakes.keep(tag.string("type")).map(|key| (key, name));
        }
    }

    fn set(&mut self, option: &Written, rewording: Rewording, mistakes: &mut Mistakes) -> syn::Result<()> {
        if let Some(outcome) = self.inherited.set(option).or_else(|| self.annotations.set(option)) {
            return outcome;
        }
        match option.name.to_string().as_str() {
            "crate" => self.crate_path = Some(option.path("my_crate::nullable_core")?),
            "context" => match &option.argument {
                Argument::Type(context) => self.context = Some(context.clone()),
                _ => return Err(option.error("`context` needs a type, as in `context = Limits`")),
            },
            "unknown" => {
                self.unknown = option.choice(&[("deny", Unknown::Deny), ("ignore", Unknown::Ignore)])?;
                self.imposed_unknown = self.unknown;
            }
            "rename_all" => self.rename_all = Both::same(Some(option.choice(Case::ALL)?)),
            "rename_all_fields" => self.rename_all_fields = Both::same(Some(option.choice(Case::ALL)?)),
            "transform" => self.transforms.push(option.code("function")?.clone()),
            "check" | "check_async" => self.checks.push(Rule::check(option, rewording, mistakes)?),
            "serde" => self.serde = option.nothing().map(|()| Some(option.name.clone()))?,
            "schema" if !cfg!(feature = "schemars") => return Err(rule::needs_feature(option, "schemars")),
            "schema" => self.schema = option.nothing().map(|()| Some(option.name.clone()))?,
            "utoipa" if !cfg!(feature = "utoipa") => return Err(rule::needs_feature(option, "utoipa")),
            "utoipa" => self.utoipa = option.nothing().map(|()| Some(option.name.clone()))?,
            "any_case" => self.any_case = option.nothing().map(|()| true)?,
            "transparent" | "untagged" | "numbered" | "like_serde" => option.nothing()?,
            // The tags are read with the variants.
            _ => {}
        }
        Ok(())
    }
}
