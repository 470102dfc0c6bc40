//! Errors in the words of the environment, or of a header: by the whole name of a variable or a column.

use super::flat::Flat;
use super::group::{Content, Group};
use super::route::without_separator;
use crate::data::{Key, Path, Record, Segment, Shape, UnknownPolicy, spelling};
use crate::errors::{Error, cut_key, messages};

/// The pair that the start of `path` leads to, and the rest of the path.
fn follow<'p>(flat: &Flat<'_>, group: &Group, path: &'p [Segment]) -> Option<(u32, &'p [Segment])> {
    let (segment, rest) = path.split_first()?;
    let keys = group.known_keys(flat)?;
    let key = segment.to_key();
    let mut named = keys.entries.iter().filter(|entry| entry.name(flat) == key);
    let read = named.find_map(|entry| match &entry.content {
        Content::One(pair) | Content::Again { pair, .. } => Some((*pair, rest)),
        Content::Several(several) => Some((several.pairs[0], rest)),
        Content::Group(group) => follow(flat, group, rest),
        Content::Ticked => None,
    });
    let is_it = |member: &&_| flat.unread_key(**member, group.is_top()) == key;
    read.or_else(|| Some((keys.unread.iter().find(is_it)?.pair, rest)))
}

fn in_capitals(name: &str) -> String {
    let mut capitals = String::new();
    for (previous, letter) in std::iter::once('_').chain(name.chars()).zip(name.chars()) {
        capitals.extend((previous.is_lowercase() && letter.is_uppercase()).then_some('_'));
        capitals.extend(if spelling::is_gap(letter) { '_' } else { letter }.to_uppercase());
    }
    capitals
}

impl Flat<'_> {
    /// Puts the name that was sent in the place of the keys that it was cut into. For the environment, what
    /// was not sent gets the name that it would have.
    pub fn respell(&self, top: &Group, Path(path): &mut Path) {
        let sent = follow(self, top, path).map(|(pair, rest)| (self.name(pair), path.len() - rest.len()));
        let (name, length) = match (sent, self.prefix) {
            (Some((name, length)), _) if !name.contains(['.', '[']) => (cut_key(name), length),
            (None, Some(prefix)) if !path.is_empty() => {
                let keys: Vec<_> = path.iter().map(|segment| in_capitals(&segment.to_key())).collect();
                let gap = if prefix.is_empty() || prefix.ends_with('_') { "" } else { "_" };
                (cut_key(&format!("{prefix}{gap}{}", keys.join("__"))), path.len())
            }
            _ => return,
        };
        path.splice(..length, [Segment::Key(name)]);
    }

    /// An error for each variable that nothing has read, and that is near the name of one that is not set.
    pub fn near_misses(&self, group: &Group, found: &mut dyn FnMut(Error)) {
        const LONGEST: usize = 128;
        let Some(keys) = group.known_keys(self) else { return };
        for member in keys.unread.iter().filter(|_| keys.record.unknown == UnknownPolicy::Misspelled) {
            let name = self.name(member.pair);
            let rest = without_separator(member.rest(self));
            let letters: Vec<_> = spelling::folded(rest).take(LONGEST).collect();
            let slips = match letters.len() {
                ..3 | LONGEST => continue,
                3..8 => 1,
                _ => 2,
            };
            let by_group = || {
                let (head, tail) = rest.split_once("__")?;
                Some(format!("{}__{tail}", nearest(keys.record, &Vec::from_iter(spelling::folded(head)), 1)?))
            };
            let Some(meant) = nearest(keys.record, &letters, slips).or_else(by_group) else { continue };
            let meant = format!("{}{meant}", &name[..name.len() - rest.len()]);
            if !(0..self.pairs.len() as u32).any(|pair| spelling::alike(self.name(pair), &meant)) {
                found(messages::misspelled_field(name, &meant).at_key(name));
            }
        }
        for entry in &keys.entries {
            if let Content::Group(group) = &entry.content {
                self.near_misses(group, found);
            }
        }
    }
}

/// The name of a variable for `record` that `letters` are at most `slips` away from.
fn nearest(record: &Record, letters: &[char], slips: usize) -> Option<String> {
    let below = |name: &str, gap: &str, record: &Record| {
        let own: Vec<_> = spelling::folded(name).collect();
        (own.len().saturating_sub(1).max(1)..letters.len().min(own.len() + 2)).find_map(|cut| {
            let left = slips.checked_sub(distance(&own, &letters[..cut]))?;
            Some(format!("{}{gap}{}", in_capitals(name), nearest(record, &letters[cut..], left)?))
        })
    };
    let of_key = |key: &Key| {
        let is_near = distance(&Vec::from_iter(spelling::folded(key.name)), letters) <= slips;
        let Shape::Nested(record) = key.shape else { return is_near.then(|| in_capitals(key.name)) };
        record()
            .and_then(|record| below(key.name, "__", record))
            .or_else(|| is_near.then(|| in_capitals(key.name)))
    };
    let of_part = |part: &Record| {
        record.prefix.map_or_else(|| nearest(part, letters, slips), |prefix| below(prefix.name, "", part))
    };
    record.keys.iter().find_map(of_key).or_else(|| record.parts.iter().find_map(|part| of_part(part.record?)))
}

/// How many letters must be added, dropped, changed or swapped with a neighbour.
fn distance(left: &[char], right: &[char]) -> usize {
    let mut older = Vec::new();
    let mut old = Vec::from_iter(0..=right.len());
    for (row, letter) in left.iter().enumerate() {
        let mut new = vec![row + 1];
        for (column, other) in right.iter().enumerate() {
            let direct =
                (old[column] + usize::from(letter != other)).min(old[column + 1] + 1).min(new[column] + 1);
            let is_swap = row > 0 && column > 0 && (left[row - 1], right[column - 1]) == (*other, *letter);
            new.push(if is_swap { direct.min(older[column - 1] + 1) } else { direct });
        }
        older = std::mem::replace(&mut old, new);
    }
    old[right.len()]
}
