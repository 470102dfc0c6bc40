//! Who reads and writes a field's value: its own type, a `with` module, or plans for its items.

use crate::contract::{
    Collection, Conversion, FieldValue, Items, Kind, Plans, Purpose, Reader, Writing, converted,
    describe_converted, merge_converted, merge_rewritten, read_converted,
};
use crate::data::{Context, KeyVisit, Record, ValueOptions};
use crate::description::Type;
use crate::errors::{Error, Failed, MakeError, Report};
use crate::wire::Writer;

/// [`FieldValue`], for a type that need not implement it.
pub trait Codec<V> {
    const KIND: Kind;
    const LEAF: Kind;
    const RECORD: Option<&'static Record>;
    const WRITING: Writing = Writing::Exact;
    const CONVERSION: Conversion = Conversion::None;

    fn read(&self, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<V, Failed>;
    fn write(&self, value: &V, writer: &mut Writer, options: &ValueOptions);
    fn describe(&self, options: &ValueOptions) -> Type;
    fn takes_null(&self) -> bool;
    fn refuse_async<const VALIDATES: bool>() {}
    fn takes_absence(&self) -> bool {
        false
    }
    fn has_keys(&self, value: &V) -> bool;
    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>);
    fn copy(&self, _: &V, _: Context<'_>) -> Option<V> {
        None
    }
    fn recompute(&self, _: &mut V, _: &mut Reader<'_>) {}
    fn null_equivalent(&self) -> Option<V>;
    fn own_error(&self, value: &V, options: &ValueOptions) -> Option<MakeError>;
    fn check(&self, value: &V, report: &mut Report<'_>, options: &ValueOptions);
    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<(), Failed>;
}

/// A codec that its type says all about.
pub trait Stateless {
    const NEW: Self;
}

pub struct Own;

impl Stateless for Own {
    const NEW: Self = Self;
}

#[diagnostic::do_not_recommend]
impl<V: FieldValue> Codec<V> for Own {
    const KIND: Kind = V::KIND;
    const LEAF: Kind = V::LEAF;
    const RECORD: Option<&'static Record> = V::RECORD;
    const CONVERSION: Conversion = V::__CONVERSION;

    fn refuse_async<const VALIDATES: bool>() {
        V::__refuse_async::<VALIDATES>();
    }

    #[inline(always)]
    fn read(&self, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<V, Failed> {
        V::read(reader, options)
    }

    #[inline(always)]
    fn write(&self, value: &V, writer: &mut Writer, options: &ValueOptions) {
        value.write(writer, options);
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        V::__describe(options)
    }

    fn takes_null(&self) -> bool {
        V::takes_null()
    }

    fn takes_absence(&self) -> bool {
        V::takes_absence()
    }

    fn has_keys(&self, value: &V) -> bool {
        value.has_keys()
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        value.__keys(visit);
    }

    fn copy(&self, value: &V, context: Context<'_>) -> Option<V> {
        value.__copy(context)
    }

    fn recompute(&self, value: &mut V, reader: &mut Reader<'_>) {
        value.__recompute(reader);
    }

    fn null_equivalent(&self) -> Option<V> {
        V::null_equivalent()
    }

    #[inline]
    fn own_error(&self, value: &V, options: &ValueOptions) -> Option<MakeError> {
        value.__own_error(options)
    }

    #[inline]
    fn check(&self, value: &V, report: &mut Report<'_>, options: &ValueOptions) {
        value.check(report, options);
    }

    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<(), Failed> {
        value.merge(reader, options)
    }
}

/// The two functions of a `with` module.
pub struct With<V, R> {
    pub from_repr: fn(R) -> Result<V, Error>,
    pub to_repr: fn(&V) -> R,
    /// A way that does what they do, with no `R` between.
    pub direct: Option<Direct<V>>,
}

pub struct Direct<V> {
    pub(crate) read: fn(&mut Reader<'_>) -> Result<V, Failed>,
    pub(crate) write: fn(&V, &mut Writer),
}

impl<V, R: FieldValue> Codec<V> for With<V, R> {
    const KIND: Kind = converted(R::KIND);
    const LEAF: Kind = converted(R::LEAF);
    const RECORD: Option<&'static Record> = R::RECORD;
    const WRITING: Writing = Writing::MayMerge;
    const CONVERSION: Conversion = R::__AS_REPR;

    fn read(&self, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<V, Failed> {
        match &self.direct {
            // A patch's nulls are taken out first.
            Some(direct) if reader.purpose != Purpose::Patch => (direct.read)(reader),
            _ => read_converted(reader, options, self.from_repr),
        }
    }

    fn write(&self, value: &V, writer: &mut Writer, options: &ValueOptions) {
        match &self.direct {
            Some(direct) => (direct.write)(value, writer),
            None => (self.to_repr)(value).write(writer, options),
        }
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        describe_converted::<R, V>(options)
    }

    fn takes_null(&self) -> bool {
        R::takes_null()
    }

    fn takes_absence(&self) -> bool {
        R::takes_absence()
    }

    fn has_keys(&self, value: &V) -> bool {
        (self.to_repr)(value).has_keys()
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        (self.to_repr)(value).__keys(visit);
    }

    fn null_equivalent(&self) -> Option<V> {
        None
    }

    /// Only a conversion to any JSON, such as serde's, can fail to give something to write.
    fn own_error(&self, value: &V, options: &ValueOptions) -> Option<MakeError> {
        if R::KIND == Kind::Any { (self.to_repr)(value).__own_error(options) } else { None }
    }

    fn check(&self, _: &V, _: &mut Report<'_>, _: &ValueOptions) {}

    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<(), Failed> {
        if let Some(Direct { read, write }) = &self.direct {
            return merge_rewritten(value, reader, write, &|_, _| {}, read);
        }
        let repr = (self.to_repr)(value);
        merge_converted(value, reader, options, repr, self.from_repr)
    }
}

pub struct Each<Keys, Values> {
    pub keys: Keys,
    pub items: Values,
}

impl<K, S, Keys: Items<K>, Values: Items<S>> Plans<K, S> for Each<Keys, Values> {
    #[inline]
    fn keys(&self) -> &impl Items<K> {
        const {
            assert!(
                Keys::KIND.is_scalar() || Keys::KIND.is(Kind::Foreign),
                "the keys of a map must be text, numbers or unit variants"
            )
        };
        &self.keys
    }

    #[inline]
    fn items(&self) -> &impl Items<S> {
        &self.items
    }
}

#[diagnostic::do_not_recommend]
impl<V: Collection, Keys: Items<V::Key>, Values: Items<V::Item>> Codec<V> for Each<Keys, Values> {
    const KIND: Kind = V::KIND;
    /// The macro hands the field's options on to the plan of the items.
    const LEAF: Kind = Values::LEAF;
    const RECORD: Option<&'static Record> =
        if V::KIND.is(Kind::Map) { Some(Values::KIND.map_record()) } else { None };

    fn read(&self, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<V, Failed> {
        V::read(reader, self, options)
    }

    fn write(&self, value: &V, writer: &mut Writer, _: &ValueOptions) {
        value.write(writer, self);
    }

    fn describe(&self, options: &ValueOptions) -> Type {
        V::describe(self, options)
    }

    fn takes_null(&self) -> bool {
        false
    }

    fn has_keys(&self, _: &V) -> bool {
        V::KIND == Kind::Map
    }

    fn visit_keys(&self, value: &V, visit: &mut KeyVisit<'_>) {
        value.visit_keys(self, visit);
    }

    fn null_equivalent(&self) -> Option<V> {
        V::empty()
    }

    fn own_error(&self, _: &V, _: &ValueOptions) -> Option<MakeError> {
        None
    }

    fn check(&self, value: &V, report: &mut Report<'_>, _: &ValueOptions) {
        value.check(report, self);
    }

    fn merge(&self, value: &mut V, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<(), Failed> {
        value.merge(reader, self, options)
    }
}
