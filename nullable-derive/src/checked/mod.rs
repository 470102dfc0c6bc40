//! What has been checked. A field with a mistake is left out, so emitting code never meets one, and
//! the compiler can still find the mistakes in the types of the others.

mod case;
mod context;
mod defaults;
mod field_options;
mod fields;
mod rule;
mod siblings;
mod variants;

use case::Case;
pub use context::Mention;
pub use defaults::{DefaultExpr, Dependent, State, is_inferred};
pub use field_options::{Access, Codec, DateForm, FieldOptions, Transform};
pub use fields::{Field, Fields, Layout, Role, WireName};
pub use rule::{Operand, Rule};
use syn::{Data, DeriveInput, Expr, Generics, Ident, Type};
pub use variants::{Tagging, Variant};

use crate::attr::{self, Argument, Written};
use crate::mistakes::Mistakes;
use crate::vocabulary::OptionSite;

pub struct Model<'i> {
    pub name: &'i Ident,
    pub generics: &'i Generics,
    pub docs: String,
    pub body: Body<'i>,
    pub options: TypeOptions,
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
}

/// The options on the struct or the enum itself.
#[derive(Default)]
pub struct TypeOptions {
    pub crate_path: Option<syn::Path>,
    pub context: Option<Type>,
    pub inherited: Inherited,
    pub unknown: Unknown,
    pub transforms: Vec<Expr>,
    pub checks: Vec<Rule>,
    pub serde: Option<Ident>,
    pub schema: Option<Ident>,
    rename_all: Option<Case>,
    rename_all_fields: Option<Case>,
}

impl<'i> Model<'i> {
    pub fn check(input: &'i DeriveInput, mistakes: &mut Mistakes) -> Self {
        let written = attr::options(&input.attrs, mistakes);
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
        for lifetime in input.generics.lifetimes() {
            mistakes
                .add(lifetime, "a model owns its data: use `String` or `Cow<'static, str>`, and no lifetime");
        }
        let body = match &input.data {
            Data::Struct(data) => Body::Struct(Fields::check(
                &data.fields,
                options.rename_all,
                transparent.as_ref(),
                &options.inherited,
                mistakes,
            )),
            Data::Enum(data) => variants::check(data, &written, &options, mistakes),
            Data::Union(data) => {
                mistakes.add(data.union_token, "a union cannot be a model: use an enum");
                Body::Enum(Tagging::External, Vec::new())
            }
        };
        Self { name: &input.ident, generics: &input.generics, docs: attr::docs(&input.attrs), body, options }
    }

    /// False where not even the fields without mistakes make a model.
    pub fn is_emittable(&self) -> bool {
        self.generics.lifetimes().next().is_none() && !self.groups().is_empty()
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
        }
    }
}

impl TypeOptions {
    fn check(written: &[Written], mistakes: &mut Mistakes) -> Self {
        let mut options = Self::default();
        for (option, message) in rule::with_messages(written, &["check"], mistakes) {
            let outcome = options.set(option, message, mistakes);
            mistakes.keep(outcome);
        }
        options.inherited.has_context = written.iter().any(|option| option.name == "context");
        context::refuse_unbound(written, options.inherited.has_context, mistakes);
        if let Some(serde) = options.serde.take_if(|_| options.inherited.has_context) {
            mistakes.add(serde, "serde cannot pass a context: remove `serde`, or `context`");
        }
        options
    }

    fn set(
        &mut self,
        option: &Written,
        message: Option<syn::LitStr>,
        mistakes: &mut Mistakes,
    ) -> syn::Result<()> {
        if let Some(outcome) = self.inherited.set(option) {
            return outcome;
        }
        match option.name.to_string().as_str() {
            "crate" => self.crate_path = Some(option.path("my_crate::nullable_core")?),
            "context" => match &option.argument {
                Argument::Type(context) => self.context = Some(context.clone()),
                _ => return Err(option.error("`context` needs a type, as in `context = Limits`")),
            },
            "unknown" => {
                self.unknown = option.choice(&[("deny", Unknown::Deny), ("ignore", Unknown::Ignore)])?
            }
            "rename_all" => self.rename_all = Some(option.choice(Case::ALL)?),
            "rename_all_fields" => self.rename_all_fields = Some(option.choice(Case::ALL)?),
            "transform" => self.transforms.push(option.code("function")?.clone()),
            "check" => self.checks.push(Rule::check(option, message, mistakes)?),
            "serde" => self.serde = option.nothing().map(|()| Some(option.name.clone()))?,
            "schema" if !cfg!(feature = "schemars") => return Err(rule::needs_feature(option, "schemars")),
            "schema" => self.schema = option.nothing().map(|()| Some(option.name.clone()))?,
            "transparent" | "untagged" => option.nothing()?,
            // The tags are read with the variants.
            _ => {}
        }
        Ok(())
    }
}
