//! Finds the variant that a name in the input stands for.

use crate::contract::record::FoundTag;
use crate::contract::{Claim, Reader};
use crate::data::{EnumLayout, Found, Key, Record, TagLayout, UnknownPolicy, ValueOptions, VariantLayout};
use crate::errors::{Expected, Failed, PathLevel, messages};
use crate::models::{CodeByRank, Start};
use crate::wire::{Cursor, Position};

impl EnumLayout {
    /// Calls `pick` on the content of the variant that the input names. A patch that names none
    /// means the `current` one.
    pub(crate) fn select(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        current: Option<usize>,
        pick: &mut CodeByRank<'_>,
    ) -> Result<(), Failed> {
        if !self.is_plain
            && let Some(outcome) = self.select_other(reader, options, current, pick)
        {
            return outcome;
        }
        match self.tagging {
            TagLayout::Internal { .. } | TagLayout::Adjacent { .. } => {
                self.select_by_tag(reader, options, current, pick)
            }
            TagLayout::External | TagLayout::Untagged => self.select_external(reader, options, current, pick),
        }
    }

    /// As `select`, for an enum with no tag and no `other` variant.
    pub(super) fn select_external(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        current: Option<usize>,
        pick: &mut CodeByRank<'_>,
    ) -> Result<(), Failed> {
        if reader.cursor.found() == Found::Object {
            return self.select_by_key(reader, current, pick);
        }
        let variant = self.read_name(reader, options)?;
        if !variant.is_unit() {
            return Err(reader.report.add_at(|| PathLevel::declared(&variant.key), messages::required));
        }
        pick(reader, variant.key.rank)
    }

    /// As `select`, for an enum with a tag and no `other` variant.
    pub(super) fn select_by_tag(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        current: Option<usize>,
        pick: &mut CodeByRank<'_>,
    ) -> Result<(), Failed> {
        let (tag, content) = match &self.tagging {
            TagLayout::Internal { tag } => (tag, None),
            TagLayout::Adjacent { tag, content } => (tag, Some(content)),
            TagLayout::External | TagLayout::Untagged => {
                unreachable!("only an enum with a tag is read by one")
            }
        };
        reader.share(&mut |reader| {
            let Some(variant) = self.read_tag(reader, options, tag, current)? else {
                // With no variant, nobody can say which of the other keys are unknown.
                reader.claims.claim(Claim::Rest, 0);
                return Err(Failed);
            };
            if variant.is_unit() || content.is_some() {
                reader.claims.claim(Claim::Fields(&self.bare), 0);
            }
            let Some(content) = content else {
                if variant.record().is_some_and(Record::has_free_keys) {
                    reader.claims.claim(Claim::Variants(self), 0);
                }
                return pick(reader, variant.key.rank);
            };
            let position = find_and_claim(reader, content)?;
            if position.is_none() && current == Some(variant.key.rank) {
                return Ok(());
            }
            at_key(reader, content, position, |reader| read_content(reader, variant, pick))?.ok_or(Failed)
        })
    }

    /// The shortcut for JSON text: once the tag is known, a variant's fields are read as a struct's are. It steps into
    /// the object, and past a tag that comes first, or past the whole of a unit variant. With `None` the reader has not
    /// moved.
    #[inline]
    pub(super) fn open_at_tag(&'static self, reader: &mut Reader<'_>) -> Option<Start> {
        let TagLayout::Internal { tag } = &self.tagging else { return None };
        if !self.is_plain || reader.cursor.byte() != Some(b'{') || reader.is_shared() {
            return None;
        }
        let start = reader.cursor.position();
        let cursor = &mut reader.cursor;
        let mut open = || {
            if !(cursor.descend().is_ok() && cursor.open(b'}')) {
                return None;
            }
            if !cursor.is_at_key(tag) {
                return self.look_ahead(cursor, tag);
            }
            cursor.pass_key(tag);
            let rank = self.position_of(cursor.plain_str()?)?;
            let variant = &self.variants[rank];
            if variant.is_unit() && cursor.byte() == Some(b'}') {
                cursor.close();
                return Some(Start::of(rank));
            }
            variant.is_plain_struct.then_some(Start { rank, tag: Some(FoundTag::Passed(tag)) })
        };
        let opened = open();
        if opened.is_none() {
            reader.cursor.go_to(start);
        }
        opened
    }

    /// Looks for a tag among the later keys of the open object, and comes back if it names a plain struct.
    #[inline(never)]
    fn look_ahead(&self, cursor: &mut Cursor<'_>, tag: &'static Key) -> Option<Start> {
        if tag.has_other_spellings() || !self.variants.iter().any(|variant| variant.is_plain_struct) {
            return None;
        }
        let first_key = cursor.position();
        while cursor.text_key().ok()? != tag.name {
            cursor.pass_over().ok()?;
            cursor.advance(b'}').ok()?.then_some(())?;
        }
        let rank = self.position_of(cursor.plain_str()?)?;
        cursor.go_to(first_key);
        self.variants[rank].is_plain_struct.then_some(Start { rank, tag: Some(FoundTag::Ahead(tag)) })
    }

