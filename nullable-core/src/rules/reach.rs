//! Finds what a rule looks at: the field's value if the rule fits that, or else what the value wraps.
//!
//! The choice is made by method lookup, since no trait can say "unless". Each `__inward()` is, in
//! this order of priority: a stop, if the rule fits; a step, if the type wraps another; or a stop
//! again, after which the rule itself says that it does not fit.

use std::marker::PhantomData;

use super::{RuleRunner, Sibling};
use crate::contract::{Candidate, Length, Numeric, Ordered, Sequence, Text, Wraps};

/// Whether the rules of a family fit a `V`.
pub trait Fits<V> {}

macro_rules! families {
    ($($family:ident: $subject:ident),*) => {$(
        pub struct $family;

        impl<V: $subject> Fits<V> for $family {}
    )*};
}

families!(ForText: Text, ForLength: Length, ForOrdered: Ordered, ForNumeric: Numeric, ForList: Sequence);

/// `equal`, `one_of` and `none_of`, which fit whatever their operands can be compared with.
pub struct ForOperands<'c, C>(pub &'c [C]);

impl<V, C: Candidate<V>> Fits<V> for ForOperands<'_, C> {}

/// The way from an `Outer` to an `Inner`.
pub trait Way<Outer, Inner> {
    fn rule<'a>(rules: &mut RuleRunner<'_, 'a, Outer>, rule: impl FnOnce(&mut RuleRunner<'_, 'a, Inner>));
    fn value(outer: &Outer, then: impl FnOnce(&Inner));
}

pub struct Direct;

impl<V> Way<V, V> for Direct {
    #[inline]
    fn rule<'a>(rules: &mut RuleRunner<'_, 'a, V>, rule: impl FnOnce(&mut RuleRunner<'_, 'a, V>)) {
        rule(rules);
    }

    #[inline]
    fn value(value: &V, then: impl FnOnce(&V)) {
        then(value);
    }
}

/// Along `W` to a `Wrapper`, then into that.
pub struct Through<W, Wrapper>(PhantomData<(W, Wrapper)>);

impl<Outer, Inner, Wrapper: Wraps<Inner>, W: Way<Outer, Wrapper>> Way<Outer, Inner> for Through<W, Wrapper> {
    #[inline]
    fn rule<'a>(rules: &mut RuleRunner<'_, 'a, Outer>, rule: impl FnOnce(&mut RuleRunner<'_, 'a, Inner>)) {
        W::rule(rules, |rules| rules.on_inner(rule));
    }

    #[inline]
    fn value(outer: &Outer, then: impl FnOnce(&Inner)) {
        W::value(outer, |wrapper| wrapper.__with_inner(then));
    }
}

/// How far the search for a subject of `Family` has come.
pub struct Reach<Family, Outer, Inner, W>(PhantomData<(Family, Outer, Inner, W)>);

impl<Family, V> Reach<Family, V, V, Direct> {
    #[inline]
    pub fn of_value(_: Family, _: &RuleRunner<'_, '_, V>) -> Self {
        Self(PhantomData)
    }

    #[inline]
    pub fn of_sibling(_: Family, _: &Option<Sibling<'_, V>>) -> Self {
        Self(PhantomData)
    }
}

impl<Family: Fits<Inner>, Outer, Inner, W> Reach<Family, Outer, Inner, W> {
    #[inline]
    pub fn __inward(self) -> Self {
        self
    }
}

pub trait StepIn<Next> {
    type Further;

    fn __inward(self) -> Self::Further;
}

impl<Family, Outer, Inner: Wraps<Next>, Next, W> StepIn<Next> for Reach<Family, Outer, Inner, W> {
    type Further = Reach<Family, Outer, Next, Through<W, Inner>>;

    #[inline]
    fn __inward(self) -> Self::Further {
        Reach(PhantomData)
    }
}

pub trait GiveUp {
    fn __inward(&self) -> Self;
}

impl<Family, Outer, Inner, W> GiveUp for Reach<Family, Outer, Inner, W> {
    fn __inward(&self) -> Self {
        Self(PhantomData)
    }
}

impl<Family, Outer, Inner, W: Way<Outer, Inner>> Reach<Family, Outer, Inner, W> {
    #[inline]
    pub fn rule<'a>(
        self,
        rules: &mut RuleRunner<'_, 'a, Outer>,
        rule: impl FnOnce(&mut RuleRunner<'_, 'a, Inner>),
    ) {
        W::rule(rules, rule);
    }

    /// For a bound, which an absent sibling does not set.
    #[inline]
    pub fn sibling(self, sibling: Option<Sibling<'_, Outer>>, rule: impl FnOnce(Option<Sibling<'_, Inner>>)) {
        if let Some(Sibling { name, value: Some(outer) }) = sibling {
            W::value(outer, |inner| rule(Some(Sibling { name, value: Some(inner) })));
        }
    }
}
