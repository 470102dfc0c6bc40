//! Proof at compile time that a call has the context that its model needs.

use crate::data::Field;

/// A type that can be read and validated with a context of type `C`: the one that it declares, or
/// any if it declares none. The derive implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` needs another context than it gets here",
    note = "a model that holds one with `#[attr(context = T)]` declares the same context, and the call passes `Options::new().context(&t)`"
)]
pub trait Accepts<C> {
    /// Never called: its body makes the compiler check each field.
    #[doc(hidden)]
    fn __fields_accept() {}
}

pub fn accepts<T: Accepts<C>, C>() {}

impl<C, T: Accepts<C>> Accepts<C> for Option<T> {}
impl<C, T: Accepts<C>> Accepts<C> for Field<T> {}

/// Says that types have no use for a context, and so accept any.
macro_rules! accept_any_context {
    ($($type:ty),*) => {$(
        impl<C> $crate::contract::Accepts<C> for $type {}
    )*};
}

pub(crate) use accept_any_context;
