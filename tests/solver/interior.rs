//! The interior-point method, on the meshes where it takes over: few receivers, far apart.

use crate::independent::{at_most, changed, close};
use crate::support::seeded;
use crate::textbook;
use butterfly_lab::network::generators::{Shape, Traffic, generate};
use butterfly_lab::network::{MaxFlow, NodeId, Scenario, SessionId};
use butterfly_lab::oracle::cheapest::Call;
use butterfly_lab::oracle::{Oracle, UnitFlow};
use butterfly_lab::random::Random;
use proptest::prelude::*;
use std::rc::Rc;

const FIRST: SessionId = SessionId(0);

/// A square grid with its source and three receivers next to the corners.
/// The demand is this `share` of the min cut.
fn mesh(side: usize, share: f64) -> Rc<Scenario> {
    let (rows, columns) = (side, side);
    let traffic = Traffic {
        sessions: 1,
        receivers: 3,
        seed: 1,
    };
    let grid = generate(Shape::Grid { rows, columns }, traffic).unwrap();
    changed(&grid, |draft| {
        let at = |row: usize, column: usize| NodeId(row * side + column);
        let (session, far) = (&mut draft.sessions[0], side - 2);
        session.source = at(1, 1);
        session.receivers = vec![at(1, far), at(far, 1), at(far, far)];
        session.demand = share * 4.0 * draft.links[0].capacity;
    })
}

fn delivered(scenario: &Scenario, shares: &[f64]) -> f64 {
    let (session, mut max_flow) = (&scenario.sessions[0], MaxFlow::new(scenario));
    let receivers = session.receivers.iter();
    let rates = receivers.map(|&receiver| max_flow.run(shares, session.source, receiver, 2.0));
    rates.fold(f64::INFINITY, f64::min)
}

fn assert_minimal(scenario: &Scenario, flow: &UnitFlow) {
    let shares = flow.dense(scenario.links.len());
    assert!(close(delivered(scenario, &shares), 1.0));
    for &(link, share) in flow.shares() {
        let load = share * scenario.sessions[0].demand;
        assert!(at_most(load, scenario.links[link.0].capacity));
        let mut less = shares.clone();
        less[link.0] *= 0.99;
        assert!(delivered(scenario, &less) < 1.0 - 0.005 * share, "{link:?}");
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn it_takes_over_and_stays_exact(seed: u64, share in prop::sample::select(vec![0.7, 0.9999, 1.0])) {
        let (scenario, mut random) = (mesh(8, share), Random::new(seed));
        let size = scenario.sessions[0].demand;
        let mut oracle = Oracle::new(&scenario, FIRST, size).unwrap();
        let mut prices = vec![1.0_f64; scenario.links.len()];
        for _ in 0..12 {
            let ln_prices: Vec<_> = prices.iter().map(|price| price.ln()).collect();
            let flow = oracle.cheapest(&ln_prices).unwrap().flow;
            let least = UnitFlow::new(&textbook::cheapest(&scenario, FIRST, size, &prices).unwrap());
            prop_assert!(close(flow.cost(&prices), least.cost(&prices)));
            assert_minimal(&scenario, &flow);
            for &(link, share) in flow.shares() {
                prices[link.0] *= 1.0 + 2.0 * share * random.unit();
            }
        }
        // A call in which it fails goes back to the cut form.
        prop_assert!(oracle.counts().by_interior >= 8, "{:?}", oracle.counts());
    }

    #[test]
    fn its_split_proves_the_flow_cheapest(seed: u64, decades in prop::sample::select(vec![0.3, 2.0])) {
        let (scenario, mut random) = (mesh(20, 1.0), Random::new(seed));
        let prices = scenario.links.iter().map(|_| 10f64.powf(decades * random.unit()));
        let call = Call::new(&scenario, FIRST, scenario.sessions[0].demand, prices.collect()).unwrap();
        let (flow, proof) = call.proved().unwrap();
        assert_minimal(&scenario, &flow);
        prop_assert!(close(proof.lower_bound(), call.cost(&flow)));
    }
}
