//! Refuses a named function that takes a second parameter, and says which closure to write.
//!
//! `Named(&f).__for_check()` finds [`TakesTwo`] first, if that fits. Any other function comes back as it is, so that a call
//! of it still coerces its argument.

use std::future::Ready;

use crate::errors::Error;

pub struct Named<'f, F>(pub &'f F);

impl<'f, F> Named<'f, F> {
    #[inline(always)]
    pub fn __for_check(&self) -> &'f F {
        self.0
    }

    #[inline(always)]
    pub fn __for_check_async(&self) -> &'f F {
        self.0
    }

    #[inline(always)]
    pub fn __for_transform(&self) -> &'f F {
        self.0
    }
}

/// Its methods give a function of the value alone, so that their bound is the only error.
pub trait TakesTwo<A, B>: Sized {
    fn __for_check<V>(self) -> fn(&V) -> Result<(), Error>
    where
        (): Check<Self>,
    {
        unreachable!("nothing meets the bound")
    }

    fn __for_check_async<V>(self) -> fn(&V) -> Ready<Result<(), Error>>
    where
        (): AsyncCheck<Self>,
    {
        unreachable!("nothing meets the bound")
    }

    fn __for_transform<V>(self) -> fn(V) -> V
    where
        (): Transform<Self>,
    {
        unreachable!("nothing meets the bound")
    }
}

impl<F: FnOnce(A, B) -> R, A, B, R> TakesTwo<A, B> for Named<'_, F> {}

#[diagnostic::on_unimplemented(
    message = "a `check` is handed the value alone, and this function takes two parameters",
    label = "to hand it the context, write `check = |value| function(value, context)`",
    note = "a closure can use `context` once the type has `#[attr(context = YourType)]`"
)]
pub trait Check<F> {}

#[diagnostic::on_unimplemented(
    message = "a `check_async` is handed the value alone, and this function takes two parameters",
    label = "to hand it the context, write `check_async = |value| function(value, context)`",
    note = "a closure can use `context` once the type has `#[attr(context = YourType)]`"
)]
pub trait AsyncCheck<F> {}

#[diagnostic::on_unimplemented(
    message = "a transform is handed the value alone, and this function takes two parameters",
    label = "to hand it the context, write `|value| function(value, context)`",
    note = "a closure can use `context` once the type has `#[attr(context = YourType)]`"
)]
pub trait Transform<F> {}
