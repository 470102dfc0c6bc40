//! What types call to describe themselves.

use std::any::TypeId;

use super::{FieldValue, Purpose, Reader, Reading};
use crate::data::{Input, Output, Settings, ValueOptions};
use crate::description::{Annotations, Body, Hidden, ListKind, Member, Model, Scalar, ScalarKind, Type};
use crate::wire::Writer;

pub fn describe_scalar<T: FieldValue>(kind: ScalarKind, options: &ValueOptions) -> Type {
    let as_text = |sent: &Input, options: &ValueOptions| {
        let value =
            T::read(&mut Reader::on_tree(sent, Purpose::New, &Settings::DEFAULT), Reading, options).ok()?;
        Some(Writer::tree(Output::Cstruct, |writer| value.write(writer, options)))
    };
    Type::Scalar(Scalar { kind, coerces: options.coerce, as_text: Hidden((as_text, *options)) })
}

pub fn describe_list(kind: ListKind, items: Member, options: &ValueOptions) -> Type {
    Type::List { kind, items: items.into(), accepts_scalar: options.accept_scalar }
}

pub fn describe_converted<Repr: FieldValue, T>(options: &ValueOptions) -> Type {
    Type::Converted {
        repr: Repr::__describe(&options.for_repr()).into(),
        type_name: std::any::type_name::<T>(),
    }
}

pub fn describe_model<T: 'static>(name: &'static str, docs: &'static str, body: fn() -> Body) -> Type {
    Type::Model(Model {
        name,
        docs,
        id: TypeId::of::<T>(),
        type_name: std::any::type_name::<T>(),
        has_check: false,
        has_transform: false,
        body: Hidden(body),
        annotations: Hidden(Annotations::default),
    })
}
