//! Free text.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use crate::contract::{
    FieldValue, Job, Kind, Literal, Reader, accept_any_context, describe_scalar, read_text,
};
use crate::data::ValueOptions;
use crate::description::{ScalarKind, Type};
use crate::errors::{Expected, Failed, MakeError, messages};
use crate::wire::Writer;

macro_rules! texts {
    ($($text:ty),*) => {$(
        impl FieldValue for $text {
            const KIND: Kind = Kind::Text;

            #[inline(always)]
            fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                match if job.reads_cells() { reader.cursor.cell_text() } else { reader.cursor.plain_str() } {
                    Some(text) => Ok(text.into_value()),
                    None => read_text(reader, options, Expected::TEXT).map(|text| text.into_owned().into()),
                }
            }

            #[inline]
            fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
                writer.string(self);
            }

            #[inline]
            fn __describe(options: &ValueOptions) -> Type {
                describe_scalar::<Self>(ScalarKind::Text { allows_empty: options.allows_empty() }, options)
            }

            #[inline]
            fn null_equivalent() -> Option<Self> {
                Some("".into())
            }

            #[inline]
            fn __own_error(&self, options: &ValueOptions) -> Option<MakeError> {
                (self.is_empty() && !options.allows_empty()).then_some(messages::empty)
            }
        }

        accept_any_context!($text);
    )*};
}

texts!(String, Box<str>, Rc<str>, Arc<str>, Cow<'static, str>);
