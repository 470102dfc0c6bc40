//! Where a flat name is cut. It nests only where the model does.

use std::borrow::Cow;

use super::flat::{Flat, Pair};
use crate::data::{Dialect, Key, Record, Shape, UnknownPolicy, spelling, split_quoted};

/// What the first key of a name is, for one object.
pub enum Route<'n> {
    Key(Step<'n>),
    /// It leads below a scalar. That is a fault of the field if nothing else is sent for it.
    Stray(Step<'n>),
    /// No field reads it.
    Unread,
    /// These two fields could be meant.
    Ambiguous([&'static Key; 2]),
}

pub struct Step<'n> {
    pub name: Cow<'n, str>,
    /// The rest of the name, from its separator on.
    pub after: &'n str,
    pub shape: Shape,
    pub declared: Option<Declared>,
}

#[derive(Clone, Copy)]
pub struct Declared {
    pub key: &'static Key,
    /// Its place among the record's own keys.
    pub position: Option<u16>,
}

/// How a name goes on after a key. A later one is the better reading.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum AfterKey {
    Stray,
    /// `DB_HOST`.
    Gap,
    /// `db.host`, `db[host]`, `DB__HOST`.
    Separator,
    End,
}

/// Splits off `[key]` or `["key"]`.
pub fn split_bracket(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let inner = text.strip_prefix('[')?;
    let (key, after) = match inner.starts_with('"') {
        true => split_quoted(inner).map(|(key, after)| (key.into(), after))?,
        false => inner.split_once(']').map(|(key, after)| (key.into(), after))?,
    };
    (after.is_empty() || after.starts_with(['.', '[']) || after.starts_with("__")).then_some((key, after))
}

pub fn starts_with_number(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.len() < text.len() && !rest.starts_with(char::is_alphanumeric)
}

impl Shape {
    /// Whether a value of this shape has anything that `after` could lead to.
    fn admits(self, after: &str) -> bool {
        match self {
            Self::Flag | Self::Scalar => false,
            Self::List => {
                after.starts_with("[]") || starts_with_number(after.trim_start_matches(['.', '[', '_']))
            }
            Self::Nested(_) => true,
        }
    }
}

/// Cuts the names of one object.
pub struct Router<'f> {
    pub flat: &'f Flat<'f>,
    pub record: &'static Record,
    pub is_top: bool,
}

