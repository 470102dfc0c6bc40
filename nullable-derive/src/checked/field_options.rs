//! The options that say how one value is read and checked: a field's, or those of its items.

use std::vec::IntoIter;

use quote::ToTokens;
use syn::{Expr, Ident, LitStr};

use super::defaults::{DefaultExpr, Dependent};
use super::rule::{self, Rule};
use super::{Annotations, Both, Conditional, Inherited, Rewording, Switch, context};
use crate::attr::Written;
use crate::mistakes::Mistakes;
use crate::vocabulary::{self, OptionSite};

#[derive(Clone)]
pub enum DateForm {
    Format(LitStr),
    Seconds,
    Millis,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Access {
    #[default]
    ReadWrite,
    ReadOnly,
    WriteOnly,
    /// serde's `skip_deserializing`.
    Unread,
    OutputOnly,
    Computed,
    Internal,
}

impl Access {
    /// Whether the program gives it its values, and trusted input may.
    pub fn is_servers(self) -> bool {
        matches!(self, Self::OutputOnly | Self::Internal)
    }

    /// Whether no client sees its value.
    pub fn is_secret(self) -> bool {
        matches!(self, Self::WriteOnly | Self::Internal)
    }
}

pub enum Transform {
    Keyword(Ident),
    Function(Expr),
}

#[derive(Default)]
pub enum Codec {
    #[default]
    Own,
    With(syn::Path),
    /// Ours if the type has one, and else serde's traits.
    Picked,
    /// serde's functions, around the options of the value.
    Overridden {
        functions: Both<Option<syn::ExprPath>>,
        inner: Box<FieldOptions>,
    },
    Each {
        at: Ident,
        keys_at: Option<Ident>,
        keys: Box<FieldOptions>,
        items: Box<FieldOptions>,
    },
}

/// When a field is left out of the output.
pub enum Omit {
    If(Expr),
    IfDefault(Ident),
    /// serde's function, which takes the whole field.
    BySerde(syn::ExprPath),
}

/// An option's name as it was written, which errors point to, and what it says.
pub type At<T> = Option<(Ident, T)>;

#[derive(Default)]
pub struct FieldOptions {
    /// The presence keywords that are on.
    pub keywords: Vec<Ident>,
    /// The options that were written here, and those with what was handed down.
    pub own: Inherited,
    pub inherited: Inherited,
    /// Whether a field, not just its struct, turns coercion off.
    pub strict_within: bool,
    pub date: At<DateForm>,
    /// Whether `date` was written here, and not handed down.
    sets_date: bool,
    pub accept_scalar: Option<Ident>,
    pub separator: Option<(Ident, char)>,
    pub access: Access,
    pub identity: Option<Ident>,
    pub codec: Codec,
    pub omit: Option<Omit>,
    pub prefix: Option<LitStr>,
    /// What serde's `bound` says.
    pub bounds: Both<Option<Vec<syn::WherePredicate>>>,
    /// From `default`, `missing` or `computed`.
    pub default: At<DefaultExpr>,
    pub null_default: At<DefaultExpr>,
    pub fallback: At<DefaultExpr>,
    pub serialize_default: At<DefaultExpr>,
    pub transforms: Vec<Transform>,
    pub transform_field: Option<Expr>,
    pub rules: Vec<Rule>,
    pub required_if: Vec<(Ident, Dependent, Rewording)>,
    pub conditionals: Vec<Conditional>,
    /// For the error of `required`.
    pub rewording: Rewording,
    /// Whether it is `output_only` or `internal`, and needs `Default::default()` to have a value at all.
    pub implies_default: bool,
    pub annotations: Annotations,
}

pub(super) const KEYWORDS: [&str; 6] =
    ["required", "nullable", "optional", "exact_optional", "undefinedable", "nullish"];

impl FieldOptions {
    pub fn check(options: &[Written], outer: &Self, mistakes: &mut Mistakes) -> Self {
        let mut plan = Self::default();
        plan.inherited.has_context = outer.inherited.has_context;
        for (option, rewording) in Rewording::of_each(options, &["required", "required_if"], mistakes) {
            let outcome = plan.set(option, rewording, mistakes);
            mistakes.keep(outcome);
        }
        plan.inherited = plan.own.or(&outer.inherited);
        context::refuse_unbound(options, plan.inherited.has_context, mistakes);
        plan.sets_date = plan.date.is_some();
        plan.date = plan.date.or_else(|| outer.date.clone());
        plan.strict_within = plan.own.coerce.as_ref().map_or(outer.strict_within, |coerce| !coerce.is_on);
        plan.check_items(options, mistakes);
        plan.refuse_contradictions(options, mistakes);
        rule::refuse_contradictions(&plan.rules, mistakes);
        plan
    }

