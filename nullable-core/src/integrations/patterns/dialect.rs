//! From the regular expressions of Rust to those of ECMA-262, which schemas and browsers use.
//!
//! The two differ even where they look alike: `\d` and `\w` are Unicode here and ASCII there.

use regex_syntax::ast::{self, Ast, ClassSetItem};
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Look};

use super::{Leeway, literal};

/// The properties that both dialects spell alike, and that rules and users ask for.
const PROPERTIES: [&str; 12] = [
    "L",
    "Lu",
    "Ll",
    "M",
    "N",
    "Nd",
    "P",
    "S",
    "Z",
    "Alphabetic",
    "Changes_When_Lowercased",
    "Changes_When_Uppercased",
];

/// Output may go undescribed, so it is spared a class with more ranges than anyone would read.
const MOST_RANGES: usize = 16;

/// The pattern as it was written if that is safe, else one that means the same, if there is one.
pub fn translate(pattern: &str, leeway: Leeway) -> Option<String> {
    let tree = ast::parse::Parser::new().parse(pattern).ok()?;
    if (Source { pattern, leeway }).is_portable(&tree) {
        return Some(pattern.to_owned());
    }
    print(&regex_syntax::parse(pattern).ok()?, leeway)
}

struct Source<'p> {
    pattern: &'p str,
    leeway: Leeway,
}

impl Source<'_> {
    /// For input it is enough that ECMA-262 matches no more than Rust does.
    fn is_portable(&self, tree: &Ast) -> bool {
        match tree {
            Ast::Empty(_) => true,
            Ast::Flags(_) => false,
            Ast::Literal(literal) => self.is_portable_literal(literal, ["]", "}", "{"].as_slice(), ""),
            Ast::Dot(_) => self.leeway == Leeway::Narrower,
            Ast::Assertion(at) => {
                matches!(at.kind, ast::AssertionKind::StartLine | ast::AssertionKind::EndLine)
            }
            Ast::ClassUnicode(class) => self.is_portable_property(class),
            Ast::ClassPerl(class) => self.narrows(class),
            Ast::ClassBracketed(class) => match &class.kind {
                ast::ClassSet::Item(item) => self.is_portable_item(item, class.negated),
                ast::ClassSet::BinaryOp(_) => false,
            },
            Ast::Repetition(repeated) => {
                !matches!(*repeated.ast, Ast::Repetition(_) | Ast::Assertion(_))
                    && !self.text(&repeated.op.span).contains(' ')
                    && self.is_portable(&repeated.ast)
            }
            Ast::Group(group) => {
                let is_plain = match &group.kind {
                    ast::GroupKind::CaptureIndex(_) => true,
                    ast::GroupKind::CaptureName { .. } => false,
                    ast::GroupKind::NonCapturing(flags) => flags.items.is_empty(),
                };
                is_plain && self.is_portable(&group.ast)
            }
            Ast::Alternation(choices) => choices.asts.iter().all(|tree| self.is_portable(tree)),
            Ast::Concat(parts) => parts.asts.iter().all(|tree| self.is_portable(tree)),
        }
    }

    fn is_portable_item(&self, item: &ClassSetItem, is_negated: bool) -> bool {
        let is_portable = |literal| self.is_portable_literal(literal, ["]"].as_slice(), "-");
        match item {
            ClassSetItem::Literal(literal) => is_portable(literal),
            ClassSetItem::Range(range) => {
                [&range.start, &range.end].into_iter().all(|end| is_portable(end) && !self.is_bare_dash(end))
            }
            ClassSetItem::Unicode(class) => self.is_portable_property(class),
            ClassSetItem::Perl(class) => !is_negated && self.narrows(class),
            ClassSetItem::Union(union) => {
                // Between two items a dash makes a range in ECMA-262, where Rust may take it for itself.
                let mut inner = union.items.iter().skip(1).rev().skip(1);
                !inner
                    .any(|item| matches!(item, ClassSetItem::Literal(literal) if self.is_bare_dash(literal)))
                    && union.items.iter().all(|item| self.is_portable_item(item, is_negated))
            }
            ClassSetItem::Empty(_) | ClassSetItem::Ascii(_) | ClassSetItem::Bracketed(_) => false,
        }
    }

    /// ECMA-262 wants some characters escaped that Rust does not, and allows fewer escapes.
    fn is_portable_literal(&self, literal: &ast::Literal, never_bare: &[&str], also_escaped: &str) -> bool {
        let text = self.text(&literal.span);
        match text.strip_prefix('\\') {
            None => !never_bare.contains(&text),
            Some(escape) if escape.len() == 1 => {
                r"\^$.|?*+()[]{}/nrtfv".contains(escape) || escape == also_escaped
            }
            Some(escape) => escape.starts_with(['x', 'u']) && !escape.contains('{'),
        }
    }

    fn is_bare_dash(&self, literal: &ast::Literal) -> bool {
        self.text(&literal.span) == "-"
    }

    fn is_portable_property(&self, class: &ast::ClassUnicode) -> bool {
        matches!(&class.kind, ast::ClassUnicodeKind::Named(name) if PROPERTIES.contains(&name.as_str()))
    }

    fn narrows(&self, class: &ast::ClassPerl) -> bool {
        self.leeway == Leeway::Narrower && !class.negated && class.kind != ast::ClassPerlKind::Space
    }

    fn text(&self, span: &ast::Span) -> &str {
        &self.pattern[span.start.offset..span.end.offset]
    }
}

