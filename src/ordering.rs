//! Stable sorting with one copy of the standard library's sort. That is compiled anew
//! for each type and comparison, and the copies would take 40 KB of the download.

use std::cmp::Ordering;

/// A slice's stable sorts, under other names.
pub trait Order<T> {
    /// As `sort_by`.
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    /// As `sort_by_cached_key`.
    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    /// As `sort`.
    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        for (a, b) in swaps(self.len(), &mut |a, b| compare(&self[a], &self[b])) {
            self.swap(a, b);
        }
    }

    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<_> = self.iter().map(key).collect();
        for (a, b) in swaps(self.len(), &mut |a, b| keys[a].cmp(&keys[b])) {
            self.swap(a, b);
        }
    }
}

/// The swaps that sort so many items, which `compare` knows by their places before any swap.
fn swaps(items: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut origins: Vec<_> = (0..items).collect();
    origins.sort_by(|&a, &b| compare(a, b));
    let mut swaps = Vec::new();
    for start in 0..items {
        // The item from `start` is carried round its cycle, and each swap settles one place.
        let mut place = start;
        loop {
            let origin = std::mem::replace(&mut origins[place], place);
            if origin == start {
                break;
            }
            swaps.push((place, origin));
            place = origin;
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::Order;
    use crate::random::Random;

    #[test]
    fn it_sorts_as_the_standard_library_does_ties_included() {
        let mut random = Random::new(1);
        for length in 0..100 {
            let mut expected: Vec<_> = (0..length).map(|at| (random.below(9), at)).collect();
            let [mut compared, mut keyed] = [expected.clone(), expected.clone()];
            expected.sort_by_key(|item| item.0);
            compared.order_by(|a, b| a.0.cmp(&b.0));
            keyed.order_by_key(|item| item.0);
            assert_eq!([&compared, &keyed], [&expected; 2]);
        }
    }
}
