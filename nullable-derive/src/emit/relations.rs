//! The code that involves several fields: defaults from siblings, and rules that name one.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{
    BinOp, Expr, ExprBinary, ExprGroup, ExprParen, ExprUnary, Index, ReturnType, Stmt, UnOp, parse_quote,
};

use super::fields::Group;
use super::plan::Types;
use super::{at, context, rules};
use crate::attr::as_word;
use crate::checked::{Codec, Dependent, Rule};
use crate::spelling;

/// Gives the code for an `Option` of a reference to the field of a rank.
type SlotOf<'s> = dyn Fn(usize) -> TokenStream + 's;

/// An `Option` of a reference to a field that is being read.
fn in_slots(rank: usize) -> TokenStream {
    let slot = Index::from(rank);
    quote!(__slots.#slot.as_ref())
}

impl Dependent {
    /// As [`Self::block`], for a condition.
    fn test(&self, reference: &dyn Fn(&Ident) -> TokenStream) -> TokenStream {
        let mut test = self.clone();
        self.read_flags(&mut test.body);
        if let ReturnType::Default = test.output {
            let body = &test.body;
            test.output = parse_quote!(-> __n::bool);
            if !matches!(body, Expr::Block(_)) {
                test.body = Expr::Verbatim(quote_spanned!(at(body)=> { #body }));
            }
        }
        test.block(reference)
    }

    /// Lets a sibling, which is a reference, stand where `condition` needs a `bool`.
    fn read_flags(&self, condition: &mut Expr) {
        match condition {
            Expr::Group(ExprGroup { expr, .. }) | Expr::Paren(ExprParen { expr, .. }) => {
                self.read_flags(expr)
            }
            Expr::Unary(ExprUnary { op: UnOp::Not(_), expr, .. }) if as_word(expr).is_none() => {
                self.read_flags(expr)
            }
            Expr::Binary(ExprBinary { left, op: BinOp::And(_) | BinOp::Or(_), right, .. }) => {
                self.read_flags(left);
                self.read_flags(right);
            }
            Expr::Block(block) => {
                if let [Stmt::Expr(expr, None)] = &mut block.block.stmts[..] {
                    self.read_flags(expr);
                }
            }
            _ if as_word(condition).is_some_and(|word| self.names().any(|name| name == word)) => {
                *condition =
                    Expr::Verbatim(quote_spanned!(at(condition)=> __n::rules::Flag::is_set(#condition)));
            }
            _ => {}
        }
    }
}

impl Group<'_> {
    pub(super) fn rank(&self, name: &Ident) -> usize {
        self.fields.rank_of(name).expect("the model was checked")
    }

    /// The ranks of the fields with these names that are read: each once, and in order.
    fn ranks_of(&self, names: &[&Ident]) -> Vec<usize> {
        let is_named = |rank: &usize| names.iter().any(|name| self.fields.rank_of(name) == Some(*rank));
        (0..self.fields.read.len()).filter(is_named).collect()
    }

    /// Runs `then` if each of the closure's siblings is there, bound to the local that `sibling` names.
    pub(super) fn with_siblings(
        &self,
        closure: &Dependent,
        slot: &SlotOf<'_>,
        then: &TokenStream,
    ) -> TokenStream {
        let (locals, slots): (Vec<_>, Vec<_>) =
            closure.siblings.iter().map(|(name, _)| (self.sibling(name), slot(self.rank(name)))).unzip();
        quote!(if let (#(__n::Some(#locals),)* true) = (#(#slots,)* true) { #then })
    }

    pub(super) fn sibling(&self, name: &Ident) -> TokenStream {
        let local = format_ident!("__sibling_{}", self.rank(name));
        quote!(#local)
    }

    /// The rules and conditions of one field that name a sibling, as statements on `__report`. `slot`
    /// gives an `Option` of a reference to a field.
    pub(super) fn relations_of(&self, rank: usize, slot: &SlotOf<'_>) -> Vec<TokenStream> {
        let on_slot = |method: TokenStream, rank| {
            let plan = self.plan(rank);
            let slot = slot(rank);
            quote!(#plan.#method(#slot))
        };
        let field = &self.fields.read[rank];
        let plan = self.plan(rank);
        let own = slot(rank);
        let conditions = field.options.required_if.iter().map(|(_, condition, rewording)| {
            let context = context::bind(self.model, &condition.body, &quote!(__report.context));
            let test = condition.test(&|name| self.sibling(name));
            let call = quote!(#context #plan.required_if(__report, #own, #rewording, || #test););
            self.with_siblings(condition, &|rank| on_slot(quote!(accepted), rank), &call)
        });
        let related = |rule: &Rule| {
            let sibling = rule.sibling().map(|name| &self.fields.read[self.rank(name)]);
            let may_wrap = sibling.into_iter().chain([field]).any(|field| {
                spelling::may_wrap(field.ty) || matches!(field.options.codec, Codec::Overridden { .. })
            });
            let call = rules::call(self.model, rule, may_wrap, &|name| {
                let sibling = on_slot(quote!(sibling), self.rank(name));
                quote_spanned!(at(name)=> { let __sibling = #sibling; __sibling })
            });
            quote!(#plan.relate(__report, #own, |__rules| { #call });)
        };
        let comparisons = field.options.rules.iter().filter(|rule| rule.sibling().is_some()).map(related);
        let conditionals = field.options.conditionals.iter().map(|when| {
            let context = context::bind(self.model, &when.condition.body, &quote!(__report.context));
            let test = when.condition.test(&|name| self.sibling(name));
            let calls = when.rules.iter().map(related);
            let guarded = quote!(let __holds: __n::bool = { #context #test }; if __holds { #(#calls)* });
            self.with_siblings(&when.condition, &|rank| on_slot(quote!(accepted), rank), &guarded)
        });
        conditions.chain(comparisons).chain(conditionals).collect()
    }

    /// Those of all fields.
    pub fn relations(&self, slot: &SlotOf<'_>) -> Option<TokenStream> {
        let mut statements = Vec::new();
        for (rank, _) in self.ranked() {
            statements.append(&mut self.relations_of(rank, slot));
        }
        (!statements.is_empty()).then(|| quote!(if __report.is_whole() { #(#statements)* }))
    }

    /// Fails `__outcome` unless a default may rely on each of these siblings. One that it may not has
    /// been reported, and is taken out of its slot.
    fn check_dependencies(&self, names: &[&Ident]) -> TokenStream {
        let ranks = self.ranks_of(names);
        let verdicts = ranks.iter().map(|&rank| {
            let plan = self.plan(rank);
            let slot = in_slots(rank);
            let relations = self.relations_of(rank, &in_slots);
            let verdict = format_ident!("__is_sound_{rank}");
            quote!(let #verdict = #plan.check_as_dependency(__reader, #slot, |__report| { #(#relations)* });)
        });
        let removals = ranks.iter().map(|&rank| {
            let verdict = format_ident!("__is_sound_{rank}");
            let slot = Index::from(rank);
            quote!(if !#verdict { __slots.#slot = __n::None; __outcome = __n::Err(__n::Failed); })
        });
        verdicts.chain(removals).collect()
    }

    /// For the field of `rank`: whether each sibling is there that the rules of its dependencies name. Without one, such a
    /// rule has not run.
    fn bounds_of_dependencies(&self, rank: usize) -> Vec<TokenStream> {
        let mut named = Vec::new();
        for dependency in self.ranks_of(self.fields.read[rank].options.dependencies().as_slice()) {
            named.append(&mut self.fields.read[dependency].options.named_by_rules());
        }
        let mut bounds = self.ranks_of(&named);
        // This default, and those that are worked out after it, are not there yet.
        bounds.retain(|bound| {
            !self.fields.dependents.iter().skip_while(|own| **own != rank).any(|own| own == bound)
        });
        let is_there = |bound| {
            let plan = self.plan(bound);
            let slot = in_slots(bound);
            quote!(#plan.serves_as_bound(__reader, #slot))
        };
        bounds.into_iter().map(is_there).collect()
    }

    /// What a struct does for the rank that stands for all its fields.
    pub fn across(&self) -> TokenStream {
        let mut defaults = Vec::new();
        for &rank in &self.fields.dependents {
            let field = &self.fields.read[rank];
            let (Some((_, default)), Some(closure)) =
                (&field.options.default, field.options.dependent_default())
            else {
                continue;
            };
            let plan = self.plan(rank);
            let slot = Index::from(rank);
            let waits = format_ident!("__waits_{rank}");
            let context = context::bind(self.model, &closure.body, &quote!(__reader.report.context));
            let default = default
                .state(&Types::of_field(self.model, field.ty, &field.options), &|name| self.sibling(name));
            let store = quote!(#context let __default = #default; __slots.#slot = #plan.supply(__reader, __default).ok(););
            let check_dependencies = self.check_dependencies(field.options.dependencies().as_slice());
            let store = self.with_siblings(closure, &in_slots, &store);
            let bounds = self.bounds_of_dependencies(rank);
            defaults.push(quote!(if #waits { #check_dependencies if true #(&& #bounds)* { #store } if __slots.#slot.is_none() { __outcome = __n::Err(__n::Failed); } }));
        }
        let mut needed_by_skipped = Vec::new();
        for field in &self.fields.skipped {
            needed_by_skipped.extend(field.options.dependencies());
        }
        let for_skipped = self.check_dependencies(&needed_by_skipped);
        let relations = self
            .relations(&in_slots)
            .map(|relations| quote!(let __report = &mut __reader.report; #relations));
        if defaults.is_empty() && for_skipped.is_empty() && relations.is_none() {
            return quote!(__n::Ok(()));
        }
        quote!({
            let mut __outcome = __n::Ok(());
            match __phase {
                __n::Phase::Read => { #(#defaults)* #for_skipped }
                __n::Phase::CheckBuilt => { #relations }
            }
            __outcome
        })
    }
}