    /// Claims the tag of the shared object, and gives the variant that it names. `None` if it has a fault, which is reported.
    fn read_tag(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        tag: &'static Key,
        current: Option<usize>,
    ) -> Result<Option<&'static VariantLayout>, Failed> {
        let position = find_and_claim(reader, tag)?;
        if position.is_none()
            && self.default.is_some()
            && current.is_none()
            && self.bare.unknown == UnknownPolicy::Misspelled
        {
            let mut misspelled = None;
            reader.find(&mut |reader, sent| {
                misspelled = (tag.resembles_in(sent, reader.cursor.dialect()) && !reader.is_claimed(sent))
                    .then(|| sent.to_owned());
                misspelled.is_some()
            })?;
            if let Some(sent) = misspelled {
                reader
                    .report
                    .add_at(|| PathLevel::key(&sent, 0), || messages::misspelled_field(&sent, tag.name));
                return Ok(None);
            }
        }
        at_key(reader, tag, position, |reader| {
            let is_absent = reader.at_absent_value();
            match current {
                Some(current) if is_absent => Ok(&self.variants[current]),
                _ if is_absent || reader.cursor.found() == Found::Null => self
                    .default
                    .filter(|_| current.is_none())
                    .map(|rank| &self.variants[rank])
                    .ok_or_else(|| reader.report.add(messages::required)),
                _ => self.read_name(reader, options),
            }
        })
    }

    /// The external form: an object with one key that names a variant.
    fn select_by_key(
        &'static self,
        reader: &mut Reader<'_>,
        current: Option<usize>,
        pick: &mut CodeByRank<'_>,
    ) -> Result<(), Failed> {
        let is_shared = reader.is_shared();
        let mark = reader.report.mark();
        let mut named = 0;
        let mut others = 0;
        let mut outcome = Ok(());
        let mut chosen = None;
        let mut has_stored_unit = false;
        // Null is both a unit variant's content and what removes its key. For the stored one it
        // says nothing new.
        let is_stored_unit = |reader: &Reader<'_>, variant: &VariantLayout| {
            variant.is_unit() && current == Some(variant.key.rank) && reader.at_nothing()
        };
        reader.entries(|reader, sent| {
            // In an object that it shares, serde takes the first key that names a variant.
            let is_free = !is_shared
                || !(reader.is_claimed(&sent.name)
                    || (self.like_serde && chosen.is_some() && current.is_none()));
            let variant = self.named().filter(|_| is_free).find(|variant| {
                reader.matches(&variant.key, &sent.name)
                    || (reader.is_trusted() && variant.is_written_as(&sent.name))
            });
            if variant.is_some_and(|variant| is_stored_unit(reader, variant)) {
                has_stored_unit = true;
                return reader.pass_over();
            }
            if variant.is_none() && !is_shared {
                reader.note_unread_key();
            }
            let Some(variant) = variant.filter(|variant| !is_dropped(reader, variant)) else {
                others += usize::from(!is_shared || variant.is_some());
                if variant.is_none() && !is_shared && self.bare.unknown == UnknownPolicy::Deny {
                    reader
                        .report
                        .add_at(|| PathLevel::key(&sent.name, PathLevel::LAST), messages::unknown_field);
                }
                return reader.report.proceed().and_then(|()| reader.pass_over());
            };
            named += 1;
            if chosen.replace(variant).is_some() {
                return reader.pass_over();
            }
            let read = reader
                .within(|| PathLevel::declared(&variant.key), |reader| read_content(reader, variant, pick))?;
            outcome = read.ok_or(Failed);
            Ok(())
        })?;
        if is_shared {
            let claimed = chosen.or(current.map(|current| &self.variants[current])).filter(|_| named <= 1);
            reader
                .claims
                .claim(claimed.map_or(Claim::Rest, |variant| Claim::Name(&variant.key)), named.min(1));
        }
        match named {
            1 => outcome,
            0 if has_stored_unit || (current.is_some() && others == 0) => Ok(()),
            _ => {
                // Which of several variants came first must not show in the errors.
                if named > 1 {
                    reader.report.forget(mark);
                }
                Err(reader.report.add(|| messages::no_variant_key(self.tags())))
            }
        }
    }
}

/// Whether the entry of a variant says that it is not the one: by a blank, or by a patch's null.
fn is_dropped(reader: &Reader<'_>, variant: &VariantLayout) -> bool {
    match reader.cursor.found() {
        _ if variant.is_unit() => false,
        Found::Null => reader.null_removes(),
        _ => reader.cursor.at_blank_form_value(),
    }
}

/// Where the value of `key` stands in the shared object, which nobody else may then read.
pub(super) fn find_and_claim<'a>(
    reader: &mut Reader<'a>,
    key: &'static Key,
) -> Result<Option<Position<'a>>, Failed> {
    let position = reader.find(&mut |reader, sent| reader.matches(key, sent))?;
    reader.claims.claim(Claim::Name(key), usize::from(position.is_some()));
    Ok(position)
}

/// Reads the value of `key`, which is at `position` or missing, and comes back.
pub(super) fn at_key<'a, T>(
    reader: &mut Reader<'a>,
    key: &Key,
    position: Option<Position<'a>>,
    read: impl FnOnce(&mut Reader<'a>) -> Result<T, Failed>,
) -> Result<Option<T>, Failed> {
    let start = reader.cursor.position();
    let value = reader.within(
        || PathLevel::declared(key),
        |reader| match position {
            Some(position) => {
                reader.cursor.go_to(position);
                read(reader)
            }
            None => reader.on_missing(read),
        },
    )?;
    reader.cursor.go_to(start);
    Ok(value)
}

/// Has `pick` read the content here. That of a unit variant must say nothing.
pub(super) fn read_content(
    reader: &mut Reader<'_>,
    variant: &VariantLayout,
    pick: &mut CodeByRank<'_>,
) -> Result<(), Failed> {
    if variant.is_unit() {
        let is_nothing = matches!(reader.cursor.found(), Found::Missing | Found::Undefined | Found::Null);
        let is_blank = reader.cursor.is_form() && reader.cursor.at_empty_text();
        if !is_nothing && !is_blank {
            return Err(reader.mismatch(Expected::NULL));
        }
        reader.skip()?;
    }
    pick(reader, variant.key.rank)
}
