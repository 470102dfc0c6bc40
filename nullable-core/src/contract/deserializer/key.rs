//! The key of an entry as a deserializer. It is text, which stands for any scalar that is asked for.

use std::borrow::Cow;

use serde::de::value::CowStrDeserializer;
use serde::de::{self, Visitor};

use super::Refused;
use super::visits::{Number, flag_in, forward, visit_bytes, visit_private, wide_in};
use crate::data::Input;
use crate::wire::private_names;

pub struct KeyDeserializer<'k, 'a>(pub &'k Cow<'a, str>);

impl<'a> de::Deserializer<'a> for KeyDeserializer<'_, 'a> {
    type Error = Refused;

    forward! {
        deserialize_any() deserialize_char() deserialize_str() deserialize_string() deserialize_identifier()
        => |this, visitor| match this.0 {
            Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
            Cow::Owned(text) => visitor.visit_str(text),
        }
    }

    forward!(deserialize_bytes() deserialize_byte_buf() => |this, visitor| visit_bytes(this.0.clone(), visitor));

    forward!(deserialize_bool() => |this, visitor| { let flag = flag_in(this.0, &visitor)?; visitor.visit_bool(flag) });

    forward! {
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_f32() deserialize_f64()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64()
        => |this, visitor| Number::of_text(this.0, &visitor)?.visit(visitor)
    }

    forward!(deserialize_i128() => |this, visitor| { let wide = wide_in(this.0, &visitor)?; visitor.visit_i128(wide) });
    forward!(deserialize_u128() => |this, visitor| { let wide = wide_in(this.0, &visitor)?; visitor.visit_u128(wide) });

    forward! {
        deserialize_unit() deserialize_unit_struct(&'static str) deserialize_map()
        deserialize_seq() deserialize_tuple(usize) deserialize_tuple_struct(&'static str, usize)
        deserialize_struct(&'static str, &'static [&'static str])
        => |_this, visitor| Err(Refused::kind(&visitor))
    }

    forward!(deserialize_ignored_any() => |_this, visitor| visitor.visit_unit());
    forward!(deserialize_option() => |this, visitor| visitor.visit_some(this));

    forward! {
        deserialize_enum(&'static str, &'static [&'static str])
        => |this, visitor| visitor.visit_enum(CowStrDeserializer::new(this.0.clone()))
    }

    fn deserialize_newtype_struct<V: Visitor<'a>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Refused> {
        if name == private_names::RAW_JSON {
            return visit_private(name, Input::from(&**self.0).to_string().into(), visitor);
        }
        visitor.visit_newtype_struct(self)
    }
}