impl Router<'_> {
    /// `rest` is what the objects above have left of the name.
    #[inline(always)]
    pub fn route<'n>(&self, rest: &'n str) -> Route<'n> {
        let text = self.without_separator(rest);
        match self.record.position_of(text) {
            Some(position) => Route::Key(self.own(position, text)),
            None if self.is_foreign(text) => Route::Unread,
            None => self.route_inexact(rest, text),
        }
    }

    /// The shortcut for a browser's name that is no key's as it stands. If it is one word, it can only be another
    /// spelling of one, or go to a map or a part.
    #[inline]
    fn is_foreign(&self, text: &str) -> bool {
        let record = self.record;
        self.flat.dialect == Dialect::Browser
            && record.parts.is_empty()
            && record.unknown != UnknownPolicy::Keep
            && !text.starts_with(|first: char| first.is_ascii_digit())
            && !text.bytes().any(|byte| matches!(byte, b'.' | b'['))
            && (spelling::sketch(text) & record.index.sketch == 0 || !record.index.has_other_spellings)
    }

    #[inline]
    fn own<'n>(&self, position: usize, name: &'n str) -> Step<'n> {
        let key = &self.record.keys[position];
        let declared = Some(Declared { key, position: position.try_into().ok() });
        Step { name: name.into(), after: "", shape: key.shape, declared }
    }

    #[inline]
    pub fn without_separator<'n>(&self, rest: &'n str) -> &'n str {
        if self.is_top { rest } else { without_separator(rest) }
    }

    fn route_inexact<'n>(&self, rest: &'n str, text: &'n str) -> Route<'n> {
        let dialect = self.flat.dialect;
        let is_loose = |key: &Key| dialect == Dialect::Pairs || key.has_other_spellings();
        if let Some(position) =
            self.record.keys.iter().position(|key| is_loose(key) && key.answers_to(text, dialect))
        {
            return Route::Key(self.own(position, text));
        }
        let is_heading = self.is_top && dialect == Dialect::Pairs && !text.starts_with("[\"");
        let keeps_it =
            is_heading && matches!(self.record.kept(text, dialect), Some((_, Shape::Flag | Shape::Scalar)));
        match split_bracket(rest).filter(|(key, _)| !keeps_it && (!key.is_empty() || rest.starts_with("[\"")))
        {
            Some((name, after)) if !self.record.reads(rest, dialect) => self.route_key(name, after),
            _ => self.route_text(
                text,
                self.flat.is_prefixed() || (rest.len() > text.len() && !rest.starts_with('.')),
            ),
        }
    }

    /// The key is marked off by brackets.
    fn route_key<'n>(&self, name: Cow<'n, str>, after: &'n str) -> Route<'n> {
        let dialect = self.flat.dialect;
        let mut declared = None;
        self.record.visit_leads(&name, dialect, &mut |key, position, after| {
            declared = declared.or(after.is_empty().then_some(Declared { key, position }));
        });
        let shape = declared.map(|declared| declared.key.shape);
        match shape.or_else(|| self.record.kept(&name, dialect).map(|(_, shape)| shape)) {
            None if !self.may_be_item_or_misspelling(&name) => Route::Unread,
            shape => Route::Key(Step { name, after, shape: shape.unwrap_or(Shape::ANY), declared }),
        }
    }

    /// Whether a key that no field has may yet be an item's number, or a misspelling.
    fn may_be_item_or_misspelling(&self, key: &str) -> bool {
        starts_with_number(key) || self.record.resembled(key).is_some()
    }

    /// `is_variable` says that underscores or a gap came before, and so may come again.
    fn route_text<'n>(&self, text: &'n str, is_variable: bool) -> Route<'n> {
        let dialect = self.flat.dialect;
        let kept = self.record.kept(text, dialect);
        let mut best = None::<(AfterKey, Step<'n>)>;
        let mut rival = None;
        self.record.visit_leads(text, dialect, &mut |key, position, after| {
            let name = &text[..text.len() - after.len()];
            let Some(after_key) = self.after_key(name, key.shape, after, kept.is_some()) else { return };
            match &best {
                Some((AfterKey::Gap, step))
                    if after_key == AfterKey::Gap && step.name.len() != name.len() =>
                {
                    rival = step.declared.map(|declared| [declared.key, key]);
                }
                Some((other, step)) if (*other, step.name.len()) >= (after_key, name.len()) => {}
                _ => {
                    let (name, after) = if after_key == AfterKey::End { (text, "") } else { (name, after) };
                    let declared = Some(Declared { key, position });
                    best = Some((after_key, Step { name: name.into(), after, shape: key.shape, declared }));
                }
            }
        });
        let free = |(start, shape): (usize, Shape)| {
            let (name, after) = text.split_at(self.end_of_free_key(text, start, shape, is_variable));
            Step { name: name.into(), after, shape, declared: None }
        };
        match (best, rival, kept) {
            (Some((AfterKey::Gap, _)), Some(keys), _) => Route::Ambiguous(keys),
            (Some((AfterKey::Stray, step)), _, None) => Route::Stray(step),
            (Some((after_key, step)), ..) if after_key != AfterKey::Stray => Route::Key(step),
            (.., Some(kept)) => Route::Key(free(kept)),
            _ => {
                let step = free((0, Shape::ANY));
                let may_be_item_or_misspelling = starts_with_number(text)
                    || (!step.after.is_empty() && self.may_be_item_or_misspelling(&step.name));
                if may_be_item_or_misspelling { Route::Key(step) } else { Route::Unread }
            }
        }
    }

    /// `None` if the name is not one of this field's at all.
    fn after_key(&self, name: &str, shape: Shape, after: &str, is_kept: bool) -> Option<AfterKey> {
        let is_pairs = self.flat.dialect == Dialect::Pairs;
        if after.is_empty() {
            return Some(AfterKey::End);
        }
        if self.is_separator(name, after, is_pairs) {
            let is_own = shape.admits(after) || (matches!(shape, Shape::List) && !is_kept);
            return Some(if is_own { AfterKey::Separator } else { AfterKey::Stray });
        }
        (is_pairs && self.follows_gap(shape, after, 0)).then_some(AfterKey::Gap)
    }

    /// Whether `after` is a gap, and then the name of something in a value of this shape.
    fn follows_gap(&self, shape: Shape, after: &str, depth: usize) -> bool {
        /// A model may hold itself, and a name may be long.
        const DEEPEST: usize = 8;
        let text = after.trim_start_matches(spelling::is_gap);
        if text.len() == after.len() || text.is_empty() || depth == DEEPEST {
            return false;
        }
        let Shape::Nested(record) = shape else {
            return matches!(shape, Shape::List) && starts_with_number(text);
        };
        let Some(record) = record() else { return false };
        let mut is_read = self.flat.is_prefixed() && record.kept(text, Dialect::Pairs).is_some();
        record.visit_leads(text, Dialect::Pairs, &mut |key, _, after| {
            is_read = is_read
                || after.is_empty()
                || (self.is_separator(text, after, true) && key.shape.admits(after))
                || self.follows_gap(key.shape, after, depth + 1);
        });
        is_read
    }

    /// In a heading, a space shows that a dot or a bracket is only punctuation.
    fn is_separator(&self, before: &str, after: &str, has_underscores: bool) -> bool {
        let is_space = |c: char| c.is_whitespace() && self.flat.dialect == Dialect::Pairs;
        match after.as_bytes() {
            [b'.', b'.' | b'[', ..] | [b'.'] => false,
            [b'.', ..] => !after[1..].starts_with(is_space),
            [b'[', ..] => !before.ends_with(is_space) && split_bracket(after).is_some(),
            [b'_', b'_', _, ..] => has_underscores,
            _ => false,
        }
    }

    /// Where a key that no field declares ends. It is a map's from `start` on, and holds a value of this shape.
    fn end_of_free_key(&self, text: &str, start: usize, shape: Shape, is_variable: bool) -> usize {
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        let is_item = is_variable && digits > 0 && text[digits..].starts_with(spelling::is_gap);
        match shape {
            Shape::Flag | Shape::Scalar => return text.len(),
            Shape::Nested(_) if is_item && !self.record.is_open() => return digits,
            _ => {}
        }
        let has_underscores = is_variable && self.flat.dialect == Dialect::Pairs;
        for (end, mark) in text.match_indices(['.', '[', '_']).filter(|(end, _)| *end > start) {
            let (before, after) = text.split_at(end);
            match self.is_separator(before, after, has_underscores) {
                true if shape.admits(after) => return end,
                // To try each bracket of a name that has no end to them would take its length squared.
                _ if mark == "[" => break,
                _ => {}
            }
        }
        text.len()
    }
}

