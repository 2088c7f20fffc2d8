use crate::independent::{min_cut, preset};
use crate::support::{random_scenario, seeded};
use butterfly_lab::network::{Draft, LinkId, NodeId};
use proptest::prelude::*;

fn crossing(network: &Draft, source_side: &[bool]) -> Vec<LinkId> {
    let crosses = |id: &LinkId| {
        let link = network.links[id.0];
        source_side[link.from.0] && !source_side[link.to.0]
    };
    network.link_ids().filter(crosses).collect()
}

fn capacity(network: &Draft, links: &[LinkId]) -> f64 {
    links.iter().map(|id| network.links[id.0].capacity).sum()
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Capacities are whole numbers, so sums are exact and ties are common.
    #[test]
    fn the_cut_is_least_and_nearest_the_receiver(seed: u64, from in 0..4usize, to in 0..4usize) {
        prop_assume!(from != to);
        let network = random_scenario(seed, seed.is_multiple_of(2));
        let least = min_cut(&network, &network.capacities(), NodeId(from), NodeId(to));
        let cut = network.min_cut(NodeId(from), NodeId(to));
        prop_assert!(cut.source_side[from] && !cut.source_side[to]);
        prop_assert_eq!(&cut.links, &crossing(&network, &cut.source_side));
        prop_assert_eq!(cut.capacity, least);
        prop_assert_eq!(capacity(&network, &cut.links), least);

        let nodes = 0..network.nodes.len();
        for set in 0..1usize << nodes.len() {
            let side: Vec<_> = nodes.clone().map(|node| set >> node & 1 == 1).collect();
            if side[from] && !side[to] && capacity(&network, &crossing(&network, &side)) == least {
                prop_assert!(nodes.clone().all(|node| cut.source_side[node] || !side[node]));
            }
        }
    }
}

#[test]
fn the_butterfly_is_cut_just_before_each_receiver() {
    let butterfly = preset("butterfly");
    let session = &butterfly.sessions[0];
    for &receiver in &session.receivers {
        let cut = butterfly.min_cut(session.source, receiver);
        assert_eq!(cut.links, butterfly.entering(receiver));
    }
}
