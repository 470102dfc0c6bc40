//! A rule, and the rules that cannot hold together.

use syn::{Expr, ExprLit, Ident, Lit, LitStr, UnOp};

use super::{Rewording, combined};
use crate::attr::{Argument, Written, as_string, as_word, bare};
use crate::mistakes::Mistakes;
use crate::vocabulary::{self, Takes};

pub struct Rule {
    pub name: Ident,
    pub operand: Operand,
    pub rewording: Rewording,
}

pub enum Operand {
    None,
    Value(Expr),
    Borrowed(Expr),
    Sibling(Ident),
    Function(Expr),
    #[cfg_attr(not(feature = "regex"), expect(dead_code, reason = "only that feature makes one"))]
    Pattern(LitStr),
    Version(Option<u8>),
    Choices(Vec<Vec<Rule>>),
}

pub fn needs_feature(option: &Written, feature: &str) -> syn::Error {
    option.error(format!(
        "`{}` needs the feature `{feature}` of nullable-core: turn it on in Cargo.toml",
        option.name
    ))
}

/// The name in `field(sibling)`.
fn sibling(expr: &Expr) -> Option<syn::Result<Ident>> {
    let Expr::Call(call) = bare(expr) else { return None };
    let name = call.args.first().filter(|_| call.args.len() == 1).and_then(as_word).cloned();
    let mistake =
        || syn::Error::new_spanned(expr, "expected the name of a sibling field, as in `field(start)`");
    as_word(&call.func).is_some_and(|word| word == "field").then(|| name.ok_or_else(mistake))
}

fn number(expr: &Expr) -> Option<f64> {
    match bare(expr) {
        Expr::Lit(ExprLit { lit: Lit::Int(integer), .. }) => integer.base10_parse().ok(),
        Expr::Lit(ExprLit { lit: Lit::Float(float), .. }) => float.base10_parse().ok(),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => number(&unary.expr).map(|number| -number),
        _ => None,
    }
}

#[cfg(feature = "regex")]
fn pattern(option: &Written) -> syn::Result<Operand> {
    let expr = option.expr("r\"^[a-z]+$\"")?;
    let Some(pattern) = as_string(expr) else { return Ok(Operand::Borrowed(expr.clone())) };
    super::pattern::check(pattern).map(|()| Operand::Pattern(pattern.clone()))
}

#[cfg(not(feature = "regex"))]
fn pattern(option: &Written) -> syn::Result<Operand> {
    Err(needs_feature(option, "regex"))
}

/// The value in `rule(name = value)`, or `None` for the rule alone.
fn setting(
    option: &Written,
    name: &str,
    example: &str,
    mistakes: &mut Mistakes,
) -> syn::Result<Option<Expr>> {
    if let Argument::None = option.argument {
        return Ok(None);
    }
    match option.list(&format!("{name} = {example}"), mistakes)?.as_slice() {
        [setting] if setting.name == name => setting.expr(example).cloned().map(Some),
        _ => Err(option.error(format!("write `{0}`, or `{0}({name} = {example})`", option.name))),
    }
}

fn list(expr: Expr) -> syn::Result<Operand> {
    match bare(&expr) {
        Expr::Array(array) if array.elems.is_empty() => {
            Err(syn::Error::new_spanned(expr, "list at least one value"))
        }
        Expr::Range(_) => Err(syn::Error::new_spanned(expr, "for a range, write `min = …, max = …`")),
        Expr::Reference(reference) => list((*reference.expr).clone()),
        _ => Ok(Operand::Borrowed(expr)),
    }
}

