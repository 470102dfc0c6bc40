//! One call for each rule.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Expr;

use super::{at, context, option};
use crate::attr::bare;
use crate::checked::{Model, Operand, Rewording, Rule, is_inferred};
use crate::vocabulary::{self, Subject};

impl ToTokens for Rewording {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let [message, code] = [&self.message, &self.code].map(|text| option(text.as_ref()));
        tokens.extend(quote!(const { __n::Rewording::new(#message, #code) }));
    }
}

/// A closure that starts an async check on a value of its own.
///
/// A user's closure is taken apart. Called as it is, it would know no type for its parameter.
pub fn start(model: &Model<'_>, function: &Expr) -> TokenStream {
    let awaited = match bare(function) {
        Expr::Closure(closure) if closure.inputs.len() == 1 => {
            let parameter = &closure.inputs[0];
            let mut body = closure.clone();
            let is_async_block = matches!(bare(&closure.body), Expr::Async(_));
            if let Expr::Async(future) = bare(&closure.body) {
                let block = &future.block;
                body.body = syn::parse_quote!(#block);
            }
            let code = &body.body;
            let ty = match &closure.output {
                syn::ReturnType::Type(_, ty) if closure.asyncness.is_some() => quote!(#ty),
                _ if leaves_its_error_open(&body) => quote!(__n::Result<(), __n::CheckError>),
                _ => quote!(_),
            };
            let block = if let Expr::Block(_) = **code { quote!(#code) } else { quote!({ #code }) };
            match closure.asyncness.is_some() || is_async_block {
                true => {
                    quote!({ let #parameter = __value; let __verdict: #ty = async #block.await; __verdict })
                }
                false => quote!({ let #parameter = __value; (#code).await }),
            }
        }
        Expr::Path(_) => {
            let call = call_named(function, "__for_check_async");
            quote_spanned!(at(function)=> { let __future = #call; __future }.await)
        }
        _ => quote_spanned!(at(function)=> (#function)(__value).await),
    };
    let context = context::bind(model, function, &quote!(__given));
    quote_spanned!(at(function)=> |__value, __given| {
    #context
    ::std::boxed::Box::pin(async move { let __value = &__value; __n::rules::AsyncCheckResult::verdict(#awaited) })
    })
}

/// Calls a named function on `__value`, by way of a `method` that refuses one of two parameters.
fn call_named(function: &Expr, method: &str) -> TokenStream {
    let method = format_ident!("{method}", span = at(function));
    quote_spanned!(at(function)=> { use __n::rules::TakesTwo as _; __n::rules::Named(&#function).#method()(__value) })
}

/// A named function is called from a closure, so that one which takes `&str` serves a `String`.
pub fn function(function: &Expr) -> TokenStream {
    match bare(function) {
        Expr::Path(_) => {
            let call = call_named(function, "__for_check");
            quote_spanned!(at(function)=> |__value| #call)
        }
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

/// The function of a transform. A named one is refused if it has two parameters.
pub fn transform(function: &Expr) -> TokenStream {
    match bare(function) {
        Expr::Path(_) => {
            let call = call_named(function, "__for_transform");
            quote_spanned!(at(function)=> |__value| #call)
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
            fn __typed<V: #bound>(_: &__n::rules::RuleRunner<'_, '_, V>, operand: #ty) -> #ty { operand }
            __typed(__rules, #expr)
        })
    };
    match (vocabulary::subject(&rule.name.to_string()), &rule.operand) {
        (Some(Subject::Ordered | Subject::Numeric), _) if rule.name != "precision" => {
            typed(quote!(__n::Ordered), quote!(V::Bound))
        }
        _ if rule.name == "equal" => {
            let operand = typed(quote!(), quote!(V));
            quote!(&#operand)
        }
        (_, Operand::Borrowed(_)) => quote!(&(#expr)),
        _ => quote!(#expr),
    }
}

/// How many newtypes, custom types and options in newtypes a rule looks through.
const REACH: usize = 4;

/// The call of `function`, on the first of the value and what it wraps that the rule fits.
fn reaching(rule: &Rule, function: &TokenStream, operand: &TokenStream) -> Option<TokenStream> {
    let span = at(&rule.name);
    let search = |start: TokenStream| {
        let steps = std::iter::repeat_n(quote_spanned!(span=> .__inward()), REACH);
        quote_spanned!(span=> __n::rules::reach::Reach::#start #(#steps)*)
    };
    let on_value = |family: &TokenStream, operand: &TokenStream| {
        let reach = search(quote_spanned!(span=> of_value(__n::rules::reach::#family, __rules)));
        quote_spanned!(span=> #reach.rule(__rules, |__rules| #function(__rules, #operand)))
    };
    let (family, of_sibling) = match (vocabulary::subject(&rule.name.to_string())?, &rule.operand) {
        (Subject::Text, _) => (quote!(ForText), None),
        (Subject::Length, _) => (quote!(ForLength), Some(quote!(ForNumeric))),
        (Subject::Ordered, _) => (quote!(ForOrdered), Some(quote!(ForOrdered))),
        (Subject::Numeric, _) => (quote!(ForNumeric), None),
        (Subject::List, _) => (quote!(ForList), None),
        (Subject::Comparable, Operand::Borrowed(expr)) if !is_inferred(expr) => {
            let listed = if rule.name == "equal" {
                quote!(::std::slice::from_ref(__operand))
            } else {
                quote!(__operand)
            };
            let call = on_value(&quote!(ForOperands(#listed)), &quote_spanned!(at(expr)=> __operand));
            return Some(quote!(match #operand { __operand => #call }));
        }
        (Subject::Comparable | Subject::Any, _) => return None,
    };
    let Some((name, of_sibling)) = rule.sibling().zip(of_sibling) else {
        return Some(on_value(&family, operand));
    };
    let reach = search(quote_spanned!(span=> of_sibling(__n::rules::reach::#of_sibling, &__sibling)));
    let call = on_value(&family, &quote_spanned!(at(name)=> __sibling));
    Some(quote!({ let __sibling = #operand; #reach.sibling(__sibling, |__sibling| #call) }))
}

/// A statement on `__rules`. `sibling` gives the expression for a field that the rule names.
pub fn call(
    model: &Model<'_>,
    rule: &Rule,
    may_wrap: bool,
    sibling: &dyn Fn(&syn::Ident) -> TokenStream,
) -> TokenStream {
    let span = at(&rule.name);
    let context = match &rule.operand {
        _ if rule.is_async() => None,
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
        Operand::Function(expr) if rule.is_async() => start(model, expr),
        Operand::Function(expr) => function(expr),
        Operand::Choices(choices) => {
            let choices = choices.iter().map(|rules| {
                let calls = rules.iter().map(|rule| call(model, rule, may_wrap, &|_| quote!()));
                quote!(&|__rules| { #(#calls)* })
            });
            quote!(&[#(#choices),*])
        }
        Operand::Version(version) => option(version.as_ref()),
        Operand::Pattern(pattern) => quote!({
            static __REGEX: __n::rules::LazyRegex = __n::rules::LazyRegex::new(#pattern);
            __REGEX.get()
        }),
    };
    let name = format_ident!("{}{suffix}", rule.name, span = span);
    let function = quote_spanned!(span=> __n::rules::#name);
    let call = may_wrap.then(|| reaching(rule, &function, &operand)).flatten();
    let mut call = call.unwrap_or_else(|| quote_spanned!(span=> #function(__rules, #operand)));
    if let (rewording, Some(_)) = (&rule.rewording, rule.rewording.any()) {
        call = quote!(__rules.reworded(#rewording, |__rules| #call));
    }
    match context {
        Some((name, context)) => {
            quote!(if let __n::Some(#name) = __rules.context::<#context>() { _ = #name; #call; })
        }
        None => quote!(#call;),
    }
}
