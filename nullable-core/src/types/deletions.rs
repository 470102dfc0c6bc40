//! How the keys that one patch nulls leave a map.

use super::map::Map;

/// The deletions of one patch. The map may be changed between them, and is in order after `finish`.
pub trait Deletions<M: Map>: Sized {
    fn delete(&mut self, map: &mut M, key: &M::Key);

    fn finish(self, map: &mut M) {
        _ = map;
    }
}

/// For a map in which a deletion costs no more than a look-up.
pub struct OneByOne;

impl<M: Map> Deletions<M> for OneByOne {
    fn delete(&mut self, map: &mut M, key: &M::Key) {
        map.delete(key);
    }
}

#[cfg(feature = "indexmap")]
pub use swapped::Swapped;

#[cfg(feature = "indexmap")]
mod swapped {
    use std::hash::{BuildHasher, Hash};

    use indexmap::IndexMap;

    use super::Deletions;

    /// So many shifts of the entries cost about as much as putting them back in order.
    const SHIFTS: usize = 16;

    /// An `IndexMap` closes a gap by shifting all that follows it. After a few of those, its last entry fills
    /// each gap, and the order is restored once.
    #[derive(Default)]
    pub struct Swapped {
        shifts: usize,
        gaps: Vec<Gap>,
    }

    struct Gap {
        index: usize,
        /// Where the entry that filled it came from.
        last: usize,
    }

    impl<K, S, H> Deletions<IndexMap<K, S, H>> for Swapped
    where
        K: Eq + Hash + 'static,
        S: 'static,
        H: BuildHasher + Default + 'static,
    {
        fn delete(&mut self, map: &mut IndexMap<K, S, H>, key: &K) {
            if self.shifts < SHIFTS {
                self.shifts += usize::from(map.shift_remove(key).is_some());
            } else if let Some((index, ..)) = map.swap_remove_full(key) {
                self.gaps.push(Gap { index, last: map.len() });
            }
        }

        fn finish(self, map: &mut IndexMap<K, S, H>) {
            let Some(first) = self.gaps.iter().map(|gap| gap.index).min() else { return };
            let mut places = self.places(first, map.len());
            for index in 0..places.len() {
                while places[index] != index {
                    let place = places[index];
                    map.swap_indices(first + index, first + place);
                    places.swap(index, place);
                }
            }
        }
    }

    impl Swapped {
        /// Where each entry of `first..end` belongs, counted from `first`.
        fn places(&self, first: usize, end: usize) -> Vec<usize> {
            // Each entry is known by the order of its arrival.
            let mut arrivals = Vec::new();
            let mut is_kept = Vec::new();
            let mut grow = |arrivals: &mut Vec<usize>, end: usize| {
                let arrived = is_kept.len();
                is_kept.resize(arrived + end - first - arrivals.len(), false);
                arrivals.extend(arrived..is_kept.len());
            };
            for gap in &self.gaps {
                grow(&mut arrivals, gap.last + 1);
                arrivals.swap_remove(gap.index - first);
            }
            grow(&mut arrivals, end);
            arrivals.iter().for_each(|arrival| is_kept[*arrival] = true);
            let kept_before: Vec<_> = is_kept
                .into_iter()
                .scan(0, |kept, is_kept| Some(std::mem::replace(kept, *kept + usize::from(is_kept))))
                .collect();
            arrivals.into_iter().map(|arrival| kept_before[arrival]).collect()
        }
    }
}
