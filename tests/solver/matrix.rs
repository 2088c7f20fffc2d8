//! More sessions than are taken one by one. Each of a few sessions is cut into many, which
//! leaves the optimum as it is.

use crate::independent::*;
use crate::support::{random_scenario, seeded, shared_scenario};
use crate::worth::{least_bill, priced, worth};
use butterfly_lab::network::{NodeId, Scenario, Session, limits};
use butterfly_lab::random::Random;
use butterfly_lab::solve::fptas::guarantee;
use butterfly_lab::solve::routing::tree_search;
use butterfly_lab::solve::{Commodity, by_session, fptas, optimum};
use butterfly_lab::{FptasOptions, OnlineOptions, PacketsOptions};
use proptest::prelude::*;
use std::rc::Rc;

/// A network with a dozen demands beside its own sessions, and the same with each cut into
/// parts whose sizes span so many `decades`.
fn whole_and_cut(seed: u64, decades: f64) -> [Rc<Scenario>; 2] {
    let mut random = Random::stream(seed, 2);
    let network = if seed.is_multiple_of(2) {
        shared_scenario(seed / 2)
    } else {
        random_scenario(seed, false)
    };
    let whole = changed(&network, |draft| {
        let (nodes, reach) = (draft.nodes.len(), draft.reach());
        draft
            .sessions
            .iter_mut()
            .for_each(|session| session.demand /= 4.0);
        while draft.sessions.len() < 12 {
            let [source, receiver] = [0, 0].map(|_| NodeId(random.below(nodes)));
            if source != receiver && reach(source)[receiver.0] {
                let (receivers, demand) = (vec![receiver], 0.1 + random.unit());
                draft.sessions.push(Session {
                    source,
                    receivers,
                    demand,
                });
            }
        }
    });
    let cut = changed(&whole, |draft| {
        for session in std::mem::take(&mut draft.sessions) {
            let sizes = [(); 17].map(|()| 10f64.powf(-decades * random.unit()));
            let unit = session.demand / sizes.iter().sum::<f64>();
            draft.sessions.extend(sizes.map(|size| Session {
                demand: size * unit,
                ..session.clone()
            }));
        }
        random.shuffle(&mut draft.sessions);
    });
    [whole, cut]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn grouping_keeps_the_optimum_and_serves_the_smallest_session(seed: u64, decades in 0.0..14.0f64) {
        let [whole, cut] = whole_and_cut(seed, decades);
        prop_assert!(Commodity::all(&cut).len() < 120);
        let (best, prices) = priced(&cut);
        prop_assert!(close(best.lambda, compact_optimum(&whole, None)));
        assert_feasible(&cut, best.lambda, &best.flows(&cut));
        prop_assert!(close(worth(&cut, &prices), best.lambda) && at_most(1.0, least_bill(&whole, &prices)));
        let [few, many] = [&whole, &cut].map(|it| tree_search(it, &best).finish(&mut |_| ()).unwrap().lambda);
        prop_assert!(close(few, many));
    }

    #[test]
    fn theorem_2_holds_for_bundles(seed: u64, decades in 0.0..14.0f64) {
        let [whole, cut] = whole_and_cut(seed, decades);
        let (result, best) = (fptas(&cut, 0.2).unwrap(), compact_optimum(&whole, None));
        let chain = [guarantee(0.2) * best, result.lambda, result.tight_lambda, best, result.upper_bound];
        prop_assert!(chain.windows(2).all(|pair| at_most(pair[0], pair[1])), "{chain:?}");
        assert_feasible(&cut, result.lambda, &by_session(&cut, result.lambda, result.flows));
    }
}

fn copies(key: &str, times: usize) -> Rc<Scenario> {
    changed(&preset(key), |draft| {
        draft.sessions = draft
            .sessions
            .iter()
            .cycle()
            .take(times * draft.sessions.len())
            .cloned()
            .collect();
    })
}

#[test]
fn multicast_sessions_share_rows_of_the_master() {
    let scenario = copies("extended-butterfly", 301);
    let best = optimum(&scenario).unwrap();
    assert!(close(best.lambda, 1.0 / 301.0));
    let flows = best.flows(&scenario);
    assert_feasible(&preset("extended-butterfly"), best.lambda, &flows[600..]);
}

#[test]
fn what_takes_sessions_one_by_one_refuses_a_matrix() {
    let scenario = copies("butterfly", limits::SEPARATE_SESSIONS + 1).to_json();
    let scenario = butterfly_lab::Scenario::from_json(&scenario).unwrap();
    let online = butterfly_lab::online(&scenario, &OnlineOptions::phi(1.0)).unwrap_err();
    let packets = butterfly_lab::packets(&scenario, &PacketsOptions::default()).unwrap_err();
    for refusal in [online, packets] {
        assert!(
            refusal
                .to_string()
                .contains("at most 200 sessions, and this network has 201")
        );
    }
    let report = butterfly_lab::fptas(&scenario, &FptasOptions::epsilon(0.5)).unwrap();
    assert_eq!(report.flows.len(), 201);
}

#[test]
fn too_many_multicast_sessions_for_the_links_are_refused() {
    let scenario = changed(&copies("butterfly", limits::SESSIONS), |draft| {
        draft.links = draft.links.repeat(23)
    });
    let refusal = optimum(&scenario).unwrap_err().to_string();
    assert!(
        refusal.contains("over the limit of 9,661 on a network of 207 links"),
        "{refusal}"
    );
}
