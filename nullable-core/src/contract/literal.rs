//! What may be written in an option for a value of another type.

/// What can be written in an option for a value of type `V`.
#[diagnostic::on_unimplemented(message = "expected a `{V}` here, found `{Self}`", label = "not a `{V}`")]
pub trait Literal<V> {
    fn into_value(self) -> V;
}

#[diagnostic::do_not_recommend]
impl<V> Literal<V> for V {
    #[inline]
    fn into_value(self) -> V {
        self
    }
}
