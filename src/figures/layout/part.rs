//! The shape of a network, or of one of its connected parts.

use super::geometry::{clearance, crosses, distance, fan, moved};
use crate::network::Point;

/// Marks a node that no path reaches.
pub const UNREACHED: usize = usize::MAX;
/// Nodes times links up to which it is worth weighing every node against every link.
pub const SMALL: usize = 20_000;
/// The room that a node wants between itself and a link, in link lengths.
const MARGIN: f64 = 0.3;

/// Nodes numbered from 0, without parallel links.
pub struct Part {
    pub successors: Vec<Vec<usize>>,
    pub neighbours: Vec<Vec<usize>>,
    /// Each pair of neighbours once.
    pub pairs: Vec<[usize; 2]>,
}

impl Part {
    pub fn new(size: usize, links: &[[usize; 2]]) -> Self {
        let mut part = Self {
            successors: vec![Vec::new(); size],
            neighbours: vec![Vec::new(); size],
            pairs: Vec::new(),
        };
        for &[from, to] in links
            .iter()
            .filter(|[from, to]| from != to && *from.max(to) < size)
        {
            if !part.successors[from].contains(&to) {
                part.successors[from].push(to);
            }
            if !part.neighbours[from].contains(&to) {
                part.neighbours[from].push(to);
                part.neighbours[to].push(from);
                part.pairs.push([from, to]);
            }
        }
        part
    }

    pub fn size(&self) -> usize {
        self.neighbours.len()
    }

    pub fn is_small(&self) -> bool {
        self.size() * self.pairs.len() <= SMALL
    }

    /// The nodes reached from `starts`, nearest first, and every node's hops from them.
    pub fn search(&self, starts: &[usize]) -> (Vec<usize>, Vec<usize>) {
        let (mut order, mut hops) = (starts.to_vec(), vec![UNREACHED; self.size()]);
        starts.iter().for_each(|&start| hops[start] = 0);
        let mut next = 0;
        while let Some(&node) = order.get(next) {
            next += 1;
            for &other in &self.neighbours[node] {
                if hops[other] == UNREACHED {
                    hops[other] = hops[node] + 1;
                    order.push(other);
                }
            }
        }
        (order, hops)
    }

    /// The part made of `members`, which are ascending, numbered by their place in that list.
    pub fn restricted(&self, members: &[usize]) -> Self {
        let mut links = Vec::new();
        for (from, &node) in members.iter().enumerate() {
            let heads = self.successors[node]
                .iter()
                .filter_map(|to| members.binary_search(to).ok());
            links.extend(heads.map(|to| [from, to]));
        }
        Self::new(members.len(), &links)
    }

    /// How bad it looks to have `node` at `at`: crossings, and nodes on nodes or links.
    /// Only nodes are weighed in a large part.
    pub fn clutter(&self, node: usize, at: Point, points: &[Point]) -> f64 {
        let shortfall = |room: f64, wanted: f64| (1.0 - room / wanted).max(0.0);
        let others = || (0..self.size()).filter(|&other| other != node);
        let mut clutter: f64 = others()
            .map(|other| 6.0 * shortfall(distance(at, points[other]), 0.7))
            .sum();
        if !self.is_small() {
            return clutter;
        }
        for &[a, b] in self.pairs.iter().filter(|pair| !pair.contains(&node)) {
            clutter += 3.0 * shortfall(clearance(at, points[a], points[b]), MARGIN);
            let crossing = |&&end: &&usize| crosses([at, points[end]], [points[a], points[b]]);
            clutter += 0.3 * self.neighbours[node].iter().filter(crossing).count() as f64;
        }
        for &end in &self.neighbours[node] {
            let passed = others().filter(|&other| other != end);
            clutter += passed
                .map(|other| 3.0 * shortfall(clearance(points[other], at, points[end]), MARGIN))
                .sum::<f64>();
        }
        clutter
    }

    /// The best of `tries` spots within `reach` of `home` for `node`, trading
    /// clutter against the way from home. A `reach.y` of 0 keeps it in its row.
    pub fn clearest(
        &self,
        node: usize,
        home: Point,
        reach: Point,
        tries: usize,
        points: &[Point],
    ) -> Point {
        let mut best = (f64::INFINITY, home);
        for index in 0..tries {
            let step = Point {
                x: fan(index).x * reach.x,
                y: fan(index).y * reach.y,
            };
            let at = moved(home, step, (index as f64 / tries as f64).sqrt());
            let way = distance(home, at);
            if way < best.0 {
                let cost = way + self.clutter(node, at, points);
                if cost < best.0 {
                    best = (cost, at);
                }
            }
        }
        best.1
    }

    /// Moves nodes of a small part off the straight links that pass them.
    pub fn tidy(&self, reach: Point, points: &mut [Point]) {
        let homes = points.to_vec();
        for _ in 0..if self.is_small() { 2 } else { 0 } {
            for (node, &home) in homes.iter().enumerate() {
                points[node] = self.clearest(node, home, reach, 24, points);
            }
        }
    }
}
