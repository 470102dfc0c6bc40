//! `describe` says what a model does.

use std::collections::{BTreeMap, BTreeSet};

use nullable_core::describe::{
    self, Access, Body, ListKind, Member, Outcome, RelationKind, Rule, ScalarKind, Tagging, Transform, Type,
    UnknownKeys,
};
use nullable_core::{Attributes, Field, FieldType, Input};
use serde_json::{Value, json};

fn body<T: FieldType>() -> Body {
    let Type::Model(model) = describe::of::<T>() else { panic!("no model") };
    model.body()
}

pub fn fields<T: FieldType>() -> Vec<Member> {
    let Body::Struct(object) = body::<T>() else { panic!("no struct") };
    object.fields
}

/// A person.
#[derive(Attributes)]
#[attr(rename_all = "camelCase", unknown = deny)]
struct User {
    /// As it is shown.
    #[attr(alias = "name", trim, min_length = 2, check = |_| Ok::<(), nullable_core::Error>(()), default = "anon")]
    full_name: String,
    #[attr(read_only, min = 1)]
    r#type: u8,
    #[attr(write_only, max = field(r#type), required_if = |full_name, r#type| full_name.len() > usize::from(*r#type))]
    pin: Option<u8>,
    #[attr(keys(lowercase), each(each(email)))]
    mail: BTreeMap<String, BTreeSet<String>>,
    #[attr(flatten)]
    payment: Payment,
    boss: Option<Box<User>>,
    #[attr(skip)]
    _visits: u32,
}

#[derive(Attributes)]
#[attr(tag = "by")]
enum Payment {
    /// In coins.
    #[attr(rename = "cash")]
    Cash,
    Card {
        last: String,
    },
}

#[test]
fn a_struct_has_its_names_docs_access_and_defaults() {
    let Type::Model(model) = describe::of::<User>() else { panic!() };
    let Body::Struct(object) = model.body() else { panic!() };
    assert_eq!((model.name, model.docs, object.unknown_keys), ("User", "A person.", UnknownKeys::Deny));
    let names: Vec<_> = object
        .fields
        .iter()
        .map(|field| (field.rust_name.unwrap(), field.name.map(|name| name.wire), field.access))
        .collect();
    assert_eq!(
        names,
        [
            ("full_name", Some("fullName"), Access::ReadWrite),
            ("type", Some("type"), Access::ReadOnly),
            ("pin", Some("pin"), Access::WriteOnly),
            ("mail", Some("mail"), Access::ReadWrite),
            ("payment", None, Access::ReadWrite),
            ("boss", Some("boss"), Access::ReadWrite),
        ]
    );
    let name = &object.fields[0];
    assert_eq!(
        (name.docs, name.name.unwrap().aliases, &name.default),
        ("As it is shown.", &["name"][..], &Some("anon".into()))
    );
    assert!(matches!(&object.fields[5].ty, Type::Model(boss) if boss.id == model.id));
}

#[test]
fn rules_come_in_written_order_at_every_depth() {
    let fields = fields::<User>();
    assert_eq!(
        (&fields[0].rules[..], &fields[0].transforms[..]),
        (&[Rule::MinLength(2), Rule::Custom][..], &[Transform::Trim][..])
    );
    assert_eq!(fields[1].rules, [Rule::Min(1.into())]);
    assert!(
        matches!(&fields[1].ty, Type::Scalar(scalar) if matches!(&scalar.kind, ScalarKind::Integer { max, .. } if max.as_u64() == Some(255)))
    );
    let relations: Vec<_> =
        fields[2].relations.iter().map(|relation| (relation.kind, relation.siblings)).collect();
    assert_eq!(
        relations,
        [(RelationKind::RequiredIf, &["full_name", "type"][..]), (RelationKind::Max, &["type"])]
    );
    let Type::Map { keys, values, .. } = &fields[3].ty else { panic!() };
    let Type::List { kind, items, .. } = &values.ty else { panic!() };
    assert_eq!(
        (&keys.rules[..], *kind, &items.rules[..]),
        (&[Rule::Lowercase][..], ListKind::Set, &[Rule::Email][..])
    );
}

