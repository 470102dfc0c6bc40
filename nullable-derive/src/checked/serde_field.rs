//! Adds what serde's options say of a field to what ours do. Ours win.

use syn::{Expr, Ident, Member, Type, parse_quote};

use super::serde::{Both, SerdeOptions, own_default};
use super::{Access, Codec, DefaultExpr, FieldOptions, Layout, Omit};
use crate::attr::Written;
use crate::mistakes::Mistakes;
use crate::spelling::{is_surely_native, spelled};

/// What serde's options on a type, or on a variant, say of its fields.
#[derive(Clone, Default)]
pub struct SerdeGroup {
    /// The expression that gives the whole struct's default.
    pub default: Option<Expr>,
    /// Those of a newtype variant.
    pub functions: Both<Option<syn::ExprPath>>,
    /// Whether another type is read or written in the place of this one.
    pub is_converted: bool,
}

/// The options that act on reading or writing, which a conversion takes over.
const BESIDE_CONVERSION: &str = "a type with serde's `from`, `try_from` or `into` takes only rules on its fields: put this on the type that it is converted by";

pub(super) fn refuse_beside_conversion(options: &[Written], mistakes: &mut Mistakes) {
    let is_rule = |name: &str| {
        crate::vocabulary::rule(name).is_some()
            || ["each", "keys", "message", "code", "empty", "required", "required_if", "when"].contains(&name)
    };
    for option in options.iter().filter(|option| !is_rule(&option.name.to_string())) {
        mistakes.add(&option.name, BESIDE_CONVERSION);
    }
}

impl SerdeOptions {
    /// Whether serde neither reads nor writes the field. Of a transparent struct it has one.
    pub(super) fn is_skipped(&self, ty: &Type, is_one_of_several_transparent: bool) -> bool {
        let is_marker = spelled(ty).is_some_and(|(name, _)| name == "PhantomData");
        (self.skip.read.is_some() && self.skip.written.is_some())
            || (is_one_of_several_transparent
                && (is_marker || self.default.is_some() || self.skip.read.is_some()))
    }

    /// What the field takes where it is not in the input.
    pub(super) fn field_default(&self, member: &Member, group: &SerdeGroup) -> Option<(Ident, DefaultExpr)> {
        let of_struct =
            group.default.as_ref().map(|whole| parse_quote!({ let __whole: Self = #whole; __whole.#member }));
        let default = self
            .default
            .clone()
            .or(of_struct)
            .or_else(|| Some(own_default(self.skip.read.as_ref()?.span())))?;
        Some((parse_quote!(default), DefaultExpr::Whole(default)))
    }

    /// Refuses what only a field with a key can do.
    pub(super) fn refuse_without_key(&self, layout: Layout, mistakes: &mut Mistakes) {
        let remedy = "name the fields, or write `skip`";
        if let Some(option) = self.skip.read.as_ref().or(self.skip.written.as_ref()) {
            mistakes.add(
                option,
                format!("`like_serde` cannot honour `{option}` on a field with no key: {remedy}"),
            );
        }
        if let (Some(test), Layout::Tuple) = (&self.omit_if, layout) {
            mistakes.add(test, format!("`like_serde` cannot honour `skip_serializing_if` in a tuple, whose later items would move: {remedy}"));
        }
    }
}

impl FieldOptions {
    pub(super) fn add_serde_access(&mut self, serde: &SerdeOptions, mistakes: &mut Mistakes) {
        self.omit = self.omit.take().or_else(|| serde.omit_if.clone().map(Omit::BySerde));
        match (&serde.skip.read, &serde.skip.written, self.access) {
            (None, None, _) | (None, Some(_), Access::WriteOnly) | (_, _, Access::Internal) => {}
            (Some(_), _, Access::ReadWrite | Access::ReadOnly) => self.access = Access::Unread,
            (None, Some(_), Access::ReadWrite) => self.access = Access::WriteOnly,
            (Some(option), ..) | (_, Some(option), _) => mistakes.add(
                option,
                format!("`{option}` contradicts the field's `read_only`, `write_only`, `output_only` or `computed`: keep one"),
            ),
        }
    }

    /// Has a value whose type may have only serde's traits find its codec by those.
    pub(super) fn pick_codec(&mut self, ty: Option<&Type>, generics: &syn::Generics) {
        match &mut self.codec {
            Codec::Own if !ty.is_some_and(|ty| is_surely_native(ty, generics)) => self.codec = Codec::Picked,
            Codec::Each { keys, items, .. } => {
                let parts = ty.and_then(|ty| crate::spelling::parts(crate::spelling::value_of(ty)));
                // A list's keys are its indexes.
                if parts.is_none_or(|(key, _)| key.is_some()) {
                    keys.pick_codec(parts.and_then(|(key, _)| key), generics);
                }
                items.pick_codec(parts.map(|(_, item)| item), generics);
            }
            _ => {}
        }
    }

    /// Puts serde's functions around these options. What concerns the field's key and its siblings stays outside.
    pub(super) fn overridden(
        mut self,
        functions: Both<Option<syn::ExprPath>>,
        written: &[Written],
        mistakes: &mut Mistakes,
    ) -> Self {
        const FOR_STATES: [&str; 9] = [
            "when",
            "computed",
            "missing",
            "null_default",
            "fallback",
            "serialize_default",
            "required_if",
            "blank_as_missing",
            "separator",
        ];
        for option in written.iter().filter(|option| FOR_STATES.iter().any(|name| option.name == name)) {
            mistakes.add(
                &option.name,
                format!(
                    "`{}` cannot stand beside a function of serde's, which takes the whole field: remove one",
                    option.name
                ),
            );
        }
        let own_default = written.iter().find(|option| option.name == "default").and_then(|option| {
            let default = match mistakes.keep(DefaultExpr::check_whole(option))? {
                DefaultExpr::Expression(expr) => DefaultExpr::Whole(expr),
                default => default,
            };
            Some((option.name.clone(), default))
        });
        let mut outer = Self::of_type(&self.inherited);
        outer.default = own_default.or(self.default.take());
        outer.rules = self.rules.extract_if(.., |rule| rule.sibling().is_some()).collect();
        outer.access = std::mem::take(&mut self.access);
        outer.identity = self.identity.take();
        outer.omit = self.omit.take();
        outer.prefix = self.prefix.take();
        self.default = None;
        outer.annotations = std::mem::take(&mut self.annotations);
        outer.codec = Codec::Overridden { functions, inner: Box::new(self) };
        outer
    }
}
