use crate::independent::*;
use crate::support::{random_scenario, seeded};
use butterfly_lab::network::{Link, Node, NodeId, Scenario};
use butterfly_lab::random::Random;
use butterfly_lab::solve::routing::tree_search;
use butterfly_lab::solve::{Packing, optimum};
use proptest::prelude::*;
use std::rc::Rc;

fn both(scenario: &Rc<Scenario>) -> (Packing, Packing) {
    let coded = optimum(scenario).unwrap();
    let trees = tree_search(scenario, &coded).finish(&mut |_| ()).unwrap();
    (coded, trees)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_optimum_equals_the_compact_lp_and_routing_is_no_better(seed: u64) {
        let scenario = Rc::new(random_scenario(seed, false));
        let (coded, trees) = both(&scenario);
        prop_assert!(close(coded.lambda, compact_optimum(&scenario, None)));
        prop_assert!(coded.is_exact() && trees.is_exact() && at_most(trees.lambda, coded.lambda));
        assert_feasible(&scenario, coded.lambda, &coded.flows(&scenario));
        assert_feasible(&scenario, trees.lambda, &trees.flows(&scenario));
        prop_assert!(trees.parts.len() >= scenario.sessions.len());
        for part in &trees.parts {
            let mut heads: Vec<_> = part.flow.shares().iter().map(|(link, _)| scenario.links[link.0].to).collect();
            heads.sort();
            prop_assert!(part.flow.granularity() == 1.0 && heads.windows(2).all(|pair| pair[0] != pair[1]), "not a tree");
        }
    }

    #[test]
    fn coding_gains_nothing_with_one_receiver(seed: u64) {
        let scenario = changed(&random_scenario(seed, false), |draft| draft.sessions.iter_mut().for_each(|session| session.receivers.truncate(1)));
        let (coded, trees) = both(&scenario);
        prop_assert!(close(coded.lambda, trees.lambda));
    }

    #[test]
    fn the_bounds_meet_when_amounts_span_many_decades(seed: u64) {
        let mut random = Random::new(seed);
        let scenario = changed(&random_scenario(seed, false), |draft| {
            draft.links.iter_mut().for_each(|link| link.capacity *= 10f64.powf(9.0 * random.unit()));
            draft.sessions.iter_mut().for_each(|session| session.demand *= 10f64.powf(6.0 * random.unit()));
        });
        let (coded, trees) = both(&scenario);
        prop_assert!(coded.is_exact() && trees.is_exact(), "{} {} {} {}", coded.lambda, coded.upper_bound, trees.lambda, trees.upper_bound);
        assert_feasible(&scenario, coded.lambda, &coded.flows(&scenario));
        let approximate = butterfly_lab::solve::fptas(&scenario, 0.4).unwrap();
        prop_assert!(at_most(approximate.tight_lambda, coded.lambda) && at_most(coded.lambda, approximate.upper_bound));
    }
}

#[test]
fn the_presets_have_their_known_values() {
    for (key, coding, routing) in [
        ("extended-butterfly", 1.0, 1.0),
        ("butterfly", 2.0, 1.5),
        ("combination-4-2", 2.0, 4.0 / 3.0),
        ("combination-5-3", 3.0, 5.0 / 3.0),
    ] {
        let (coded, trees) = both(&preset(key));
        assert!(
            close(coded.lambda, coding) && close(trees.lambda, routing) && trees.is_exact(),
            "{key}"
        );
    }
}

/// In C(6,2) a tree needs five of the six relays, so routing reaches 6/5.
#[test]
fn beyond_ten_receivers_routing_is_bracketed() {
    let scenario = changed(&preset("butterfly"), |draft| {
        let pairs: Vec<_> = (1..=6)
            .flat_map(|a| (a + 1..=6).map(move |b| [a, b]))
            .collect();
        let ends = (1..=6).map(|relay| (0, relay)).chain(
            pairs
                .iter()
                .zip(7..)
                .flat_map(|(pair, receiver)| pair.map(|relay| (relay, receiver))),
        );
        draft.nodes = (0..22)
            .map(|index| Node {
                name: index.to_string(),
                position: None,
            })
            .collect();
        draft.links = ends
            .map(|(from, to)| Link::new(NodeId(from), NodeId(to), 1.0))
            .collect();
        draft.sessions[0].receivers = (7..22).map(NodeId).collect();
    });
    let (coded, trees) = both(&scenario);
    assert!(at_most(1.0, trees.lambda) && at_most(trees.lambda, 1.2));
    assert!(at_most(1.2, trees.upper_bound) && at_most(trees.upper_bound, coded.lambda));
}
