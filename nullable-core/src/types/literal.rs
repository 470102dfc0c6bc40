//! Lets `"text"` serve a `String` and `0` a float, in defaults and in bounds.

use std::borrow::Cow;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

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

macro_rules! literals {
    ($literal:ty => $($value:ty),*: |$name:ident| $convert:expr) => {$(
        #[diagnostic::do_not_recommend]
        impl Literal<$value> for $literal {
            #[inline]
            fn into_value(self) -> $value {
                let $name = self;
                $convert
            }
        }
    )*};
}

literals!(&str => String, Box<str>, Rc<str>, Arc<str>, PathBuf: |text| text.into());
literals!(&str => Cow<'static, str>: |text| Cow::Owned(text.to_owned()));
// One integer type only, so that a literal's type is never ambiguous.
literals!(i64 => f32, f64: |integer| integer as _);
