//! `()` and `PhantomData`, which are null.

use std::marker::PhantomData;

use crate::contract::{Accepts, FieldValue, Job, Kind, Reader, describe_scalar};
use crate::data::{Found, Record, ValueOptions};
use crate::description::{ScalarKind, Type};
use crate::errors::{Expected, Failed};
use crate::models::read_unit_struct;
use crate::wire::Writer;

macro_rules! units {
    ($([$($generics:tt)*] $unit:ty = $value:expr;)*) => {$(
        impl<$($generics)*> FieldValue for $unit {
            const KIND: Kind = Kind::Unit;
            const RECORD: Option<&'static Record> = Some(&Record::NOTHING);

            fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                match reader.cursor.found() {
                    Found::Missing if options.like_serde => Err(reader.mismatch(Expected::NULL)),
                    Found::Missing => Ok($value),
                    _ => read_unit_struct(reader).map(|()| $value),
                }
            }

            fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
                writer.null_unless_inlining();
            }

            fn __describe(options: &ValueOptions) -> Type {
                describe_scalar::<Self>(ScalarKind::Null, options)
            }

            fn takes_null() -> bool {
                true
            }

            fn takes_absence() -> bool {
                true
            }
        }

        impl<C, $($generics)*> Accepts<C> for $unit {}
    )*};
}

units! {
    [] () = ();
    [T: ?Sized + 'static] PhantomData<T> = PhantomData;
}