    pub fn of_skipped(options: &[Written], outer: &Self, mistakes: &mut Mistakes) -> Self {
        context::refuse_unbound(options, outer.inherited.has_context, mistakes);
        let mut plan = Self::default();
        for option in options {
            if option.name == "default" {
                plan.default = mistakes
                    .keep(DefaultExpr::check_whole(option))
                    .map(|default| (option.name.clone(), default));
            } else {
                mistakes.keep(option.nothing());
            }
        }
        plan
    }

    fn set(&mut self, option: &Written, rewording: Rewording, mistakes: &mut Mistakes) -> syn::Result<()> {
        if let Some(outcome) = self.own.set(option).or_else(|| self.annotations.set(option)) {
            return outcome;
        }
        let at = option.name.clone();
        match option.name.to_string().as_str() {
            "required" | "nullable" => {
                let is_on = option.switch()?;
                if let (Some(message), false) = (rewording.any(), is_on) {
                    mistakes.add(message, "`required = false` has no error to reword: remove the message");
                }
                self.keywords.extend(is_on.then_some(at));
                if rewording.any().is_some() {
                    self.rewording = rewording;
                }
            }
            keyword if KEYWORDS.contains(&keyword) => self.keywords.push(option.nothing().map(|()| at)?),
            "default" | "missing" => self.default = Some((at, DefaultExpr::check(option)?)),
            "null_default" => self.null_default = Some((at, DefaultExpr::check(option)?)),
            "fallback" => self.fallback = Some((at, DefaultExpr::check(option)?)),
            "serialize_default" => self.serialize_default = Some((at, DefaultExpr::check(option)?)),
            "trim" | "to_lowercase" | "to_uppercase" => {
                self.transforms.push(option.nothing().map(|()| Transform::Keyword(at))?)
            }
            "transform" => self.transforms.push(Transform::Function(option.code("function")?.clone())),
            "transform_field" => self.transform_field = Some(option.code("function")?.clone()),
            "accept_scalar" => self.accept_scalar = option.nothing().map(|()| Some(at))?,
            "separator" => {
                let text = option.string(",")?;
                let separator = text.value().parse().map_err(|_| {
                    syn::Error::new(
                        text.span(),
                        "a separator is one character; spaces around it are dropped anyway",
                    )
                })?;
                self.separator = Some((at, separator));
            }
            "format" => self.date = Some((at, DateForm::Format(option.string("%d/%m/%Y")?))),
            "timestamp" => {
                let form =
                    option.choice(&[("seconds", &DateForm::Seconds), ("millis", &DateForm::Millis)])?;
                self.date = Some((at, form.clone()));
            }
            "with" => self.codec = Codec::With(option.path("nullable_core::with::text")?),
            "read_only" => self.access = option.nothing().map(|()| Access::ReadOnly)?,
            "write_only" => self.access = option.nothing().map(|()| Access::WriteOnly)?,
            "output_only" => self.access = option.nothing().map(|()| Access::OutputOnly)?,
            "internal" => self.access = option.nothing().map(|()| Access::Internal)?,
            "identity" => self.identity = option.nothing().map(|()| Some(at))?,
            "computed" => {
                let closure = Dependent::of_option(option, "|price, quantity| price * quantity")?;
                self.access = Access::Computed;
                self.default = Some((at, DefaultExpr::Dependent(closure)));
            }
            "flatten" => option.nothing()?,
            "prefix" => match option.string("billing_")? {
                prefix if prefix.value().is_empty() => {
                    return Err(option.error("an empty `prefix` has no effect: remove it"));
                }
                prefix => self.prefix = Some(prefix),
            },
            "omit_if" => self.omit = Some(Omit::If(option.code("Vec::is_empty")?.clone())),
            "omit_default" => self.omit = Some(option.nothing().map(|()| Omit::IfDefault(at))?),
            "required_if" => self.required_if.push((
                at,
                Dependent::of_option(option, "|country| country == \"US\"")?,
                rewording,
            )),
            "when" => {
                let mut when = Conditional::check(option, self.inherited.has_context, mistakes)?;
                self.required_if.extend(
                    when.required.take().map(|(at, rewording)| (at, when.condition.clone(), rewording)),
                );
                self.conditionals.extend(Some(when).filter(|when| !when.rules.is_empty()));
            }
            name if vocabulary::rule(name).is_some() => {
                self.rules.push(Rule::check(option, rewording, mistakes)?)
            }
            // Names are read with the field, and items once what they inherit is known.
            _ => {}
        }
        Ok(())
    }

