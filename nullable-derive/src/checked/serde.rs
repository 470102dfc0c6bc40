//! What `#[serde(…)]` says, for a type with `like_serde`.

use proc_macro2::Span;
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{
    Attribute, DeriveInput, Expr, ExprPath, Ident, LitStr, Token, Type, WherePredicate, parse_quote,
    parse_quote_spanned,
};

use super::Case;
use crate::attr::{self, Argument, Written};
use crate::mistakes::Mistakes;

/// What may differ between reading and writing.
#[derive(Clone, Copy, Default)]
pub struct Both<T> {
    pub read: T,
    pub written: T,
}

impl<T: Clone> Both<T> {
    pub fn same(value: T) -> Self {
        Self { read: value.clone(), written: value }
    }
}

impl<T: Clone> Both<Option<T>> {
    pub fn or(&self, other: &Self) -> Self {
        Self {
            read: self.read.clone().or_else(|| other.read.clone()),
            written: self.written.clone().or_else(|| other.written.clone()),
        }
    }
}

/// The options of a type, a variant or a field.
#[derive(Default)]
pub struct SerdeOptions {
    pub rename: Both<Option<LitStr>>,
    pub aliases: Vec<LitStr>,
    pub rename_all: Both<Option<Case>>,
    pub rename_all_fields: Both<Option<Case>>,
    /// The expression that gives it.
    pub default: Option<Expr>,
    pub skip: Both<Option<Ident>>,
    pub omit_if: Option<ExprPath>,
    pub functions: Both<Option<ExprPath>>,
    pub conversion: Both<Option<Type>>,
    pub bounds: Both<Option<Vec<WherePredicate>>>,
    /// Those that mean just what ours of the same name do.
    pub shared: Vec<Written>,
    pub denies_unknown_fields: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum SerdeSite {
    Type,
    Variant,
    Field,
}

impl SerdeSite {
    fn options(self) -> &'static str {
        match self {
            Self::Type => {
                "rename rename_all rename_all_fields deny_unknown_fields tag content untagged bound default transparent \
                 from try_from into crate expecting"
            }
            Self::Variant => {
                "rename alias rename_all skip skip_serializing skip_deserializing serialize_with deserialize_with with \
                 bound other untagged"
            }
            Self::Field => {
                "rename alias default flatten skip skip_serializing skip_deserializing skip_serializing_if \
                 serialize_with deserialize_with with bound"
            }
        }
    }
}

/// The macros of serde_with that write `#[serde(…)]` attributes.
const REWRITERS: [&str; 3] = ["serde_as", "skip_serializing_none", "apply"];

/// Why an option that is no option of its site cannot be honoured.
fn refusal(name: &str) -> &'static str {
    match name {
        "remote" | "getter" => {
            "this type only stands for another, so leave `Attributes` off it; a field that names it in `with` works"
        }
        "borrow" => "a model owns its data",
        "field_identifier" | "variant_identifier" => {
            "such a type is no value of its own, so leave `Attributes` off it"
        }
        _ => "serde has no such option here",
    }
}

fn parsed<T: syn::parse::Parse>(option: &Written) -> syn::Result<T> {
    option.string("path")?.parse()
}

/// `name = value`, or `name(serialize = value, deserialize = value)`.
fn both<T: Clone>(
    option: &Written,
    read: impl Fn(&Written) -> syn::Result<T>,
    mistakes: &mut Mistakes,
) -> syn::Result<Both<Option<T>>> {
    let Argument::List(tokens) = &option.argument else { return Ok(Both::same(Some(read(option)?))) };
    let mut both = Both::same(None);
    for side in attr::parse_list(tokens.clone(), mistakes) {
        match side.name.to_string().as_str() {
            "deserialize" => both.read = Some(read(&side)?),
            "serialize" => both.written = Some(read(&side)?),
            _ => return Err(side.error("expected `serialize` or `deserialize`")),
        }
    }
    Ok(both)
}

