//! Lets `"text"` serve a `String` and `0` a float, in defaults and in bounds.

use std::borrow::Cow;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use crate::contract::Literal;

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

/// Lets each [`Literal`] be a default. One blanket impl would leave a literal's type ambiguous.
macro_rules! literal_defaults {
    ($literal:ty => $($value:ty),*) => {
        $(#[diagnostic::do_not_recommend]
        impl crate::plan::IntoState<$value> for $literal {
            const KIND: crate::data::DefaultKind = crate::data::DefaultKind::Value;

            fn into_state(self) -> crate::data::Field<$value> {
                crate::data::Field::Value(crate::contract::Literal::<$value>::into_value(self))
            }
        })*
    };
}

pub(super) use literal_defaults;

literal_defaults!(&str => String, Box<str>, Rc<str>, Arc<str>, Cow<'static, str>, PathBuf);
literal_defaults!(i64 => f32, f64);
