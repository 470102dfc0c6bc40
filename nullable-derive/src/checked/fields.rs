//! The fields of a struct or a variant, and what they say of each other.

use std::collections::HashMap;

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Ident, LitStr, Member, Type};

use super::siblings::in_dependency_order;
use super::{Case, FieldOptions, Inherited};
use crate::attr::{self, Written};
use crate::mistakes::Mistakes;
use crate::vocabulary::OptionSite;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Unit,
    Named,
    Tuple,
    /// One field, which stands for the whole.
    Newtype,
}

pub struct Fields<'i> {
    pub layout: Layout,
    /// A field's place here is its rank.
    pub read: Vec<Field<'i>>,
    /// In an order in which their defaults can be worked out.
    pub skipped: Vec<Field<'i>>,
    /// The ranks of the fields whose defaults name siblings, in such an order too.
    pub dependents: Vec<usize>,
}

pub struct Field<'i> {
    pub member: Member,
    pub ty: &'i Type,
    pub role: Role,
    pub options: FieldOptions,
    pub docs: String,
    has_mistake: bool,
}

pub enum Role {
    Keyed(WireName),
    Flattened(Ident),
    Positional,
    Skipped,
}

/// The name in the input and the output, and the aliases.
pub struct WireName {
    pub name: LitStr,
    pub aliases: Vec<LitStr>,
}

impl WireName {
    pub(super) fn check(options: &[Written], unrenamed: &str, span: Span, mistakes: &mut Mistakes) -> Self {
        let mut strings = |name: &str| -> Vec<_> {
            options
                .iter()
                .filter(|option| option.name == name)
                .filter_map(|option| mistakes.keep(option.string("name")))
                .collect()
        };
        Self {
            name: strings("rename").pop().unwrap_or_else(|| LitStr::new(unrenamed, span)),
            aliases: strings("alias"),
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &LitStr> {
        std::iter::once(&self.name).chain(&self.aliases)
    }
}

pub(super) fn refuse_shared_names<'n>(
    owners: impl Iterator<Item = (String, &'n WireName)>,
    mistakes: &mut Mistakes,
) {
    let mut taken = HashMap::new();
    for (owner, names) in owners {
        for name in names.all() {
            if let Some(first) = taken.insert(name.value(), owner.clone()) {
                mistakes
                    .add(name, format!("`{first}` has the wire name {:?} already: rename one", name.value()));
            }
        }
    }
}

impl<'i> Field<'i> {
    fn check(
        field: &'i syn::Field,
        index: usize,
        layout: Layout,
        case: Option<Case>,
        outer: &FieldOptions,
        mistakes: &mut Mistakes,
    ) -> Self {
        let before = mistakes.count();
        let options = attr::options(&field.attrs, mistakes);
        let flag =
            |name: &str| options.iter().find(|option| option.name == name).map(|option| option.name.clone());
        let (flatten, is_skipped) = (flag("flatten"), flag("skip").is_some());
        let site = match (layout, &flatten) {
            _ if is_skipped => OptionSite::Skipped,
            (Layout::Named, Some(_)) => OptionSite::Flattened,
            (Layout::Named, None) => OptionSite::Field,
            _ => OptionSite::Item,
        };
        let options = site.admit(options, mistakes);
        let checked = if is_skipped {
            FieldOptions::of_skipped(&options, outer, mistakes)
        } else {
            FieldOptions::check(&options, outer, mistakes)
        };
        let role = match (site, flatten, &field.ident) {
            (OptionSite::Skipped, ..) => Role::Skipped,
            (OptionSite::Flattened, Some(flatten), _) => Role::Flattened(flatten),
            (OptionSite::Field, _, Some(ident)) => {
                let name = ident.unraw().to_string();
                let name = case.map_or_else(|| name.clone(), |case| case.of_field(&name));
                Role::Keyed(WireName::check(&options, &name, ident.span(), mistakes))
            }
            _ => Role::Positional,
        };
        let member = field.ident.clone().map_or_else(|| Member::from(index), Member::Named);
        Self {
            member,
            ty: &field.ty,
            role,
            options: checked,
            docs: attr::docs(&field.attrs),
            has_mistake: mistakes.count() > before,
        }
    }

    pub fn rust_name(&self) -> String {
        match &self.member {
            Member::Named(ident) => ident.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        }
    }

    pub fn is_called(&self, name: &Ident) -> bool {
        name.unraw() == self.rust_name()
    }

    pub fn wire_name(&self) -> Option<&WireName> {
        if let Role::Keyed(name) = &self.role { Some(name) } else { None }
    }
}

impl<'i> Fields<'i> {
    pub(super) fn check(
        written: &'i syn::Fields,
        case: Option<Case>,
        transparent: Option<&Ident>,
        inherited: &Inherited,
        mistakes: &mut Mistakes,
    ) -> Self {
        let layout = match written {
            _ if transparent.is_some() => Layout::Newtype,
            syn::Fields::Unit => Layout::Unit,
            syn::Fields::Named(_) => Layout::Named,
            syn::Fields::Unnamed(_) => Layout::Tuple,
        };
        let outer = FieldOptions::of_type(inherited);
        let before = mistakes.count();
        let all = written
            .iter()
            .enumerate()
            .map(|(index, field)| Field::check(field, index, layout, case, &outer, mistakes));
        let (skipped, read): (Vec<_>, Vec<_>) = all.partition(|field| matches!(field.role, Role::Skipped));
        if let (Some(transparent), false) = (transparent, read.len() == 1) {
            mistakes.add(transparent, "`transparent` needs exactly one field that is not skipped");
        }
        let layout = if layout == Layout::Tuple && read.len() == 1 { Layout::Newtype } else { layout };
        let mut fields = Self { layout, read, skipped, dependents: Vec::new() };
        refuse_shared_names(
            fields.read.iter().filter_map(|field| Some((field.rust_name(), field.wire_name()?))),
            mistakes,
        );
        fields.check_siblings(mistakes);
        fields.dependents = in_dependency_order(&fields.read, mistakes);
        fields.dependents.retain(|rank| fields.read[*rank].options.dependent_default().is_some());
        let order = in_dependency_order(&fields.skipped, mistakes);
        let mut skipped: Vec<_> = fields.skipped.drain(..).map(Some).collect();
        fields.skipped = order.into_iter().filter_map(|position| skipped[position].take()).collect();
        if mistakes.count() > before {
            fields.leave_out_mistakes();
        }
        fields
    }

    /// Skips each field that has a mistake, or that may name one which has.
    fn leave_out_mistakes(&mut self) {
        for mut field in std::mem::take(&mut self.read).into_iter().chain(std::mem::take(&mut self.skipped)) {
            if field.has_mistake
                || field.options.related().chain(field.options.dependencies()).next().is_some()
            {
                (field.role, field.options) = (Role::Skipped, FieldOptions::of_mistaken());
            }
            if matches!(field.role, Role::Skipped) { &mut self.skipped } else { &mut self.read }.push(field);
        }
        self.dependents.clear();
        if self.layout == Layout::Newtype && self.read.len() != 1 {
            self.layout = Layout::Named;
        }
    }

    pub fn rank_of(&self, name: &Ident) -> Option<usize> {
        self.read.iter().position(|field| field.is_called(name))
    }
}
