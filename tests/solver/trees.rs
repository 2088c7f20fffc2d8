//! The cheapest tree for many receivers, against every tree tried in turn.

use crate::independent::at_most;
use crate::support::seeded;
use butterfly_lab::network::{Draft, Link, MaxFlow, Node, NodeId, Scenario, Session, SessionId};
use butterfly_lab::oracle::cheapest::Call;
use butterfly_lab::oracle::policy::TREE_WORK;
use butterfly_lab::random::Random;
use butterfly_lab::{CheapestMethod, CheapestOptions, cheapest};
use proptest::prelude::*;
use std::rc::Rc;

/// Node 0 is the source, and the last ones are the `receivers`.
fn network(nodes: usize, receivers: usize, links: Vec<(usize, usize, f64)>) -> Rc<Scenario> {
    let node = |index| Node {
        name: format!("n{index}"),
        position: None,
    };
    let link = |(from, to, cost)| Link {
        cost,
        ..Link::new(NodeId(from), NodeId(to), 1.0)
    };
    let draft = Draft {
        nodes: (0..nodes).map(node).collect(),
        links: links.into_iter().map(link).collect(),
        sessions: vec![Session {
            source: NodeId(0),
            receivers: (nodes - receivers..nodes).map(NodeId).collect(),
            demand: 1.0,
        }],
        ..Draft::default()
    };
    Rc::new(Scenario::new(draft).unwrap())
}

/// Any links among 15 nodes, some of them free, with the least cost of a tree on each set of nodes.
fn tangle(random: &mut Random, unit: f64) -> (Rc<Scenario>, f64) {
    const NODES: usize = 15;
    let receivers = 11 + random.below(4);
    let mut ends: Vec<_> = (1..NODES).map(|to| (random.below(to), to)).collect();
    ends.extend((0..40).map(|_| (random.below(NODES), random.below(NODES))));
    ends.retain(|(from, to)| from != to);
    let priced = |(from, to)| (from, to, unit * random.below(10) as f64);
    let links: Vec<_> = ends.into_iter().map(priced).collect();
    let mut least = vec![f64::INFINITY; 1 << NODES];
    least[1] = 0.0;
    for set in (1..least.len()).step_by(2) {
        for &(_, to, cost) in links.iter().filter(|link| set >> link.0 & 1 == 1) {
            least[set | 1 << to] = least[set | 1 << to].min(least[set] + cost);
        }
    }
    let with_receivers = least[least.len() - (1 << (NODES - receivers))..].iter();
    let least = with_receivers.copied().fold(f64::INFINITY, f64::min);
    (network(NODES, receivers, links), least)
}

/// Dear relays of which each of 24 receivers hears three: coding saves, so the LP proves no tree.
fn cover(random: &mut Random, unit: f64) -> (Rc<Scenario>, f64) {
    const RELAYS: usize = 10;
    const RECEIVERS: usize = 24;
    let mut relays: Vec<_> = (1..=RELAYS).collect();
    let feed = |&relay: &usize| (0, relay, unit * (20 + random.below(5)) as f64);
    let mut links: Vec<_> = relays.iter().map(feed).collect();
    for receiver in RELAYS + 1..=RELAYS + RECEIVERS {
        random.shuffle(&mut relays);
        let heard = |&relay: &usize| (relay, receiver, unit * random.below(3) as f64);
        links.extend(relays[..3].iter().map(heard));
    }
    let (feeds, heard) = links.split_at(RELAYS);
    let cost = |set: usize| {
        let is_on = |relay: usize| set >> (relay - 1) & 1 == 1;
        let fed = feeds.iter().filter(|link| is_on(link.1)).map(|link| link.2);
        let entry = |links: &[(usize, usize, f64)]| {
            let open = links.iter().filter(|link| is_on(link.0));
            open.fold(f64::INFINITY, |min, link| min.min(link.2))
        };
        fed.chain(heard.chunks(3).map(entry)).sum()
    };
    let least = (0..1 << RELAYS).map(cost).fold(f64::INFINITY, f64::min);
    (network(1 + RELAYS + RECEIVERS, RECEIVERS, links), least)
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_work_gives_a_tree_and_a_true_bound_and_the_full_work_proves_the_cheapest(
        seed: u64,
        is_cover: bool,
        unit in prop::sample::select(&[1.0, 1.0, 0.37, 1e-30, 1e30]),
    ) {
        let make = if is_cover { cover } else { tangle };
        let (scenario, least) = make(&mut Random::new(seed), unit);
        let call = Call::new(&scenario, SessionId(0), 1.0, scenario.costs()).unwrap();
        for work in [1.0, 1e6, 4e6, TREE_WORK] {
            let mut shares = Vec::new();
            let tree = call.tree_within(work, &mut |share| shares.push(share)).unwrap();
            let cost = call.cost(&tree.flow);
            let flow = tree.flow.dense(scenario.links.len());
            prop_assert!(flow.iter().all(|share| [0.0, 1.0].contains(share)));
            let is_served = |&node| MaxFlow::new(&scenario).run(&flow, NodeId(0), node, 1.0) == 1.0;
            prop_assert!(scenario.sessions[0].receivers.iter().all(is_served));
            prop_assert!(at_most(tree.lower_bound, least) && at_most(least, cost));
            prop_assert!(work < TREE_WORK || tree.lower_bound == cost);
            prop_assert!(!shares.is_empty() && shares.is_sorted());
        }
    }
}

#[test]
fn the_report_says_whether_a_flow_is_proved_cheapest() {
    let (many, least) = cover(&mut Random::new(1), 1.0);
    let many = butterfly_lab::Scenario::from_json(&many.to_json()).unwrap();
    let find = |method| {
        let report = cheapest(&many, &CheapestOptions::method(method));
        report.unwrap().sessions.remove(0)
    };
    let tree = find(CheapestMethod::Tree);
    assert_eq!(
        (tree.cost, tree.lower_bound, tree.proved),
        (least, least, true)
    );
    assert!(find(CheapestMethod::Lp).proved && !find(CheapestMethod::Greedy).proved);
}
