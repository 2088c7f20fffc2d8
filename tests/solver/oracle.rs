use crate::independent::*;
use crate::support::{random_scenario, seeded};
use crate::textbook;
use butterfly_lab::network::{Link, NodeId, Scenario, SessionId};
use butterfly_lab::oracle::{Oracle, Shift, UnitFlow};
use butterfly_lab::random::Random;
use proptest::prelude::*;

const FIRST: SessionId = SessionId(0);

fn logs(prices: &[f64]) -> Vec<f64> {
    prices.iter().map(|price| price.ln()).collect()
}

/// A size at which the capacities often bind, and sometimes exactly.
fn binding_size(scenario: &Scenario, random: &mut Random) -> f64 {
    delivered(scenario, 0, &scenario.capacities()) * (0.05 + 1.2 * random.unit()).min(1.0)
}

/// The textbook LP's least cost under prices cut off far above `cost`. Lower
/// prices can only lower the optimum, so meeting it proves `cost` least.
fn textbook_cost(scenario: &Scenario, size: f64, prices: &[f64], cost: f64) -> f64 {
    let seen: Vec<_> = prices
        .iter()
        .map(|price| (100.0 * price / cost).min(1e7))
        .collect();
    UnitFlow::new(&textbook::cheapest(scenario, FIRST, size, &seen).unwrap()).cost(&seen) * cost
        / 100.0
}

