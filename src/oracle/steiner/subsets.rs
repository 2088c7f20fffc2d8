//! The Dreyfus-Wagner recursion over the subsets of the receivers.

use crate::network::{LinkId, NodeId, Scenario, Session};
use crate::oracle::policy::EXACT_RECEIVERS;
use crate::oracle::{Polytope, UnitFlow};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The most entries that all tables may have: 100 MB.
const MOST_ENTRIES: f64 = 4.2e6;

/// A tree that reaches every receiver, and a cost that no tree is below.
///
/// The tree is cheapest for the [`EXACT_RECEIVERS`] farthest receivers;
/// any others join it by shortest paths.
pub fn cheapest_tree(scenario: &Scenario, session: &Session, prices: &[f64]) -> (UnitFlow, f64) {
    tree_by_subsets(scenario, session, prices, EXACT_RECEIVERS)
}

/// Whether the recursion can take all receivers within `work`.
pub fn is_affordable(polytope: &Polytope, work: f64) -> bool {
    let receivers = polytope.receivers.len() as f64;
    let entries = |base| libm::pow(base, receivers) * polytope.entering.len() as f64;
    entries(2.0) <= MOST_ENTRIES && entries(3.0) <= work
}

/// The tree that is cheapest for the `exact` farthest receivers, and its cost for those.
pub fn tree_by_subsets(
    scenario: &Scenario,
    session: &Session,
    prices: &[f64],
    exact: usize,
) -> (UnitFlow, f64) {
    let mut receivers: Vec<_> = session
        .receivers
        .iter()
        .map(|&receiver| Table::to(scenario, prices, receiver))
        .collect();
    let distance = |table: &Table| table.cost[session.source.0];
    receivers.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
    let others = receivers.split_off(receivers.len().min(exact));
    let tables = subset_tables(scenario, prices, receivers);
    let mut used = vec![false; prices.len()];
    let everyone = tables.len() - 1;
    collect(scenario, &tables, everyone, session.source, &mut used);
    for table in others {
        let on_tree = scenario
            .link_ids()
            .filter(|link| used[link.0])
            .map(|link| scenario.links[link.0].to);
        let nearest = on_tree
            .chain([session.source])
            .min_by_key(|node| table.cost[node.0].to_bits());
        collect(
            scenario,
            &[table],
            0,
            nearest.unwrap_or(session.source),
            &mut used,
        );
    }
    (
        tree_within(scenario, session, &used),
        tables[everyone].cost[session.source.0],
    )
}

#[derive(Clone, Copy)]
enum Choice {
    Arrived,
    Follow(LinkId),
    Branch(usize),
}

/// For one set of receivers: from each node, the cheapest tree to all of them.
#[derive(Clone)]
struct Table {
    cost: Vec<f64>,
    choice: Vec<Choice>,
}

impl Table {
    fn unreached(nodes: usize) -> Self {
        Self {
            cost: vec![f64::INFINITY; nodes],
            choice: vec![Choice::Arrived; nodes],
        }
    }

    fn to(scenario: &Scenario, prices: &[f64], receiver: NodeId) -> Self {
        let mut table = Self::unreached(scenario.nodes.len());
        table.cost[receiver.0] = 0.0;
        table.relax(scenario, prices);
        table
    }

    /// Dijkstra's algorithm, backward. Non-negative floats sort like their bits.
    fn relax(&mut self, scenario: &Scenario, prices: &[f64]) {
        let reached = self
            .cost
            .iter()
            .enumerate()
            .filter(|(_, cost)| cost.is_finite());
        let mut heap: BinaryHeap<_> = reached
            .map(|(node, cost)| Reverse((cost.to_bits(), node)))
            .collect();
        while let Some(Reverse((bits, node))) = heap.pop() {
            if bits != self.cost[node].to_bits() {
                continue;
            }
            for &link in scenario.entering(NodeId(node)) {
                let (from, cost) = (
                    scenario.links[link.0].from.0,
                    self.cost[node] + prices[link.0],
                );
                if cost < self.cost[from] {
                    (self.cost[from], self.choice[from]) = (cost, Choice::Follow(link));
                    heap.push(Reverse((cost.to_bits(), from)));
                }
            }
        }
    }
}

/// One table for each subset of the receivers, indexed by its bits.
fn subset_tables(scenario: &Scenario, prices: &[f64], singles: Vec<Table>) -> Vec<Table> {
    let mut tables = vec![Table::unreached(scenario.nodes.len())];
    for set in 1..1usize << singles.len() {
        if set.is_power_of_two() {
            tables.push(singles[set.trailing_zeros() as usize].clone());
            continue;
        }
        let mut table = tables[0].clone();
        let mut part = (set - 1) & set;
        while part > set ^ part {
            for (node, (one, other)) in tables[part]
                .cost
                .iter()
                .zip(&tables[set ^ part].cost)
                .enumerate()
            {
                if one + other < table.cost[node] {
                    (table.cost[node], table.choice[node]) = (one + other, Choice::Branch(part));
                }
            }
            part = (part - 1) & set;
        }
        table.relax(scenario, prices);
        tables.push(table);
    }
    tables
}

fn collect(scenario: &Scenario, tables: &[Table], set: usize, root: NodeId, used: &mut [bool]) {
    let mut pending = vec![(set, root)];
    while let Some((set, node)) = pending.pop() {
        match tables[set].choice[node.0] {
            Choice::Arrived => {}
            Choice::Follow(link) => {
                used[link.0] = true;
                pending.push((set, scenario.links[link.0].to));
            }
            Choice::Branch(part) => pending.extend([(part, node), (set ^ part, node)]),
        }
    }
}

/// Branches may meet again over free links; this keeps one way into each node.
fn tree_within(scenario: &Scenario, session: &Session, used: &[bool]) -> UnitFlow {
    let mut parent = vec![None; scenario.nodes.len()];
    let mut pending = vec![session.source];
    while let Some(node) = pending.pop() {
        for &link in scenario.leaving(node).iter().filter(|link| used[link.0]) {
            let to = scenario.links[link.0].to;
            if to != session.source && parent[to.0].is_none() {
                parent[to.0] = Some(link);
                pending.push(to);
            }
        }
    }
    let mut shares = vec![0.0; used.len()];
    for receiver in &session.receivers {
        for link in std::iter::successors(parent[receiver.0], |link| {
            parent[scenario.links[link.0].from.0]
        }) {
            shares[link.0] = 1.0;
        }
    }
    UnitFlow::new(&shares)
}
