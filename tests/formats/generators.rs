use crate::support::seeded;
use crate::*;
use butterfly_lab::formats::Export;
use butterfly_lab::network::generators::{Shape, Traffic, generate};
use butterfly_lab::network::{NodeId, Scenario, SessionId};
use proptest::{prop_assert, prop_assert_eq, proptest};
use std::collections::BTreeSet;

const TRAFFIC: Traffic = Traffic {
    sessions: 3,
    receivers: 4,
    seed: 1,
};

fn degrees(network: &Scenario) -> Vec<usize> {
    let degree = |node| network.leaving(NodeId(node)).len();
    Vec::from_iter(BTreeSet::from_iter((0..network.nodes.len()).map(degree)))
}

/// No two links join the same nodes the same way, and no two nodes lie on one spot.
fn is_tidy(network: &Draft) -> bool {
    let ends = BTreeSet::from_iter(network.links.iter().map(|link| (link.from, link.to)));
    let spots = network.nodes.iter().filter_map(|node| node.position);
    let spots = BTreeSet::from_iter(spots.map(|at| (at.x.to_bits(), at.y.to_bits())));
    ends.len() == network.links.len() && spots.len() == network.nodes.len()
}

#[test]
fn each_family_has_its_textbook_size_and_degrees_up_to_the_limits() {
    let table: [(_, _, _, &[usize]); 10] = [
        (
            Shape::Grid {
                rows: 3,
                columns: 4,
            },
            12,
            34,
            &[2, 3, 4],
        ),
        (
            Shape::Grid {
                rows: 25,
                columns: 40,
            },
            1000,
            3870,
            &[2, 3, 4],
        ),
        (
            Shape::Torus {
                rows: 3,
                columns: 3,
            },
            9,
            36,
            &[4],
        ),
        (
            Shape::Torus {
                rows: 25,
                columns: 40,
            },
            1000,
            4000,
            &[4],
        ),
        (Shape::Hypercube { dimensions: 5 }, 32, 160, &[5]),
        (Shape::Hypercube { dimensions: 9 }, 512, 4608, &[9]),
        (Shape::FatTree { ports: 8 }, 80, 512, &[4, 8]),
        (Shape::FatTree { ports: 16 }, 320, 4096, &[8, 16]),
        (
            Shape::Combination {
                relays: 6,
                heard: 3,
            },
            27,
            66,
            &[0, 6, 10],
        ),
        (
            Shape::Combination {
                relays: 12,
                heard: 4,
            },
            508,
            1992,
            &[0, 12, 165],
        ),
    ];
    for (shape, nodes, links, expected) in table {
        let network = generate(shape, TRAFFIC).unwrap();
        assert_eq!(
            (network.nodes.len(), network.links.len()),
            (nodes, links),
            "{shape:?}"
        );
        assert_eq!(degrees(&network), expected, "{shape:?}");
        assert!(is_tidy(&network), "{shape:?}");
        assert_eq!(opened(Export::Scenario.write(&network)).draft, *network);
    }
}

#[test]
fn a_regular_network_is_as_well_connected_as_its_degree() {
    for (shape, paths) in [
        (
            Shape::Torus {
                rows: 4,
                columns: 5,
            },
            4.0,
        ),
        (Shape::Hypercube { dimensions: 5 }, 5.0),
        (Shape::FatTree { ports: 6 }, 3.0),
        (
            Shape::Combination {
                relays: 6,
                heard: 4,
            },
            4.0,
        ),
    ] {
        let network = generate(shape, TRAFFIC).unwrap();
        let cut = paths * network.links[0].capacity;
        assert!(
            network
                .min_cuts(SessionId(0))
                .iter()
                .all(|&found| found == cut),
            "{shape:?}"
        );
    }
}

#[test]
fn the_largest_random_network_is_made() {
    let traffic = Traffic {
        sessions: 200,
        receivers: 999,
        seed: 1,
    };
    let network = generate(
        Shape::Random {
            nodes: 1000,
            links: 5000,
        },
        traffic,
    )
    .unwrap();
    assert_eq!((network.links.len(), network.sessions.len()), (5000, 200));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_random_network_is_as_ordered(seed: u64, nodes in 5..40_usize, spare in 0..13_usize) {
        let links = 2 * (nodes - 1) + spare;
        let make = |seed| generate(Shape::Random { nodes, links }, Traffic { seed, ..TRAFFIC }).unwrap();
        let network = make(seed);
        prop_assert_eq!((network.nodes.len(), network.links.len()), (nodes, links));
        prop_assert!(network.sessions.iter().map(|session| session.receivers.len()).eq([4; 3]));
        prop_assert!(is_tidy(&network));
        prop_assert_eq!(&network, &make(seed));
        prop_assert!(network.links != make(seed ^ 1).links);
    }
}

#[test]
fn what_cannot_be_made_is_refused_with_its_reason() {
    for (shape, reason) in [
        (
            Shape::Grid {
                rows: 0,
                columns: 9,
            },
            "rows must be from 1 to 1000, not 0",
        ),
        (
            Shape::Grid {
                rows: usize::MAX,
                columns: 9,
            },
            "rows must be from 1 to 1000",
        ),
        (
            Shape::Grid {
                rows: 40,
                columns: 40,
            },
            "1,600 nodes is over the limit",
        ),
        (
            Shape::Grid {
                rows: 2,
                columns: 2,
            },
            "receivers must be from 1 to 3, not 4",
        ),
        (
            Shape::Torus {
                rows: 2,
                columns: 9,
            },
            "rows must be from 3",
        ),
        (
            Shape::Hypercube { dimensions: 64 },
            "dimensions must be from 1 to 9",
        ),
        (Shape::FatTree { ports: 5 }, "must be even, not 5"),
        (
            Shape::Combination {
                relays: 3,
                heard: 4,
            },
            "from 1 to 3, not 4",
        ),
        (
            Shape::Combination {
                relays: 900,
                heard: 450,
            },
            "C(900,450) has more receivers",
        ),
        (
            Shape::Combination {
                relays: 12,
                heard: 6,
            },
            "5,556 links is over the limit",
        ),
        (
            Shape::Random {
                nodes: 10,
                links: 17,
            },
            "links must be from 18 to 90, not 17",
        ),
    ] {
        let refusal = generate(shape, TRAFFIC).unwrap_err().to_string();
        assert!(refusal.contains(reason), "{shape:?}: {refusal}");
    }
}
