//! The transforms that have a keyword, and the call of one that has not.

use crate::contract::Text;

/// Text that can be made anew.
#[diagnostic::on_unimplemented(
    message = "this transform is for text, and `{Self}` is not text",
    label = "for the items of a collection, put it in `each(…)`; for a newtype, on its field"
)]
pub trait Rewritable: Text + From<String> {}

#[diagnostic::do_not_recommend]
impl<V: Text + From<String>> Rewritable for V {}

#[inline]
pub fn trim<V: Rewritable>(value: V) -> V {
    let trimmed = value.text().trim();
    if trimmed.len() == value.text().len() { value } else { trimmed.to_owned().into() }
}

#[inline]
pub fn to_lowercase<V: Rewritable>(value: V) -> V {
    let is_done = value.text().bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase());
    if is_done { value } else { value.text().to_lowercase().into() }
}

#[inline]
pub fn to_uppercase<V: Rewritable>(value: V) -> V {
    let is_done = value.text().bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_lowercase());
    if is_done { value } else { value.text().to_uppercase().into() }
}

/// Gives a closure the type of its parameter.
#[inline]
pub fn apply<V>(value: V, transform: impl FnOnce(V) -> V) -> V {
    transform(value)
}