    fn check_items(&mut self, options: &[Written], mistakes: &mut Mistakes) {
        let [each, keys] = ["each", "keys"].map(|name| options.iter().find(|option| option.name == name));
        let Some(first) = each.or(keys) else { return };
        let mut nested = |option: Option<&Written>, site: OptionSite, outer: &Self| {
            let listed = option.map_or(Ok(Vec::new()), |option| option.list("min_length = 2", mistakes));
            let listed = mistakes.keep(listed).unwrap_or_default();
            let plan = Self::check(&site.admit(listed, mistakes), outer, mistakes);
            plan.refuse_siblings("an item", mistakes);
            Box::new(plan)
        };
        let inherited = Inherited { blank_as_missing: None, ..self.inherited.clone() };
        let any_text = Inherited {
            empty: Some(Switch { at: first.name.clone(), is_on: true }),
            has_context: inherited.has_context,
            serde: inherited.serde,
            ..Inherited::default()
        };
        let for_items =
            Self { inherited, date: self.date.clone(), strict_within: self.strict_within, ..Self::default() };
        let keys_at = keys.map(|keys| keys.name.clone());
        let keys = nested(keys, OptionSite::Keys, &Self { inherited: any_text, ..Self::default() });
        let items = nested(each, OptionSite::Item, &for_items);
        let overridden = [
            self.date.as_ref().filter(|_| self.sets_date && items.sets_date).map(|(option, _)| option),
            items.own.empty.as_ref().and(self.own.empty.as_ref()).map(|switch| &switch.at),
        ];
        for option in overridden.into_iter().flatten() {
            mistakes.add(option, format!("`{option}` has no effect, as `each` overrides it: remove one"));
        }
        self.codec = Codec::Each { at: first.name.clone(), keys_at, keys, items };
        self.strict_within = false;
    }

    pub(super) fn refuse_omitting_unknown_default(&self, mistakes: &mut Mistakes) {
        let Some(Omit::IfDefault(option)) = &self.omit else { return };
        let needs_context = |expr: &Expr| {
            self.inherited.has_context && context::Mention::first(expr.to_token_stream()).is_some()
        };
        let remedy = match self.default.as_ref().map(|(_, default)| default) {
            None => "add a `default`, so that the output reads back",
            Some(DefaultExpr::Dependent(_) | DefaultExpr::EmptyObject) => {
                "this one is known only while reading, so write `omit_if`"
            }
            Some(
                DefaultExpr::Literal(expr) | DefaultExpr::Inferred(expr) | DefaultExpr::Expression(expr),
            ) if needs_context(expr) => "writing takes no context, so write `omit_if`",
            Some(_) => return,
        };
        mistakes.add(option, format!("`omit_default` needs a default to compare with: {remedy}"));
    }

