//! Sorts an acyclic part into rows and orders each row for few crossings.

use super::part::Part;
use crate::random::Random;

/// Stand-ins for long links in all. Beyond this the longest links go without.
const MOST_STAND_INS: usize = 10_000;
const SWEEPS: usize = 8;

/// Rows of items: the nodes, then a stand-in wherever a link passes through a row.
pub struct Layers {
    pub rows: Vec<Vec<usize>>,
    pub above: Vec<Vec<usize>>,
    pub below: Vec<Vec<usize>>,
}

impl Layers {
    /// The ordered rows, or `None` if `part` has a cycle.
    pub fn new(part: &Part) -> Option<Self> {
        let depths = depths(part)?;
        let mut layers = Self {
            rows: vec![Vec::new(); depths.iter().max()? + 1],
            above: Vec::new(),
            below: Vec::new(),
        };
        depths.iter().for_each(|&depth| _ = layers.add(depth));
        let span = |&[from, to]: &[usize; 2]| depths[to] - depths[from] - 1;
        let fits = part.pairs.iter().map(span).sum::<usize>() <= MOST_STAND_INS;
        for pair in part
            .pairs
            .iter()
            .filter(|pair| fits || span(pair) <= MOST_STAND_INS / part.pairs.len())
        {
            let [mut upper, to] = *pair;
            for depth in depths[upper] + 1..=depths[to] {
                let lower = if depth == depths[to] {
                    to
                } else {
                    layers.add(depth)
                };
                layers.below[upper].push(lower);
                layers.above[lower].push(upper);
                upper = lower;
            }
        }
        layers.untangle();
        Some(layers)
    }

    fn add(&mut self, depth: usize) -> usize {
        let item = self.above.len();
        self.rows[depth].push(item);
        self.above.push(Vec::new());
        self.below.push(Vec::new());
        item
    }

    /// Sweeps from the file's order, and for small parts from shuffled ones, keeping the best.
    fn untangle(&mut self) {
        let links: usize = self.below.iter().map(Vec::len).sum();
        let mut random = Random::new(0);
        let mut best = (usize::MAX, Vec::new());
        for _ in 0..(3_000 / links.max(1)).clamp(1, 24) {
            for sweep in 0..SWEEPS {
                self.sweep(sweep % 2 == 0);
                let crossings = self.crossings();
                if crossings < best.0 {
                    best = (crossings, self.rows.clone());
                }
            }
            self.rows.iter_mut().for_each(|row| random.shuffle(row));
        }
        self.rows = best.1;
    }

    /// Each item's place in its row.
    fn places(&self) -> Vec<usize> {
        let mut places = vec![0; self.above.len()];
        for (place, &item) in self.rows.iter().flat_map(|row| row.iter().enumerate()) {
            places[item] = place;
        }
        places
    }

    /// Sorts row after row by the mean place of the neighbours in the row before.
    fn sweep(&mut self, downward: bool) {
        let mut keys: Vec<_> = self
            .places()
            .into_iter()
            .map(|place| place as f64)
            .collect();
        let (sides, count) = (
            if downward { &self.above } else { &self.below },
            self.rows.len(),
        );
        for step in 1..count {
            let row = &mut self.rows[if downward { step } else { count - 1 - step }];
            for &item in row.iter().filter(|&&item| !sides[item].is_empty()) {
                keys[item] = sides[item].iter().map(|&other| keys[other]).sum::<f64>()
                    / sides[item].len() as f64;
            }
            row.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
            row.iter()
                .enumerate()
                .for_each(|(place, &item)| keys[item] = place as f64);
        }
    }

    fn crossings(&self) -> usize {
        let places = self.places();
        let mut crossings = 0;
        for pair in self.rows.windows(2) {
            let mut arrivals = vec![0; pair[1].len()];
            for &item in &pair[0] {
                let ends = || self.below[item].iter().map(|&lower| places[lower]);
                crossings += ends()
                    .map(|end| arrivals[end + 1..].iter().sum::<usize>())
                    .sum::<usize>();
                ends().for_each(|end| arrivals[end] += 1);
            }
        }
        crossings
    }
}

/// Each node's row: below all its predecessors, and lower still if that shortens its links.
fn depths(part: &Part) -> Option<Vec<usize>> {
    let entering = |node: usize| {
        part.successors
            .iter()
            .flatten()
            .filter(|&&to| to == node)
            .count()
    };
    let entering: Vec<_> = (0..part.size()).map(entering).collect();
    let mut waiting = entering.clone();
    let mut order: Vec<_> = (0..part.size())
        .filter(|&node| waiting[node] == 0)
        .collect();
    let mut depths = vec![0; part.size()];
    for next in 0..part.size() {
        let node = *order.get(next)?;
        for &to in &part.successors[node] {
            depths[to] = depths[to].max(depths[node] + 1);
            waiting[to] -= 1;
            if waiting[to] == 0 {
                order.push(to);
            }
        }
    }
    for &node in order
        .iter()
        .rev()
        .filter(|&&node| part.successors[node].len() > entering[node])
    {
        depths[node] = part.successors[node]
            .iter()
            .map(|&to| depths[to] - 1)
            .min()?;
    }
    Some(depths)
}
