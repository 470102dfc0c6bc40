//! The fields of a struct or a variant, and what they say of each other.

use syn::ext::IdentExt;
use syn::{Generics, Ident, Member, Type};

use super::names::refuse_shared_names;
use super::serde::{SerdeSite, hidden_from_output};
use super::serde_field::{SerdeGroup, refuse_beside_conversion};
use super::siblings::in_dependency_order;
use super::{Access, Both, Case, Codec, FieldOptions, Inherited, SerdeOptions, WireName};
use crate::attr::{self, Written};
use crate::mistakes::Mistakes;
use crate::spelling::may_be_absent;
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
    /// Whether it has an `#[attr(…)]`.
    pub declares_options: bool,
    /// Whether `write_only` or `internal` is among those.
    pub declares_secret: bool,
    /// The option that keeps it out of serde's output, where ours has it.
    pub hidden_from_serde: Option<Ident>,
    has_mistake: bool,
}

pub enum Role {
    Keyed(WireName),
    Flattened(Ident),
    Positional,
    Skipped,
}

/// What a type, or a variant, says of its fields.
pub(super) struct Owner<'o> {
    pub generics: &'o Generics,
    pub cases: Both<Option<Case>>,
    pub any_case: bool,
    pub transparent: Option<&'o Ident>,
    pub inherited: Inherited,
    /// `None` without `like_serde`.
    pub serde: Option<SerdeGroup>,
}

impl<'i> Field<'i> {
    fn check(
        field: &'i syn::Field,
        index: usize,
        (layout, count): (Layout, usize),
        owner: &Owner<'_>,
        mistakes: &mut Mistakes,
    ) -> Self {
        let before = mistakes.count();
        let member = field.ident.clone().map_or_else(|| Member::from(index), Member::Named);
        let mut options = attr::options(&field.attrs, mistakes);
        let declares_options = !options.is_empty();
        let mut serde = SerdeOptions::default();
        if let Some(group) = &owner.serde {
            if group.is_converted {
                refuse_beside_conversion(&options, mistakes);
            }
            serde = SerdeOptions::read(&field.attrs, SerdeSite::Field, mistakes);
            serde.functions = serde.functions.or(&group.functions);
            let is_internal = options.iter().any(|option| option.name == "internal");
            if !is_internal && serde.is_skipped(&field.ty, owner.transparent.is_some() && count > 1) {
                options.extend(
                    (!options.iter().any(|option| option.name == "skip")).then(|| Written::flag("skip")),
                );
            } else {
                serde.lend(&["flatten"], &mut options);
            }
        }
        let flag =
            |name: &str| options.iter().find(|option| option.name == name).map(|option| option.name.clone());
        let flatten = flag("flatten");
        let is_skipped = flag("skip").is_some();
        let site = match (layout, &flatten) {
            _ if is_skipped => OptionSite::Skipped,
            (Layout::Named, Some(_)) => OptionSite::Flattened,
            (Layout::Named, None) => OptionSite::Field,
            _ => OptionSite::Item,
        };
        let options = site.admit(options, mistakes);
        let mut checked = Self::options(field, &member, (site, layout), &options, (&serde, owner), mistakes);
        checked.refuse_omitting_unknown_default(mistakes);
        let can_be_absent = may_be_absent(&field.ty) && !matches!(checked.codec, Codec::Overridden { .. });
        checked.implies_default = checked.access.is_servers() && checked.default.is_none() && !can_be_absent;
        let role = match (site, flatten, &field.ident) {
            (OptionSite::Skipped, ..) => Role::Skipped,
            (OptionSite::Flattened, Some(flatten), _) => Role::Flattened(flatten),
            (OptionSite::Field, _, Some(ident)) => {
                let name = ident.unraw().to_string();
                let spell =
                    |case: Option<Case>| case.map_or_else(|| name.clone(), |case| case.of_field(&name));
                Role::Keyed(WireName::check(&options, &serde, owner.cases, spell, ident.span(), mistakes))
            }
            _ => Role::Positional,
        };
        let is_shown = owner.serde.is_none() && !is_skipped && !checked.access.is_secret();
        checked.bounds = serde.bounds;
        Self {
            member,
            ty: &field.ty,
            role,
            options: checked,
            docs: attr::docs(&field.attrs),
            declares_options,
            declares_secret: options
                .iter()
                .any(|option| option.name == "write_only" || option.name == "internal"),
            hidden_from_serde: is_shown.then(|| hidden_from_output(&field.attrs)).flatten(),
            has_mistake: mistakes.count() > before,
        }
    }