/// `None` for word boundaries and the ends of lines, which differ in ways that cannot be spelled.
fn print(hir: &Hir, leeway: Leeway) -> Option<String> {
    let all = |parts: &[Hir]| parts.iter().map(|part| print(part, leeway)).collect::<Option<Vec<_>>>();
    Some(match hir.kind() {
        HirKind::Empty => String::new(),
        HirKind::Literal(text) => literal(str::from_utf8(&text.0).ok()?),
        HirKind::Class(Class::Unicode(class)) => print_class(class, leeway)?,
        HirKind::Class(Class::Bytes(class)) => print_class(&class.to_unicode_class()?, leeway)?,
        HirKind::Look(Look::Start) => "^".to_owned(),
        HirKind::Look(Look::End) => "$".to_owned(),
        HirKind::Look(_) => return None,
        HirKind::Repetition(repeated) => {
            let times = match (repeated.min, repeated.max) {
                (0, None) => "*".to_owned(),
                (1, None) => "+".to_owned(),
                (0, Some(1)) => "?".to_owned(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) if min == max => format!("{{{min}}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            let part = print(&repeated.sub, leeway)?;
            let is_atom = matches!(repeated.sub.kind(), HirKind::Class(_));
            if is_atom { part + &times } else { format!("({part}){times}") }
        }
        HirKind::Capture(group) => print(&group.sub, leeway)?,
        HirKind::Concat(parts) => all(parts)?.concat(),
        HirKind::Alternation(choices) => format!("({})", all(choices)?.join("|")),
    })
}

fn print_class(class: &ClassUnicode, leeway: Leeway) -> Option<String> {
    let is_named = |name: &&str| {
        regex_syntax::parse(name)
            .is_ok_and(|hir| matches!(hir.kind(), HirKind::Class(Class::Unicode(named)) if named == class))
    };
    let word = r"[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]";
    let names =
        [r"\p{Nd}", r"\P{Nd}", r"\p{White_Space}", r"\P{White_Space}", r"[^\n]", r"[\s\S]", r"[^\s\S]", word];
    if let Some(name) = names.into_iter().find(is_named) {
        return Some(name.to_owned());
    }
    let mut class = class.clone();
    let mut printed = "[".to_owned();
    if class.ranges().last().is_some_and(|range| range.end() == char::MAX) {
        class.negate();
        printed.push('^');
    }
    for range in class.ranges() {
        printed += &in_class(range.start());
        if range.len() > 1 {
            printed += &format!("-{}", in_class(range.end()));
        }
    }
    (leeway != Leeway::Wider || class.ranges().len() <= MOST_RANGES).then(|| printed + "]")
}

fn in_class(c: char) -> String {
    match u32::from(c) {
        _ if c.is_ascii_alphanumeric() => c.to_string(),
        code @ ..=0xFF => format!(r"\x{code:02X}"),
        code @ ..=0xFFFF => format!(r"\u{code:04X}"),
        _ => c.to_string(),
    }
}
