//! The value of a `default`, a `missing`, a `fallback` and their kin.

use syn::{Expr, ExprClosure, Ident, Lit, Pat, ReturnType};

use crate::attr::{Argument, Written, as_word, bare};

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    Missing,
    Undefined,
    Null,
}

pub enum DefaultExpr {
    /// `default` alone.
    Bare,
    State(State),
    /// The same each time.
    Literal(Expr),
    /// Of just the value's type, which it needs to be told: `"x".into()`.
    Inferred(Expr),
    Expression(Expr),
    Dependent(Dependent),
    /// Of the field's whole type, as serde's defaults are.
    Whole(Expr),
    /// `{}`: the value is read from an object with no keys.
    EmptyObject,
}

/// A closure whose parameters name sibling fields.
#[derive(Clone)]
pub struct Dependent {
    pub siblings: Vec<(Ident, Pat)>,
    pub output: ReturnType,
    pub body: Expr,
}

impl Dependent {
    /// The siblings that it names.
    pub fn names(&self) -> std::vec::IntoIter<&Ident> {
        self.siblings.iter().map(|(name, _)| name).collect::<Vec<_>>().into_iter()
    }

    /// The value of an option that must be such a closure.
    pub fn of_option(option: &Written, example: &str) -> syn::Result<Self> {
        match bare(option.code(example)?) {
            Expr::Closure(closure) => Self::check(closure),
            other => Err(syn::Error::new_spanned(
                other,
                format!("expected a closure that names siblings, as in `{example}`"),
            )),
        }
    }
    pub fn check(closure: &ExprClosure) -> syn::Result<Self> {
        let sibling = |parameter: &Pat| {
            let pattern = if let Pat::Type(typed) = parameter { &*typed.pat } else { parameter };
            match pattern {
                Pat::Ident(name) => Ok((name.ident.clone(), parameter.clone())),
                _ => Err(syn::Error::new_spanned(
                    pattern,
                    "each parameter must be the name of a sibling field",
                )),
            }
        };
        let siblings = closure.inputs.iter().map(sibling).collect::<syn::Result<_>>()?;
        Ok(Self { siblings, output: closure.output.clone(), body: (*closure.body).clone() })
    }
}

fn ends_in(expr: &Expr, names: &[&str]) -> bool {
    let Expr::Path(path) = bare(expr) else { return false };
    let segments = path.path.segments.iter().rev();
    segments.len() >= names.len()
        && segments.zip(names.iter().rev()).all(|(segment, name)| segment.ident == name)
}

/// Whether the type of `expr` comes from where it is used.
pub fn is_inferred(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::MethodCall(call) => match call.method.to_string().as_str() {
            "into" | "try_into" | "parse" | "collect" | "sum" | "product" => call.turbofish.is_none(),
            "unwrap" | "expect" | "unwrap_or_default" => is_inferred(&call.receiver),
            _ => false,
        },
        _ => false,
    }
}

impl DefaultExpr {
    pub fn check(option: &Written) -> syn::Result<Self> {
        let name = option.name.to_string();
        if let (Argument::None, "default") = (&option.argument, name.as_str()) {
            return Ok(Self::Bare);
        }
        let expr = option.expr("value")?;
        let default = Self::of(expr)?;
        let mistake = match (&default, name.as_str()) {
            (Self::Dependent(_), "default" | "missing")
            | (Self::State(_), "missing" | "serialize_default") => return Ok(default),
            (Self::EmptyObject, "default") => return Ok(default),
            (Self::EmptyObject, _) => format!("`{{}}` is for `default`: give `{name}` a value"),
            (Self::Dependent(_), _) => {
                format!("`{name}` cannot depend on siblings: only `default` and `missing` can")
            }
            (Self::State(_), _) if as_word(expr).is_some_and(|word| word == "drop") => {
                format!("`drop` is for `missing` and `serialize_default`; here write `{name} = undefined`")
            }
            _ => return Ok(default),
        };
        Err(syn::Error::new_spanned(expr, mistake))
    }

    fn of(expr: &Expr) -> syn::Result<Self> {
        Ok(match (as_word(expr).map(Ident::to_string).as_deref(), bare(expr)) {
            (Some("null"), _) => Self::State(State::Null),
            (Some("undefined"), _) => Self::State(State::Undefined),
            (Some("drop" | "None"), _) => Self::State(State::Missing),
            (_, Expr::Block(block)) if block.block.stmts.is_empty() => Self::EmptyObject,
            (_, Expr::Closure(closure)) if closure.inputs.is_empty() => {
                Self::Expression(syn::parse_quote!((#closure)()))
            }
            (_, Expr::Closure(closure)) => Self::Dependent(Dependent::check(closure)?),
            (_, Expr::Call(call)) if ends_in(&call.func, &["Default", "default"]) => Self::Bare,
            (_, Expr::Call(call))
                if call.args.len() == 1
                    && (ends_in(&call.func, &["Some"]) || ends_in(&call.func, &["Field", "Value"])) =>
            {
                match Self::of(&call.args[0])? {
                    Self::State(State::Missing) => Self::State(State::Null),
                    Self::Bare => Self::Inferred(call.args[0].clone()),
                    inner => inner,
                }
            }
            (_, Expr::Lit(_) | Expr::Path(_)) => Self::Literal(expr.clone()),
            (_, Expr::Unary(unary)) if matches!(bare(&unary.expr), Expr::Lit(_)) => {
                Self::Literal(expr.clone())
            }
            _ if is_inferred(expr) => Self::Inferred(expr.clone()),
            _ => Self::Expression(expr.clone()),
        })
    }

    /// The default of a skipped field, which is a value of the field's whole type and has no states.
    pub fn check_whole(option: &Written) -> syn::Result<Self> {
        let Argument::Expr(expr) = &option.argument else { return Self::check(option) };
        match (Self::of(expr)?, bare(expr)) {
            (Self::State(_), _) if as_word(expr).is_some_and(|word| word != "None") => {
                Err(syn::Error::new_spanned(expr, "a skipped field has no states: write a value of its type"))
            }
            (Self::State(_) | Self::EmptyObject, _) | (_, Expr::Call(_)) => {
                Ok(Self::Expression(expr.clone()))
            }
            (default, _) => Ok(default),
        }
    }

    /// Whether it is serde's bare `default`.
    pub fn is_own(&self) -> bool {
        matches!(self, Self::Whole(expr) if super::is_own_default(expr))
    }

    /// Whether it is surely a value, and no state.
    pub fn is_plain_literal(&self) -> bool {
        matches!(self, Self::Literal(expr) if !matches!(bare(expr), Expr::Path(_)))
    }

    /// Whether it is `""`, in one of the ways that people spell it.
    pub fn is_empty_text(&self) -> bool {
        fn is_empty(expr: &Expr) -> bool {
            match bare(expr) {
                Expr::Lit(literal) => matches!(&literal.lit, Lit::Str(text) if text.value().is_empty()),
                Expr::MethodCall(call) => {
                    ["into", "to_owned", "to_string"].iter().any(|name| call.method == name)
                        && is_empty(&call.receiver)
                }
                Expr::Call(call) => match call.args.first() {
                    None => ["new", "default"].iter().any(|name| ends_in(&call.func, &["String", name])),
                    Some(text) => ends_in(&call.func, &["from"]) && is_empty(text),
                },
                _ => false,
            }
        }
        matches!(self, Self::Literal(expr) | Self::Inferred(expr) | Self::Expression(expr) if is_empty(expr))
    }

    pub fn dependent(&self) -> Option<&Dependent> {
        if let Self::Dependent(dependent) = self { Some(dependent) } else { None }
    }
}