    /// What a type hands to its fields.
    pub fn of_type(inherited: &Inherited) -> Self {
        Self { inherited: inherited.clone(), ..Self::default() }
    }

    /// For a field with a mistake. The build has failed, so the default needs only to have any type.
    pub fn of_mistaken() -> Self {
        let never = DefaultExpr::Expression(syn::parse_quote!(::std::option::Option::None.unwrap()));
        Self { default: Some((syn::parse_quote!(default), never)), ..Self::default() }
    }

    pub fn all_defaults(&self) -> IntoIter<&DefaultExpr> {
        let mut defaults = Vec::new();
        for option in [&self.default, &self.null_default, &self.fallback, &self.serialize_default] {
            defaults.extend(option.as_ref().map(|(_, default)| default));
        }
        defaults.into_iter()
    }

    pub fn dependent_default(&self) -> Option<&Dependent> {
        self.default.as_ref().and_then(|(_, default)| default.dependent())
    }

    /// The siblings that its rules and conditions name.
    pub fn related(&self) -> IntoIter<&Ident> {
        let mut names = self.named_by_rules();
        for (_, condition, _) in &self.required_if {
            names.extend(condition.names());
        }
        names.into_iter()
    }

    /// The siblings that its rules compare it with, or that say whether a rule runs.
    pub fn named_by_rules(&self) -> Vec<&Ident> {
        let mut names: Vec<_> = self.all_rules().filter_map(Rule::sibling).collect();
        for when in &self.conditionals {
            names.extend(when.condition.names());
        }
        names
    }

    /// Those in `when` and `any_of` too.
    pub fn all_rules(&self) -> IntoIter<&Rule> {
        let mut rules: Vec<_> = self.rules.iter().collect();
        for when in &self.conditionals {
            rules.extend(&when.rules);
        }
        let mut leaves = Vec::new();
        for rule in rules {
            leaves.extend(rule.leaves());
        }
        leaves.into_iter()
    }

    pub fn has_async_check(&self) -> bool {
        self.all_rules().any(Rule::is_async)
            || match &self.codec {
                Codec::Own | Codec::With(_) | Codec::Picked => false,
                Codec::Overridden { inner, .. } => inner.has_async_check(),
                Codec::Each { keys, items, .. } => keys.has_async_check() || items.has_async_check(),
            }
    }

    /// The siblings that its default names.
    pub fn dependencies(&self) -> IntoIter<&Ident> {
        self.dependent_default().map(Dependent::names).unwrap_or_default()
    }

    /// Whether its default is held to no rule.
    pub fn has_unchecked_default(&self) -> bool {
        self.implies_default || self.default.as_ref().is_some_and(|(option, _)| option == "missing")
    }

    /// Whether its value goes through more than its codec.
    pub fn has_steps(&self) -> bool {
        self.inherited.blank_as_missing.as_ref().is_some_and(|switch| switch.is_on)
            || self.has_unchecked_default()
            || self.fallback.is_some()
            || self.separator.is_some()
            || !self.transforms.is_empty()
            || self.transform_field.is_some()
    }

    pub fn refuse_siblings(&self, what: &str, mistakes: &mut Mistakes) {
        for name in self.related().chain(self.dependencies()) {
            mistakes.add(
                name,
                format!("{what} has no siblings to name: write a `check` on the type that holds it"),
            );
        }
    }

    /// Whether its type need not be a known one.
    pub fn is_foreign(&self) -> bool {
        match &self.codec {
            Codec::Own => false,
            Codec::With(_) | Codec::Picked | Codec::Overridden { .. } => true,
            Codec::Each { keys, items, .. } => keys.is_foreign() || items.is_foreign(),
        }
    }

    /// Whether a `with` module stands anywhere in it.
    pub fn has_module(&self) -> bool {
        match &self.codec {
            Codec::Own | Codec::Picked => false,
            Codec::With(_) => true,
            Codec::Overridden { inner, .. } => inner.has_module(),
            Codec::Each { keys, items, .. } => keys.has_module() || items.has_module(),
        }
    }
}