/// Lets a character stand for the text that it makes.
fn text(expr: Expr) -> Expr {
    let Expr::Lit(ExprLit { lit: Lit::Char(character), .. }) = bare(&expr) else { return expr };
    let text = LitStr::new(&character.value().to_string(), character.span());
    syn::parse_quote!(#text)
}

impl Rule {
    pub fn check(option: &Written, rewording: Rewording, mistakes: &mut Mistakes) -> syn::Result<Self> {
        let or_sibling = |expr: &Expr, other: fn(Expr) -> Operand| {
            sibling(expr).map_or_else(|| Ok(other(expr.clone())), |name| name.map(Operand::Sibling))
        };
        let no_sibling = |expr: &Expr| match sibling(expr) {
            Some(_) => Err(syn::Error::new_spanned(
                expr,
                format!("`{}` cannot name a sibling: write a `check` on the struct", option.name),
            )),
            None => Ok(expr.clone()),
        };
        let operand = match vocabulary::rule(&option.name.to_string()).unwrap_or(Takes::Nothing) {
            Takes::Nothing => option.nothing().map(|()| Operand::None)?,
            Takes::Value(example) => Operand::Value(no_sibling(option.code(example)?)?),
            Takes::Bound(_) if option.name == "length" && matches!(option.argument, Argument::List(_)) => {
                return Err(
                    option.error("write `min_length = …, max_length = …`, or `length = …` for an exact one")
                );
            }
            Takes::Bound(example) => {
                let expr = option.expr(example)?;
                if as_string(expr).is_some() {
                    return Err(syn::Error::new_spanned(
                        expr,
                        "a bound is a Rust expression, such as `1`, `field(sibling)` or `\"2024-03-01\".parse().unwrap()`, and not text",
                    ));
                }
                or_sibling(expr, Operand::Value)?
            }
            Takes::Text => Operand::Borrowed(text(no_sibling(option.expr("\"text\"")?)?)),
            Takes::Equal => or_sibling(option.expr("field(sibling)")?, Operand::Borrowed)?,
            Takes::List => list(no_sibling(option.code("[\"a\", \"b\"]")?)?)?,
            Takes::Function => Operand::Function(option.code("function")?.clone()),
            Takes::Regex => pattern(option)?,
            Takes::Choices => Operand::Choices(combined::choices(option, mistakes)?),
            Takes::MediaTypes if !cfg!(feature = "multipart") => {
                return Err(needs_feature(option, "multipart"));
            }
            Takes::MediaTypes => match option.expr("[\"image/png\", \"video/*\"]")? {
                one @ Expr::Lit(_) => list(syn::parse_quote!([#one]))?,
                several => list(no_sibling(several)?)?,
            },
            Takes::Url if !cfg!(feature = "url") => return Err(needs_feature(option, "url")),
            Takes::Url => list(
                setting(option, "schemes", "[\"https\"]", mistakes)?
                    .unwrap_or_else(|| syn::parse_quote!(["http", "https"])),
            )?,
            Takes::Uuid => Operand::Version(
                setting(option, "version", "4", mistakes)?
                    .map(|expr| match number(&expr) {
                        Some(version @ 1.0..=8.0) if version.fract() == 0.0 => Ok(version as u8),
                        _ => Err(syn::Error::new_spanned(expr, "the versions of UUID are 1 to 8")),
                    })
                    .transpose()?,
            ),
        };
        let rule = Self { name: option.name.clone(), operand, rewording };
        if rule.name == "multiple_of" && rule.literal().is_some_and(|step| step <= 0.0) {
            return Err(option.error("`multiple_of` needs a step above zero"));
        }
        Ok(rule)
    }

    pub fn sibling(&self) -> Option<&Ident> {
        if let Operand::Sibling(name) = &self.operand { Some(name) } else { None }
    }

    pub fn is_async(&self) -> bool {
        self.name == "check_async"
    }

    /// Itself, or the rules of its choices.
    pub fn leaves(&self) -> Vec<&Self> {
        let Operand::Choices(choices) = &self.operand else { return vec![self] };
        let mut leaves = Vec::new();
        for rule in choices.iter().flatten() {
            leaves.append(&mut rule.leaves());
        }
        leaves
    }

    pub fn literal(&self) -> Option<f64> {
        match &self.operand {
            Operand::Value(expr) => number(expr),
            Operand::None => Some(0.0),
            _ => None,
        }
    }
}

/// The lower bounds and the upper bounds of each measure.
const RANGES: [[&[(&str, Edge)]; 2]; 3] = [
    [
        &[("min", Edge::In), ("greater", Edge::Out), ("positive", Edge::Out)],
        &[("max", Edge::In), ("less", Edge::Out), ("negative", Edge::Out)],
    ],
    [
        &[("min_length", Edge::In), ("length", Edge::In)],
        &[("max_length", Edge::In), ("length", Edge::In), ("max_bytes", Edge::In)],
    ],
    [&[("min_bytes", Edge::In)], &[("max_bytes", Edge::In)]],
];

/// Whether a bound's own value is allowed.
#[derive(Clone, Copy, PartialEq)]
enum Edge {
    In,
    Out,
}

/// Of these, a text can be one at most.
const FORMATS: [&str; 11] =
    ["email", "url", "uuid", "ip", "ipv4", "ipv6", "luhn", "cidr", "mac", "phone", "ulid"];

pub fn refuse_contradictions(rules: &[Rule], mistakes: &mut Mistakes) {
    for [lower, upper] in RANGES {
        let bounds = |names: &'static [(&str, Edge)]| {
            rules.iter().filter_map(move |rule| {
                Some((&rule.name, rule.literal()?, names.iter().find(|name| rule.name == name.0)?.1))
            })
        };
        for (low_name, low, low_edge) in bounds(lower) {
            // Integers past 2^53 may differ and still be one float, so only a clear gap counts there.
            let touches =
                |high, edge| low == high && low.abs() < 9e15 && (low_edge, edge) != (Edge::In, Edge::In);
            if let Some((high_name, ..)) =
                bounds(upper).find(|(_, high, edge)| low > *high || touches(*high, *edge))
            {
                mistakes.add(
                    low_name,
                    format!("no value can meet both `{low_name}` and `{high_name}`: correct one of them"),
                );
            }
        }
    }
    let mut formats = rules.iter().filter(|rule| FORMATS.iter().any(|format| rule.name == format));
    if let (Some(first), Some(second)) = (formats.next(), formats.next()) {
        let is_either_ip = [first, second].iter().all(|rule| rule.name.to_string().starts_with("ipv"));
        let hint =
            if is_either_ip { "for either, write `ip`" } else { "keep one, or put them in `any_of(…)`" };
        mistakes.add(
            &second.name,
            format!("text has one format, not `{}` and `{}`: {hint}", first.name, second.name),
        );
    }
}