fn assert_minimal_unit_flow(scenario: &Scenario, size: f64, flow: &UnitFlow) {
    let shares = flow.dense(scenario.links.len());
    assert!(close(delivered(scenario, 0, &shares), 1.0));
    for &(link, share) in flow.shares() {
        assert!(at_most(share * size, scenario.links[link.0].capacity));
        let mut less = shares.clone();
        less[link.0] *= 0.99;
        assert!(
            delivered(scenario, 0, &less) < 1.0 - 0.005 * share,
            "link {link:?} carries more than it must"
        );
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn cost_equals_the_textbook_lp(seed: u64, decades in prop::sample::select(vec![0.5, 3.0, 30.0])) {
        let (scenario, mut random) = (random_scenario(seed, false), Random::new(seed));
        let size = binding_size(&scenario, &mut random);
        let mut oracle = Oracle::new(&scenario, FIRST, size).unwrap();
        let mut prices: Vec<_> = scenario.links.iter().map(|_| 10f64.powf(-decades * random.unit())).collect();
        // Prices drift as in a run, so that remembered flows and proofs come into play.
        for _ in 0..12 {
            let answer = oracle.cheapest(&logs(&prices)).unwrap();
            let cost = answer.flow.cost(&prices);
            prop_assert!(close(cost, answer.ln_cost.exp()));
            prop_assert!(close(cost, textbook_cost(&scenario, size, &prices, cost)));
            assert_minimal_unit_flow(&scenario, size, &answer.flow);
            answer.flow.shares().iter().for_each(|&(link, share)| prices[link.0] *= 1.0 + share * random.unit());
        }
    }

    #[test]
    fn free_links_give_the_minimal_flow_with_fewest_links(seed: u64) {
        let (scenario, mut random) = (random_scenario(seed, false), Random::new(seed));
        let (size, links) = (binding_size(&scenario, &mut random), scenario.links.len());
        let answer = Oracle::new(&scenario, FIRST, size).unwrap().cheapest(&vec![f64::NEG_INFINITY; links]).unwrap();
        prop_assert_eq!(answer.ln_cost, f64::NEG_INFINITY);
        let ones = vec![1.0; links];
        prop_assert!(close(answer.flow.cost(&ones), textbook_cost(&scenario, size, &ones, 1.0)));
        assert_minimal_unit_flow(&scenario, size, &answer.flow);
    }

    #[test]
    fn the_actual_flow_is_the_maximum_of_the_conceptual_flows(seed: u64) {
        let (scenario, mut random) = (random_scenario(seed, false), Random::new(seed));
        let prices: Vec<_> = scenario.links.iter().map(|_| if random.below(3) == 0 { 0.0 } else { random.unit() }).collect();
        let size = binding_size(&scenario, &mut random);
        let flow = Oracle::new(&scenario, FIRST, size).unwrap().cheapest(&logs(&prices)).unwrap().flow;
        let conceptual = flow.conceptual(&scenario, FIRST);
        for link in scenario.link_ids() {
            prop_assert!(close(flow.share(link), conceptual.iter().map(|part| part.share(link)).fold(0.0, f64::max)));
        }
    }

    #[test]
    fn shifting_drops_slivers_and_at_most_doubles(seed: u64) {
        let mut random = Random::new(seed);
        let base = random_scenario(seed, false);
        let (size, session) = (binding_size(&base, &mut random), base.sessions[0].clone());
        // A thin free shortcut to a receiver is always part of the cheapest flow.
        let shortcut = Link::new(session.source, session.receivers[0], size * 0.004 * (1.0 + random.unit()));
        let scenario = changed(&base, |draft| {
            draft.links.push(shortcut);
            draft.links.retain(|link| link.from != shortcut.to || session.receivers.len() > 1);
            draft.sessions.truncate(1);
        });
        let mut prices: Vec<_> = scenario.links.iter().map(|_| 0.1 + random.unit()).collect();
        *prices.last_mut().unwrap() = 0.0;
        let before = Oracle::new(&scenario, FIRST, size).unwrap().cheapest(&logs(&prices)).unwrap().flow;
        let shift = Shift::new(&scenario, FIRST, &before);
        prop_assume!(shift.dropped() > 0);
        prop_assert!(at_most(1.0, delivered(&scenario, 0, &shift.flow.dense(prices.len()))));
        prop_assert!(shift.flow.cost(&prices) <= 2.0 * before.cost(&prices));
        prop_assert!(scenario.link_ids().all(|link| shift.flow.share(link) <= 2.0 * before.share(link)));
        prop_assert!(shift.flow.granularity() >= 0.5 / shift.most_paths().pow(2) as f64);
        prop_assert_eq!(shift.receivers.len(), session.receivers.len());
        prop_assert!(shift.receivers.iter().all(|receiver| close(receiver.paths.iter().map(|path| path.after).sum(), 1.0)));
    }
}

#[test]
fn all_three_ways_to_an_answer_are_exercised_and_agree() {
    let mut total = [0; 3];
    for (key, size) in [
        ("extended-butterfly", 150.0),
        ("backbone", 10.0),
        ("combination-4-2", 0.1),
    ] {
        let scenario = preset(key);
        let mut oracle = Oracle::new(&scenario, FIRST, size).unwrap();
        let mut prices = vec![1.0; scenario.links.len()];
        for _ in 0..150 {
            let flow = oracle.cheapest(&logs(&prices)).unwrap().flow;
            assert!(close(
                flow.cost(&prices),
                textbook_cost(&scenario, size, &prices, flow.cost(&prices))
            ));
            flow.shares()
                .iter()
                .for_each(|&(link, share)| prices[link.0] *= 1.0 + 0.2 * share);
        }
        let counts = oracle.counts();
        total = [
            total[0] + counts.by_certificate,
            total[1] + counts.by_ascent,
            total[2] + counts.by_minilp,
        ];
    }
    assert!(total.iter().all(|&count| count > 0), "{total:?}");
}

#[test]
fn a_sliver_that_must_be_bought_is_bought_cheapest() {
    let scenario = changed(&preset("butterfly"), |draft| {
        draft.links = [1.0 - 1e-6, 1.0, 1.0]
            .map(|capacity| Link::new(NodeId(0), NodeId(1), capacity))
            .into();
        draft.sessions[0].receivers = vec![NodeId(1)];
    });
    let mut oracle = Oracle::new(&scenario, FIRST, 1.0).unwrap();
    for prices in [[1e-20, 2e9, 1e9], [1e-20, 1e9, 2e9], [1e3, 3e9, 2e9]] {
        let cost = oracle.cheapest(&logs(&prices)).unwrap().ln_cost.exp();
        assert!(
            close(
                cost,
                prices[0] * (1.0 - 1e-6) + 1e-6 * prices[1].min(prices[2])
            ),
            "{cost}"
        );
    }
}

#[test]
fn a_size_above_the_min_cut_has_no_oracle() {
    assert!(Oracle::new(&preset("butterfly"), FIRST, 2.0).is_some());
    assert!(Oracle::new(&preset("butterfly"), FIRST, 2.001).is_none());
}
