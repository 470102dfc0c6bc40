//! The options that hold rules: `when`, `any_of` and `all_of`.

use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};
use syn::{ExprClosure, Ident, Token};

use super::{Dependent, Rewording, Rule, context, rule};
use crate::attr::{self, Argument, Written};
use crate::mistakes::Mistakes;
use crate::vocabulary::{self, OptionSite};

/// Rules that hold under a condition on siblings.
pub struct Conditional {
    pub at: Ident,
    pub condition: Dependent,
    pub rules: Vec<Rule>,
    /// From a `required` among them.
    pub required: Option<(Ident, Rewording)>,
}

impl Conditional {
    pub(super) fn check(option: &Written, has_context: bool, mistakes: &mut Mistakes) -> syn::Result<Self> {
        let usage = || {
            option.error(
                "write a condition and its rules, as in `when(|country| country == \"US\", length = 5)`",
            )
        };
        let Argument::List(tokens) = &option.argument else { return Err(usage()) };
        let split = |input: ParseStream<'_>| {
            Ok((input.parse::<ExprClosure>()?, input.parse::<Token![,]>()?, input.parse::<TokenStream>()?))
        };
        let (closure, _, rest) = split.parse2(tokens.clone()).map_err(|_| usage())?;
        let listed = attr::parse_list(rest, mistakes);
        if listed.is_empty() {
            return Err(usage());
        }
        let condition = Written {
            name: option.name.clone(),
            argument: Argument::Expr(syn::Expr::Closure(closure.clone())),
        };
        context::refuse_unbound(&[&listed[..], &[condition]].concat(), has_context, mistakes);
        let listed = OptionSite::Field.admit(listed, mistakes);
        let mut when = Self {
            at: option.name.clone(),
            condition: Dependent::check(&closure)?,
            rules: Vec::new(),
            required: None,
        };
        for (inner, rewording) in Rewording::of_each(&listed, &["required"], mistakes) {
            if inner.name == "required" {
                when.required = mistakes.keep(inner.nothing()).map(|()| (inner.name.clone(), rewording));
            } else {
                when.rules.extend(inner_rule(option, inner, rewording, mistakes));
            }
        }
        rule::refuse_contradictions(&when.rules, mistakes);
        Ok(when)
    }
}

fn inner_rule(
    outer: &Written,
    inner: &Written,
    rewording: Rewording,
    mistakes: &mut Mistakes,
) -> Option<Rule> {
    let rule = match vocabulary::rule(&inner.name.to_string()) {
        Some(_) => Rule::check(inner, rewording, mistakes),
        None => Err(inner.error(format!("`{}` holds only rules, and `{}` is none", outer.name, inner.name))),
    };
    mistakes.keep(rule)
}

/// The rules of each choice of an `any_of`.
pub(super) fn choices(option: &Written, mistakes: &mut Mistakes) -> syn::Result<Vec<Vec<Rule>>> {
    let listed = option.list("email, phone", mistakes)?;
    let mut choices = Vec::new();
    for (choice, rewording) in Rewording::of_each(&listed, &[], mistakes) {
        let mut rules = Vec::new();
        if choice.name == "all_of" {
            let all = choice.list("ascii, length = 2", mistakes)?;
            for (inner, rewording) in Rewording::of_each(&all, &[], mistakes) {
                rules.extend(inner_rule(choice, inner, rewording, mistakes));
            }
            rule::refuse_contradictions(&rules, mistakes);
        } else {
            rules.extend(inner_rule(option, choice, rewording, mistakes));
        }
        choices.push(rules);
    }
    if let Some(rule) = choices.iter().flatten().find(|rule| rule.sibling().is_some() || rule.is_async()) {
        let remedy = "it takes no rule that names a sibling or awaits, so write one check for all of them";
        return Err(syn::Error::new(
            rule.name.span(),
            format!("`any_of` cannot hold this `{}`: {remedy}", rule.name),
        ));
    }
    if choices.len() < 2 { Err(option.error("`any_of` needs two rules at least")) } else { Ok(choices) }
}
