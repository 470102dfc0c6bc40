//! The literal pattern of a `regex` rule. It is parsed here and compiled at run time, so that the regex crate is
//! built only once.

use regex_syntax::hir::{Class, Hir, HirKind};
use syn::LitStr;

/// The most bytes that the regex crate lets a compiled pattern take, unless it is told otherwise.
const SIZE_LIMIT: usize = 10 << 20;

/// The least that a compiled pattern takes to match one byte, or one range of characters.
const STEP_SIZE: usize = 8;

pub fn check(pattern: &LitStr) -> syn::Result<()> {
    let parsed =
        regex_syntax::parse(&pattern.value()).map_err(|error| syn::Error::new_spanned(pattern, error))?;
    if is_too_large(&parsed) {
        let message = "this pattern would take over 10 MiB once compiled: write `+` or `*`, and give the count to `max_length`";
        return Err(syn::Error::new_spanned(pattern, message));
    }
    Ok(())
}

fn is_too_large(pattern: &Hir) -> bool {
    steps(pattern).saturating_mul(STEP_SIZE) > SIZE_LIMIT
}

/// A count of the pattern's steps that is never too high, so that no pattern is refused which the regex crate takes.
fn steps(pattern: &Hir) -> usize {
    match pattern.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) => literal.0.len(),
        HirKind::Class(Class::Unicode(class)) => class.ranges().len(),
        HirKind::Class(Class::Bytes(class)) => class.ranges().len(),
        HirKind::Capture(capture) => steps(&capture.sub),
        HirKind::Repetition(repetition) => {
            let copies = repetition.max.unwrap_or(repetition.min.max(1));
            steps(&repetition.sub).saturating_mul(copies as usize)
        }
        HirKind::Concat(parts) => parts.iter().map(steps).fold(0, usize::saturating_add),
        // Branches may share their steps.
        HirKind::Alternation(branches) => branches.iter().map(steps).max().unwrap_or(0),
    }
}

#[cfg(test)]
mod tests {
    fn is_too_large(pattern: &str) -> bool {
        super::is_too_large(&regex_syntax::parse(pattern).unwrap())
    }

    #[test]
    fn only_a_pattern_that_is_far_too_large_is_refused() {
        assert!(!is_too_large(r"^\w{1,200}@(a|b){1000}$"));
        assert!(is_too_large(r"\w{5000}"));
        assert!(is_too_large("((a{1000}){1000}){1000}"));
    }
}
