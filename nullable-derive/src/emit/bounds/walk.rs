//! Goes through the types that stand in a type.
//!
//! syn's visitor is generic, and takes long to compile. So there is one, which asks a `dyn Visitor`.

use syn::visit_mut::{self, VisitMut};
use syn::{Expr, GenericArgument, Type};

/// Whether the walk goes into what a visitor has just seen.
#[derive(PartialEq)]
pub enum Next {
    GoIn,
    PassOver,
}

/// Each method may replace what it is shown.
pub trait Visitor {
    fn on_type(&mut self, ty: &mut Type) -> Next;

    fn on_argument(&mut self, _: &mut GenericArgument) -> Next {
        Next::GoIn
    }

    /// The length of an array, or a constant as an argument. No type parameter can stand in one, so the walk never
    /// goes in.
    fn on_expr(&mut self, _: &mut Expr) {}
}

/// Gives `ty` with the visitor's replacements.
pub fn walk(visitor: &mut dyn Visitor, ty: &Type) -> Type {
    let mut ty = ty.clone();
    Walk(visitor).visit_type_mut(&mut ty);
    ty
}

struct Walk<'v>(&'v mut dyn Visitor);

impl VisitMut for Walk<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        if self.0.on_type(ty) == Next::GoIn {
            visit_mut::visit_type_mut(self, ty);
        }
    }

    fn visit_generic_argument_mut(&mut self, argument: &mut GenericArgument) {
        if self.0.on_argument(argument) == Next::GoIn {
            visit_mut::visit_generic_argument_mut(self, argument);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        self.0.on_expr(expr);
    }
}
