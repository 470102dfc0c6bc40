//! A sibling that stands as a condition by itself, as in `when(|gift| gift, …)`.

#[diagnostic::on_unimplemented(
    message = "a condition is a `bool`, and this sibling has the type `{Self}`",
    label = "test it, as with `.is_some()` or `*sibling == …`"
)]
pub trait Flag {
    fn is_set(&self) -> bool;
}

#[diagnostic::do_not_recommend]
impl Flag for bool {
    #[inline]
    fn is_set(&self) -> bool {
        *self
    }
}
