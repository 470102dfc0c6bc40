//! One call for each rule.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::Expr;

use super::{at, context, option};
use crate::attr::bare;
use crate::model::{Model, Operand, Rule, is_inferred};
use crate::vocabulary::{self, Subject};

/// A named function is called from a closure, so that one which takes `&str` serves a `String`.
pub fn function(function: &Expr) -> TokenStream {
    match bare(function) {
        Expr::Path(_) => quote_spanned!(at(function)=> |__value| #function(__value)),
        Expr::Closure(closure) => {
            let mut closure = closure.clone();
            if leaves_its_error_open(&closure) {
                closure.output = syn::parse_quote!(-> __n::Result<(), __n::Errors>);
            }
            match closure.inputs.first() {
                Some(syn::Pat::Type(_)) => quote_spanned!(at(function)=> |__value| (#closure)(__value)),
                _ => quote!(#closure),
            }
        }
        _ => quote!(#function),
    }
}

/// Whether it is like `|x| { a(x)?; Ok(()) }`, where nothing names the type of the error.
fn leaves_its_error_open(closure: &syn::ExprClosure) -> bool {
    fn names_err(tokens: TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Group(group) => names_err(group.stream()),
            TokenTree::Ident(ident) => ident == "Err",
            _ => false,
        })
    }
    let (syn::ReturnType::Default, Expr::Block(body)) = (&closure.output, &*closure.body) else {
        return false;
    };
    let ends_in_ok =
        body.block.stmts.last().is_some_and(|last| quote!(#last).to_string().replace(' ', "") == "Ok(())");
    ends_in_ok && !names_err(quote!(#body))
}

/// A rule takes several types of operand, so one such as `"…".parse().unwrap()` must be told which.
fn inferred(rule: &Rule, expr: &Expr) -> TokenStream {
    let typed = |bound: TokenStream, ty: TokenStream| {
        quote_spanned!(at(expr)=> {
            fn __typed<V: #bound>(_: &__n::rules::Rules<'_, '_, V>, operand: #ty) -> #ty { operand }
            __typed(__rules, #expr)
        })
    };
    match (vocabulary::subject(&rule.name.to_string()), &rule.operand) {
        (Some(Subject::Ordered | Subject::Numeric), _) if rule.name != "precision" => {
            typed(quote!(__n::rules::subjects::Ordered), quote!(V::Bound))
        }
        _ if rule.name == "equal" => {
            let operand = typed(quote!(), quote!(V));
            quote!(&#operand)
        }
        (_, Operand::Borrowed(_)) => quote!(&(#expr)),
        _ => quote!(#expr),
    }
}

/// A statement on `__rules`. `sibling` gives the expression for a field that the rule names.
pub fn call(model: &Model<'_>, rule: &Rule, sibling: impl FnOnce(&syn::Ident) -> TokenStream) -> TokenStream {
    let span = at(&rule.name);
    let context = match &rule.operand {
        Operand::Value(expr) | Operand::Borrowed(expr) | Operand::Function(expr) => {
            context::used(model, expr)
        }
        _ => None,
    };
    let suffix = match rule.operand {
        Operand::Sibling(_) => "_field",
        Operand::Borrowed(_) if context.is_some() && rule.name == "equal" => "_secret",
        _ => "",
    };
    let operand = match &rule.operand {
        Operand::None => quote!(),
        Operand::Value(expr) | Operand::Borrowed(expr) if is_inferred(expr) => inferred(rule, expr),
        Operand::Value(expr) => quote!(#expr),
        Operand::Borrowed(expr) => quote_spanned!(at(expr)=> &(#expr)),
        Operand::Sibling(name) => sibling(name),
        Operand::Function(expr) => function(expr),
        Operand::Version(version) => option(version.as_ref()),
        Operand::Pattern(pattern) => quote!({
            static __REGEX: __n::rules::LazyRegex = __n::rules::LazyRegex::new(#pattern);
            __REGEX.get()
        }),
    };
    let name = format_ident!("{}{suffix}", rule.name, span = span);
    let mut call = quote_spanned!(span=> __n::rules::#name(__rules, #operand));
    if let Some(message) = &rule.message {
        call = quote!(__rules.with_message(#message, |__rules| #call));
    }
    match context {
        Some((name, context)) => {
            quote!(if let __n::Some(#name) = __rules.context::<#context>() { _ = #name; #call; })
        }
        None => quote!(#call;),
    }
}