/// What is left of a name below the top, after the mark that led there. A bracket stays.
#[inline]
pub fn without_separator(rest: &str) -> &str {
    rest.strip_prefix('.')
        .or_else(|| rest.strip_prefix("__"))
        .unwrap_or_else(|| rest.trim_start_matches(spelling::is_gap))
}

/// Splits off the first key of a name that is cut at every dot and bracket. `None` if it is not of that form.
pub fn split_any(name: &str) -> Option<(Cow<'_, str>, &str)> {
    if name.starts_with('[') {
        return split_bracket(name);
    }
    let name = name.strip_prefix('.').unwrap_or(name);
    let (key, after) = name.split_at(name.find(['.', '[']).unwrap_or(name.len()));
    (!key.is_empty()).then_some((key.into(), after))
}

impl Flat<'_> {
    /// Whether a name has more than `most` keys, be it one that no field reads.
    #[inline]
    pub fn is_deeper_than(&self, most: usize, record: Option<&'static Record>) -> bool {
        let is_deeper = |name| {
            std::iter::successors(split_any(name), |(_, after)| split_any(after)).nth(most).is_some()
                && !record.is_some_and(|record| record.reads(name, self.dialect))
        };
        let may_be = |pair: &&Pair| (pair.name.end - pair.name.start) as usize / 2 >= most;
        self.names.len() / 2 >= most
            && self.pairs.iter().filter(may_be).any(|pair| is_deeper(pair.name.of(self.names)))
    }
}