/// serde's impl has a lifetime `'de`, and ours has none, so a bound that names it must hold for any.
fn predicates(option: &Written) -> syn::Result<Vec<WherePredicate>> {
    let listed =
        option.string("T: Default")?.parse_with(Punctuated::<WherePredicate, Token![,]>::parse_terminated)?;
    let widened = listed.into_iter().filter_map(|predicate| {
        let WherePredicate::Type(mut predicate) = predicate else { return None };
        let text = predicate.to_token_stream().to_string();
        if text.contains("'de") && !text.contains("for <") {
            predicate.lifetimes = Some(parse_quote!(for<'de>));
        }
        Some(WherePredicate::Type(predicate))
    });
    Ok(widened.collect())
}

impl SerdeOptions {
    /// `None` unless the type has `like_serde`.
    pub fn of_type(input: &DeriveInput, mistakes: &mut Mistakes) -> Option<Self> {
        let is_on = attr::options(&input.attrs, &mut Mistakes::default())
            .iter()
            .any(|option| option.name == "like_serde");
        let rewriters = input.attrs.iter().filter_map(|attribute| attribute.path().segments.last());
        for name in rewriters
            .map(|last| &last.ident)
            .filter(|name| is_on && REWRITERS.iter().any(|known| name == known))
        {
            mistakes.add(name, format!("`like_serde` cannot see what `{name}` adds: move `derive(Attributes)` and `attr(like_serde)` below it"));
        }
        is_on.then(|| Self::read(&input.attrs, SerdeSite::Type, mistakes))
    }

    pub(super) fn read(attributes: &[Attribute], site: SerdeSite, mistakes: &mut Mistakes) -> Self {
        let mut options = Self::default();
        for option in attr::options_in("serde", attributes, mistakes) {
            let name = option.name.to_string();
            let outcome = match site.options().split_whitespace().any(|known| known == name) {
                true => options.set(option, mistakes),
                false => {
                    Err(option.error(format!("`like_serde` cannot honour `{name}`: {}", refusal(&name))))
                }
            };
            mistakes.keep(outcome);
        }
        options
    }

    fn set(&mut self, option: Written, mistakes: &mut Mistakes) -> syn::Result<()> {
        let at = Some(option.name.clone());
        let case = |option: &Written| option.choice(Case::ALL);
        match option.name.to_string().as_str() {
            "rename" => {
                self.rename = both(&option, |option| option.string("name"), mistakes)?.or(&self.rename)
            }
            "alias" => self.aliases.push(option.string("name")?),
            "rename_all" => self.rename_all = both(&option, case, mistakes)?.or(&self.rename_all),
            "rename_all_fields" => {
                self.rename_all_fields = both(&option, case, mistakes)?.or(&self.rename_all_fields)
            }
            "bound" => self.bounds = both(&option, predicates, mistakes)?.or(&self.bounds),
            "default" => {
                self.default = Some(match option.argument {
                    Argument::None => own_default(option.name.span()),
                    _ => parsed::<ExprPath>(&option).map(|function| parse_quote!(#function()))?,
                });
            }
            "skip" => self.skip = Both::same(at),
            "skip_deserializing" => self.skip.read = at,
            "skip_serializing" => self.skip.written = at,
            "skip_serializing_if" => self.omit_if = Some(parsed(&option)?),
            "deserialize_with" => self.functions.read = Some(parsed(&option)?),
            "serialize_with" => self.functions.written = Some(parsed(&option)?),
            "with" => {
                let module: ExprPath = parsed(&option)?;
                let span = option.string("module")?.span();
                self.functions.read = Some(parse_quote_spanned!(span=> #module::deserialize));
                self.functions.written = Some(parse_quote_spanned!(span=> #module::serialize));
            }
            "from" | "try_from" => self.conversion.read = Some(parsed(&option)?),
            "into" => self.conversion.written = Some(parsed(&option)?),
            "deny_unknown_fields" => self.denies_unknown_fields = true,
            // These say where serde is, and how it words an error.
            "crate" | "expecting" => {}
            _ => self.shared.push(option),
        }
        Ok(())
    }

    pub(super) fn find(&self, name: &str) -> Option<&Written> {
        self.shared.iter().find(|option| option.name == name)
    }

    /// Those of `names` that it has, unless `own` has one of them, and so says otherwise.
    pub(super) fn lend(&self, names: &[&str], own: &mut Vec<Written>) {
        if !own.iter().any(|option| names.iter().any(|name| option.name == name)) {
            own.extend(names.iter().filter_map(|name| self.find(name)).cloned());
        }
    }
}

pub(super) fn own_default(at: Span) -> Expr {
    parse_quote_spanned!(Span::call_site().located_at(at)=> __n::Default::default())
}

/// The option that keeps a field out of serde's output, if it has one.
pub(super) fn hidden_from_output(attributes: &[Attribute]) -> Option<Ident> {
    let options = attr::options_in("serde", attributes, &mut Mistakes::default());
    options.into_iter().map(|option| option.name).find(|name| name == "skip" || name == "skip_serializing")
}

pub fn is_own_default(expr: &Expr) -> bool {
    crate::spelling::same(expr, &own_default(Span::call_site()))
}