    fn options(
        field: &syn::Field,
        member: &Member,
        (site, layout): (OptionSite, Layout),
        written: &[Written],
        (serde, owner): (&SerdeOptions, &Owner<'_>),
        mistakes: &mut Mistakes,
    ) -> FieldOptions {
        let has_module = written.iter().any(|option| option.name == "with");
        let mut functions = if has_module { Both::default() } else { serde.functions.clone() };
        let mut outer = FieldOptions::of_type(&owner.inherited);
        if let Some(traits) = &mut outer.inherited.serde {
            functions.read.take_if(|_| !traits.read || serde.skip.read.is_some());
            functions.written.take_if(|_| !traits.written || serde.skip.written.is_some());
            traits.read &= functions.read.is_none() && serde.skip.read.is_none();
            traits.written &= functions.written.is_none() && serde.skip.written.is_none();
        }
        let mut options = match site {
            OptionSite::Skipped => FieldOptions::of_skipped(written, &outer, mistakes),
            _ => FieldOptions::check(written, &outer, mistakes),
        };
        let Some(group) = &owner.serde else { return options };
        // serde has no use for a default where there is no key to miss.
        let is_unread = site == OptionSite::Skipped || serde.skip.read.is_some();
        if options.default.is_none()
            && (is_unread || (site != OptionSite::Flattened && layout != Layout::Newtype))
        {
            options.default = serde.field_default(member, group);
        }
        match site {
            OptionSite::Skipped => return options,
            OptionSite::Item => serde.refuse_without_key(layout, mistakes),
            _ => options.add_serde_access(serde, mistakes),
        }
        options.pick_codec(Some(&field.ty), owner.generics);
        if functions.read.is_none() && functions.written.is_none() {
            options
        } else {
            options.overridden(functions, written, mistakes)
        }
    }

    /// The type that serde's `from`, `try_from` or `into` names.
    pub(super) fn of_conversion(ty: &'i Type, inherited: &Inherited, generics: &Generics) -> Self {
        let mut options = FieldOptions::of_type(inherited);
        options.pick_codec(Some(ty), generics);
        let member = Member::from(0);
        let docs = String::new();
        Self {
            member,
            ty,
            role: Role::Positional,
            options,
            docs,
            declares_options: false,
            declares_secret: false,
            hidden_from_serde: None,
            has_mistake: false,
        }
    }

    pub fn is_unread(&self) -> bool {
        self.options.access == Access::Unread
    }

    pub fn is_output_only(&self) -> bool {
        self.options.access == Access::Computed || self.options.access.is_servers()
    }

    /// Whether a patch that is the whole model may leave it to its default from siblings.
    pub fn may_wait(&self) -> bool {
        self.options.access == Access::ReadWrite && self.options.dependent_default().is_some()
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
    pub(super) const NONE: Self =
        Self { layout: Layout::Unit, read: Vec::new(), skipped: Vec::new(), dependents: Vec::new() };

    pub(super) fn check(written: &'i syn::Fields, owner: &Owner<'_>, mistakes: &mut Mistakes) -> Self {
        let transparent = owner.transparent;
        let count = written.len();
        let layout = match written {
            _ if transparent.is_some() => Layout::Newtype,
            syn::Fields::Unit => Layout::Unit,
            syn::Fields::Named(_) => Layout::Named,
            syn::Fields::Unnamed(_) if count == 1 && owner.serde.is_some() => Layout::Newtype,
            syn::Fields::Unnamed(_) => Layout::Tuple,
        };
        let before = mistakes.count();
        let all = written
            .iter()
            .enumerate()
            .map(|(index, field)| Field::check(field, index, (layout, count), owner, mistakes));
        let (skipped, read): (Vec<_>, Vec<_>) = all.partition(|field| matches!(field.role, Role::Skipped));
        if let (Some(transparent), false) = (transparent, read.len() == 1) {
            mistakes.add(transparent, "`transparent` needs exactly one field that is not skipped");
        }
        let layout = match (layout, read.len()) {
            (Layout::Tuple, 1) if owner.serde.is_none() => Layout::Newtype,
            (Layout::Newtype, 0) if transparent.is_none() => Layout::Unit,
            _ => layout,
        };
        let mut fields = Self { layout, read, skipped, dependents: Vec::new() };
        refuse_shared_names(
            fields
                .read
                .iter()
                .filter(|field| !field.is_unread())
                .filter_map(|field| Some((field.rust_name(), field.wire_name()?, owner.any_case))),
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
                field.role = Role::Skipped;
                field.options = FieldOptions::of_mistaken();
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