#[test]
fn an_enum_has_its_tag_and_variants() {
    let Body::Enum(choice) = body::<Payment>() else { panic!() };
    assert!(matches!(choice.tagging, Tagging::Internal { tag, .. } if tag.wire == "by"));
    let variants: Vec<_> = choice
        .variants
        .iter()
        .map(|variant| (variant.name.wire, variant.docs, matches!(variant.body, Body::Unit)))
        .collect();
    assert_eq!(variants, [("cash", "In coins.", true), ("Card", "", false)]);
}

#[derive(Attributes, Clone)]
struct Nine(#[attr(default = 9)] u8);

/// Holds what is described against what happens. A default is 7, and a `null_default` 8.
fn presence_is_true<T: Attributes + Clone>(declared: &str) {
    let presence = fields::<T>()[0].presence;
    let check = |described: Outcome, happened: Result<T, _>, input: &str| {
        let written = happened.ok().map(|model: T| model.to_json().get("key").cloned());
        let expected = match described {
            Outcome::Rejected => None,
            Outcome::Absent if written == Some(Some(Value::Null)) && !presence.may_be_left_out => {
                written.clone()
            }
            Outcome::Absent => Some(None),
            Outcome::Null => Some(Some(Value::Null)),
            Outcome::Default => Some(Some(json!(7))),
            Outcome::NullDefault => Some(Some(json!(8))),
            Outcome::NullEquivalent => Some(Some(json!(0))),
            _ => Some(Some(json!(9))),
        };
        assert_eq!(written, expected, "{declared}: {input} is described as {described:?}");
        assert!(written != Some(None) || presence.may_be_left_out, "{declared}");
        assert!(written != Some(Some(Value::Null)) || presence.may_write_null, "{declared}");
    };
    check(presence.missing, T::parse("{}"), "missing");
    check(presence.undefined, T::parse(nullable_core::input!({"key": Input::Undefined})), "undefined");
    check(presence.null, T::parse(r#"{"key": null}"#), "null");
    let mut stored = T::parse(r#"{"key": 1}"#).unwrap();
    let Body::Newtype { content, .. } = body::<Nine>() else { panic!() };
    let patched = if presence.patched_null == Outcome::ReadByType { content.presence } else { presence };
    check(patched.patched_null, stored.patch(r#"{"key": null}"#).map(|()| stored), "a patch's null");
}

#[test]
fn presence_is_what_parse_and_patch_do() {
    macro_rules! rows {
        ($types:tt: $($options:tt)*) => { $(rows!(@row $options $types);)* };
        (@row $options:tt [$($type:ty),*]) => { $(rows!(@one $options $type);)* };
        (@one [$($option:tt)*] $type:ty) => {{
            #[derive(Attributes, Clone)]
            struct Model {
                #[attr($($option)*)]
                key: $type,
            }
            presence_is_true::<Model>(stringify!($($option)* $type));
        }};
    }
    rows!([u8, Option<u8>, Option<Option<u8>>, Field<u8>]: [] [required] [default = 7] [null_default = 8] [coerce = false]);
    rows!([Option<u8>, Option<Option<u8>>, Field<u8>]: [nullable] [required, nullable] [optional] [exact_optional]
        [undefinedable] [nullish] [nullable, default = 7] [optional, default = 7] [required_if = || false]);
    rows!([Nine, Option<Nine>, Field<Nine>]: [] [required]);
}

#[test]
fn flattened_fields_fallbacks_conversions_and_rust_names_show() {
    #[derive(Attributes)]
    struct Model {
        #[attr(fallback = 1, with = nullable_core::with::text)]
        port: u16,
        #[attr(flatten)]
        rest: BTreeMap<String, u8>,
    }
    let [port, rest] = &fields::<Model>()[..] else { panic!() };
    assert_eq!(
        [port.has_fallback, port.is_flattened, rest.has_fallback, rest.is_flattened],
        [true, false, false, true]
    );
    assert!(matches!(port.ty, Type::Converted { type_name: "u16", .. }));
    assert_eq!(rest.presence.missing, Outcome::ReadByType);
    let Type::Map { values, .. } = &rest.ty else { panic!() };
    assert_eq!(values.presence.null, Outcome::Rejected);
    assert!(matches!(body::<Payment>(), Body::Enum(choice) if choice.variants[0].rust_name == "Cash"));
}
