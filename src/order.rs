//! Sorting by a number.
//!
//! Each use of the standard sort adds kilobytes to the download, so all share this one.

/// The indices of `keys`, from the least key up. Equal keys keep their order.
pub fn ascending(keys: &[f64]) -> Vec<usize> {
    let mut indices: Vec<_> = (0..keys.len()).collect();
    indices.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    indices
}

/// `items` from the least `key` up. Equal keys keep their order.
pub fn sorted<T: Clone>(items: &[T], key: impl Fn(&T) -> f64) -> Vec<T> {
    let keys: Vec<_> = items.iter().map(key).collect();
    ascending(&keys)
        .into_iter()
        .map(|index| items[index].clone())
        .collect()
}
