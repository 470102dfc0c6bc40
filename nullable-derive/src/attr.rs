//! What was written in `#[attr(…)]`, with no meaning attached yet.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, ExprLit, Ident, Lit, LitStr, Meta, Token, Type};

use crate::mistakes::{Mistakes, either, nearest};

/// One option: `name`, `name = value` or `name(…)`.
#[derive(Clone)]
pub struct Written {
    pub name: Ident,
    pub argument: Argument,
}

#[derive(Clone)]
pub enum Argument {
    None,
    Expr(Expr),
    Type(Type),
    List(TokenStream),
}

pub fn options(attributes: &[Attribute], mistakes: &mut Mistakes) -> Vec<Written> {
    options_in("attr", attributes, mistakes)
}

/// The options of the attributes with this name.
pub fn options_in(name: &str, attributes: &[Attribute], mistakes: &mut Mistakes) -> Vec<Written> {
    let mut options = Vec::new();
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident(name)) {
        match &attribute.meta {
            Meta::List(list) => options.extend(parse_list(list.tokens.clone(), mistakes)),
            meta => mistakes.add(meta, "write the options in parentheses: `#[attr(required, min = 1)]`"),
        }
    }
    options
}

/// Goes on after the next comma when an option does not parse.
pub fn parse_list(tokens: TokenStream, mistakes: &mut Mistakes) -> Vec<Written> {
    let list = |input: ParseStream<'_>| {
        let mut options = Vec::new();
        while !input.is_empty() {
            options.extend(mistakes.keep(parse_option(input)));
            while !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                input.parse::<TokenTree>()?;
            }
        }
        Ok(options)
    };
    let parsed = list.parse2(tokens);
    mistakes.keep(parsed).unwrap_or_default()
}

fn parse_option(input: ParseStream<'_>) -> syn::Result<Written> {
    let name = Ident::parse_any(input)
        .map_err(|error| syn::Error::new(error.span(), "expected the name of an option"))?;
    let argument = if input.parse::<Option<Token![=]>>()?.is_some() {
        if input.is_empty() || input.peek(Token![,]) {
            return Err(syn::Error::new(name.span(), format!("expected a value after `{name} =`")));
        }
        if name == "context" { Argument::Type(input.parse()?) } else { Argument::Expr(input.parse()?) }
    } else if input.peek(syn::token::Paren) {
        let content;
        syn::parenthesized!(content in input);
        Argument::List(content.parse()?)
    } else {
        Argument::None
    };
    if input.is_empty() || input.peek(Token![,]) {
        Ok(Written { name, argument })
    } else {
        Err(input.error("expected a comma between options"))
    }
}

/// Looks through parentheses, and through the invisible ones of a `macro_rules!` fragment.
pub fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => bare(&group.expr),
        Expr::Paren(paren) => bare(&paren.expr),
        _ => expr,
    }
}

pub fn as_word(expr: &Expr) -> Option<&Ident> {
    if let Expr::Path(path) = bare(expr) { path.path.get_ident() } else { None }
}

pub fn as_string(expr: &Expr) -> Option<&LitStr> {
    if let Expr::Lit(ExprLit { lit: Lit::Str(string), .. }) = bare(expr) { Some(string) } else { None }
}

/// The text of the doc comments.
pub fn docs(attributes: &[Attribute]) -> String {
    let lines = attributes.iter().filter_map(|attribute| match &attribute.meta {
        Meta::NameValue(pair) if pair.path.is_ident("doc") => as_string(&pair.value).map(LitStr::value),
        _ => None,
    });
    let lines: Vec<_> = lines.map(|line| line.strip_prefix(' ').unwrap_or(&line).to_owned()).collect();
    lines.join("\n").trim().to_owned()
}

impl Written {
    pub fn flag(name: &str) -> Self {
        Self { name: Ident::new(name, proc_macro2::Span::call_site()), argument: Argument::None }
    }

    pub fn error(&self, message: impl std::fmt::Display) -> syn::Error {
        syn::Error::new(self.name.span(), message)
    }

    pub fn nothing(&self) -> syn::Result<()> {
        match self.argument {
            Argument::None => Ok(()),
            Argument::List(ref tokens)
                if tokens.clone().into_iter().any(|token| token.to_string() == "message") =>
            {
                Err(self.error(format!("a message follows its rule: write `{}, message = \"…\"`", self.name)))
            }
            _ => Err(self.error(format!("`{0}` takes no value: write `{0}` alone", self.name))),
        }
    }

    /// `name`, `name = true` or `name = false`.
    pub fn switch(&self) -> syn::Result<bool> {
        match &self.argument {
            Argument::None => return Ok(true),
            Argument::Expr(expr) => {
                if let Expr::Lit(ExprLit { lit: Lit::Bool(flag), .. }) = bare(expr) {
                    return Ok(flag.value);
                }
            }
            _ => {}
        }
        Err(self.error(format!("write `{0}`, or `{0} = false`", self.name)))
    }

    pub fn expr(&self, example: &str) -> syn::Result<&Expr> {
        match &self.argument {
            Argument::Expr(expr) => Ok(expr),
            _ => Err(self.error(format!("`{0}` needs a value, as in `{0} = {example}`", self.name))),
        }
    }

    /// An expression that must not be code in a string, as serde would have it.
    pub fn code(&self, example: &str) -> syn::Result<&Expr> {
        let expr = self.expr(example)?;
        match as_string(expr) {
            Some(string) => Err(syn::Error::new_spanned(
                expr,
                format!("leave out the quotes: `{} = {}`", self.name, string.value()),
            )),
            None => Ok(expr),
        }
    }

    pub fn path(&self, example: &str) -> syn::Result<syn::Path> {
        match bare(self.code(example)?) {
            Expr::Path(path) => Ok(path.path.clone()),
            other => Err(syn::Error::new_spanned(
                other,
                format!("expected a path, as in `{} = {example}`", self.name),
            )),
        }
    }

    pub fn string(&self, example: &str) -> syn::Result<LitStr> {
        let expr = self.expr(&format!("{example:?}"))?;
        let mistake = || {
            syn::Error::new_spanned(
                expr,
                format!("expected text in quotes, as in `{} = {example:?}`", self.name),
            )
        };
        as_string(expr).cloned().ok_or_else(mistake)
    }

    /// One of a few words, with or without quotes.
    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> syn::Result<T> {
        let words = || choices.iter().map(|(word, _)| *word);
        let expr = self.expr(choices[0].0)?;
        let word = as_string(expr).map_or_else(|| expr.to_token_stream().to_string(), LitStr::value);
        choices.iter().find(|(known, _)| *known == word).map(|(_, choice)| *choice).ok_or_else(|| {
            let hint =
                nearest(&word, words()).map(|known| format!("; did you mean `{known}`?")).unwrap_or_default();
            syn::Error::new_spanned(expr, format!("`{}` takes {}{hint}", self.name, either(words())))
        })
    }

    pub fn list(&self, example: &str, mistakes: &mut Mistakes) -> syn::Result<Vec<Written>> {
        match &self.argument {
            Argument::List(tokens) if !tokens.is_empty() => Ok(parse_list(tokens.clone(), mistakes)),
            _ => {
                Err(self
                    .error(format!("`{0}` needs options in parentheses, as in `{0}({example})`", self.name)))
            }
        }
    }
}
