//! Where an option's expression names the variable `context`.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{Expr, ExprCall, ExprMethodCall, ExprPath, Macro, PatIdent, Token};

use crate::attr::{Argument, Written, as_word, bare};
use crate::mistakes::Mistakes;
use crate::warning::Warning;

pub struct Mention {
    /// The user's own token, so that a binding has its hygiene.
    pub variable: Ident,
    /// Whether a dot follows, so that it cannot be a parameter or a `let` of the expression's own.
    is_read: bool,
}

impl Mention {
    pub fn first(tokens: TokenStream) -> Option<Self> {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let punct = |at: Option<usize>| match tokens.get(at?)? {
            TokenTree::Punct(punct) => Some((punct.as_char(), punct.spacing())),
            _ => None,
        };
        tokens.iter().enumerate().find_map(|(at, token)| match token {
            TokenTree::Group(group) => Self::first(group.stream()),
            TokenTree::Ident(ident) if ident == "context" => {
                let is_member = match (punct(at.checked_sub(2)), punct(at.checked_sub(1))) {
                    (Some(('.', Spacing::Joint)), _) => false,
                    (Some((':', Spacing::Joint)), Some((':', _))) | (_, Some(('.', _))) => true,
                    _ => false,
                };
                let is_call = matches!(tokens.get(at + 1), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis);
                let next = punct(Some(at + 1));
                let is_module = next == Some((':', Spacing::Joint));
                (!is_member && !is_call && !is_module)
                    .then(|| Self { variable: ident.clone(), is_read: matches!(next, Some(('.', _))) })
            }
            _ => None,
        })
    }
}

/// Finds the uses of `context` as a value, and whether the expression has a variable of its own by that name.
#[derive(Default)]
struct Uses {
    first: Option<Ident>,
    is_bound: bool,
}

impl VisitMut for Uses {
    fn visit_expr_path_mut(&mut self, expr: &mut ExprPath) {
        let variable = expr.path.get_ident().filter(|name| *name == "context");
        self.first = self.first.take().or_else(|| variable.cloned());
    }

    fn visit_expr_call_mut(&mut self, call: &mut ExprCall) {
        if as_word(&call.func).is_none() {
            self.visit_expr_mut(&mut call.func);
        }
        // `field(context)` names a sibling.
        if as_word(&call.func).is_none_or(|function| function != "field") {
            call.args.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
        }
    }

    fn visit_expr_method_call_mut(&mut self, call: &mut ExprMethodCall) {
        self.visit_expr_mut(&mut call.receiver);
        // `.map_err(context)` names a function.
        if call.args.len() != 1 || as_word(&call.args[0]).is_none() {
            call.args.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
        }
    }

    fn visit_pat_ident_mut(&mut self, pattern: &mut PatIdent) {
        self.is_bound |= pattern.ident == "context";
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        let arguments = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
        for mut argument in arguments.into_iter().flatten() {
            match &mut argument {
                Expr::Assign(named) => self.visit_expr_mut(&mut named.right),
                argument => self.visit_expr_mut(argument),
            }
        }
    }
}

/// The first `context` in `expr`, unless that may be a variable of its own.
fn free_variable(expr: &Expr) -> Option<Ident> {
    let mut uses = Uses::default();
    uses.visit_expr_mut(&mut expr.clone());
    uses.first.filter(|_| !uses.is_bound)
}

fn takes_function(option: &Ident) -> bool {
    ["check", "check_async", "transform", "transform_field", "omit_if"].iter().any(|name| option == name)
}

/// Refuses a second parameter of a closure that is handed one value.
fn refuse_as_parameter(option: &Ident, expr: &Expr, mistakes: &mut Mistakes) {
    let Expr::Closure(closure) = bare(expr) else { return };
    let Some(second) = closure.inputs.iter().nth(1) else { return };
    if takes_function(option) && option != "omit_if" {
        let remedy =
            "write `|value| …`, which can use `context` once the type has `#[attr(context = YourType)]`";
        mistakes.add(second, format!("a `{option}` is handed the value alone: {remedy}"));
    }
}

pub fn refuse_unbound(options: &[Written], is_declared: bool, mistakes: &mut Mistakes) {
    for option in options {
        let Argument::Expr(expr) = &option.argument else { continue };
        refuse_as_parameter(&option.name, expr, mistakes);
        let Some(Mention { variable, is_read }) = Mention::first(expr.to_token_stream()) else { continue };
        let (note, is_sure) = match option.name.to_string().as_str() {
            _ if takes_function(&option.name) && as_word(expr).is_some() => continue,
            "omit_if" => ("writing takes no context: go by the value alone", is_read),
            "serialize_default" => ("writing takes no context: use a constant, or a `default`", is_read),
            "examples" => ("a description takes no context: use a constant", is_read && !is_declared),
            "crate" | "with" => continue,
            _ if is_declared => continue,
            _ => ("this type has no context: declare one on it with `#[attr(context = YourType)]`", is_read),
        };
        if is_sure {
            mistakes.add(variable, note);
        } else if let Some(variable) = free_variable(expr) {
            // A constant or a function may have that name. If none has, the compiler adds the error.
            mistakes.warnings.push(Warning {
                heading: "NO_CONTEXT",
                at: variable.span(),
                note: note.to_owned(),
            });
        }
    }
}
