//! Maps with the keys that objects have had lately.
//!
//! To clone a map compares and hashes no key, and takes far less time than to insert each. A template has only names
//! from the program's code, and no value.

use std::borrow::Cow;

use serde_json::{Map, Value};

const PLACES: usize = 128;
const MOST_KEYS: usize = 256;
/// Keys get a template once they have come this often in a row, among those that share their place. Most sets of a
/// sparse struct's keys never come again.
const SIGHTINGS: u8 = 3;

pub struct Templates([Place; PLACES]);

struct Place {
    template: Option<Box<Template>>,
    /// The hash of the keys that missed the template last.
    candidate: u32,
    sightings: u8,
}

struct Template {
    /// As they were written.
    keys: Vec<&'static str>,
    /// Each value is null.
    map: Map<String, Value>,
    /// For each entry of the map, the position of its key among `keys`.
    positions: Vec<usize>,
}

impl Templates {
    pub fn new() -> Self {
        Self([const { Place { template: None, candidate: 0, sightings: 0 } }; PLACES])
    }

    /// The map of these keys and values, if there is a template for it. It then leaves null in the place of each value.
    #[inline]
    pub fn filled(&mut self, keys: &[Cow<'static, str>], values: &mut [Value]) -> Option<Map<String, Value>> {
        let [first, .., last] = keys else { return None };
        let hash = [first, &keys[keys.len() / 2], last]
            .map(declared)
            .into_iter()
            .try_fold(keys.len() as u32, mix)?;
        let place = &mut self.0[(hash >> 24) as usize % PLACES];
        let fits = |template: &&Template| keys.len() == values.len() && template.has(keys);
        let Some(template) = place.template.as_deref().filter(fits) else {
            place.note_miss(keys);
            return None;
        };
        place.sightings = 0;
        let mut map = template.map.clone();
        for (entry, position) in map.values_mut().zip(&template.positions) {
            values.get_mut(*position).into_iter().for_each(|value| std::mem::swap(entry, value));
        }
        Some(map)
    }
}

#[inline]
#[expect(clippy::ptr_arg, reason = "it tells a borrowed key from an owned one")]
fn declared(key: &Cow<'static, str>) -> Option<&'static str> {
    if let Cow::Borrowed(key) = key { Some(key) } else { None }
}

/// Adds a key to a hash. `None` for one that gets no template.
#[inline]
fn mix(hash: u32, key: Option<&str>) -> Option<u32> {
    let key = key?;
    let lead = u32::from(*key.as_bytes().first()?);
    Some((hash ^ (lead << 8 | key.len() as u32)).wrapping_mul(0x9e37_79b1))
}

impl Place {
    #[inline(never)]
    fn note_miss(&mut self, keys: &[Cow<'static, str>]) {
        let Some(hash) = keys.iter().map(declared).try_fold(0, mix).filter(|_| keys.len() <= MOST_KEYS)
        else {
            return;
        };
        self.sightings = if self.candidate == hash { self.sightings + 1 } else { 1 };
        self.candidate = hash;
        if self.sightings == SIGHTINGS {
            self.sightings = 0;
            self.template = Template::of(keys);
        }
    }
}

impl Template {
    #[cold]
    fn of(keys: &[Cow<'static, str>]) -> Option<Box<Self>> {
        let keys: Vec<_> = keys.iter().map(declared).collect::<Option<_>>()?;
        // The map itself says in which order it keeps its keys, and which value a repeated one has.
        let mut map = Map::new();
        for (position, key) in keys.iter().enumerate() {
            map.insert((*key).to_owned(), position.into());
        }
        let position = |value: &mut Value| usize::try_from(value.take().as_u64()?).ok();
        let positions = map.values_mut().map(position).collect::<Option<_>>()?;
        Some(Box::new(Self { keys, map, positions }))
    }

    #[inline]
    fn has(&self, keys: &[Cow<'static, str>]) -> bool {
        let is_same =
            |(own, key): (&&str, _)| declared(key).is_some_and(|key| std::ptr::eq(*own, key) || *own == key);
        self.keys.len() == keys.len() && self.keys.iter().zip(keys).all(is_same)
    }
}
